"""Asks one question of a stored version. The answer is stored under its parameters, and reused."""

import time

from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.errors import UnknownNameError
from ipricing.pipeline.active_models import ensure_active_models, models_in_use, ready_for_work
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.execution import work_once
from ipricing.pipeline.workers.sweep import sweep
from ipricing.store.corpus.contents import stored_pricing
from ipricing.store.corpus.versions import Version
from ipricing.store.database import Row
from ipricing.store.queue.jobs import Priority, request, retry_failures
from ipricing.store.reports.status import job_report

UNFINISHED = ("pending", "running")


def ask(services: Services, version: Version, question: Question) -> Row:
    """The job's report, at once. A question that does not fit the pricing raises instead."""
    ensure_active_models(services)
    with services.engine.connect() as connection:
        pricing = stored_pricing(connection, version.content_hash)
        models = models_in_use(services.settings, connection)
    Analyser(pricing, Solver(models, services.settings)).vet(question)
    report = _request(services, version, question, retry=True)
    if report["status"] in UNFINISHED:
        services.wake_workers()
    return report


def ask_and_wait(services: Services, version: Version, question: Question) -> Row:
    """Does the job in this process, unless a worker gets to it first."""
    report = ask(services, version, question)
    if report["status"] in UNFINISHED:
        Solver.from_settings(services.settings).version()
    while report["status"] in UNFINISHED:
        if not work_once(services, only=report["id"]):
            time.sleep(0.05)
            sweep(services)
            ready_for_work(services)
        # Asked anew, since an update of the models replaces the job with another.
        report = _request(services, version, question)
    return report


def _request(
    services: Services, version: Version, question: Question, *, retry: bool = False
) -> Row:
    with services.engine.begin() as connection:
        for job in request(connection, [version.content_hash], [question], Priority.ASKED):
            if retry:
                retry_failures(connection, [job], now=True)
            return job_report(connection, job)
    raise UnknownNameError(f"`{question.operation}` has just been taken out of the store's models.")
