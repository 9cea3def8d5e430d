"""The private PostgreSQL and Valkey, which run for as long as any command uses them.

A command joins a server in `sharing`. A detached process, the `keeper`, runs the server, and
the command's `guard` replaces a keeper that has gone. They agree through the lock files in
`locks`, which the kernel releases however their holder ends.
"""

from contextlib import AbstractContextManager
from pathlib import Path

from ipricing.embedded.postgres_server import Postgres
from ipricing.embedded.sharing import share
from ipricing.embedded.valkey_server import Valkey

__all__ = ["Postgres", "Valkey", "postgres", "valkey"]


def postgres(home: Path) -> AbstractContextManager[str]:
    """Hold the PostgreSQL server of `home` up, and give its libpq URL."""
    return share(Postgres(home))


def valkey(home: Path) -> AbstractContextManager[str]:
    """Hold the Valkey server of `home` up, and give its redis-py URL."""
    return share(Valkey(home))
