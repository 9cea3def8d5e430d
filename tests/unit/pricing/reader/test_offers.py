"""Plans and add-ons."""

import pytest

from ipricing.pricing.metamodel import UNLIMITED, OnRequest, Quantities
from tests.unit.pricing.samples import codes, read, refusal

EXTENDS = "usageLimitsExtensions: {seats: {value: 5}}"


def add_on_yaml(body):
    return f"addOns:\n  extra: {{price: 1, {body}}}\n"


def read_add_on(body):
    pricing = read(more=add_on_yaml(body))
    return pricing.add_ons["extra"], codes(pricing)


def test_zero_and_false_override_the_default():
    plan = read(sso="false", seats="0").plans["PRO"]
    assert plan.features["sso"].value is False
    assert plan.usage_limits["seats"].value == 0


@pytest.mark.parametrize(("written", "value"), [("5", 5), ("0", 0)])
def test_a_bare_override_counts(written, value):
    add_on, warnings = read_add_on(f"usageLimits: {{seats: {written}}}")
    assert (add_on.usage_limits["seats"].value, warnings) == (value, ["repaired-value"])


@pytest.mark.parametrize("written", ["null", "{value: null}", "{}"])
def test_a_null_override_changes_nothing(written):
    add_on, warnings = read_add_on(f"usageLimits: {{seats: {written}}}")
    assert (dict(add_on.usage_limits), warnings) == ({}, ["ignored-value"])


def test_undeclared_names_are_kept_for_the_analysis_to_report():
    add_on, warnings = read_add_on(
        "features: {a: {value: true}, b: {value: [X]}}, dependsOn: [nothing],"
        " usageLimits: {c: {value: 2}, d: {value: .inf}, e: {value: -1}}"
    )
    overrides = {**add_on.features, **add_on.usage_limits}
    assert [given.value for given in overrides.values()] == [True, ("X",), 2, UNLIMITED, "-1"]
    assert (add_on.depends_on[0].name, warnings) == ("nothing", [])


@pytest.mark.parametrize(
    ("written", "names"),
    [("null", None), ("[]", []), ("PRO", ["PRO"]), ("[PRO, B, PRO]", ["PRO", "B"])],
)
def test_available_for_tells_every_plan_from_none(written, names):
    plans = read_add_on(f"availableFor: {written}")[0].available_for
    assert (None if plans is None else [plan.name for plan in plans]) == names


@pytest.mark.parametrize(
    ("syntax", "prices", "expected"),
    [
        ("1.1", "monthlyPrice: 10, annualPrice: 8", (10, 8)),
        ("1.1", "monthlyPrice: 0, annualPrice: 8", (0, 8)),
        ("1.1", "monthlyPrice: null, annualPrice: 8", (8, 8)),
        ("1.1", "monthlyPrice: Ask, annualPrice: 8", (OnRequest("Ask"), 8)),
        ("1.1", "price: 3", (3, None)),
        ("2.1", "price: 9, monthlyPrice: 10, annualPrice: 7", (9, None)),
    ],
)
def test_which_price_counts(syntax, prices, expected):
    pricing = read(syntax=syntax, more=f"  B: {{{prices}}}")
    assert (pricing.plans["B"].price, pricing.plans["B"].annual_price) == expected
    assert codes(pricing) == []


def test_a_missing_price_points_at_its_misspelling():
    error = refusal(more="  B: {prize: [1]}")
    assert error.reason == "plans.B.price: required, but missing (is `prize` meant to be it?)"


@pytest.mark.parametrize(
    ("written", "quantities", "warnings"),
    [
        ("minQuantity: 2, maxQuantity: 10, quantityStep: 2", Quantities(2, 10, 2), []),
        ("min: 3, max: .inf, step: 3", Quantities(3, None, 3), []),
        ("min: 0, step: 5", Quantities(5, None, 5), ["repaired-value"]),
        ("min: 1, step: 5", Quantities(1, None, 5), ["doubtful-value"]),
    ],
)
def test_quantities_in_either_spelling(written, quantities, warnings):
    add_on, found = read_add_on(f"{EXTENDS}, subscriptionConstraints: {{{written}}}")
    assert (add_on.quantities, found) == (quantities, warnings)


@pytest.mark.parametrize(
    ("written", "key"),
    [
        ("min: 5, max: 2", "max"),
        ("step: 0", "step"),
        ("min: 1.5", "min"),
        ("min: .inf", "min"),
        ("minQuantity: 1, min: 2", "min"),
    ],
)
def test_impossible_quantities_are_refused(written, key):
    error = refusal(more=add_on_yaml(f"{EXTENDS}, subscriptionConstraints: {{{written}}}"))
    assert error.field == f"addOns.extra.subscriptionConstraints.{key}"


def test_only_a_scalable_add_on_has_quantities():
    add_on, warnings = read_add_on(
        "features: {sso: {value: true}}, subscriptionConstraints: {min: 2}"
    )
    assert (add_on.quantities, warnings) == (Quantities(), ["ignored-value"])
