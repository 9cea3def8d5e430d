"""The queue as workers see it: claim a batch, and find the batches that were lost.

A worker holds an advisory lock on its batch for as long as its connection lives. A dead worker's
batch can therefore be told at once, and the lease only has to cover a worker that hangs.
"""

import datetime
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from sqlalchemy import Connection

from ipricing.analysis.question import Question
from ipricing.analysis.solver.model_set import CODE_VERSION
from ipricing.store.database import Lock, column, execute, lock_queue, rows, scalar
from ipricing.store.queue.jobs import LONGEST_BACK_OFF, Priority
from ipricing.store.queue.results import FOLLOWS

# Lock keys have 32 bits.
_BATCH_KEY = "CAST(id % 2147483647 AS int)"

# One hard pricing runs one job at a time, so that it cannot take up every worker.
_READY = f"""
    state = 'pending' AND (
        not_before <= greatest(now(), queued_at)
        OR not_before > now() + interval '{LONGEST_BACK_OFF + 1} s'
    )
    AND EXISTS (SELECT FROM model_sets WHERE is_active AND code_version = {CODE_VERSION})
    AND (batch_limit > 0 OR content_hash NOT IN (
        SELECT content_hash FROM analyses WHERE state = 'running' AND batch_limit = 0
    ))
"""
# Enough of the queue's head to fill a batch, even with many saved questions.
_JOBS_PER_PRICING = 16
# Pricings in a batch that gives way, unless so few jobs wait that all will soon be done.
_BACKLOG_LIMIT = 24
_FEW_JOBS = 2000


@dataclass(frozen=True)
class Job:
    id: int
    content_hash: str
    question: Question
    # Those that it has used up so far.
    attempts: int
    saas: str | None
    date: datetime.date | None
    # The workers that have died while it ran alone.
    deaths: int = 0


@dataclass(frozen=True)
class Batch:
    id: int
    # Of the set of models.
    fingerprint: str
    is_alone: bool
    jobs: Sequence[Job]
    # It is of the backlog while a source is watched, so a new file may be waiting for its end.
    gives_way: bool = False

    @property
    def hashes(self) -> list[str]:
        return list(dict.fromkeys(job.content_hash for job in self.jobs))

    @property
    def asked(self) -> list[tuple[str, Question]]:
        return [(job.content_hash, job.question) for job in self.jobs]


def has_ready_jobs(connection: Connection, least_urgent: Priority = Priority.SLOW) -> bool:
    ready = f"{_READY} AND priority <= {least_urgent}"
    # The order keeps it to the queue's index. A scan would pass all the results first.
    first = f"SELECT true FROM analyses WHERE {ready} ORDER BY priority, id LIMIT 1"
    return bool(scalar(connection, first))


def claim_batch(
    connection: Connection, worker: str, lease: float, only: Collection[int] | None = None
) -> Batch | None:
    """The most urgent jobs that may run together. The lease is in seconds."""
    lock_queue(connection, shared=True)
    # Claims take turns, so that two workers never split one pricing's jobs between them.
    execute(connection, f"SELECT pg_advisory_xact_lock({Lock.QUEUE}, 1)")
    ready = _READY if only is None else f"{_READY} AND id = ANY(ARRAY{[*map(int, only)]})"
    first = f"""
        SELECT priority, batch_limit FROM analyses WHERE {ready} {{}} ORDER BY priority, id LIMIT 1
    """
    # Questions and new files take turns, so that no stream of questions can keep a file waiting.
    last = scalar(connection, "SELECT priority FROM batches ORDER BY id DESC LIMIT 1")
    head = (
        rows(connection, first.format(f"AND priority BETWEEN {Priority.NEW} AND {Priority.STEP}"))
        if last == Priority.ASKED
        else []
    )
    head = head or rows(connection, first.format(""))
    if not head:
        return None
    limit, gives_way = _room(connection, **head[0])
    candidates = rows(
        connection,
        f"""
        SELECT id, content_hash FROM analyses
        WHERE {ready} AND priority = :priority AND batch_limit = :batch_limit
        ORDER BY priority, id LIMIT {limit * _JOBS_PER_PRICING or 1}
        """,
        **head[0],
    )
    waiting = list(dict.fromkeys(row["content_hash"] for row in candidates))
    # The last two batches are made equal, so that two workers finish together.
    size = -(-len(waiting) // 2) if limit < len(waiting) < 2 * limit else limit or 1
    hashes = set(waiting[:size])
    ids = [row["id"] for row in candidates if row["content_hash"] in hashes]
    batch_id = scalar(
        connection,
        f"""
        INSERT INTO batches (worker, priority, pricings, jobs, lease_until)
        VALUES (:worker, :priority, :pricings, :jobs, now() + make_interval(secs => :lease))
        RETURNING id, pg_advisory_lock({Lock.BATCH}, {_BATCH_KEY})
        """,
        worker=worker,
        priority=head[0]["priority"],
        pricings=len(hashes),
        jobs=len(ids),
        lease=lease,
    )
    execute(
        connection,
        "UPDATE analyses SET state = 'running', batch_id = :batch WHERE id = ANY(:ids)",
        batch=batch_id,
        ids=ids,
    )
    return replace(_batch(connection, batch_id), gives_way=gives_way)


def _room(connection: Connection, priority: int, batch_limit: int) -> tuple[int, bool]:
    """The most pricings for a batch of such jobs, and whether it gives way."""
    is_watched = "SELECT EXISTS (SELECT FROM sources WHERE next_scan_by > now())"
    if priority != Priority.BACKLOG or not scalar(connection, is_watched):
        return batch_limit, False
    is_long = f"SELECT sum(count) > {_FEW_JOBS} FROM job_counts WHERE state = 'pending'"
    return min(batch_limit, _BACKLOG_LIMIT) if scalar(connection, is_long) else batch_limit, True


def lost_batches(connection: Connection) -> list[Batch]:
    """Batches whose worker has died or outstayed its lease."""
    lost = f"""
        WITH unfinished AS MATERIALIZED (SELECT * FROM batches WHERE finished_at IS NULL)
        SELECT id FROM unfinished
        WHERE lease_until < now() OR pg_try_advisory_xact_lock({Lock.BATCH}, {_BATCH_KEY})
    """
    if not column(connection, lost):
        return []
    lock_queue(connection)
    return [_batch(connection, batch_id) for batch_id in column(connection, lost)]


def let_go(connection: Connection) -> None:
    execute(connection, "SELECT pg_advisory_unlock_all()")


def _batch(connection: Connection, batch_id: int) -> Batch:
    found = rows(
        connection,
        f"""
        SELECT a.id, a.content_hash, operation, parameters, attempts, deaths, batch_limit,
               v.saas, v.date
        FROM analyses AS a
        LEFT JOIN LATERAL (
            SELECT saas, date FROM followed WHERE {FOLLOWS} LIMIT 1
        ) AS v ON true
        WHERE batch_id = :batch AND state = 'running' ORDER BY a.id
        """,
        batch=batch_id,
    )
    jobs = [
        Job(
            row["id"],
            row["content_hash"],
            Question(row["operation"], row["parameters"]),
            row["attempts"],
            row["saas"],
            row["date"],
            row["deaths"],
        )
        for row in found
    ]
    # Activating other models takes every unfinished job with it.
    fingerprint = scalar(connection, "SELECT fingerprint FROM model_sets WHERE is_active")
    return Batch(batch_id, fingerprint, all(row["batch_limit"] == 0 for row in found), jobs)
