"""Waits for work to be done, and sees to it that someone is doing it."""

import time
from collections.abc import Callable
from typing import TypeVar

from ipricing.pipeline.local_worker import LocalWorker
from ipricing.pipeline.services import Services
from ipricing.store.analysers import active_analyser
from ipricing.store.database import CONNECTION_ERRORS
from ipricing.store.presence import workers_up
from ipricing.store.status import unfinished_jobs

_T = TypeVar("_T")

# Long enough for a server to restart.
_PATIENCE_SECONDS = 30


def patiently(action: Callable[[], _T]) -> _T:
    """Repeat an action that is safe to repeat while the database is out of reach."""
    give_up = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            return action()
        except CONNECTION_ERRORS:
            if time.monotonic() > give_up:
                raise
            time.sleep(0.5)


def staff_the_queue(services: Services, worker: LocalWorker) -> int:
    """Start the local worker if there are jobs and no worker. Returns the number of jobs."""
    with services.engine.connect() as connection:
        unfinished = unfinished_jobs(connection)
        if unfinished and not workers_up(connection):
            if analyser := active_analyser(connection):
                analyser.refuse_if_newer()
            worker.keep_working(services)
    return unfinished


def wait_for_queue(
    services: Services, worker: LocalWorker, progress: Callable[[int], None]
) -> None:
    """`progress` is told how many jobs are left."""
    while unfinished := patiently(lambda: staff_the_queue(services, worker)):
        progress(unfinished)
        # Counting a long queue is not free, and it will not be done soon.
        time.sleep(min(0.03 + unfinished / 50_000, 0.5))
    progress(0)
