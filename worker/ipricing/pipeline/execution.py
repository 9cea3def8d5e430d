"""Claims one batch of jobs, answers it through MiniZinc, and records what came of it."""

import os
import socket
from collections.abc import Iterator, Mapping
from contextlib import suppress

import structlog
from sqlalchemy import Connection

from ipricing.analysis.analyst import Analyst
from ipricing.analysis.batch import attempt, prepare
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.outcome import Outcome
from ipricing.analysis.solver import Solver
from ipricing.errors import IpricingError, UnreadablePricingError
from ipricing.pipeline.interruption import Interruption
from ipricing.pipeline.retry import SHARED_BATCH_SECONDS, RetryPolicy
from ipricing.pipeline.services import Services
from ipricing.pricing.model import Pricing
from ipricing.store import jobs
from ipricing.store.analysers import stored_models
from ipricing.store.contents import StoredPricing, stored_pricings
from ipricing.store.database import CONNECTION_ERRORS
from ipricing.store.jobs import Batch, Job
from ipricing.store.verdicts import Verdict, finish_batch

_log = structlog.get_logger()


def work_once(
    services: Services, only: int | None = None, interruption: Interruption | None = None
) -> bool:
    """Returns whether there was anything to do. `only` names the one job to take."""
    policy = RetryPolicy.from_settings(services.settings)
    worker = f"{socket.gethostname()}:{os.getpid()}"
    with services.engine.connect() as connection:
        try:
            with connection.begin():
                batch = jobs.claim_batch(connection, worker, policy.lease, only)
            if batch:
                _work_on(batch, connection, services, policy, interruption or Interruption())
        finally:
            with suppress(*CONNECTION_ERRORS):
                connection.rollback()
                jobs.let_go(connection)
    return batch is not None


def _work_on(
    batch: Batch,
    connection: Connection,
    services: Services,
    policy: RetryPolicy,
    interruption: Interruption,
) -> None:
    with connection.begin():
        if jobs.has_ready_jobs(connection):
            services.wake_workers()
        models = stored_models(connection, batch.fingerprint)
        stored = stored_pricings(connection, batch.hashes)
    assert models
    solver = Solver(models, services.settings.solver)
    version = None
    try:
        with interruption.allowed():
            version = solver.version()
            verdicts = list(_verdicts(batch, stored, solver, policy))
    except (KeyboardInterrupt, SystemExit):
        # Without the database, the sweep puts the jobs back later.
        with suppress(*CONNECTION_ERRORS), connection.begin():
            finish_batch(connection, batch, [])
        raise
    except Exception as error:
        if not isinstance(error, IpricingError):
            _log.exception("batch failed", batch=batch.id)
        verdicts = policy.judge_all(batch, Outcome.of_error(error))
    with connection.begin():
        recorded = finish_batch(connection, batch, verdicts, solver.runs, version)
        more = jobs.has_ready_jobs(connection)
    log_verdicts(batch, recorded)
    if more:
        services.wake_workers()


def _verdicts(
    batch: Batch, stored: Mapping[str, StoredPricing], solver: Solver, policy: RetryPolicy
) -> Iterator[Verdict]:
    jobs_of: dict[str, list[Job]] = {}
    for job in batch.jobs:
        jobs_of.setdefault(job.content_hash, []).append(job)
    pricings: dict[str, Pricing] = {}
    for content_hash, its_jobs in jobs_of.items():
        try:
            pricings[content_hash] = stored[content_hash].load()
        except UnreadablePricingError as error:
            # A newer reader may refuse what an older one took.
            yield from (policy.judge(batch, job, Outcome.of_error(error)) for job in its_jobs)

    if batch.is_alone:
        for content_hash, pricing in pricings.items():
            (job,) = jobs_of[content_hash]
            deadline = Deadline(policy.seconds_alone(job.attempts))
            yield policy.judge(
                batch, job, attempt(Analyst(pricing, solver), job.question, deadline)
            )
        return

    whole = Deadline(SHARED_BATCH_SECONDS)
    analysts = prepare(pricings.values(), solver, Deadline(policy.shared_run_seconds), hurried=True)
    for content_hash, analyst in zip(pricings, analysts, strict=True):
        # One allowance for all of a pricing's jobs keeps a hard one's cost to the others short.
        deadline = Deadline(policy.shared_job_seconds)
        for job in jobs_of[content_hash]:
            yield policy.judge(batch, job, attempt(analyst, job.question, deadline))
        if whole.remaining <= 0:
            return


def log_verdicts(batch: Batch, verdicts: list[Verdict]) -> None:
    for verdict in verdicts:
        job, outcome = verdict.job, verdict.outcome
        (_log.warning if outcome.went_wrong and verdict.counts else _log.info)(
            "analysed" if verdict.is_final else "will retry" if verdict.counts else "batch split",
            saas=job.saas,
            date=job.date,
            operation=job.question.operation.value,
            attempt=job.attempts + 1,
            status=outcome.status.value,
            seconds=outcome.seconds,
            error=outcome.error,
            batch=batch.id,
        )
