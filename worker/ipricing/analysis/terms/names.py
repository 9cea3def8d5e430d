"""Finds what a filter names in one pricing, through alternatives and synonyms."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from decimal import Decimal

from ipricing.errors import UnknownNameError
from ipricing.pricing.metamodel import Feature, Pricing, UsageLimit, Value
from ipricing.pricing.phrases import did_you_mean, suggestion
from ipricing.pricing.search import search
from ipricing.pricing.words import words

_MOST_NAMES_LISTED = 8


def features_named(pricing: Pricing, text: str) -> list[tuple[Feature, str | None]]:
    """Each with the value wanted of it. Any one of them will do."""
    features, synonyms = pricing.features, pricing.notes.synonyms
    names = {*features, *synonyms} if synonyms else features
    found: dict[tuple[str, str | None], None] = {}
    name, wanted = "", None
    for part in _alternatives(text, features):
        with suppress(UnknownNameError):
            # In `support=email|phone`, what follows a value and names nothing is another value.
            is_value = wanted not in (None, "true") and part.partition("=")[0] not in names
            name, wanted = (name, part) if is_value else split_name("feature", part, names)
            meant = (name, *synonyms.get(name, ()))
            found |= {(each, wanted): None for each in meant if each in features}
    with suppress(UnknownNameError):
        # A text may itself hold a bar.
        name, wanted = split_name("feature", text, features)
        if not isinstance(features[name].default, bool):
            found[name, wanted] = None
    if not found:
        if text in pricing.usage_limits:
            raise UnknownNameError(
                f"`{text}` is a usage limit: ask for at least some amount of it."
            )
        raise _unknown_feature(pricing, text if "|" in text else text.partition("=")[0])
    return [(features[name], wanted) for name, wanted in found]


def limit_named(pricing: Pricing, text: str) -> UsageLimit:
    """Of several, the first that the pricing has."""
    limits = pricing.usage_limits
    for part in _alternatives(text, limits):
        for name in (part, *pricing.notes.synonyms.get(part, ())):
            if name in limits:
                return limits[name]
    raise _unknown("usage limit", text, limits)


def _alternatives(text: str, names: Collection[str]) -> Iterator[str]:
    is_one = text in names or (text.partition("=")[0] in names and "|" in text.partition("=")[0])
    return iter([text]) if is_one or "|" not in text else map(str.strip, text.split("|"))


def gives(value: Value, wanted: str | None) -> bool:
    if wanted is None or isinstance(value, bool):
        return bool(value)
    if isinstance(value, Decimal):
        return bool(re.fullmatch(r"\d+(\.\d*)?", wanted)) and value == Decimal(wanted)
    texts = value if isinstance(value, tuple) else (value,)
    return wanted.casefold() in map(str.casefold, texts)


def split_name(kind: str, text: str, names: Collection[str]) -> tuple[str, str | None]:
    """`NAME` or `NAME=DETAIL`, where the name may itself hold an equals sign."""
    if text in names:
        return text, None
    for position in reversed(range(len(text))):
        if text[position] == "=" and text[:position] in names:
            return text[:position], text[position + 1 :]
    raise _unknown(kind, text.partition("=")[0], names)


def known(kind: str, name: str, names: Collection[str]) -> str:
    if name not in names:
        raise _unknown(kind, name, names)
    return name


def hint_for(name: str, names: Collection[str]) -> str:
    """The nearest name, or else all of them if they are few."""
    return did_you_mean(name, names) or _all_if_few(names)


def _unknown_feature(pricing: Pricing, name: str) -> UnknownNameError:
    """What is no misspelling may be an abbreviation, such as `sso`."""
    hint = did_you_mean(name, pricing.features)
    if not hint and words(name):
        found = (each for each in search(pricing, name) if isinstance(each, Feature))
        hint = next((suggestion(feature.name) for feature in found), "")
    return _unknown("feature", name, pricing.features, hint or _all_if_few(pricing.features))


def _all_if_few(names: Collection[str]) -> str:
    return f", only {', '.join(names)}" if 0 < len(names) <= _MOST_NAMES_LISTED else ""


def _unknown(
    kind: str, name: str, names: Collection[str], hint: str | None = None
) -> UnknownNameError:
    hint = hint_for(name, names) if hint is None else hint
    return UnknownNameError(f"There is no {kind} `{name}`{hint}.")
