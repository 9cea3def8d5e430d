"""Starts a reprocessing."""

from ipricing.analysis.registry import OPERATIONS
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.errors import UsageError
from ipricing.pipeline.active_models import vet_models
from ipricing.pipeline.services import Services
from ipricing.pricing.values import did_you_mean
from ipricing.store.corpus.versions import require_saas
from ipricing.store.queue.model_sets import activate
from ipricing.store.queue.reprocessing import Selection, count_selected, start_reprocessing

_OPERATIONS = {**{name: (name,) for name in OPERATIONS}, "optimum": ("cheapest", "dearest")}


def operations_named(name: str | None) -> tuple[str, ...]:
    if name is not None and name not in _OPERATIONS:
        hint = did_you_mean(name, _OPERATIONS) or f": choose from {', '.join(_OPERATIONS)}"
        raise UsageError(f"There is no operation `{name}`{hint}.")
    return () if name is None else _OPERATIONS[name]


def preview(services: Services, selection: Selection, models: ModelSet) -> int:
    """How many results a reprocessing would redo. Changes nothing."""
    _vet(services, selection, models)
    with services.engine.connect() as connection:
        return count_selected(connection, selection, models.fingerprint)


def reprocess(services: Services, selection: Selection, models: ModelSet) -> int:
    """Returns the reprocessing's id."""
    _vet(services, selection, models)
    with services.engine.begin() as connection:
        activate(connection, models)
        reprocessing = start_reprocessing(connection, selection, models.fingerprint)
    services.wake_workers()
    return reprocessing


def _vet(services: Services, selection: Selection, models: ModelSet) -> None:
    if selection.saas:
        with services.engine.connect() as connection:
            require_saas(connection, selection.saas)
    vet_models(services, models)
