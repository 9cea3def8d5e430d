"""Records what came of a batch: each attempt, and then a result or a place back in the queue."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.analysis.result import Result, Status
from ipricing.analysis.solver import SolverRun
from ipricing.store.database import column, execute, lock_queue
from ipricing.store.queue.batches import Batch, Job
from ipricing.store.queue.jobs import Priority
from ipricing.store.queue.results import comparable, headline, refresh_figures, stop_serving_others


@dataclass(frozen=True)
class Attempt:
    """One try at a job, and what becomes of the job."""

    job: Job
    result: Result
    is_final: bool
    # False for a try that is not held against the job.
    counts: bool = True
    batch_limit: int = 0
    delay: float = 0


def finish_batch(
    connection: Connection,
    batch: Batch,
    attempts: Sequence[Attempt],
    runs: Sequence[SolverRun] = (),
    solver_version: str | None = None,
) -> list[Attempt]:
    """Record the attempts, and put back the jobs that have none.

    Returns those recorded: a job that was taken from the batch meanwhile is left alone.
    """
    lock_queue(connection, shared=True)
    holding = "batch_id = :batch AND state = 'running'"
    held = set(column(connection, f"SELECT id FROM analyses WHERE {holding}", batch=batch.id))
    recorded = [attempt for attempt in attempts if attempt.job.id in held]
    _record_attempts(connection, batch, recorded)
    final = [attempt for attempt in recorded if attempt.is_final]
    kept = _keep_answers(connection, final)
    _record_results(connection, [attempt for attempt in final if attempt.job.id not in kept])
    _record_retries(connection, [attempt for attempt in recorded if not attempt.is_final])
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


def _record_attempts(connection: Connection, batch: Batch, attempts: list[Attempt]) -> None:
    _for_each(
        connection,
        """
        INSERT INTO attempts (analysis_id, batch_id, number, status, error, seconds)
        SELECT analysis_id, batch_id, number, status, error, seconds
        FROM json_populate_recordset(NULL::attempts, CAST(:new AS json))
        """,
        [
            {
                "analysis_id": attempt.job.id,
                "batch_id": batch.id,
                "number": attempt.job.attempts + 1 if attempt.counts else None,
                "status": attempt.result.status,
                "error": attempt.result.error,
                "seconds": attempt.result.seconds,
            }
            for attempt in attempts
        ],
    )


def _keep_answers(connection: Connection, attempts: list[Attempt]) -> list[int]:
    """A failure to repeat an answer, with the same models, is no reason to lose that answer."""
    failed = [a.job.id for a in attempts if a.result.went_wrong and not a.result.is_disagreement]
    keep = """
        UPDATE analyses SET state = 'done', attempts = attempts + 1
        WHERE id = ANY(:ids) AND status = 'ok' RETURNING id
    """
    return column(connection, keep, ids=failed) if failed else []


def _record_results(connection: Connection, attempts: list[Attempt]) -> None:
    ids = [attempt.job.id for attempt in attempts]
    stop_serving_others(connection, ids)
    _for_each(
        connection,
        f"""
        WITH new AS (
            SELECT * FROM json_populate_recordset(NULL::analyses, CAST(:new AS json))
        ), remembered AS (
            UPDATE reprocessed AS r
            SET overwritten = json_build_object('status', old.status, 'result', old.result)
            FROM analyses AS old JOIN new USING (id)
            WHERE r.before_id = old.id AND old.id = ANY(:ids) AND r.before_id = ANY(:ids)
              AND r.overwritten IS NULL
              AND {comparable("old.status", "old.result")}
               <> {comparable("new.status", "new.result")}
        )
        UPDATE analyses AS a
        SET state = 'done', attempts = a.attempts + 1, finished_at = now(), is_current = true,
            status = new.status, result = new.result, headline = new.headline, error = new.error,
            seconds = new.seconds
        FROM new
        WHERE a.id = new.id AND a.id = ANY(:ids)
        """,
        [
            {
                "id": attempt.job.id,
                "headline": headline(attempt.job.question.operation, attempt.result),
                **{name: getattr(attempt.result, name) for name in ("status", "error", "seconds")},
                "result": attempt.result.answer,
            }
            for attempt in attempts
        ],
        ids=ids,
    )
    refresh_figures(connection, {attempt.job.content_hash for attempt in attempts})


def _record_retries(connection: Connection, attempts: list[Attempt]) -> None:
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
                "id": attempt.job.id,
                "counts": attempt.counts,
                "batch_limit": attempt.batch_limit,
                "delay": attempt.delay,
                "is_slow": attempt.result.status is Status.TIMEOUT and not attempt.batch_limit,
            }
            for attempt in attempts
        ],
    )


def _for_each(
    connection: Connection, sql: str, records: Sequence[object], **parameters: object
) -> None:
    if records:
        execute(connection, sql, new=json.dumps(records), **parameters)
