"""Reads the views of db/. The command line and the API both come through here."""

import datetime
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.errors import NotFoundError
from ipricing.pricing.phrases import did_you_mean
from ipricing.store.corpus.versions import Version
from ipricing.store.database import Row, column
from ipricing.store.json_rows import json_rows


@dataclass(frozen=True)
class Page:
    # None is no limit.
    limit: int | None = None
    offset: int = 0


EVERYTHING = Page()

# SQL -> the values that it takes.
_Conditions = dict[str, dict[str, object]]


def version_metrics(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    saas: str | None = None,
    date: datetime.date | None = None,
    since: datetime.date | None = None,
    until: datetime.date | None = None,
    valid: bool | None = None,
    status: str | None = None,
    after: tuple[str, datetime.date] | None = None,
) -> list[Row]:
    """`after` pages by key, which stays fast however deep the page is."""
    after_saas, after_date = after or (None, None)
    conditions: _Conditions = {
        **_equal(saas=saas, date=date, valid=valid, status=status),
        "date >= :since": {"since": since},
        "date <= :until": {"until": until},
        "(saas, date) > (:after_saas, :after_date)": {
            "after_saas": after_saas,
            "after_date": after_date,
        },
    }
    return _read(connection, "version_metrics", "saas, date", conditions, page)


def metrics_of(connection: Connection, version: Version) -> Row:
    if version.back:
        raise NotFoundError(
            f"{version} is not the current revision, so it has no stored row of metrics: "
            "ask it a question, or compare it."
        )
    found = version_metrics(connection, saas=version.saas, date=version.date)
    if not found:
        raise NotFoundError(f"{version} is retired: see `ipricing retire --undo`.")
    return found[0]


def saas_summaries(
    connection: Connection, page: Page = EVERYTHING, *, search: str | None = None
) -> list[Row]:
    matches = "strpos(lower(saas || ' ' || name), lower(:search)) > 0"
    return _read(connection, "saas", "saas", {matches: {"search": search}}, page)


def evolution(connection: Connection, saas: str, page: Page = EVERYTHING) -> list[Row]:
    return _read(connection, "evolution", "date", _equal(saas=saas), page)


def plan_prices(
    connection: Connection, page: Page = EVERYTHING, *, saas: str | None = None
) -> list[Row]:
    return _read(connection, "plan_prices", "saas, date, position", _equal(saas=saas), page)


def impacts(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    saas: str | None = None,
    kind: str | None = None,
    verdict: str | None = None,
) -> list[Row]:
    """Oldest first. The step to a version comes before the edits to it."""
    conditions = _equal(saas=saas, kind=kind, verdict=verdict)
    return _read(connection, "impacts", "saas, date, edit NULLS FIRST", conditions, page)


def like_for_like(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    saas: str | None = None,
    kind: str | None = None,
) -> list[Row]:
    order = "saas, date, edit NULLS FIRST, position"
    return _read(connection, "like_for_like", order, _equal(saas=saas, kind=kind), page)


def price_index(connection: Connection) -> list[Row]:
    """Across the corpus, year by year."""
    return _read(connection, "price_index", "year", {}, EVERYTHING)


def findings(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    saas: str | None = None,
    date: datetime.date | None = None,
    code: str | None = None,
    severity: str | None = None,
) -> list[Row]:
    conditions = _equal(saas=saas, date=date, code=code, severity=severity)
    return _read(connection, "findings", "saas, date, position", conditions, page)


def saved_answers(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    question: str | None = None,
    saas: str | None = None,
) -> list[Row]:
    if question is not None:
        names = column(connection, "SELECT name FROM saved_questions")
        if question not in names:
            raise NotFoundError(
                f"There is no saved question `{question}`{did_you_mean(question, names)}."
            )
    conditions = _equal(question=question, saas=saas)
    return _read(connection, "saved_questions", "question, saas, date", conditions, page)


def revisions(
    connection: Connection, saas: str, date: datetime.date | None = None, page: Page = EVERYTHING
) -> list[Row]:
    return _read(connection, "revisions", "date, revision", _equal(saas=saas, date=date), page)


def events(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    after: int | None = None,
    saas: str | None = None,
    type: str | None = None,
    newest_first: bool = False,
) -> list[Row]:
    conditions: _Conditions = {
        **_equal(type=type),
        "(saas = :saas OR saas IN (SELECT old FROM aliases WHERE new = :saas))": {"saas": saas},
        "id > :after": {"after": after},
    }
    return _read(connection, "events", "id DESC" if newest_first else "id", conditions, page)


def timings(
    connection: Connection,
    page: Page = EVERYTHING,
    *,
    saas: str | None = None,
    operations: tuple[str, ...] = (),
) -> list[Row]:
    named: _Conditions = {"operation = ANY(:named)": {"named": list(operations) or None}}
    conditions = _equal(saas=saas) | named
    return _read(connection, "timings", "saas, date, operation, job", conditions, page)


def timing_summary(connection: Connection) -> list[Row]:
    return _read(connection, "timing_summary", "scope, operation", {}, EVERYTHING)


def _equal(**columns: object) -> _Conditions:
    return {f"{name} = :{name}": {name: value} for name, value in columns.items()}


def _read(
    connection: Connection, view: str, order: str, conditions: _Conditions, page: Page
) -> list[Row]:
    """A condition applies only when its values are given."""
    given = {sql: values for sql, values in conditions.items() if None not in values.values()}
    return json_rows(
        connection,
        f"""
        SELECT * FROM analytics.{view} WHERE {" AND ".join(given) or "true"}
        ORDER BY {order} LIMIT :limit OFFSET :offset
        """,
        limit=page.limit,
        offset=page.offset,
        **{name: value for values in given.values() for name, value in values.items()},
    )
