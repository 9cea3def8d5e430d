"""An answer is what the edited models give when run by hand."""

from decimal import Decimal
from random import Random

import pytest

import ipricing
from ipricing import Filter, IpricingError, SolverTimeoutError
from ipricing.analysis.answers import to_json
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.batch import Hurry, answer_together
from ipricing.analysis.question import Question
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.cli.printing.answers import print_answer
from tests.integration.analysis.enumerator import Enumerator
from tests.integration.analysis.random_pricings import PLAIN_PRICES, random_document, random_need
from tests.support.effort import effort
from tests.support.models import (
    EDITS,
    EDITS_PRICING,
    FIGURES,
    RELEASED,
    appended,
    by_hand,
    cost,
    edited,
    rule,
    solver,
)
from tests.support.pricings import ZOOM, given, independent, pricing, quota, switch

SAMPLE = ipricing.loads(EDITS_PRICING)
LINKED = """
    forall(l in LIMIT where card(linked_features[l]) > 0)(
      plan_limit[l, plan] > 0 -> exists(f in linked_features[l])(is_among(plan, plans_with[f])))
"""


@pytest.fixture
def use(tmp_path, monkeypatch):
    """A pricing's questions then share their listings, as they do in a worker's batch."""
    analysers = {}

    def shared(read, solver):
        return analysers.setdefault((id(read), solver.settings.timeout), Analyser(read, solver))

    def use(edit, base=None):
        edited(edit, base).write(tmp_path)
        monkeypatch.setenv("IPRICING_MODELS", str(tmp_path))
        monkeypatch.setattr("ipricing.api.questions.Analyser", shared)
        analysers.clear()

    return use


@pytest.mark.parametrize("name", EDITS)
def test_edits_to_the_released_models_give_their_known_figures(use, name):
    use(EDITS[name], ModelSet.load(RELEASED))
    needs = (None, Filter(at_least={"seats": 30}), Filter(max_cost=10))
    counts = [ipricing.count(SAMPLE, need).configurations for need in needs]
    assert (*counts, ipricing.optimum(SAMPLE, maximize=True).cost) == FIGURES[name]
    assert ipricing.validate(SAMPLE).valid


def random_edit(random, kind):
    n = random.choice([1, 2, 3])
    kinds = [
        lambda: rule(f"card(add_ons) {random.choice(['<=', '>=', '!='])} {n}"),
        lambda: rule(f"forall(a in ADD_ON where a mod 2 = {n % 2})(a in add_ons -> plan != {n})"),
        lambda: rule(f"cost_of(plan, add_ons) mod {n + 1} != 1", "contents.mzn"),
        lambda: rule(
            f"limit_of(1, plan, add_ons) <= {n} \\/ has_feature({n}, plan, add_ons)", "contents.mzn"
        ),
        lambda: rule("forall(a in add_ons, b in depends_on[a])(is_among(plan, available_for[b]))"),
        lambda: cost(f"{{}} * {n} div 2 + card(add_ons) - {n}"),
        lambda: cost("{} div card(add_ons)"),
        lambda: EDITS[random.choice(["limits-add", "strict-max-cost", "needs-a-feature"])],
        lambda: [
            ("filter.mzn", ">= at_least[l]", "> at_least[l]"),
            ("filter.mzn", "<= max_add_ons", "!= 1"),
        ],
        lambda: [("contents.mzn", "not is_among(plan, plans_on_request)", f"plan != {n}")],
        lambda: appended(
            random.choice(["cheapest.mzn", "dearest.mzn", "priced.mzn"]),
            f"constraint card(add_ons) = {n};",
        ),
        lambda: appended(
            "count_subscriptions.mzn",
            f"var 1..2: spare; constraint card(add_ons) >= spare + {n - 2};",
        ),
        lambda: [
            (
                "priced.mzn",
                "= cost_of(plan, add_ons)",
                f"= cost_of(plan, add_ons) + {n} * card(add_ons)",
            )
        ],
        lambda: [
            ("valid_subscription.mzn", "forall(needed", "card(depends_on[a]) = 0 \\/ exists(needed")
        ],
        lambda: [("valid_subscription.mzn", "is_among(plan, available_for[a])", "true")],
    ]
    return kinds[kind % len(kinds)]()


# The last twelve have every kind of edit between them.
@pytest.mark.parametrize("seed", range(30 - effort(12, 30), 30))
def test_random_edits_against_minizinc_by_hand(use, tmp_path, seed):
    random = Random(seed)
    document = random_document(random, 12 if seed % 4 == 0 else 5, PLAIN_PRICES)
    read, truth = pricing(**document), Enumerator(document)
    use(random_edit(random, seed) + (random_edit(random, seed + 4) if seed >= 25 else []))
    asked = {key: value for key, value in random_need(random, truth).items() if key != "billing"}
    if seed % 2:
        asked["at_least"] = {"n0": random.choice(["0.5", "2", "3.5"])}

    data = ipricing.dzn(read)
    space = set(by_hand(tmp_path, "count_subscriptions.mzn", data, "-a")[0])
    for need in [None, Filter(**asked)] if asked else [None]:
        data, suffix = ipricing.dzn(read, need), "_filtered.mzn" if need else ".mzn"
        expected = set(by_hand(tmp_path, "count_filtered.mzn", data, "-a")[0]) if need else space
        listed = ipricing.subscriptions(read, need, limit=20_000).subscriptions
        assert {(s.plan, tuple(s.add_ons)) for s in listed} == expected
        assert ipricing.count(read, need).configurations == len(listed) == len(expected)
        for end in ("cheapest", "dearest"):
            found, best = by_hand(tmp_path, end + suffix, data)
            optimum = ipricing.optimum(read, need, maximize=end == "dearest", limit=20_000)
            assert optimum.cost == best
            assert set(found[-1:]) <= {(s.plan, tuple(s.add_ons)) for s in optimum.subscriptions}

    for plan, names in [random.choice(list(truth.candidates())), *sorted(space, key=str)[:1]]:
        rest = Filter(**{k: v for k, v in asked.items() if k not in ("plan", "add_ons")})
        assert ipricing.cost(read, plan, names).valid == ((plan, names) in space)
        if not {"plan", "add_ons"} & asked.keys():
            assert ipricing.check(read, plan, names, rest).valid == ((plan, names) in expected)
    sold = {name for _, names in space for name in names}
    unsold = ("dead-add-on", "add-on-unavailable", "ruled-out")
    findings = [f for f in ipricing.validate(read).findings if f.code in unsold]
    flagged = {f.elements[0] for f in findings if f.code != "ruled-out" or len(f.elements) == 1}
    assert flagged & {*read.add_ons} == {*read.add_ons} - sold


def test_a_rule_can_read_the_features_linked_to_a_limit(use, tmp_path):
    read = pricing(
        features={"core": switch(True), "calls": switch()},
        usageLimits={"minutes": quota(5, linkedFeatures=["calls"])},
        plans={"MUTE": {"price": 1}, "TALK": {"price": 2, "features": given(calls=True)}},
    )
    assert "% linked_features = [{2}];" in ipricing.dzn(read)
    use(rule(LINKED, "details.mzn"))
    assert ipricing.count(read).by_plan == {"MUTE": 0, "TALK": 1}
    assert by_hand(tmp_path, "cheapest.mzn", ipricing.dzn(read)) == ([("TALK", ())], 2)


def test_one_subscription_follows_the_edit(use):
    use(EDITS["limits-add"] + EDITS["discount"])
    checked = ipricing.check(
        SAMPLE, "PRO", ["big", "d"], Filter(at_least={"seats": 45}, max_cost=135)
    )
    assert (checked.valid, checked.cost, checked.usage_limits) == (True, 135, {"seats": 45})
    assert ipricing.cost(SAMPLE, "PRO", ["big", "d"]).cost == 135


def test_what_only_the_edit_rules_out_is_a_warning(use):
    use(EDITS["no-private-add-ons"] + EDITS["no-private-plans-in-valid"])
    validation = ipricing.validate(SAMPLE)
    ruled_out = [f.elements for f in validation.findings if f.code == "ruled-out"]
    assert (validation.valid, ruled_out) == (True, [("SECRET",), ("d",)])


def test_scaling_follows_an_edit_that_makes_units_worth_less(use):
    packs = pricing(
        usageLimits={"seats": quota(2)},
        addOns={"seat": {"price": 3, "usageLimitsExtensions": given(seats=1)}},
    )
    extended = "sum(a in ADD_ON)(add_on_extension[l, a] * (a in add_ons))"
    use([("contents.mzn", extended, f"{extended} div 5")])
    optimum = ipricing.optimum(packs, Filter(at_least={"seats": 12}), scale=True)
    assert (optimum.cost, optimum.subscriptions[0].add_ons) == (155, {"seat": 50})


SEATS = """
syntaxVersion: '3.0'
saasName: Seats
createdAt: 2024-01-01
currency: USD
features: {f: {valueType: BOOLEAN, defaultValue: true, type: DOMAIN}}
usageLimits: {seats: {valueType: NUMERIC, defaultValue: 10, unit: user, type: NON_RENEWABLE}}
plans: {A: {price: 10}, B: {price: 100, usageLimits: {seats: {value: 30}}}}
addOns:
  extra:
    price: 3
    usageLimitsExtensions: {seats: {value: 1}}
    subscriptionConstraints: {minQuantity: 1, maxQuantity: 900, quantityStep: 1}
"""
DETAILS = appended("contents.mzn", 'include "details.mzn";')
ADD_ON_COST = "add_on_price[a] * (a in add_ons)"


@pytest.mark.parametrize(
    ("edit", "best"),
    [
        (rule("forall(a in add_ons)(add_on_quantity[a] <= 5)", "details.mzn"), (100, {})),
        (rule("forall(a in add_ons)(add_on_quantity[a] = 333)", "details.mzn"), (100, {})),
        (
            [
                *DETAILS,
                ("contents.mzn", ADD_ON_COST, f"{ADD_ON_COST} * (add_on_quantity[a] != 400)"),
            ],
            (10, {"extra": 400}),
        ),
        (appended("priced.mzn", "constraint cost >= 70;"), (70, {"extra": 20})),
        (
            appended("subscription.mzn", "var 70..99: paid = cost_of(plan, add_ons);"),
            (70, {"extra": 20}),
        ),
        (appended("priced.mzn", "constraint plan = 2;"), (100, {})),
        (rule("card(add_ons) <= 1"), (55, {"extra": 15})),
        (
            appended(
                "subscription.mzn",
                "function var int: '*'(var int: a, var bool: b) ="
                " if b /\\ a != 1200 then a else 0 endif;",
            ),
            (10, {"extra": 400}),
        ),
    ],
)
def test_scaling_obeys_edits_about_quantities_however_far_they_lead(use, edit, best):
    use(edit)
    optimum = ipricing.optimum(ipricing.loads(SEATS), Filter(at_least={"seats": 25}), scale=True)
    assert (optimum.cost, optimum.subscriptions[0].add_ons) == best


def test_what_an_edited_priced_leaves_out_has_no_cost_and_is_not_on_request(use, capsys):
    use(appended("priced.mzn", "constraint cost > 10;"))
    seats = ipricing.loads(SEATS)
    listed = ipricing.subscriptions(seats)
    assert {one.cost for one in listed.subscriptions} == {None, 13, 100, 103}
    assert (listed.on_request, ipricing.optimum(seats).on_request) == (0, 0)
    assert "given no cost by priced.mzn: 1" in listed.reasons[0]
    assert ipricing.count(seats).priced_configurations == 4
    priced = ipricing.cost(seats, "A")
    assert priced.cost is None and "priced.mzn" in priced.reasons[0]
    both = ipricing.versus(seats, "A", other_plan="B")
    for operation, answer in (("subscriptions", listed), ("cost", priced), ("versus", both)):
        print_answer(Question(operation), to_json(answer), "table")
        printed = capsys.readouterr().out
        assert "unknown" in printed and "on request" not in printed


@pytest.mark.parametrize(
    ("edit", "entry", "runs"),
    [
        (cost("{} * 2"), "40", 1),
        # This cost looks at the filter, so a listing without one cannot stand in.
        ([*cost("{} + sum(at_least)"), *appended("contents.mzn", 'include "need.mzn";')], "21", 2),
    ],
)
def test_an_entry_price_is_picked_from_the_listing_that_is_there(edit, entry, runs):
    prices = {"FREE": (0, 1), "VIEW": (3, 0), "TEAM": (20, 5)}
    read = pricing(
        usageLimits={"users": quota(unit="user")},
        plans={
            n: {"price": p, "usageLimits": given(users=most)} for n, (p, most) in prices.items()
        },
    )
    models = solver(edited([*edit, *rule("plan > 1")]))
    (results,) = answer_together([(read, [Question("count"), Question("entry_price")])], models, 60)
    assert (results[1].answer["cost"], len(models.runs)) == (entry, runs)


@pytest.mark.parametrize("edit", [cost("{} * 2"), appended("priced.mzn", "constraint cost > 0;")])
def test_a_batch_that_runs_short_of_time_gives_no_partial_optimum(edit, monkeypatch):
    """Alone it would be whole, and what is stored must not depend on its batch."""

    def too_slow(*_):
        raise SolverTimeoutError("Timed out.")

    monkeypatch.setattr("ipricing.analysis.direct.route.DirectRoute._listed", too_slow)
    work = [(ipricing.loads(independent(2)), [Question("cheapest")])]
    ((hurried,),) = answer_together(work, solver(edited(edit)), 60, Hurry(60, 60, 60))
    ((alone,),) = answer_together(work, solver(edited(edit)), 60)
    assert (hurried.status, alone.status, alone.answer["on_request"]) == ("timeout", "ok", None)


def test_an_operation_never_reports_the_ceiling_that_stands_in_for_unlimited(use):
    most = 'include "../priced.mzn"; solve maximize limit_of(1, plan, add_ons);'
    use(appended("operations/most.mzn", most))
    assert ipricing.ask(ipricing.loads(SEATS), "most").value == 31
    unlimited = ipricing.ask(ipricing.loads(SEATS.replace("value: 30", "value: .inf")), "most")
    assert unlimited.value is None and "`seats`, which is unlimited" in unlimited.reasons[0]


def test_a_surcharge_is_held_to_the_real_budget(use):
    use(cost("{} * 2"))
    assert ipricing.count(ipricing.load(ZOOM), Filter(max_cost=1000)).configurations == 20


def test_a_space_too_large_to_list_has_optima_and_findings_but_no_count(use, monkeypatch):
    monkeypatch.setenv("IPRICING_TIMEOUT", "8")
    vast = ipricing.loads(independent(40))
    use(rule("card(add_ons) >= 3 /\\ not (7 in add_ons)"))
    cheapest = ipricing.optimum(vast)
    assert (cheapest.cost, cheapest.ties, cheapest.on_request) == (5 + 1 + 2 + 3, 1, None)
    assert [(f.code, f.elements) for f in ipricing.validate(vast).findings] == [
        ("ruled-out", ("a6",))
    ]
    monkeypatch.setenv("IPRICING_TIMEOUT", "1")
    with pytest.raises(SolverTimeoutError):
        ipricing.count(vast)


def test_an_edit_to_costs_leaves_a_vast_space_its_count(use):
    use(EDITS["discount"])
    assert ipricing.count(ipricing.loads(independent(60))).configurations == 2**60


def test_prices_past_the_solvers_integers_are_an_error_only_where_an_edit_needs_them(use):
    apart = pricing(addOns={"a": {"price": "0.0025"}, "b": {"price": 25_000_000}})
    dearest = ipricing.optimum(apart, maximize=True)
    assert (dearest.cost, dearest.confirmed) == (Decimal("25000005.0025"), False)
    use(EDITS["discount"] + EDITS["max3"])
    assert ipricing.count(apart).configurations == 4
    for ask in (
        ipricing.optimum,
        ipricing.subscriptions,
        lambda read: ipricing.cost(read, "BASIC"),
    ):
        with pytest.raises(IpricingError, match="too far apart"):
            ask(apart)
