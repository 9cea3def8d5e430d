"""A YAML document as written: scalars are still text, and every node knows its place.

What `NO`, `010` or `3.10` means depends on the field that holds it, so nothing is resolved here.
"""

import dataclasses
from dataclasses import dataclass

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.metamodel import ReaderWarning
from ipricing.pricing.reader.messages import Code, Warnings, excerpt, quoted
from ipricing.pricing.reader.repairs import Mend, Place

NULL_SPELLINGS = frozenset({"", "~", "null", "Null", "NULL"})
_SECTIONS = frozenset({"features", "usageLimits", "plans", "addOns"})


@dataclass(slots=True)
class Node:
    # The keys that lead here, and the line of the last one. A list's items share its path.
    path: tuple[str, ...]
    line: int
    # Known only when the file is read to be mended.
    place: Place | None = dataclasses.field(default=None, kw_only=True)
    # An alias stands for it somewhere.
    is_aliased: bool = dataclasses.field(default=False, kw_only=True)

    @property
    def field(self) -> str:
        return ".".join(map(excerpt, self.path))

    @property
    def is_null(self) -> bool:
        return False

    @property
    def shown(self) -> str:
        """What a message calls this value."""
        return "a list" if isinstance(self, List) else "a map"

    def error(self, cause: str) -> UnreadablePricingError:
        return UnreadablePricingError(cause, line=self.line, field=self.field or None)

    def expected(self, what: str) -> UnreadablePricingError:
        return self.error(f"expected {what}, found {self.shown}")

    def warning(self, code: Code, message: str) -> ReaderWarning:
        element = self.path[1:2] if self.path and self.path[0] in _SECTIONS else ()
        field = f"{self.field}: " if self.path else ""
        return ReaderWarning(code.value, field + message, self.line, element)

    def warn(self, warnings: Warnings, code: Code, message: str, mend: Mend | None = None) -> None:
        if not warnings.is_full:
            warning = self.warning(code, message)
            warnings.add(code, warning.message, warning.line, warning.elements)
            if mend and self.place:
                warnings.propose(warning, mend, self.place)


@dataclass(slots=True)
class Scalar(Node):
    text: str
    # Written without quotes.
    plain: bool

    @property
    def is_null(self) -> bool:
        return self.plain and self.text in NULL_SPELLINGS

    @property
    def shown(self) -> str:
        return "nothing" if self.is_null else quoted(self.text)


@dataclass(slots=True)
class List(Node):
    items: list[Node]


@dataclass(slots=True)
class Map(Node):
    entries: dict[str, Node]
