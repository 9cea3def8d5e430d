"""Records what came of a batch: each attempt, and then a result or a place back in the queue."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.analysis.outcome import Outcome, Status
from ipricing.analysis.solver import SolverRun
from ipricing.store.database import column, execute, lock_queue
from ipricing.store.jobs import Batch, Job
from ipricing.store.requests import Priority
from ipricing.store.results import headline, refresh_figures, stop_serving_others


@dataclass(frozen=True)
class Verdict:
    """What becomes of a job after a try."""

    job: Job
    outcome: Outcome
    is_final: bool
    # False for a try that is not held against the job.
    counts: bool = True
    batch_limit: int = 0
    delay: float = 0


def finish_batch(
    connection: Connection,
    batch: Batch,
    verdicts: Sequence[Verdict],
    runs: Sequence[SolverRun] = (),
    solver_version: str | None = None,
) -> list[Verdict]:
    """Record the verdicts, and put back the jobs that have none.

    Returns those recorded: a job that was taken from the batch meanwhile is left alone.
    """
    lock_queue(connection, shared=True)
    holding = "batch_id = :batch AND state = 'running'"
    held = set(column(connection, f"SELECT id FROM analyses WHERE {holding}", batch=batch.id))
    recorded = [verdict for verdict in verdicts if verdict.job.id in held]
    _record_attempts(connection, batch, recorded)
    final = [verdict for verdict in recorded if verdict.is_final]
    kept = _keep_answers(connection, final)
    _record_results(connection, [verdict for verdict in final if verdict.job.id not in kept])
    _record_retries(connection, [verdict for verdict in recorded if not verdict.is_final])
    execute(connection, f"UPDATE analyses SET state = 'pending' WHERE {holding}", batch=batch.id)
    execute(
        connection,
        """
        UPDATE batches
        SET finished_at = clock_timestamp(), solver_version = :version, solver_runs = :runs,
            solver_seconds = :seconds, solver_solutions = :solutions
        WHERE id = :batch AND finished_at IS NULL
        """,
        batch=batch.id,
        version=solver_version,
        runs=len(runs) if runs else None,
        seconds=sum(run.seconds for run in runs) if runs else None,
        solutions=sum(filter(None, (run.solutions for run in runs))) or None,
    )
    return recorded


def _record_attempts(connection: Connection, batch: Batch, verdicts: list[Verdict]) -> None:
    _for_each(
        connection,
        """
        INSERT INTO attempts (analysis_id, batch_id, number, status, error, seconds)
        SELECT analysis_id, batch_id, number, status, error, seconds
        FROM json_populate_recordset(NULL::attempts, CAST(:new AS json))
        """,
        [
            {
                "analysis_id": verdict.job.id,
                "batch_id": batch.id,
                "number": verdict.job.attempts + 1 if verdict.counts else None,
                "status": verdict.outcome.status,
                "error": verdict.outcome.error,
                "seconds": verdict.outcome.seconds,
            }
            for verdict in verdicts
        ],
    )


def _keep_answers(connection: Connection, verdicts: list[Verdict]) -> list[int]:
    """A failure to repeat an answer, with the same models, is no reason to lose that answer."""
    failed = [verdict.job.id for verdict in verdicts if verdict.outcome.went_wrong]
    keep = """
        UPDATE analyses SET state = 'done', attempts = attempts + 1
        WHERE id = ANY(:ids) AND status = 'ok' RETURNING id
    """
    return column(connection, keep, ids=failed) if failed else []


def _record_results(connection: Connection, verdicts: list[Verdict]) -> None:
    ids = [verdict.job.id for verdict in verdicts]
    stop_serving_others(connection, ids)
    _for_each(
        connection,
        """
        UPDATE analyses AS a
        SET state = 'done', attempts = a.attempts + 1, finished_at = now(), is_current = true,
            status = new.status, result = new.result, headline = new.headline, error = new.error,
            seconds = new.seconds
        FROM json_populate_recordset(NULL::analyses, CAST(:new AS json)) AS new
        WHERE a.id = new.id AND a.id = ANY(:ids)
        """,
        [
            {
                "id": verdict.job.id,
                "headline": headline(verdict.job.question.operation, verdict.outcome),
                **vars(verdict.outcome),
            }
            for verdict in verdicts
        ],
        ids=ids,
    )
    refresh_figures(connection, {verdict.job.content_hash for verdict in verdicts})


def _record_retries(connection: Connection, verdicts: list[Verdict]) -> None:
    _for_each(
        connection,
        f"""
        UPDATE analyses AS a
        SET state = 'pending', attempts = a.attempts + CAST(new.counts AS int),
            priority = CASE WHEN new.is_slow AND a.priority <> {Priority.ASKED}
                            THEN {Priority.SLOW} ELSE a.priority END,
            batch_limit = new.batch_limit, not_before = now() + make_interval(secs => new.delay)
        FROM json_to_recordset(CAST(:new AS json))
            AS new (id bigint, counts boolean, batch_limit int, delay float8, is_slow boolean)
        WHERE a.id = new.id
        """,
        [
            {
                "id": verdict.job.id,
                "counts": verdict.counts,
                "batch_limit": verdict.batch_limit,
                "delay": verdict.delay,
                "is_slow": verdict.outcome.status is Status.TIMEOUT and not verdict.batch_limit,
            }
            for verdict in verdicts
        ],
    )


def _for_each(
    connection: Connection, sql: str, records: Sequence[object], **parameters: object
) -> None:
    if records:
        execute(connection, sql, new=json.dumps(records), **parameters)
