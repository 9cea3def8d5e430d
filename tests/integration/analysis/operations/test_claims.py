"""MiniZinc finds or proves each answer, in runs that a batch shares."""

from random import Random

import pytest

import ipricing
from ipricing import Filter
from ipricing.analysis.factored import space
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from ipricing.analysis.terms.costs.price_list import PriceList
from ipricing.errors import DisagreementError
from tests.integration.analysis.random_pricings import PLAIN_PRICES, random_document
from tests.support.effort import effort
from tests.support.models import solver
from tests.support.pricings import EXAMPLES, ZOOM, independent, pricing

LARGE = ipricing.loads(independent(10))
NEED = Filter(features=["has_a3"], max_add_ons=4)


def test_each_answer_says_how_it_was_reached(monkeypatch):
    def told(*answers):
        return {(answer.route, answer.confirmed) for answer in answers}

    zoom = ipricing.load(ZOOM)
    small = [ask(zoom) for ask in (ipricing.count, ipricing.optimum, ipricing.validate)]
    assert told(*small, ipricing.check(zoom, "PRO")) == {("direct", True)}
    proved = [
        ask(LARGE, NEED) for ask in (ipricing.count, ipricing.subscriptions, ipricing.optimum)
    ]
    assert told(*proved, ipricing.optimum(LARGE, maximize=True)) == {("factored", True)}
    assert told(ipricing.count(LARGE)) == {("factored", False)}
    monkeypatch.setenv("IPRICING_ROUTE", "direct")
    assert told(ipricing.count(LARGE), ipricing.optimum(LARGE)) == {("direct", True)}


def test_a_scaled_optimum_in_a_large_space_is_proved():
    crm = ipricing.load(EXAMPLES / "pretend-crm" / "2025.yml")
    optimum = ipricing.optimum(crm, Filter(features=["sso"], at_least={"seats": 200}), scale=True)
    assert (optimum.route, optimum.confirmed) == ("factored", True)


@pytest.mark.parametrize("maximize", [False, True])
def test_an_optimum_that_is_not_the_best_is_refuted(monkeypatch, maximize):
    optimal = PriceList.optimal
    monkeypatch.setattr(
        PriceList, "optimal", lambda s, d, dearest: optimal(s, d, dearest=not dearest)
    )
    with pytest.raises(DisagreementError, match="only the direct one has BASIC"):
        ipricing.optimum(ipricing.loads(independent(9)), maximize=maximize)


def test_a_proposal_that_misses_the_filter_is_refuted(monkeypatch):
    monkeypatch.setattr(space.Constraints, "after", lambda self, states, *_: states)
    for ask in (ipricing.optimum, ipricing.count):
        with pytest.raises(DisagreementError, match="only the factored one has BASIC"):
            ask(LARGE, NEED)


@pytest.mark.parametrize(
    "need",
    [
        {},
        {"features": ["f0", "tier=full"], "max_add_ons": 2},
        {"at_least": {"n0": 2}, "max_cost": 7},
    ],
)
def test_a_batch_shares_its_runs_and_gives_the_answers_of_each_pricing_alone(need):
    random = Random(1)
    documents = (random_document(random, size, PLAIN_PRICES) for size in [3, 5, 12] * effort(3, 6))
    questions = [Question.of(name, need) for name in ("count", "cheapest", "dearest")]
    work = [(pricing(**document), questions) for document in documents if document["plans"]]
    sharing = solver()
    together = [r.answer for results in answer_together(work, sharing, 300) for r in results]
    alone = [
        r.answer for results in answer_together(work, solver(route="direct"), 300) for r in results
    ]
    assert [{**answer, "route": "direct", "confirmed": True} for answer in together] == alone
    assert all(answer["confirmed"] for answer in together if "cost" in answer or need)
    assert len(sharing.runs) < (len(work) if need else 4)
