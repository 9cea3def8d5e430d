"""A set of subscriptions as a layered graph, in which each path from end to end is one of them.

Paths share their nodes, so a graph of a few hundred edges can hold 2 ** 300 subscriptions.
Counting, optimising and paging are each one pass over the edges, in exact integers.
"""

from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress


@dataclass(frozen=True, slots=True, eq=False)
class Choice:
    """What following an edge puts into the subscription."""

    plan: int | None = None
    add_ons: tuple[int, ...] = ()
    # Units of add-ons, chosen earlier on the path, beyond their base quantity.
    extra_units: tuple[tuple[int, int], ...] = ()


@dataclass(slots=True)
class Layer:
    """Edges in order of their source. Arrays keep millions of them small."""

    width: int
    sources: "array[int]" = field(default_factory=lambda: array("i"))
    targets: "array[int]" = field(default_factory=lambda: array("i"))
    choices: list[Choice] = field(default_factory=list)

    def add(self, source: int, choice: Choice, target: int) -> None:
        self.sources.append(source)
        self.choices.append(choice)
        self.targets.append(target)

    def __iter__(self) -> Iterator[tuple[int, Choice, int]]:
        return zip(self.sources, self.choices, self.targets, strict=True)

    def keeping(self, kept: list[bool]) -> "Layer":
        return Layer(
            self.width,
            array("i", compress(self.sources, kept)),
            array("i", compress(self.targets, kept)),
            list(compress(self.choices, kept)),
        )


class Diagram:
    """Paths run from node 0 before the first layer to node 0 after the last."""

    def __init__(self, layers: list[Layer]) -> None:
        self.layers = layers

    @cached_property
    def _ways_on(self) -> list[list[int]]:
        """For each node, the number of paths from it to the end."""
        ways = [[1]]
        for layer in reversed(self.layers):
            after, before = ways[-1], [0] * layer.width
            for source, _, target in layer:
                before[source] += after[target]
            ways.append(before)
        return ways[::-1]

    @property
    def size(self) -> int:
        return self._ways_on[0][0]

    def where(self, allowed: Callable[[Choice], bool]) -> "Diagram":
        return Diagram([layer.keeping(list(map(allowed, layer.choices))) for layer in self.layers])

    def lightest(self, weight: Callable[[Choice], int]) -> "Diagram":
        """The paths that tie on the least total weight."""
        after, layers = {0: 0}, []
        for layer in reversed(self.layers):
            totals = [
                weight(choice) + after[target] if target in after else None
                for _, choice, target in layer
            ]
            least: dict[int, int] = {}
            for source, total in zip(layer.sources, totals, strict=True):
                if total is not None and total <= least.get(source, total):
                    least[source] = total
            pairs = zip(layer.sources, totals, strict=True)
            layers.append(layer.keeping([t is not None and t == least[s] for s, t in pairs]))
            after = least
        return Diagram(layers[::-1])

    def paths_through(self) -> Counter[Choice]:
        """For each choice, the number of paths that make it."""
        through: Counter[Choice] = Counter()
        ways_in = [1]
        for layer, ways_on in zip(self.layers, self._ways_on[1:], strict=True):
            arriving = [0] * len(ways_on)
            for source, choice, target in layer:
                arriving[target] += ways_in[source]
                through[choice] += ways_in[source] * ways_on[target]
            ways_in = arriving
        return +through

    def paths(self, offset: int, limit: int) -> Iterator[list[Choice]]:
        """A page of the paths, in the order of their edges."""
        for rank in range(offset, min(offset + limit, self.size)):
            yield self._path(rank)

    def _path(self, rank: int) -> list[Choice]:
        node, path = 0, []
        for layer, ways_on in zip(self.layers, self._ways_on[1:], strict=True):
            edge = bisect_left(layer.sources, node)
            while rank >= ways_on[layer.targets[edge]]:
                rank -= ways_on[layer.targets[edge]]
                edge += 1
            path.append(layer.choices[edge])
            node = layer.targets[edge]
        return path
