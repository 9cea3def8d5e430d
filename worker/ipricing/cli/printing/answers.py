"""Prints the answers about one pricing."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ipricing.cli.common import note
from ipricing.cli.printing.formats import (
    Row,
    cell,
    counted,
    headings,
    print_fields,
    print_json,
    print_rows,
    print_table,
    say,
)

if TYPE_CHECKING:
    from ipricing.analysis.question import Question

_ON_REQUEST = "on request"


def print_answer(question: "Question", answer: Row, form: str) -> None:
    if form == "json":
        print_json(answer)
        return
    cost_filtered = bool({"min_cost", "max_cost"} & question.parameters.keys())
    match question.operation:
        case "count":
            _print_count(answer, cost_filtered)
        case "subscriptions":
            _print_subscriptions(answer, form, cost_filtered)
        case "cheapest" | "dearest":
            _print_optimum(answer, form)
        case "cost":
            _print_cost(answer)
        case "check":
            _print_check(answer)
        case _ if "value" in answer:
            if answer["value"] is not None:
                say(f"{answer['value']} {answer['currency'] or ''}".strip())
            _print_notes(answer, left_out=False)
        case _:
            print_fields(answer)


def _print_count(answer: Row, cost_filtered: bool) -> None:
    say(str(answer["configurations"]))
    _print_notes(answer, left_out=cost_filtered)


def _print_subscriptions(answer: Row, form: str, cost_filtered: bool) -> None:
    _print_list(answer, form)
    note(f"{len(answer['subscriptions'])} of {counted(answer['total'], 'subscription')}.")
    _print_notes(answer, left_out=cost_filtered)


def _print_optimum(answer: Row, form: str) -> None:
    _print_list(answer, form)
    if answer["cost"] and not answer["subscriptions"] and form != "csv":
        say(answer["cost"])
    if answer["cost"] and not answer["confirmed"]:
        note("The factored route found this, and MiniZinc could not confirm it within its limits.")
    if answer["ties"] is None:
        note("There are too many subscriptions to go through, so others may tie with this one.")
    elif answer["ties"] > 1:
        note(f"{answer['ties']} subscriptions tie; {len(answer['subscriptions'])} are listed.")
    _print_notes(answer, left_out=True)


def _print_cost(answer: Row) -> None:
    if answer["valid"]:
        say(answer["cost"] or _no_cost(answer))
    _print_notes(answer, left_out=False)


def _print_check(answer: Row) -> None:
    say("Valid." if answer["valid"] else "Not valid.")
    for reason in answer["reasons"]:
        say(f"  {reason}")
    if answer["valid"] or answer["cost"]:
        say(f"Cost: {answer['cost'] or _no_cost(answer)}")
    for title, key in (("Features", "features"), ("Usage limits", "usage_limits")):
        if answer[key]:
            say(title)
            print_fields({n: _compact(v) for n, v in answer[key].items()}, indent="  ")
    _print_notes({**answer, "reasons": []}, left_out=False)


def print_diff(diff: Row, form: str) -> None:
    if form == "json":
        print_json(diff)
        return
    columns = headings("change", "kind", "name", "field", "before", "after", "percent")
    if form == "csv":
        print_rows(diff["changes"], form, columns)
        return
    size = diff["configurations"]
    growth = "" if size["growth"] is None else f" (x{cell(size['growth'])})"
    ends = (diff["before"], diff["after"])
    is_one_day = ends[0]["date"] == ends[1]["date"] and all(end["label"] for end in ends)
    say(" -> ".join(f"{end['name']} {end['label' if is_one_day else 'date']}" for end in ends))
    say(f"Configurations: {cell(size['before'])} -> {cell(size['after'])}{growth}")
    say()
    shown = [
        {
            **change,
            **{end: _compact(change[end]) for end in ("before", "after")},
            "percent": None if change["percent"] is None else f"{change['percent']:+.1f}%",
        }
        for change in diff["changes"]
    ]
    print_rows(shown, form, columns, empty="No changes.")


def _compact(value: object) -> object:
    """A stand-in for unlimited as the power of ten that it is."""
    from ipricing.pricing.values import is_stand_in

    if isinstance(value, int) and is_stand_in(number := Decimal(value)):
        return f"10^{number.adjusted()}"
    return value


def _print_list(answer: Row, form: str) -> None:
    columns = headings("plan", "add_ons", "cost", add_ons="add-ons")
    if form == "csv":
        print_rows(answer["subscriptions"], form, columns)
    elif answer["subscriptions"]:
        print_table([_readable(one, _no_cost(answer)) for one in answer["subscriptions"]], columns)


def _no_cost(answer: Row) -> str:
    is_unpriced = any("priced.mzn" in reason for reason in answer["reasons"])
    return "unknown" if is_unpriced else _ON_REQUEST


def _readable(subscription: Row, no_cost: str) -> Row:
    add_ons = [name if n == 1 else f"{name} x{n}" for name, n in subscription["add_ons"].items()]
    return {**subscription, "add_ons": add_ons or None, "cost": subscription["cost"] or no_cost}


def _print_notes(answer: Row, *, left_out: bool) -> None:
    for reason in answer["reasons"]:
        note(reason)
    if answer.get("on_request"):
        fate = "left out" if left_out else "of unknown cost"
        note(f"With a price on request, and so {fate}: {answer['on_request']}.")
    if answer.get("mixed_units"):
        note(f"Prices in different units were added: {', '.join(answer['mixed_units'])}.")
