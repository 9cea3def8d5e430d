"""Prints the answers about one pricing."""

import math
from typing import TYPE_CHECKING

from ipricing.cli.common import note
from ipricing.cli.printing.costs import compact, in_a_line, marked, print_assumptions, print_bill
from ipricing.cli.printing.formats import Row, headings, print_fields, print_json, print_rows, say
from ipricing.pricing.phrases import cost_text, counted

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
        case "subscriptions" | "sample":
            _print_subscriptions(answer, form, cost_filtered)
        case "cheapest" | "dearest":
            _print_optimum(answer, form)
        case "cost":
            _print_cost(answer)
        case "distribution":
            _print_distribution(answer, form)
        case "versus":
            _print_versus(answer, form)
        case "grow":
            _print_growth(answer, form)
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
        _print_alone(answer)
    if form == "table" and (bill := next((one["bill"] for one in answer["subscriptions"]), None)):
        print_bill(bill)
    if answer["cost"] and not answer["confirmed"]:
        note("The factored route found this, and MiniZinc could not confirm it within its limits.")
    if answer["ties"] is None:
        note("There are too many subscriptions to go through, so others may tie with this one.")
    elif answer["ties"] > 1:
        note(f"{answer['ties']} subscriptions tie; {len(answer['subscriptions'])} are listed.")
    _print_notes(answer, left_out=True)
    # Beside a known cost, one that takes more add-ons is mostly that one with something needless.
    most = min((len(one["add_ons"]) for one in answer["subscriptions"]), default=math.inf)
    if worth_asking := [one for one in answer["to_ask_about"] if len(one["add_ons"]) <= most]:
        note(f"To ask about: {'; '.join(map(in_a_line, worth_asking))}.")


def _print_cost(answer: Row) -> None:
    if answer["valid"]:
        _print_alone(answer)
    if answer["bill"]:
        print_bill(answer["bill"])
    _print_notes(answer, left_out=False)


def _print_check(answer: Row) -> None:
    say("Valid." if answer["valid"] else "Not valid.")
    for reason in answer["reasons"]:
        say(f"  {reason}")
    if answer["valid"] or answer["cost"]:
        say(f"Cost: {_cost(answer)}")
    if answer["bill"]:
        print_bill(answer["bill"])
        say()
    for title, key in (("Features", "features"), ("Usage limits", "usage_limits")):
        if answer[key]:
            say(title)
            print_fields({n: compact(v) for n, v in answer[key].items()}, indent="  ")
    _print_notes({**answer, "reasons": []}, left_out=False)


def _print_distribution(answer: Row, form: str) -> None:
    said = {name: answer[name] for name in ("currency", "unit")}
    columns = headings(
        "min_cost", "max_cost", "currency", "configurations", min_cost="from", max_cost="to"
    )
    print_rows([one | said for one in answer["bins"]], form, columns, "No costs to group.")
    if form != "csv" and answer["mean"]:
        names = [name for name in ("min", "q1", "median", "q3", "max", "mean") if answer[name]]
        figures = ", ".join(f"{name} {cost_text(answer[name], '')}" for name in names)
        unit = f" ({answer['unit']})" if answer["unit"] else ""
        say(f"In {answer['currency']}{unit}: {figures}.")
    _print_notes(answer, left_out=True)


def _print_versus(answer: Row, form: str) -> None:
    if form == "table":
        for which in ("first", "second"):
            say(
                f"{which.title()}: {in_a_line(answer[which])}, {_cost({**answer, **answer[which]})}"
            )
        if difference := answer["difference"]:
            gap = cost_text(difference.lstrip("-"), answer["currency"], answer["unit"])
            way = "less" if difference.startswith("-") else "more"
            say("They cost the same." if difference == "0" else f"The second costs {gap} {way}.")
        say()
    rows = answer["differences"]
    if form != "csv":
        rows = [{**row, **{end: compact(row[end]) for end in ("first", "second")}} for row in rows]
    columns = headings("kind", "name", "first", "second", "more_in")
    print_rows(rows, form, columns, "They give the same.")
    _print_notes(answer, left_out=False)


def _print_growth(answer: Row, form: str) -> None:
    def shown(stretch: Row) -> Row:
        seats = dict.fromkeys(str(stretch[end]) for end in ("first_seats", "last_seats"))
        costs = dict.fromkeys(filter(None, (stretch["first_cost"], stretch["last_cost"])))
        span = " to ".join(cost_text(cost, "") for cost in costs)
        cost = f"{span} {answer['currency']}" if span else stretch["status"].replace("_", " ")
        return {
            "seats": " to ".join(seats),
            **marked(stretch, "up to " if len(costs) > 1 else "x"),
            "cost": cost,
        }

    said = {name: answer[name] for name in ("currency", "unit")}
    rows = [one | said if form == "csv" else shown(one) for one in answer["stretches"]]
    columns = headings(
        "seats", "plan", "add_ons", "cost", add_ons="add-ons", cost=f"cost ({answer['unit']})"
    )
    print_rows(rows, form, columns)
    if form == "table":
        print_assumptions(answer["assumptions"])
    _print_notes(answer, left_out=False)


def _print_list(answer: Row, form: str) -> None:
    columns = headings("plan", "add_ons", "cost", add_ons="add-ons")
    listed = answer["subscriptions"]
    if form == "csv":
        rows = [{**one, "currency": answer["currency"]} for one in listed]
        print_rows(rows, form, {**columns, **headings("unit", "private", "bill", "currency")})
    elif listed:
        rows = [{**marked(one), "cost": _cost({**answer, **one})} for one in listed]
        print_rows(rows, form, columns)


def _print_alone(answer: Row) -> None:
    """Scripts read a list price from standard output, so what it is in goes beside that."""
    if answer.get("bill") or answer["cost"] is None:
        say(_cost(answer))
    else:
        say(answer["cost"])
        note(f"In {_cost(answer).partition(' ')[2]}.")


def _cost(answer: Row) -> str:
    if answer["cost"] is None:
        return _no_cost(answer) if answer.get("valid", True) else "no cost"
    return cost_text(answer["cost"], answer["currency"], answer["unit"])


def _no_cost(answer: Row) -> str:
    from ipricing.analysis.answers import SOME_UNPRICED, UNPRICED

    is_unpriced = any(reason.startswith((UNPRICED, SOME_UNPRICED)) for reason in answer["reasons"])
    return "unknown" if is_unpriced else _ON_REQUEST


def _print_notes(answer: Row, *, left_out: bool) -> None:
    for reason in answer["reasons"]:
        note(reason)
    if answer.get("on_request"):
        fate = "left out" if left_out else "of unknown cost"
        note(f"With a price on request, and so {fate}: {answer['on_request']}.")
    if answer.get("private"):
        note(f"Private, and so not sold to everyone: {', '.join(answer['private'])}.")
    if answer.get("mixed_units"):
        units = ", ".join(answer["mixed_units"])
        note(f"Prices in different units were added: {units}. --seats gives a real bill.")
