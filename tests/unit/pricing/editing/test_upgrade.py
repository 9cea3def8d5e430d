"""Upgrading keeps the answers, the comments and the layout, and loses nothing."""

import json
from decimal import Decimal

import pytest
import yaml

import ipricing
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.pricing.metamodel import Period
from ipricing.settings import Settings
from tests.support.effort import spread
from tests.support.pricings import given, pricing_text, quota, switch, with_add_ons, write
from tests.support.schemas import schema_faults

OLD = """\
# Our first pricing.
saasName: Acme
day: 3   # launch
month: 2
year: 2020
currency: USD
hasAnnualPayment: true

features:
    mail: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
usageLimits:
    sends:
        type: RENEWABLE
        valueType: NUMERIC
        defaultValue: 10
        unit: mail/day  # agreed with sales
plans:
    PRO:
        monthlyPrice: 10.00
        annualPrice: 8
    TEAM: {monthlyPrice: 20, annualPrice: 16}
"""
NEW = """\
# Our first pricing.
saasName: Acme
syntaxVersion: "3.1"
createdAt: "2020-02-03"   # launch
currency: USD
billing:
  monthly: 1
  annual: 0.8

features:
    mail: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
usageLimits:
    sends:
        type: RENEWABLE
        valueType: NUMERIC
        defaultValue: 10
        unit: mail/day  # agreed with sales
        period:
          value: 1
          unit: DAY
plans:
    PRO:
        price: 10.00
    TEAM: {price: 20}
custom:
  beforeUpgrade:
    hasAnnualPayment: true
"""


def upgraded(text):
    """The new pricing and the notes, once a second pass is seen to change nothing."""
    done = ipricing.upgrade(text)
    again = ipricing.upgrade(done.data)
    assert (again.data, again.changes) == (done.data, ())
    return ipricing.loads(done.data), done


@pytest.mark.parametrize(
    ("newline", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r\n", "utf-16")]
)
def test_only_what_must_change_does(newline, encoding):
    _, done = upgraded(OLD.replace("\n", newline).encode(encoding))
    assert done.data == NEW.replace("\n", newline).encode(encoding)
    assert [n.line for n in done.changes if n.code == "not-carried"] == [7]


def test_a_file_in_the_windows_code_page_is_upgraded_to_utf_8():
    _, done = upgraded(OLD.replace("sales", "the café").encode("cp1252"))
    assert done.data == NEW.replace("sales", "the café").encode()


@pytest.mark.parametrize("annual", ["15", "240", "0", "Contact Sales"])
def test_annual_prices_that_no_factor_gives_are_kept_and_never_guessed(annual):
    new, done = upgraded(OLD.replace("annualPrice: 16", f"annualPrice: {annual}"))
    kept = new.custom["beforeUpgrade"]
    assert (kept["plans.PRO.annualPrice"], str(kept["plans.TEAM.annualPrice"])) == (8, annual)
    assert list(new.billing) == ["monthly"]
    assert any("no single billing factor" in note.message for note in done.changes)


@pytest.mark.parametrize(
    "text",
    [
        OLD + "addOns:\n    more: {price: 3}\n",
        OLD.replace("10.00", "12").replace("20, ", "24, "),
    ],
)
def test_a_factor_must_be_exact_and_fit_the_add_ons_too(text):
    assert list(upgraded(text)[0].billing) == ["monthly"]


@pytest.mark.parametrize("indent", [None, 2])
def test_json_stays_json(indent):
    _, done = upgraded(json.dumps(yaml.safe_load(OLD), indent=indent))
    assert json.loads(done.data) == yaml.safe_load(NEW)


def test_limit_types_and_contexts_get_their_new_names():
    condition = "{}['features']['planContext'] && {}['calls'] < 3"
    text = pricing_text(
        syntaxVersion=None,
        version="2.0",
        features={"planContext": switch(expression=condition.format("planContext", "userContext"))},
        usageLimits={"calls": quota(type="TIME_DRIVEN", unit="call/week")},
        custom={"owner": "sales"},
    )
    new, _ = upgraded(text)
    expected = condition.format("pricingContext", "subscriptionContext")
    assert (new.syntax, new.label, new.features["planContext"].expression) == (
        "3.1",
        None,
        expected,
    )
    limit = new.usage_limits["calls"]
    assert (limit.type, limit.period) == ("RENEWABLE", Period(7, "DAY"))
    assert new.custom == {
        "owner": "sales",
        "beforeUpgrade": {"usageLimits.calls.type": "TIME_DRIVEN"},
    }


def test_what_the_reader_takes_in_silence_comes_to_pass_the_schema(tmp_path):
    extra = {"price": "4", "availableFor": "BASIC", "usageLimitsExtensions": given(seats=1)}
    text = pricing_text(
        date="31 Jan 2024",
        version=2024,
        colour="red",
        url="nowhere",
        features={"core": switch("FLAG", type="integration", integrationType="Web SaaS")},
        usageLimits={"seats": quota("25", period={"value": "2", "unit": "days"})},
        plans={"BASIC": {"price": "$5", "annualPrice": 4, "usageLimits": {"seats": 3}}},
        addOns={"extra": {**extra, "subscriptionConstraints": {"min": 2, "max": "unlimited"}}},
    ).replace("FLAG", "yes")
    new, done = upgraded(text)
    assert schema_faults(tmp_path, [write(tmp_path / "p.yml", done.data.decode())]) == set()
    assert (done.left, new.warnings, new.add_ons["extra"].quantities.minimum) == ((), (), 2)
    kept = {"colour": "red", "url": "nowhere", "plans.BASIC.annualPrice": 4}
    assert new.custom["beforeUpgrade"] == kept


def test_a_misspelt_key_is_mended_once_its_undeclared_names_are_set_aside():
    plans = {"BASIC": {"price": 5, "usaeLimits": given(seats=3, gone=1)}}
    new, done = upgraded(pricing_text(usageLimits={"seats": quota()}, plans=plans))
    assert (new.plans["BASIC"].usage_limits["seats"].value, new.warnings, done.left) == (3, (), ())
    assert new.custom["beforeUpgrade"] == {"plans.BASIC.usaeLimits.gone": {"value": 1}}


@pytest.mark.parametrize("rule", [{"requires": ["a0"]}, {"dependOn": ["gone"]}])
def test_a_lost_rule_never_comes_to_look_harmless(rule):
    text = with_add_ons([{}, rule])
    for pricing in (upgraded(text)[0], ipricing.loads(ipricing.fix(text, unsafe=True).data)):
        assert "dropped-data" in [warning.code for warning in pricing.warnings]


def test_text_of_several_lines_is_set_aside_whole():
    new, _ = upgraded(
        OLD.replace("    PRO:\n", "    PRO:\n        memo: |\n          a\n          b\n")
    )
    assert new.custom["beforeUpgrade"]["plans.PRO.memo"] == "a\nb\n"


def test_merged_keys_are_upgraded_where_they_are_written():
    base = "x-base: &base\n    monthlyPrice: 5\n    annualPrice: 4\n"
    new, done = upgraded(f"{base}{OLD}    A: {{<<: *base}}\n    B: *base\n")
    assert (new.plans["A"].price, new.plans["B"].price) == (5, 5)
    assert [note.line for note in done.left if note.code == "schema"] == [1]


def test_an_edit_that_would_change_a_price_is_refused():
    text = OLD.replace("PRO:", "PRO: &pro") + "    B: {<<: *pro, monthlyPrice: null}\n"
    assert ipricing.loads(text).plans["B"].price == 8
    with pytest.raises(ipricing.UnreadablePricingError, match=r"not upgraded.*plans would change"):
        ipricing.upgrade(text)


def test_an_ignore_comment_never_comes_to_cover_the_whole_file():
    text = f"starts: 2020-01-01  # ipricing: ignore[repaired-value]\n{OLD}"
    with pytest.raises(ipricing.UnreadablePricingError, match="ignores repaired-value"):
        ipricing.upgrade(text)


def answers(pricings, annual):
    """Each one's validity, count and extremes of cost; by the year too, where `annual` says so."""
    standard = [Question(name) for name in ("validate", "count", "cheapest", "dearest")]
    yearly = [Question.of("dearest", {"billing": "annual"})]
    work = [(one, standard + yearly * has) for one, has in zip(pricings, annual, strict=True)]
    results = answer_together(work, Solver.from_settings(Settings.from_environment()), 300)
    assert not any(result.went_wrong for own in results for result in own)
    figures = ("valid", "configurations", "by_plan", "by_add_on", "cost", "ties")
    return [[[(r.answer or {}).get(key) for key in figures] for r in own] for own in results]


def test_an_annual_cost_stays_the_same():
    new, _ = upgraded(OLD)
    assert answers([new], [True]) == answers([ipricing.loads(OLD)], [True])
    assert ipricing.cost(new, "TEAM", billing="annual").cost == Decimal(16)


@pytest.mark.parametrize("folder", ["v1.0", "v2.1", "v3", "inconsistent", "parser-suite"])
def test_the_public_corpus(corpus, folder, tmp_path):
    files, old, new = [], [], []
    for path in spread(sorted((corpus / folder).rglob("*.yml")), 11):
        try:
            old.append(ipricing.load(path))
        except ipricing.UnreadablePricingError:
            continue
        pricing, done = upgraded(path.read_bytes())
        new.append(pricing)
        files.append(write(tmp_path / "-".join(path.relative_to(corpus).parts), done.data.decode()))
    assert {pricing.syntax for pricing in new} == {"3.1"}
    assert schema_faults(tmp_path, files) == set()
    annual = ["annual" in pricing.billing for pricing in new]
    before, after = (dict(zip(files, answers(side, annual), strict=True)) for side in (old, new))
    assert after == before
