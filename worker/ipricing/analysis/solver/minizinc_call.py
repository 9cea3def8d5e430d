"""Runs one model through the `minizinc` package, and turns its failures into ours.

Importing the package starts MiniZinc and loads NumPy, so only a solve imports this module.
"""

import asyncio
import warnings
from collections.abc import Coroutine
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path
from typing import Any, TypeVar

from ipricing.analysis.deadline import Deadline
from ipricing.errors import ModelError, SolverError, SolverTimeoutError, UnavailableError

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # It warns when MiniZinc is missing; `find_solver` says so.
    import minizinc
    from minizinc import error as minizinc_errors

    from ipricing.analysis.solver.process_limits import ConfinedDriver

# Debian's MiniZinc warns about its own library on every run.
warnings.filterwarnings("ignore", category=minizinc_errors.MiniZincWarning)

_T = TypeVar("_T")

# Bounds the memory that a flood of solutions can take.
_MOST_SOLUTIONS = 100_000
# MiniZinc's own limit does not cover all of compilation, so the process is ended this much later.
_GRACE_SECONDS = 1.0
_COMPLETE = {
    minizinc.Status.ALL_SOLUTIONS,
    minizinc.Status.OPTIMAL_SOLUTION,
    minizinc.Status.UNSATISFIABLE,
}


class _Instance(minizinc.Instance):
    """Told its method in advance, which saves starting MiniZinc once more to ask for it."""

    def __init__(self, solver: minizinc.Solver, driver: ConfinedDriver, optimise: bool) -> None:
        super().__init__(solver, driver=driver)
        self.output_type = dict
        self._optimise = optimise

    @property
    def method(self) -> minizinc.Method:
        # The package treats minimising and maximising alike.
        return minizinc.Method.MINIMIZE if self._optimise else minizinc.Method.SATISFY

    @property
    def has_output_item(self) -> bool:
        return False


def find_solver(name: str) -> minizinc.Solver:
    if minizinc.default_driver is None:
        raise UnavailableError(
            "MiniZinc 2.6 or later was not found on PATH: install it with "
            "`apt install minizinc` or `brew install minizinc`."
        )
    try:
        solver: minizinc.Solver = minizinc.Solver.lookup(name)
    except (LookupError, OSError, minizinc.MiniZincError) as error:
        raise UnavailableError(
            f"MiniZinc has no solver `{name}`: set IPRICING_SOLVER to one that "
            "`minizinc --solvers` lists."
        ) from error
    return solver


def solver_version(name: str) -> str:
    solver = find_solver(name)
    assert minizinc.default_driver is not None
    release = ".".join(map(str, minizinc.default_driver.parsed_version))
    return f"MiniZinc {release}, {solver.name} {solver.version}"


def solve(
    solver_name: str, model: Path, data: Path, deadline: Deadline, *, optimise: bool
) -> list[dict[str, Any]]:
    """All the solutions, or one optimal one. Anything less is an error."""
    solver = find_solver(solver_name)
    assert minizinc.default_driver is not None
    driver = ConfinedDriver(minizinc.default_driver, deadline.remaining + 2 * _GRACE_SECONDS)
    instance = _Instance(solver, driver, optimise)
    instance.add_file(model, parse_data=False)
    instance.add_file(data, parse_data=False)
    deadline.check()
    try:
        result = _run(_solve_in_time(instance, driver, deadline, optimise))
    except TimeoutError as error:
        raise deadline.error() from error
    except minizinc.MiniZincError as error:
        raise _translated(error) from error
    except OSError as error:
        raise SolverError(f"MiniZinc could not be run: {error}.") from error

    found = result.solution or []
    solutions = [found] if isinstance(found, dict) else found
    if result.status in _COMPLETE:
        return solutions
    if len(solutions) >= _MOST_SOLUTIONS:
        raise SolverTimeoutError(f"Timed out: more than {_MOST_SOLUTIONS:,} choices to list.")
    if deadline.remaining < _GRACE_SECONDS / 4:
        raise deadline.error()
    raise SolverError("MiniZinc was stopped before its answer was complete.")


async def _solve_in_time(
    instance: _Instance, driver: ConfinedDriver, deadline: Deadline, optimise: bool
) -> minizinc.Result:
    seconds = max(deadline.remaining, 0.001)
    # The inner time-out makes the package end the process; the outer one stops its wait for that.
    try:
        async with (
            asyncio.timeout(seconds + 2 * _GRACE_SECONDS),
            asyncio.timeout(seconds + _GRACE_SECONDS),
        ):
            return await instance.solve_async(
                time_limit=timedelta(seconds=seconds),
                nr_solutions=None if optimise else _MOST_SOLUTIONS,
                intermediate_solutions=False,
            )
    finally:
        await driver.kill_leftovers()


def _run(coroutine: Coroutine[None, None, _T]) -> _T:
    if not _in_event_loop():
        return asyncio.run(coroutine)
    # As in a notebook: this thread's loop is busy, so use another thread's.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, coroutine).result()


def _in_event_loop() -> bool:
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        return False
    return True


def _translated(error: minizinc.MiniZincError) -> ModelError | SolverError:
    message = " ".join(str(error).split())
    # The package has a subclass for each kind of fault in a model, and none for a crash.
    if type(error) is minizinc.MiniZincError:
        return SolverError(f"MiniZinc failed: {message[-300:]}")
    place = error.location
    where = f" at {Path(place.file).name}:{place.lines[0]}" if place and place.file else ""
    return ModelError(f"The models do not compile{where}: {message}")
