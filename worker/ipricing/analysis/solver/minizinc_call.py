"""Runs one model through the `minizinc` package, and turns its failures into ours.

Importing the package starts MiniZinc and loads NumPy, so only a solve imports this module.
"""

import asyncio
import math
import os
import re
import subprocess
import time
import warnings
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing
from datetime import timedelta
from pathlib import Path
from typing import Any, TypeVar

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.solver import Search, Solution
from ipricing.analysis.solver.program import Program
from ipricing.errors import (
    IpricingError,
    ModelError,
    SolverError,
    SolverTimeoutError,
    TooLargeForSolverError,
    UnavailableError,
)
from ipricing.settings import Settings

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # It warns when MiniZinc is missing; `find_solver` says so.
    try:
        import minizinc
    except AssertionError:
        # It runs `minizinc --version` as it loads, and asserts that a version came back.
        raise SolverError(
            "`minizinc --version` gave no version: it was killed, or is broken."
        ) from None
    from minizinc import error as minizinc_errors
    from minizinc.json import decode_json_stream

    from ipricing.analysis.solver.process_limits import LimitedDriver

# Debian's MiniZinc warns about its own library on every run.
warnings.filterwarnings("ignore", category=minizinc_errors.MiniZincWarning)

_T = TypeVar("_T")

# MiniZinc's own limit does not cover all of compilation, so the process is ended this much later.
_GRACE_SECONDS = 1.0
_COMPLETE = {
    minizinc.Status.ALL_SOLUTIONS,
    minizinc.Status.OPTIMAL_SOLUTION,
    minizinc.Status.UNSATISFIABLE,
}


_OUT_OF_MEMORY = re.compile("out of memory|MemoryExhausted|bad_alloc")
_OUT_OF_RANGE = re.compile("invalid integer literal|out of limits|integer overflow")


class _Instance(minizinc.Instance):
    """Told about its model in advance, which saves starting MiniZinc once more to ask."""

    def __init__(
        self, solver: minizinc.Solver, driver: LimitedDriver, program: Program, printed: bool
    ) -> None:
        super().__init__(solver, driver=driver)
        self.output_type = dict
        self._program, self._printed = program, printed

    @property
    def method(self) -> minizinc.Method:
        # The package treats minimising and maximising alike.
        return minizinc.Method.MINIMIZE if self._program.objective else minizinc.Method.SATISFY

    @property
    def has_output_item(self) -> bool:
        return self._printed and self._program.has_output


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
    if "-a" not in solver.stdFlags:
        raise UnavailableError(
            f"The solver `{name}` cannot list all solutions (it has no -a), so it cannot count: "
            "set IPRICING_SOLVER to one that can, such as gecode."
        )
    return solver


def solver_version(name: str) -> str:
    solver = find_solver(name)
    assert minizinc.default_driver is not None
    release = ".".join(map(str, minizinc.default_driver.parsed_version))
    return f"MiniZinc {release}, {solver.name} {solver.version}"


def solve(
    settings: Settings,
    program: Program,
    files: list[Path],
    deadline: Deadline,
    search: Search,
    read: Callable[[Solution], _T],
) -> list[_T]:
    """All that the search asks for. Anything less is an error."""
    solver, folder = find_solver(settings.solver), files[0].parent
    assert minizinc.default_driver is not None
    seconds = deadline.remaining + 2 * _GRACE_SECONDS
    driver = LimitedDriver(minizinc.default_driver, seconds, settings.solver_memory, folder)
    instance = _Instance(solver, driver, program, search.printed)
    for file in files:
        instance.add_file(file, parse_data=False)
    deadline.check()
    started = time.monotonic()
    try:
        status, solutions = _run(_solve_in_time(instance, driver, folder, deadline, search, read))
    except TimeoutError as error:
        raise deadline.error() from error
    except minizinc.MiniZincError as error:
        raise _translated(error, settings, folder) from error
    except OSError as error:
        raise SolverError(f"MiniZinc could not be run: {error}.") from error

    wants_any = search.most is None and not program.objective
    if status in _COMPLETE or (wants_any and solutions):
        return solutions
    if deadline.remaining < _GRACE_SECONDS / 4:
        raise deadline.error()
    if search.seconds and time.monotonic() - started >= search.seconds:
        raise Deadline(search.seconds).error()
    if status is minizinc.Status.UNBOUNDED:
        raise ModelError(f"The objective of {program.models[0]} has no bound.")
    raise SolverError("MiniZinc was stopped before its answer was complete.")


def type_check(settings: Settings, folder: Path, model: str, deadline: Deadline) -> None:
    find_solver(settings.solver)
    assert minizinc.default_driver is not None
    options = [
        "--solver",
        settings.solver,
        "--json-stream",
        "--model-check-only",
        "-I",
        str(folder),
    ]
    command = [str(minizinc.default_driver.executable), *options, str(folder / model)]
    try:
        done = subprocess.run(command, capture_output=True, timeout=deadline.remaining)
        list(decode_json_stream(done.stdout))
    except subprocess.TimeoutExpired as error:
        raise deadline.error() from error
    except minizinc.MiniZincError as error:
        raise _translated(error, settings, folder) from error
    if done.returncode:
        raise _translated(minizinc_errors.parse_error(done.stderr), settings, folder)


async def _solve_in_time(
    instance: _Instance,
    driver: LimitedDriver,
    folder: Path,
    deadline: Deadline,
    search: Search,
    read: Callable[[Solution], _T],
) -> tuple[minizinc.Status, list[_T]]:
    seconds = max(deadline.remaining, 0.001)
    flags: dict[str, Any] = {"-I": str(folder)}
    if search.seconds:
        flags["solver-time-limit"] = str(math.ceil(min(search.seconds, seconds) * 1000))
    # Not every solver can stop after so many solutions, so they are counted here.
    results: Any = instance.solutions(
        time_limit=timedelta(seconds=seconds),
        all_solutions=search.most is not None,
        intermediate_solutions=False,
        **flags,
    )
    status, solutions = minizinc.Status.UNKNOWN, []
    # The inner time-out makes the package end the process; the outer one stops its wait for that.
    try:
        async with (
            asyncio.timeout(seconds + 2 * _GRACE_SECONDS),
            asyncio.timeout(seconds + _GRACE_SECONDS),
            aclosing(results),
        ):
            async for result in results:
                status = result.status
                if result.solution is not None:
                    solutions.append(read(result.solution))
                if search.most and len(solutions) > search.most:
                    raise SolverTimeoutError(
                        f"Gave up: the models have more than {search.most:,} solutions to list."
                    )
        return status, solutions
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


def _translated(error: minizinc.MiniZincError, settings: Settings, folder: Path) -> IpricingError:
    message = " ".join(str(error).replace(f"{folder}/", "").split())
    if _OUT_OF_MEMORY.search(message):
        return SolverTimeoutError(
            f"Gave up: the solver needs more than {settings.solver_memory} MB, "
            "the limit of IPRICING_SOLVER_MEMORY."
        )
    if _OUT_OF_RANGE.search(message):
        return TooLargeForSolverError("The models reach numbers past the solver's integers.")
    # The package has a subclass for each kind of fault in a model, and none for a crash.
    # A syntax error with no place in a model is the solver's, over a file cut short by a full disk.
    is_cut_short = isinstance(error, minizinc_errors.SyntaxError) and not error.location
    if type(error) is minizinc.MiniZincError or is_cut_short:
        return SolverError(f"MiniZinc failed: {message[-300:]}")
    place, where = error.location, ""
    if place and place.file:
        where = (
            f" at {os.path.normpath(place.file).rpartition(f'{folder.name}/')[2]}:{place.lines[0]}"
        )
    stops = isinstance(error, minizinc_errors.AssertionError | minizinc_errors.EvaluationError)
    return ModelError(f"The models {'stop' if stops else 'do not compile'}{where}: {message}")
