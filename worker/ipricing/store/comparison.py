"""Compares two stored versions, from what is stored alone."""

from typing import Any

from sqlalchemy import Connection

from ipricing.analysis.comparison import compare
from ipricing.store.contents import stored_pricing
from ipricing.store.database import scalar
from ipricing.store.versions import Version


def compare_versions(connection: Connection, before: Version, after: Version) -> dict[str, Any]:
    return compare(
        stored_pricing(connection, before.content_hash),
        stored_pricing(connection, after.content_hash),
        _size(connection, before),
        _size(connection, after),
    )


def _size(connection: Connection, version: Version) -> int | None:
    sql = "SELECT configurations FROM figures WHERE content_hash = :hash"
    size = scalar(connection, sql, hash=version.content_hash)
    return None if size is None else int(size)
