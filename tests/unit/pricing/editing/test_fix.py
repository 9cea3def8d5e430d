import json

import pytest

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.editing.fix import fix
from ipricing.pricing.reader import read_pricing
from tests.support.effort import effort, spread
from tests.unit.pricing.promises import check_fix
from tests.unit.pricing.samples import SLIPS, codes, line_of, pricing_yaml, read

MENDED = """\
# ipricing: ignore[dead-feature]
syntaxVersion: '3.1'
saasName: "2024"
createdAt: 2024-01-31
currency: EUR
tags: [Team]
features:
  sso: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false, tag: Team, docUrl: 'https://a.example'}
usageLimits:
  seats: # each person
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1000000
    linkedFeatures: [sso]
plans:
  SOLO:
    price: 4.5 # ipricing: ignore[repaired-value]
    usageLimits:
      seats:
        value: .inf
  CREW: {price: 22.2, usageLimits: {seats: {value: 1000000000}}}
addOns:
  more:
    price: 0
    unit: month
    availablefor: [CREW, GONE]
    usageLimitsExtensions: {seats: {value: 5}}
    subscriptionConstraints: {min: 1, maxQuantity: 10}
"""


def fixed(text, **options):
    check_fix(text.encode(), read(text))
    return fix(text.encode(), **options).data.decode()


@pytest.mark.parametrize(
    ("start", "encoding", "line_end"),
    [
        ("", "utf-8", "\n"),
        ("\ufeff", "utf-8", "\r\n"),
        ("\ufeff", "utf-16-be", "\r"),
        ("", "utf-32-le", "\n"),
    ],
)
def test_a_fix_keeps_comments_layout_line_ends_and_encoding(start, encoding, line_end):
    before, after = ((start + t.replace("\n", line_end)).encode(encoding) for t in (SLIPS, MENDED))
    assert fix(before).data == after


def test_changes_have_the_old_lines_and_what_is_left_the_new():
    result = fix(SLIPS.encode())
    warnings = {(w.line, w.code, w.message) for w in read(SLIPS).warnings}
    assert {note.line for note in result.changes} <= {line for line, *_ in warnings}
    assert [(note.line, note.code) for note in result.left] == [
        (line_of("CREW: {", MENDED), "stand-in-unlimited"),
        (line_of("GONE", MENDED), "repaired-key"),
        (line_of("GONE", MENDED), "ignored-value"),
    ]


def test_an_unsafe_fix_makes_the_choices():
    chosen = MENDED.replace("1000000000", ".inf").replace("for: [CREW, GONE]", "For: [CREW]")
    assert (fixed(SLIPS, unsafe=True), codes(read(chosen))) == (chosen, [])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("\n  - name: x # a\n    price: 1\n", "\n  x: # a\n    price: 1\n"),
        ("\n  - price: 1\n    name: x\n    unit: u\n", "\n  x:\n    price: 1\n    unit: u\n"),
        ("\n- price: 1\n  name: 'x y'\n", "\n  'x y':\n    price: 1\n"),
        ("\n  -\n    name: x\n    price: 1\n", "\n  x:\n    price: 1\n"),
        (" [{name: x, price: 1}, {price: 2, name: z}]", " {x: {price: 1}, z: {price: 2}}"),
        (" {x: {price: '#N * 2'}}", " {x: {price: '#n * 2'}}"),
        (" {x: {price: null, 'prise': 1}}", " {x: {'price': 1}}"),
        (" {x: {price: &p $1}, z: {price: *p}}", " {x: {price: &p 1}, z: {price: *p}}"),
        (" {\u200bx: {unit: é\u200b, price: $1}}", " {\u200bx: {unit: é\u200b, price: 1}}"),
        ("\n\xa0\xa0x:\xa0{price: 1, unit: a\xa0b}", "\n  x: {price: 1, unit: a\xa0b}"),
    ],
)
def test_each_layout_is_mended(before, after):
    assert fixed(pricing_yaml(more=f"addOns:{before}")) == pricing_yaml(more=f"addOns:{after}")


def test_more_slips_are_mended_than_are_warned_of():
    plans = "".join(f"  P{n}: {{price: $1}}\n" for n in range(300))
    assert fixed(pricing_yaml(more=plans)) == pricing_yaml(more=plans.replace("$", ""))


def test_an_edit_that_an_alias_would_spread_is_left():
    text = pricing_yaml(price="&p Free", seats="&s 1000000000", sso="1")
    text += "    unit: *p\n  B: {price: *s}\n"
    result = fix(text.encode(), unsafe=True)
    assert result.data.decode() == text.replace("value: 1\n", "value: true\n")
    assert [note.code for note in result.left] == ["repaired-value", "stand-in-unlimited"]


def test_an_edit_that_would_do_nothing_is_no_change():
    result = fix(pricing_yaml(sso="!!str true").encode())
    assert (result.changes, [note.code for note in result.left]) == ((), ["repaired-value"])


def test_json_stays_json():
    def document(limit, plans):
        top = {"syntaxVersion": "3.1", "saasName": "A", "createdAt": "2024-01-31"}
        seats = limit | {"valueType": "NUMERIC", "defaultValue": "unlimited"}
        rest = {"currency": "USD", "features": {}, "usageLimits": {"seats": seats}, "plans": plans}
        return json.dumps(top | rest, indent=2)

    result = fix(document({}, [{"name": "A", "prise": "$1", "limits": {"Seats": 2}}]).encode())
    plans = {"A": {"price": 1, "usageLimits": {"seats": {"value": 2}}}}
    assert json.loads(result.data) == json.loads(document({"type": "NON_RENEWABLE"}, plans))
    assert ["unlimited" in note.message for note in result.left] == [True]


def test_a_fence_goes_and_the_words_around_it_become_comments():
    text = pricing_yaml()
    assert fixed(f"Here it is:\n```yaml\n{text}```\nEnjoy\n") == f"# Here it is:\n{text}# Enjoy\n"


def test_the_windows_code_page_becomes_utf_8():
    text = pricing_yaml(price="$10", more="    description: It\u2019s\n").replace("\n", "\r\n")
    assert fix(text.encode("cp1252")).data == text.replace("$", "").encode()


def test_public_files_keep_their_pricings(corpus):
    checked = 0
    for path in spread(sorted(corpus.rglob("*.yml")), 7):
        try:
            pricing = read_pricing(path.read_bytes())
        except UnreadablePricingError:
            assert "negative" in path.parts
        else:
            check_fix(path.read_bytes(), pricing)
            checked += 1
    assert checked > effort(45, 300)
