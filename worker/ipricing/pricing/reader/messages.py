"""How the reader quotes a file, and collects what it has to say about one."""

from collections.abc import Callable, Iterator, Set
from contextlib import contextmanager
from enum import StrEnum
from typing import TypeVar, TypeVarTuple

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.metamodel import ReaderWarning
from ipricing.pricing.reader.caps import MAX_ERRORS, MAX_WARNINGS
from ipricing.pricing.reader.repairs import Mend, Place, Repair

Result = TypeVar("Result")
Fallback = TypeVar("Fallback")
Arguments = TypeVarTuple("Arguments")

_LONGEST_EXCERPT = 60


class Code(StrEnum):
    UNKNOWN_KEY = "unknown-key"
    DROPPED_DATA = "dropped-data"
    IGNORED_VALUE = "ignored-value"
    REPAIRED_TEXT = "repaired-text"
    REPAIRED_KEY = "repaired-key"
    REPAIRED_NAME = "repaired-name"
    REPAIRED_VALUE = "repaired-value"
    DOUBTFUL_VALUE = "doubtful-value"
    ROUNDED_PRICE = "rounded-price"
    STAND_IN_UNLIMITED = "stand-in-unlimited"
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
    """What one reading of a file has to say: up to MAX_WARNINGS, and up to MAX_ERRORS."""

    def __init__(self, *, mending: bool = False, left_misspelt: Set[str] = frozenset()) -> None:
        # The misspelt keys that were repaired, as path -> field, and the fields that may not be.
        self.repaired_keys: dict[tuple[str, ...], str] = {}
        self.left_misspelt = left_misspelt
        self.stand_ins: dict[ReaderWarning, None] = {}
        self._errors: dict[str, UnreadablePricingError] | None = None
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

    def is_under_repaired_key(self, path: tuple[str, ...]) -> bool:
        return any(path[: end + 1] in self.repaired_keys for end in range(len(path)))

    @contextmanager
    def collecting_errors(self) -> Iterator[None]:
        """Lets the reading go on past errors, and then raises the first with all in `errors`."""
        found: dict[str, UnreadablePricingError] = {}
        self._errors = found
        try:
            yield
        except UnreadablePricingError as error:
            if len(found) >= MAX_ERRORS:
                cause = f"only {MAX_ERRORS} errors are listed; mend them to see any others"
                last_line = max(other.line or 1 for other in (error, *found.values()))
                found[cause] = UnreadablePricingError(cause, line=last_line)
            else:
                found.setdefault(str(error), error)
        finally:
            self._errors = None
        if found:
            first = next(iter(found.values()))
            first.errors = tuple(sorted(found.values(), key=lambda error: error.line or 0))
            raise first

    def fail(self, error: UnreadablePricingError) -> None:
        """Keeps the error for later, or raises it if no more are being collected."""
        if self._errors is None or len(self._errors) >= MAX_ERRORS:
            raise error
        self._errors.setdefault(str(error), error)

    def attempt(
        self, fallback: Fallback, read: Callable[[*Arguments], Result], *arguments: *Arguments
    ) -> Result | Fallback:
        """The fallback only keeps the reading going: after an error no pricing is returned."""
        try:
            return read(*arguments)
        except UnreadablePricingError as error:
            self.fail(error)
            return fallback

    def by_line(self) -> tuple[ReaderWarning, ...]:
        return tuple(sorted(self._kept, key=lambda warning: warning.line))
