"""MiniZinc with one set of models, and a record of each run."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.solver.dzn import dzn_text
from ipricing.analysis.solver.model_set import ModelSet, write_files
from ipricing.analysis.solver.program import Program
from ipricing.analysis.solver.scratch import scratch_folder
from ipricing.errors import ModelError
from ipricing.settings import Settings

Solution: TypeAlias = dict[str, Any]

# Bounds the memory that a flood of solutions can take.
MOST_SOLUTIONS = 200_000

_MAIN = "ipricing-main.mzn"


@dataclass(frozen=True)
class Search:
    """How far a run goes."""

    #: Every solution, and a time-out if there are more than this. With None, the first or the best.
    most: int | None = MOST_SOLUTIONS
    #: For the search itself, after compiling. The deadline holds too.
    seconds: float | None = None
    #: Whether to print each solution as the model's output item says.
    printed: bool = False


EVERY = Search()
ONE = Search(most=None)
# For what is good to know, but not worth a wait.
BRIEF = Search(most=5000, seconds=0.5)


@dataclass(frozen=True)
class SolverRun:
    seconds: float
    # None when the run did not finish.
    solutions: int | None


@dataclass
class Solver:
    models: ModelSet
    settings: Settings
    runs: list[SolverRun] = field(default_factory=list)
    #: For those who ask the same of it again. It lasts for one command or one batch.
    remembered: dict[object, Any] = field(default_factory=dict)

    @classmethod
    def from_settings(cls, settings: Settings) -> "Solver":
        return cls(ModelSet.load(settings.models), settings)

    def version(self) -> str:
        """Raises UnavailableError when MiniZinc or the solver is missing, or cannot serve."""
        from ipricing.analysis.solver import minizinc_call

        return minizinc_call.solver_version(self.settings.solver)

    def solve(
        self,
        program: Program,
        data: Mapping[str, object],
        deadline: Deadline,
        search: Search = EVERY,
        *,
        read: Callable[[Solution], Any] = dict,
        constraint: str = "true",
    ) -> list[Any]:
        """What `read` makes of each solution. The program gets the part of the data it declares."""
        from ipricing.analysis.solver import minizinc_call

        started = time.monotonic()
        found = None
        try:
            with scratch_folder() as folder:
                files = program.sources(with_output=search.printed)
                files[_MAIN] = f"{program.opening}constraint {constraint};\n"
                files["data.dzn"] = dzn_text({n: v for n, v in data.items() if n in program.inputs})
                write_files(folder, files)
                paths = [folder / _MAIN, folder / "data.dzn"]
                solutions = minizinc_call.solve(
                    self.settings, program, paths, deadline, search, read
                )
            found = len(solutions)
            return solutions
        except KeyError as error:
            raise ModelError(
                f"{program.models[0]} does not output {error}: keep the variables marked "
                "add_to_output as `ipricing models export` writes them."
            ) from error
        finally:
            self.runs.append(SolverRun(time.monotonic() - started, found))

    def type_check(self, program: Program, deadline: Deadline) -> None:
        """Raises ModelError unless it compiles, as far as can be told without data."""
        from ipricing.analysis.solver import minizinc_call

        with scratch_folder() as folder:
            write_files(folder, program.sources(with_output=True))
            minizinc_call.type_check(self.settings, folder, program.models[0], deadline)
