"""The detached process that runs one server while any command uses it.

    python -m ipricing.embedded.keeper postgres|valkey HOME

It starts the server, or adopts one whose keeper was killed, and restarts it if it dies. It stops
the server on SIGTERM, or when no command holds the users' lock any more. Its standard output
closes once the server answers, and carries the reason if it never will.
"""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from ipricing.embedded.folders import claim_temporary_folder
from ipricing.embedded.postgres_server import Postgres
from ipricing.embedded.server import START_SECONDS, Server
from ipricing.embedded.valkey_server import Valkey
from ipricing.embedded.waiting import wait_until
from ipricing.errors import UnavailableError

_CHECK_SECONDS = 0.2
_LARGEST_LOG_BYTES = 5_000_000


class Keeper:
    def __init__(self, server: Server) -> None:
        self._server = server
        self._post = server.keeper_lock()
        self._users = server.users_lock()
        self._running = server.running_lock()
        self._child: subprocess.Popen[bytes] | None = None

    def run(self) -> None:
        if not self._post.try_exclusive():
            return
        try:
            signal.signal(signal.SIGTERM, lambda *_: sys.exit())
            self._bring_up()
            _redirect_output(self._server.log)
            self._watch()
        finally:
            signal.signal(signal.SIGTERM, signal.SIG_IGN)
            self._stop()
            if self._users.try_exclusive():
                self._server.remove_temporary_files()

    def _watch(self) -> None:
        while self._is_needed():
            # A server whose socket was deleted, as cleaners of /tmp do, is of no more use.
            if not (self._running.is_held() and self._server.socket.exists()):
                self._stop()
                self._bring_up()
            time.sleep(_CHECK_SECONDS)

    def _is_needed(self) -> bool:
        # Winning the lock also keeps new commands waiting until this process is gone.
        return not (self._users.is_deleted() or self._users.try_exclusive())

    def _bring_up(self) -> None:
        if self._await_answer() or not self._is_needed():
            return
        self._stop()
        claim_temporary_folder(self._server.socket_folder, self._server.account)
        _rotate(self._server.log)
        self._child = self._server.start(self._running)
        if not self._await_answer(START_SECONDS) and self._is_needed():
            raise self._server.failure()

    def _await_answer(self, seconds: float = 3) -> bool:
        """Whether a server is running and answers in time."""

        def is_settled() -> bool:
            return not self._running.is_held() or self._server.answers() or not self._is_needed()

        return wait_until(is_settled, seconds) and self._running.is_held()

    def _stop(self) -> None:
        self._server.stop(self._running)
        if self._child:
            self._child.wait()


def _rotate(log: Path) -> None:
    with suppress(FileNotFoundError):
        if log.stat().st_size > _LARGEST_LOG_BYTES:
            log.replace(log.with_suffix(".old.log"))


def _redirect_output(log: Path) -> None:
    with log.open("ab") as file:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(file.fileno(), stream.fileno())


def main(name: str, home: str) -> None:
    # Leave the command's family, so that it need not reap a keeper that outlives it.
    if os.fork():
        os._exit(0)
    # A blocked signal is inherited, and would make the keeper and its server deaf.
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    server = {Postgres.name: Postgres, Valkey.name: Valkey}[name](Path(home))
    try:
        Keeper(server).run()
    except UnavailableError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(str(server.unusable(error)))


if __name__ == "__main__":
    main(*sys.argv[1:])
