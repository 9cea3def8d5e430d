"""The keys of renamed products. They are kept here so that every role goes by the same ones."""

from collections.abc import Mapping

from sqlalchemy import Connection

from ipricing.store.database import execute, lock_queue, rows


def stored_aliases(connection: Connection) -> dict[str, str]:
    """Each leads straight to the end of its chain."""
    return {row["old"]: row["new"] for row in rows(connection, "SELECT * FROM aliases")}


def add_aliases(connection: Connection, aliases: Mapping[str, str]) -> list[str]:
    """Returns the old keys of those that contradict the store's, which are left out."""
    lock_queue(connection)
    refused = []
    for old, new in aliases.items():
        stored = stored_aliases(connection)
        new = stored.get(new, new)
        if stored.get(old, new) != new or old == new:
            refused.append(old)
        elif old not in stored:
            execute(connection, "UPDATE aliases SET new = :new WHERE new = :old", old=old, new=new)
            execute(connection, "INSERT INTO aliases VALUES (:old, :new)", old=old, new=new)
    return refused


def forget_alias(connection: Connection, old: str) -> bool:
    return bool(execute(connection, "DELETE FROM aliases WHERE old = :old", old=old))
