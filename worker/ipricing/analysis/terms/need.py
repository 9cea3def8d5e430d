"""A filter resolved against one pricing: a list of requirements, and the prices that apply."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeAlias

from ipricing.analysis.registry import NEED
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.costs.billing import Team
from ipricing.analysis.terms.costs.price_list import PriceList
from ipricing.analysis.terms.names import features_named, gives, known, limit_named, split_name
from ipricing.errors import UsageError
from ipricing.pricing.metamodel import UNLIMITED, AddOn, Feature, UsageLimit
from ipricing.pricing.phrases import counted
from ipricing.pricing.values import amount, money_text, number_text

_MOST_QUANTITY_DIGITS = 30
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
class OnlyPublic:
    """Holds the private plans and add-ons, of which it allows none."""

    plans: frozenset[int]
    add_ons: frozenset[int]

    def __str__(self) -> str:
        return "only public offers"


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
        return f"at most {counted(self.count, 'add-on')}"


@dataclass(frozen=True)
class CostWithin:
    least: Decimal | None
    most: Decimal | None

    def __str__(self) -> str:
        bounds = {"at least": self.least, "at most": self.most}
        given = [f"{word} {money_text(n)}" for word, n in bounds.items() if n is not None]
        return "a cost of " + " and ".join(given)

    def admits(self, cost: Decimal | Fraction | None) -> bool:
        return (
            cost is not None
            and (self.least is None or cost >= self.least)
            and (self.most is None or cost <= self.most)
        )


Requirement: TypeAlias = AnyOf | OnlyPublic | AtLeast | AtMostAddOns | CostWithin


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
        terms = [self.parameters, len(self.requirements), self.prices.plan_groups]
        return json.dumps(terms, sort_keys=True)

    @cached_property
    def parts(self) -> list["Need"]:
        """The same, cut by plan so that an add-on has one price in each part, as the models ask."""
        if len(self.prices.plan_groups) == 1:
            return [self]
        return [
            replace(
                self,
                requirements=(*self.requirements, HasPlan("", plans=frozenset(plans))),
                prices=self.prices.among(plans),
            )
            for plans in self.prices.plan_groups
        ]

    @property
    def named_add_ons(self) -> set[int]:
        return {a for r in self.requirements if isinstance(r, HasAddOn) for a in r.add_ons}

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
    catalogue: Catalogue,
    parameters: Mapping[str, Any],
    *,
    any_quantity: bool = False,
    add_caps: bool = True,
) -> Need:
    """Takes a question's canonical parameters. Raises UsageError for a quantity not on sale.

    A need's own parameters have the caps on seats among their limits, so they want no `add_caps`.
    """
    kept = {key: value for key, value in parameters.items() if key in NEED}
    stated = stated_quantities(catalogue, kept)
    if "add_ons" in kept:
        kept["add_ons"] = _each_once(catalogue, kept["add_ons"], stated)
    for number, quantity in stated.items():
        if not any_quantity and (fault := quantity_fault(catalogue.add_ons[number], quantity)):
            raise UsageError(fault)
    prices = PriceList(catalogue, kept, stated)
    if at_least := _limits_wanted(catalogue, kept, prices.team if add_caps else None):
        kept["at_least"] = at_least
    if prices.team and not any_quantity:
        kept["scale"] = True
    # A cap that every plan's own value meets takes no packs.
    stated_limits = _limits_wanted(catalogue, parameters, None)
    short = (
        n for n, v in at_least.items() if n in stated_limits or _some_plan_lacks(catalogue, n, v)
    )
    scalable = frozenset(
        number
        for limit in (short if kept.get("scale") else ())
        for number in catalogue.extensions(limit)
        if catalogue.add_ons[number].is_scalable and number not in stated
    )
    return Need(kept, tuple(requirements(catalogue, kept)), prices, scalable)


def _limits_wanted(
    catalogue: Catalogue, parameters: Mapping[str, Any], team: Team | None
) -> dict[str, str]:
    """By their own names, each with the most that is asked of it."""
    asked = [
        (limit_named(catalogue.pricing, text).name, least)
        for text, least in parameters.get("at_least", {}).items()
    ]
    asked += [(cap.name, str(team.seats)) for cap in team.caps] if team else []
    wanted: dict[str, str] = {}
    for name, least in asked:
        wanted[name] = max(least, wanted.get(name, least), key=_as_amount)
    return wanted


def _some_plan_lacks(catalogue: Catalogue, name: str, least: str) -> bool:
    limit = catalogue.pricing.usage_limits[name]
    values = (amount(catalogue.plan_value(plan, limit)) for plan in catalogue.plan_choices)
    return min(values) < _as_amount(least)


def _as_amount(text: str) -> Decimal:
    return UNLIMITED if text == "unlimited" else Decimal(text)


def requirements(catalogue: Catalogue, parameters: Mapping[str, Any]) -> Iterator[Requirement]:
    pricing = catalogue.pricing
    if "plan" in parameters:
        name = known("plan", parameters["plan"], pricing.plans)
        yield HasPlan(name, plans=frozenset({catalogue.plan_number[name]}))
    for text in parameters.get("add_ons", ()):
        name, _ = split_name("add-on", text, pricing.add_ons)
        yield HasAddOn(text, add_ons=frozenset({catalogue.add_on_number[name]}))
    for text in parameters.get("features", ()):
        each = [feature_requirement(catalogue, *one) for one in features_named(pricing, text)]
        yield HasFeature(
            "|".join(one.name for one in each),
            frozenset().union(*(one.plans for one in each)),
            frozenset().union(*(one.add_ons for one in each)),
            each[0].feature,
        )
    for name, least in parameters.get("at_least", {}).items():
        yield AtLeast(pricing.usage_limits[name], _as_amount(least))
    if "max_add_ons" in parameters:
        yield AtMostAddOns(parameters["max_add_ons"])
    if parameters.get("public"):
        yield OnlyPublic(
            frozenset(n for n, plan in catalogue.plans.items() if plan.private),
            frozenset(n for n, add_on in enumerate(catalogue.add_ons) if add_on.private),
        )
    bounds = [parameters.get(key) for key in _COST_BOUNDS]
    if any(bounds):
        yield CostWithin(*(Decimal(bound) if bound else None for bound in bounds))


def feature_requirement(
    catalogue: Catalogue, feature: Feature, wanted: str | None = None
) -> HasFeature:
    if wanted is not None and isinstance(feature.default, bool) and wanted.lower() != "true":
        raise UsageError(f"Feature `{feature.name}` is on or off: ask for it without a value.")
    plans = (p for p in catalogue.plan_choices if gives(catalogue.plan_value(p, feature), wanted))
    add_ons = (n for n, v in catalogue.feature_values(feature.name).items() if gives(v, wanted))
    name = feature.name if wanted is None else f"{feature.name}={wanted}"
    return HasFeature(name, frozenset(plans), frozenset(add_ons), feature.name)


def stated_quantities(catalogue: Catalogue, parameters: Mapping[str, Any]) -> dict[int, int]:
    """An add-on named once and without a quantity has none stated. Otherwise its units add up."""
    mentions: dict[int, list[int | None]] = {}
    for text in parameters.get("add_ons", ()):
        name, units = split_name("add-on", text, catalogue.pricing.add_ons)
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
    names = dict.fromkeys(
        split_name("add-on", text, catalogue.pricing.add_ons)[0] for text in texts
    )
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
