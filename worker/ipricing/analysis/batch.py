"""Answers many questions about many pricings, with one solver run for all that they share."""

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from ipricing.analysis.analyst import Analyst
from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored import FactoredRoute, solve_together
from ipricing.analysis.metrics import figures
from ipricing.analysis.outcome import Outcome, Status, worst
from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.analysis.solver import Solver
from ipricing.errors import (
    BrokenReferenceError,
    ModelError,
    SolverError,
    SolverTimeoutError,
    UsageError,
)
from ipricing.pricing.model import Pricing


def prepare(
    pricings: Iterable[Pricing], solver: Solver, deadline: Deadline, *, hurried: bool
) -> Iterator[Analyst]:
    """An analyst for each pricing, after one solver run for all of their pieces.

    Each is let go once it has been handed out, so that their diagrams do not pile up in memory.
    """
    analysts = [Analyst(pricing, solver, hurried=hurried) for pricing in pricings]
    solve_together(_routes(analysts), solver, deadline)
    analysts.reverse()
    return (analysts.pop() for _ in range(len(analysts)))


def attempt(analyst: Analyst, question: Question, deadline: Deadline) -> Outcome:
    started = time.monotonic()
    try:
        result = to_json(analyst.answer(question, deadline))
    except (UsageError, BrokenReferenceError, SolverTimeoutError, SolverError, ModelError) as error:
        return Outcome.of_error(error, time.monotonic() - started)
    return Outcome(Status.OK, result, None, time.monotonic() - started)


def metrics_row(pricing: Pricing, solver: Solver, timeout: float) -> dict[str, Any]:
    analyst = Analyst(pricing, solver)
    results, statuses = {}, []
    for question in STANDARD_QUESTIONS:
        try:
            results[question.operation.value] = to_json(analyst.answer(question, Deadline(timeout)))
        except (BrokenReferenceError, SolverTimeoutError) as error:
            statuses.append(Outcome.of_error(error).status)
    return {
        "name": pricing.name,
        "date": pricing.date.isoformat(),
        "status": worst(statuses).value,
        "currency": pricing.currency,
        "syntax": pricing.syntax,
        **figures(results),
    }


def _routes(analysts: list[Analyst]) -> Iterator[FactoredRoute]:
    for analyst in analysts:
        with suppress(BrokenReferenceError):
            yield analyst.factored
