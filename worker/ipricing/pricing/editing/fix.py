"""Writes the reader's repairs into a file. Every edit is checked by reading the result."""

import dataclasses
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.editing.edits import edits_for
from ipricing.pricing.editing.rewrite import Note, Rewrite
from ipricing.pricing.editing.source import Edit, Source
from ipricing.pricing.metamodel import UNLIMITED, Pricing
from ipricing.pricing.reader import read_pricing, read_repairs
from ipricing.pricing.reader.repairs import Action, Repair, Span
from ipricing.pricing.values import is_stand_in

_LAYOUT = frozenset({"line", "date_line", "warnings", "ignores"})
_LIMITS = frozenset({"usage_limits", "extensions"})
# Finding the edits at fault takes a reading for each, so the bytes read in one pass are bounded.
_MOST_BYTES_READ = 20_000_000
_MOST_PASSES = 10
_CHOOSES = "this is a choice, which only an unsafe fix makes"
_CANNOT = "it cannot be rewritten here without changing the pricing or breaking the file"


def fix(data: bytes, *, unsafe: bool = False) -> Rewrite:
    """The file with its slips mended. Raises UnreadablePricingError.

    It holds the same pricing, unless `unsafe` allows the repairs that choose a meaning.
    """
    pricing, repairs = read_repairs(data)
    if not repairs:
        return Rewrite(data)
    meaning = meaning_of(pricing, unsafe)
    changes: list[Note] = []
    history: list[list[Edit]] = []
    # One edit may have to wait for another, which overlaps it or makes it safe.
    for _ in range(_MOST_PASSES):
        wanted = [repair for repair in repairs if unsafe or not repair.mend.chooses]
        if saving := [repair for repair in wanted if repair.mend.action is Action.SAVE_AS_UTF8]:
            made, result, edits = saving, saving[0].mend.text.encode(), []
        else:
            attempt = _Pass(data, meaning, unsafe)
            attempt.make(wanted)
            made, result, edits = attempt.made, attempt.result, attempt.edits
        if not made:
            break
        changes += (_note(repair, _first_line(repair.warning.line, history)) for repair in made)
        history.append(edits)
        data = result
        _, repairs = read_repairs(data)
    left = [
        _note(repair, repair.warning.line, _CHOOSES if repair.mend.chooses > unsafe else _CANNOT)
        for repair in repairs
    ]
    return Rewrite(data, _by_line(changes), _by_line(left))


class _Pass:
    """Makes as many repairs as leave the meaning as it is."""

    def __init__(self, data: bytes, meaning: object, unsafe: bool) -> None:
        self._source = Source(data)
        self._meaning = meaning
        self._unsafe = unsafe
        self._readings = min(400, max(8, _MOST_BYTES_READ // len(data)))
        self.result = data
        self.made: list[Repair] = []
        self.edits: list[Edit] = []

    def make(self, repairs: list[Repair]) -> None:
        removed = {id(repair.place) for repair in repairs if _removes(repair)}
        planned = [
            (repair, edits_for(repair, self._source))
            for repair in repairs
            # A line added to an entry that is being commented out would outlive it.
            if _removes(repair) or id(repair.place) not in removed
        ]
        self._try([(repair, edits) for repair, edits in planned if self._may_do(repair, edits)])

    def _may_do(self, repair: Repair, edits: list[Edit]) -> bool:
        # A tag such as `!!str` keeps a warning alive even when the text is right.
        if all(self._source.text_at(Span(start, end)) == text for start, end, text in edits):
            return False
        # JSON has no way to write it.
        return not (self._source.is_json and repair.mend.text == ".inf")

    def _try(self, planned: list[tuple[Repair, list[Edit]]]) -> None:
        if not planned or not self._readings:
            return
        self._readings -= 1
        edits = self.edits + [edit for _, edits in planned for edit in edits]
        result = self._source.edited(edits)
        if result is not None and self._is_sound(result):
            self.made += (repair for repair, _ in planned)
            self.result, self.edits = result, edits
        elif half := len(planned) // 2:
            self._try(planned[:half])
            self._try(planned[half:])

    def _is_sound(self, result: bytes) -> bool:
        if self._source.is_json and not Source(result).is_json:
            return False
        try:
            return meaning_of(read_pricing(result), self._unsafe) == self._meaning
        except UnreadablePricingError:
            return False


def _removes(repair: Repair) -> bool:
    return repair.mend.action is Action.REMOVE_ENTRY


def meaning_of(pricing: Pricing, unsafe: bool) -> object:
    """The pricing without its layout. With `unsafe`, a stand-in is the same as unlimited."""

    def plain(value: object, is_limit: bool) -> object:
        if value is None or isinstance(value, str):
            return type(value), value
        if dataclasses.is_dataclass(value):
            record: Any = type(value)
            names = _meaningful_fields(record)
            return [plain(getattr(value, name), is_limit or name in _LIMITS) for name in names]
        if isinstance(value, Mapping):
            return [(key, plain(entry, is_limit)) for key, entry in value.items()]
        if isinstance(value, tuple):
            return [plain(item, is_limit) for item in value]
        if unsafe and is_limit and isinstance(value, Decimal) and is_stand_in(value):
            value = UNLIMITED
        # True equals Decimal(1), but is not the same value.
        return type(value), value

    return plain(pricing, False)


@cache
def _meaningful_fields(record: Any) -> list[str]:
    return [field.name for field in dataclasses.fields(record) if field.name not in _LAYOUT]


def _first_line(line: int, history: list[list[Edit]]) -> int:
    """Where a line was before the edits of the earlier passes."""
    for edits in reversed(history):
        added = 0
        for start, end, text in sorted(set(edits)):
            if start[0] + added + text.count("\n") >= line:
                break
            added += text.count("\n") - (end[0] - start[0])
        line = max(1, line - added)
    return line


def _note(repair: Repair, line: int, reason: str = "") -> Note:
    message = repair.warning.message
    return Note(line, repair.warning.code, f"{message} ({reason})" if reason else message)


def _by_line(notes: list[Note]) -> tuple[Note, ...]:
    return tuple(sorted(dict.fromkeys(notes), key=lambda note: note.line))
