"""Which edits keep the factored route, and that it is then still right."""

from random import Random

import pytest

import ipricing
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.route import has_pairwise_rules
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from tests.integration.analysis.random_pricings import PLAIN_PRICES, random_document
from tests.support.effort import effort
from tests.support.models import EDITS, appended, edited, rule, solver
from tests.support.pricings import pricing, with_add_ons

RULES = "valid_subscription.mzn"
PAIRWISE = [
    EDITS["no-private-add-ons"],
    [(RULES, "forall(rival in excludes[a])(not (rival in add_ons))", "true")],
    [(RULES, "is_among(plan, available_for[a])", "true")],
    [(RULES, "not (rival in add_ons)", "not (rival in add_ons) \\/ rival in private_add_ons")],
    [(RULES, "forall(needed in depends_on[a])(needed in add_ons)", "depends_on[a] subset add_ons")],
    rule("not is_among(plan, private_plans)"),
    rule("plan in private_plans -> card(add_ons) = 0"),
    rule("add_ons intersect private_add_ons = {}"),
    rule("not exists(a in private_add_ons)(a in add_ons /\\ not is_among(plan, private_plans))"),
    rule(
        "forall(a, b in ADD_ON where b in depends_on[a] /\\ a != b)(b in add_ons -> a in add_ons)"
    ),
    rule("forall([if a in private_add_ons then excludes[a] = {} else true endif | a in add_ons])"),
]
FURTHER = [
    *(EDITS[name] for name in ("max3", "first-plan-no-add-ons", "price-rule")),
    rule("forall(a in private_add_ons)(a in add_ons)"),
    rule("exists(a in ADD_ON)(a in add_ons)"),
    rule("forall(a, b in add_ons)(a = b)"),
    rule("forall(a in add_ons, b in depends_on[a], c in depends_on[b])(c in private_add_ons)"),
    rule("forall(a in add_ons)(card(depends_on[a]) != 0)"),
    rule("forall(a in ADD_ON)(not is_among(plan, private_plans))"),
    rule("forall(a in add_ons)(a != n_add_ons)"),
    rule("forall(a in ADD_ON, b in excludes[a])(a in add_ons \\/ b in add_ons)"),
    [(RULES, "forall(needed in", "exists(needed in")],
    appended(RULES, "constraint n_plans > 1;"),
    EDITS["no-private-plans-in-valid"],
]


@pytest.mark.parametrize("edit", FURTHER)
def test_a_rule_that_reaches_further_is_not_taken_for_pairwise(edit):
    assert not has_pairwise_rules(edited(edit))


@pytest.mark.parametrize("number", range(len(PAIRWISE)))
def test_a_pairwise_rule_gives_the_same_space_on_both_routes(number):
    random, models = Random(number), edited(PAIRWISE[number])
    assert has_pairwise_rules(models)
    for _ in range(effort(1, 2)):
        document = random_document(random, 12, PLAIN_PRICES)
        for offer in (*document["plans"].values(), *document["addOns"].values()):
            offer["private"] = random.random() < 0.3
        analyser = Analyser(pricing(**document), solver(models))
        spaces = (
            r.diagram(analyser.no_need, Deadline(300)) for r in (analyser.factored, analyser.direct)
        )
        factored, direct = (
            [*map(analyser.no_need.prices.subscription, s.paths(0, 10**5))] for s in spaces
        )
        assert factored == direct


def test_a_huge_space_is_still_counted_and_its_optimum_confirmed():
    vast = ipricing.loads(with_add_ons([{"private": n % 3 == 0} for n in range(90)]))
    analyser = Analyser(vast, solver(edited(EDITS["no-private-add-ons"])))
    count, cheapest = (analyser.answer(Question(n), Deadline(300)) for n in ("count", "cheapest"))
    assert (count.configurations, count.route) == (2**60, "factored")
    assert (cheapest.cost, cheapest.route, cheapest.confirmed) == (5, "factored", True)
