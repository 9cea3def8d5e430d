"""Where each node of a tree is written. Only a rewrite needs that, so only it pays for it."""

import re
from itertools import pairwise
from typing import Any

import yaml

from ipricing.pricing.reader.repairs import Place, Position, Span

_PROPERTIES = re.compile(r"(?:[&!]\S*\s+)*")


class Places:
    """Watches a parser's events, and knows the place of the node that last ended."""

    def __init__(self, parser: yaml.CBaseLoader, text: str) -> None:
        self._parser: Any = parser
        self._lines = text.split("\n")
        self._open: list[tuple[Any, list[Place]]] = []
        self.last: Place | None = None

    def next_event(self) -> Any:
        event = self._parser.get_event()
        if isinstance(event, yaml.CollectionStartEvent):
            self._open.append((event, []))
        elif isinstance(event, yaml.CollectionEndEvent):
            opening, parts = self._open.pop()
            # A block ends where the next thing starts, which may be after comments.
            end = _end(event) if opening.flow_style or not parts else parts[-1].value.end
            is_map = isinstance(opening, yaml.MappingStartEvent)
            self._ended(Span(self._start(opening), end), _entries(parts) if is_map else parts)
        elif isinstance(event, yaml.NodeEvent):
            self._ended(Span(min(self._start(event), _end(event)), _end(event)), [])
        return event

    def _ended(self, span: Span, parts: list[Place]) -> None:
        self.last = Place(span, parts=tuple(parts))
        if self._open:
            parent, siblings = self._open[-1]
            self.last.in_flow = bool(parent.flow_style)
            siblings.append(self.last)

    def _start(self, event: Any) -> Position:
        line, column = event.start_mark.line, event.start_mark.column
        if not isinstance(event, yaml.AliasEvent) and (event.anchor or event.tag):
            properties = _PROPERTIES.match(self._lines[line], column)
            column = properties.end() if properties else column
        return line, column


def _end(event: Any) -> Position:
    return event.end_mark.line, event.end_mark.column


def _entries(keys_and_values: list[Place]) -> list[Place]:
    values = keys_and_values[1::2]
    for key, value in zip(keys_and_values[::2], values, strict=True):
        value.key = key.value
    for value, following in pairwise(values):
        value.next_key = following.key
    return values
