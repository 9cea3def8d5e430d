"""Connecting to PostgreSQL, and the advisory locks that processes agree on."""

from enum import IntEnum
from typing import Any

from sqlalchemy import Connection, Engine, create_engine, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, OperationalError

from ipricing.errors import UnavailableError, UsageError

# What a stopped or restarting server raises.
CONNECTION_ERRORS = (OperationalError, InterfaceError)

Row = dict[str, Any]


class Lock(IntEnum):
    """The first of the two keys of each advisory lock."""

    SCHEMA = 0x69700001
    QUEUE = 0x69700002
    BATCH = 0x69700003
    WORKER = 0x69700004


def make_engine(url: str) -> Engine:
    try:
        parsed = make_url(url)
    except (ArgumentError, ValueError):
        parsed = None
    if parsed is None or parsed.get_backend_name() not in ("postgresql", "postgres"):
        raise UsageError("IPRICING_DATABASE_URL must look like postgresql://user@host/database.")
    return create_engine(
        parsed.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        connect_args={
            "connect_timeout": 5,
            "client_encoding": "utf8",
            # Compiling a query takes longer than running any of ours.
            "options": " ".join([*parsed.normalized_query.get("options", ()), "-c jit=off"]),
            # A plan prepared while the tables were empty is a poor one once they are full.
            "prepare_threshold": None,
        },
    )


def unreachable(error: DBAPIError) -> UnavailableError:
    cause = str(error.orig).strip().partition("\n")[0].rpartition("failed: ")[2]
    return UnavailableError(
        f"PostgreSQL is out of reach ({cause}): start it, or correct IPRICING_DATABASE_URL."
    )


def lock_queue(connection: Connection, *, shared: bool = False) -> None:
    """Workers claim and finish side by side. All else that changes jobs or versions goes alone."""
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    connection.execute(text(f"SELECT {function}({Lock.QUEUE}, 0)"))


def rows(connection: Connection, sql: str, **parameters: object) -> list[Row]:
    result = connection.execute(text(sql), parameters)
    names = list(result.keys())
    return [dict(zip(names, row, strict=True)) for row in result]


def scalar(connection: Connection, sql: str, **parameters: object) -> Any:
    return connection.execute(text(sql), parameters).scalar()


def column(connection: Connection, sql: str, **parameters: object) -> list[Any]:
    return list(connection.execute(text(sql), parameters).scalars())


def execute(connection: Connection, sql: str, **parameters: object) -> int:
    """Returns the number of rows affected."""
    return connection.execute(text(sql), parameters).rowcount
