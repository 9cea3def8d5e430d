"""Answers many questions about many pricings, with one solver run for all that they share."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ipricing.analysis.analyst import Analyst
from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored import FactoredRoute, solve_together
from ipricing.analysis.metrics import figures
from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.analysis.solver import Solver
from ipricing.errors import (
    BrokenReferenceError,
    ModelError,
    SolverError,
    SolverTimeoutError,
    UnavailableError,
    UsageError,
)
from ipricing.pricing.model import Pricing


class Status(StrEnum):
    OK = "ok"
    # The question names something that this pricing lacks, or the pricing itself does.
    NOT_APPLICABLE = "not_applicable"
    TIMEOUT = "timeout"
    FAILED = "failed"


@dataclass(frozen=True)
class Outcome:
    status: Status
    result: dict[str, Any] | None = None
    error: str | None = None
    # None when the work stopped together with that of others.
    seconds: float | None = None
    # Whether another attempt could end otherwise.
    may_pass: bool = False

    @classmethod
    def of_error(cls, error: BaseException, seconds: float | None = None) -> "Outcome":
        message = str(error)
        match error:
            case UsageError() | BrokenReferenceError():
                return cls(Status.NOT_APPLICABLE, None, message, seconds)
            case SolverTimeoutError():
                return cls(Status.TIMEOUT, None, message, seconds, may_pass=True)
            case SolverError() | UnavailableError():
                return cls(Status.FAILED, None, message, seconds, may_pass=True)
            case ModelError():
                return cls(Status.FAILED, None, message, seconds)
        message = f"{type(error).__name__}: {message}"
        return cls(Status.FAILED, None, message, seconds, isinstance(error, OSError | MemoryError))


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


def worst(statuses: Sequence[str]) -> Status:
    """A version's status. Figures that an unknown reference leaves null are no failure."""
    return next((s for s in (Status.FAILED, Status.TIMEOUT) if s in statuses), Status.OK)


def _routes(analysts: list[Analyst]) -> Iterator[FactoredRoute]:
    for analyst in analysts:
        with suppress(BrokenReferenceError):
            yield analyst.factored
