from decimal import Decimal

import pytest

from ipricing.pricing.metamodel import OnRequest
from tests.unit.pricing.samples import codes, line_of, read, refusal


@pytest.mark.parametrize(
    "written", ["9.99", "'9.99'", "00.00", "0.1234567890123456789012345678901"]
)
def test_a_number_is_exact(written):
    pricing = read(price=written)
    assert (pricing.plans["PRO"].price, codes(pricing)) == (Decimal(written.strip("'")), [])


@pytest.mark.parametrize(
    ("written", "currency", "amount"),
    [
        *((text, "USD", "9.99") for text in ("$9.99", "9,99", "9.99 USD", "usd 9.99", "US$ 9.99")),
        *((text, "USD", "10") for text in ("$10/month", "10 per user per month", "10$ / seat/mo")),
        *((text, "USD", "0") for text in ("Free", "FREE forever", "$0")),
        ("$1,299.50", "USD", "1299.50"),
        ("$5", "CAD", "5"),
        ("1.299,50 €", "EUR", "1299.50"),
        ("9,99\xa0€", "EUR", "9.99"),
        ("CHF 20.-", "CHF", "20"),
    ],
)
def test_a_decorated_number_is_that_number_with_a_warning(written, currency, amount):
    pricing = read(price=written, currency=currency)
    assert pricing.plans["PRO"].price == Decimal(amount)
    [warning] = pricing.warnings
    assert (warning.code, warning.line) == ("repaired-value", line_of("price"))
    assert warning.elements == ("PRO",)


@pytest.mark.parametrize(
    "written",
    [
        *("Contact Sales", "Custom", "Let's Talk", "1% up to $99", "Contact us for 50+ seats"),
        "Feel free to ask",
    ],
)
def test_words_are_a_price_on_request(written):
    pricing = read(price=written)
    assert (pricing.plans["PRO"].price, codes(pricing)) == (OnRequest(written), [])


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        *((text, "ambiguous") for text in ("1,000", "$1,000", "$1.000", "1:30")),
        *((text, "not in the pricing's currency") for text in ("€9", "9 EUR")),
        *(
            (text, "not one clear amount")
            for text in (
                *("From $10", "$10+", "10-20", "10k", "$120/year", "2 * 5", "-$5", "20% off $8"),
                *("ten dollars", "Free trial", "Call us, from $99", "\uff19\uff19", "0x10"),
                *(".inf", ".nan", "unlimited", "true", "''", "'-'"),
            )
        ),
        ("-5", "negative"),
        ("[5]", "expected a price"),
        ("", "required"),
        ("4 * #n", "put an expression in quotes"),
        ("#n * 4", "put an expression in quotes"),
    ],
)
def test_an_unclear_amount_never_passes_as_on_request(written, cause):
    error = refusal(price=written)
    assert cause in error.cause
    assert (error.field, error.line) == ("plans.PRO.price", line_of("price"))


@pytest.mark.parametrize(
    ("written", "code"),
    [("usd", "USD"), ("USD.", "USD"), ("\uff35\uff33\uff24", "USD"), ("Credits", "Credits")],
)
def test_a_currency_code_is_tidied_and_other_text_kept(written, code):
    assert read(currency=written).currency == code


@pytest.mark.parametrize(("sign", "code"), [("€", "EUR"), ("£", "GBP"), ("$", "USD")])
def test_a_currency_sign_becomes_its_code_with_a_warning(sign, code):
    pricing = read(currency=sign)
    assert (pricing.currency, codes(pricing)) == (code, ["repaired-value"])


@pytest.mark.parametrize("written", ["¥", "true", "12", "''", "[USD]"])
def test_an_unclear_currency_is_refused(written):
    assert refusal(currency=written).field == "currency"
