"""A pricing's currency, and the signs that may stand for it beside an amount."""

import re
import unicodedata

from ipricing.pricing.reader.fields.scalars import BOOLEAN_WORDS, read_name
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.repairs import Action, Mend
from ipricing.pricing.reader.syntax.nodes import Node

# Each sign, in upper case, with the currencies that use it. The first is its usual meaning.
_SIGNS = {
    "$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "ARS", "CLP", "COP", "BRL"),
    "€": ("EUR",),
    "£": ("GBP",),
    "¥": ("JPY", "CNY"),
    "₹": ("INR",),
    "₩": ("KRW",),
    "₽": ("RUB",),
    "₺": ("TRY",),
    "₪": ("ILS",),
    "US$": ("USD",),
    "C$": ("CAD",),
    "CA$": ("CAD",),
    "A$": ("AUD",),
    "AU$": ("AUD",),
    "R$": ("BRL",),
    "KR": ("SEK", "NOK", "DKK", "ISK"),
    "ZŁ": ("PLN",),
}
# Signs with no usual meaning, which cannot name a pricing's currency.
_SHARED_SIGNS = frozenset({"¥", "KR"})
_CODES = frozenset(code for codes in _SIGNS.values() for code in codes)


def read_currency(node: Node, warnings: Warnings) -> str:
    # NFKC turns the full-width letters and signs of East Asian keyboards into ordinary ones.
    written = unicodedata.normalize("NFKC", read_name(node)).strip()
    sign = written.upper()
    if sign in _SHARED_SIGNS:
        raise node.error(f"{node.shown} is ambiguous; write one of {', '.join(_SIGNS[sign])}")
    if sign in _SIGNS:
        usual, *others = _SIGNS[sign]
        mend = Mend(Action.WRITE_TEXT, usual, chooses=bool(others))
        node.warn(warnings, Code.REPAIRED_VALUE, f"{node.shown} was read as {usual}", mend)
        return usual
    if written.lower() in BOOLEAN_WORDS or re.fullmatch(r"[-+\d.]*", written):
        raise node.expected("a currency code such as USD")
    code = re.fullmatch(r"([A-Z]{3})\.?", sign)
    if not code:
        message = f"{node.shown} is no ISO 4217 code, so it is a currency apart from all others"
        node.warn(warnings, Code.DOUBTFUL_VALUE, message)
    return code[1] if code else written


def stands_for(sign: str, currency: str) -> bool:
    return sign.upper() == currency.upper() or currency in _SIGNS.get(sign.upper(), ())


def is_currency(sign: str) -> bool:
    return sign.upper() in _SIGNS or sign in _CODES
