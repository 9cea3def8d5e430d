"""The two kinds of map in a pricing: one with fixed keys, and one keyed by the author's names."""

from collections.abc import Mapping, Set

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader.fields.scalars import Choice, read_boolean, read_choice, read_text
from ipricing.pricing.reader.messages import Code, Warnings, quoted
from ipricing.pricing.reader.syntax.nodes import List, Map, Node
from ipricing.pricing.values import did_you_mean

_MOST_KEYS_COMPARED = 100


class Fields:
    """A map with fixed keys. Null is the same as absent, and any other key gets a warning."""

    __slots__ = ("_entries", "_known", "node", "warnings")

    def __init__(self, node: Node, known: Set[str], warnings: Warnings) -> None:
        self.node = node
        self.warnings = warnings
        self._known = known
        self._entries = named_entries(node)
        if not self._entries.keys() <= known:
            for key in self._unknown_keys():
                self._report_unknown(key)

    def get(self, key: str) -> Node | None:
        node = self._entries.get(key)
        return None if node is None or node.is_null else node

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
        return "" if node is None else read_text(node)

    def flag(self, key: str) -> bool | None:
        node = self.get(key)
        return None if node is None else read_boolean(node, self.warnings)

    def choice(self, key: str, choices: type[Choice]) -> Choice | None:
        node = self.get(key)
        return None if node is None else read_choice(node, choices)

    def _unknown_keys(self) -> list[str]:
        return [key for key in self._entries if key not in self._known]

    def _report_unknown(self, key: str) -> None:
        node = self._entries[key]
        refuse_cut_number(self.node, key, node)
        if not self.warnings.is_full:
            message = f"unknown key, ignored{did_you_mean(key, self._known)}"
            node.warn(self.warnings, Code.UNKNOWN_KEY, message)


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
