"""The state of the pipeline: what is waiting, what went wrong, and what is out of date."""

from sqlalchemy import Connection

from ipricing.analysis.solver.model_set import ModelSet
from ipricing.store.database import Row, looking_up, rows, scalar
from ipricing.store.json_rows import json_rows
from ipricing.store.queue.model_sets import active_models, given_set, stored_models
from ipricing.store.queue.presence import workers_up
from ipricing.store.queue.results import FOLLOWERS
from ipricing.store.reports.answers import TRIES
from ipricing.store.reports.attention import (
    CONFLICTS,
    FAILED,
    IS_STALE,
    LIVE,
    STALE,
    count_attention,
    list_attention,
)

# The counts are whole; the lists behind them stop here.
_MOST_DETAILS = 200

_JOBS = "(SELECT CAST(coalesce(sum(count), 0) AS bigint) FROM job_counts WHERE state = '{}')".format
_COUNT = "(SELECT count(*) FROM {})".format
_COUNTS = {
    "pending": _JOBS("pending"),
    "running": _JOBS("running"),
    "failed": _COUNT(f"analyses WHERE {FAILED} AND {LIVE}"),
    "stale": f"CAST({STALE} AS bigint)",
    "conflicts": _COUNT(f"({CONFLICTS}) AS conflicts"),
    "rejected": _COUNT("files WHERE state = 'rejected'"),
    "skipped": _COUNT("files WHERE state = 'skipped'"),
    "retired": _COUNT("versions WHERE retired_at IS NOT NULL"),
}
# Each in the order of the index that leads to it.
_ANALYSES = {
    "pending": "SELECT * FROM analyses WHERE state = 'pending' ORDER BY priority, id",
    "running": "SELECT * FROM analyses WHERE state = 'running' ORDER BY batch_id, id",
    "failed": f"SELECT * FROM analyses WHERE {FAILED} AND {LIVE} ORDER BY id",
    "stale": f"""
        SELECT a.* FROM (
            SELECT fingerprint FROM job_counts WHERE {IS_STALE} GROUP BY 1 HAVING sum(count) > 0
        ) AS c, LATERAL (
            SELECT * FROM analyses
            WHERE is_current AND fingerprint >= c.fingerprint AND fingerprint <= c.fingerprint
              AND {IS_STALE} AND {LIVE}
            ORDER BY fingerprint, id LIMIT {_MOST_DETAILS}
        ) AS a ORDER BY id
    """,
}
_REJECTED = """
    SELECT location AS file, error_line AS line, error, seen_at FROM files
    WHERE state = 'rejected' ORDER BY location
"""


def status_counts(connection: Connection, models: ModelSet) -> Row:
    """Results are stale unless they come from these models."""
    return _counts(connection, models, count_attention(connection, models))


def _counts(connection: Connection, models: ModelSet, attention: dict[str, int]) -> Row:
    counts = ", ".join(f"{count} AS {name}" for name, count in _COUNTS.items())
    with looking_up(connection):
        row = rows(connection, f"SELECT {counts}", **given_set(models))[0]
    sources = """
        SELECT name AS source, next_scan_by IS NOT NULL AS watched,
               last_scan, error, questions_error
        FROM sources ORDER BY name
    """
    return {
        "versions": scalar(connection, "SELECT count(*) FROM summaries"),
        **row,
        "workers": workers_up(connection),
        "invalid": attention["invalid"],
        "needs_attention": sum(attention.values()),
        "attention": attention,
        "sources": json_rows(connection, sources),
    }


def status(connection: Connection, models: ModelSet) -> Row:
    queries = {
        "versions": """
            SELECT saas, count(*) AS versions, min(date) AS first_date, max(date) AS last_date
            FROM versions WHERE retired_at IS NULL GROUP BY saas ORDER BY saas
        """,
        **{name: _analysis_details(which) for name, which in _ANALYSES.items()},
        "conflicts": CONFLICTS,
        "rejected": _REJECTED,
        "skipped": "SELECT location AS file FROM files WHERE state = 'skipped' ORDER BY 1",
        "retired": "SELECT saas, date FROM versions WHERE retired_at IS NOT NULL ORDER BY 1, 2",
    }
    attention, listed = list_attention(connection, models)
    counts = _counts(connection, models, attention)
    with looking_up(connection):
        details = {
            name: json_rows(connection, f"{sql} LIMIT {_MOST_DETAILS}", **given_set(models))
            if counts[name]
            else []
            for name, sql in queries.items()
        }
    details["attention"] = listed
    return {**counts, "models": _in_use(connection, models), "details": details}


def _in_use(connection: Connection, wanted: ModelSet) -> Row:
    """`waiting` is for new models that no reprocessing has activated yet."""
    active, stored = active_models(connection), stored_models(connection)
    is_waiting = stored is not None and stored.fingerprint != wanted.fingerprint
    return {
        "active": active and active.fingerprint,
        "edited": stored is not None and stored.fingerprint != ModelSet.load().fingerprint,
        "waiting": wanted.fingerprint if is_waiting else None,
    }


def _analysis_details(which: str) -> str:
    return f"""
        SELECT a.id, v.saas, v.date, a.operation, a.parameters, a.status, a.attempts, a.error,
               ({TRIES}) AS tries
        FROM ({which} LIMIT {_MOST_DETAILS}) AS a
        LEFT JOIN LATERAL {FOLLOWERS} AS v ON true ORDER BY v.saas, v.date, a.question_key
    """


def monitoring(connection: Connection) -> tuple[float, list[Row]]:
    """The oldest pending job's age, and all the attempts ever made, by status and duration."""
    age = scalar(
        connection,
        "SELECT extract(epoch FROM now() - min(queued_at)) FROM analyses WHERE state = 'pending'",
    )
    return max(float(age or 0), 0), rows(connection, "SELECT * FROM attempt_counts")
