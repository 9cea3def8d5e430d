import pytest

from ipricing.errors import UsageError
from ipricing.pipeline.sources.saved_questions import parse_questions


def test_names_and_amounts_stay_as_written():
    (saved,) = parse_questions(
        b"questions: {need: {plan: NO, max_cost: 0.10, max_add_ons: 2, scale: True}}"
    )
    assert saved.cheapest.parameters == {
        "plan": "NO",
        "max_cost": "0.1",
        "max_add_ons": 2,
        "scale": True,
    }
    assert saved.count.parameters == saved.parameters


@pytest.mark.parametrize("text", ["", "- a", "saasName: Questions"])
def test_a_file_about_something_else_has_no_questions(text):
    assert parse_questions(text.encode()) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("questions: [", "line 1"),
        ("questions: [a]", "must map each question's name"),
        ("questions: {a: sso}", "`a` must be a map"),
        ("questions: {a: {featurs: [x]}}", "did you mean `features`"),
        ("questions: {a: {at_least: {seats: many}}}", "must be a number"),
        ("questions: {a: {}, a: {}}", "has a key twice"),
        ('questions: {"a\\0": {}}', "printable"),
        ('questions: {a: {plan: "\\0"}}', "no name can have"),
        ("x: &x [1, 1]\nquestions: {a: {description: [*x, *x]}}", "nested too deeply"),
        ("[" * 5000, "recursion"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(UsageError, match=message):
        parse_questions(text.encode())
