"""A price: a number, an expression, or words that mean "on request".

Text that holds an amount is read as that amount or refused. As "on request" it would silently
drop out of every cost.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from ipricing.pricing.metamodel import OnRequest, Price
from ipricing.pricing.reader.caps import MAX_DIGITS, MAX_NAME_LENGTH
from ipricing.pricing.reader.fields.currencies import is_currency, stands_for
from ipricing.pricing.reader.fields.expressions import evaluate, with_variables_renamed
from ipricing.pricing.reader.fields.numbers import (
    FLOAT_NOISE,
    Reading,
    refuse_if_ambiguous,
    without_float_noise,
    written_number,
)
from ipricing.pricing.reader.fields.references import Names
from ipricing.pricing.reader.fields.scalars import (
    BOOLEAN_WORDS,
    UNLIMITED_WORDS,
    accept,
    blaming,
    is_plain,
    read_text,
)
from ipricing.pricing.reader.messages import BadValueError, Code, Warnings, quoted
from ipricing.pricing.reader.repairs import Action, Mend
from ipricing.pricing.reader.syntax.nodes import Node
from ipricing.pricing.values import EXACT, ZERO, money_text

ROUNDED_PLACES = 6
QUOTE_EXPRESSIONS = " (put an expression in quotes: YAML takes ` #` as the start of a comment)"

_VARIABLE = re.compile(r"#[A-Za-z_]|Math\.[a-z]")
_SIGN = r"[A-Za-z]{0,2}\$|[A-Za-z]{3}|kr|zł|[^\w\s.,+\-/]"
# Only what leaves it a monthly price for one buyer: `120/year` is not a price of 120.
_PER = r"(?: ?/ ?| per | an? )(?:month|mo|mth|user|seat|member|agent|editor|host)\.?| monthly"
_PER_PERSON = re.compile("user|seat|member|agent|editor|host", re.IGNORECASE)
_DECORATED = re.compile(
    rf"(?P<before>{_SIGN})? ?(?P<digits>\.?\d(?:[\d.,'\u2019 ]*\d)?)(?:[.,]-)? ?"
    rf"(?P<after>{_SIGN})??(?:{_PER})*",
    re.IGNORECASE,
)
_FREE = re.compile(
    r"(?:always )?free(?: forever| of charge)?[.!]?|gratis|gratuit[eo]?|kostenlos"
    r"|no (?:extra |additional )?(?:cost|charge|fee)|complimentary|zero",
    re.IGNORECASE,
)
_AMOUNT_IN_WORDS = re.compile(
    r"\b(?:free|included|dollars?|euros?|pounds?|cents?|bucks|hundred|thousand)\b"
    r"|^(?:one|two|three|four|five|six|seven|eight|nine|ten|twenty|fifty)(?:$|[ /])",
    re.IGNORECASE,
)
_INVITATION = re.compile(
    r"\b(?:contact\w*|call|talk|ask|quotes?|request|custom(?:i[sz]ed)?|sales|rates|negotia\w+)\b",
    re.IGNORECASE,
)
_PRICED = re.compile(r"\b(?:from|starts?|starting)(?: at)? \D{0,4}\d|\d ?/", re.IGNORECASE)
_COMMISSION = re.compile(r"\d+(?:[.,]\d+)? ?%(?! ?(?:off|discount))", re.IGNORECASE)
_NO_PRICE_AT_ALL = {*BOOLEAN_WORDS, *UNLIMITED_WORDS, "-.inf", ".nan", "nan", "null", "none"}


def is_expression(text: str) -> bool:
    return bool(_VARIABLE.search(text))


@dataclass(frozen=True, slots=True)
class PriceReader:
    # Each is None after an error in it, which the prices that depend on it do not repeat.
    currency: str | None
    variables: Mapping[str, object] | None
    variable_names: Names
    warnings: Warnings

    def expression(self, node: Node) -> str | None:
        """The price's expression, with its variables spelt as they are declared."""
        written = read_text(node, "a price")
        if not is_expression(written):
            return None
        meant = with_variables_renamed(written, self.variable_names.meant_by)
        if meant != written:
            self.variable_names.report(node, written, meant, Mend(Action.WRITE_TEXT, meant))
        return meant

    def read(self, node: Node) -> Price:
        text = read_text(node, "a price")
        with blaming(node):
            if expression := self.expression(node):
                if self.variables is None:
                    return ZERO
                return self._computed(node, evaluate(expression, self.variables))
            if len(text) > MAX_NAME_LENGTH:
                raise BadValueError(f"the price is longer than {MAX_NAME_LENGTH:,} characters")
            reading = written_number(text) or self._decorated(" ".join(text.split()))
        if reading is not None:
            return accept(reading, node, self.warnings)
        if _is_on_request(text):
            if not (_INVITATION.search(text) or _COMMISSION.match(text)):
                message = f"{node.shown} was read as a price on request; if it is free, write 0"
                node.warn(self.warnings, Code.DOUBTFUL_VALUE, message)
            elif self.variables and is_plain(node) and text.endswith(" %"):
                message = f"{node.shown} was read as a commission{QUOTE_EXPRESSIONS}"
                node.warn(self.warnings, Code.DOUBTFUL_VALUE, message)
            return OnRequest(text)
        hint = QUOTE_EXPRESSIONS if text[1:].endswith(tuple("+-*/?:(<>=%&|,")) else ""
        raise node.error(
            f"{node.shown} is not one clear amount; write a number alone and what it pays for"
            f" in `unit`, or words such as `Contact Sales`{hint}"
        )

    def _decorated(self, text: str) -> Reading | None:
        if _FREE.fullmatch(text):
            return Reading(ZERO, "write the number")
        found = _DECORATED.fullmatch(text)
        if found is None:
            return None
        for sign in filter(None, (found["before"], found["after"])):
            if self.currency is None or stands_for(sign, self.currency):
                continue
            if not is_currency(sign):
                return None
            raise BadValueError(
                f"{quoted(text)} is not in the pricing's currency, {quoted(self.currency)}"
            )
        refuse_if_ambiguous(found["digits"])
        reading = written_number(found["digits"])
        if reading is None:
            return None
        # The number alone would lose `per user`, which belongs in `unit`.
        says_more = bool(_PER_PERSON.search(text))
        return Reading(reading.number, "write the number alone", is_guess=says_more)

    def _computed(self, node: Node, value: Fraction) -> Decimal:
        if value < 0:
            raise BadValueError("the expression comes to a negative price")
        terminates = (value * 10**MAX_DIGITS).denominator == 1
        places = MAX_DIGITS if terminates else ROUNDED_PLACES
        scaled = EXACT.scaleb(Decimal(round(value * 10**places)), -places)
        price = Decimal(money_text(scaled))
        if not terminates:
            message = f"the result has no exact decimal form, and was rounded to {price:f}"
            node.warn(self.warnings, Code.ROUNDED_PRICE, message)
        elif (clean := without_float_noise(price)) != price:
            message = f"the result, {price:f}, was rounded to {clean:f}: {FLOAT_NOISE}"
            node.warn(self.warnings, Code.ROUNDED_PRICE, message)
            return clean
        return price


def _is_on_request(text: str) -> bool:
    if text.lower() in _NO_PRICE_AT_ALL:
        return False
    if _COMMISSION.match(text):
        # A share of something that the pricing does not know, such as "1% up to $99".
        return True
    if not any(map(str.isdigit, text)):
        in_words = _AMOUNT_IN_WORDS.search(text) and not _INVITATION.search(text)
        return any(map(str.isalpha, text)) and not in_words
    # Digits may count something else, as in "Contact us for 50+ seats".
    holds_money = any(map(is_currency, re.findall(r"\b[A-Z]{3}\b|\W", text.upper())))
    holds_money = holds_money or bool(_PRICED.search(text))
    return bool(_INVITATION.match(text)) and not holds_money and not re.search(r"\d[.,]\d", text)
