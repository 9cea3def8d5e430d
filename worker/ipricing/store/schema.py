"""Brings a database to the newest schema, and refuses one that this program cannot use."""

from importlib import resources
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine

from ipricing.errors import UnavailableError
from ipricing.store.database import Lock, execute, scalar

if TYPE_CHECKING:
    from alembic.config import Config

# The newest migration. Knowing it here spares every command the import of Alembic.
HEAD = "0002"

_SQL_FILES = ("functions.sql", "views.sql", "reader_role.sql")


def ensure_schema(engine: Engine, *, may_upgrade: bool) -> None:
    """An empty database is always set up. One in use elsewhere is upgraded only on request."""
    with engine.connect() as connection:
        found = _revision(connection)
    if found == HEAD:
        return
    if found is not None and found < HEAD and not may_upgrade:
        raise UnavailableError(
            f"The store has schema {found}, older than {HEAD}: run `ipricing db upgrade`."
        )
    upgrade(engine)


def upgrade(engine: Engine) -> None:
    from alembic import command

    with engine.begin() as connection:
        execute(connection, f"SELECT pg_advisory_xact_lock({Lock.SCHEMA}, 0)")
        found = _revision(connection)
        if found is not None and found > HEAD:
            raise UnavailableError(
                f"The store has schema {found}, newer than this program's {HEAD}: upgrade ipricing."
            )
        command.upgrade(alembic_config(connection), "head")
        # Views hold no data, so they are replaced whole rather than migrated.
        with connection.connection.cursor() as cursor:  # type: ignore[attr-defined]
            for name in _SQL_FILES:
                cursor.execute((resources.files("ipricing.db") / name).read_text(encoding="utf-8"))


def alembic_config(connection: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "ipricing.migrations:.")
    return config


def _revision(connection: Connection) -> str | None:
    if scalar(connection, "SELECT to_regclass('ipricing_schema')") is None:
        return None
    revision: str | None = scalar(connection, "SELECT version_num FROM ipricing_schema")
    return revision
