"""`ipricing.yml`: what the owner of a corpus knows, and its pricings do not say."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path, PurePath
from typing import Any

from pathspec import GitIgnoreSpec

from ipricing.analysis.findings import why_not_ignorable
from ipricing.errors import UnreadablePricingError, UsageError
from ipricing.pipeline.keys import slug
from ipricing.pipeline.plain_yaml import load_plain
from ipricing.pricing.metamodel import Notes, Pricing
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader import read_bytes
from ipricing.pricing.words import words
from ipricing.settings import Settings

CONFIG_NAME = "ipricing.yml"
# Looked for at the top of a source when IPRICING_QUESTIONS is not set.
QUESTIONS_NAME = "questions.yml"
# The files that ipricing keeps beside pricings.
COMPANIONS = (CONFIG_NAME, QUESTIONS_NAME)

_DATES_FROM = ("created", "label", "path")
_NOTES = ("seat_cap", "seat_floor", "units", "renames")
_KINDS = {
    "plans": "plans",
    "features": "features",
    **dict.fromkeys(("add_ons", "addOns"), "add_ons"),
    **dict.fromkeys(("usage_limits", "usageLimits", "limits"), "usage_limits"),
}
_NOTHING = (None, "", "null", "Null", "NULL", "~")


@dataclass(frozen=True)
class Config:
    """Plain data, as it is stored."""

    #: Pairs of a pattern and a key. The first that matches a file's path holds.
    keys: list[list[str]] = field(default_factory=list)
    #: By SaaS. Those under "" are for every SaaS.
    ignore: dict[str, list[str]] = field(default_factory=dict)
    date_from: dict[str, str] = field(default_factory=dict)
    #: By SaaS, as `ignore` is: the fields of `Notes` that are given.
    notes: dict[str, dict[str, Any]] = field(default_factory=dict)

    def ignored(self, saas: str) -> set[str]:
        return {*self.ignore.get("", ()), *self.ignore.get(saas, ())}

    def notes_on(self, saas: str) -> Notes:
        return Notes.of_json({**self.notes.get("", {}), **self.notes.get(saas, {})})


def parse_config(data: bytes) -> Config:
    """Raises UsageError."""
    top = _map(load_plain(data), "the file", ("keys", "ignore", "saas", "synonyms"))
    config = Config(
        keys=[
            [_pattern(pattern), _key(key, f"keys.{pattern}")]
            for pattern, key in _map(top.get("keys"), "`keys`").items()
        ],
        ignore={"": _codes(top.get("ignore"), "ignore")},
    )
    for word, names in _map(top.get("synonyms"), "`synonyms`").items():
        synonyms = config.notes.setdefault("", {"synonyms": {}})["synonyms"]
        synonyms[_text(word, "synonyms")] = _names(names, f"synonyms.{word}")
    for name, given in _map(top.get("saas"), "`saas`").items():
        its = _map(given, f"`saas.{name}`", ("date_from", "ignore", *_NOTES))
        key = _key(name, f"saas.{name}")
        if key in config.ignore:
            raise UsageError(f"`saas` names `{key}` twice.")
        config.ignore[key] = _codes(its.get("ignore"), f"saas.{name}.ignore")
        if date_from := its.get("date_from"):
            if date_from not in _DATES_FROM:
                raise UsageError(f"`saas.{name}.date_from` must be created, label or path.")
            config.date_from[key] = date_from
        if notes := _notes(its, f"saas.{name}"):
            config.notes[key] = notes
    return config


def config_above(file: Path, settings: Settings) -> tuple[Config, PurePath]:
    """The nearest one, and the file's path from the name of the folder that it is in."""
    path = file.parent.resolve() / file.name
    nearest = (folder / CONFIG_NAME for folder in path.parents if (folder / CONFIG_NAME).is_file())
    found = settings.config or next(nearest, None)
    if not found:
        return Config(), path
    try:
        config = parse_config(read_bytes(found))
    except (UsageError, UnreadablePricingError) as error:
        raise UsageError(f"{found}: {getattr(error, 'cause', error)}") from error
    top = found.parent.resolve()
    return config, path.relative_to(top.parent) if path.is_relative_to(top) else path


def unused_units(versions: Iterable[tuple[str, Pricing]]) -> Iterator[str]:
    """A sentence for each of a SaaS's `units` that corrects none of its versions."""
    corrected: dict[str, set[str]] = {}
    written: dict[str, set[str]] = {}
    for saas, pricing in versions:
        corrected.setdefault(saas, set()).update(pricing.notes.units)
        offers = (*pricing.plans.values(), *pricing.add_ons.values())
        written.setdefault(saas, set()).update(offer.unit for offer in offers if offer.unit)
    for saas, units in corrected.items():
        known = [words(unit) for unit in written[saas]]
        for unit in sorted(unit for unit in units if words(unit) not in known):
            hint = did_you_mean(unit, sorted(written[saas]))
            yield f"{CONFIG_NAME} corrects the unit `{unit}`, which `{saas}` never has{hint}."


def _notes(its: Mapping[str, Any], where: str) -> dict[str, Any]:
    seats = (key for key in ("seat_cap", "seat_floor") if key in its)
    notes: dict[str, Any] = {key: _names(its[key], f"{where}.{key}") for key in seats}
    for written, meant in _map(its.get("units"), f"`{where}.units`").items():
        notes.setdefault("units", {})[written] = _text(meant, f"{where}.units.{written}")
    for kind, pairs in _map(its.get("renames"), f"`{where}.renames`", _KINDS).items():
        place = f"{where}.renames.{kind}"
        notes.setdefault("renames", {}).setdefault(_KINDS[kind], {}).update(
            (_text(old, place), None if new in _NOTHING else _text(new, f"{place}.{old}"))
            for old, new in _map(pairs, f"`{place}`").items()
        )
    return notes


def _text(given: object, where: str) -> str:
    if not isinstance(given, str) or given in _NOTHING or not given.isprintable():
        raise UsageError(f"`{where}` needs a name, as text on one line.")
    return unicodedata.normalize("NFC", given)


def _listed(given: object) -> list[object]:
    return [] if given in _NOTHING else given if isinstance(given, list) else [given]


def _names(given: object, where: str) -> list[str]:
    return [_text(name, where) for name in _listed(given)]


def _map(given: object, what: str, known: Collection[str] = ()) -> Mapping[str, Any]:
    if not given or given in _NOTHING:
        return {}
    if not isinstance(given, dict):
        raise UsageError(f"{what} must be a map.")
    for name in given:
        if not name.isprintable():
            raise UsageError(f"{what} has a key that is not printable.")
        if known and name not in known:
            raise UsageError(
                f"{what} has the unknown key `{name[:80]}`{did_you_mean(name, known)}."
            )
    return given


@lru_cache(maxsize=4096)
def matcher(pattern: str) -> GitIgnoreSpec:
    return GitIgnoreSpec.from_lines([pattern])


def _pattern(text: str) -> str:
    with suppress(ValueError, re.error):
        if any(pattern.include for pattern in matcher(text).patterns):
            return text
    raise UsageError(f"`keys` has `{text[:80]}`, which is no pattern for paths, such as `old/**`.")


def _key(given: object, where: str) -> str:
    if not isinstance(given, str) or not slug(given):
        raise UsageError(f"`{where}` needs a SaaS's key, such as `acme`.")
    return slug(given)


def _codes(given: object, where: str) -> list[str]:
    codes = _listed(given)
    for code in codes:
        if not isinstance(code, str):
            raise UsageError(f"`{where}` must be a list of codes.")
        if fault := why_not_ignorable(code[:80]):
            raise UsageError(f"`{where}`: {fault}.")
    return sorted(set(map(str, codes)))
