"""Versions, keyed by SaaS and date, and their revisions."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.errors import NotFoundError
from ipricing.pricing.values import did_you_mean
from ipricing.store.database import as_json, column, execute, lock_queue, rows, scalar


@dataclass(frozen=True)
class Revision:
    saas: str
    date: datetime.date
    content_hash: str
    location: str
    commit: str | None = None


@dataclass(frozen=True)
class Version:
    id: int
    saas: str
    date: datetime.date
    content_hash: str

    def __str__(self) -> str:
        return f"{self.saas}@{self.date}"


def add_revisions(connection: Connection, revisions: Sequence[Revision]) -> list[int]:
    """Each becomes its version's current one, the last of them if several. Returns the versions."""
    if not revisions:
        return []
    lock_queue(connection)
    given = """
        SELECT * FROM ROWS FROM (
            json_to_recordset(CAST(:new AS json))
                AS (saas text, date date, content_hash text, location text, commit text)
        ) WITH ORDINALITY
    """
    new = as_json([vars(revision) for revision in revisions])
    saved = rows(
        connection,
        f"""
        WITH given AS ({given}), saved AS (
            INSERT INTO versions (saas, date, content_hash)
            SELECT DISTINCT ON (saas, date) saas, date, content_hash
            FROM given ORDER BY saas, date, ordinality DESC
            ON CONFLICT (saas, date) DO UPDATE SET content_hash = excluded.content_hash
            RETURNING id, saas, date
        ), revised AS (
            INSERT INTO revisions (version_id, content_hash, location, commit)
            SELECT DISTINCT ON (first, id, content_hash) id, content_hash, location, commit
            FROM (
                SELECT *, min(ordinality) OVER (PARTITION BY id, content_hash) AS first
                FROM given JOIN saved USING (saas, date)
            ) AS numbered
            ORDER BY first, id, content_hash, ordinality
            ON CONFLICT DO NOTHING
        )
        SELECT * FROM saved
        """,
        new=new,
    )
    ids = {(row["saas"], row["date"]): row["id"] for row in saved}
    return [ids[revision.saas, revision.date] for revision in revisions]


def settle(connection: Connection, version_ids: Collection[int]) -> None:
    """Where files claim a version, the first by path is current, whenever each arrived."""
    execute(
        connection,
        """
        UPDATE versions SET content_hash = winner.content_hash
        FROM (
            SELECT DISTINCT ON (version_id) version_id, content_hash FROM files
            WHERE version_id = ANY(:ids) ORDER BY version_id, location
        ) AS winner
        WHERE id = winner.version_id AND versions.content_hash <> winner.content_hash
        """,
        ids=list(version_ids),
    )


def current_hashes(connection: Connection, version_ids: Collection[int] | None = None) -> list[str]:
    return column(
        connection,
        """
        SELECT DISTINCT content_hash FROM versions
        WHERE CAST(:ids AS bigint[]) IS NULL OR id = ANY(CAST(:ids AS bigint[]))
        """,
        ids=None if version_ids is None else list(version_ids),
    )


def move_aliased(connection: Connection, aliases: Mapping[str, str]) -> list[int]:
    """Move what is stored under an old key to the new one. Returns the versions merged into."""
    lock_queue(connection)
    merged = []
    for old in rows(connection, "SELECT * FROM versions WHERE saas = ANY(:old)", old=list(aliases)):
        saas = aliases[old["saas"]]
        find = "SELECT id FROM versions WHERE saas = :saas AND date = :date"
        new = scalar(connection, find, saas=saas, date=old["date"])
        if new is None:
            rename = "UPDATE versions SET saas = :saas WHERE id = :id"
            execute(connection, rename, saas=saas, id=old["id"])
            continue
        for sql in (
            """
            UPDATE revisions SET version_id = :new WHERE version_id = :old
            AND content_hash NOT IN (SELECT content_hash FROM revisions WHERE version_id = :new)
            """,
            "UPDATE files SET version_id = :new WHERE version_id = :old",
            "DELETE FROM revisions WHERE version_id = :old",
            "DELETE FROM versions WHERE id = :old",
        ):
            execute(connection, sql, old=old["id"], new=new)
        merged.append(new)
    return merged


def find_version(connection: Connection, saas: str, date: datetime.date | None = None) -> Version:
    """Without a date, the latest that is not retired."""
    found = rows(
        connection,
        """
        SELECT id, saas, date, content_hash FROM versions
        WHERE saas = :saas AND coalesce(date = CAST(:date AS date), retired_at IS NULL)
        ORDER BY date DESC LIMIT 1
        """,
        saas=saas,
        date=date,
    )
    if found:
        return Version(**found[0])
    require_saas(connection, saas)
    if date is None:
        raise NotFoundError(f"Every version of `{saas}` is retired.")
    dates = column(connection, "SELECT date FROM versions WHERE saas = :s ORDER BY 1", s=saas)
    raise NotFoundError(f"`{saas}` has no version of {date}, only {', '.join(map(str, dates))}.")


def require_saas(connection: Connection, saas: str) -> None:
    if not scalar(connection, "SELECT EXISTS (SELECT FROM versions WHERE saas = :s)", s=saas):
        keys = column(connection, "SELECT DISTINCT saas FROM versions")
        raise NotFoundError(f"The store has no SaaS `{saas}`{did_you_mean(saas, keys)}.")


def set_retired(connection: Connection, version: Version, *, retired: bool) -> None:
    execute(
        connection,
        "UPDATE versions SET retired_at = CASE WHEN :retired THEN now() END WHERE id = :id",
        retired=retired,
        id=version.id,
    )
