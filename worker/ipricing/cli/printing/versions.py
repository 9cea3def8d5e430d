"""Prints the metrics of versions, and one SaaS's evolution."""

from collections.abc import Sequence

from ipricing.analysis.captions import (
    LIKE_FOR_LIKE,
    cost_range,
    entry_text,
    index_caveat,
    share_text,
    step_caveat,
)
from ipricing.cli.common import note
from ipricing.cli.printing.formats import Columns, Row, cell, headings, print_rows
from ipricing.pricing.phrases import counted

_METRICS_COLUMNS = headings(
    *("saas", "date", "status", "valid", "features", "usage_limits", "plans", "add_ons"),
    *("configurations", "entry_price", "cost"),
    entry_price="entry",
    usage_limits="limits",
    add_ons="add-ons",
)
# What a narrow terminal can do without, the least wanted first.
_SPARE = (
    "usage_limits",
    "a_year",
    "change",
    "entry_price",
    "add_ons",
    "plans",
    "features",
    "growth",
    "survival",
    "breaking_changes",
)


def print_metrics(rows: Sequence[Row], form: str) -> None:
    shown = rows if form in ("json", "csv") else [{**row, **_costs_of(row)} for row in rows]
    print_rows(*_with_own(shown, form, _METRICS_COLUMNS), "No versions.", _spare(rows))


def print_evolution(rows: Sequence[Row], form: str) -> None:
    columns = headings(
        *("date", "configurations", "change", "growth", "a_year", "features", "plans", "add_ons"),
        *("status", "entry_price", "cost", "price_index", "breaking_changes", "survival"),
        price_index="index",
        breaking_changes="breaking",
        survival="kept",
        entry_price="entry",
        add_ons="add-ons",
    )
    is_data = form in ("json", "csv")
    shown = rows if is_data else [_step(row, rows[0]["date"]) for row in rows]
    print_rows(*_with_own(shown, form, columns), spare=_spare(rows))
    for row in () if is_data else rows:
        for caveat in filter(None, (step_caveat(row), index_caveat(row))):
            note(f"{row['date']}: {caveat}")
    if not is_data and any(row["index_ratio"] for row in rows):
        note(LIKE_FOR_LIKE)


def _spare(rows: Sequence[Row]) -> Sequence[str]:
    return ("status", *_SPARE) if all(row["status"] == "ok" for row in rows) else _SPARE


def _costs_of(row: Row) -> Row:
    return {"entry_price": entry_text(row), "cost": cost_range(row)}


def _with_own(
    rows: Sequence[Row], form: str, columns: Columns
) -> tuple[Sequence[Row], str, Columns]:
    """In a table, each of the user's own operations gets a column."""
    if form in ("json", "csv") or not rows:
        return rows, form, columns
    spread = [{**row, **{f"custom.{k}": v for k, v in row["custom"].items()}} for row in rows]
    return spread, form, {**columns, **{name: f"custom.{name}" for name in rows[0]["custom"]}}


def _step(row: Row, first: str) -> Row:
    def times(ratio: float | None) -> str | None:
        return None if ratio is None else f"x{cell(ratio)}"

    def with_change(name: str) -> object:
        return f"{row[name]} ({row[name + '_change']:+})" if row[name + "_change"] else row[name]

    change = row["configurations_change"]
    return {
        **row,
        **{name: with_change(name) for name in ("features", "plans", "add_ons")},
        "change": None if change is None else f"{change:+}",
        "growth": times(row["configurations_growth"]),
        "a_year": times(row["configurations_annual_growth"]),
        **_costs_of(row),
        "price_index": _index(row, first),
        "survival": share_text(row["survival"]),
    }


def _index(row: Row, first: str) -> str | None:
    if row["price_index"] is None:
        return None
    basis = [counted(row["index_plans"], "plan")] if row["index_plans"] else []
    if row["price_index_since"] != first:
        basis.append(f"{row['price_index_since']} = 100")
    return f"{row['price_index']:.1f}" + (f" ({', '.join(basis)})" if basis else "")
