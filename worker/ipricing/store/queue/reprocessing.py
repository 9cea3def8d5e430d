"""Selects results to redo, queues them, and reports what came out differently."""

import datetime
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.errors import NotFoundError
from ipricing.store.database import Row, execute, prefer_hash_joins, scalar
from ipricing.store.json_rows import json_rows
from ipricing.store.queue.jobs import Priority, request_again, request_selected

# What a result was, for telling whether it changed.
_DIGEST = "md5(coalesce(CAST({0}.result AS text), {0}.status))"
# An answer that could not be repeated is kept, so only its last attempt shows the failure.
_WENT_WRONG = """(
    a.status IN ('timeout', 'failed') OR (a.id, a.batch_id) IN (
        SELECT analysis_id, batch_id FROM attempts
        WHERE status IN ('timeout', 'failed') AND finished_at >= CAST(:since AS timestamptz)
    )
)"""


@dataclass(frozen=True, kw_only=True)
class Selection:
    """Stale results by default. Naming a SaaS, date or operation selects all that match."""

    everything: bool = False
    failed: bool = False
    saas: str | None = None
    since: datetime.date | None = None
    operations: tuple[str, ...] = ()

    @property
    def solves_anew(self) -> bool:
        named = bool(self.saas or self.since or self.operations)
        return self.everything or (named and not self.failed)


def _selected(selection: Selection, fingerprint: str) -> tuple[str, dict[str, object]]:
    if selection.solves_anew:
        which = "true"
    elif selection.failed:
        which = "status IN ('timeout', 'failed')"
    else:
        which = "fingerprint <> :fingerprint"
    sql = f"""
        SELECT content_hash, question_key, operation, parameters FROM analyses
        WHERE is_current AND {which}
          AND (:every_operation OR operation = ANY(CAST(:operations AS text[])))
          AND content_hash IN (
              SELECT content_hash FROM versions
              WHERE retired_at IS NULL AND coalesce(saas = :saas, true)
                AND coalesce(date >= CAST(:since AS date), true)
          )
    """
    return sql, {
        "fingerprint": fingerprint,
        "every_operation": not selection.operations,
        "operations": list(selection.operations),
        "saas": selection.saas,
        "since": selection.since,
    }


def count_selected(connection: Connection, selection: Selection, fingerprint: str) -> int:
    sql, parameters = _selected(selection, fingerprint)
    count: int = scalar(connection, f"SELECT count(*) FROM ({sql}) AS selected", **parameters)
    return count


def start_reprocessing(connection: Connection, selection: Selection, fingerprint: str) -> int:
    """The models with that fingerprint must be active. Returns the reprocessing's id."""
    prefer_hash_joins(connection)
    sql, parameters = _selected(selection, fingerprint)
    execute(
        connection,
        f"""
        CREATE TEMPORARY TABLE served ON COMMIT DROP AS
        SELECT s.*, a.headline, {_DIGEST.format("a")} AS digest
        FROM ({sql}) AS s JOIN analyses AS a USING (content_hash, question_key) WHERE is_current
        """,
        **parameters,
    )
    ids = request_selected(connection, "SELECT * FROM served", Priority.BACKLOG)
    # An earlier failure is no answer to reuse.
    request_again(connection, ids, failed_only=not selection.solves_anew)
    new = "INSERT INTO reprocessings (fingerprint) VALUES (:fingerprint) RETURNING id"
    reprocessing: int = scalar(connection, new, fingerprint=fingerprint)
    execute(
        connection,
        """
        INSERT INTO reprocessed
        SELECT :id, a.id, served.headline, served.digest
        FROM served JOIN analyses AS a USING (content_hash, question_key)
        WHERE a.fingerprint = :fingerprint
        """,
        id=reprocessing,
        fingerprint=fingerprint,
    )
    return reprocessing


def reprocessing_report(connection: Connection, reprocessing: int | None = None) -> Row:
    """Progress and changes so far. Without an id, the latest reprocessing's."""
    prefer_hash_joins(connection)
    found = json_rows(
        connection,
        """
        SELECT id, fingerprint, created_at FROM reprocessings
        WHERE coalesce(id = CAST(:id AS bigint), true) ORDER BY id DESC LIMIT 1
        """,
        id=reprocessing,
    )
    if not found:
        raise NotFoundError("The store has no such reprocessing.")
    (counts,) = json_rows(
        connection,
        f"""
        SELECT count(*) AS selected, count(*) FILTER (WHERE state <> 'done') AS unfinished,
               count(*) FILTER (WHERE state = 'done' AND {_WENT_WRONG}) AS failed
        FROM reprocessed JOIN analyses AS a ON a.id = analysis_id WHERE reprocessing_id = :id
        """,
        id=found[0]["id"],
        since=found[0]["created_at"],
    )
    changes = json_rows(
        connection,
        f"""
        SELECT v.saas, v.date, a.operation, a.parameters,
               r.headline_before AS before, a.headline AS after
        FROM reprocessed AS r JOIN analyses AS a ON a.id = r.analysis_id
        JOIN versions AS v USING (content_hash)
        WHERE reprocessing_id = :id AND a.state = 'done' AND {_DIGEST.format("a")} <> digest_before
        ORDER BY v.saas, v.date, a.question_key
        """,
        id=found[0]["id"],
    )
    return {**found[0], **counts, "changed": len(changes), "changes": changes}
