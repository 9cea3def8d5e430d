import itertools
from random import Random

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.terms.quantities import Pack, cheapest_quantities


def cost_if_enough(counts, packs, shortfalls):
    bought = list(zip(counts, packs, strict=True))
    given = [sum(n * pack.gives[goal] for n, pack in bought) for goal in range(len(shortfalls))]
    enough = all(got >= wanted for got, wanted in zip(given, shortfalls, strict=True))
    return sum(n * pack.price for n, pack in bought) if enough else None


def test_it_equals_trying_every_combination():
    random = Random(5)
    for _ in range(250):
        shortfalls = [random.randint(1, 24) for _ in range(random.choice([1, 1, 2]))]
        packs = [
            Pack(
                price=random.randint(0, 9),
                gives=tuple(random.choice([0, 1, 2, 3, 5]) for _ in shortfalls),
                most=random.choice([None, 0, 3, 8]),
            )
            for _ in range(random.randint(0, 3))
        ]
        every = itertools.product(*(range(25 if p.most is None else p.most + 1) for p in packs))
        costs = {cost_if_enough(counts, packs, shortfalls) for counts in every} - {None}
        found = cheapest_quantities(shortfalls, packs, Deadline(300))
        if found is None:
            assert not costs
        else:
            assert cost_if_enough(found, packs, shortfalls) == min(costs)
            assert all(p.most is None or n <= p.most for n, p in zip(found, packs, strict=True))
