"""Every error of a file is reported at once."""

import pickle

import pytest

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader import read_pricing
from ipricing.pricing.reader.caps import MAX_ERRORS
from tests.unit.pricing.samples import pricing_yaml, refusal


def fields(error):
    return [found.field for found in error.errors]


def test_errors_come_in_line_order_with_their_file():
    text = pricing_yaml(date="soon", type="ODD", price="-1", sso="maybe", seats="10k")
    with pytest.raises(UnreadablePricingError) as raised:
        read_pricing(f"billing: {{annual: 2}}\n{text}  PRO: {{}}\n".encode(), file="a.yml")
    assert fields(raised.value) == [
        *("billing.annual", "createdAt", "features.sso.type", "plans.PRO.price"),
        *("plans.PRO.features.sso.value", "plans.PRO.usageLimits.seats.value", "plans.PRO"),
    ]
    assert raised.value.cause.startswith("duplicate key")
    assert {error.file for error in raised.value.errors} == {"a.yml"}
    assert fields(pickle.loads(pickle.dumps(raised.value))) == fields(raised.value)


@pytest.mark.parametrize(
    ("right", "wrong", "field"),
    [
        ("currency: USD", "currency: 5", "currency"),
        ("variables: {", "variables: [1]\nx-old: {", "variables"),
        ("valueType: BOOLEAN", "valueType: FLAG", "features.sso.valueType"),
        (
            "{type: PAYMENT, valueType: TEXT, defaultValue: [CARD]}",
            "",
            "features.payment.valueType",
        ),
        ("syntaxVersion: '3.1'", "syntaxVersion: '9'", "syntaxVersion"),
        ("plans:", "plans: 5\nx-old:", "plans"),
        ("value: 5", "value: &a -5\n  C: {price: 1}", "plans.PRO.usageLimits.seats.value"),
    ],
)
def test_one_fault_gives_one_error(right, wrong, field):
    text = pricing_yaml(price="$5", more="  B: {price: '#n'}\n")
    assert fields(refusal(text.replace(right, wrong))) == [field]


def test_the_list_is_bounded_and_says_so():
    error = refusal(more="".join(f"  P{n}: {{price: -1}}\n" for n in range(3 * MAX_ERRORS)))
    assert (error.field, len(error.errors)) == ("plans.P0.price", MAX_ERRORS + 1)
    assert error.errors[-1].cause.startswith(f"only {MAX_ERRORS} errors")
