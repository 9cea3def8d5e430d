"""The cheapest or the dearest subscriptions that meet a need."""

from contextlib import suppress

from ipricing.analysis.answers import Optimum
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct import searches
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.claims import Claim, Proposal
from ipricing.analysis.operations.count import left_unpriced, page_of
from ipricing.analysis.operations.reasons import why_none
from ipricing.analysis.question import Question
from ipricing.analysis.solver import EVERY
from ipricing.analysis.solver.model_set import DIRECT_MODELS
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.need import Need
from ipricing.errors import ModelError, SolverTimeoutError

# While these and priced.mzn are as shipped, an optimum is the best of what a count lists.
_FRAME = [model for pair in DIRECT_MODELS.values() for model in pair]


def optimum(analyser: Analyser, question: Question, deadline: Deadline) -> Proposal | Optimum:
    need = analyser.need(question)
    is_factored = analyser.route(question, need) is analyser.factored
    models = analyser.solver.models
    if need.scalable and (changed := [name for name in _FRAME if not models.keeps_files(name)]):
        raise ModelError(
            f"--scale cannot vary the quantities in an edited {changed[0]}: state them."
        )
    if not (is_factored or need.scalable or models.keeps_files("priced.mzn", *_FRAME)):
        return _searched(analyser, question, need, deadline)
    find = _factored if is_factored else _listed
    if need.scalable or (is_factored and (analyser.hurried or not analyser.direct.fits(need))):
        return find(analyser, question, need, deadline)
    with suppress(SolverTimeoutError):
        return find(analyser, question, need, deadline.halved())
    return _searched(analyser, question, need, deadline)


def _factored(analyser: Analyser, question: Question, need: Need, deadline: Deadline) -> Proposal:
    prices, bounds, dearest = need.prices, need.cost_bounds, question.operation == "dearest"
    # Following the cost along every path is dear, and needless when the optimum is in bounds.
    matching = analyser.factored.diagram(need.at_any_cost, deadline)
    on_request = prices.on_request(matching)
    ties = prices.optimal(matching, dearest=dearest)
    is_whole = not bounds or not bounds.admits(prices.first_cost(ties))
    if bounds and is_whole:
        matching = analyser.factored.diagram(need, deadline)
        ties = prices.optimal(matching, dearest=dearest)
    answer = _answer(analyser, question, need, deadline, ties, matching, on_request, "factored")
    if need.scalable and (dearest or (bounds and bounds.least is not None)):
        # More units always cost more, so no search could show that nothing beats these.
        claim = Claim.of_all(analyser.direct, need if is_whole else need.at_any_cost, matching)
    else:
        claim = Claim.of_optimum(analyser.direct, need, ties, dearest=dearest)
    return Proposal(answer, claim)


def _listed(analyser: Analyser, question: Question, need: Need, deadline: Deadline) -> Optimum:
    patience = EVERY if need.scalable else searches.patience_for(analyser.catalogue)
    matching = analyser.direct.diagram(need, deadline, patience)
    at_any_cost = matching
    if need.cost_bounds:
        at_any_cost = analyser.direct.diagram(need.at_any_cost, deadline, patience)
    ties = need.prices.optimal(matching, dearest=question.operation == "dearest")
    on_request = need.prices.on_request(at_any_cost)
    return _answer(analyser, question, need, deadline, ties, matching, on_request, "direct")


def _searched(analyser: Analyser, question: Question, need: Need, deadline: Deadline) -> Optimum:
    route = analyser.direct
    found, are_all = searches.best(route, question.operation, need, deadline)
    on_request = None
    with suppress(SolverTimeoutError):
        patience = searches.patience_for(analyser.catalogue)
        on_request = need.prices.on_request(route.diagram(need.at_any_cost, deadline, patience))
    ties = Diagram.of_list(found)
    page = tuple(need.prices.subscription(path) for path in ties.paths(0, question.limit))
    return Optimum(
        need.prices.first_cost(ties),
        ties.size if are_all else None,
        on_request,
        page,
        need.prices.mixed_units(page),
        () if found else ("No subscription with a known cost matches.",),
    )


def _answer(
    analyser: Analyser,
    question: Question,
    need: Need,
    deadline: Deadline,
    ties: Diagram,
    matching: Diagram,
    on_request: int,
    route: str,
) -> Optimum:
    reasons = () if matching.size else why_none(analyser, question, deadline)
    if matching.size and not ties.size:
        reasons = left_unpriced(need, matching) or (
            "Every subscription that matches has a price on request.",
        )
    page = page_of(ties, need, question, deadline)
    cost, mixed_units = need.prices.first_cost(ties), need.prices.mixed_units(page)
    return Optimum(
        cost,
        ties.size,
        on_request,
        page,
        mixed_units,
        reasons,
        route=route,
        confirmed=route == "direct",
    )
