"""One SaaS's figures over time. An unknown value is a gap in its line."""

from collections.abc import Callable, Collection, Iterator, Mapping
from textwrap import wrap
from typing import Any

from ipricing.analysis.captions import step_caveat
from ipricing.analysis.terms.costs.units import read_unit
from ipricing.store.database import Row
from ipricing.web.dashboard.charts.axes import Axis, LinearAxis, LogAxis
from ipricing.web.dashboard.wording import (
    brief,
    metric_title,
    on_request_note,
    plain_cost,
    saas_path,
)
from ipricing.web.links import link

Chart = dict[str, Any]
# Column -> its name in the legend.
_Lines = Mapping[str, str]
_Note = Callable[[Row], str | None]

_HOVER_WIDTH = 45
_ENTRY_UNIT = "1 seat, 1 month"


def history_charts(versions: list[Row], cost_metrics: Collection[str]) -> dict[str, Any]:
    sizes = {"configurations": "Configurations", "max_configurations": "Upper bound"}
    features = {"features": "All", "specific_features": "Differing between plans"}
    elements = {"plans": "Plans", "add_ons": "Add-ons", "usage_limits": "Usage limits"}
    costs = {"min_cost": "Cheapest", "max_cost": "Dearest"}
    entries = [
        {**r, "cost": r["entry_price"], "cost_unit": _ENTRY_UNIT, "bought": r["entry_subscription"]}
        for r in versions
    ]
    return {
        "configurations": _timeline(versions, sizes, LogAxis),
        "evaluation_space": _timeline(versions, {"evaluation_space": "Feature toggles"}),
        "features": _timeline(versions, features),
        "elements": _timeline(versions, elements),
        "prices": _by_currency(versions, costs, on_request_note),
        "entry": _by_currency(entries, {"cost": "Entry price"}, on_request_note),
        "own": [
            chart
            for name in versions[-1]["custom"]
            for chart in _own(versions, name, name in cost_metrics)
        ],
    }


def _own(versions: list[Row], name: str, is_cost: bool) -> list[tuple[str, str, Chart]]:
    """The operation's name, the currency if it has one, and its chart."""
    column = "cost" if is_cost else "value"
    rows, lines = (
        [{**row, column: row["custom"][name]} for row in versions],
        {column: metric_title(name)},
    )
    charts = _by_currency(rows, lines, on_request_note) if is_cost else {"": _timeline(rows, lines)}
    return [(name, currency, chart) for currency, chart in charts.items()]


def answer_charts(answers: list[Row]) -> dict[str, Chart]:
    """What one saved question's need cost, in each currency."""

    def note(answer: Row) -> str | None:
        return f"{brief(answer['on_request'])} on request" if answer["on_request"] else None

    rows = [{**answer, "cost_unit": answer["unit"]} for answer in answers]
    return _by_currency(rows, {"cost": "Cheapest"}, note)


def _by_currency(rows: list[Row], lines: _Lines, note: _Note) -> dict[str, Chart]:
    """Amounts in different currencies share neither a line nor an axis."""
    charts = {}
    for currency in dict.fromkeys(row["currency"] for row in rows):
        in_it = [r if r["currency"] == currency else r | dict.fromkeys(lines) for r in rows]
        charts[currency] = _timeline(in_it, lines, note=note) | {"units": _units(in_it, lines)}
    return charts


def _units(rows: list[Row], lines: _Lines) -> str:
    """What a chart's costs are per, as its title says it."""
    priced = [(row, column) for row in rows for column in lines if row[column] is not None]
    units = {read_unit(unit): unit for row, c in priced if (unit := row.get(f"{c}_unit"))}
    is_mixed = len(units) > 1 or any(" + " in unit for unit in units.values())
    return "mixed units" if is_mixed else next(iter(units.values()), "unit not stated")


def _timeline(
    rows: list[Row], lines: _Lines, scale: type[Axis] = LinearAxis, note: _Note | None = None
) -> Chart:
    known = [row[column] for row in rows for column in lines if row[column] is not None]
    axis = scale(known)
    series = [
        {
            "name": name,
            "is_bound": column == "max_configurations",
            "points": list(_points(rows, column, name, axis, note)),
        }
        for column, name in lines.items()
    ]
    return {
        "kind": "lines",
        "axis": axis.as_json(),
        "series": series,
        "is_empty": not known,
        "has_partial": any(
            note and note(row) for row in rows if any(row[c] is not None for c in lines)
        ),
    }


def _points(
    rows: list[Row], column: str, name: str, axis: Axis, note: _Note | None
) -> Iterator[dict[str, Any]]:
    """The line breaks where the unit changes."""
    earlier = None
    for row in rows:
        if row[column] is not None and (text := row.get(f"{column}_unit")):
            if earlier not in (None, read_unit(text)):
                yield gap(row["date"])
            earlier = read_unit(text)
        yield _point(row, column, name, axis, note and note(row))


def gap(x: object) -> dict[str, Any]:
    return {"x": x, "y": None, "lines": []}


def _point(row: Row, column: str, name: str, axis: Axis, note: str | None) -> dict[str, Any]:
    value = row[column]
    if value is None:
        return gap(row["date"])
    is_cost, unit = column.endswith("cost"), row.get(f"{column}_unit")
    shown = plain_cost(value, row["currency"], unit) if is_cost else brief(value)
    remark = step_caveat(row) if column in ("min_cost", "max_cost") else row.get("bought")
    return {
        "x": row["date"],
        "y": axis.position(value),
        "lines": [
            row["date"],
            f"{name}: {shown}",
            *filter(None, [note]),
            *wrap(remark or "", _HOVER_WIDTH),
        ],
        "is_partial": bool(note),
        "href": link(saas_path(row["saas"], row["date"])),
    }
