"""A pricing laid out as its own page would be: plans across, limits and features down.

It reads only declared names, so it also serves for a pricing with unknown references.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ipricing.pricing.metamodel import (
    AddOn,
    Feature,
    Offer,
    Override,
    Plan,
    Pricing,
    UsageLimit,
    Value,
)

# Far above any real pricing. The most that a file may hold would make 40 million cells.
_MOST_PLANS = 30
_MOST_ROWS = 1000

Element = Feature | UsageLimit


class Cell(NamedTuple):
    value: Value
    # Those that are offered with the plan, and give what it lacks.
    add_ons: list[str]


@dataclass(frozen=True)
class TableRow:
    element: Element
    cells: list[Cell]

    @property
    def is_same_in_all(self) -> bool:
        return self.cells.count(self.cells[0]) == len(self.cells)


@dataclass(frozen=True)
class PlanTable:
    plans: list[Plan]
    # By heading: a feature's tag, or else its type.
    groups: list[tuple[str, list[TableRow]]]
    is_cut_short: bool


def plan_table(pricing: Pricing) -> PlanTable:
    """Without plans there is one column, of the defaults."""
    plans = list(pricing.plans.values())[:_MOST_PLANS]
    columns: list[Plan | None] = [*plans] or [None]

    def row(element: Element) -> TableRow:
        givers = [add_on for add_on in pricing.add_ons.values() if _gives(add_on, element)]
        return TableRow(element, [_cell(element, plan, givers) for plan in columns])

    limits = [row(limit) for limit in list(pricing.usage_limits.values())[:_MOST_ROWS]]
    features: dict[str, list[TableRow]] = {tag: [] for tag in pricing.tags}
    for feature in list(pricing.features.values())[:_MOST_ROWS]:
        features.setdefault(feature.tag or feature.type.capitalize(), []).append(row(feature))
    groups = [("Usage limits", limits), *features.items()]
    return PlanTable(
        plans,
        [(heading, rows) for heading, rows in groups if rows],
        is_cut_short=len(pricing.plans) > _MOST_PLANS
        or max(len(pricing.features), len(pricing.usage_limits)) > _MOST_ROWS,
    )


def text_values(pricing: Pricing) -> dict[str, list[str]]:
    """For each feature whose values are texts, those that it has anywhere."""
    given = [(name, feature.default) for name, feature in pricing.features.items()]
    for offer in (*pricing.plans.values(), *pricing.add_ons.values()):
        given += ((name, override.value) for name, override in offer.features.items())
    texts: dict[str, set[str]] = {}
    for name, value in given:
        if value and isinstance(value, str | tuple):
            texts.setdefault(name, set()).update([value] if isinstance(value, str) else value)
    return {name: sorted(its) for name, its in texts.items()}


def _cell(element: Element, plan: Plan | None, givers: list[AddOn]) -> Cell:
    override = plan and _overrides(plan, element).get(element.name)
    value = override.value if override else element.default
    return Cell(value, [] if value else list(_offered(givers, plan)))


def _overrides(offer: Offer, element: Element) -> Mapping[str, Override]:
    return offer.features if isinstance(element, Feature) else offer.usage_limits


def _gives(add_on: AddOn, element: Element) -> bool:
    given = [_overrides(add_on, element).get(element.name)]
    if isinstance(element, UsageLimit):
        given.append(add_on.extensions.get(element.name))
    return any(override and override.value for override in given)


def _offered(add_ons: list[AddOn], plan: Plan | None) -> Iterator[str]:
    for add_on in add_ons:
        plans = add_on.available_for
        if plan is None or plans is None or any(named.name == plan.name for named in plans):
            yield add_on.name
