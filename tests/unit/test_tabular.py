import pytest

from ipricing.tabular import csv_text


@pytest.mark.parametrize(
    ("value", "cell"),
    [
        ("=1+1", "'=1+1"),
        (" @SUM(A1)", "' @SUM(A1)"),
        ("+cmd", "'+cmd"),
        ("-2+3", "'-2+3"),
        ("-2.50", "-2.50"),
        (-3, "-3"),
        ("a\x1b[2J\nb", "a\\x1b[2J\\nb"),
        (None, ""),
        (True, "true"),
    ],
)
def test_a_cell_stays_text(value, cell):
    assert csv_text([{"a": value, "b": 1}]) == f"a,b\n{cell},1\n"
