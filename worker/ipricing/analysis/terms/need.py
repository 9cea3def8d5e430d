"""A filter resolved against one pricing: a list of requirements, and the prices that apply."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, TypeAlias

from ipricing.analysis.registry import NEED
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.price_list import PriceList
from ipricing.errors import UnknownNameError, UsageError
from ipricing.pricing.metamodel import UNLIMITED, AddOn, Feature, UsageLimit, Value
from ipricing.pricing.values import did_you_mean, money_text, number_text

_MOST_QUANTITY_DIGITS = 30
_MOST_NAMES_LISTED = 8
_COST_BOUNDS = ("min_cost", "max_cost")


@dataclass(frozen=True)
class AnyOf:
    """Met by any one of some plans or add-ons."""

    name: str
    plans: frozenset[int] = frozenset()
    add_ons: frozenset[int] = frozenset()


@dataclass(frozen=True)
class HasFeature(AnyOf):
    # The name without any value.
    feature: str = ""

    def __str__(self) -> str:
        return f"feature `{self.name}`"


class HasPlan(AnyOf):
    def __str__(self) -> str:
        return f"plan `{self.name}`"


class HasAddOn(AnyOf):
    def __str__(self) -> str:
        return f"add-on `{self.name}`"


@dataclass(frozen=True)
class AtLeast:
    limit: UsageLimit
    amount: Decimal

    def __str__(self) -> str:
        least = "" if self.amount == UNLIMITED else "at least "
        return f"`{self.limit.name}` {least}{number_text(self.amount)}"


@dataclass(frozen=True)
class AtMostAddOns:
    count: int

    def __str__(self) -> str:
        return f"at most {self.count} add-on{'' if self.count == 1 else 's'}"


@dataclass(frozen=True)
class CostWithin:
    least: Decimal | None
    most: Decimal | None

    def __str__(self) -> str:
        bounds = {"at least": self.least, "at most": self.most}
        given = [f"{word} {money_text(n)}" for word, n in bounds.items() if n is not None]
        return "a cost of " + " and ".join(given)

    def admits(self, cost: Decimal | None) -> bool:
        return (
            cost is not None
            and (self.least is None or cost >= self.least)
            and (self.most is None or cost <= self.most)
        )


Requirement: TypeAlias = AnyOf | AtLeast | AtMostAddOns | CostWithin


@dataclass(frozen=True)
class Need:
    #: The question's, as far as they bear on which subscriptions match and what they cost.
    parameters: Mapping[str, Any]
    requirements: tuple[Requirement, ...]
    prices: PriceList
    # The add-ons of which more units may be bought to reach a limit that is asked for.
    scalable: frozenset[int] = frozenset()

    @cached_property
    def key(self) -> str:
        return json.dumps([self.parameters, len(self.requirements)], sort_keys=True)

    @property
    def cost_bounds(self) -> CostWithin | None:
        return next((r for r in self.requirements if isinstance(r, CostWithin)), None)

    @property
    def at_any_cost(self) -> "Need":
        if not self.cost_bounds:
            return self
        return replace(
            self,
            parameters={k: v for k, v in self.parameters.items() if k not in _COST_BOUNDS},
            requirements=tuple(r for r in self.requirements if not isinstance(r, CostWithin)),
        )


def resolve_need(
    catalogue: Catalogue, parameters: Mapping[str, Any], *, any_quantity: bool = False
) -> Need:
    """Takes a question's canonical parameters. Raises UsageError for a quantity not on sale."""
    stated = stated_quantities(catalogue, parameters)
    if "add_ons" in parameters:
        parameters = {**parameters, "add_ons": _each_once(catalogue, parameters["add_ons"], stated)}
    for number, quantity in stated.items():
        if not any_quantity and (fault := quantity_fault(catalogue.add_ons[number], quantity)):
            raise UsageError(fault)
    prices = PriceList(catalogue, parameters.get("billing"), stated)
    wanted = tuple(requirements(catalogue, parameters))
    scalable = frozenset(
        number
        for limit in (parameters.get("at_least", ()) if parameters.get("scale") else ())
        for number in catalogue.extensions(limit)
        if catalogue.add_ons[number].is_scalable and number not in stated
    )
    kept = {key: value for key, value in parameters.items() if key in NEED}
    return Need(kept, wanted, prices, scalable)


def requirements(catalogue: Catalogue, parameters: Mapping[str, Any]) -> Iterator[Requirement]:
    pricing = catalogue.pricing
    if "plan" in parameters:
        name = _known("plan", parameters["plan"], pricing.plans)
        yield HasPlan(name, plans=frozenset({catalogue.plan_number[name]}))
    for text in parameters.get("add_ons", ()):
        name, _ = _split("add-on", text, pricing.add_ons)
        yield HasAddOn(text, add_ons=frozenset({catalogue.add_on_number[name]}))
    for text in parameters.get("features", ()):
        if text not in pricing.features and text in pricing.usage_limits:
            raise UnknownNameError(
                f"`{text}` is a usage limit: ask for at least some amount of it."
            )
        name, wanted = _split("feature", text, pricing.features)
        yield feature_requirement(catalogue, pricing.features[name], wanted)
    for name, least in parameters.get("at_least", {}).items():
        limit = pricing.usage_limits[_known("usage limit", name, pricing.usage_limits)]
        yield AtLeast(limit, UNLIMITED if least == "unlimited" else Decimal(least))
    if "max_add_ons" in parameters:
        yield AtMostAddOns(parameters["max_add_ons"])
    bounds = [parameters.get(key) for key in _COST_BOUNDS]
    if any(bounds):
        yield CostWithin(*(Decimal(bound) if bound else None for bound in bounds))


def feature_requirement(
    catalogue: Catalogue, feature: Feature, wanted: str | None = None
) -> HasFeature:
    if wanted is not None and isinstance(feature.default, bool) and wanted.lower() != "true":
        raise UsageError(f"Feature `{feature.name}` is on or off: ask for it without a value.")
    plans = (p for p in catalogue.plan_choices if _gives(catalogue.plan_value(p, feature), wanted))
    add_ons = (n for n, v in catalogue.feature_values(feature.name).items() if _gives(v, wanted))
    name = feature.name if wanted is None else f"{feature.name}={wanted}"
    return HasFeature(name, frozenset(plans), frozenset(add_ons), feature.name)


def stated_quantities(catalogue: Catalogue, parameters: Mapping[str, Any]) -> dict[int, int]:
    """An add-on named once and without a quantity has none stated. Otherwise its units add up."""
    mentions: dict[int, list[int | None]] = {}
    for text in parameters.get("add_ons", ()):
        name, units = _split("add-on", text, catalogue.pricing.add_ons)
        if units is not None and (
            not units.isdecimal() or len(units) > _MOST_QUANTITY_DIGITS or not int(units)
        ):
            raise UsageError(f"The quantity in `{text}` must be a whole number, 1 or more.")
        mentions.setdefault(catalogue.add_on_number[name], []).append(int(units) if units else None)
    stated: dict[int, int] = {}
    for number, quantities in mentions.items():
        add_on = catalogue.add_ons[number]
        if len(quantities) > 1 and not add_on.is_scalable:
            raise UsageError(
                f"Add-on `{add_on.name}` is named {len(quantities)} times, "
                "but can be bought only once."
            )
        if quantities != [None]:
            stated[number] = sum(quantity or add_on.quantities.minimum for quantity in quantities)
    return stated


def _each_once(catalogue: Catalogue, texts: Iterable[str], stated: Mapping[int, int]) -> list[str]:
    names = dict.fromkeys(_split("add-on", text, catalogue.pricing.add_ons)[0] for text in texts)
    units = {catalogue.add_ons[number].name: quantity for number, quantity in stated.items()}
    return [f"{name}={units[name]}" if name in units else name for name in names]


def quantity_fault(add_on: AddOn, quantity: int) -> str | None:
    allowed = add_on.quantities
    if not add_on.is_scalable:
        return None if quantity == 1 else f"Add-on `{add_on.name}` can be bought only once."
    too_many = allowed.maximum is not None and quantity > allowed.maximum
    if quantity < allowed.minimum or too_many or (quantity - allowed.minimum) % allowed.step:
        upper = "" if allowed.maximum is None else f" to {allowed.maximum}"
        return (
            f"Add-on `{add_on.name}` is sold in quantities from {allowed.minimum}{upper}"
            f" in steps of {allowed.step}, not {quantity}."
        )
    return None


def _gives(value: Value, wanted: str | None) -> bool:
    if wanted is None or isinstance(value, bool):
        return bool(value)
    if isinstance(value, Decimal):
        return bool(re.fullmatch(r"\d+(\.\d*)?", wanted)) and value == Decimal(wanted)
    texts = value if isinstance(value, tuple) else (value,)
    return wanted.casefold() in map(str.casefold, texts)


def _split(kind: str, text: str, names: Collection[str]) -> tuple[str, str | None]:
    """`NAME` or `NAME=DETAIL`, where the name may itself hold an equals sign."""
    if text in names:
        return text, None
    for position in reversed(range(len(text))):
        if text[position] == "=" and text[:position] in names:
            return text[:position], text[position + 1 :]
    raise _unknown(kind, text.partition("=")[0], names)


def _known(kind: str, name: str, names: Collection[str]) -> str:
    if name not in names:
        raise _unknown(kind, name, names)
    return name


def _unknown(kind: str, name: str, names: Collection[str]) -> UnknownNameError:
    few = f", only {', '.join(names)}" if 0 < len(names) <= _MOST_NAMES_LISTED else ""
    return UnknownNameError(f"There is no {kind} `{name}`{did_you_mean(name, names) or few}.")
