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


def cheapest_quantities(
    shortfalls: Sequence[int], packs: Sequence[Pack], deadline: Deadline
) -> list[int] | None:
    """How many of each pack to buy, or None when all of them are not enough."""
    parts = [shortfalls]
    if all(sum(map(bool, pack.gives)) <= 1 for pack in packs):
        # No pack serves two goals, so each goal is a small search of its own.
        goals = range(len(shortfalls))
        parts = [[shortfalls[g] if g == goal else 0 for g in goals] for goal in goals]
    counts: dict[int, int] = {}
    for part in parts:
        search = _Search(deadline)
        search.explore(part, dict(enumerate(packs)), {}, 0)
        if search.best is None:
            return None
        counts |= search.best
    return [counts.get(number, 0) for number in range(len(packs))]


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
        most = enough if pack.most is None else min(enough, pack.most)
        fewest = max(most - _worth_giving_up(lead, packs), 0) if len(open_goals) == 1 else 0
        for count in range(most, fewest - 1, -1):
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


def _worth_giving_up(goal: int, packs: dict[int, Pack]) -> int:
    """How many of the best pack it can pay to replace by others.

    Among any more of the others, some add up to a whole number of the best, which cost no more.
    """
    sizes = [pack.gives[goal] for pack in packs.values()]
    return max(sizes) // math.gcd(*sizes) + 1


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
