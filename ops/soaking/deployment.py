"""The roles on the embedded servers, restarted as a service manager would, and their processes."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import psutil

KINDS = (
    *("watcher", "worker", "pool process", "server", "minizinc", "gecode"),
    *("postgres", "postgres backend", "valkey", "keeper"),
)
_COMMAND = str(Path(sys.executable).with_name("ipricing"))


class Deployment:
    def __init__(self, scratch: Path, source: Path, **settings: str) -> None:
        self._scratch, self.temporary = scratch, scratch / "tmp"
        self.temporary.mkdir()
        ours = {"HOME": str(scratch / "home"), "CONCURRENCY": "2", **settings}
        self._environment = {
            **{name: v for name, v in os.environ.items() if not name.startswith("IPRICING_")},
            **{f"IPRICING_{name}": value for name, value in ours.items()},
            "TMPDIR": str(self.temporary),
        }
        self._commands = {
            "watcher": ["watch", str(source)],
            "worker": ["worker"],
            "server": ["serve", "--port", "0"],
        }
        self._roles: dict[str, subprocess.Popen[bytes]] = {}
        #: The roles that ended without being killed, with their exit status.
        self.exits: list[str] = []

    def keep_up(self) -> None:
        for role, arguments in self._commands.items():
            process = self._roles.get(role)
            if process and process.poll() is None:
                continue
            if process and process.returncode >= 0:
                self.exits.append(f"{role} ({process.returncode})")
            with (self._scratch / f"{role}.log").open("ab") as log:
                self._roles[role] = subprocess.Popen(
                    [_COMMAND, *arguments], env=self._environment, stdout=log, stderr=log
                )

    def stop(self) -> None:
        for process in self._roles.values():
            process.terminate()
        for process in self._roles.values():
            with suppress(subprocess.TimeoutExpired):
                process.wait(30)

    def read(self, *arguments: str) -> Any:
        command = [_COMMAND, *arguments, "--format", "json"]
        return json.loads(subprocess.check_output(command, env=self._environment))

    @cached_property
    def database_url(self) -> str:
        command = [_COMMAND, "db", "url"]
        done = subprocess.run(command, env=self._environment, capture_output=True, check=True)
        return done.stdout.decode().strip()

    def processes(self) -> list[tuple[str, psutil.Process]]:
        """Ours and no others, orphans too: each names this run's folder, or works in it."""
        found = []
        for process in psutil.process_iter():
            with suppress(psutil.Error, OSError):
                marks = [
                    process.environ().get("IPRICING_HOME", ""),
                    process.cwd(),
                    *process.cmdline(),
                ]
                is_ours = any(mark.startswith(f"{self._scratch}/home") for mark in marks)
                if is_ours and process.status() != psutil.STATUS_ZOMBIE:
                    found.append((self._kind(process), process))
        return found

    def _kind(self, process: psutil.Process) -> str:
        for role, started in self._roles.items():
            if process.pid == started.pid:
                return role
        name, command = process.name(), process.cmdline()
        if "postgres" in name:
            return "postgres backend" if "".join(command).startswith("postgres:") else "postgres"
        if "ipricing.embedded.keeper" in command:
            return "keeper"
        named = (kind for kind in ("valkey", "minizinc", "gecode") if kind in name)
        return next(named, "pool process" if "worker" in command else name)
