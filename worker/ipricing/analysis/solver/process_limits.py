"""Starts MiniZinc so that neither it nor its solver can pass a limit of time or memory.

MiniZinc enforces its limit by signalling the solver, which runs in a process group of its own. So
if MiniZinc is killed, the solver searches on for ever. Two things prevent that: a limit on
processor time, which the kernel enforces even when we have been killed too, and `kill_leftovers`.
"""

import asyncio
import math
import os
import signal
import uuid
from asyncio.subprocess import DEVNULL, PIPE, Process
from contextlib import suppress
from pathlib import Path

import minizinc
import psutil

# An environment variable, since that is what an orphan still has from its parents.
_MARK = "IPRICING_SOLVE"


class LimitedDriver(minizinc.Driver):
    """For one solve."""

    def __init__(
        self, found: minizinc.Driver, seconds: float, megabytes: int, folder: Path
    ) -> None:
        # The usual constructor would start MiniZinc to ask for its version again.
        vars(self).update(vars(found))
        self._limits = f"ulimit -t {math.ceil(seconds)}; ulimit -d {megabytes * 1024} 2>/dev/null"
        self._folder = folder
        self._mark = uuid.uuid4().hex
        self._process: Process | None = None

    async def _create_process(self, args: list[str | Path], solver: str | None = None) -> Process:
        assert solver
        self._process = await asyncio.create_subprocess_exec(
            *("/bin/sh", "-c", f'{self._limits}; exec "$@"', "sh", self._executable),
            *("--solver", solver, "--allow-multiple-assignments", "--json-stream", *args),
            stdin=DEVNULL,
            stdout=PIPE,
            stderr=PIPE,
            env={**os.environ, _MARK: self._mark, "TMPDIR": str(self._folder)},
        )
        self._process.terminate = self._terminate  # type: ignore[method-assign]
        return self._process

    def _terminate(self) -> None:
        """After an error in a model, MiniZinc is ending by itself when the package stops it.

        asyncio's own method then races: it logs a warning, or raises and hides the error.
        """
        if self._process and self._process.returncode is None:
            with suppress(ProcessLookupError):
                os.kill(self._process.pid, signal.SIGTERM)

    async def kill_leftovers(self) -> None:
        if self._process and self._process.returncode == 0:
            return
        for process in psutil.process_iter():
            with suppress(psutil.Error, OSError):
                if process.environ().get(_MARK) == self._mark:
                    process.kill()
        if self._process and self._process.stdout:
            # The wait ends only once all that it printed has been read.
            await self._process.stdout.read()
            await self._process.wait()
