"""Shorthand for making findings."""

from collections.abc import Iterable

from ipricing.analysis.answers import Finding


def error(code: str, message: str, line: int, *elements: str) -> Finding:
    return Finding(code, "error", message, line, elements)


def warning(code: str, message: str, line: int, *elements: str) -> Finding:
    return Finding(code, "warning", message, line, elements)


def quoted(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)
