"""What comes of rewriting a file."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Note:
    line: int
    code: str
    message: str


@dataclass(frozen=True, slots=True)
class Rewrite:
    data: bytes
    # What was changed, by the lines of the file as it was.
    changes: tuple[Note, ...] = ()
    # What was left for the author, by the lines of `data`.
    left: tuple[Note, ...] = ()
