"""Waiting for other processes."""

import os
import signal
import time
from collections.abc import Callable
from contextlib import suppress

from ipricing.embedded.locks import LockFile

_SHORTEST_PAUSE = 0.002
_LONGEST_PAUSE = 0.2


def wait_until(condition: Callable[[], bool], seconds: float) -> bool:
    """Poll, ever less often, and say whether the condition came true in time."""
    started = time.monotonic()
    while not condition():
        waited = time.monotonic() - started
        if waited > seconds:
            return False
        time.sleep(min(_SHORTEST_PAUSE + waited / 50, _LONGEST_PAUSE))
    return True


def end_holder(lock: LockFile, request: signal.Signals, grace_seconds: float) -> None:
    """Ask the process that holds a lock to end, and kill it if it does not."""
    for sent in (request, signal.SIGKILL):
        pid = lock.holder()
        if not pid:
            return
        with suppress(ProcessLookupError):
            os.kill(pid, sent)
        wait_until(lambda: not lock.is_held(), grace_seconds)
