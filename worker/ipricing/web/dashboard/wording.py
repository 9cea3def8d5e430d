"""How numbers and names read on a page. No size passes through a float on its way there."""

import re
from decimal import ROUND_HALF_UP, Decimal
from urllib.parse import quote, urlencode

from markupsafe import Markup, escape

from ipricing.analysis.captions import cost_range
from ipricing.pricing.phrases import cost_text, line_text
from ipricing.pricing.values import EXACT, is_stand_in, money_text
from ipricing.store.database import Row

# As rows hold them: money is a decimal string, and a mean may be a float.
Number = int | float | str | Decimal

_LONGEST_PLAIN_DIGITS = 12
_LONGEST_MESSAGE = 600
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TIMES = "\N{MULTIPLICATION SIGN}"
_MINUS = "\N{MINUS SIGN}"
_WHY_UNKNOWN = {"pending": "pending", "timeout": "timed out", "failed": "failed"}
_METRICS = {
    "add_ons": "Add-ons",
    "replacing_add_ons": "Add-ons that replace a limit",
    "extending_add_ons": "Add-ons that extend a limit",
    "on_request_plans": "Plans priced on request",
    "max_configurations": "Upper bound on configurations",
    "min_cost": "Cheapest subscription",
    "max_cost": "Dearest subscription",
    "survival": "Share of subscriptions kept",
}


def as_decimal(number: Number) -> Decimal:
    return Decimal(str(number))


def exact(number: Number) -> str:
    return f"{as_decimal(number):,f}"


def is_huge(number: Number) -> bool:
    return as_decimal(number).adjusted() >= _LONGEST_PLAIN_DIGITS


def is_amount(price: str | None) -> bool:
    """As opposed to words that mean "on request"."""
    return bool(price and re.fullmatch(r"\d+(\.\d+)?", price))


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPTS)


def limit_amount(number: int | Decimal) -> Markup:
    """Exact, but a stand-in for unlimited is a power of ten."""
    value = Decimal(number)
    if not is_stand_in(value):
        return escape(exact(value))
    shown = Markup('<abbr title="{}: a number, though it may stand in for unlimited">{}</abbr>')
    return shown.format(exact(value), power_of_ten(value.adjusted()))


def brief(number: Number) -> str:
    """To two places, or three digits and a power of ten. For labels, and for statistics."""
    value = as_decimal(number)
    if is_huge(value):
        digits, _, exponent = f"{value:.2e}".partition("e")
        return f"{digits} {_TIMES} {power_of_ten(int(exponent))}"
    if value >= 1 and value != int(value):
        value = value.quantize(Decimal("0.01"), ROUND_HALF_UP)
    return exact(value)


def money(amount: Number) -> str:
    return exact(money_text(as_decimal(amount)))


def cost(amount: str, currency: str, unit: str | None = None) -> Markup:
    return _typeset(cost_text(amount, currency, unit), currency)


def plain_cost(amount: str, currency: str, unit: str | None = None) -> str:
    """For a chart, which takes no markup."""
    return cost(amount, currency, unit).striptags()


def price_range(row: Row) -> Markup:
    """Without what it leaves out, which `on_request_note` tells in figures."""
    text = cost_range({**row, "priced_configurations": row["configurations"]})
    return _typeset(text or "", row["currency"])


def _typeset(text: str, currency: str) -> Markup:
    """Groups the digits of a worded cost, and sets its currency and its unit apart."""
    amounts = re.sub(r"(?s)^(-?[\d.]+(?: to [\d.]+)?).*", r"\1", text)
    unit = text.removeprefix(amounts).strip().removeprefix(currency).strip()[1:-1]
    digits = re.sub(r"[\d.]+", lambda number: exact(number[0]), amounts).replace("-", _MINUS)
    shown = Markup('{} <span class="currency">{}</span>').format(digits, currency)
    return shown + Markup(' <small class="unit">({})</small>').format(unit) if unit else shown


def made_up_of(line: Row) -> str:
    return line_text(line).replace(" x ", f" {_TIMES} ")


def signed(number: Number) -> str:
    value = as_decimal(number)
    return f"{_MINUS if value < 0 else '+'}{exact(EXACT.abs(value).normalize(EXACT))}"


def factor(ratio: Number) -> str:
    value = as_decimal(ratio)
    if value < 1:
        return _TIMES + f"{value:.3g}".removesuffix(".0")
    return _TIMES + brief(round(value) if value >= 100 else value.normalize())


def growth(before: int | None, after: int | None) -> str | None:
    return factor(Decimal(after) / before) if before and after is not None else None


def yearly_factor(powers_of_ten: float) -> str:
    return factor(10 ** as_decimal(powers_of_ten))


def p_value(probability: float) -> str:
    return "p < 0.001" if probability < 0.001 else f"p = {probability:.3f}"


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.2f} ms" if seconds < 1 else f"{seconds:,.2f} s"


def counted(number: int, noun: str) -> str:
    return f"{brief(number)} {noun}{'' if number == 1 else 's'}"


def metric_title(metric: str) -> str:
    return _METRICS.get(metric) or metric.replace("_", " ").capitalize()


def why_unknown(status: str) -> str:
    return _WHY_UNKNOWN.get(status, "unknown")


def on_request_note(row: Row) -> str | None:
    """What the price range of a metrics row leaves out."""
    size, priced = row["configurations"], row["priced_configurations"]
    if size is None or priced is None:
        return "leaves out any on request"
    return (
        f"leaves out {brief(size - priced)} of {brief(size)} on request" if size > priced else None
    )


def clipped(message: str) -> str:
    """A message may repeat its input. The middle goes, since the cause can be at either end."""
    half = _LONGEST_MESSAGE // 2
    return message if len(message) <= _LONGEST_MESSAGE else f"{message[:half]}…{message[-half:]}"


def with_code(sentence: str) -> Markup:
    """Messages put names between backticks."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(sentence))))


def breakable(text: str) -> Markup:
    """Lets a long name wrap between its words, and a long number after a comma."""
    return Markup(re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[,._])(?=\w\w\w)", "<wbr>", str(escape(text))))


def is_web_address(address: str | None) -> bool:
    return bool(address and re.match(r"https?://[^/\s]", address, re.IGNORECASE))


def saas_path(saas: str, date: object = None) -> str:
    return f"/saas/{quote(saas, safe='')}" + (f"/{date}" if date else "")


def impact_path(before: Row, after: Row) -> str:
    return f"/impact?{urlencode({'before': before['target'], 'after': after['target']})}"
