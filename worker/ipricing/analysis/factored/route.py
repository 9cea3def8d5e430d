"""The factored route: MiniZinc on a pricing's pieces. It counts spaces that nobody could list."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.pieces import PIECES, Choices, Piece, list_choices
from ipricing.analysis.factored.space import Space
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.analysis.solver.program import Program
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.need import Need
from ipricing.errors import SolverTimeoutError


class FactoredRoute:
    """Keeps what several questions about one pricing have in common."""

    name = "factored"

    def __init__(self, catalogue: Catalogue, solver: Solver) -> None:
        self._catalogue, self._solver = catalogue, solver
        self._space: Space | None = None
        self._choices: Choices | None = None
        self._whole: Diagram | SolverTimeoutError | None = None

    def diagram(self, need: Need, deadline: Deadline) -> Diagram:
        """The subscriptions that meet the need."""
        if need.requirements:
            return self._built(need, deadline)
        if self._whole is None:
            try:
                self._whole = self._built(need, deadline)
            except SolverTimeoutError as error:
                # Without its traceback, which holds the half-built diagram.
                self._whole = SolverTimeoutError(*error.args)
        if isinstance(self._whole, SolverTimeoutError):
            raise self._whole
        return self._whole

    def has_any(self, need: Need, deadline: Deadline) -> bool:
        return self.diagram(need, deadline).size > 0

    def pieces(self, deadline: Deadline) -> Iterator[Piece]:
        return self._laid_out(deadline).pieces()

    def take(self, choices: Choices) -> None:
        self._choices = choices

    def _laid_out(self, deadline: Deadline) -> Space:
        self._space = self._space or Space(self._catalogue, deadline)
        return self._space

    def _built(self, need: Need, deadline: Deadline) -> Diagram:
        if self._choices is None:
            self._choices = list_choices(self.pieces(deadline), self._solver, deadline)
        return self._laid_out(deadline).diagram(self._choices, need, deadline)


def has_pairwise_rules(models: ModelSet) -> bool:
    """Whether the rules in these models can be applied to a few add-ons at a time."""
    rules, shipped = models.program(PIECES), ModelSet.load().program(PIECES)
    # A piece has no prices or features to give to rules that declare them.
    if rules.inputs != shipped.inputs or not models.keeps(PIECES, apart_from=["follows_rules"]):
        return False
    return models.keeps(PIECES) or _is_pairwise(rules)


@lru_cache(maxsize=8)
def _is_pairwise(rules: Program) -> bool:
    from ipricing.analysis.factored.pairwise import is_pairwise

    return is_pairwise(rules)


def solve_together(routes: Iterable[FactoredRoute], solver: Solver, deadline: Deadline) -> None:
    """Starting MiniZinc costs more than solving a real pricing, so many share one run."""
    routes = list(routes)
    choices = list_choices(
        (p for route in routes for p in route.pieces(deadline)), solver, deadline
    )
    for route in routes:
        route.take(choices)
