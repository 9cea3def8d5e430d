"""How subscriptions, their costs and their bills are shown."""

from collections.abc import Sequence
from decimal import Decimal

from ipricing.cli.printing.formats import Row, headings, print_table, say
from ipricing.pricing.phrases import cost_text, line_text
from ipricing.pricing.values import is_stand_in


def compact(value: object) -> object:
    """A stand-in for unlimited as the power of ten that it is."""
    if isinstance(value, int) and is_stand_in(number := Decimal(value)):
        return f"10^{number.adjusted()}"
    return value


def marked(subscription: Row, times: str = "x") -> Row:
    """Its plan and add-ons for a table, with their quantities and whether they are private."""

    def shown(name: str, quantity: int = 1) -> str:
        mark = " (private)" if name in subscription["private"] else ""
        return f"{name}{f' {times}{quantity}' if quantity > 1 else ''}{mark}"

    plan, add_ons = subscription["plan"], subscription["add_ons"] or {}
    return {
        "plan": plan and shown(plan),
        "add_ons": [*map(shown, add_ons, add_ons.values())] or None,
    }


def in_a_line(subscription: Row) -> str:
    names = marked(subscription)
    return " + ".join(filter(None, [names["plan"], *(names["add_ons"] or ())]))


def print_bill(bill: Row) -> None:
    def money(amount: str | None) -> str:
        return "on request" if amount is None else cost_text(amount, bill["currency"])

    rows = [(line["name"], line_text(line), money(line["cost"])) for line in bill["lines"]]
    if bill["one_time"] != "0":
        rows += [("Recurring", "", money(bill["recurring"])), ("Once", "", money(bill["one_time"]))]
    if bill["adjustment"] not in (None, "0"):
        rows.append(("Adjusted by the models", "", money(bill["adjustment"])))
    rows.append(("Total", "", money(bill["total"])))
    columns = headings("bill", "made_up_of", "cost")
    say()
    print_table([dict(zip(columns.values(), row, strict=True)) for row in rows], columns)
    print_assumptions(bill["assumptions"])


def print_assumptions(assumptions: Sequence[str]) -> None:
    for assumption in assumptions:
        say(f"- {assumption}")
