"""Tells a broken pricing, which must be reported, from other YAML, which a scan skips.

In doubt a file is a broken pricing: skipping one in silence would leave a hole in a history.
"""

import re
from collections.abc import Collection

from ipricing.pricing.reader.syntax.nodes import List, Map, Node

_TELLING_KEYS = frozenset(
    {"saasName", "syntaxVersion", "usageLimits", "addOns", "hasAnnualPayment"}
)
# Other formats have these too, so it takes two of them.
_COMMON_KEYS = frozenset({"features", "plans", "currency", "createdAt"})
_DATE_KEYS = frozenset({"day", "month", "year"})
_KEY_LINE = re.compile(
    r"""^([ \t\xa0]*+(?:- +)?)["']?([\w.$/-]++)["']? *+:(?=\s|$)""", re.MULTILINE
)
_PRICING_WORD = re.compile(r"\b(?:saasName|syntaxVersion|valueType)\b")
_TEMPLATE_MARK = re.compile(r"\{\{|\{%|<%")
# What a file is about shows long before this many characters.
_SAMPLE_LENGTH = 200_000


def is_about_something_else(text: str, root: Node | None) -> bool:
    """Judges a file that was refused: by its tree if it has one, else by the look of its lines."""
    sample = text[:_SAMPLE_LENGTH]
    key_lines = _KEY_LINE.findall(sample)
    keys = root.entries.keys() if isinstance(root, Map) else _outermost_keys(key_lines)
    if _are_pricing_keys(keys):
        return False
    # A pricing may be wrapped in one key or a list, or cut off within its features.
    is_list = bool(key_lines) and "-" in key_lines[0][0]
    could_hold_one = len(keys) <= 1 or "features" in keys or is_list
    if could_hold_one and _PRICING_WORD.search(sample):
        return False
    if isinstance(root, Map | List):
        return bool(keys) or isinstance(root, List)
    return len(key_lines) > 1 or bool(_TEMPLATE_MARK.search(sample))


def _are_pricing_keys(keys: Collection[str]) -> bool:
    return (
        not _TELLING_KEYS.isdisjoint(keys)
        or len(_COMMON_KEYS.intersection(keys)) > 1
        or _DATE_KEYS.issubset(keys)
        or any(key.lower().replace("_", "") == "saasname" for key in keys)
    )


def _outermost_keys(lines: list[tuple[str, str]]) -> Collection[str]:
    least = min((len(indent) for indent, _ in lines), default=0)
    return {key for indent, key in lines if len(indent) == least}
