"""Waits for work to be done, and sees to it that someone is doing it."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from ipricing.errors import UnavailableError
from ipricing.pipeline.active_models import ready_for_work
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.local_worker import LocalWorker
from ipricing.store.database import CONNECTION_ERRORS
from ipricing.store.queue.presence import workers_up
from ipricing.store.reports.runs import unfinished_jobs

_T = TypeVar("_T")

# Long enough for a server to restart.
_PATIENCE_SECONDS = 30
_PAUSE_SECONDS = 0.5


def patiently(
    action: Callable[[], _T], errors: tuple[type[Exception], ...] = CONNECTION_ERRORS
) -> _T:
    """Repeat an action that is safe to repeat while a server is out of reach."""
    for _ in range(int(_PATIENCE_SECONDS / _PAUSE_SECONDS)):
        with suppress(*errors):
            return action()
        time.sleep(_PAUSE_SECONDS)
    return action()


def staff_the_queue(services: Services, worker: LocalWorker) -> int:
    """Start the local worker if there are jobs and no worker. Returns the number of jobs."""
    with services.engine.connect() as connection:
        unfinished = unfinished_jobs(connection)
        unstaffed = unfinished and not workers_up(connection)
    if unstaffed:
        ready_for_work(services)
        worker.keep_working(services)
    return unfinished


def wait_for_queue(
    services: Services, worker: LocalWorker, progress: Callable[[int], None]
) -> None:
    """`progress` is told how many jobs are left."""
    started = time.monotonic()
    while unfinished := patiently(lambda: staff_the_queue(services, worker)):
        progress(unfinished)
        if services.broker:
            # Workers wait for it without end, which a command must not.
            patiently(services.broker.ping, (UnavailableError,))
        # Each look takes from the workers' time, and a long queue or wait will not end soon.
        waited = time.monotonic() - started
        time.sleep(min(0.03 + unfinished / 10_000 + waited / 50, 0.5))
    progress(0)
