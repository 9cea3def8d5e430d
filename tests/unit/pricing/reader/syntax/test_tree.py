"""YAML's traps."""

import gc
import json

import pytest
import yaml

from tests.unit.pricing.samples import codes, line_of, meaning, pricing_yaml, read, refusal


@pytest.mark.parametrize("name", ["NO", "on", "true", "2024", "3.10", "010", "1:30", "2024-02-30"])
def test_a_name_stays_as_written_wherever_it_is_used(name):
    pricing = read(plan=name, more=f"addOns:\n  extra:\n    price: 1\n    availableFor: {name}\n")
    assert list(pricing.plans) == [name]
    assert [plan.name for plan in pricing.add_ons["extra"].available_for] == [name]


def test_a_label_is_not_a_number():
    assert read(more="version: 3.10").label == "3.10"


def test_null_is_a_name_only_in_quotes():
    assert list(read(plan="'null'").plans) == ["null"]
    assert refusal(plan="null").field == "plans"


@pytest.mark.parametrize("again", ["PRO", "'PRO'", "'PRO '"])
def test_a_duplicate_key_gives_both_lines(again):
    text = pricing_yaml(more=f"  {again}: {{price: 1}}\n")
    first, second = line_of("PRO:"), text.count("\n")
    error = refusal(text)
    assert (error.field, error.line) == ("plans.PRO", second)
    assert f"lines {first} and {second}" in error.cause


def test_own_keys_win_over_merged_ones_and_earlier_merges_over_later():
    plans = read(
        more="  A: &a {price: 1, unit: seat}\n"
        "  B: &b {price: 2, unit: team, private: true}\n"
        "  C: {price: 3, <<: [*a, *b]}\n"
        "  D: *b\n"
    ).plans
    assert (plans["C"].price, plans["C"].unit, plans["C"].private) == (3, "seat", True)
    assert (plans["D"].price, plans["D"].line) == (2, plans["B"].line + 2)


def test_a_fault_inside_an_anchor_is_reported_once():
    assert codes(read(more="  A: &a {price: 1, colour: red}\n  B: *a\n")) == ["unknown-key"]


def test_json_is_yaml_too():
    as_json = json.dumps(yaml.safe_load(pricing_yaml()))
    assert meaning(read(as_json)) == meaning(read())


def test_a_text_tag_is_honoured():
    assert read(more="custom: [!!str 5, !!int '5']").custom == ("5", 5)


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("custom: *nowhere", "refers to no anchor"),
        ("custom: &loop [*loop]", "refers to no anchor"),
        ("custom: {<<: 5}", "a map to merge"),
        ("custom: {[a]: 5}", "a name as a key"),
        ("custom: !!python/name:len ''", "tag `!!python/name:len` is not supported"),
        ("custom: [1, 2", "invalid YAML"),
        ("custom: Note: this", "quote text"),
        ("  B: {price: 9,99}", "cut a number before `99`"),
    ],
)
def test_yaml_without_a_clear_meaning_is_refused_at_its_line(more, cause):
    error = refusal(more=more)
    assert cause in error.cause
    assert error.line == pricing_yaml().count("\n") + 1


def test_the_garbage_collector_is_left_running_after_a_refusal():
    refusal(more="custom: [")
    assert gc.isenabled()
