"""Counts, needs and costs are those of the models in use."""

import re

import pytest

import ipricing
from ipricing.analysis.impact.answering import impact_of
from ipricing.analysis.impact.customers import Customer, Customers
from tests.support.models import (
    EDITS,
    EDITS_PRICING,
    FIGURES,
    cost,
    edited,
    models_ignoring_exclusions,
    rule,
    solver,
)
from tests.support.pricings import given, independent, pricing, quota, with_add_ons

KNOWN = "not is_among(plan, plans_on_request)"
OLD = ipricing.loads(EDITS_PRICING)


def moved(edit, new, plan, *add_ons, old=OLD):
    customers = Customers([Customer("one", 2, plan, tuple((name, None) for name in add_ons))])
    answer = impact_of(old, ipricing.loads(new), solver(edited(EDITS[edit])), customers=customers)
    assert answer["reasons"] == []
    return answer


def summary(row):
    found = row["subscription"]
    return (
        row["cost_before"],
        row["outcome"],
        found["cost"],
        *sorted(found["add_ons"]),
        *row["losses"],
    )


@pytest.mark.parametrize(("edit", "lost"), [("no-private-add-ons", 12), ("max3", 21)])
def test_the_spaces_follow_an_edited_rule(edit, lost):
    new = EDITS_PRICING.replace("  c: {price: 30, features: {g: {value: true}}}\n", "")
    space = moved(edit, new, "FREE")["space"]
    assert space == {"class": "narrowed", "kept": FIGURES[edit][0] - lost, "lost": lost, "new": 0}


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("none", ("140", "matched", "60", "b", "big", "c")),
        ("discount", ("126", "matched", "54", "b", "big", "c")),
        ("first-plan-no-add-ons", ("140", "matched", "80", "b", "big")),
    ],
)
def test_a_cost_follows_the_models(edit, expected):
    new = EDITS_PRICING.replace("  PRO:", "  GONE:")
    answer = moved(edit, new.replace("price: 100", "price: 500"), "PRO", "big", "c")
    assert summary(answer["customers"][0]) == expected


def test_under_an_edit_many_packs_are_priced_without_listing_their_quantities():
    def selling(amount, **more):
        limits = {name: quota(amount) for name in "xyz"}
        return pricing(usageLimits=limits, plans={"P": {"price": 100}}, **more)

    packs = {name: {"price": 10, "usageLimitsExtensions": given(**{name: 1})} for name in "xyz"}
    models = solver(edited(EDITS["discount"]))
    (row,) = impact_of(selling(1000), selling(500, addOns=packs), models)["plans"]
    assert row["subscription"]["add_ons"] == {"x": 500, "y": 500, "z": 500}
    assert row["cost_after"] == str((100 + 15_000) * 9 // 10)


def test_under_an_edited_cost_a_small_step_takes_no_run_for_each_plan():
    models = solver(edited(EDITS["discount"]))
    old, new = (pricing(plans={n: {"price": price} for n in "ABCDEF"}) for price in (5, 7))
    assert [row["cost_after"] for row in impact_of(old, new, models)["plans"]] == ["7"] * 6
    assert len(models.runs) <= 3


@pytest.mark.parametrize(
    ("formula", "packs", "costs", "runs"),
    [
        ("{} * 2", [None, 2, 8], ["20", "32", "68"], 5),
        # Ten packs earn a rebate, which makes them cheaper than eight but not than two.
        (
            "{} - 20 * exists(a in add_ons)(add_on_price[a] >= 30)",
            [None, 2, 10],
            ["10", "16", "20"],
            9,
        ),
    ],
)
def test_the_plans_share_their_search_for_packs(formula, packs, costs, runs):
    def selling(plans, **more):
        plans = {name: {"price": 10, "usageLimits": given(x=x)} for name, x in plans.items()}
        return pricing(usageLimits={"x": quota()}, plans=plans, **more)

    sold = {"minQuantity": 2, "maxQuantity": 40, "quantityStep": 2}
    pack = {"price": 3, "usageLimitsExtensions": given(x=5), "subscriptionConstraints": sold}
    old, new = selling({"A": 10, "B": 12, "C": 41}), selling({"A": 10}, addOns={"pack": pack})
    models = solver(edited(cost(formula)))
    rows = impact_of(old, new, models)["plans"]
    assert [row["subscription"]["add_ons"].get("pack") for row in rows] == packs
    assert [row["cost_after"] for row in rows] == costs
    assert len(models.runs) <= runs


@pytest.mark.parametrize(
    ("edit", "costs"),
    [
        (rule("card(add_ons) <= 1"), ["10", "16", "28"]),
        (rule("forall(a in add_ons)(add_on_quantity[a] != 2)", "details.mzn"), ["10", "19", "28"]),
        (rule("cost_of(plan, add_ons) != 28", "contents.mzn"), ["10", "16", "31"]),
        (
            [("contents.mzn", KNOWN, f"{KNOWN} /\\ cost_of(plan, add_ons) != 16")],
            ["10", "19", "28"],
        ),
    ],
)
def test_packs_share_their_runs_only_under_a_rule_that_ignores_quantities(edit, costs):
    def selling(plans, **more):
        plans = {name: {"price": 10, "usageLimits": given(x=x)} for name, x in plans.items()}
        return pricing(usageLimits={"x": quota()}, plans=plans, **more)

    pack = {"price": 3, "usageLimitsExtensions": given(x=5)}
    old, new = selling({"A": 10, "B": 17, "C": 40}), selling({"A": 10}, addOns={"pack": pack})
    models = solver(edited(edit))
    assert [row["cost_after"] for row in impact_of(old, new, models)["plans"]] == costs
    assert (len(models.runs) <= 5) == (costs == ["10", "16", "28"])


def test_a_need_and_its_losses_follow_the_models():
    one_plan = re.sub(r"  (PRO|SECRET):.*\n", "", EDITS_PRICING)
    old, new = ipricing.loads(one_plan), one_plan.replace("value: 15", "value: 14")
    (shipped,), (adding,) = (
        moved(edit, new, "FREE", "big", "d", "b", old=old)["customers"]
        for edit in ("none", "limits-add")
    )
    assert summary(shipped) == ("70", "matched", "30", "b", "big")
    assert summary(adding) == ("70", "unmatched", "20", "b", "seats")


def test_a_link_that_the_models_ignore_takes_nothing_away():
    old = ipricing.loads(independent(40))
    new = ipricing.loads(with_add_ons([{"excludes": ["a1"]}, *[{}] * 39]))
    shipped, ignoring = (
        impact_of(old, new, solver(m)) for m in (None, models_ignoring_exclusions())
    )
    assert (shipped["verdict"], shipped["space"]["lost"]) == ("breaking", 2**38)
    assert (ignoring["verdict"], ignoring["space"]["kept"]) == ("none", 2**40)
