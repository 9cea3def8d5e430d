"""Every operation, with and without filters, on seeded random pricings."""

import math
from collections import Counter
from fractions import Fraction
from random import Random

import pytest

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.route import DirectRoute
from ipricing.analysis.findings import Sales, validate_sound
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.batch import prepare
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.layout import lay_out
from ipricing.analysis.terms.need import resolve_need
from tests.integration.analysis.enumerator import Bought, Enumerator
from tests.integration.analysis.random_pricings import (
    LIMITS,
    PLAIN_PRICES,
    SWITCHES,
    WANTED,
    random_document,
    random_need,
)
from tests.support.pricings import pricing

SOLVER = Solver(ModelSet.load(), "gecode")
SALES_CODES = {"no-subscription", "add-on-unavailable", "dead-add-on", "dead-add-on-for-plan"}


def ask(analyser, operation, need, **more):
    return analyser.answer(Question.of(operation, {**need, **more}), Deadline(300))


def as_bought(subscriptions):
    costs = (None if s.cost is None else Fraction(s.cost) for s in subscriptions)
    bought = (Bought(s.plan, tuple(s.add_ons.items())) for s in subscriptions)
    return dict(zip(bought, costs, strict=True))


@pytest.fixture(scope="module")
def cases():
    """(enumerator, analyser, needs). Those with 12 add-ons have groups too large to list whole."""
    random = Random(20240131)
    sizes = [1, 2, 3, 4, 5, 6, 7] * 25 + [12] * 24
    documents = [random_document(random, size) for size in sizes]
    analysers = prepare((pricing(**d) for d in documents), SOLVER, Deadline(300), hurried=True)
    return [
        (truth, analyser, [{}, *(random_need(random, truth) for _ in range(8))])
        for truth, analyser in zip(map(Enumerator, documents), analysers, strict=True)
    ]


def test_the_cases_hold_what_they_are_meant_to(cases):
    def rules(kind):
        for truth, _, _ in cases:
            links = {(a, b) for a, rule in truth.add_ons.items() for b in rule[kind] if a != b}
            yield from ((b, a) in links for a, b in links)

    prices = [{a["price"] for a in truth.add_ons.values()} for truth, _, _ in cases]
    large = [Catalogue(pricing(**t.document)) for t, _, _ in cases if len(t.add_ons) > 10]
    assert sum(any(step.linked for step in lay_out(c, Deadline(300))) for c in large) > 10
    assert any(not truth.plans for truth, _, _ in cases)
    assert any(not truth.space for truth, _, _ in cases)
    assert any(rules("dependsOn")), "a cycle"
    assert not all(rules("excludes")), "a one-sided exclusion"
    assert any({"0.0025", "25000000", "Ask us"} <= found for found in prices)


def test_count(cases):
    for truth, analyser, needs in cases:
        for need in needs:
            expected, on_request = truth.matching(need)
            count = ask(analyser, "count", need)
            assert count.configurations == len(expected), (truth.document, need)
            assert count.priced_configurations == sum(c is not None for c in expected.values())
            assert count.on_request == on_request
            assert +Counter(count.by_plan) == Counter(b.plan for b in expected if b.plan)
            assert +Counter(count.by_add_on) == Counter(n for b in expected for n in b.names)
            assert bool(count.reasons) == (not expected)


def test_subscriptions_and_their_pages(cases):
    for truth, analyser, needs in cases:
        whole = list(as_bought(ask(analyser, "subscriptions", {}, limit=9999).subscriptions))
        order = {(bought.plan, bought.names): place for place, bought in enumerate(whole)}
        for need in needs:
            listed = ask(analyser, "subscriptions", need, limit=9999)
            assert as_bought(listed.subscriptions) == truth.matching(need)[0], (
                truth.document,
                need,
            )
            assert listed.total == len(listed.subscriptions)
            page = ask(analyser, "subscriptions", need, offset=3, limit=4)
            assert page.subscriptions == listed.subscriptions[3:7]
            places = [order[s.plan, tuple(s.add_ons)] for s in listed.subscriptions]
            assert places == sorted(places), "a filter keeps the order"


@pytest.mark.parametrize(("operation", "best"), [("cheapest", min), ("dearest", max)])
def test_optimum(cases, operation, best):
    for truth, analyser, needs in cases:
        for need in needs:
            matching, on_request = truth.matching(need)
            cost = best((c for c in matching.values() if c is not None), default=None)
            ties = {bought: c for bought, c in matching.items() if c is not None and c == cost}
            optimum = ask(analyser, operation, need)
            assert optimum.cost == cost, (truth.document, need)
            assert as_bought(optimum.subscriptions) == ties
            assert (optimum.ties, optimum.on_request) == (len(ties), on_request)


@pytest.mark.parametrize(("operation", "best"), [("cheapest", min), ("dearest", max)])
def test_optimum_that_scales(cases, operation, best):
    random, scaled = Random(7), 0
    for truth, analyser, needs in cases:
        for base in needs[:5] if len(truth.add_ons) <= 6 else []:
            wanted = {name: random.choice(WANTED[3:8]) for name in LIMITS if random.random() < 0.7}
            need = {**base, "at_least": wanted, "scale": True}
            matching, on_request = truth.matching(need)
            cost = best((c for c in matching.values() if c is not None), default=None)
            ties = {(b.plan, b.names) for b, c in matching.items() if c is not None and c == cost}
            optimum = ask(analyser, operation, need)
            assert (optimum.cost, optimum.on_request) == (cost, on_request), (truth.document, need)
            assert ask(analyser, "count", need).configurations == len(matching)
            found = as_bought(optimum.subscriptions)
            assert {(bought.plan, bought.names) for bought in found} == ties
            for bought in found:
                assert truth.meets(bought, need)
                assert truth.cost(bought, need.get("billing")) == cost
                assert all(quantity in truth.sold(name) for name, quantity in bought.add_ons)
                scaled += bought != truth.buy(bought.plan, bought.names, need)
    assert scaled > 20


def test_the_most_that_can_be_had(cases):
    told = 0
    for truth, analyser, _ in cases:
        most = max((truth.limit(b, "n0") for b in truth.matching({})[0]), default=math.inf)
        if most < math.inf:
            count = ask(analyser, "count", {"at_least": {"n0": "unlimited"}})
            assert Fraction(count.reasons[-1].split()[-1].rstrip(".")) == most
            told += 1
    assert told > 50


def test_findings_on_what_can_be_bought(cases):
    for truth, analyser, _ in cases:
        sold = {(plan, name) for plan, names in truth.space for name in names}
        expected = set() if truth.space else {("no-subscription", None)}
        for name, rule in truth.add_ons.items():
            if truth.plans and rule.get("availableFor") == []:
                expected.add(("add-on-unavailable", name))
            elif not any(name in names for _, names in truth.space):
                expected.add(("dead-add-on", name))
            elif any((plan, name) not in sold for plan in rule.get("availableFor", [])):
                expected.add(("dead-add-on-for-plan", name))
        findings = analyser.answer(Question("validate"), Deadline(300)).findings
        found = {(f.code, next(iter(f.elements), None)) for f in findings if f.code in SALES_CODES}
        assert found == expected, truth.document
        costs = set(truth.matching({})[0].values())
        assert any(f.code == "no-public-price" for f in findings) == (costs == {None})
        assert not any("a rule of the models" in finding.message for finding in findings)


def test_check_and_cost(cases):
    random, verdicts = Random(11), Counter()
    for truth, analyser, needs in cases[::4]:
        valid_ones = truth.space if random.random() < 0.6 else None
        plan, names = random.choice(valid_ones or list(truth.candidates()))
        need = {k: v for k, v in random.choice(needs).items() if k not in ("plan", "add_ons")}
        bought = Bought(plan, tuple((name, random.choice(truth.sold(name))) for name in names))
        chosen = {"plan": plan, "add_ons": dict(bought.add_ons), "billing": need.get("billing")}
        cost = truth.cost(bought, need.get("billing"))
        valid = truth.is_valid(plan, names)

        checked = ask(analyser, "check", need, **chosen)
        meets = valid and truth.meets(bought, need) and truth.is_affordable(cost, need)
        assert (checked.valid, bool(checked.reasons)) == (meets, not meets), (truth.document, need)
        assert checked.cost == (cost if valid else None)
        assert all(checked.features[name] == truth.has(bought, name) for name in SWITCHES)
        assert all(checked.usage_limits[name] == truth.limit(bought, name) for name in LIMITS)
        assert ask(analyser, "cost", chosen).cost == (cost if valid else None)
        verdicts[meets] += 1
    assert min(verdicts[True], verdicts[False]) > 5


@pytest.mark.parametrize("seed", range(24))
def test_the_direct_models_agree(seed):
    random = Random(seed)
    document = random_document(random, random.choice([2, 4, 6]), PLAIN_PRICES)
    truth, read = Enumerator(document), pricing(**document)
    asked = {**random_need(random, truth), **random_need(random, truth)} if seed % 4 else {}
    asked.pop("billing", None)
    catalogue = Catalogue(read)
    need = resolve_need(catalogue, Question.of("count", asked).parameters)
    route, deadline = DirectRoute(catalogue, SOLVER), Deadline(300)

    expected, _ = truth.matching(asked)
    listed = [need.prices.subscription([choice]) for choice in route.subscriptions(need, deadline)]
    assert (as_bought(listed), len(listed)) == (expected, len(expected))
    known = [cost for cost in expected.values() if cost is not None]
    for best in (min, max):
        choice = route.optimum(need, deadline, dearest=best is max)
        assert (choice and need.prices.subscription([choice]).cost) == best(known, default=None)

    sales = Sales.of_smallest(route.smallest_subscriptions(deadline), need.prices)
    assert validate_sound(catalogue, sales) == Analyser(read, SOLVER).answer(
        Question("validate"), deadline
    )


@pytest.mark.parametrize("wanted", ["0", "0.5", "0.75", "7", "100000000000000000", "unlimited"])
def test_the_direct_filter_is_exact_on_any_limit(wanted):
    document = random_document(Random(3), 6, PLAIN_PRICES)
    catalogue, asked = Catalogue(pricing(**document)), {"at_least": {"n1": wanted}}
    listed = DirectRoute(catalogue, SOLVER).subscriptions(
        resolve_need(catalogue, asked), Deadline(300)
    )
    assert len(listed) == len(Enumerator(document).matching(asked)[0])
