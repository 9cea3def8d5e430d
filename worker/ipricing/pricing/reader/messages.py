"""How the reader quotes a file, and collects what it has to say about one."""

from enum import StrEnum

from ipricing.pricing.metamodel import ReaderWarning
from ipricing.pricing.reader.caps import MAX_WARNINGS
from ipricing.pricing.reader.repairs import Mend, Place, Repair

_LONGEST_EXCERPT = 60


class Code(StrEnum):
    UNKNOWN_KEY = "unknown-key"
    IGNORED_VALUE = "ignored-value"
    REPAIRED_TEXT = "repaired-text"
    REPAIRED_VALUE = "repaired-value"
    DOUBTFUL_VALUE = "doubtful-value"
    ROUNDED_PRICE = "rounded-price"
    TOO_MANY_WARNINGS = "too-many-warnings"


class BadValueError(ValueError):
    """Why a piece of text cannot be read. Whoever knows where it was written adds the place."""


def excerpt(text: str) -> str:
    """The start of a file's text, on one line and safe to print or store."""
    start = "".join(
        character if character.isprintable() else ascii(character)[1:-1]
        for character in text[:_LONGEST_EXCERPT]
    )
    return f"{start}..." if len(text) > _LONGEST_EXCERPT else start


def quoted(text: str) -> str:
    return f"`{excerpt(text)}`" if text else "empty text"


class Warnings:
    """The warnings of one file, up to MAX_WARNINGS."""

    def __init__(self, *, mending: bool = False) -> None:
        # Only when `mending`, and then without a bound.
        self.repairs: list[Repair] = []
        self.mending = mending
        # An ordered set: what an anchor holds is read once for each alias, but reported once.
        self._kept: dict[ReaderWarning, None] = {}

    @property
    def is_full(self) -> bool:
        return len(self._kept) > MAX_WARNINGS and not self.mending

    def propose(self, warning: ReaderWarning, mend: Mend, place: Place | None = None) -> None:
        if self.mending:
            self.repairs.append(Repair(warning, mend, place))

    def add_for_file(self, code: Code, message: str, line: int, mend: Mend) -> None:
        self.add(code, message, line)
        self.propose(ReaderWarning(code.value, message, line), mend)

    def add(self, code: Code, message: str, line: int, elements: tuple[str, ...] = ()) -> None:
        if len(self._kept) > MAX_WARNINGS:
            return
        if len(self._kept) == MAX_WARNINGS:
            code, elements = Code.TOO_MANY_WARNINGS, ()
            message = f"only {MAX_WARNINGS} warnings are listed; mend them to see any others"
        self._kept[ReaderWarning(code.value, message, line, elements)] = None

    def by_line(self) -> tuple[ReaderWarning, ...]:
        return tuple(sorted(self._kept, key=lambda warning: warning.line))
