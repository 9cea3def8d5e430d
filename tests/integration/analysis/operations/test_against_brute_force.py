"""Every operation, with and without filters, on seeded random pricings."""

import math
import re
from collections import Counter
from fractions import Fraction
from random import Random

import pytest

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored import bounding, route
from ipricing.analysis.factored.route import solve_together
from ipricing.analysis.operations import revival
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.layout import lay_out
from tests.integration.analysis.enumerator import Bought, Enumerator
from tests.integration.analysis.random_pricings import (
    LIMITS,
    PLAIN_PRICES,
    PRICES,
    SWITCHES,
    WANTED,
    random_document,
    random_need,
)
from tests.support.effort import effort, spread
from tests.support.models import solver
from tests.support.pricings import pricing

SALES_CODES = {"no-subscription", "add-on-unavailable", "dead-add-on", "dead-add-on-for-plan"}


class Unconfirmed(Analyser):
    """The factored route's own answers, at any size. They need no run of MiniZinc each."""

    is_small = False

    def answer(self, question, deadline):
        return self.propose(question, deadline).answer


def ask(analyser, operation, need, **more):
    return analyser.answer(Question.of(operation, {**need, **more}), Deadline(300))


def as_bought(subscriptions):
    costs = (None if s.cost is None else Fraction(s.cost) for s in subscriptions)
    bought = (Bought(s.plan, tuple(s.add_ons.items())) for s in subscriptions)
    return dict(zip(bought, costs, strict=True))


def make_cases(make_analyser, sizes, needs, prices=PRICES):
    """(enumerator, analyser, needs)."""
    random = Random(20240131)
    documents = [random_document(random, size, prices) for size in sizes]
    analysers = [make_analyser(pricing(**document)) for document in documents]
    solve_together((analyser.factored for analyser in analysers), solver(), Deadline(300))
    return [
        (truth, analyser, [{}, *(random_need(random, truth) for _ in range(needs))])
        for truth, analyser in zip(map(Enumerator, documents), analysers, strict=True)
    ]


@pytest.fixture(scope="module")
def many():
    """Those with 12 add-ons have groups too large to list whole."""
    sizes = [*range(1, 8)] * effort(12, 25) + [12] * effort(14, 24)
    return make_cases(lambda read: Unconfirmed(read, solver()), sizes, 8)


@pytest.fixture(scope="module")
def as_users_get_them():
    """Small ones go the direct route. Large ones are proposed, and must not be refuted."""
    return make_cases(
        lambda read: Analyser(read, solver()), [2, 3, 4, 5, 6, 12] * 3, effort(1, 3), PLAIN_PRICES
    )


@pytest.fixture(scope="module", params=["many", "as_users_get_them"])
def cases(request):
    return request.getfixturevalue(request.param)


def test_the_cases_hold_what_they_are_meant_to(many):
    cases = many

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
    assert scaled > (effort(5, 20) if len(cases) > 50 else 0)


def test_the_most_that_can_be_had(cases):
    told = 0
    for truth, analyser, _ in cases:
        most = max((truth.limit(b, "n0") for b in truth.matching({})[0]), default=math.inf)
        if most < math.inf:
            count = ask(analyser, "count", {"at_least": {"n0": "unlimited"}})
            assert Fraction(count.reasons[-1].split()[-1].rstrip(".")) == most
            told += 1
    assert told > len(cases) // 4


def test_findings_on_what_can_be_bought(cases, monkeypatch):
    runs = revival._MOST_RUNS
    for number, (truth, analyser, _) in enumerate(cases):
        # Advice costs a run for each dead add-on, and its words have tests of their own.
        monkeypatch.setattr(revival, "_MOST_RUNS", 0 if number % 11 else runs)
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
        assert not any(finding.code == "ruled-out" for finding in findings)


def test_check_and_cost(many):
    random, verdicts = Random(11), Counter()
    for truth, analyser, needs in many[::4]:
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


def as_filter(terms, need):
    """The requirements of a reason, read back from its words."""
    wanted = {key: need[key] for key in ("billing", "scale") if key in need}
    for kind, name, value in terms:
        if kind in ("features", "add_ons"):
            wanted[kind] = [*wanted.get(kind, []), name]
        elif kind == "at_least":
            wanted[kind] = {**wanted.get(kind, {}), name: value}
        else:
            wanted[kind] = int(name) if kind == "max_add_ons" else name
    return wanted


TERMS = {
    "plan": r"plan `(\w+)`()",
    "add_ons": r"add-on `([\w=]+)`()",
    "features": r"feature `([\w=]+)`()",
    "at_least": r"`(n\d)` (?:at least )?([\d.]*\d|unlimited)",
    "max_add_ons": r"at most (\d+) add-on()",
    "min_cost": r"a cost of at least ([\d.]*\d)()",
    "max_cost": r"(?:a cost of|and) at most ([\d.]*\d)()",
}


def test_reasons_are_true_and_minimal_and_so_are_hints(many):
    random, seen = Random(5), Counter()
    for truth, analyser, _ in (
        case for case in many if case[0].space and len(case[0].add_ons) <= 5
    ):
        for _ in range(20):
            need = {**random_need(random, truth), **random_need(random, truth)}
            if random.random() < 0.6:
                need["at_least"] = {random.choice(LIMITS): random.choice(WANTED[3:7])}
            need["scale"] = random.random() < 0.4
            reasons = ask(analyser, "count", need).reasons
            if not reasons:
                continue
            context = (truth.document, need, reasons)
            terms = [(k, *t) for k, form in TERMS.items() for t in re.findall(form, reasons[0])]
            assert not truth.matching(as_filter(terms, need))[0], context
            for dropped in terms:
                rest = as_filter([term for term in terms if term != dropped], need)
                others = truth.matching(rest)[0]
                assert others, context
                for most in re.findall(
                    rf"most `{dropped[1]}` that can be had is ([\d.]*\d)", " ".join(reasons[1:])
                ):
                    options = (o for bought in others for o in truth.quantities(bought, rest))
                    reach = (truth.limit(o, dropped[1]) for o in options if truth.meets(o, rest))
                    assert Fraction(most) == max(reach), context
                    seen["most"] += 1
            if not need["scale"]:
                would_help = bool(truth.matching({**need, "scale": True})[0])
                assert any("--scale" in reason for reason in reasons) == would_help, context
                seen["hint"] += would_help
            seen["several"] += len(terms) > 1
    assert min(seen[kind] for kind in ("most", "hint", "several")) > 5, seen


@pytest.mark.parametrize("wanted", ["0", "0.5", "0.75", "7", "100000000000000000", "unlimited"])
def test_the_direct_filter_is_exact_on_any_limit(wanted):
    document = random_document(Random(3), 6, PLAIN_PRICES)
    asked = {"at_least": {"n1": wanted}}
    count = ask(Analyser(pricing(**document), solver()), "count", asked, route="direct")
    assert count.configurations == len(Enumerator(document).matching(asked)[0])


@pytest.mark.parametrize("seed", spread(range(8), 2))
def test_scaling_on_the_direct_route(seed):
    random = Random(seed)
    document = random_document(random, 5, PLAIN_PRICES)
    truth, analyser = Enumerator(document), Analyser(pricing(**document), solver(route="direct"))
    need = {
        "at_least": dict.fromkeys(LIMITS[: 1 + seed % 2], random.choice(WANTED[4:7])),
        "scale": True,
    }
    need |= [{}, {"max_cost": "7.5"}, {"min_cost": "4.99"}][seed % 3]
    listed = as_bought(ask(analyser, "subscriptions", need).subscriptions)
    costs = [
        {(b.plan, b.names): c for b, c in found.items()}
        for found in (listed, truth.matching(need)[0])
    ]
    assert costs[0] == costs[1]


def test_the_ways_round_a_diagram_that_is_too_large(monkeypatch):
    """With no room for one, a circuit answers, or a search with bounds."""
    monkeypatch.setattr(route, "FEW_EDGES", 0)
    monkeypatch.setattr(bounding, "_BEAM", 2)
    random, ways = Random(3), Counter()
    for truth, analyser, needs in make_cases(
        lambda read: Unconfirmed(read, solver()),
        [3, 5, 6, 12] * 12,
        4,
        [*PLAIN_PRICES[:-1] * 3, "Ask us"],
    ):
        for base in needs:
            wanted = {name: random.choice(WANTED[3:7]) for name in LIMITS}
            for need in (base, {**base, "at_least": wanted, "scale": len(truth.add_ons) < 6}):
                matching, on_request = truth.matching(need)
                count = ask(analyser, "count", need)
                assert (count.configurations, count.on_request) == (len(matching), on_request)
                assert +Counter(count.by_add_on) == Counter(n for b in matching for n in b.names)
                for operation, best in (("cheapest", min), ("dearest", max)):
                    cost = best((c for c in matching.values() if c is not None), default=None)
                    ties = {(b.plan, b.names) for b, c in matching.items() if c == cost is not None}
                    found = ask(analyser, operation, need)
                    assert (found.cost, found.ties, found.on_request) == (
                        cost,
                        len(ties),
                        on_request,
                    )
                    assert {(s.plan, tuple(s.add_ons)) for s in found.subscriptions} == ties
                resolved = analyser.need(Question.of("count", need)).at_any_cost
                paths, is_all = analyser.factored.with_the_cheapest(resolved, Deadline(300))
                ways[type(paths).__name__ if is_all else "bounded"] += bool(paths.size)
    assert min(ways["Circuit"], ways["bounded"]) > 30, ways
