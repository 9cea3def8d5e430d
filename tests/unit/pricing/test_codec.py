import pytest

from ipricing.pricing.codec import decode_pricing, encode_pricing
from tests.unit.pricing.samples import EVERYTHING, pricing_yaml, read


@pytest.mark.parametrize(
    "source",
    [
        EVERYTHING,
        pricing_yaml(syntax="1.1", more="  B: {monthlyPrice: 1.50, annualPrice: Ask}\nends: soon"),
        pricing_yaml(more="custom: {n: '1', m: {r: 1}, list: [[], {}, null]}"),
    ],
    ids=["everything", "first syntax", "data that looks like the codec's tags"],
)
def test_a_round_trip_keeps_types_digits_and_order(source):
    pricing = read(source)
    assert repr(decode_pricing(encode_pricing(pricing))) == repr(pricing)
