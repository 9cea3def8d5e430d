"""Connecting to PostgreSQL, and the advisory locks that processes agree on."""

from enum import IntEnum
from typing import Any

from sqlalchemy import Connection, text

from ipricing.store.database.engine import as_json, make_engine
from ipricing.store.database.faults import CONNECTION_ERRORS, unreachable
from ipricing.tabular import Rows

__all__ = [
    "CONNECTION_ERRORS",
    "IDLE_WITH_LOCK",
    "Lock",
    "Row",
    "as_json",
    "column",
    "execute",
    "lock_queue",
    "make_engine",
    "prefer_hash_joins",
    "rows",
    "scalar",
    "unreachable",
]

Row = dict[str, Any]

# A process that is suspended while it has the queue's lock would otherwise stop all the others.
IDLE_WITH_LOCK = "set_config('idle_in_transaction_session_timeout', '60s', true)"


class Lock(IntEnum):
    """The first of the two keys of each advisory lock."""

    SCHEMA = 0x69700001
    QUEUE = 0x69700002
    BATCH = 0x69700003
    WORKER = 0x69700004


def lock_queue(connection: Connection, *, shared: bool = False) -> None:
    """Workers claim and finish side by side. All else that changes jobs or versions goes alone."""
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    connection.execute(text(f"SELECT {function}({Lock.QUEUE}, 0), {IDLE_WITH_LOCK}"))


def prefer_hash_joins(connection: Connection) -> None:
    """For a transaction that joins whole tables which may have just been filled.

    Until their statistics catch up the planner takes them for tiny, and picks quadratic plans.
    """
    connection.execute(text("SET LOCAL enable_nestloop = off"))


def rows(connection: Connection, sql: str, **parameters: object) -> list[Row]:
    result = connection.execute(text(sql), parameters)
    names = list(result.keys())
    return Rows((dict(zip(names, row, strict=True)) for row in result), names)


def scalar(connection: Connection, sql: str, **parameters: object) -> Any:
    return connection.execute(text(sql), parameters).scalar()


def column(connection: Connection, sql: str, **parameters: object) -> list[Any]:
    return list(connection.execute(text(sql), parameters).scalars())


def execute(connection: Connection, sql: str, **parameters: object) -> int:
    """Returns the number of rows affected."""
    return connection.execute(text(sql), parameters).rowcount
