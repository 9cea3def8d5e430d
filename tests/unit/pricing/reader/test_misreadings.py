"""Slips that could pass for something else."""

from decimal import Decimal

import pytest

from ipricing import UnreadablePricingError, loads
from ipricing.pricing.metamodel import OnRequest
from tests.support.pricings import pricing, pricing_text, quota, switch


def priced(price):
    return pricing(plans={"P": {"price": price}})


def codes(read):
    return [warning.code for warning in read.warnings]


def test_a_bare_override_cut_at_its_comma_is_refused():
    text = pricing_text(usageLimits={"n": quota()}, plans={"P": {"price": 1, "usageLimits": "X"}})
    with pytest.raises(UnreadablePricingError, match="a comma inside braces"):
        loads(text.replace("X", "{n: 10,000}"))


@pytest.mark.parametrize("price", ["No additional cost", "No fee", "Complimentary"])
def test_words_for_free_are_zero(price):
    assert priced(price).plans["P"].price == 0


@pytest.mark.parametrize(
    "price",
    [
        "Free for customers",
        "Included with Salesforce",
        "Calls 5 per min",
        "Custom from 499/month",
        "Custom from 99 usd",
        "Custom (from CHF 99)",
    ],
)
def test_an_amount_among_words_is_refused(price):
    with pytest.raises(UnreadablePricingError, match="not one clear amount"):
        priced(price)


@pytest.mark.parametrize("price", ["Kostenfrei", "無料", "お問い合わせ", "twelve"])
def test_words_that_invite_no_enquiry_get_a_warning(price):
    read = priced(price)
    assert (read.plans["P"].price, codes(read)) == (OnRequest(price), ["doubtful-value"])


def test_an_old_price_that_stands_in_gets_a_warning():
    read = pricing(plans={"P": {"price": None, "annualPrice": 4}})
    assert (read.plans["P"].price, codes(read)) == (Decimal(4), ["repaired-value"])


def test_a_denial_in_words_and_a_currency_in_words_get_a_warning():
    assert codes(pricing(features={"f": switch("N/A", valueType="TEXT")})) == ["doubtful-value"]
    assert codes(pricing(currency="euro")) == ["doubtful-value"]
