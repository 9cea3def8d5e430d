"""The configuration space of a pricing: the solver's choices for its pieces, joined into diagrams.

No rule is applied here. A path exists because MiniZinc listed each of its pieces' choices.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from ipricing.analysis.catalogue import Catalogue, as_set, members
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.diagram import Choice, Diagram, Layer
from ipricing.analysis.layout import Step, lay_out
from ipricing.analysis.meters import Gauge, Readings
from ipricing.analysis.need import Need
from ipricing.analysis.pieces import Choices, Piece, cut_piece
from ipricing.errors import SolverTimeoutError

# Together these keep a process under about 300 MB.
_MOST_NODES_IN_A_LAYER = 100_000
_MOST_EDGES = 2_500_000


class _Position(NamedTuple):
    """What the later pieces need to know about a path so far."""

    plan: int
    open_add_ons: int
    # The plan alone is no valid subscription, and no add-on has been taken yet.
    lacks_add_on: bool


_Node: TypeAlias = tuple[_Position, Readings]
_Moves: TypeAlias = Callable[[_Position, Readings], Iterator[tuple[Choice, _Position]]]
_ORIGIN = _Position(0, 0, False)


class Space:
    def __init__(self, catalogue: Catalogue, deadline: Deadline) -> None:
        self.catalogue = catalogue
        self._steps = lay_out(catalogue, deadline)
        if len(self._steps) * len(catalogue.plan_choices) > _MOST_EDGES // 10:
            raise _too_tangled()
        self._bare = {plan: cut_piece(catalogue, plan, 0) for plan in catalogue.plan_choices}
        self._pieces: list[dict[int, Piece]] = []
        for step in self._steps:
            deadline.check()
            self._pieces.append({p: cut_piece(catalogue, p, step.add_ons) for p in self._bare})

    def pieces(self) -> Iterator[Piece]:
        """What the solver must list before a diagram can be built."""
        for by_plan in (self._bare, *self._pieces):
            yield from by_plan.values()

    def diagram(self, choices: Choices, need: Need, deadline: Deadline) -> Diagram:
        schedule = [(), *(tuple(members(step.new)) for step in self._steps), ()]
        gauge = Gauge(self.catalogue, need, schedule, deadline)
        nodes: list[_Node] = [(_ORIGIN, gauge.start)]
        layers, edges = [], 0
        for depth, moves in enumerate(self._moves(choices, gauge)):
            layer, nodes = _next_layer(nodes, moves, gauge, depth, deadline, _MOST_EDGES - edges)
            layers.append(layer)
            edges += len(layer.choices)
        # Every path that came through ends at one node.
        layers.append(Layer(len(nodes)))
        for node in range(len(nodes)):
            layers[-1].add(node, Choice(), 0)
        return Diagram(layers)

    def _moves(self, choices: Choices, gauge: Gauge) -> Iterator[_Moves]:
        def plans(_: _Position, __: Readings) -> Iterator[tuple[Choice, _Position]]:
            for plan, piece in self._bare.items():
                yield Choice(plan=plan), _Position(plan, 0, not choices[piece])

        def extra_units(at: _Position, readings: Readings) -> Iterator[tuple[Choice, _Position]]:
            if not at.lacks_add_on:
                yield from ((choice, _ORIGIN) for choice in gauge.closing(readings))

        yield plans
        for step, by_plan in zip(self._steps, self._pieces, strict=True):
            yield _piece_moves(step, {plan: choices[piece] for plan, piece in by_plan.items()})
        yield extra_units


def _piece_moves(step: Step, slots_by_plan: dict[int, list[int]]) -> _Moves:
    add_ons = list(members(step.add_ons))
    # The choices that agree with a path, by its plan and what it has taken of this piece.
    agreeing: dict[tuple[int, int], list[tuple[Choice, int]]] = {}
    for plan, listed in slots_by_plan.items():
        for slots in listed:
            taken = as_set(add_ons[slot] for slot in members(slots))
            new = taken & step.new
            choice = Choice(add_ons=tuple(members(new)))
            agreeing.setdefault((plan, taken ^ new), []).append((choice, new))

    def moves(at: _Position, _: Readings) -> Iterator[tuple[Choice, _Position]]:
        plan, open_add_ons, lacks_add_on = at
        for choice, new in agreeing.get((plan, open_add_ons & step.add_ons), ()):
            still_open = (open_add_ons | new) & step.still_open
            yield choice, _Position(plan, still_open, lacks_add_on and not new)

    return moves


def _next_layer(
    nodes: Sequence[_Node], moves: _Moves, gauge: Gauge, depth: int, deadline: Deadline, room: int
) -> tuple[Layer, list[_Node]]:
    layer = Layer(len(nodes))
    reached: dict[_Node, int] = {}
    for source, (position, readings) in enumerate(nodes):
        for choice, following in moves(position, readings):
            updated = readings and gauge.after(readings, choice, depth)
            if updated is not None:
                layer.add(source, choice, reached.setdefault((following, updated), len(reached)))
        if source % 64 == 0:
            deadline.check()
            if len(reached) > _MOST_NODES_IN_A_LAYER or len(layer.choices) > room:
                raise _too_tangled()
    return layer, list(reached)


def _too_tangled() -> SolverTimeoutError:
    return SolverTimeoutError("Timed out: too tangled to count exactly within the memory allowed.")
