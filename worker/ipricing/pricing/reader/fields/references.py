"""Names that refer to a feature, limit, plan, add-on or tag."""

from collections.abc import Collection
from functools import cached_property

from ipricing.pricing.metamodel import Reference
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.fields.scalars import read_items, read_name
from ipricing.pricing.reader.messages import Code, Warnings, quoted
from ipricing.pricing.reader.repairs import Action, Mend
from ipricing.pricing.reader.syntax.nodes import Node


class Names:
    """The declared names of one kind."""

    def __init__(self, declared: Collection[str], warnings: Warnings) -> None:
        self._declared = declared
        self._warnings = warnings

    def __contains__(self, name: object) -> bool:
        return name in self._declared

    def meant_by(self, name: str) -> str:
        """The one declared name that differs at most in case, or else the name as written."""
        return name if name in self._declared else self._by_folded.get(name.casefold()) or name

    def read(self, node: Node) -> str:
        written = read_name(node)
        name = self.meant_by(written)
        if name != written:
            self.report(node, written, name, Mend(Action.WRITE_TEXT, name))
        return name

    def report(self, node: Node, written: str, name: str, mend: Mend) -> None:
        message = f"{quoted(written)} was read as {quoted(name)}, which differs only in case"
        node.warn(self._warnings, Code.REPAIRED_NAME, message, mend)

    def references(self, node: Node | None) -> tuple[Reference, ...] | None:
        """None when there is no list, or when every name in it had to be ignored."""
        first_lines: dict[str, int] = {}
        named: list[tuple[str, Node]] = []
        items = self._warnings.attempt([], read_items, node)
        for item in items:
            name = self._warnings.attempt(None, self.read, item)
            if name is not None:
                named.append((name, item))
        if node is None or (items and not named):
            return None
        if named and all(self._is_ignored(name, node) for name, _ in named):
            # Without the list, its rule is gone, and no mend should hide that.
            name, item = named[0]
            message = (
                f"{quoted(name)} is not declared and its key is misspelt too, so the whole list was"
                f" ignored and answers may be wrong{did_you_mean(name, self._declared)}"
            )
            item.warn(self._warnings, Code.DROPPED_DATA, message)
            return None
        for name, item in named:
            if not self.ignores(name, item, node):
                first_lines.setdefault(name, item.line)
        return tuple(Reference(name, line) for name, line in first_lines.items())

    def ignores(self, name: str, node: Node, *around: Node | None) -> bool:
        """An undeclared name costs a pricing its figures, which a repaired key must never do."""
        if not self._is_ignored(name, *around):
            return False
        message = f"{quoted(name)} is not declared, and was ignored as its key is misspelt too"
        mend = Mend(Action.REMOVE_ENTRY, chooses=True)
        node.warn(self._warnings, Code.IGNORED_VALUE, message, mend)
        return True

    def _is_ignored(self, name: str, *around: Node | None) -> bool:
        return name not in self._declared and any(
            part and self._warnings.is_under_repaired_key(part.path) for part in around
        )

    @cached_property
    def _by_folded(self) -> dict[str, str | None]:
        names: dict[str, str | None] = {}
        for name in self._declared:
            names[name.casefold()] = None if name.casefold() in names else name
        return names
