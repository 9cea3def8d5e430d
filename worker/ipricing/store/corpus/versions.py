"""Versions, keyed by SaaS and date, and their revisions."""

import datetime
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.errors import NotFoundError, UsageError
from ipricing.pricing.phrases import did_you_mean
from ipricing.store.database import as_json, column, execute, lock_queue, rows, scalar

_MOST_NAMED = 30
# SQL: the N of `KEY@DATE~N`, for the revision `r` of the version `v`.
BACK = """row_number() OVER (
    PARTITION BY v.id
    ORDER BY r.content_hash <> v.content_hash, label_order DESC NULLS LAST, r.id DESC
) - 1"""


@dataclass(frozen=True)
class Revision:
    saas: str
    date: datetime.date
    content_hash: str
    location: str
    commit: str | None = None
    product: str | None = None
    doubt: str | None = None


@dataclass(frozen=True)
class Version:
    id: int
    saas: str
    date: datetime.date
    content_hash: str
    #: How many revisions before the current one `content_hash` is.
    back: int = 0

    def __str__(self) -> str:
        return f"{self.saas}@{self.date}" + (f"~{self.back}" if self.back else "")


def add_revisions(connection: Connection, revisions: Sequence[Revision]) -> list[int]:
    """Each becomes its version's current one, the last of them if several. Returns the versions."""
    if not revisions:
        return []
    lock_queue(connection)
    given = """
        SELECT * FROM ROWS FROM (
            json_to_recordset(CAST(:new AS json))
                AS (saas text, date date, content_hash text, location text, commit text,
                    product text, doubt text)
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
            INSERT INTO revisions (version_id, content_hash, location, commit, product, doubt)
            SELECT DISTINCT ON (first, id, content_hash)
                   id, content_hash, location, commit, product, doubt
            FROM (
                SELECT *, min(ordinality) OVER (PARTITION BY id, content_hash) AS first
                FROM given JOIN saved USING (saas, date)
            ) AS numbered
            ORDER BY first, id, content_hash, ordinality
            ON CONFLICT (version_id, content_hash)
            DO UPDATE SET product = excluded.product, doubt = excluded.doubt
        )
        SELECT * FROM saved
        """,
        new=new,
    )
    ids = {(row["saas"], row["date"]): row["id"] for row in saved}
    return [ids[revision.saas, revision.date] for revision in revisions]


def settle(connection: Connection, version_ids: Collection[int]) -> None:
    """Of the files that hold a version, the highest label is current, then the first by path."""
    execute(
        connection,
        """
        UPDATE versions SET content_hash = winner.content_hash
        FROM (
            SELECT DISTINCT ON (version_id) version_id, content_hash
            FROM files JOIN contents ON hash = content_hash
            WHERE version_id = ANY(:ids) ORDER BY version_id, label_order DESC NULLS LAST, location
        ) AS winner
        WHERE id = winner.version_id AND versions.content_hash <> winner.content_hash
        """,
        ids=list(version_ids),
    )


def mark_unlinked(
    connection: Connection, version_ids: Collection[int], source: str | None = None
) -> None:
    """The steps of their SaaS are due to be laid out anew: with a source, once its scan ends."""
    execute(
        connection,
        """
        INSERT INTO unlinked (saas, source)
        SELECT DISTINCT saas, CAST(:source AS text) FROM versions WHERE id = ANY(:ids)
        ON CONFLICT (saas) DO UPDATE SET source = excluded.source, marked_at = now()
        """,
        ids=list(version_ids),
        source=source,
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


def lower_labels(connection: Connection, version_ids: Collection[int]) -> list[str]:
    """The contents of files that only a higher label keeps from being current."""
    return column(
        connection,
        """
        SELECT DISTINCT its.hash FROM files JOIN contents AS its ON its.hash = content_hash
        JOIN versions AS v ON v.id = version_id JOIN contents AS top ON top.hash = v.content_hash
        WHERE version_id = ANY(:ids) AND its.label_order < top.label_order
        """,
        ids=list(version_ids),
    )


def find_revision(connection: Connection, saas: str, name: str, back: int = 0) -> Version:
    """`name` is `latest`, a date or a label. A version's date wins over an equal label."""
    require_saas(connection, saas)
    found = rows(
        connection,
        f"""
        SELECT v.id, saas, date, r.content_hash, label, {BACK} AS back
        FROM versions AS v JOIN revisions AS r ON version_id = v.id
        JOIN contents ON hash = r.content_hash WHERE saas = :saas ORDER BY date DESC, back
        """,
        saas=saas,
    )
    date = find_version(connection, saas).date if name == "latest" else None
    with suppress(ValueError):
        date = date or datetime.date.fromisoformat(name)
    named = [row for row in found if row["date"] == date] or [
        r for r in found if r["label"] == name
    ]
    if not named:
        dates = dict.fromkeys(str(row["date"]) for row in reversed(found))
        labels = dict.fromkeys(
            r["label"] for r in reversed(found) if r["label"] not in (None, *dates)
        )
        known = ", ".join([*[*dates][-_MOST_NAMED:], *[*labels][-_MOST_NAMED:]])
        if date:
            raise NotFoundError(f"`{saas}` has no version of {date}, only {known}.")
        raise UsageError(
            f"`{saas}@{name[:80]}` names no label, and a date must look like 2024-01-31. "
            f"`{saas}` has {known}."
        )
    first = named[0]
    for row in found:
        if (row["id"], row["back"]) == (first["id"], first["back"] + back):
            return Version(row["id"], saas, row["date"], row["content_hash"], row["back"])
    raise NotFoundError(
        f"{saas}@{name} has no revision that far back: see `ipricing revisions {saas}`."
    )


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


def versions_in_force(
    connection: Connection, saas: str | None, at: datetime.date | None, *, every: bool
) -> list[Version]:
    """Of one SaaS or of all: the last on or before a date, or with `every` all until then."""
    found = rows(
        connection,
        f"""
        SELECT {"" if every else "DISTINCT ON (saas)"} id, saas, date, content_hash FROM versions
        WHERE retired_at IS NULL AND (CAST(:saas AS text) IS NULL OR saas = :saas)
          AND coalesce(date <= CAST(:at AS date), true)
        ORDER BY saas, date {"" if every else "DESC"}
        """,
        saas=saas,
        at=at,
    )
    return [Version(**row) for row in found]


def version_of_today(connection: Connection, saas: str) -> Version:
    """The latest whose date has come, so that a draft for next year is not in force yet."""
    today = datetime.datetime.now().astimezone().date()
    current = versions_in_force(connection, saas, today, every=False)
    return current[0] if current else find_version(connection, saas)


def require_saas(connection: Connection, saas: str) -> None:
    if not scalar(connection, "SELECT EXISTS (SELECT FROM versions WHERE saas = :s)", s=saas):
        keys = column(connection, "SELECT DISTINCT saas FROM versions")
        raise NotFoundError(f"The store has no SaaS `{saas}`{did_you_mean(saas, keys)}.")


def version_before(connection: Connection, version: Version) -> Version:
    """The one that was in force until then."""
    found = rows(
        connection,
        """
        SELECT id, saas, date, content_hash FROM versions
        WHERE saas = :saas AND date < :date AND retired_at IS NULL ORDER BY date DESC LIMIT 1
        """,
        saas=version.saas,
        date=version.date,
    )
    if not found:
        raise NotFoundError(f"`{version.saas}` has no version before that of {version.date}.")
    return Version(**found[0])


def set_retired(connection: Connection, version: Version, *, retired: bool) -> None:
    lock_queue(connection)
    mark_unlinked(connection, [version.id])
    execute(
        connection,
        "UPDATE versions SET retired_at = CASE WHEN :retired THEN now() END WHERE id = :id",
        retired=retired,
        id=version.id,
    )
