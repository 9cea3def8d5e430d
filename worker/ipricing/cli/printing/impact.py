"""Prints an impact: for a terminal, a spreadsheet, a pull request's comment and its annotations."""

import json
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

import click

from ipricing.analysis.impact.wording import (
    count_text,
    listed,
    percent_text,
    side_text,
    subscription_text,
)
from ipricing.cli.common import note
from ipricing.cli.printing.annotations import Annotation, github_command
from ipricing.cli.printing.diff import ends_named
from ipricing.cli.printing.formats import Row, headings, print_json, print_table, say
from ipricing.pricing.phrases import cost_text, counted
from ipricing.tabular import csv_text, markdown_text, printable

_SEVERITIES = {"breaking": "error", "notice": "warning", "benign": "notice"}
_MOST_IN_A_TERMINAL = 100
# GitHub refuses a comment of over 65,536 characters. These keep one well below that.
_MOST_IN_A_COMMENT, _LONGEST_PART, _LONGEST_TEXT = 50, 8000, 600
# GitHub makes a mention or a link of these even when they are escaped.
_REFERENCE = re.compile(r"(@|#(?=\d))")
_IN_CSV = (
    *("plan", "add_ons", "seats", "cost_before", "currency_before", "unit_before", "outcome"),
    *("plan_after", "add_ons_after", "cost_after", "closest_cost", "currency_after", "unit_after"),
    *("percent", "losses", "unlisted", "not_compared", "reason"),
)


class Files(NamedTuple):
    """What the lines in an answer are lines of."""

    pricing: str
    customers: str | None


def print_impact(answer: Row, form: str, files: Files) -> None:
    if form == "github":
        click.echo("".join(f"{line}\n" for line in _annotations(answer, files)), nl=False)
        return
    if form == "json":
        _print_json(answer)
    elif form == "csv":
        rows = [_flat(row) for row in answer["customers" if files.customers else "plans"]]
        columns = ("customer", *_IN_CSV) if files.customers else _IN_CSV
        click.echo(csv_text(rows, columns), nl=False)
    elif form == "markdown":
        click.echo("\n\n".join(_markdown(answer)))
    else:
        _print_tables(answer)
    doubts = [f"{files.customers}:{r['line']}: {r['message']}" for r in answer.get("bad_rows", ())]
    doubts += (f"{files.customers}: {text}" for text in answer.get("warnings", ()))
    for doubt in (*doubts, *(answer["reasons"] if form == "csv" else answer["reasons"][1:])):
        note(doubt)


def _print_json(answer: Row) -> None:
    if not answer["customers"]:
        print_json(answer)
        return
    # A line for each customer: indenting 100,000 of them would take longer than answering.
    rest = json.dumps({key: its for key, its in answer.items() if key != "customers"}, indent=2)
    click.echo(rest.removesuffix("\n}") + ',\n  "customers": [')
    *rows, last = answer["customers"]
    encode = json.JSONEncoder(check_circular=False).encode
    sys.stdout.writelines(f"    {encode(row)},\n" for row in rows)
    click.echo(f"    {encode(last)}\n  ]\n}}")


def _flat(row: Row) -> Row:
    def add_ons(bought: Row) -> str:
        return "; ".join(f"{name}={units}" for name, units in bought.items())

    after = row["subscription"] or {"plan": None, "add_ons": {}, "cost": None}
    cells = {
        **row,
        **{key: None if row[key] is None else str(row[key]) for key in ("seats", "percent")},
        **{key: "; ".join(row[key]) for key in ("losses", "unlisted", "not_compared")},
        "add_ons": add_ons(row["add_ons"]),
        "plan_after": after["plan"],
        "add_ons_after": add_ons(after["add_ons"]),
        "closest_cost": after["cost"] if row["losses"] else None,
    }
    return {key: cells[key] for key in ("customer", *_IN_CSV) if key in cells}


def _print_tables(answer: Row) -> None:
    say(f"{_title(answer)}: {answer['verdict'] or 'unknown'}")
    for sentence in answer["summary"]:
        say(f"  {sentence}")
    say(_space(answer))
    if answer["plans"]:
        say()
        _print_moves(answer["plans"])
    if changes := answer["changes"]:
        say()
        shown = [{**c, "line": c["line"] or ""} for c in changes[:_MOST_IN_A_TERMINAL]]
        print_table(shown, headings("grade", "line", "message", message="change"))
        _say_rest(len(changes), "json")
    if "revenue" in answer:
        say()
        if customers := answer["customers"]:
            _print_moves(_worst_first(customers, _MOST_IN_A_TERMINAL))
            _say_rest(len(customers), "csv")
            say()
        for sentence in _revenue(answer):
            say(sentence)


def _print_moves(rows: Sequence[Row]) -> None:
    shown = list(map(_move, rows))
    print_table(shown, {key: key for key in shown[0]}, spare=["outcome"])


def _say_rest(total: int, form: str) -> None:
    if total > _MOST_IN_A_TERMINAL:
        say(f"And {total - _MOST_IN_A_TERMINAL:,} more: `--format {form}` has them all.")


def _markdown(answer: Row) -> Iterator[str]:
    yield f"### Pricing impact: {answer['verdict'] or 'unknown'}"
    yield f"{_text(_title(answer))}. {_space(answer)}"
    yield _within(
        (f"- {_text(sentence)}" for sentence in answer["summary"]), len(answer["summary"])
    )
    if answer["plans"]:
        yield "#### Like for like"
        yield _markdown_moves(answer["plans"], len(answer["plans"]))
    if "revenue" in answer:
        yield "#### Customers"
        yield " ".join(map(_text, (*_revenue(answer), *answer["warnings"])))
        if customers := answer["customers"]:
            yield _markdown_moves(_worst_first(customers, _MOST_IN_A_COMMENT), len(customers))
        if bad := answer["bad_rows"]:
            yield _within((f"- Line {r['line']}: {_text(r['message'])}" for r in bad), len(bad))
    for grade, number in Counter(change["grade"] for change in answer["changes"]).items():
        its = (change for change in answer["changes"] if change["grade"] == grade)
        yield f"#### {grade.capitalize()} ({number:,})"
        yield _within((f"- {_text(change['message'])}" for change in its), number)


def _markdown_moves(rows: Sequence[Row], total: int) -> str:
    shown = list(map(_move, rows[:_MOST_IN_A_COMMENT]))
    head = f"| {' | '.join(key.capitalize() for key in shown[0])} |\n|{'---|' * len(shown[0])}\n"
    return head + _within((f"| {' | '.join(map(_text, r.values()))} |" for r in shown), total)


def _within(lines: Iterable[str], total: int) -> str:
    """As many of them as one part of a comment has room for."""
    kept: list[str] = []
    for line in lines:
        if len(kept) == _MOST_IN_A_COMMENT or sum(map(len, kept), len(line)) > _LONGEST_PART:
            break
        kept.append(line)
    return "\n".join(kept) + (f"\n\nAnd {total - len(kept):,} more." if total > len(kept) else "")


def _text(text: str) -> str:
    short = text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"
    return _REFERENCE.sub(r"\1&#8203;", markdown_text(short))


def _annotations(answer: Row, files: Files) -> Iterator[str]:
    def command(file: str, severity: str, code: str, message: str, line: int | None) -> str:
        finding = {"severity": severity, "code": code, "line": line or 1}
        return github_command(Annotation(file, finding | {"message": printable(message)}))

    for reason in answer["reasons"]:
        yield command(files.pricing, "warning", "incomplete", reason, None)
    for c in answer["changes"]:
        yield command(files.pricing, _SEVERITIES[c["grade"]], c["code"], c["message"], c["line"])
    if files.customers:
        for row in answer["bad_rows"]:
            yield command(files.customers, "warning", "bad-row", row["message"], row["line"])
        told = " ".join((*_revenue(answer), *answer["warnings"]))
        yield command(files.customers, "notice", "revenue", told, None)


def _title(answer: Row) -> str:
    return " to ".join(dict.fromkeys(ends_named(answer)))


def _space(answer: Row) -> str:
    space = answer["space"]
    counts = (
        f"{'an unknown number' if space[key] is None else count_text(space[key])} {key}"
        for key in ("kept", "lost", "new")
    )
    return f"Subscriptions: {', '.join(counts)}."


def _move(row: Row) -> dict[str, str]:
    found, is_answered = row["subscription"], row["outcome"] is not None
    who = {"customer": row["customer"] or f"line {row['line']}"} if "customer" in row else {}
    after = side_text({**row, "cost_after": found["cost"]}, "after") if found else ""
    return {
        **who,
        "has" if who else "plan": subscription_text(row),
        "before": side_text(row, "before") if is_answered else "",
        "outcome": (row["outcome"] or "unknown").replace("_", " "),
        "moves to": subscription_text(found) if found else "",
        "after": after,
        "change": "" if row["percent"] is None else percent_text(row["percent"]),
        "loses": listed(row["losses"]) or row["reason"] or _aside(row),
    }


def _aside(row: Row) -> str:
    """Why a cost that falls may be no price cut."""
    if (row["percent"] or 0) >= 0:
        return ""
    told = [f"{len(row['unlisted'])} no longer listed"] if row["unlisted"] else []
    if row.get("least_cost_before") not in (None, row["cost_before"]):
        told.append(
            f"could be had for {cost_text(row['least_cost_before'], row['currency_before'])} before"
        )
    return f"({'; '.join(told)})" if told else ""


def _worst_first(customers: Sequence[Row], most: int) -> Sequence[Row]:
    """The file's order, unless some must be left out."""
    if len(customers) <= most:
        return customers
    return sorted(customers, key=lambda r: (r["outcome"] == "matched", -(r["percent"] or 0)))[:most]


def _revenue(answer: Row) -> Iterator[str]:
    revenue = answer["revenue"]
    outcomes = (f"{n:,} {key.replace('_', ' ')}" for key, n in revenue["outcomes"].items() if n)
    yield f"Customers: {', '.join(outcomes) or 'none'}."
    if revenue["included"]:
        before, after, change = (
            cost_text(revenue[key], revenue["currency"]) for key in ("before", "after", "change")
        )
        change = f"+{change}" if Decimal(revenue["change"]) > 0 else change
        change += "" if revenue["percent"] is None else f", {percent_text(revenue['percent'])}"
        yield f"If all move as shown, revenue goes from {before} to {after} ({change})."
        yield f"It adds up {listed(revenue['units']) or 'prices with no unit'}."
        rises, falls = (cost_text(revenue[key], revenue["currency"]) for key in ("rises", "falls"))
        more = f"{revenue['paying_more']:,} of {revenue['included']:,} would pay more"
        yield f"{more}, by {rises} in all." if revenue["paying_more"] else f"{more}."
        if Decimal(revenue["falls"]):
            yield f"Others could pay {falls} less, which may have been so before the change too."
    if revenue["left_out"]:
        left_out = counted(revenue["left_out"], "customer")
        yield f"The total leaves out {left_out} with no offer, or unknown or unlike costs."
    if answer["bad_rows"]:
        yield f"{counted(len(answer['bad_rows']), 'row')} could not be answered."
