"""Which key an unknown one was meant to be, and whether ignoring it could change an answer."""

import re
from collections.abc import Set
from functools import lru_cache

from rapidfuzz.distance import OSA

from ipricing.pricing.reader.syntax.nodes import List, Map, Node, Scalar

# Other words for a key. No rule could tell `limitValue` from `oldPrice`, so they are listed.
_OTHER_WORDS = {
    "value": ("limitvalue", "usagelimitvalue", "featurevalue", "defaultvalue", "val"),
    "defaultValue": ("default", "value", "defaultval"),
    "linkedFeatures": ("features",),
    "usageLimits": ("limits",),
    "usageLimitsExtensions": ("extensions", "limitextensions", "limitsextensions"),
    "subscriptionConstraints": ("constraints",),
    "minQuantity": ("minimum", "minimumquantity"),
    "maxQuantity": ("maximum", "maximumquantity"),
}
# One slip away from a key, but with a meaning of their own.
_WORDS_APART = frozenset({"stop", "state", "states", "stars", "stats", "sends", "typo", "until"})
_MARKS = re.compile(r"[-_ ]")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_TERMS = re.compile(
    r"(?:price|cost|fee|discount|billing|value|limit|quota|extension|feature|plan|addon|constraint"
    r"|quantity|min|max|step|require|exclude|include|conflict|variable)s?"
    r"|depend\w*|exclusi\w*|(?:un)?availab\w*|incompatible|minimum|maximum|private"
)
_LABELS = re.compile(r"(?:type|url|description|note|label|name|id|text|title|display|unit)s?")


@lru_cache(maxsize=1024)
def nearest_keys(key: str, known: frozenset[str]) -> tuple[str, ...]:
    """The known keys that take the fewest slips to become this one, if any is near."""
    written = _MARKS.sub("", key).lower()
    slips = {name: _slips(written, name) for name in known}
    fewest = min((count for count in slips.values() if count is not None), default=0)
    return tuple(sorted(name for name, count in slips.items() if count == fewest))


def _slips(written: str, key: str) -> int | None:
    right = key.lower()
    if written == right or written in _OTHER_WORDS.get(key, ()):
        return 0
    if written in _WORDS_APART or not written.isalpha():
        return None
    if len(right) <= 3:
        return 1 if sorted(written) == sorted(right) or written == f"{right}s" else None
    # Another start makes another word: `includes`, `unavailableFor`, `biannualPrice`.
    most = 2 if len(right) >= 9 and written[0] == right[0] else 1
    count = OSA.distance(written, right, score_cutoff=most)
    return count if count <= most else None


def holds_terms(key: str, node: Node, known: Set[str]) -> bool:
    """Whether an unknown key seems to hold prices, limits or rules."""
    if _is_empty(node) or node.is_aliased or key.lower().startswith("x-"):
        return False
    near = nearest_keys(key, frozenset(known))
    return any(map(_names_terms, (key, *near))) or _has_terms_inside(node)


def _names_terms(key: str) -> bool:
    words = [word.lower() for word in _WORD.findall(key.replace("addOn", "addon"))]
    return any(map(_TERMS.fullmatch, words)) and not any(map(_LABELS.fullmatch, words))


def _has_terms_inside(node: Node) -> bool:
    if isinstance(node, List):
        return any(not item.is_aliased and _has_terms_inside(item) for item in node.items)
    return isinstance(node, Map) and any(
        not (_is_empty(value) or value.is_aliased)
        and (_names_terms(key) or _has_terms_inside(value))
        for key, value in node.entries.items()
    )


def _is_empty(node: Node) -> bool:
    if isinstance(node, Scalar):
        return node.is_null or not node.text
    return not (node.entries if isinstance(node, Map) else isinstance(node, List) and node.items)
