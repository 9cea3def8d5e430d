"""Exact arithmetic on prices and limits, and how their values are written out."""

import decimal
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from ipricing.pricing.metamodel import UNLIMITED, Value

# The default context rounds to 28 digits. Sums and products in this one never round.
EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)
ZERO = Decimal(0)
_LEAST_STAND_IN = 10**9
ENDLESS_PLACES = 10
# A float holds ratios up to about 1e308. analytics.growth has the same bound.
_LARGEST_RATIO = 10**300


def total(amounts: Iterable[Decimal]) -> Decimal:
    return reduce(EXACT.add, amounts, ZERO)


def as_decimal(number: Fraction) -> Decimal:
    """Exact if it ends. One that does not, such as 100/12, is rounded far below any coin."""
    places = number.denominator.bit_length()
    if 10**places % number.denominator:
        places = max(ENDLESS_PLACES, len(str(number.denominator)) + 4)
    return Decimal(format(EXACT.normalize(EXACT.scaleb(round(number * 10**places), -places)), "f"))


def growth_of(before: Fraction | int, after: Fraction | int) -> float | None:
    fits = after <= before * _LARGEST_RATIO and (after <= 0 or before <= after * _LARGEST_RATIO)
    return float(after / before) if before > 0 and fits else None


def amount(value: Value) -> Decimal:
    """A limit's value as a number: true and non-empty text count as 1."""
    return value if isinstance(value, Decimal) else Decimal(bool(value))


def is_stand_in(value: Value) -> bool:
    """Whether a limit is a power of ten from 10^9 up, which authors write for "unlimited"."""
    if not isinstance(value, Decimal) or not _LEAST_STAND_IN <= value < UNLIMITED:
        return False
    return EXACT.normalize(value).as_tuple().digits == (1,)


def number_text(number: Decimal) -> str:
    """Plain digits without trailing zeros, or "unlimited"."""
    return "unlimited" if number == UNLIMITED else format(EXACT.normalize(number), "f")


def money_text(money: Decimal) -> str:
    """Like `number_text`, but a fraction has at least two places: 5, 4.50, 0.0025."""
    whole, _, fraction = number_text(money).partition(".")
    return f"{whole}.{fraction:0<2}" if fraction else whole


def json_value(value: Value) -> bool | int | str | list[str]:
    """A feature's or limit's value for JSON. Fractions are strings, so that none is rounded."""
    if isinstance(value, tuple):
        return list(value)
    if not isinstance(value, Decimal):
        return value
    text = number_text(value)
    return int(text) if text.isdigit() else text
