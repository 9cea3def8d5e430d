"""What a command that sees work through needs to know: how much is left, and what came of it."""

from sqlalchemy import Connection

from ipricing.store.database import Row, rows, scalar
from ipricing.store.queue.results import OF_EVERY_VERSION
from ipricing.store.reports.attention import FAILED, LIVE, UNFINISHED


def unfinished_jobs(connection: Connection) -> int:
    """A reprocessing with jobs still to queue counts as one."""
    to_come = "(SELECT count(*) FROM reprocessings WHERE to_queue IS NOT NULL)"
    return int(scalar(connection, f"SELECT {UNFINISHED} + {to_come}"))


def last_ids(connection: Connection) -> Row:
    """Of a `batch` and an `event`."""
    last = "(SELECT coalesce(max(id), 0) FROM {})".format
    return rows(connection, f"SELECT {last('batches')} AS batch, {last('events')} AS event")[0]


def work_since(connection: Connection, batch: int, event: int) -> Row:
    """What was computed and found breaking after those, and how many versions are invalid now."""
    return rows(
        connection,
        """
        SELECT (SELECT count(*) FROM analyses WHERE batch_id > :batch AND state = 'done')
                   AS analysed,
               (SELECT coalesce(sum(solver_runs), 0) FROM batches WHERE id > :batch) AS solver_runs,
               (SELECT count(*) FROM summaries WHERE is_odd AND NOT valid) AS invalid,
               (SELECT count(*) FROM events WHERE id > :event AND type = 'version.breaking')
                   AS breaking
        """,
        batch=batch,
        event=event,
    )[0]


def pipeline_has_failures(connection: Connection) -> bool:
    """Unlike the count in `status`, this leaves out the questions that users asked themselves."""
    failed = f"SELECT FROM analyses WHERE {FAILED} AND {LIVE} AND {OF_EVERY_VERSION}"
    return bool(scalar(connection, f"SELECT EXISTS ({failed})"))
