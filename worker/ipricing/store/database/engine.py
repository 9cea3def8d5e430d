"""From a database's URL to an engine."""

import json
import os
import re

import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from sqlalchemy import URL, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from ipricing.errors import UsageError
from ipricing.store.database.faults import trace_faults
from ipricing.store.database.session import KEEPALIVES, UNACKNOWLEDGED, set_up_session

_DRIVER = "postgresql+psycopg"
# Several hosts, or a socket's folder as the host: libpq reads these, and SQLAlchemy does not.
_LIBPQ_FORM = re.compile(r"postgres(?:ql)?(?:\+\w+)?(://(?:[^@/]*@)?[^@/?]*[,%][^@/?]*(?:[/?].*)?)")


def as_json(value: object) -> str:
    """Without escapes, which a SQL_ASCII database cannot turn into characters."""
    return json.dumps(value, default=str, ensure_ascii=False)


def make_engine(url: str) -> Engine:
    try:
        parsed = _parse(url)
        if parsed.get_backend_name() in ("postgresql", "postgres"):
            make_conninfo(**dict.fromkeys(parsed.query, ""))
            engine = _engine(parsed)
            trace_faults(engine, url)
            return engine
    except psycopg.ProgrammingError as error:
        raise UsageError(f"IPRICING_DATABASE_URL has an {str(error).strip()}.") from error
    except (ArgumentError, ValueError):
        pass
    raise UsageError("IPRICING_DATABASE_URL must look like postgresql://user@host/database.")


def _parse(url: str) -> URL:
    form = _LIBPQ_FORM.fullmatch(url)
    # An `@` in the path ends a password with a slash in it, which only SQLAlchemy takes.
    if not form or re.match(r"://[^/]*/[^?]*@", form[1]):
        return make_url(url)
    try:
        given = {name: str(v) for name, v in conninfo_to_dict(f"postgresql{form[1]}").items()}
    except psycopg.ProgrammingError:
        raise ValueError from None  # libpq's message may quote the password.
    return URL.create(_DRIVER, password=given.pop("password", None), query=given)


def _engine(parsed: URL) -> Engine:
    defaults = KEEPALIVES | UNACKNOWLEDGED
    if not os.environ.get("PGCONNECT_TIMEOUT"):
        defaults["connect_timeout"] = 5
    if options := parsed.normalized_query.get("options"):
        parsed = parsed.update_query_dict({"options": " ".join(options)})
    engine = create_engine(
        parsed.set(drivername=_DRIVER),
        pool_pre_ping=True,
        # Opened on demand. An overflow is closed after each use, and a new session starts slow.
        pool_size=15,
        max_overflow=0,
        pool_use_lifo=True,
        json_serializer=as_json,
        connect_args={
            **{name: value for name, value in defaults.items() if name not in parsed.query},
            "client_encoding": "utf8",
            # A plan prepared while the tables were empty is a poor one once they are full.
            "prepare_threshold": None,
        },
    )
    # Ahead of SQLAlchemy's own first queries, which note the schema and the isolation level.
    event.listen(engine, "connect", set_up_session, insert=True)
    return engine
