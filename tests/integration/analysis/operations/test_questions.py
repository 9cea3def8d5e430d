"""Filters, billing, quantities and explanations, each on a pricing small enough to see through."""

import pickle
from decimal import Decimal

import pytest

import ipricing
from ipricing import Filter, UsageError
from tests.support.pricings import ZOOM, given, pricing, quota, switch


def seats_pricing(**packs):
    return pricing(
        usageLimits={"seats": quota(2)},
        addOns={
            name: {"price": price, "usageLimitsExtensions": given(seats=seats), **more}
            for name, (price, seats, more) in packs.items()
        },
    )


def bought(optimum):
    return str(optimum.cost), [dict(s.add_ons) for s in optimum.subscriptions]


def test_scaling_mixes_packs_when_that_is_cheapest():
    packs = seats_pricing(one=(3, 1, {}), ten=(20, 10, {}))
    need = Filter(at_least={"seats": 24})
    assert bought(ipricing.optimum(packs, need, scale=True)) == ("51", [{"one": 2, "ten": 2}])
    assert ipricing.optimum(packs, need).cost is None


def test_scaling_reaches_a_huge_need_exactly():
    packs = seats_pricing(one=("0.0025", 1, {}), ten=("0.025", 10, {}), half=("0.002", "0.5", {}))
    optimum = ipricing.optimum(packs, Filter(at_least={"seats": 10**17 + 3}), scale=True)
    assert optimum.cost == 5 + Decimal("0.0025") * (10**17 + 1)


def test_scaling_keeps_to_the_quantities_on_sale():
    sold = {"subscriptionConstraints": {"minQuantity": 5, "maxQuantity": 22, "quantityStep": 5}}
    packs = seats_pricing(seat=(1, 1, sold))
    optimum = ipricing.optimum(packs, Filter(at_least={"seats": 13}), scale=True)
    assert bought(optimum) == ("20", [{"seat": 15}])
    beyond = ipricing.optimum(packs, Filter(at_least={"seats": 23}), scale=True)
    assert beyond.reasons[-1] == "The most `seats` that can be had is 22."
    assert ipricing.check(packs, "BASIC", {"seat": 7}).reasons == (
        "Add-on `seat` is sold in quantities from 5 to 22 in steps of 5, not 7.",
    )


def test_no_number_of_units_makes_a_limit_unlimited():
    need = Filter(at_least={"seats": "unlimited"})
    optimum = ipricing.optimum(seats_pricing(seat=(1, 1, {})), need, scale=True)
    assert optimum.cost is None
    assert optimum.reasons[-1] == "More units raise `seats` to any number, but never to unlimited."


def test_a_cost_keeps_more_than_28_digits():
    packs = seats_pricing(seat=("0.000000000000000000001", 1, {}))
    cost = ipricing.cost(packs, "BASIC", {"seat": 10**29 + 1}).cost
    assert str(cost) == "100000005.000000000000000000001"


def test_a_billing_period_applies_its_factor_under_any_yearly_spelling():
    billed = pricing(billing={"monthly": 1, "annually": 0.85})
    assert ipricing.cost(billed, "BASIC").cost == 5
    assert ipricing.cost(billed, "BASIC", billing="annual").cost == Decimal("4.25")
    with pytest.raises(UsageError, match="no billing period `weekly`, only monthly, annually"):
        ipricing.cost(billed, "BASIC", billing="weekly")


def test_in_the_old_syntax_annual_is_each_items_own_price():
    old = ipricing.loads("""
        {saasName: Old, day: 1, month: 2, year: 2020, currency: USD, hasAnnualPayment: true,
         features: {f: {valueType: BOOLEAN, defaultValue: false, type: DOMAIN}},
         plans: {P: {monthlyPrice: 10, annualPrice: 8}},
         addOns: {a: {price: 3, features: {f: {value: true}}}}}
    """)
    assert ipricing.cost(old, "P", ["a"]).cost == 13
    assert ipricing.cost(old, "P", ["a"], billing="annual").cost == 11


def test_a_price_on_request_is_never_a_number():
    asked = pricing(plans={"BIG": {"price": "Contact Sales"}})
    optimum = ipricing.optimum(asked)
    assert (optimum.cost, optimum.ties, optimum.on_request) == (None, 0, 1)
    assert optimum.reasons == ("Every subscription that matches has a price on request.",)
    assert ipricing.cost(asked, "BIG").cost is None
    count = ipricing.count(asked, Filter(max_cost=10**9))
    assert (count.configurations, count.on_request) == (0, 1)


def test_zero_and_false_override_the_default_and_an_add_on_takes_nothing_away():
    read = pricing(
        features={"on": switch(True), "off": switch()},
        usageLimits={"seats": quota(5)},
        plans={
            "LOW": {"price": 0, "features": given(on=False), "usageLimits": given(seats=0)},
            "HIGH": {"price": 1},
        },
        addOns={"a": {"price": 1, "features": given(on=False, off=False)}},
    )
    low, high = (ipricing.check(read, plan, ["a"]) for plan in ("LOW", "HIGH"))
    assert (low.features, low.usage_limits) == ({"on": False, "off": False}, {"seats": 0})
    assert (high.features, high.usage_limits) == ({"on": True, "off": False}, {"seats": 5})


def test_a_text_value_can_be_asked_of_a_list():
    payment = switch(["CARD"], valueType="TEXT", type="PAYMENT")
    read = pricing(
        features={"pay": payment}, addOns={"a": {"price": 1, "features": given(pay=["INVOICE"])}}
    )
    assert ipricing.count(read, Filter(features=["pay=CARD"])).configurations == 2
    assert ipricing.count(read, Filter(features=["pay=INVOICE"])).configurations == 1
    assert ipricing.check(read, "BASIC", ["a"]).features == {"pay": ("CARD", "INVOICE")}


def test_only_the_requirements_that_clash_are_named():
    need = Filter(plan="BASIC", features=["meetings", "phoneDialing"], max_add_ons=2)
    assert ipricing.count(ipricing.load(ZOOM), need).reasons == (
        "No subscription has plan `BASIC` together with feature `phoneDialing`.",
    )


def test_a_budget_that_is_too_small_is_told_the_range():
    optimum = ipricing.optimum(ipricing.load(ZOOM), Filter(features=["reports"], max_cost=10))
    assert optimum.reasons[-1] == "With the rest of that, the known costs run from 15.99 to 176.99."


def test_check_gives_every_broken_rule():
    rules = {"availableFor": ["HIGH"], "dependsOn": ["c"], "excludes": ["b"]}
    read = pricing(
        plans={"LOW": {"price": 0}, "HIGH": {"price": 1}},
        addOns={"a": {"price": 1, **rules}, "b": {"price": 1}, "c": {"price": 1}},
    )
    assert ipricing.check(read, "LOW", {"a": 1, "b": 2}).reasons == (
        "Add-on `a` is not available for plan `LOW`.",
        "Add-on `a` needs `c`.",
        "Add-on `a` excludes `b`.",
        "Add-on `b` can be bought only once.",
    )
    assert ipricing.check(read).reasons == ("A subscription needs one of the plans: LOW, HIGH.",)


def test_without_plans_a_subscription_needs_an_add_on():
    read = pricing(plans=None, addOns={"a": {"price": 1}})
    assert ipricing.check(read).reasons == ("A subscription needs at least one add-on.",)
    assert ipricing.analyze(read)["max_configurations"] == 1


@pytest.mark.parametrize(
    ("need", "message"),
    [
        (Filter(features=["cloudRecording"]), r"feature `cloudRecording` \(did you mean `cloudRec"),
        (Filter(plan="nope"), "only BASIC, PRO, BUSINESS"),
        (Filter(features=["maxTimePerMeeting"]), "is a usage limit"),
        (Filter(plan="pro"), "did you mean `PRO`"),
        (Filter(add_ons=["hugeMeeting=2"]), "did you mean `hugeMeetings`"),
        (Filter(at_least={"maxTime": 1}), "no usage limit `maxTime`"),
        (Filter(features=["reports=false"]), "is on or off"),
        (Filter(add_ons=["hugeMeetings=2"]), "only once"),
        (Filter(add_ons=["hugeMeetings=0"]), "1 or more"),
        (Filter(max_cost="cheap"), "max_cost must be a number"),
        (Filter(max_cost="NaN"), "max_cost must be a number"),
        (Filter(min_cost=-1), "0 or more"),
        (Filter(min_cost="1e999999999"), "more than 60 digits"),
        (Filter(max_add_ons=-1), "whole number"),
        (Filter(plan="a\0"), "no name can have"),
    ],
)
def test_a_bad_filter_is_refused_with_its_cause(need, message):
    with pytest.raises(UsageError, match=message):
        ipricing.count(ipricing.load(ZOOM), need)


@pytest.mark.parametrize(
    ("named", "units"),
    [(["more", "more"], 2), (["more=2", "more=2"], 4), (["more", "more=3"], 4), (["more"], 1)],
)
def test_the_units_of_an_add_on_named_twice_add_up(named, units):
    packs = seats_pricing(more=(1.1, 100, {}))
    checked = ipricing.check(packs, "BASIC", named)
    assert checked.cost == 5 + Decimal("1.1") * units
    assert checked.usage_limits == {"seats": 2 + 100 * units}
    assert ipricing.optimum(packs, Filter(add_ons=named)).subscriptions[0].add_ons == {
        "more": units
    }


def test_an_add_on_named_twice_keeps_to_the_quantities_on_sale():
    packs = seats_pricing(more=(1, 1, {"subscriptionConstraints": {"min": 2, "max": 5}}))
    assert ipricing.cost(packs, "BASIC", ["more"] * 2).cost == 9
    assert ipricing.cost(packs, "BASIC", ["more"] * 3).reasons[0].endswith("not 6.")
    none = ipricing.count(packs, Filter(add_ons=["more=1", "more=2"], at_least={"seats": 9}))
    assert none.reasons[0] == "No subscription has `seats` at least 9."
    with pytest.raises(UsageError, match="named 2 times, but can be bought only once"):
        ipricing.cost(ipricing.load(ZOOM), "PRO", ["hugeMeetings"] * 2)


def test_a_stand_in_is_named_when_unlimited_matches_nothing():
    def reasons(most, wanted="unlimited"):
        read = pricing(usageLimits={"seats": quota(most)})
        need = Filter(at_least={"seats": wanted})
        return ipricing.count(read, need).reasons, ipricing.check(read, "BASIC", (), need).reasons

    for told in reasons(10**12):
        assert "as 10^12, which may be a stand-in for unlimited" in " ".join(told)
        assert "`seats=1000000000000`" in " ".join(told)
    assert reasons(10**12, 10**12) == ((), ())
    assert "stand-in" not in str([reasons(10**8), reasons(2 * 10**9), reasons(10**9, 10**10)])


def test_a_conflict_is_explained_at_the_quantities_that_the_need_takes():
    packs, seats = seats_pricing(seat=(2, 1, {})), {"seats": 12}
    dear = ipricing.optimum(packs, Filter(at_least=seats, max_cost=20), scale=True)
    assert dear.reasons[-1] == "With the rest of that, the only known cost is 25."
    assert ipricing.optimum(packs, Filter(at_least=seats)).reasons[1:] == (
        "With --scale, more units of `seat` could be bought.",
        "The most `seats` that can be had is 3.",
    )


def test_a_stated_quantity_and_a_budget_are_blamed_only_for_their_part():
    packs, seats = seats_pricing(extra=(1, 1, {})), {"seats": 20}
    stated = ipricing.count(packs, Filter(add_ons=["extra=2"], at_least=seats), scale=True)
    assert stated.reasons == (
        "No subscription has add-on `extra=2` together with `seats` at least 20.",
        "With the rest of that, the most `seats` that can be had is 4.",
    )
    budget = ipricing.count(packs, Filter(at_least=seats, max_cost=3), scale=True)
    assert budget.reasons[0] == "No subscription has a cost of at most 3."
    capped = seats_pricing(extra=(1, 1, {"subscriptionConstraints": {"maxQuantity": 3}}))
    assert "--scale" not in " ".join(ipricing.count(capped, Filter(at_least=seats)).reasons)


@pytest.mark.parametrize("wanted", ["tier=full", "level=2.50"])
def test_a_value_matches_however_it_is_spelt(wanted):
    features = {"tier": switch("Full", valueType="TEXT"), "level": switch(2.5, valueType="NUMERIC")}
    assert ipricing.count(pricing(features=features), Filter(features=[wanted])).configurations == 1


def test_the_api_is_forgiving_or_clear_about_its_arguments():
    zoom = pickle.loads(pickle.dumps(ipricing.load(ZOOM)))
    assert ipricing.check(zoom, "PRO", zoom.add_ons.keys())
    assert not ipricing.check(zoom, "BASIC", zoom.add_ons.keys())
    with pytest.raises(UsageError, match="not a str"):
        ipricing.count("zoom.yml")
    with pytest.raises(UsageError, match="not a dict"):
        ipricing.count(zoom, {"plan": "PRO"})
