"""Prints what `compare` and `features` find across products."""

from collections.abc import Sequence
from typing import Any

from ipricing.analysis.operations.buying.compare import caveats
from ipricing.analysis.terms.costs.billing import NO_CAP
from ipricing.cli.common import note
from ipricing.cli.printing.costs import compact, in_a_line
from ipricing.cli.printing.formats import Row, cell, headings, print_rows
from ipricing.pricing.phrases import cost_text

_SAID = {"on_request": "on request", "lacks_feature": "lacks the feature"}
_LONGEST_DESCRIPTION = 60


def print_ranking(rows: Sequence[dict[str, Any]], form: str) -> None:
    # Bills all have one unit, which is then said once.
    unit = next((row["unit"] for row in rows if row["bill"] and row["cost"]), None)
    heading = f"cost ({unit})" if unit else "cost"
    columns = headings("rank", "saas", "date", "cost", "subscription", "notes", cost=heading)
    shown = rows if form in ("json", "csv") else list(map(_ranked, rows))
    print_rows(
        shown, form, columns, spare=["date"] if len({r["saas"] for r in rows}) == len(rows) else []
    )
    if form == "table" and any(row["bill"] for row in rows):
        note("`ipricing optimum` shows a bill's lines and assumptions.")
    for caveat in caveats(rows):
        note(caveat)


def _ranked(row: Row) -> Row:
    status = row["status"]
    cost = (
        cost_text(row["cost"], row["currency"], None if row["bill"] else row["unit"])
        if row["cost"]
        else None
    )
    names = [name for its in row["matched"].values() for name in its]
    lacking = [f"`{text}`" for text, its in row["matched"].items() if not its]
    notes = [f"matched {', '.join(names)}"] if names else []
    notes += [f"no {', '.join(lacking)}"] if lacking and len(row["matched"]) > 1 else []
    notes += [f"similar: {', '.join(row['similar'])}"] if row["similar"] else []
    notes += _assumed(row["bill"]) if row["bill"] else []
    reasons = [] if lacking or status == "on_request" else row["reasons"]
    notes += [" ".join(reasons)] if reasons else []
    return {
        **row,
        "subscription": in_a_line(row) or None,
        "cost": cost or _SAID.get(status, status),
        "notes": "; ".join(notes),
    }


def _assumed(bill: Row) -> list[str]:
    """The assumptions that most change a bill's place in a ranking."""
    items = dict.fromkeys(
        f"{line['times']} x {line['per']}"
        for line in bill["lines"]
        if line["per"] not in (None, "seat") and line["price"] != "0"
    )
    told = [f"for {', '.join(items)}"] if items else []
    if any(line["period"] == "year" and line["price"] != "0" for line in bill["lines"]):
        told.append("priced by the year")
    told += [f"{bill['billed_seats']} seats billed"] if bill["billed_seats"] > bill["seats"] else []
    told += ["no cap on seats"] if any(a.startswith(NO_CAP) for a in bill["assumptions"]) else []
    return told + (["has one-time fees"] if bill["one_time"] not in (None, "0") else [])


def print_features(rows: Sequence[Row], form: str) -> None:
    several = ("saas", "date") if len({(row["saas"], row["date"]) for row in rows}) != 1 else ()
    columns = headings(*several, "kind", "name", "granted_by", "description")
    shown = rows if form in ("json", "csv") else list(map(_granted, rows))
    print_rows(shown, form, columns, "No feature or usage limit has those words.", ["date", "kind"])


def _granted(row: Row) -> Row:
    def each(given: Row, before: str = "", sign: str = "=") -> list[str]:
        return [
            f"{before}{name}" + ("" if value is True else f"{sign}{cell(compact(value))}")
            for name, value in given.items()
        ]

    offers = (
        each(row["plans"]) + each(row["add_ons"], "+") + each(row["extended_by"], "+", " adds ")
    )
    description = " ".join(row["description"].split())
    if len(description) > _LONGEST_DESCRIPTION:
        description = description[: _LONGEST_DESCRIPTION - 3] + "..."
    return {**row, "granted_by": offers or None, "description": description}
