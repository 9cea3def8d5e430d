"""The factored route: MiniZinc on a pricing's pieces. It counts spaces that nobody could list."""

from collections.abc import Iterable, Iterator

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.pieces import Choices, Piece, list_choices
from ipricing.analysis.factored.space import Space
from ipricing.analysis.solver import Solver
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.need import Need
from ipricing.errors import SolverTimeoutError


class FactoredRoute:
    """Keeps what several questions about one pricing have in common."""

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


def solve_together(routes: Iterable[FactoredRoute], solver: Solver, deadline: Deadline) -> None:
    """Starting MiniZinc costs more than solving a real pricing, so many share one run."""
    routes = list(routes)
    choices = list_choices(
        (p for route in routes for p in route.pieces(deadline)), solver, deadline
    )
    for route in routes:
        route.take(choices)
