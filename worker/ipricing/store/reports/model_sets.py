"""The sets of models that a store has used."""

from sqlalchemy import Connection

from ipricing.analysis.solver.model_set import ModelSet
from ipricing.store.database import Row
from ipricing.store.json_rows import json_rows
from ipricing.store.queue.model_sets import EXPECTED, all_stored_models


def list_model_sets(connection: Connection) -> list[Row]:
    """The most recently activated comes last."""
    found = json_rows(
        connection,
        f"""
        SELECT fingerprint, is_active AS active, code_version, created_at, activated_at, (
            SELECT count(*) FROM analyses AS a WHERE is_current AND a.fingerprint = {EXPECTED}
        ) AS results_served
        FROM model_sets AS s ORDER BY is_active, activated_at
        """,
    )
    stored = all_stored_models(connection)
    for row in found:
        models: ModelSet = stored[row["fingerprint"]]
        row.update(edited=models.edited_files, operations=list(models.own_operations))
    return found
