"""Compares two stored versions, from what is stored alone."""

from typing import Any

from sqlalchemy import Connection

from ipricing.pricing.diff import diff_pricings
from ipricing.store.corpus.contents import stored_pricing
from ipricing.store.corpus.versions import Version
from ipricing.store.database import scalar


def diff_versions(connection: Connection, before: Version, after: Version) -> dict[str, Any]:
    return diff_pricings(
        stored_pricing(connection, before.content_hash),
        stored_pricing(connection, after.content_hash),
        _size(connection, before),
        _size(connection, after),
    )


def _size(connection: Connection, version: Version) -> int | None:
    # No reprocessing reaches an earlier revision, so its figure may be that of other models.
    sql = """
        SELECT configurations FROM figures WHERE content_hash = :hash AND (:back = 0 OR EXISTS (
            SELECT FROM analyses AS a JOIN model_sets AS s ON a.fingerprint = built_in_fingerprint
            WHERE is_active AND is_current AND (a.content_hash, question_key) = (:hash, 'count')
        ))
    """
    size = scalar(connection, sql, hash=version.content_hash, back=version.back)
    return None if size is None else int(size)
