"""The answers that the product must give, and a way to find them for a small pricing."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import Any, Self

from ops.benchmark.generator.draft import AddOn, Draft, Plan, money


@dataclass(frozen=True)
class Answers:
    configurations: int | None
    cheapest: Decimal | None
    dearest: Decimal | None

    @classmethod
    def of_metrics(cls, row: Mapping[str, Any]) -> Self:
        return cls(row["configurations"], amount(row["min_cost"]), amount(row["max_cost"]))


def amount(text: str | None) -> Decimal | None:
    """Money as the product's JSON gives it."""
    return None if text is None else Decimal(text)


def cost_of(*offers: Plan | AddOn) -> Decimal | None:
    known = [offer.cents for offer in offers if offer.cents is not None]
    return money(sum(known)) if len(known) == len(offers) else None


def by_enumeration(draft: Draft) -> Answers:
    """Tries every set of add-ons, so it suits a dozen of them at most."""
    costs = [cost_of(plan, *add_ons) for plan, add_ons in _subscriptions(draft)]
    known = [cost for cost in costs if cost is not None]
    return Answers(len(costs), min(known, default=None), max(known, default=None))


def _subscriptions(draft: Draft) -> Iterator[tuple[Plan, tuple[AddOn, ...]]]:
    for size in range(len(draft.add_ons) + 1):
        for chosen in combinations(draft.add_ons, size):
            names = {add_on.name for add_on in chosen}
            if all(names.issuperset(a.depends_on) and names.isdisjoint(a.excludes) for a in chosen):
                first_plan = max((add_on.from_plan for add_on in chosen), default=0)
                yield from ((plan, chosen) for plan in draft.plans[first_plan:])
