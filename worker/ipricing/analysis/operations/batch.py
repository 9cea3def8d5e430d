"""Answers many questions about many pricings, with one solver run for all that they share."""

import time
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.route import DirectRoute, Request
from ipricing.analysis.direct.union import can_share, list_together
from ipricing.analysis.factored.route import FactoredRoute, solve_together
from ipricing.analysis.figures import DECIDE_STATUS, figures, own_figures
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.claims import Claim
from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.analysis.registry import operation_named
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

Work: TypeAlias = Sequence[tuple[Pricing, Sequence[Question]]]

_OF_ONE_QUESTION = (UsageError, BrokenReferenceError, SolverTimeoutError, SolverError, ModelError)


@dataclass(frozen=True)
class Hurry:
    """The seconds of a worker's shared batch, in which nothing gets long."""

    each_run: float
    #: For all of a pricing's questions, which keeps a hard one's cost to the others short.
    each_pricing: float
    #: After the shared runs, for starting on one pricing after another.
    whole: float
    #: Asked before each of them: whether to end sooner, for work that is more urgent.
    gives_way: Callable[[], bool] = lambda: False

    def timer(self) -> Callable[[], bool]:
        """Tells whether the time that starts now is up."""
        whole = Deadline(self.whole)
        return lambda: whole.remaining <= 0 or self.gives_way()


def answer_together(
    work: Work, solver: Solver, seconds: float, hurry: Hurry | None = None
) -> list[list[Result]]:
    """Each pricing's results, with `seconds` for each question.

    In a hurry, a fault in a shared run is raised, and the last pricings may not be reached.
    """
    waiting = [(Analyser(pricing, solver, hurried=bool(hurry)), asked) for pricing, asked in work]
    passing = () if hurry else (SolverTimeoutError, SolverError, ModelError)
    shared_seconds = hurry.each_run if hurry else seconds
    if not hurry and [len(questions) for _, questions in work] == [1]:
        # With nothing to share, all of it must fit within one allowance.
        (analyser, (question,)), deadline = waiting[0], Deadline(seconds)
        return [[_confirmed(*_proposed(analyser, question, deadline), deadline)]]
    with suppress(*passing):
        _prepare(waiting, solver, shared_seconds)

    is_up = hurry.timer() if hurry else None
    proposed: list[list[tuple[Result, Claim | None]]] = []
    # Each analyser is let go once it has answered, so that their diagrams do not pile up.
    waiting.reverse()
    while waiting and not (proposed and is_up and is_up()):
        analyser, questions = waiting.pop()
        shared = Deadline(hurry.each_pricing) if hurry else None
        proposed.append([_proposed(analyser, q, shared or Deadline(seconds)) for q in questions])

    claims = [claim for results in proposed for _, claim in results if claim]
    with suppress(*passing):
        list_together(((claim.route, claim.request) for claim in claims), Deadline(shared_seconds))
    return [
        [_confirmed(result, claim, Deadline(shared_seconds)) for result, claim in results]
        for results in proposed
    ]


def metrics_row(pricing: Pricing, solver: Solver, ignored: Collection[str] = ()) -> dict[str, Any]:
    questions = [*STANDARD_QUESTIONS, *map(Question, solver.models.own_operations)]
    (results,) = answer_together([(pricing, questions)], solver, solver.settings.timeout)
    standard = results[: len(DECIDE_STATUS)]
    for result in results:
        result.raise_failure()
    answers = {q.operation: result.answer for q, result in zip(questions, results, strict=True)}
    found = figures(answers, ignored)
    # In the order of the stored row, whose later columns come after `custom`.
    later = {name: found.pop(name) for name in [*found][[*found].index("entry_price") :]}
    return {
        "name": pricing.name,
        "date": pricing.date.isoformat(),
        "status": worst([result.status for result in standard]).value,
        "currency": pricing.currency,
        "syntax": pricing.syntax,
        **found,
        "custom": own_figures(answers),
        **later,
    }


def _prepare(
    waiting: Iterable[tuple[Analyser, Sequence[Question]]], solver: Solver, seconds: float
) -> None:
    listings: list[tuple[DirectRoute, Request]] = []
    pieces: dict[FactoredRoute, None] = {}
    for analyser, questions in waiting:
        for question in questions:
            if not operation_named(question.operation).reads:
                continue
            with suppress(UsageError, BrokenReferenceError):
                need = analyser.need(question)
                if not analyser.may_factor(question, need, priced=False):
                    continue
                is_direct = analyser.route(question, need) is analyser.direct
                if is_direct and analyser.is_small:
                    listings += [(analyser.direct, Request(n)) for n in (need, need.at_any_cost)]
                # Should nothing match a filter, the reasons come from the pieces.
                if not is_direct or (need.requirements and question.parameters):
                    pieces[analyser.factored] = None
    list_together(listings, Deadline(seconds))
    solve_together(pieces, solver, Deadline(seconds))


def _proposed(
    analyser: Analyser, question: Question, deadline: Deadline
) -> tuple[Result, Claim | None]:
    started = time.monotonic()
    try:
        answer, claim = analyser.propose(question, deadline)
    except _OF_ONE_QUESTION as error:
        return Result.of_error(error, time.monotonic() - started), None
    result = Result(Status.OK, to_json(answer), None, time.monotonic() - started)
    # A proof that needs a run of its own is paid for out of its own question's time.
    if claim and not (claim.is_quick and can_share(claim.route, claim.request)):
        return _confirmed(result, claim, deadline), None
    return result, claim


def _confirmed(result: Result, claim: Claim | None, deadline: Deadline) -> Result:
    if not (claim and result.answer):
        return result
    started = time.monotonic() - (result.seconds or 0)
    try:
        answer = {**result.answer, "confirmed": claim.is_confirmed(deadline)}
    except _OF_ONE_QUESTION as error:
        return Result.of_error(error, time.monotonic() - started)
    return replace(result, answer=answer, seconds=time.monotonic() - started)
