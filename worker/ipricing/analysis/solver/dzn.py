"""Writes Python values as MiniZinc data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    """A two-dimensional array, with its index sets as the model spells them."""

    index_sets: str
    rows: Sequence[Sequence[int | str]]


def dzn_text(data: Mapping[str, object]) -> str:
    return "".join(f"{name} = {_literal(value)};\n" for name, value in data.items())


def _literal(value: object) -> str:
    match value:
        case bool():
            return str(value).lower()
        case int() | float():
            return str(value)
        case str():
            printable = "".join(letter if letter.isprintable() else " " for letter in value)
            return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'
        case set():
            return "{" + ", ".join(map(str, sorted(value))) + "}"
        case list():
            return "[" + ", ".join(map(_literal, value)) + "]"
        case Table(index_sets, rows):
            lines = ",".join("\n  " + ", ".join(map(_literal, row)) for row in rows if row)
            return f"array2d({index_sets}, [{lines}])"
    raise TypeError(f"{value!r} has no MiniZinc form")
