"""How a file is written makes no difference to the answers. These run MiniZinc."""

from hypothesis import given, settings

import ipricing
from ipricing.pricing.reader.document import SYNTAXES
from tests.unit.pricing.samples import read
from tests.unit.pricing.syntaxes import pricings, written_in


@settings(derandomize=True, deadline=None, database=None, max_examples=4)
@given(pricings())
def test_every_syntax_version_gives_the_same_answers(data):
    rows = [ipricing.analyze(read(written_in(syntax, data))) for syntax in SYNTAXES]
    assert [row.pop("syntax") for row in rows] == list(SYNTAXES)
    assert rows[0]["configurations"] >= len(data["plans"])
    assert rows == [rows[0]] * len(rows)


def test_false_and_zero_grant_nothing_whatever_the_default():
    add_ons = (
        "addOns:\n"
        "  denies: {price: 1, features: {sso: {value: false}}}\n"
        "  grants: {price: 2, features: {sso: {value: true}}}\n"
    )
    pricing = read(sso="false", seats="0", more=add_ons)
    assert ipricing.count(pricing).configurations == 4
    assert ipricing.count(pricing, ipricing.Filter(features=("sso",))).configurations == 2
    assert ipricing.count(pricing, ipricing.Filter(at_least={"seats": 1})).configurations == 0
