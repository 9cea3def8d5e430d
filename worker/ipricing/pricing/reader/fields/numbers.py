"""Numbers as people write them, read exactly or not at all."""

import re
from decimal import Context, Decimal
from typing import NamedTuple

from ipricing.pricing.reader.caps import MAX_DIGITS
from ipricing.pricing.reader.messages import BadValueError, quoted

_PLAIN = re.compile(r"[-+]?(?:\d++(?:_\d++)*+(?:\.\d*+)?|\.\d++)(?:[eE][-+]?\d++)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"\d+,\d+", re.ASCII)
# Groups of three, or of two then three as in India; the decimal mark is not the group mark.
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[,. '\u2019])(?:(?:\d{3}(?P=mark))*|(?:\d\d,)+)\d{3})"
    r"(?:(?!(?P=mark))[.,](?P<fraction>\d+))?",
    re.ASCII,
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_LOOKS_OCTAL = re.compile(r"\+?0+[1-9][\d_]+", re.ASCII)
_BASE_SIXTY = re.compile(r"\d+(?::\d\d?)+", re.ASCII)
_LONGEST_NUMBER = 4 * MAX_DIGITS
# A binary float prints with at most 17 digits, of which arithmetic spoils the last few.
_FLOAT_DIGITS = range(15, 18)
_SOUND_DIGITS = Context(prec=13)
# The decimal places that rounding must save, for it to be noise and not a long fraction.
_SHORTEST_NOISE = 8
FLOAT_NOISE = "the last digits are noise from floating-point arithmetic"


class Reading(NamedTuple):
    number: Decimal
    # Why the author should check it, when the text was not simply a number.
    remark: str | None = None
    # To write the number in place of the text would hide a doubt, or lose a fact.
    is_guess: bool = False


def plain_number(text: str) -> Decimal | None:
    """Decimal digits with an optional sign, point, exponent and underscores; else None."""
    if not _PLAIN.fullmatch(text):
        return None
    exponent = text.lower().partition("e")[2]
    if len(text) <= _LONGEST_NUMBER and len(exponent) <= 5:
        number = Decimal(text)
        if number.adjusted() < MAX_DIGITS and int(number.as_tuple().exponent) >= -MAX_DIGITS:
            # By way of text, which drops the exponent without rounding.
            return Decimal(format(number if number else number.copy_abs(), "f"))
    raise BadValueError(
        f"{quoted(text)} has more than {MAX_DIGITS} digits before or after the decimal point"
    )


def written_number(text: str) -> Reading | None:
    """A plain number, or one with a decimal comma or grouped thousands; else None."""
    if (number := plain_number(text)) is not None:
        if _LOOKS_OCTAL.fullmatch(text):
            return Reading(number, "the leading zero does not make it octal")
        if text.endswith("0") and _THOUSANDS_OR_DECIMALS.fullmatch(text):
            remark = "the point is a decimal point, not a thousands separator"
            return Reading(number, remark, is_guess=True)
        if (clean := without_float_noise(number)) != number:
            return Reading(clean, FLOAT_NOISE)
        return Reading(number)
    if len(text) > _LONGEST_NUMBER:
        return None
    refuse_if_ambiguous(text)
    if _BASE_SIXTY.fullmatch(text):
        raise BadValueError(f"{quoted(text)} is ambiguous; write it as one number, in one unit")
    if _DECIMAL_COMMA.fullmatch(text):
        digits, remark = text.replace(",", "."), "the comma was taken as a decimal point"
    elif grouped := _GROUPED.fullmatch(text):
        whole = grouped["whole"].replace(grouped["mark"], "")
        digits, remark = f"{whole}.{grouped['fraction'] or ''}", "thousands need no separator"
    else:
        return None
    number = plain_number(digits)
    return None if number is None else Reading(number, remark)


def without_float_noise(number: Decimal) -> Decimal:
    """22.2 for 22.200000000000003 or 22.199999999999996. Any other number stays as it is."""
    _, digits, exponent = number.as_tuple()
    if len(digits) not in _FLOAT_DIGITS:
        return number
    clean = Decimal(format(_SOUND_DIGITS.normalize(number), "f"))
    return clean if int(clean.as_tuple().exponent) - int(exponent) >= _SHORTEST_NOISE else number


def refuse_if_ambiguous(text: str) -> None:
    """Outside YAML's own syntax, `1,000` and `1.000` are one or a thousand, by country."""
    if _THOUSANDS_OR_DECIMALS.fullmatch(text):
        whole, fraction = text[:-4], text[-3:]
        raise BadValueError(
            f"{quoted(text)} is ambiguous; write {whole}{fraction} or {whole}.{fraction} alone"
        )
