"""YAML text -> nodes, straight from libyaml's events.

Skipping PyYAML's composer and constructor is faster, keeps scalars as written, constructs no
object that a tag names, and stops at a limit before the rest of the file is parsed.
"""

import dataclasses
import gc
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import yaml
from yaml import (
    AliasEvent,
    DocumentEndEvent,
    MappingEndEvent,
    MappingStartEvent,
    ScalarEvent,
    SequenceEndEvent,
    StreamEndEvent,
    StreamStartEvent,
)

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader.caps import MAX_BYTES, MAX_DEPTH, MAX_NAME_LENGTH, MAX_NODES
from ipricing.pricing.reader.messages import Code, Warnings, quoted
from ipricing.pricing.reader.repairs import Action, Mend
from ipricing.pricing.reader.syntax.nodes import NULL_SPELLINGS, List, Map, Node, Scalar
from ipricing.pricing.reader.syntax.places import Places
from ipricing.pricing.reader.syntax.text import character_name, composed, line_at

_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep"
_MERGE_KEY = "<<"
_CORE = "tag:yaml.org,2002:"
_TEXT_TAGS = frozenset({"!", f"{_CORE}str"})
_KNOWN_TAGS = _TEXT_TAGS | {
    _CORE + name for name in ("int", "float", "bool", "null", "timestamp", "map", "seq")
}
_ESCAPED_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")
_CURLY_QUOTED = re.compile("[\u201c\u201e]([^\u201c\u201d]*)[\u201c\u201d]|\u2018(.*)\u2019")
_TAB_INDENT = re.compile(r"[ -]*\t")
_MERGE_CONFLICT = re.compile(r"^<{7} ", re.MULTILINE)


def parse_tree(text: str, warnings: Warnings) -> Node:
    """The one document that the text holds."""
    # A pricing has no use for these, and libyaml takes time quadratic in their number.
    if (directive := f"\n{text}".find("\n%TAG")) >= 0:
        cause = "`%TAG` directives are not supported; remove this line"
        raise UnreadablePricingError(cause, line=line_at(text, directive))
    parser = yaml.CBaseLoader(text)
    try:
        with _collector_paused():
            return _TreeBuilder(parser, text, warnings).only_document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text) from None
    except (yaml.YAMLError, UnicodeDecodeError):
        raise UnreadablePricingError("invalid YAML: it holds a forbidden character") from None
    finally:
        parser.dispose()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A growing tree holds no garbage, yet searching it for some nearly doubles the time."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def _syntax_error(error: yaml.MarkedYAMLError, text: str) -> UnreadablePricingError:
    if conflict := _MERGE_CONFLICT.search(text):
        line = line_at(text, conflict.start())
        return UnreadablePricingError("the file holds an unresolved merge conflict", line=line)
    lines = text.removesuffix("\n").split("\n")
    line = min(error.problem_mark.line + 1 if error.problem_mark else 1, len(lines))
    if "nesting depth" in str(error.problem):
        # libyaml reads ahead through opening brackets, so it may meet its own bound first.
        return UnreadablePricingError(_TOO_DEEP, line=line)
    if _TAB_INDENT.match(lines[line - 1]):
        cause = "this line is indented with a tab, which YAML forbids; use spaces"
        return UnreadablePricingError(cause, line=line)
    cause = f"invalid YAML: {error.problem}"
    if error.context and error.context_mark:
        cause += f" ({error.context} from line {min(error.context_mark.line + 1, line)})"
    elif "mapping values" in cause:
        cause += " (check the indentation, and quote text that holds `: `)"
    return UnreadablePricingError(cause, line=line)


class _TreeBuilder:
    def __init__(self, parser: yaml.CBaseLoader, text: str, warnings: Warnings) -> None:
        self._places = Places(parser, text) if warnings.mending else None
        self._next_event: Any = self._places.next_event if self._places else parser.get_event
        self._warnings = warnings
        self._anchors: dict[str, Node] = {}
        self._nodes = 0
        self._aliased_characters = 0

    def only_document(self) -> Node:
        found: Node | None = None
        while type(event := self._next_event()) is not StreamEndEvent:
            if type(event) in (StreamStartEvent, DocumentEndEvent):
                continue
            first = self._next_event()
            root = self._node(first, (), first.start_mark.line + 1, 0)
            if root.is_null:
                continue
            if found is not None:
                cause = "the file holds several YAML documents; keep one pricing in each file"
                raise UnreadablePricingError(cause, line=event.start_mark.line + 1)
            found = root
        if found is None:
            raise UnreadablePricingError("the file is empty, or holds only comments", line=1)
        return found

    def _node(self, event: Any, path: tuple[str, ...], line: int, depth: int) -> Node:
        self._nodes += 1
        if self._nodes > MAX_NODES:
            raise Node(path, line).error(f"the file holds more than {MAX_NODES:,} keys and values")
        kind = type(event)
        node: Node
        if kind is ScalarEvent:
            node = Scalar(path, line, event.value, not event.style)
            if event.style == '"' or not node.text.isascii():
                self._clean(node)
        elif kind is AliasEvent:
            return self._alias(event.anchor, Node(path, line), depth)
        elif depth >= MAX_DEPTH:
            raise Node(path[:3], line).error(_TOO_DEEP)
        elif kind is MappingStartEvent:
            node = self._map(path, line, depth + 1)
        else:
            node = self._list(path, line, depth + 1)
        if self._places:
            node.place = self._places.last
        if event.tag is not None:
            _apply_tag(node, event.tag)
        if event.anchor is not None:
            # Known only once complete, so that no node can hold itself.
            self._anchors[event.anchor] = node
        return node

    def _list(self, path: tuple[str, ...], line: int, depth: int) -> List:
        items = []
        while type(event := self._next_event()) is not SequenceEndEvent:
            items.append(self._node(event, path, event.start_mark.line + 1, depth))
        return List(path, line, items)

    def _map(self, path: tuple[str, ...], line: int, depth: int) -> Map:
        entries: dict[str, Node] = {}
        next_event = self._next_event
        while type(event := next_event()) is not MappingEndEvent:
            key_line = event.start_mark.line + 1
            if type(event) is ScalarEvent and _is_ordinary_key(event):
                # Nearly every key, and half of all events: it needs no node of its own.
                key = event.value
                self._nodes += 1
            else:
                key = _key(self._node(event, path, key_line, depth))
            if key in entries:
                cause = f"duplicate key, on lines {entries[key].line} and {key_line}; keep one"
                self._warnings.fail(Node((*path, key), key_line).error(cause))
            entries.setdefault(key, self._node(next_event(), (*path, key), key_line, depth))
        return Map(path, line, _merged(entries) if _MERGE_KEY in entries else entries)

    def _clean(self, scalar: Scalar) -> None:
        if control := _ESCAPED_CONTROL.search(scalar.text):
            raise scalar.error(f"an escape stands for {character_name(control[0])}; remove it")
        if scalar.text.isascii():
            return
        scalar.text = composed(scalar.text)
        if scalar.plain and (curly := _CURLY_QUOTED.fullmatch(scalar.text)):
            scalar.text, scalar.plain = curly[1] or curly[2] or "", False
            if scalar.path[-1:] != ("description",):
                message = "typographic quotes were read as straight ones"
                scalar.place = self._places.last if self._places else None
                mend = Mend(Action.WRITE_TEXT, scalar.text)
                scalar.warn(self._warnings, Code.REPAIRED_TEXT, message, mend)

    def _alias(self, anchor: str, place: Node, depth: int) -> Node:
        target = self._anchors.get(anchor)
        if target is None:
            cause = f"the alias {quoted('*' + anchor)} refers to no anchor that ends before it"
            raise place.error(cause)
        self._count_expansion(target, place, depth)
        target.is_aliased = True
        written = self._places.last if self._places else None
        return dataclasses.replace(
            target, path=place.path, line=place.line, place=written, is_aliased=False
        )

    def _count_expansion(self, node: Node, alias: Node, depth: int) -> None:
        """Nothing is copied for an alias, but whatever reads the tree pays for it in full."""
        self._nodes += 1
        if self._nodes > MAX_NODES or self._aliased_characters > MAX_BYTES:
            raise alias.error(
                f"aliases expand the file past {MAX_NODES:,} keys and values"
                f" or {MAX_BYTES:,} characters"
            )
        if isinstance(node, Scalar):
            self._aliased_characters += len(node.text)
        elif depth >= MAX_DEPTH:
            raise alias.error(f"aliases nest more than {MAX_DEPTH} levels deep")
        elif isinstance(node, List):
            for item in node.items:
                self._count_expansion(item, alias, depth + 1)
        elif isinstance(node, Map):
            for key, value in node.entries.items():
                self._nodes += 1
                self._aliased_characters += len(key)
                self._count_expansion(value, alias, depth + 1)


def _is_ordinary_key(event: ScalarEvent) -> bool:
    key = event.value
    return (
        not (event.style or event.anchor or event.tag)
        and key.isascii()
        and key not in NULL_SPELLINGS
        and len(key) <= MAX_NAME_LENGTH
    )


def _key(node: Node) -> str:
    if type(node) is not Scalar:
        raise node.expected("a name as a key")
    key = node.text.strip()
    if key in NULL_SPELLINGS and (node.plain or not key):
        raise node.error("a key is null or empty; give it a name, in quotes if it is `null`")
    if len(key) > MAX_NAME_LENGTH:
        raise node.error(f"the key {quoted(key)} is longer than {MAX_NAME_LENGTH:,} characters")
    return key


def _apply_tag(node: Node, tag: str) -> None:
    if tag not in _KNOWN_TAGS:
        raise node.error(f"the YAML tag {quoted(tag.replace(_CORE, '!!'))} is not supported")
    if isinstance(node, Scalar):
        node.plain = tag not in _TEXT_TAGS


def _merged(entries: dict[str, Node]) -> dict[str, Node]:
    """A map's own keys win over those that it merges, and an earlier merge over a later one."""
    merge = entries.pop(_MERGE_KEY)
    inherited: dict[str, Node] = {}
    for source in merge.items if isinstance(merge, List) else [merge]:
        if not isinstance(source, Map):
            raise source.expected("a map to merge")
        for key, value in source.entries.items():
            inherited.setdefault(key, value)
    return inherited | entries
