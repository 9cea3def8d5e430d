"""Claims one batch of jobs, answers it through MiniZinc, and records what came of it."""

import os
import socket
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress

import structlog
from sqlalchemy import Connection

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.result import Result
from ipricing.analysis.solver import Solver
from ipricing.errors import IpricingError
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.answering import answer_stored, contents_needed
from ipricing.pipeline.workers.interruption import Interruption
from ipricing.pipeline.workers.retry import RetryPolicy
from ipricing.store.corpus.contents import StoredPricing, stored_pricings
from ipricing.store.database import CONNECTION_ERRORS
from ipricing.store.queue import batches
from ipricing.store.queue.attempts import Attempt, finish_batch
from ipricing.store.queue.batches import Batch
from ipricing.store.queue.jobs import Priority
from ipricing.store.queue.model_sets import stored_models

# When a batch of the backlog first looks for more urgent jobs, and how often from then on.
_FIRST_LOOK_SECONDS, _LOOK_SECONDS = 0.8, 0.2
_log = structlog.get_logger()


def work_once(
    services: Services,
    only: Collection[int] | None = None,
    interruption: Interruption | None = None,
) -> bool:
    """Returns whether there was anything to do. `only` names the jobs to take."""
    policy = RetryPolicy.from_settings(services.settings)
    worker = f"{socket.gethostname()}:{os.getpid()}"
    with services.engine.connect() as connection:
        try:
            with connection.begin():
                batch = batches.claim_batch(connection, worker, policy.lease, only)
            if batch:
                _work_on(batch, connection, services, policy, interruption or Interruption())
        finally:
            with suppress(*CONNECTION_ERRORS):
                connection.rollback()
                batches.let_go(connection)
    return batch is not None


def _work_on(
    batch: Batch,
    connection: Connection,
    services: Services,
    policy: RetryPolicy,
    interruption: Interruption,
) -> None:
    with connection.begin():
        if batches.has_ready_jobs(connection):
            services.wake_workers()
        models = stored_models(connection, batch.fingerprint)
        stored = stored_pricings(connection, contents_needed(batch.asked))
    assert models
    solver = Solver(models, services.settings)
    version = None
    try:
        with interruption.allowed():
            version = solver.version()
            attempts = list(_attempts(batch, stored, solver, policy, _giving_way(batch, services)))
    except (KeyboardInterrupt, SystemExit):
        # Without the database, the sweep puts the jobs back later.
        with suppress(*CONNECTION_ERRORS), connection.begin():
            finish_batch(connection, batch, [])
        raise
    except Exception as error:
        if not isinstance(error, IpricingError):
            _log.exception("batch failed", batch=batch.id)
        attempts = policy.judge_all(batch, Result.of_error(error))
    with connection.begin():
        recorded = finish_batch(connection, batch, attempts, solver.runs, version)
        more = batches.has_ready_jobs(connection)
    log_attempts(batch, recorded)
    if more:
        services.wake_workers()


def _giving_way(batch: Batch, services: Services) -> Callable[[], bool]:
    """Only for a job that waits: to end early is to repeat the shared runs for the rest."""
    next_look = Deadline(_FIRST_LOOK_SECONDS)

    def gives_way() -> bool:
        nonlocal next_look
        if not batch.gives_way or next_look.remaining > 0:
            return False
        next_look = Deadline(_LOOK_SECONDS)
        with suppress(*CONNECTION_ERRORS), services.engine.connect() as connection:
            return batches.has_ready_jobs(connection, Priority.STEP)
        return True

    return gives_way


def _attempts(
    batch: Batch,
    stored: Mapping[str, StoredPricing],
    solver: Solver,
    policy: RetryPolicy,
    gives_way: Callable[[], bool],
) -> Iterator[Attempt]:
    seconds = policy.seconds_alone(batch.jobs[0].attempts)
    hurry = policy.hurry(batch, gives_way)
    answered = answer_stored(batch.asked, stored, solver, seconds, hurry, longest=policy.longest)
    for number, result in answered.items():
        yield policy.judge(batch, batch.jobs[number], result)


def log_attempts(batch: Batch, attempts: list[Attempt]) -> None:
    for attempt in attempts:
        job, result = attempt.job, attempt.result
        say = _log.warning if result.went_wrong and attempt.counts else _log.info
        event = (
            "analysed" if attempt.is_final else "will retry" if attempt.counts else "batch split"
        )
        if result.is_disagreement:
            say, event = _log.error, "routes disagree"
        say(
            event,
            saas=job.saas,
            date=job.date,
            operation=job.question.operation,
            attempt=job.attempts + 1,
            status=result.status.value,
            seconds=result.seconds,
            error=result.error,
            batch=batch.id,
        )
