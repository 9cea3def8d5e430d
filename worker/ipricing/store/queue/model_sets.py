"""Which models, and which version of the code, the store's results are to come from."""

from dataclasses import dataclass

from sqlalchemy import Connection
from sqlalchemy.dialects.postgresql import insert

from ipricing.analysis.solver.model_set import CODE_VERSION, ModelSet
from ipricing.errors import UnavailableError
from ipricing.store import tables
from ipricing.store.database import execute, lock_queue, rows, scalar


@dataclass(frozen=True)
class ActiveModels:
    fingerprint: str
    code_version: int

    def refuse_if_newer(self) -> None:
        if self.code_version > CODE_VERSION:
            raise UnavailableError("A newer ipricing analyses this store: upgrade this one.")


def active_models(connection: Connection) -> ActiveModels | None:
    found = rows(connection, "SELECT fingerprint, code_version FROM analysers WHERE is_active")
    return ActiveModels(**found[0]) if found else None


def stored_models(connection: Connection, fingerprint: str) -> ModelSet | None:
    files = scalar(connection, "SELECT models FROM analysers WHERE fingerprint = :f", f=fingerprint)
    return None if files is None else ModelSet(files)


def activate(connection: Connection, models: ModelSet) -> None:
    """Make these the models that workers use. Unfinished jobs move over to them."""
    lock_queue(connection)
    if active := active_models(connection):
        active.refuse_if_newer()
        if active.fingerprint == models.fingerprint:
            return
    execute(connection, "UPDATE analysers SET is_active = false WHERE is_active")
    connection.execute(
        insert(tables.analysers)
        .values(
            fingerprint=models.fingerprint,
            code_version=CODE_VERSION,
            models=dict(models.files),
            is_active=True,
        )
        .on_conflict_do_update(index_elements=["fingerprint"], set_={"is_active": True})
    )
    # A worker still busy with one of the old jobs will find that it no longer holds it.
    execute(
        connection,
        """
        WITH dropped AS (
            UPDATE analyses SET state = 'done' WHERE state <> 'done' AND fingerprint <> :new
            RETURNING *
        )
        INSERT INTO analyses
            (content_hash, question_key, fingerprint, operation, parameters, priority, batch_limit)
        SELECT content_hash, question_key, :new, operation, parameters, priority, batch_limit
        FROM dropped ORDER BY id
        ON CONFLICT (content_hash, question_key, fingerprint) DO UPDATE
        SET state = 'pending', attempts = 0, priority = excluded.priority,
            batch_limit = excluded.batch_limit, queued_at = now(), not_before = now()
        """,
        new=models.fingerprint,
    )
