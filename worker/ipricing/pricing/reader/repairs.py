"""How a file could say outright what the reader took it to mean. `editing.fix` carries it out."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from ipricing.pricing.metamodel import ReaderWarning

# A line and a column of the YAML text, both from 0.
Position: TypeAlias = tuple[int, int]


class Span(NamedTuple):
    start: Position
    end: Position


@dataclass(slots=True)
class Place:
    """Where a node is written, without its anchor and tag."""

    value: Span
    key: Span | None = None
    # The key of the next entry in the same map.
    next_key: Span | None = None
    # Inside brackets or braces.
    in_flow: bool = False
    # Of a list, where each item is. Of a map, where each entry is.
    parts: "tuple[Place, ...]" = ()


class Action(Enum):
    WRITE_LITERAL = auto()
    WRITE_TEXT = auto()
    RENAME_KEY = auto()
    NEST_UNDER = auto()
    ADD_ENTRY = auto()
    REMOVE_ENTRY = auto()
    KEY_BY_NAME = auto()
    PLAIN_SPACES = auto()
    REMOVE_FENCE = auto()
    SAVE_AS_UTF8 = auto()


class Mend(NamedTuple):
    action: Action
    text: str = ""
    key: str = ""
    # It settles what the author may have meant otherwise.
    chooses: bool = False
    # The entries that it takes away.
    removes: tuple[Place | None, ...] = ()


class Repair(NamedTuple):
    warning: ReaderWarning
    mend: Mend
    # None for the file as a whole.
    place: Place | None


def literal(text: str, *, chooses: bool = False) -> Mend:
    return Mend(Action.WRITE_LITERAL, text, chooses=chooses)
