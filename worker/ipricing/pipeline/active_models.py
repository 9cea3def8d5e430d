"""Decides which models a store's results should come from."""

from pathlib import Path

import structlog
from sqlalchemy import Connection

from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import CODE_VERSION, ModelSet
from ipricing.errors import NotFoundError
from ipricing.pipeline.services import Services
from ipricing.settings import Settings
from ipricing.store.database import lock_queue
from ipricing.store.queue.model_sets import (
    activate,
    active_models,
    all_stored_models,
    stored_models,
)

_SHORTEST_PREFIX = 4
_log = structlog.get_logger()


def ensure_active_models(services: Services) -> None:
    """A new store takes this process's models. One that older code last analysed keeps its own.

    Otherwise only a reprocessing changes them, so that a process which has not been redeployed
    cannot undo one.
    """
    with services.engine.connect() as connection:
        active = active_models(connection)
        if active and active.code_version >= CODE_VERSION:
            return
        models = models_in_use(services.settings, connection)
    if not active:
        vet_models(services, models)
    with services.engine.begin() as connection:
        lock_queue(connection)
        if active_models(connection) == active:
            before = active and active.fingerprint
            say = _log.warning if active else _log.info
            cause = "a new release" if active else "a new store"
            say("activating models", before=before, after=models.fingerprint, cause=cause)
            activate(connection, models)


def ready_for_work(services: Services) -> None:
    """A worker takes only the jobs of its own version, so it must not start on another's store."""
    with services.engine.connect() as connection:
        active = active_models(connection)
    if active and active.code_version != CODE_VERSION:
        active.refuse_if_newer()
        ensure_active_models(services)


def models_in_use(settings: Settings, connection: Connection) -> ModelSet:
    """The store's, or for an empty store those that it would take."""
    return stored_models(connection) or ModelSet.load(settings.models)


def models_wanted(settings: Settings, connection: Connection) -> ModelSet:
    """What results are stale against: the store's models, unless IPRICING_MODELS holds new ones.

    Replaced ones do not count, since a process that has not been redeployed may still name them.
    """
    if settings.models:
        configured = ModelSet.load(settings.models)
        stored = all_stored_models(connection).values()
        if configured.fingerprint not in {models.fingerprint for models in stored}:
            return configured
    return models_in_use(settings, connection)


def models_named(connection: Connection, name: str) -> ModelSet:
    """By a fingerprint or its start, `active`, `shipped`, or a folder."""
    if name == "shipped":
        return ModelSet.load()
    if name == "active" and (active := stored_models(connection)):
        return active
    stored = all_stored_models(connection)
    # After an upgrade, the same files have a new fingerprint.
    known = {**{models.fingerprint: models for models in stored.values()}, **stored}
    found = [full for full in known if full.startswith(name) and len(name) >= _SHORTEST_PREFIX]
    if len(found) == 1:
        return known[found[0]]
    if not found and Path(name).is_dir():
        return ModelSet.load(Path(name))
    raise NotFoundError(
        f"The store has {'several' if found else 'no'} models called `{name}`: "
        "give a fingerprint from `ipricing models list`, `shipped` or a folder."
    )


def vet_models(services: Services, models: ModelSet) -> None:
    """The shipped models are tested before release, and a store's were vetted on entry."""
    with services.engine.connect() as connection:
        known = stored_models(connection, models.fingerprint)
    if models not in (known, ModelSet.load()):
        from ipricing.analysis.operations.verification import verify_models

        verify_models(Solver(models, services.settings))
