"""Rows as CSV that a spreadsheet cannot mistake for formulas."""

import csv
import io
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_FORMULA_STARTS = ("=", "+", "-", "@")
# Everything that a terminal could take for a command, and what reorders the text around it.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class Rows(list[dict[str, Any]]):
    """The rows of a query, which has columns even when it has no rows."""

    def __init__(self, rows: Iterable[dict[str, Any]], columns: Sequence[str]) -> None:
        super().__init__(rows)
        self.columns = columns


def printable(text: str) -> str:
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def csv_text(rows: Sequence[Mapping[str, object]], columns: Sequence[str] = ()) -> str:
    """With no rows there is still a header, of the `columns`, or the query's if it was one."""
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(rows[0] if rows else rows.columns if isinstance(rows, Rows) else columns)
    writer.writerows(map(_cell, row.values()) for row in rows)
    return output.getvalue()


def _cell(value: object) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return printable(json.dumps(value, ensure_ascii=False))
    is_formula = value.lstrip().startswith(_FORMULA_STARTS) and not _NUMBER.fullmatch(value)
    return printable(f"'{value}" if is_formula else value)
