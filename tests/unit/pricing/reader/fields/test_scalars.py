"""Flags, numbers, text and lists as people write them."""

from decimal import Decimal

import pytest

from ipricing.pricing.metamodel import UNLIMITED, FeatureType
from tests.unit.pricing.samples import codes, line_of, read, refusal

CLEAN, REPAIRED = [], ["repaired-value"]


@pytest.mark.parametrize(
    ("written", "number", "warnings"),
    [
        ("0", "0", CLEAN),
        ("-0", "0", CLEAN),
        ("0.002", "0.002", CLEAN),
        ("'25'", "25", CLEAN),
        ("1e6", "1000000", CLEAN),
        ("2.5E-1", "0.25", CLEAN),
        ("1_000", "1000", CLEAN),
        ("1" * 40, "1" * 40, CLEAN),
        (".inf", UNLIMITED, CLEAN),
        (".INF", UNLIMITED, CLEAN),
        ("Unlimited", UNLIMITED, REPAIRED),
        ("010", "10", REPAIRED),
        ("1.500", "1.500", REPAIRED),
        ("2,5", "2.5", REPAIRED),
        ("0,125", "0.125", REPAIRED),
        ("1,000,000", "1000000", REPAIRED),
        ("1.000.000", "1000000", REPAIRED),
        ("10\u202f000", "10000", REPAIRED),
        ("1'000", "1000", REPAIRED),
        ("1,00,000", "100000", REPAIRED),
        ("false", "0", REPAIRED),
    ],
)
def test_a_limit_is_read_exactly(written, number, warnings):
    pricing = read(seats=written)
    value = pricing.plans["PRO"].usage_limits["seats"].value
    assert isinstance(value, Decimal)
    assert (str(value), codes(pricing)) == (str(number), warnings)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("1:30", "ambiguous"),
        ("10,000", "ambiguous; write 10000 or 10.000"),
        ("-1", "write `.inf` for unlimited or 0 for none"),
        ("-2.5", "negative"),
        ("1e51", "more than 50 digits"),
        ("1e-51", "more than 50 digits"),
        ("1e99999999999999999999", "more than 50 digits"),
        *((text, "expected a number") for text in ("0x10", ".nan", "-.inf", "10k", "5 GB", "true")),
        *((text, "expected a number") for text in ("[5]", "''", "1,00,0", "1,000,000,5")),
    ],
)
def test_an_unclear_limit_is_refused(written, cause):
    error = refusal(seats=written)
    assert cause in error.cause
    assert (error.field, error.line) == ("plans.PRO.usageLimits.seats.value", line_of("value: 5"))


@pytest.mark.parametrize(
    ("written", "value", "warnings"),
    [
        *((text, False, CLEAN) for text in ("false", "FALSE", "fAlse", "no", "Off")),
        *((text, True, CLEAN) for text in ("True", "YES", "on")),
        *((text, False, REPAIRED) for text in ("'false'", "0", "N")),
        *((text, True, REPAIRED) for text in ("'TRUE'", "1")),
    ],
)
def test_a_flag_is_read_in_any_case(written, value, warnings):
    pricing = read(sso=written)
    assert pricing.plans["PRO"].features["sso"].value is value
    assert codes(pricing) == warnings


@pytest.mark.parametrize("written", ["maybe", "2", "''", "[true]"])
def test_anything_else_is_no_flag(written):
    assert "expected true or false" in refusal(sso=written).cause


@pytest.mark.parametrize(
    ("written", "value", "warnings"),
    [
        *((text, text, CLEAN) for text in ("99.90", "5,000+", "None", "24:7")),
        ("''", "", CLEAN),
        ("false", "", REPAIRED),
        ("NO", "NO", ["doubtful-value"]),
        ("0", "0", ["doubtful-value"]),
    ],
)
def test_text_stays_text_but_false_grants_nothing(written, value, warnings):
    pricing = read(support=written)
    assert (pricing.plans["PRO"].features["support"].value, codes(pricing)) == (value, warnings)


@pytest.mark.parametrize(
    ("written", "methods"),
    [
        ("card", ("CARD",)),
        ("[Wire transfer, ach, ACH]", ("WIRE_TRANSFER", "ACH")),
        ("[Cheque]", ("Cheque",)),
        ("[]", ()),
        ("''", ()),
    ],
)
def test_payment_methods_are_always_a_list(written, methods):
    assert read(payment=written).plans["PRO"].features["payment"].value == methods


def test_an_enum_is_read_in_any_case():
    assert read(type="Management").features["sso"].type is FeatureType.MANAGEMENT


def test_a_misspelt_enum_is_refused_with_the_nearest():
    error = refusal(type="MANAGMENT")
    assert error.field == "features.sso.type"
    assert error.cause.endswith("(did you mean `MANAGEMENT`?)")
