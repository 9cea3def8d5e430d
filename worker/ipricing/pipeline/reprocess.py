"""Starts a reprocessing, or shows what one would do."""

from collections.abc import Callable

import structlog
from sqlalchemy import Connection

from ipricing.analysis.question import IMPACT
from ipricing.analysis.registry import OPERATIONS
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.errors import UsageError
from ipricing.pipeline.active_models import vet_models
from ipricing.pipeline.recompute import Progress, recompute
from ipricing.pipeline.services import Services
from ipricing.pricing.phrases import did_you_mean
from ipricing.store.database import Row
from ipricing.store.queue.model_sets import active_models, stored_models
from ipricing.store.queue.reprocessing.queueing import queue_more, start_reprocessing
from ipricing.store.queue.reprocessing.selection import Selection, count_selected, list_selected
from ipricing.store.queue.results import headline
from ipricing.store.queue.steps import link_steps
from ipricing.store.reports.changes import Change, Side, differences, summed_up

_log = structlog.get_logger()


def operations_named(name: str | None, models: ModelSet) -> tuple[str, ...]:
    names = (*OPERATIONS, IMPACT, *models.own_operations)
    known: dict[str, tuple[str, ...]] = {name: (name,) for name in names}
    known["optimum"] = ("cheapest", "dearest")
    if name is not None and name not in known:
        hint = did_you_mean(name, known) or f": choose from {', '.join(known)}"
        raise UsageError(f"There is no operation `{name}`{hint}.")
    return () if name is None else known[name]


def dry_run(services: Services, selection: Selection, models: ModelSet) -> int:
    """How many results a reprocessing would redo. Changes nothing."""
    vet_models(services, models)
    with services.engine.connect() as connection:
        return count_selected(connection, selection, models)


def preview(
    services: Services, selection: Selection, models: ModelSet, progress: Progress = lambda *_: None
) -> Row:
    """The report that a reprocessing would end with. Changes nothing."""
    vet_models(services, models)
    with services.engine.connect() as connection:
        active, selected = active_models(connection), list_selected(connection, selection, models)
    changes, failed = [], 0
    solver = Solver(models, services.settings)
    for row, served, result in recompute(services, solver, selected, progress):
        failed += result.went_wrong
        if not served["status"] and row["operation"] in OPERATIONS:
            continue
        if served["status"] != result.status or differences(served["result"], result.answer):
            before = Side(served["status"], served["result"], served["headline"])
            after = Side(
                result.status, result.answer, headline(row["operation"], result), result.error
            )
            changes.append(
                Change(row["content_hash"], row["operation"], row["parameters"], before, after)
            )
    with services.engine.connect() as connection:
        return {
            "preview": True,
            "fingerprint": models.fingerprint,
            "previous_fingerprint": active and active.fingerprint,
            "selected": len(selected),
            "unfinished": 0,
            "failed": failed,
            **summed_up(connection, changes),
        }


def reprocess(
    services: Services,
    selection: Selection,
    models: ModelSet,
    announce: Callable[[str | None, bool], None] = lambda *_: None,
) -> int:
    """Returns the reprocessing's id.

    Before other models are activated, `announce` is told the active fingerprint, and whether it is
    of the same files under an older release.
    """
    vet_models(services, models)
    # An upgraded store has yet to get its steps.
    _in_parts(services, link_steps)
    with services.engine.begin() as connection:
        active = active_models(connection)
        before = active.fingerprint if active else None
        if before != models.fingerprint:
            announce(before, models == stored_models(connection))
            _log.info(
                "activating models", before=before, after=models.fingerprint, cause="reprocess"
            )
        reprocessing = start_reprocessing(connection, selection, models)
    _in_parts(services, lambda connection: queue_more(connection, reprocessing))
    services.wake_workers()
    return reprocessing


def _in_parts(services: Services, do_some: Callable[[Connection], bool]) -> None:
    """A transaction each, so that new files and workers get the queue's lock in between."""
    while True:
        with services.engine.begin() as connection:
            if not do_some(connection):
                return
