"""Answers many questions about many pricings, with one solver run for all that they share."""

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.route import FactoredRoute, solve_together
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.metrics import figures
from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.analysis.result import Result, Status, worst
from ipricing.analysis.solver import Solver
from ipricing.errors import (
    BrokenReferenceError,
    ModelError,
    SolverError,
    SolverTimeoutError,
    UsageError,
)
from ipricing.pricing.metamodel import Pricing


def prepare(
    pricings: Iterable[Pricing], solver: Solver, deadline: Deadline, *, hurried: bool
) -> Iterator[Analyser]:
    """An analyser for each pricing, after one solver run for all of their pieces.

    Each is let go once it has been handed out, so that their diagrams do not pile up in memory.
    """
    analysers = [Analyser(pricing, solver, hurried=hurried) for pricing in pricings]
    solve_together(_routes(analysers), solver, deadline)
    analysers.reverse()
    return (analysers.pop() for _ in range(len(analysers)))


def result_of(analyser: Analyser, question: Question, deadline: Deadline) -> Result:
    started = time.monotonic()
    try:
        answer = to_json(analyser.answer(question, deadline))
    except (UsageError, BrokenReferenceError, SolverTimeoutError, SolverError, ModelError) as error:
        return Result.of_error(error, time.monotonic() - started)
    return Result(Status.OK, answer, None, time.monotonic() - started)


def metrics_row(pricing: Pricing, solver: Solver, timeout: float) -> dict[str, Any]:
    analyser = Analyser(pricing, solver)
    results, statuses = {}, []
    for question in STANDARD_QUESTIONS:
        try:
            results[question.operation] = to_json(analyser.answer(question, Deadline(timeout)))
        except (BrokenReferenceError, SolverTimeoutError) as error:
            statuses.append(Result.of_error(error).status)
    return {
        "name": pricing.name,
        "date": pricing.date.isoformat(),
        "status": worst(statuses).value,
        "currency": pricing.currency,
        "syntax": pricing.syntax,
        **figures(results),
    }


def _routes(analysers: list[Analyser]) -> Iterator[FactoredRoute]:
    for analyser in analysers:
        with suppress(BrokenReferenceError):
            yield analyser.factored
