"""The promise that a program written against a release keeps working in every later one."""

import json
from pathlib import Path

import pytest

from tests.released.surface import broken_promises, observe

RECORDS = sorted((Path(__file__).parent / "surfaces").glob("*.json"))


@pytest.fixture(scope="module")
def now(tmp_path_factory):
    return observe(tmp_path_factory.mktemp("surface"))


@pytest.mark.parametrize("record", RECORDS, ids=lambda record: record.stem)
def test_nothing_released_has_gone_or_changed(record, now):
    assert broken_promises(json.loads(record.read_text()), now) == []


def test_a_loss_or_a_change_of_type_is_noticed_and_an_addition_is_not(now):
    field = "`count zoom` field .configurations"
    assert broken_promises(now, {**now, f"{field}_too": "int"}) == []
    assert broken_promises(now, {**now, field: "str"}) == [f"{field}: was int, is str"]
    rest = {fact: value for fact, value in now.items() if fact != field}
    assert broken_promises(now, rest) == [f"{field}: was int, is gone"]
