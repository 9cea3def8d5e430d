"""The cheapest or the dearest subscriptions that meet a need."""

from decimal import Decimal

from ipricing.analysis.answers import Optimum
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.encoding import TooLargeForSolverError
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.count import count_on_request, page_of, reasons_for
from ipricing.analysis.question import Question
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.need import Need
from ipricing.errors import SolverTimeoutError


def optimum(analyser: Analyser, question: Question, deadline: Deadline) -> Optimum:
    need = analyser.need(question)
    try:
        return _counted_optimum(analyser, need, question, deadline.halved())
    except SolverTimeoutError as error:
        too_tangled = str(error)
    if need.scalable or analyser.hurried:
        raise SolverTimeoutError(too_tangled)
    try:
        return _uncounted_optimum(analyser, need, question, deadline)
    except TooLargeForSolverError:
        raise SolverTimeoutError(too_tangled) from None


def _counted_optimum(
    analyser: Analyser, need: Need, question: Question, deadline: Deadline
) -> Optimum:
    dearest = question.operation == "dearest"
    prices, bounds = need.prices, need.cost_bounds
    # Following the cost along every path is dear, and needless when the optimum is in bounds.
    at_any_cost = need.without(bounds)
    matching = analyser.factored.diagram(at_any_cost, deadline)
    on_request = count_on_request(analyser, at_any_cost, matching, deadline)
    ties = prices.optimal(matching, dearest=dearest)
    if bounds and not bounds.admits(_cost(ties, need)):
        matching = analyser.factored.diagram(need, deadline)
        ties = prices.optimal(matching, dearest=dearest)
    reasons = reasons_for(analyser, need, matching, deadline)
    if matching.size and not ties.size:
        reasons = ("Every subscription that matches has a price on request.",)
    page = page_of(ties, need, question, deadline)
    mixed_units = prices.mixed_units(page)
    return Optimum(_cost(ties, need), ties.size, on_request, page, mixed_units, reasons)


def _uncounted_optimum(
    analyser: Analyser, need: Need, question: Question, deadline: Deadline
) -> Optimum:
    best = analyser.direct.optimum(need, deadline, dearest=question.operation == "dearest")
    if best is None:
        return Optimum(None, 0, None, (), (), ("No subscription with a known cost matches.",))
    found = need.prices.subscription([best])
    page = (found,)[: question.limit]
    return Optimum(found.cost, None, None, page, need.prices.mixed_units(page), ())


def _cost(ties: Diagram, need: Need) -> Decimal | None:
    return next((need.prices.subscription(path).cost for path in ties.paths(0, 1)), None)
