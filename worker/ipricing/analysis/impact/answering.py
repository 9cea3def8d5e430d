"""Answers the impact of one step or of many, with one solver run for all that they share."""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.route import Request
from ipricing.analysis.direct.union import list_together
from ipricing.analysis.factored.pieces import Piece, list_choices
from ipricing.analysis.impact.customers import Customers
from ipricing.analysis.impact.moves.asking import expect_plans
from ipricing.analysis.impact.side import Side
from ipricing.analysis.impact.step import Step
from ipricing.analysis.operations.batch import Hurry
from ipricing.analysis.question import Question
from ipricing.analysis.result import Result, Status
from ipricing.analysis.solver import Solver
from ipricing.errors import BrokenReferenceError, ModelError, SolverError, SolverTimeoutError
from ipricing.pricing.metamodel import Pricing

_OF_ONE_STEP = (SolverTimeoutError, SolverError, ModelError)


def impact_of(
    old: Pricing,
    new: Pricing,
    solver: Solver,
    *,
    exact_names: bool = False,
    seats: int | None = None,
    months: int | None = None,
    customers: Customers | None = None,
) -> dict[str, Any]:
    """As JSON. What cannot be had is null, and `reasons` says why."""
    team = Question.of("cheapest", {"seats": seats, "months": months}).parameters
    step = Step(
        Side(old, solver),
        Side(new, solver),
        exact_names=exact_names,
        seats=team.get("seats"),
        months=team.get("months", 1),
        customers=customers,
    )
    seconds = solver.settings.timeout
    with suppress(SolverTimeoutError):
        _prepare([step], solver, Deadline(seconds))
    answer = step.answer(lambda: Deadline(seconds))
    deadline = Deadline(seconds)
    # Any other would take a run for each plan, and seldom end.
    claims = [(claim, row) for claim, row in step.claims() if claim.is_quick]
    with suppress(SolverTimeoutError):
        list_together(((c.route, c.request) for c, _ in claims), deadline)
    for claim, row in claims:
        row["confirmed"] = claim.is_confirmed(deadline)
    return answer


def impacts_together(
    pairs: Sequence[tuple[Pricing, Pricing]],
    solver: Solver,
    seconds: float,
    hurry: Hurry | None = None,
    *,
    exact_names: bool = False,
) -> list[Result]:
    """Each pair's result. One that is not OK still has an answer if a part of it could be had.

    In a hurry, a fault in a shared run is raised, and the last pairs may not be reached. MiniZinc
    is not asked to confirm the factored route's optima, which would treble the time.
    """
    pricings = {id(pricing): pricing for pair in pairs for pricing in pair}
    sides = {key: Side(pricing, solver, hurried=bool(hurry)) for key, pricing in pricings.items()}
    steps = [Step(sides[id(old)], sides[id(new)], exact_names=exact_names) for old, new in pairs]
    with suppress(*() if hurry else _OF_ONE_STEP):
        _prepare(steps, solver, Deadline(hurry.each_run if hurry else seconds))
    is_up = hurry.timer() if hurry else None
    results: list[Result] = []
    for step in steps:
        if results and is_up and is_up():
            break
        results.append(_proposed(step, seconds, Deadline(hurry.each_pricing) if hurry else None))
    return results


def _prepare(steps: Sequence[Step], solver: Solver, deadline: Deadline) -> None:
    sound = []
    for step in steps:
        with suppress(BrokenReferenceError):
            sound.append((step, step.overlap))
    sides = list(dict.fromkeys(side for step, _ in sound for side in (step.old, step.new)))
    for step, _ in sound:
        if not step.new.may_search:
            expect_plans(step.old, step.new, step.pairing)
    listed = (side.analyser for side in sides if not side.may_factor and side.analyser.is_small)
    list_together(((analyser.direct, Request(analyser.no_need)) for analyser in listed), deadline)
    routes = [side.analyser.factored for side in sides if side.may_factor]
    pieces: list[Piece] = [piece for route in routes for piece in route.pieces(deadline)]
    pieces += (piece for _, overlap in sound for piece in overlap.pieces(deadline))
    choices = list_choices(pieces, solver, deadline)
    for route in routes:
        route.take(choices)
    for _, overlap in sound:
        overlap.choices = choices


def _proposed(step: Step, seconds: float, shared: Deadline | None) -> Result:
    started = time.monotonic()
    try:
        answer = step.answer(lambda: shared or Deadline(seconds))
    except _OF_ONE_STEP as error:
        return Result.of_error(error, time.monotonic() - started)
    taken = time.monotonic() - started
    result = (
        Result.of_error(step.faults[0], taken) if step.faults else Result(Status.OK, seconds=taken)
    )
    return replace(result, answer=answer)
