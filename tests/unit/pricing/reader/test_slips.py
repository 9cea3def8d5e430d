"""A slip with one meaning gives the clean file's pricing, with a warning."""

from decimal import Decimal
from pathlib import Path

import pytest

import ipricing
from ipricing.pricing.metamodel import LimitType
from tests.unit.pricing.samples import (
    EVERYTHING,
    codes,
    line_of,
    meaning,
    pricing_yaml,
    read,
    refusal,
)


def slip(name):
    return ipricing.load(Path(__file__).with_name("slips") / f"{name}.yml")


def add_on(more):
    return read(more=f"addOns:\n  x: {{price: 1, {more}}}\n")


def test_a_misspelt_value_gives_the_right_optimum():
    pricing = slip("limit-value")
    best = ipricing.optimum(pricing, ipricing.Filter(at_least={"seats": 20}))
    assert (best.subscriptions[0].plan, best.cost, codes(pricing)) == ("CREW", 9, ["repaired-key"])


def test_misspelt_constraints_still_bound_the_quantity():
    pricing = slip("misspelt-constraints")
    costs = [
        ipricing.optimum(pricing, ipricing.Filter(at_least={"seats": seats}), scale=True).cost
        for seats in (12, 13, 50)
    ]
    assert costs == [14, None, None]


@pytest.mark.parametrize(
    ("name", "count", "cheapest", "warnings"),
    [
        ("plan-case", 3, 4, ["repaired-name"]),
        ("plans-list", 2, 4, ["repaired-value"]),
        ("limit-no-type", 2, 4, ["repaired-value"]),
        ("expr-round", 2, 8, []),
        ("limit-tag", 2, 4, []),
    ],
)
def test_a_file_with_a_slip_has_its_figures(name, count, cheapest, warnings):
    pricing = slip(name)
    found = ipricing.count(pricing).configurations, ipricing.optimum(pricing).cost, codes(pricing)
    assert found == (count, cheapest, warnings)


def test_float_noise_does_not_tangle_an_optimum():
    need = ipricing.Filter(at_least={"ram": 400, "disk": 7000, "cores": 180})
    assert ipricing.optimum(slip("fifty-nodes-float-price"), need).cost == Decimal("493.298")


@pytest.mark.parametrize(
    ("written", "price", "warnings"),
    [
        ("22.200000000000003", "22.2", ["repaired-value"]),
        ("19.989999999999998", "19.99", ["repaired-value"]),
        ("0.9999999999999999", "1", ["repaired-value"]),
        ("'#n * 0.10000000000000002'", "0.4", ["rounded-price"]),
        ("8.333333333333334", "8.333333333333334", []),
        ("99999999999999.99", "99999999999999.99", []),
        ("0.000000000000003", "0.000000000000003", []),
    ],
)
def test_only_float_noise_is_rounded_away(written, price, warnings):
    pricing = read(price=written)
    assert (pricing.plans["PRO"].price, codes(pricing)) == (Decimal(price), warnings)


@pytest.mark.parametrize(
    ("key", "written"),
    [
        ("saasName", "saas_name"),
        ("addOns", "addons"),
        ("usageLimits", "usaeLimits"),
        ("defaultValue", "defualtValue"),
        ("pricingUrls", "pricingsURLs"),
        ("linkedFeatures", "features"),
        ("unit", "units"),
        ("price", "prcie"),
        ("value", "limitValue"),
        ("dependsOn", "dependOn"),
        ("subscriptionConstraints", "subscriptionContraints"),
        ("maxQuantity", "mxQuantity"),
    ],
)
def test_a_misspelt_key_is_read_in_every_map(key, written):
    text = EVERYTHING.replace("    colour: blue\n", "").replace("{value: 2,", "{ value : 2,")
    pricing = read(text.replace(f"{key}:", f"{written}:"))
    assert meaning(pricing) == meaning(read(text))
    assert set(codes(pricing)) == {"repaired-key"}


@pytest.mark.parametrize(
    ("entries", "warnings"),
    [
        ("includes: [x]", ["dropped-data"]),
        ("unavailableFor: [PRO]", ["dropped-data"]),
        ("setupPrice: 5", ["dropped-data"]),
        ("onlyFor: [PRO]", ["dropped-data"]),
        ("availabelFor: [GONE]", ["repaired-key", "dropped-data"]),
        ("depndsOn: [gone]", ["repaired-key", "dropped-data"]),
        ("prise: 5", ["dropped-data"]),
        ("BIG: {price: 5}", ["dropped-data"]),
        ("exclude: [x], exludes: [x]", ["dropped-data"] * 2),
        ("usaeLimits: {seats: {value: 10k}}", ["dropped-data"]),
        ("subscriptionConstraints: {manQuantity: 5}", ["dropped-data"]),
        ("subscriptionConstraints: {min: 1, minQuantiy: 5}", ["dropped-data"]),
        ("colour: red, priceUrl: here, limitz: {}", ["unknown-key"] * 3),
        ("base: &a {price: 1}, <<: *a", ["unknown-key"]),
    ],
)
def test_a_key_without_one_meaning_is_ignored_and_told_by_what_it_holds(entries, warnings):
    pricing = add_on(entries)
    assert (meaning(pricing), codes(pricing)) == (meaning(add_on("")), warnings)


@pytest.mark.parametrize(
    ("entries", "clean"),
    [
        ("usaeLimits: {seats: {value: 9}, gone: {value: 1}}", "usageLimits: {seats: {value: 9}}"),
        ("usageLimits: {gone: {limitValue: 1}}", ""),
        ("availabelFor: [PRO, GONE]", "availableFor: [PRO]"),
    ],
)
def test_an_undeclared_name_inside_a_repaired_key_is_ignored(entries, clean):
    pricing = add_on(entries)
    assert meaning(pricing) == meaning(add_on(clean))
    assert codes(pricing) == ["repaired-key", "ignored-value"]


def test_references_may_differ_in_case():
    text = EVERYTHING
    for right in (
        "[TEAM]",
        "[robots]",
        "[bots]",
        "{runs:",
        "{seats:",
        "{sso:",
        " Security",
        "#base",
    ):
        text = text.replace(right, right.swapcase())
    assert meaning(read(text)) == meaning(read(EVERYTHING))
    assert codes(read(text)).count("repaired-name") == 8


def test_a_reference_with_two_meanings_stays_as_written():
    pricing = read(more="  Pro: {price: 1}\naddOns: {x: {price: 1, availableFor: [pro]}}")
    assert [plan.name for plan in pricing.add_ons["x"].available_for] == ["pro"]
    twice = add_on("usageLimits: {Seats: {value: 1}, seats: {value: 2}}")
    assert list(twice.add_ons["x"].usage_limits) == ["Seats", "seats"]


@pytest.mark.parametrize(
    ("items", "reason"),
    [
        ("{name: x, price: 1}, {name: x, price: 2}", "addOns.x: duplicate name"),
        ("{name: x, price: 1}, {price: 2}", "addOns: this item has no `name`"),
        ("{name: x, price: -1}", "addOns.x.price: `-1` is negative"),
    ],
)
def test_a_list_of_offers_names_the_one_at_fault(items, reason):
    assert refusal(more=f"addOns: [{items}]").reason.startswith(reason)


def test_a_limit_with_a_period_and_no_type_is_renewable():
    text = pricing_yaml().replace("type: NON_RENEWABLE", "period: {unit: DAY}")
    assert read(text).usage_limits["seats"].type is LimitType.RENEWABLE


def test_stand_ins_stay_numbers_with_one_warning():
    more = "  B: {price: 1000000000, usageLimits: {seats: {value: 1e12}}}"
    pricing = read(seats="1000000000", more=more)
    assert pricing.plans["B"].usage_limits["seats"].value == 10**12
    [warning] = pricing.warnings
    assert (warning.code, warning.line) == ("stand-in-unlimited", line_of("value: 5"))
    assert "and 1 more" in warning.message
    assert [codes(read(seats=seats)) for seats in ("100000000", "2000000000", ".inf")] == [[]] * 3


def test_the_windows_code_page_is_read_in_descriptions_and_comments():
    text = pricing_yaml(more="    description: It\u2019s 5 € # déjà\n")
    pricing = read(text.encode("cp1252"))
    assert (meaning(pricing), codes(pricing)) == (meaning(read(text)), ["repaired-text"])
    pasted = pricing_yaml(name="Café").encode() + b"    description: It\x92s\n"
    assert (read(pasted).name, read(pasted).plans["PRO"].description) == ("Café", "It\u2019s")


@pytest.mark.parametrize(
    "more",
    [
        b"    unit: ann\xe9e\n",
        b"  D\xc9MO: {price: 1}\n",
        b"    description: &d ann\xe9e\n    unit: *d\n",
        b"    description: a\x81b\n",
        "    description: Тариф\n".encode("cp1251"),
        "    description: 专业版\n".encode("gbk"),
        "    description: プラン\n".encode("cp932"),
        "    description: Pełny\n".encode("cp1250"),
        b"addOns: {x: {price: 1, features: {description: \xe9}}}\n",
    ],
)
def test_a_code_page_is_refused_anywhere_else_or_if_it_is_another(more):
    assert "not valid UTF-8" in refusal(pricing_yaml().encode() + more).cause
