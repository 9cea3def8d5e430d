"""Decides which models a store's results should come from."""

from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import CODE_VERSION, ModelSet
from ipricing.pipeline.services import Services
from ipricing.store.database import lock_queue
from ipricing.store.queue.model_sets import activate, active_models, stored_models

# Vetting takes seconds, which a server need not spend again on the real run after a dry one.
_passed: set[str] = set()


def ensure_active_models(services: Services) -> None:
    """A new store takes this process's models, and so does one that older code last analysed.

    Otherwise only a reprocessing changes them, so that a process which has not been redeployed
    cannot undo one.
    """
    with services.engine.connect() as connection:
        active = active_models(connection)
    if active and active.code_version >= CODE_VERSION:
        return
    models = configured_models(services)
    vet_models(services, models)
    with services.engine.begin() as connection:
        lock_queue(connection)
        if active_models(connection) == active:
            activate(connection, models)


def ready_for_work(services: Services) -> None:
    """A worker takes only the jobs of its own version, so it must not start on another's store."""
    with services.engine.connect() as connection:
        active = active_models(connection)
    if active and active.code_version != CODE_VERSION:
        active.refuse_if_newer()
        ensure_active_models(services)


def configured_models(services: Services) -> ModelSet:
    return ModelSet.load(services.settings.models)


def models_for_server(services: Services) -> ModelSet:
    """A long-running server may bring in new models, but never brings back replaced ones."""
    configured = configured_models(services)
    with services.engine.connect() as connection:
        active = active_models(connection)
        if active is None or stored_models(connection, configured.fingerprint) is None:
            return configured
        in_use = stored_models(connection, active.fingerprint)
    return in_use if in_use and active.code_version == CODE_VERSION else configured


def vet_models(services: Services, models: ModelSet) -> None:
    """The package's own models are tested before release, and a store's were vetted on entry."""
    with services.engine.connect() as connection:
        known = stored_models(connection, models.fingerprint) is not None
    if not known and models.fingerprint not in _passed and models != ModelSet.load():
        from ipricing.analysis.operations.verification import verify_models

        verify_models(Solver(models, services.settings.solver))
        _passed.add(models.fingerprint)
