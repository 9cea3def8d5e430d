"""Has MiniZinc list the valid choices within pieces, from any number of pricings, in one run."""

from collections.abc import Iterable
from typing import NamedTuple

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.solver import Solver
from ipricing.analysis.terms.catalogue import NO_PLAN, Catalogue, as_set, members

PIECES = "harness/pieces.mzn"
# All that the rules can tell about a piece's plan.
_PUBLIC_PLAN, _PRIVATE_PLAN = 1, 2


class Slot(NamedTuple):
    """One add-on of a piece. Its sets hold positions within the piece."""

    available: bool
    private: bool
    depends_on: int
    excludes: int


class Piece(NamedTuple):
    """A plan and some add-ons without their names, so that equal shapes are solved once."""

    plan: int
    slots: tuple[Slot, ...]


# For each piece, every set of its slots that may be taken.
Choices = dict[Piece, list[int]]


def cut_piece(catalogue: Catalogue, plan: int, add_ons: int) -> Piece:
    position = {add_on: slot for slot, add_on in enumerate(members(add_ons))}

    def within(others: int) -> int:
        return as_set(position[other] for other in members(others & add_ons))

    slots = tuple(
        Slot(
            plan in catalogue.available_for[add_on],
            catalogue.add_ons[add_on].private,
            within(catalogue.depends_on[add_on]),
            within(catalogue.excludes[add_on]),
        )
        for add_on in position
    )
    if plan == NO_PLAN:
        return Piece(NO_PLAN, slots)
    return Piece(_PRIVATE_PLAN if catalogue.plans[plan].private else _PUBLIC_PLAN, slots)


def list_choices(pieces: Iterable[Piece], solver: Solver, deadline: Deadline) -> Choices:
    distinct = list(dict.fromkeys(pieces))
    if not distinct:
        return {}
    first_add_on = []
    placed: list[tuple[Slot, int, int]] = []
    for piece in distinct:
        first_add_on.append(len(placed) + 1)
        placed += [(slot, piece.plan, first_add_on[-1]) for slot in piece.slots]

    data = {
        "n_plans": _PRIVATE_PLAN,
        "n_add_ons": len(placed),
        "available_for": [{plan} if slot.available else set() for slot, plan, _ in placed],
        "depends_on": [{first + s for s in members(slot.depends_on)} for slot, _, first in placed],
        "excludes": [{first + s for s in members(slot.excludes)} for slot, _, first in placed],
        "private_plans": {_PRIVATE_PLAN},
        "private_add_ons": {n for n, (slot, _, _) in enumerate(placed, start=1) if slot.private},
        "n_pieces": len(distinct),
        "plan_of": [piece.plan for piece in distinct],
        "add_ons_of": [
            set(range(first, first + len(piece.slots)))
            for piece, first in zip(distinct, first_add_on, strict=True)
        ],
    }
    found: list[set[int]] = [set() for _ in distinct]
    for solution in solver.solve(solver.models.program(PIECES), data, deadline):
        index = solution["piece"] - 1
        found[index].add(as_set(number - first_add_on[index] for number in solution["add_ons"]))
    # Sorted, so that listings do not depend on the order of the solver's search.
    return {piece: sorted(choices) for piece, choices in zip(distinct, found, strict=True)}
