"""The subscriptions that meet a need: how many there are, and a page of them."""

from collections import Counter

from ipricing.analysis.answers import Count, Subscription, Subscriptions
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.reasons import why_none
from ipricing.analysis.question import Question
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.need import Need


def count(analyser: Analyser, question: Question, deadline: Deadline) -> Count:
    need = analyser.need(question)
    matching = analyser.factored.diagram(need, deadline)
    by_plan: Counter[int | None] = Counter()
    by_add_on: Counter[int] = Counter()
    for choice, paths in matching.paths_through().items():
        by_plan[choice.plan] += paths
        by_add_on.update(dict.fromkeys(choice.add_ons, paths))
    on_request = count_on_request(analyser, need, matching, deadline)
    return Count(
        configurations=matching.size,
        # A cost filter has left those on request out already.
        priced_configurations=matching.size - (0 if need.cost_bounds else on_request),
        on_request=on_request,
        by_plan={plan.name: by_plan[n] for n, plan in analyser.catalogue.plans.items()},
        by_add_on={a.name: by_add_on[n] for n, a in enumerate(analyser.catalogue.add_ons)},
        reasons=reasons_for(analyser, need, matching, deadline),
    )


def subscriptions(analyser: Analyser, question: Question, deadline: Deadline) -> Subscriptions:
    need = analyser.need(question)
    matching = analyser.factored.diagram(need, deadline)
    page = page_of(matching, need, question, deadline)
    return Subscriptions(
        total=matching.size,
        on_request=count_on_request(analyser, need, matching, deadline),
        subscriptions=page,
        mixed_units=need.prices.mixed_units(page),
        reasons=reasons_for(analyser, need, matching, deadline),
    )


def count_on_request(analyser: Analyser, need: Need, matching: Diagram, deadline: Deadline) -> int:
    if need.cost_bounds:
        matching = analyser.factored.diagram(need.without(need.cost_bounds), deadline)
    return matching.size - matching.where(need.prices.is_known).size


def reasons_for(
    analyser: Analyser, need: Need, matching: Diagram, deadline: Deadline
) -> tuple[str, ...]:
    return () if matching.size else why_none(analyser.catalogue, analyser.factored, need, deadline)


def page_of(
    diagram: Diagram, need: Need, question: Question, deadline: Deadline
) -> tuple[Subscription, ...]:
    page = []
    for path in diagram.paths(question.offset, question.limit):
        deadline.check()
        page.append(need.prices.subscription(path))
    return tuple(page)
