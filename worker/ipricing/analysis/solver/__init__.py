"""MiniZinc with one set of models, and a record of each run."""

import tempfile
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.solver.dzn import dzn_text
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.errors import ModelError
from ipricing.settings import Settings


@dataclass(frozen=True)
class SolverRun:
    model: str
    seconds: float
    # None when the run did not finish.
    solutions: int | None


@dataclass
class Solver:
    models: ModelSet
    name: str
    runs: list[SolverRun] = field(default_factory=list)

    @classmethod
    def from_settings(cls, settings: Settings) -> "Solver":
        return cls(ModelSet.load(settings.models), settings.solver)

    def version(self) -> str:
        """Raises UnavailableError when MiniZinc or the solver is missing."""
        from ipricing.analysis.solver import minizinc_call

        return minizinc_call.solver_version(self.name)

    def solve(
        self, model: str, data: Mapping[str, object], deadline: Deadline, *, optimise: bool = False
    ) -> list[dict[str, Any]]:
        """All the solutions of a model, or with `optimise` one optimal one."""
        from ipricing.analysis.solver import minizinc_call

        if model not in self.models.files:
            raise ModelError(f"The models lack {model}: start from `ipricing models export`.")
        started = time.monotonic()
        found = None
        try:
            with tempfile.TemporaryDirectory(prefix="ipricing-") as name:
                folder = Path(name)
                self.models.write(folder)
                data_file = folder / "data.dzn"
                data_file.write_text(dzn_text(data), encoding="utf-8")
                solutions = minizinc_call.solve(
                    self.name, folder / model, data_file, deadline, optimise=optimise
                )
            found = len(solutions)
            return solutions
        finally:
            self.runs.append(SolverRun(model, time.monotonic() - started, found))
