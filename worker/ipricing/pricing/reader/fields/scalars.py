"""One node -> the text, flag, number or list that its field calls for."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from enum import StrEnum
from functools import cache
from types import MappingProxyType
from typing import Any, TypeVar

from ipricing.pricing.metamodel import UNLIMITED
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.caps import MAX_NAME_LENGTH
from ipricing.pricing.reader.fields.numbers import Reading, plain_number, written_number
from ipricing.pricing.reader.messages import BadValueError, Code, Warnings, quoted
from ipricing.pricing.reader.repairs import literal
from ipricing.pricing.reader.syntax.nodes import List, Map, Node, Scalar
from ipricing.pricing.values import number_text

Choice = TypeVar("Choice", bound=StrEnum)

BOOLEANS = {"true": True, "false": False}
BOOLEAN_WORDS = BOOLEANS | {"yes": True, "no": False, "on": True, "off": False}
_BOOLEAN_STAND_INS = BOOLEAN_WORDS | {"y": True, "n": False, "1": True, "0": False}
_YAML_INFINITY = frozenset({".inf", "+.inf"})
UNLIMITED_WORDS = _YAML_INFINITY | {"unlimited", "inf", "infinite", "infinity", "no limit", "∞"}
_WORD_MARK = re.compile("[-_ ]")
_URL = re.compile(r"https?://\S+", re.IGNORECASE)


@contextmanager
def blaming(node: Node) -> Iterator[None]:
    """Gives a BadValueError the line and field of the node whose text was being read."""
    try:
        yield
    except BadValueError as error:
        raise node.error(str(error)) from None


def read_text(node: Node, expected: str = "text") -> str:
    if not isinstance(node, Scalar) or node.is_null:
        raise node.expected(expected)
    return node.text.strip()


def read_name(node: Node) -> str:
    name = read_text(node, "a name")
    if not name:
        raise node.expected("a name")
    if len(name) > MAX_NAME_LENGTH:
        raise node.error(f"{quoted(name)} is longer than {MAX_NAME_LENGTH:,} characters")
    return name


def read_boolean(node: Node, warnings: Warnings) -> bool:
    word = read_text(node, "true or false").lower()
    if word not in _BOOLEAN_STAND_INS:
        raise node.expected("true or false")
    value = _BOOLEAN_STAND_INS[word]
    if not (word in BOOLEAN_WORDS and is_plain(node)):
        message = f"{node.shown} was read as a flag; write {str(value).lower()}, without quotes"
        node.warn(warnings, Code.REPAIRED_VALUE, message, literal(str(value).lower()))
    return value


def is_plain(node: Node) -> bool:
    return isinstance(node, Scalar) and node.plain


def read_number(node: Node, warnings: Warnings, expected: str = "a number") -> Decimal:
    """A finite number, zero or more."""
    with blaming(node):
        reading = written_number(read_text(node, expected))
    if reading is None:
        raise node.expected(expected)
    return accept(reading, node, warnings)


def accept(reading: Reading, node: Node, warnings: Warnings) -> Decimal:
    """The number that was read at a node, with a warning if it took a repair."""
    if reading.number < 0:
        raise node.error(f"{node.shown} is negative")
    if reading.remark:
        number = number_text(reading.number)
        message = f"{node.shown} was read as {number}: {reading.remark}"
        node.warn(warnings, Code.REPAIRED_VALUE, message, literal(number, chooses=reading.is_guess))
    return reading.number


def read_amount(node: Node, warnings: Warnings) -> Decimal:
    """A number, zero or more, or UNLIMITED."""
    expected = "a number alone, or `.inf` for unlimited"
    word = read_text(node, expected).lower()
    if word in UNLIMITED_WORDS:
        if word not in _YAML_INFINITY:
            message = f"{node.shown} was read as `.inf`"
            node.warn(warnings, Code.REPAIRED_VALUE, message, literal(".inf"))
        return UNLIMITED
    if word == "-1":
        raise node.error("`-1` is negative and ambiguous; write `.inf` for unlimited or 0 for none")
    return read_number(node, warnings, expected)


def read_whole_number(node: Node, warnings: Warnings, *, least: int = 1) -> int:
    expected = f"a whole number, {least} or more"
    number = read_number(node, warnings, expected)
    if number < least or number != int(number):
        raise node.expected(expected)
    return int(number)


def find_choice(text: str, choices: type[Choice]) -> Choice | None:
    """The member so named, in any case and with any mark or none between its words."""
    spellings: Mapping[str, Choice] = _spellings(choices)
    return spellings.get(text) or spellings.get(_WORD_MARK.sub("", text.upper()))


@cache
def _spellings(choices: type[StrEnum]) -> Mapping[str, Any]:
    return {text: choice for choice in choices for text in (choice.value, choice.replace("_", ""))}


def read_choice(node: Node, choices: type[Choice]) -> Choice:
    text = read_text(node, "one word")
    if (choice := find_choice(text, choices)) is None:
        hint = did_you_mean(text[:MAX_NAME_LENGTH], choices)
        raise node.error(f"{node.shown} is not one of {', '.join(choices)}{hint}")
    return choice


def read_items(node: Node | None) -> list[Node]:
    """A list's items. A single value stands for a list of one."""
    if node is None:
        return []
    if isinstance(node, Map):
        raise node.expected("a list")
    return node.items if isinstance(node, List) else [node]


def read_url(node: Node | None, warnings: Warnings) -> str | None:
    """No answer depends on a URL, so a bad one is dropped instead of refused."""
    if node is None or node.is_null:
        return None
    if isinstance(node, Scalar):
        url = node.text.strip()
        if not url or _URL.fullmatch(url):
            return url or None
    node.warn(warnings, Code.IGNORED_VALUE, f"{node.shown} is not an http(s) URL and was ignored")
    return None


def read_data(node: Node) -> object:
    """Free-form YAML, made of None, bool, Decimal, str, tuples and read-only maps."""
    if isinstance(node, Map):
        return MappingProxyType({key: read_data(value) for key, value in node.entries.items()})
    if isinstance(node, List):
        return tuple(map(read_data, node.items))
    if not isinstance(node, Scalar) or node.is_null:
        return None
    if not node.plain:
        return node.text
    try:
        number = plain_number(node.text)
    except BadValueError:
        # Probably an id or a hash. As text it is carried through, and arithmetic refuses it.
        return node.text
    return BOOLEANS.get(node.text.lower(), node.text) if number is None else number
