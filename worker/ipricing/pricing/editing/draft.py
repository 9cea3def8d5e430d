"""A file on its way through an upgrade: its tree, and the steps that edit it."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.editing.edits import removed, scalar
from ipricing.pricing.editing.rewrite import Note
from ipricing.pricing.editing.source import Edit, Source
from ipricing.pricing.metamodel import UNLIMITED
from ipricing.pricing.reader.messages import Warnings
from ipricing.pricing.reader.repairs import Place, Span
from ipricing.pricing.reader.syntax.code_page import without_code_page
from ipricing.pricing.reader.syntax.nodes import List, Map, Node, Scalar
from ipricing.pricing.reader.syntax.text import yaml_text
from ipricing.pricing.reader.syntax.tree import parse_tree
from ipricing.pricing.values import number_text

Path = tuple[str, ...]

_MOST_PASSES = 50
# What YAML 1.2 takes for a number, with the underscores that most parsers allow.
_NUMBER = re.compile(r"[-+]?(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][-+]?\d{1,3})?", re.ASCII)
_WORDS = {
    spelling: value
    for word, value in (("true", True), ("false", False), (".inf", UNLIMITED))
    for spelling in (word, word.title(), word.upper())
}
_DOCUMENT_MARK = re.compile(r"(?:---|\.\.\.)(?:\s|$)")


class NotUpgradableError(UnreadablePricingError):
    """Rewriting the file would change what it means, so it is left as it is."""


class Step(NamedTuple):
    path: Path
    edits: list[Edit]
    # What to tell the author, if anything.
    message: str = ""
    # The node that the edits take out, when it must not be lost.
    kept: Node | None = None
    code: str = "upgraded"
    #: Follows the name under which it is kept.
    mark: str = ""


class Draft:
    def __init__(self, original: bytes) -> None:
        self.notes: list[Note] = []
        self.kept: dict[str, object] = {}
        self.data = without_code_page(original, Warnings())
        self.root = self._original = _tree(self.data)
        self.source = Source(self.data)

    def load(self, data: bytes) -> None:
        if data != self.data:
            self.data, self.source, self.root = data, Source(data), _tree(data)

    def carry_out(self, plan: Callable[[], Iterable[Step]]) -> None:
        """Until `plan` finds nothing to do, since a step may wait for one that it touches."""
        for _ in range(_MOST_PASSES):
            edits: dict[Edit, None] = {}
            reached = (0, 0)
            for step in sorted(plan(), key=lambda step: min(step.edits)):
                # Through an alias, two steps may come to the same edits.
                if min(step.edits).start >= reached or all(edit in edits for edit in step.edits):
                    edits.update(dict.fromkeys(step.edits))
                    reached = max(reached, *(edit.end for edit in step.edits))
                    self._record(step)
            if not edits:
                return
            self._apply(edits)
        raise refusal("its edits do not come to an end")

    def _apply(self, edits: Iterable[Edit]) -> None:
        try:
            self.load(self.source.edited(edits) or b"")
        except UnreadablePricingError as error:
            raise refusal(f"its layout does not allow the edits ({error.cause})") from None

    def _record(self, step: Step) -> None:
        if step.kept is not None:
            self.kept[".".join(step.path) + step.mark] = as_data(step.kept)
        if step.message:
            self.tell(step.path, step.code, step.message)

    def tell(self, path: Path, code: str, message: str) -> None:
        """A note on the line that the path had in the original file."""
        node: Node = self._original
        for key in path:
            node = entries(node).get(key, node)
        self.notes.append(Note(node.line, code, f"{'.'.join(path)}: {message}"))

    def at(self, *path: str) -> Node | None:
        node: Node | None = self.root
        for key in path:
            node = entries(node).get(key)
        return node

    def removal(self, node: Node) -> list[Edit]:
        return list(removed(_place(node), self.source))

    def renaming(self, node: Node, key: str) -> list[Edit]:
        return [Edit(*_key(node), scalar(key, self.source, _key(node)))]

    def writing(self, node: Node, value: object) -> list[Edit]:
        start, end = _place(node).value
        text = self._inline(value) + ("" if end[1] else "\n")
        if isinstance(node, Scalar) and start != end:
            return [Edit(start, end, text)]
        return [Edit(_key(node).end, end, f": {text}")]

    def adding(self, key: str, value: object, *, after: Node) -> list[Edit]:
        place = _place(after)
        line, column = end = place.value.end
        if place.in_flow:
            return [Edit(end, end, f", {self._inline(key)}: {self._inline(value)}")]
        text = self._block({key: value}, _key(after).start[1])
        if not column:
            return [Edit(end, end, f"{text}\n")]
        end = (line, len(self.source.lines[line]))
        return [Edit(end, end, f"\n{text}")]

    def appending(self, key: str, value: object, parent: Map) -> list[Edit]:
        """As the last entry. At the top level, that is below any closing comments."""
        last = max(parent.entries.values(), key=lambda node: _key(node).start)
        if parent is not self.root or _place(last).in_flow:
            return self.adding(key, value, after=last)
        lines, text = self.source.lines, self._block({key: value}, _key(last).start[1])
        below = range(_key(last).start[0], len(lines))
        end = next((n for n in below if _DOCUMENT_MARK.match(lines[n])), len(lines))
        gap = "\n" if end == len(lines) and lines[-1] else ""
        return [Edit((end, 0), (end, 0), f"{gap}{text}\n")]

    def _block(self, fields: Mapping[str, object], indent: int) -> str:
        return "\n".join(
            f"{' ' * indent}{self._inline(key)}:"
            + (
                f"\n{self._block(value, indent + 2)}"
                if isinstance(value, Mapping) and value
                else f" {self._inline(value)}"
            )
            for key, value in fields.items()
        )

    def _inline(self, value: object) -> str:
        match value:
            case str():
                return scalar(value, self.source)
            case Decimal():
                return ".inf" if value == UNLIMITED else number_text(value)
            case Mapping():
                pairs = (f"{self._inline(k)}: {self._inline(v)}" for k, v in value.items())
                return f"{{{', '.join(pairs)}}}"
            case list() | tuple():
                return f"[{', '.join(map(self._inline, value))}]"
        return json.dumps(value)


def refusal(why: str) -> NotUpgradableError:
    return NotUpgradableError(f"not upgraded, and left as it is: {why}")


def entries(node: Node | None) -> Mapping[str, Node]:
    return node.entries if isinstance(node, Map) else {}


def as_data(node: Node) -> object:
    """What a YAML 1.2 parser makes of the node, knowing nothing of pricings. Numbers are exact."""
    if isinstance(node, Map):
        return {key: as_data(entry) for key, entry in node.entries.items()}
    if isinstance(node, List):
        return list(map(as_data, node.items))
    if not isinstance(node, Scalar) or node.is_null:
        return None
    if node.plain and _NUMBER.fullmatch(node.text):
        return Decimal(node.text.replace("_", ""))
    return _WORDS.get(node.text, node.text) if node.plain else node.text


def _tree(data: bytes) -> Node:
    warnings = Warnings(mending=True)
    return parse_tree(yaml_text(data, warnings), warnings)


def _place(node: Node) -> Place:
    if node.place is None:
        raise refusal(f"{node.field} is not written where it can be edited")
    return node.place


def _key(node: Node) -> Span:
    key = _place(node).key
    if key is None:
        raise refusal(f"{node.field} has no key that can be edited")
    return key
