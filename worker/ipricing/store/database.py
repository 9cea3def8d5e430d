"""Connecting to PostgreSQL, and the advisory locks that processes agree on."""

from enum import IntEnum
from typing import Any

import psycopg
from psycopg.conninfo import make_conninfo
from sqlalchemy import URL, Connection, Engine, create_engine, make_url, text
from sqlalchemy.exc import (
    ArgumentError,
    DBAPIError,
    InterfaceError,
    InternalError,
    OperationalError,
)

from ipricing.errors import UnavailableError, UsageError
from ipricing.tabular import Rows

# What a stopped or restarting server raises, and one that has ended an idle transaction.
CONNECTION_ERRORS = (OperationalError, InterfaceError, InternalError)

Row = dict[str, Any]

# Each end notices within a minute that the other's machine has gone, and the locks go with it.
_KEEPALIVES = {"keepalives_idle": 30, "keepalives_interval": 10, "keepalives_count": 3}
_SERVER_OPTIONS = (
    # Compiling a query takes longer than running any of ours.
    "-c jit=off",
    # The driver reads timestamps in no other style.
    "-c datestyle=ISO",
    *(f"-c tcp_{name}={value}" for name, value in _KEEPALIVES.items()),
)
# A process that is suspended while it has the queue's lock would otherwise stop all the others.
_IDLE_WITH_LOCK = "set_config('idle_in_transaction_session_timeout', '60s', true)"


class Lock(IntEnum):
    """The first of the two keys of each advisory lock."""

    SCHEMA = 0x69700001
    QUEUE = 0x69700002
    BATCH = 0x69700003
    WORKER = 0x69700004


def make_engine(url: str) -> Engine:
    try:
        parsed = make_url(url)
        if parsed.get_backend_name() in ("postgresql", "postgres"):
            make_conninfo(**dict.fromkeys(parsed.query, ""))
            return _engine(parsed)
    except psycopg.ProgrammingError as error:
        raise UsageError(f"IPRICING_DATABASE_URL has an {str(error).strip()}.") from error
    except (ArgumentError, ValueError):
        pass
    raise UsageError("IPRICING_DATABASE_URL must look like postgresql://user@host/database.")


def _engine(parsed: URL) -> Engine:
    return create_engine(
        parsed.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        connect_args={
            "connect_timeout": 5,
            "client_encoding": "utf8",
            **_KEEPALIVES,
            "options": " ".join([*parsed.normalized_query.get("options", ()), *_SERVER_OPTIONS]),
            # A plan prepared while the tables were empty is a poor one once they are full.
            "prepare_threshold": None,
        },
    )


def unreachable(error: DBAPIError) -> UnavailableError:
    return UnavailableError(
        f"PostgreSQL is out of reach ({_cause(error)}): start it, or correct IPRICING_DATABASE_URL."
    )


def unusable(error: DBAPIError) -> UnavailableError:
    return UnavailableError(
        f"The database cannot be used ({_cause(error)}): set IPRICING_DATABASE_URL to a database "
        "that its user owns, and that holds nothing else."
    )


def _cause(error: DBAPIError) -> str:
    return str(error.orig).strip().partition("\n")[0].rpartition("failed: ")[2]


def lock_queue(connection: Connection, *, shared: bool = False) -> None:
    """Workers claim and finish side by side. All else that changes jobs or versions goes alone."""
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    connection.execute(text(f"SELECT {function}({Lock.QUEUE}, 0), {_IDLE_WITH_LOCK}"))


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
