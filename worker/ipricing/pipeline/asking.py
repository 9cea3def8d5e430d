"""Asks one question of a stored version. The answer is stored under its parameters, and reused."""

import time

from ipricing.analysis.analyst import Analyst
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.pipeline.analyser import ensure_analyser, ready_for_work
from ipricing.pipeline.execution import work_once
from ipricing.pipeline.services import Services
from ipricing.pipeline.sweep import sweep
from ipricing.store.contents import stored_pricing
from ipricing.store.database import Row
from ipricing.store.requests import Priority, request
from ipricing.store.status import job_report
from ipricing.store.versions import Version

UNFINISHED = ("pending", "running")


def ask(services: Services, version: Version, question: Question) -> Row:
    """The job's report, at once. A question that does not fit the pricing raises instead."""
    ensure_analyser(services)
    with services.engine.connect() as connection:
        pricing = stored_pricing(connection, version.content_hash)
    Analyst(pricing, Solver.from_settings(services.settings)).vet(question)
    report = _request(services, version, question)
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


def _request(services: Services, version: Version, question: Question) -> Row:
    with services.engine.begin() as connection:
        (job,) = request(connection, [version.content_hash], [question], Priority.ASKED)
        return job_report(connection, job)
