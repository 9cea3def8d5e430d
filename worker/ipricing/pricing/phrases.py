"""Pieces of the sentences that people read: a cost, a bill's line, a count, a hint."""

import decimal
import difflib
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from ipricing.pricing.values import ENDLESS_PLACES, EXACT, money_text


def cost_text(cost: Decimal | str, currency: str, unit: str | None = None) -> str:
    """For people: with what it is in and per, and rounded to cents where that loses little."""
    money = Decimal(cost)
    places = len(money_text(money).partition(".")[2])
    if places > 2 and abs(money) >= (1 if places >= ENDLESS_PLACES else 10):
        money = money.quantize(Decimal("0.01"), decimal.ROUND_HALF_UP, EXACT)
    return f"{money_text(money)} {currency}".strip() + (f" ({unit})" if unit else "")


def line_text(line: Mapping[str, Any]) -> str:
    """How a bill's line, as JSON, comes to its cost: `15.99 x 25 seats x 12 months`."""
    if line["price"] is None:
        return "a price on request"
    factors = [line["price"]]
    factors += [counted(line["quantity"], "unit")] if line["quantity"] > 1 else []
    if line["per"]:
        factors.append(
            counted(line["times"], "seat")
            if line["per"] == "seat"
            else f"{line['times']} ({line['per']})"
        )
    if line["period"] == "once":
        return " x ".join(factors) + ", once"
    periods = line["periods"]
    share = periods if isinstance(periods, int) else f"{round(Decimal(periods) * 12)}/12"
    return " x ".join(
        [*factors, counted(periods, line["period"]) if share == periods else f"{share} year"]
    )


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A hint to append to a message, or nothing when no known name is near."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    nearest = difflib.get_close_matches(name.casefold(), by_folded, n=1)
    return suggestion(by_folded[nearest[0]]) if nearest else ""


def suggestion(name: str) -> str:
    return f" (did you mean `{name}`?)"
