"""Sees to it that a server has a keeper: when a command joins, and for as long as it stays."""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ipricing.embedded.server import Server
from ipricing.errors import UnavailableError

_CHECK_SECONDS = 1
_RETRY_SECONDS = 5

# A fork during a launch would inherit the writing end of the keeper's pipe, and hold it open.
_no_forks = threading.Lock()
os.register_at_fork(
    before=_no_forks.acquire, after_in_parent=_no_forks.release, after_in_child=_no_forks.release
)


def launch_keeper(server: Server) -> None:
    """Return once the new keeper has the server up, or has given way to another keeper."""
    with _no_forks:
        launcher = subprocess.Popen(
            [sys.executable, "-P", "-m", "ipricing.embedded.keeper", server.name, server.home],
            cwd="/",
            env={**os.environ, "PYTHONWARNINGS": "ignore"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,  # Out of reach of the terminal's Ctrl-C.
        )
    complaint = os.fsdecode(launcher.communicate()[0]).strip()
    if complaint and not server.answers():
        raise UnavailableError(complaint)


@contextmanager
def guarding(server: Server) -> Iterator[None]:
    """Until the block ends, replace a keeper that was killed or could not start its server."""
    leaving, keeper = threading.Event(), server.keeper_lock()

    def guard() -> None:
        pause = _CHECK_SECONDS
        with keeper:
            # A home that was deleted is not to be made again.
            while not leaving.wait(pause) and not keeper.is_deleted():
                pause = _CHECK_SECONDS if keeper.is_held() or _revive(server) else _RETRY_SECONDS

    thread = threading.Thread(target=guard, name=f"guard-{server.name}", daemon=True)
    thread.start()
    try:
        yield
    finally:
        leaving.set()
        # A recovery may take minutes. Its keeper stops by itself once nobody needs it.
        thread.join(_RETRY_SECONDS)


def _revive(server: Server) -> bool:
    # Imported late: every keeper loads this module, and should start fast.
    import structlog

    try:
        launch_keeper(server)
    except (UnavailableError, OSError) as error:
        with _no_forks:  # Or the fork would find the log's lock held for ever.
            structlog.get_logger().warning("embedded server down", error=str(error))
        return False
    return True
