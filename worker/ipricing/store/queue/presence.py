"""Whether any worker is up. Each holds a shared advisory lock, which dies with its connection."""

from sqlalchemy import Connection

from ipricing.analysis.solver.model_set import CODE_VERSION
from ipricing.store.database import Lock, execute, scalar

# Only those that run this code version.
WORKERS_UP = f"""
    SELECT count(*) FROM pg_locks
    WHERE locktype = 'advisory' AND classid = {Lock.WORKER} AND objid = {CODE_VERSION}
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
"""


def announce_worker(connection: Connection) -> None:
    execute(connection, f"SELECT pg_advisory_lock_shared({Lock.WORKER}, {CODE_VERSION})")


def workers_up(connection: Connection) -> int:
    count: int = scalar(connection, WORKERS_UP)
    return count
