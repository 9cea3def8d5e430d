"""Cuts a pricing's add-ons into small pieces, and orders them so that few are open at a time.

Add-ons linked by `dependsOn` or `excludes` form a group. A small group is one piece. A large one
is walked along a tree decomposition, and cut so that every linked pair shares a piece.
"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

from ipricing.analysis.catalogue import Catalogue, as_set, members
from ipricing.analysis.deadline import Deadline

# Listing a group whole takes at most 2 ** this many solutions.
_SMALL_GROUP = 10


@dataclass(frozen=True, slots=True)
class Step:
    """One piece, as sets of add-ons."""

    add_ons: int
    # Those that no earlier step has decided.
    new: int
    # Those decided by now that a later step looks at again.
    still_open: int


def lay_out(catalogue: Catalogue, deadline: Deadline) -> list[Step]:
    links = _links(catalogue)
    groups = _groups(links, deadline)
    # The last step varies fastest in a listing, so the first add-on in the file goes last.
    groups.sort(key=min, reverse=True)
    pieces = [piece for group in groups for piece in _cut(group, links, deadline)]

    later = [0] * (len(pieces) + 1)
    for position in reversed(range(len(pieces))):
        later[position] = later[position + 1] | pieces[position]
    steps, decided = [], 0
    for position, piece in enumerate(pieces):
        steps.append(Step(piece, piece & ~decided, (decided | piece) & later[position + 1]))
        decided |= piece
    return steps


def _links(catalogue: Catalogue) -> list[int]:
    links = [0] * len(catalogue.add_ons)
    for add_on in range(len(links)):
        named = catalogue.depends_on[add_on] | catalogue.excludes[add_on]
        for other in members(named & ~(1 << add_on)):
            links[add_on] |= 1 << other
            links[other] |= 1 << add_on
    return links


def _groups(links: list[int], deadline: Deadline) -> list[list[int]]:
    """Each tree of the elimination forest, parents first and the largest subtree last.

    Leaving the largest for last closes an add-on before the walk goes deep below it, so a tree of
    n add-ons never has more than log n open.
    """
    eliminated = _eliminate(links, deadline)
    turn = {add_on: position for position, add_on in enumerate(eliminated)}
    children: dict[int | None, list[int]] = {}
    size = dict.fromkeys(eliminated, 1)
    for add_on, neighbours in eliminated.items():
        parent = min(members(neighbours), key=turn.__getitem__, default=None)
        children.setdefault(parent, []).append(add_on)
        if parent is not None:
            size[parent] += size[add_on]

    groups = []
    for root in children.get(None, []):
        group, stack = [], [root]
        while stack:
            group.append(stack.pop())
            stack += sorted(children.get(group[-1], []), key=size.__getitem__, reverse=True)
        groups.append(group)
    return groups


def _eliminate(links: list[int], deadline: Deadline) -> dict[int, int]:
    """Minimum-degree elimination: each add-on in turn, with the neighbours that it has by then.

    NetworkX has this heuristic, but cannot be stopped at a deadline on a tangled graph.
    """
    graph = list(links)
    queue = [(neighbours.bit_count(), add_on) for add_on, neighbours in enumerate(graph)]
    heapq.heapify(queue)
    eliminated: dict[int, int] = {}
    while len(eliminated) < len(graph):
        degree, add_on = heapq.heappop(queue)
        if add_on in eliminated or degree != graph[add_on].bit_count():
            continue
        deadline.check()
        eliminated[add_on] = neighbours = graph[add_on]
        for other in members(neighbours):
            before = graph[other].bit_count()
            graph[other] = (graph[other] | neighbours) & ~(1 << other | 1 << add_on)
            if graph[other].bit_count() != before:
                heapq.heappush(queue, (graph[other].bit_count(), other))
    return eliminated


def _cut(group: list[int], links: list[int], deadline: Deadline) -> list[int]:
    if len(group) <= _SMALL_GROUP:
        return [as_set(group)]
    pieces: list[int] = []
    earlier = 0
    for add_on in group:
        deadline.check()
        for piece in _pieces_joining(add_on, links[add_on] & earlier, links):
            if pieces and pieces[-1] & ~piece == 0:
                pieces.pop()
            pieces.append(piece)
        earlier |= 1 << add_on
    return pieces


def _pieces_joining(add_on: int, neighbours: int, links: list[int]) -> Iterator[int]:
    # Add-ons that are all linked to one another allow few choices, however many they are.
    if all(neighbours & ~links[other] == 1 << other for other in members(neighbours)):
        yield neighbours | 1 << add_on
    else:
        yield from (1 << other | 1 << add_on for other in members(neighbours))
