"""Starts a reprocessing."""

from ipricing.analysis.models import Models
from ipricing.analysis.question import Operation
from ipricing.errors import UsageError
from ipricing.pipeline.analyser import vet_models
from ipricing.pipeline.services import Services
from ipricing.pricing.values import did_you_mean
from ipricing.store.analysers import activate
from ipricing.store.reprocessing import Selection, count_selected, start_reprocessing
from ipricing.store.versions import require_saas

_OPERATIONS = {
    **{operation.value: (operation.value,) for operation in Operation},
    "optimum": (Operation.CHEAPEST.value, Operation.DEAREST.value),
}


def operations_named(name: str | None) -> tuple[str, ...]:
    if name is not None and name not in _OPERATIONS:
        hint = did_you_mean(name, _OPERATIONS) or f": choose from {', '.join(_OPERATIONS)}"
        raise UsageError(f"There is no operation `{name}`{hint}.")
    return () if name is None else _OPERATIONS[name]


def preview(services: Services, selection: Selection, models: Models) -> int:
    """How many results a reprocessing would redo. Changes nothing."""
    _vet(services, selection, models)
    with services.engine.connect() as connection:
        return count_selected(connection, selection, models.fingerprint)


def reprocess(services: Services, selection: Selection, models: Models) -> int:
    """Returns the reprocessing's id."""
    _vet(services, selection, models)
    with services.engine.begin() as connection:
        activate(connection, models)
        reprocessing = start_reprocessing(connection, selection, models.fingerprint)
    services.wake_workers()
    return reprocessing


def _vet(services: Services, selection: Selection, models: Models) -> None:
    if selection.saas:
        with services.engine.connect() as connection:
            require_saas(connection, selection.saas)
    vet_models(services, models)
