"""An invented pricing, and its Pricing2Yaml text.

The text is put together by hand, since a YAML library would take minutes over a large corpus.
"""

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path

_SUBTYPES = {
    "AUTOMATION": "    automationType: TASK_AUTOMATION\n",
    "INTEGRATION": "    integrationType: API\n",
}


@dataclass(frozen=True)
class Feature:
    name: str
    # The position of the first plan that has it, as do all later ones. None: no plan has it.
    from_plan: int | None
    type: str = "DOMAIN"
    description: str = "An invented feature."

    @cached_property
    def declaration(self) -> str:
        return (
            f"  {self.name}:\n    description: {self.description}\n    valueType: BOOLEAN\n"
            f"    defaultValue: {'true' if self.from_plan == 0 else 'false'}\n"
            f"    type: {self.type}\n{_SUBTYPES.get(self.type, '')}"
        )


@dataclass(frozen=True)
class Limit:
    name: str
    linked_feature: str
    # The first plan's value. Each later plan has `growth` times the value of the one before.
    first: int
    growth: int

    def in_plan(self, position: int) -> int:
        return int(self.first * self.growth**position)

    @cached_property
    def declaration(self) -> str:
        return (
            f"  {self.name}:\n    valueType: NUMERIC\n    defaultValue: {self.first}\n"
            f"    unit: item\n    type: NON_RENEWABLE\n"
            f"    linkedFeatures:\n    - {self.linked_feature}\n"
        )


@dataclass(frozen=True)
class Plan:
    name: str
    # None is a price on request.
    cents: int | None


@dataclass(frozen=True)
class AddOn:
    name: str
    cents: int | None
    feature: str | None = None
    # A limit's name, and how much is added to it.
    extension: tuple[str, int] | None = None
    # The position of the first plan that it is sold with, as it is with all later ones.
    from_plan: int = 0
    depends_on: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Draft:
    saas: str
    date: datetime.date
    currency: str = "USD"
    features: tuple[Feature, ...]
    limits: tuple[Limit, ...]
    plans: tuple[Plan, ...]
    add_ons: tuple[AddOn, ...]

    def write(self, path: Path) -> Path:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(self.text().encode())
        return path

    def text(self) -> str:
        return "".join(
            [
                f"syntaxVersion: '2.1'\nsaasName: {self.saas}\ncreatedAt: '{self.date}'\n",
                f"version: '{self.date}'\ncurrency: {self.currency}\n",
                _section("features:", (feature.declaration for feature in self.features)),
                _section("usageLimits:", (limit.declaration for limit in self.limits)),
                _section("plans:", self._plans()),
                _section("addOns:", self._add_ons()),
            ]
        )

    def _plans(self) -> Iterator[str]:
        for position, plan in enumerate(self.plans):
            yield _offer(plan)
            # The first plan is the defaults, and the others list what differs from them.
            gained = (f.name for f in self.features if f.from_plan and f.from_plan <= position)
            # Pricing4TS refuses a plan without this key.
            yield _values("features", ((name, "true") for name in gained)) or "    features: null\n"
            if position:
                yield _values("usageLimits", ((x.name, x.in_plan(position)) for x in self.limits))

    def _add_ons(self) -> Iterator[str]:
        for add_on in self.add_ons:
            yield _offer(add_on)
            yield _names("availableFor", (plan.name for plan in self.plans[add_on.from_plan :]))
            yield _names("dependsOn", add_on.depends_on)
            yield _names("excludes", add_on.excludes)
            if add_on.feature:
                yield _values("features", [(add_on.feature, "true")])
            if add_on.extension:
                yield _values("usageLimitsExtensions", [add_on.extension])


def money(cents: int) -> Decimal:
    return Decimal(cents).scaleb(-2)


def _offer(offer: Plan | AddOn) -> str:
    price = "Contact Sales" if offer.cents is None else money(offer.cents)
    return f"  {offer.name}:\n    price: {price}\n    unit: user/month\n"


def _values(key: str, values: Iterable[tuple[str, object]]) -> str:
    return _section(f"    {key}:", (f"      {name}:\n        value: {v}\n" for name, v in values))


def _names(key: str, names: Iterable[str]) -> str:
    return _section(f"    {key}:", (f"    - {name}\n" for name in names))


def _section(heading: str, entries: Iterable[str]) -> str:
    body = "".join(entries)
    return f"{heading}\n{body}" if body else ""
