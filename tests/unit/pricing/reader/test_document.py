"""The top level, features and usage limits."""

from decimal import Decimal

import pytest

from ipricing.pricing.metamodel import AutomationType, IntegrationType, Period, Render
from tests.unit.pricing.samples import EVERYTHING, codes, line_of, pricing_yaml, read, refusal


def test_the_whole_metamodel_is_read():
    pricing = read(EVERYTHING)
    assert (pricing.name, pricing.syntax, pricing.label) == ("Café Inkwell", "3.1", "spring")
    assert (pricing.url, pricing.tags) == ("https://example.com/pricing", ("Security",))
    assert pricing.billing == {"monthly": 1, "annual": Decimal("0.85")}
    assert pricing.variables == {"base": Decimal("4.5"), "rates": {"north": (2, -3)}}
    assert pricing.custom == {"owner": None, "flags": (True, Decimal("1.5"), "text")}
    sso, bots, _ = pricing.features.values()
    assert (sso.integration_type, sso.render) == (
        IntegrationType.IDENTITY_PROVIDER,
        Render.DISABLED,
    )
    assert sso.server_expression == sso.expression == "pricingContext['features']['sso']"
    assert (sso.tag, sso.pricing_urls) == ("Security", ("https://example.com/sso",))
    assert (bots.automation_type, bots.integration_type) == (AutomationType.BOT, None)
    runs, seats = pricing.usage_limits.values()
    assert (runs.default, runs.unit, runs.period) == (Decimal("0.25"), "run", Period(2, "WEEK"))
    assert (seats.period, seats.trackable) == (None, True)
    assert (pricing.plans["TEAM"].price, pricing.plans["CORPORATE"].private) == (9, True)
    assert pricing.add_ons["moreSeats"].extensions["seats"].value == 5


def test_elements_keep_their_lines():
    pricing = read(EVERYTHING)
    assert pricing.features["sso"].line == line_of("sso: &", EVERYTHING)
    assert pricing.plans["TEAM"].line == line_of("TEAM:", EVERYTHING)
    assert pricing.add_ons["moreSeats"].depends_on[0].line == line_of("dependsOn", EVERYTHING)


def test_a_pricing_cannot_be_changed():
    with pytest.raises(TypeError):
        read().plans["PRO"].features["sso"] = None


@pytest.mark.parametrize(
    ("header", "syntax", "label"),
    [
        ("syntaxVersion: 2.1\nversion: '1.0'", "2.1", "1.0"),
        ("syntaxVersion: 3", "3.0", None),
        ("version: 2.0", "2.0", None),
        ("day: 31\nmonth: 1\nyear: 2024", "1.0", None),
    ],
)
def test_the_syntax_version_is_detected(header, syntax, label):
    pricing = read(pricing_yaml().replace("syntaxVersion: '3.1'", header))
    assert (pricing.syntax, pricing.label, codes(pricing)) == (syntax, label, [])


@pytest.mark.parametrize("syntax", ["3.10", "4.0", "latest", ""])
def test_an_unknown_syntax_version_is_refused(syntax):
    assert refusal(syntax=syntax).field == "syntaxVersion"


@pytest.mark.parametrize("factor", ["0", "1.1", "-0.5", "null", "80%"])
def test_a_billing_factor_is_above_zero_and_at_most_one(factor):
    assert refusal(more=f"billing: {{annual: {factor}}}").field == "billing.annual"


def test_the_first_syntax_has_no_billing_factors():
    pricing = read(syntax="1.1", more="billing: {annual: 0.8}")
    assert (pricing.billing, codes(pricing)) == ({"monthly": 1}, ["ignored-value"])


def test_a_pricing_needs_a_plan_or_an_add_on():
    head = pricing_yaml().partition("plans:")[0]
    assert "at least one plan or add-on" in refusal(head).cause
    assert list(read(head + "addOns: {a: {price: 1}}").add_ons) == ["a"]


@pytest.mark.parametrize(
    ("syntax", "period", "expected"),
    [
        ("3.0", "null", Period(1, "MONTH")),
        ("2.1", "null", None),
        ("3.0", "{value: 90, unit: seconds}", Period(90, "SEC")),
        ("3.0", "{unit: day}", Period(1, "DAY")),
    ],
)
def test_the_period_of_a_renewable_limit(syntax, period, expected):
    text = pricing_yaml(syntax=syntax).replace("NON_RENEWABLE", f"RENEWABLE, period: {period}")
    assert read(text).usage_limits["seats"].period == expected


@pytest.mark.parametrize(
    ("entry", "code"),
    [
        ("docUrl: soon", "ignored-value"),
        ("render: big", "ignored-value"),
        ("tag: X", "doubtful-value"),
    ],
)
def test_a_fault_that_changes_no_answer_is_only_a_warning(entry, code):
    [warning] = read(type=f"DOMAIN\n    {entry}").warnings
    assert (warning.code, warning.elements) == (code, ("sso",))
