"""Seeded properties of the reader."""

import random

import pytest
from hypothesis import given, settings

from ipricing.pricing.reader.document import SYNTAXES
from tests.support.effort import effort
from tests.unit.pricing.promises import check_promises
from tests.unit.pricing.samples import EVERYTHING, FRAGMENTS, SLIPS, meaning, pricing_yaml, read
from tests.unit.pricing.syntaxes import pricings, written_in


@settings(derandomize=True, deadline=None, database=None, max_examples=60)
@given(pricings())
def test_every_syntax_version_gives_the_same_model(data):
    models = [read(written_in(syntax, data)) for syntax in SYNTAXES]
    assert [model.syntax for model in models] == list(SYNTAXES)
    assert (models[0].date, list(models[0].plans)) == (data["date"], list(data["plans"]))
    first, *others = (meaning(model, ignoring=("line", "date_line", "syntax")) for model in models)
    assert others == [first] * len(others)


def _replace_a_value(lines, at, chance):
    lines[at] = lines[at].partition(b": ")[0] + b": " + chance.choice(FRAGMENTS).encode() + b"\n"


def _insert_a_fragment(lines, at, chance):
    cut = chance.randint(0, len(lines[at]))
    lines[at] = lines[at][:cut] + chance.choice(FRAGMENTS).encode() + lines[at][cut:]


def _overwrite_a_byte(lines, at, chance):
    cut = chance.randint(0, len(lines[at]))
    lines[at] = lines[at][:cut] + chance.randbytes(1) + lines[at][cut + 1 :]


def _move_a_line(lines, at, chance):
    lines.insert(chance.randrange(len(lines)), lines.pop(at))


def _drop_a_line(lines, at, chance):
    del lines[at]


def _indent_a_line_anew(lines, at, chance):
    lines[at] = b" " * chance.randrange(8) + lines[at].lstrip(b" ")


@pytest.mark.parametrize(
    "mutate",
    [
        *(_replace_a_value, _insert_a_fragment, _overwrite_a_byte),
        *(_move_a_line, _drop_a_line, _indent_a_line_anew),
    ],
)
def test_a_mutated_file_gives_a_pricing_or_a_clear_error(mutate):
    chance = random.Random(mutate.__name__)
    for _ in range(effort(120, 400)):
        lines = (
            chance.choice([EVERYTHING, SLIPS, pricing_yaml()]).encode().splitlines(keepends=True)
        )
        for _ in range(chance.randint(1, 3)):
            mutate(lines, chance.randrange(len(lines)), chance)
        check_promises(b"".join(lines))
