"""Each finding, on the smallest pricing that has it, and on a near miss that does not."""

import pytest

import ipricing
from tests.support.pricings import given, pricing, pricing_text, quota, switch, with_add_ons

TWO_PLANS = {"LOW": {"price": 1, "features": given(core=False)}, "HIGH": {"price": 2}}
EXTRA = {"core": switch(True), "x": switch(), "y": switch()}
XY = given(x=True, y=True)


def findings_of(text):
    """code -> (the text of its line, its message)."""
    lines = text.splitlines()
    found = ipricing.validate(ipricing.loads(text)).findings
    return {f.code: (lines[f.line - 1].strip(), f.message) for f in found}


def codes(**sections):
    return sorted(finding.code for finding in ipricing.validate(pricing(**sections)).findings)


def test_every_unknown_reference_is_reported_and_leaves_the_figures_null():
    read = ipricing.loads(with_add_ons([{"dependsOn": ["a11"]}, {"availableFor": ["BASIK"]}]))
    assert [finding.message for finding in ipricing.validate(read).findings] == [
        "add-on `a0` names add-on `a11`, which is not declared (did you mean `a1`?).",
        "add-on `a1` names plan `BASIK`, which is not declared (did you mean `BASIC`?).",
    ]
    row = ipricing.analyze(read)
    assert (row["valid"], row["add_ons"]) == (False, 2)
    assert row["configurations"] is row["min_cost"] is row["max_cost"] is None


def test_a_dead_add_on_is_given_its_chain_and_the_pricing_is_still_counted():
    text = with_add_ons([{"dependsOn": ["a1"]}, {"dependsOn": ["a2"]}, {"excludes": ["a0"]}])
    chain = "`a0` needs `a1`, `a1` needs `a2`, `a2` excludes `a0`"
    advice = "The smallest change that revives it: remove `a0` from the `excludes` of `a2`."
    assert findings_of(text) == {
        "dead-add-on": ("a0:", f"add-on `a0` can never be bought: {chain}. {advice}")
    }
    assert ipricing.analyze(ipricing.loads(text))["configurations"] == 3


def test_an_add_on_dead_for_one_of_its_plans():
    rules = [{"availableFor": ["LOW", "HIGH"], "dependsOn": ["a1"]}, {"availableFor": ["HIGH"]}]
    line, message = findings_of(with_add_ons(rules, plans=TWO_PLANS))["dead-add-on-for-plan"]
    assert line == "- LOW"
    assert "with `LOW`: `a0` needs `a1`, `a1` is not available for `LOW`." in message
    assert message.endswith("revives it: add `LOW` to the `availableFor` of `a1`.")
    del rules[0]["availableFor"]
    assert findings_of(with_add_ons(rules, plans=TWO_PLANS)) == {}


def test_an_add_on_for_no_plan():
    assert list(findings_of(with_add_ons([{"availableFor": []}]))) == ["add-on-unavailable"]


def test_an_empty_space():
    text = with_add_ons([{"excludes": ["a0"]}], plans=None)
    assert set(findings_of(text)) == {"no-subscription", "dead-add-on"}
    assert ipricing.count(ipricing.loads(text)).reasons == ("The pricing allows no subscription.",)


def test_a_limit_without_its_feature_points_at_the_plans_value():
    plans = {**TWO_PLANS, "LOW": {**TWO_PLANS["LOW"], "usageLimits": given(n=1)}}
    text = pricing_text(usageLimits={"n": quota(3, linkedFeatures=["core"])}, plans=plans)
    line, message = findings_of(text)["limit-without-feature"]
    assert line in ("n:", "value: 1")
    assert message.startswith("plan `LOW` has `n` above zero")


def test_a_feature_without_its_limit_unless_the_limit_is_boolean():
    sold = {"a": {"price": 1, "usageLimits": given(n=1)}}
    linked = {"n": quota(0, linkedFeatures=["core"])}
    assert codes(usageLimits=linked, addOns=sold) == ["feature-without-limit"]
    sold["a"]["usageLimits"] = given(n=True)
    linked = {"n": quota(False, valueType="BOOLEAN", linkedFeatures=["core"])}
    assert codes(usageLimits=linked, addOns=sold) == []


def test_what_nobody_grants_is_dead():
    assert codes(features={"x": switch()}, usageLimits={"n": quota()}) == [
        "dead-feature",
        "dead-usage-limit",
    ]


@pytest.mark.parametrize(
    ("high", "expected"),
    [
        ({"price": 9, "features": given(x=True)}, ["dead-feature", "duplicate-plan"]),
        ({"price": 5, "features": XY}, ["dominated-plan"]),
        ({"price": 6, "features": XY}, []),
        ({"price": 0, "features": XY, "private": True}, []),
        ({"price": 5, "features": XY, "unit": "user"}, []),
        ({"price": "Ask us", "features": XY}, []),
    ],
)
def test_plans_that_cover_each_other(high, expected):
    plans = {"LOW": {"price": 5, "features": given(x=True)}, "HIGH": high}
    assert codes(features=EXTRA, plans=plans) == expected


@pytest.mark.parametrize("is_better_private", [False, True])
def test_a_private_plan_can_be_dominated(is_better_private):
    plans = {
        "LOW": {"price": 5, "private": True},
        "HIGH": {"price": 5, "features": XY, "private": is_better_private},
    }
    assert codes(features=EXTRA, plans=plans) == ["dominated-plan"]


def test_a_plan_with_an_add_on_of_its_own_is_not_dominated():
    plans = {"LOW": {"price": 5}, "HIGH": {"price": 5, "features": given(x=True)}}
    add_ons = {"a": {"price": 1, "features": given(y=True), "availableFor": ["LOW"]}}
    assert codes(features=EXTRA, plans=plans, addOns=add_ons) == []


@pytest.mark.parametrize(
    ("b", "expected"),
    [
        ({"price": 9, "features": given(x=True)}, ["duplicate-add-on"]),
        ({"price": 9, "features": given(x=True), "dependsOn": ["c"]}, ["dominated-add-on"]),
        ({"price": 5, "features": XY}, ["dominated-add-on"]),
        ({"price": 6, "features": XY}, []),
        ({"price": 5, "features": XY, "dependsOn": ["c"]}, []),
        ({"price": 0, "features": XY, "private": True}, []),
        ({"price": 5, "features": given(core=True)}, ["redundant-add-on"]),
        ({"price": 5, "features": given(x=False)}, ["empty-add-on"]),
    ],
)
def test_add_ons_that_are_covered(b, expected):
    add_ons = {
        "a": {"price": 5, "features": given(x=True)},
        "b": b,
        "c": {"price": 1, "features": given(y=True)},
    }
    assert codes(features=EXTRA, addOns=add_ons) == expected


def test_an_add_on_that_extends_a_limit_is_never_dominated():
    packs = {f"a{n}": {"price": 1, "usageLimitsExtensions": given(n=n)} for n in (1, 2)}
    assert codes(usageLimits={"n": quota(1)}, addOns=packs) == []


def test_warnings_leave_a_pricing_valid():
    read = pricing(
        date="2999-01-01",
        features={"n": switch(3, valueType="NUMERIC")},
        plans={"BIG": {"price": "Ask us", "colour": "red"}},
    )
    validation = ipricing.validate(read)
    assert validation.valid
    assert [finding.code for finding in validation.findings] == [
        "future-date",
        "numeric-feature",
        "no-public-price",
        "unknown-key",
    ]


def test_a_misspelt_name_hides_only_the_findings_that_it_may_have_caused():
    plans = {"A": {"price": 1}, "B": {"price": 2}}
    add_ons = {
        "misspelt": {"price": 1, "features": given(xx=True)},
        "unsold": {"price": 1, "features": given(y=True), "availableFor": []},
    }
    found = codes(features=EXTRA, plans=plans, addOns=add_ons)
    assert found == ["add-on-unavailable", "duplicate-plan", "unknown-reference"]
