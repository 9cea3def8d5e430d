"""How a command joins a server, and how the last one to leave stops it."""

import os
import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ipricing.embedded.folders import claim_state_folder, claim_temporary_folder
from ipricing.embedded.guard import guarding, launch_keeper
from ipricing.embedded.server import START_SECONDS, STOP_SECONDS, Server
from ipricing.embedded.waiting import end_holder, wait_until
from ipricing.errors import UnavailableError


@contextmanager
def share(server: Server) -> Iterator[str]:
    """Hold the server up until the block ends, and give its URL."""
    membership = _memberships.setdefault(server.folder, _Membership(server))
    pid = os.getpid()
    try:
        membership.enter()
    except OSError as error:
        raise server.unusable(error) from error
    try:
        yield server.url
    finally:
        if os.getpid() == pid:  # A fork inherits this block, but not the lock.
            membership.exit()


class _Membership:
    """This process's use of one server. Its blocks are counted, since they share one lock."""

    def __init__(self, server: Server) -> None:
        self._server = server
        self._turn = threading.Lock()
        self._blocks = 0
        self._cleanup = ExitStack()

    def enter(self) -> None:
        with self._turn:
            self._blocks += 1
            try:
                if self._blocks == 1:
                    self._cleanup = _join(self._server)
                _await_service(self._server)
                if self._blocks == 1:
                    self._cleanup.enter_context(guarding(self._server))
            except BaseException:
                self._count_out()
                raise

    def exit(self) -> None:
        with self._turn:
            self._count_out()

    def _count_out(self) -> None:
        self._blocks -= 1
        if self._blocks == 0:
            self._cleanup.close()


def _join(server: Server) -> ExitStack:
    """Count this process among the server's users, until the stack that is returned is closed."""
    claim_state_folder(server.folder)
    with ExitStack() as stack:
        # Opened now, since the home may be deleted before we leave.
        exit_turn = stack.enter_context(server.exit_lock())
        keeper = stack.enter_context(server.keeper_lock())
        running = stack.enter_context(server.running_lock())
        users = stack.enter_context(server.users_lock())

        def stop_if_last() -> None:
            wait_until(exit_turn.try_exclusive, STOP_SECONDS)
            if users.try_exclusive():
                end_holder(keeper, signal.SIGTERM, 2 * STOP_SECONDS)
                server.stop(running)  # In case its keeper was killed.
                server.remove_temporary_files()

        if not wait_until(users.try_shared, START_SECONDS):
            raise _not_answering(server)
        claim_temporary_folder(server.socket_folder, server.account)
        stack.callback(stop_if_last)
        return stack.pop_all()


def _await_service(server: Server) -> None:
    """Wait until the server has a keeper and answers."""
    with server.keeper_lock() as keeper:

        def is_served() -> bool:
            if not keeper.is_held():
                launch_keeper(server)
            return server.answers()

        if not wait_until(is_served, START_SECONDS):
            raise _not_answering(server)


def _not_answering(server: Server) -> UnavailableError:
    return UnavailableError(
        f"The embedded {server.title} did not answer within {START_SECONDS} seconds: "
        f"see {server.log}, end the other ipricing commands, and try again."
    )


_memberships: dict[Path, _Membership] = {}

os.register_at_fork(after_in_child=_memberships.clear)
