"""The cheapest extra units of scalable add-ons that make up some shortfalls.

Limits reach 10 ** 17, far past the solver's integers, so this arithmetic is done here.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ipricing.analysis.deadline import Deadline


@dataclass(frozen=True)
class Pack:
    """One step up in the quantity of an add-on."""

    price: int
    # Towards each shortfall.
    gives: tuple[int, ...]
    most: int | None


def cheapest_top_up(
    shortfalls: Sequence[int], packs: Sequence[Pack], deadline: Deadline
) -> list[int] | None:
    """How many of each pack to buy, or None when all of them are not enough."""
    search = _Search(deadline)
    search.explore(shortfalls, dict(enumerate(packs)), {}, 0)
    return None if search.best is None else [search.best.get(n, 0) for n in range(len(packs))]


class _Search:
    """Branch and bound, with the best value for money tried first and in bulk."""

    def __init__(self, deadline: Deadline) -> None:
        self._deadline = deadline
        self._best_cost: float = math.inf
        self.best: dict[int, int] | None = None

    def explore(
        self, shortfalls: Sequence[int], packs: dict[int, Pack], bought: dict[int, int], cost: int
    ) -> None:
        open_goals = [goal for goal, shortfall in enumerate(shortfalls) if shortfall > 0]
        if not open_goals:
            if cost < self._best_cost:
                self.best, self._best_cost = bought, cost
            return
        floor = cost + max(_least_cost(goal, shortfalls[goal], packs, True) for goal in open_goals)
        if floor >= self._best_cost:
            return

        lead = open_goals[0]
        number = _by_value(lead, packs)[0]
        pack = packs[number]
        rest = {other: packs[other] for other in packs if other != number}
        enough = max(-(-shortfalls[g] // pack.gives[g]) for g in open_goals if pack.gives[g])
        for count in range(enough if pack.most is None else min(enough, pack.most), -1, -1):
            self._deadline.check()
            left = [
                short - count * gives for short, gives in zip(shortfalls, pack.gives, strict=True)
            ]
            spent = cost + count * pack.price
            # Buying fewer of the best pack for the lead goal can only raise this bound.
            hopeless = (
                left[lead] > 0 and spent + _least_cost(lead, left[lead], rest) >= self._best_cost
            )
            if hopeless or floor >= self._best_cost:
                break
            self.explore(left, rest, {**bought, number: count}, spent)


def _by_value(goal: int, packs: dict[int, Pack]) -> list[int]:
    useful = (number for number, pack in packs.items() if pack.gives[goal])
    return sorted(
        useful, key=lambda number: Fraction(packs[number].price, packs[number].gives[goal])
    )


def _least_cost(
    goal: int, shortfall: int, packs: dict[int, Pack], whole_packs: bool = False
) -> Fraction | float:
    """A lower bound: what one goal would cost if packs could be split."""
    useful = [packs[number] for number in _by_value(goal, packs)]
    if whole_packs and useful:
        shortfall += -shortfall % math.gcd(*(pack.gives[goal] for pack in useful))
    cost = Fraction(0)
    for pack in useful:
        given = shortfall if pack.most is None else min(shortfall, pack.most * pack.gives[goal])
        cost += Fraction(given * pack.price, pack.gives[goal])
        shortfall -= given
    return math.inf if shortfall else cost
