"""What counts as an edit."""

import re

import pytest

from ipricing.analysis.solver.model_set import ModelSet
from ipricing.analysis.solver.source import items_of
from ipricing.errors import ModelError
from tests.support.models import EDITS, edited, with_operations

SHIPPED = ModelSet.load()


def test_comments_and_layout_are_no_edit():
    def reformatted(text):
        bare = re.sub(r"(?m)^\s*%.*", "", text).replace("(a in", "( /* each; one */ a\n\tin")
        return f'% Ours; with "quotes".\r\n{bare.replace(" = ", "=")}\n\n'

    models = ModelSet({name: reformatted(text) for name, text in SHIPPED.files.items()})
    assert models.files != SHIPPED.files
    assert (models.fingerprint, models.edited_files) == (SHIPPED.fingerprint, [])
    assert models.keeps("cheapest_filtered.mzn")


def test_every_other_edit_has_a_fingerprint_of_its_own():
    assert len({edited(edit).fingerprint for edit in EDITS.values()}) == len(EDITS)


def test_an_operation_has_its_own_fingerprint_which_follows_what_it_includes():
    one, more = with_operations(a="solve satisfy;"), with_operations(a="solve satisfy;", b="")
    assert one.built_in_fingerprint == SHIPPED.fingerprint != one.fingerprint != more.fingerprint
    assert one.own_fingerprint("a") == more.own_fingerprint("a")
    assert one.own_fingerprint("a") != edited(EDITS["max3"], one).own_fingerprint("a")


def test_items_end_only_at_their_own_semicolons():
    text = r"""
        array[1..2] of var 1..3: x :: a; int: n; int: m = let { int: k = 1; } in k; n = 2;
        string: s = "a;%\(join(";", ["b)"]))%;"; var int: f(int: i) = i; enum E = {A};
        solve minimize -x[1]
    """
    assert [(item.kind, item.name) for item in items_of(text)] == [
        ("variable", "x"),
        ("input", "n"),
        ("parameter", "m"),
        ("assignment", "n"),
        ("parameter", "s"),
        ("function", "f"),
        ("assignment", "E"),
        ("solve", "solve"),
    ]


def test_a_folder_brings_what_it_includes_and_nothing_from_outside(tmp_path):
    folder = tmp_path / "models"
    ModelSet({"a.mzn": 'include "lib/b.mzn";', "lib/b.mzn": "", "lib/c.mzn": ""}).write(folder)
    assert list(ModelSet.load(folder).files) == ["a.mzn", "lib/b.mzn"]
    ModelSet({"out.mzn": "", "models/a.mzn": 'include "../out.mzn";'}).write(tmp_path)
    with pytest.raises(ModelError, match="could not be stored"):
        ModelSet.load(folder)


@pytest.mark.parametrize("name", ["count", "two words", "1st"])
def test_an_operation_needs_a_usable_name(tmp_path, name):
    with_operations(**{name: ""}).write(tmp_path)
    with pytest.raises(ModelError, match=f"Rename operations/{name}"):
        ModelSet.load(tmp_path)
