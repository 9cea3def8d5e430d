"""The two kinds of map in a pricing: one with fixed keys, and one keyed by the author's names."""

import dataclasses
from collections.abc import Container, Mapping, Sequence

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.fields.scalars import (
    Choice,
    read_boolean,
    read_choice,
    read_name,
    read_text,
)
from ipricing.pricing.reader.fields.spelling import holds_terms, nearest_keys
from ipricing.pricing.reader.messages import Code, Warnings, quoted
from ipricing.pricing.reader.repairs import Action, Mend, Place
from ipricing.pricing.reader.syntax.nodes import List, Map, Node, Scalar

DROPPED_MARK = " (dropped-data)"
_MOST_KEYS_COMPARED = 100
# The specification spells each of these keys in two ways.
SHORT_KEYS = {"minQuantity": "min", "maxQuantity": "max", "quantityStep": "step"}
_TWINS = SHORT_KEYS | {short: key for key, short in SHORT_KEYS.items()}


class Fields:
    """A map with fixed keys. Null is the same as absent. Any other key is repaired or ignored."""

    __slots__ = ("_entries", "_known", "_offers", "node", "warnings")

    def __init__(
        self,
        node: Node,
        known: frozenset[str],
        warnings: Warnings,
        offers: Sequence[Container[str]] = (),
    ) -> None:
        """A key that names any of `offers` is taken for a rule, whatever it is called."""
        self.node = node
        self._offers = offers
        self.warnings = warnings
        self._known = known
        self._entries = named_entries(node)
        if not self._entries.keys() <= known:
            self._repair_keys()
            for key in self._unknown_keys():
                warnings.attempt(None, self._report_unknown, key)

    @property
    def is_empty(self) -> bool:
        return not self._entries

    def get(self, key: str) -> Node | None:
        node = self._entries.get(key)
        return None if node is None or node.is_null else node

    def place_of(self, key: str) -> Place | None:
        """Where the key is written, even with no value."""
        return self._entries[key].place if key in self._entries else None

    def require(self, key: str) -> Node:
        node = self.get(key)
        if node is None:
            raise self.missing(key)
        return node

    def missing(self, key: str, advice: str = "") -> UnreadablePricingError:
        if key in self._entries:
            return self._entries[key].error(f"required, but has no value{advice}")
        for unknown in self._unknown_keys()[:_MOST_KEYS_COMPARED]:
            if did_you_mean(unknown, [key]):
                place = Node((*self.node.path, key), self._entries[unknown].line)
                return place.error(f"required, but missing (is {quoted(unknown)} meant to be it?)")
        return Node((*self.node.path, key), self.node.line).error(f"required, but missing{advice}")

    def text(self, key: str) -> str:
        node = self.get(key)
        return "" if node is None else self.warnings.attempt("", read_text, node)

    def flag(self, key: str) -> bool | None:
        node = self.get(key)
        return (
            None if node is None else self.warnings.attempt(None, read_boolean, node, self.warnings)
        )

    def choice(self, key: str, choices: type[Choice]) -> Choice | None:
        node = self.get(key)
        return None if node is None else self.warnings.attempt(None, read_choice, node, choices)

    def required_choice(self, key: str, choices: type[Choice]) -> Choice | None:
        """None only after an error."""
        self.warnings.attempt(None, self.require, key)
        return self.choice(key, choices)

    def _unknown_keys(self) -> list[str]:
        return [key for key in self._entries if key not in self._known]

    def _is_absent(self, key: str) -> bool:
        return not (self.get(key) or self.get(_TWINS.get(key, key)))

    def _repair_keys(self) -> None:
        claims: dict[str, list[tuple[str, str]]] = {}
        for written in self._unknown_keys()[:_MOST_KEYS_COMPARED]:
            absent = list(filter(self._is_absent, nearest_keys(written, self._known)))
            if len(absent) == 1 and self._entries[written].field not in self.warnings.left_misspelt:
                claims.setdefault(SHORT_KEYS.get(absent[0], absent[0]), []).append(
                    (written, absent[0])
                )
        entries = dict(self._entries)
        for (written, key), *rivals in claims.values():
            if rivals:
                continue
            node = entries[key] = entries.pop(written)
            self.warnings.repaired_keys[node.path] = node.field
            mend = Mend(Action.RENAME_KEY, key=key, removes=(self.place_of(key),))
            node.warn(self.warnings, Code.REPAIRED_KEY, f"read as `{key}`", mend)
        self._entries = entries

    def _report_unknown(self, key: str) -> None:
        node = self._entries[key]
        refuse_cut_number(self.node, key, node)
        if self.warnings.is_full:
            return
        items = node.items if isinstance(node, List) else [node]
        names = (item.text for item in items if isinstance(item, Scalar) and not item.is_null)
        is_rule = not key.lower().startswith("x-") and any(
            n in o for n in names for o in self._offers
        )
        if is_rule or holds_terms(key, node, self._known):
            # Only a slip away: `includes` looks like `excludes`, and means the opposite.
            hint = did_you_mean(key, nearest_keys(key, self._known))
            message = (
                "unknown key that seems to hold prices, limits or rules; it was ignored,"
                f" so answers may be wrong{hint}"
            )
            node.warn(self.warnings, Code.DROPPED_DATA, message)
        else:
            hint = did_you_mean(key, self._known)
            node.warn(self.warnings, Code.UNKNOWN_KEY, f"unknown key, ignored{hint}")


def report_set_aside(custom: Node | None, warnings: Warnings) -> None:
    """An upgrade moves such data under `custom`, where it must not come to look harmless."""
    for kept in custom.entries.values() if isinstance(custom, Map) else ():
        for key, node in kept.entries.items() if isinstance(kept, Map) else ():
            if key.endswith(DROPPED_MARK):
                message = "no answer reads this, so they may be wrong; put it right or delete it"
                node.warn(warnings, Code.DROPPED_DATA, message)


def refuse_cut_number(parent: Node, unknown_key: str, node: Node) -> None:
    """YAML reads `{price: 9,99}` as a price of 9 and a key `99`."""
    if unknown_key[0].isdigit() and node.is_null:
        cause = f"a comma inside braces cut a number before {quoted(unknown_key)}; remove the comma"
        raise Node(parent.path, node.line).error(cause)


def named_entries(node: Node | None, most: int | None = None) -> Mapping[str, Node]:
    """The entries of a map, of which there are none when it is null or absent."""
    if isinstance(node, Map):
        if most is not None and len(node.entries) > most:
            raise node.error(f"has {len(node.entries):,} entries, and the limit is {most:,}")
        return node.entries
    if node is None or node.is_null or (isinstance(node, List) and not node.items):
        return {}
    raise node.expected("a map of `name: ...` entries")


def keyed_by_name(node: Node | None, warnings: Warnings) -> Node | None:
    """A list of maps that each have a `name`, as the map that it stands for. Else the node."""
    if not isinstance(node, List):
        return node
    items = [item for item in node.items if isinstance(item, Map) and "name" in item.entries]
    if not items:
        return node
    entries: dict[str, Node] = {}
    for item in node.items:
        warnings.attempt(None, _add_named, item, entries, node.path)
    mend = Mend(Action.KEY_BY_NAME, removes=tuple(item.entries["name"].place for item in items))
    node.warn(warnings, Code.REPAIRED_VALUE, "the list was read as a map, by each `name`", mend)
    return Map(node.path, node.line, entries)


def _add_named(item: Node, entries: dict[str, Node], path: tuple[str, ...]) -> None:
    if not isinstance(item, Map) or "name" not in item.entries:
        raise item.error("this item has no `name`, as the others of the list do")
    name = read_name(item.entries["name"])
    if name in entries:
        lines = f"on lines {entries[name].line} and {item.line}"
        raise Node((*path, name), item.line).error(f"duplicate name, {lines}; keep one")
    rest = {key: value for key, value in item.entries.items() if key != "name"}
    entries[name] = _moved(dataclasses.replace(item, entries=rest), (*path, name))


def _moved(node: Node, path: tuple[str, ...]) -> Node:
    if isinstance(node, Map):
        entries = {key: _moved(value, (*path, key)) for key, value in node.entries.items()}
        return dataclasses.replace(node, path=path, entries=entries)
    if isinstance(node, List):
        return dataclasses.replace(node, path=path, items=[_moved(i, path) for i in node.items])
    return dataclasses.replace(node, path=path)
