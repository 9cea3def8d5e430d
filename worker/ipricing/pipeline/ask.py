"""Asks questions of stored versions. An answer is stored under its parameters, and reused."""

import time
from collections.abc import Sequence
from typing import TypeAlias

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
from ipricing.store.reports.answers import job_reports

UNFINISHED = ("pending", "running")


Asked: TypeAlias = tuple[Version, Question]


def ask(services: Services, version: Version, question: Question) -> Row:
    """The job's report, at once. A question that does not fit the pricing raises instead."""
    ensure_active_models(services)
    with services.engine.connect() as connection:
        pricing = stored_pricing(connection, version.content_hash)
        models = models_in_use(services.settings, connection)
    Analyser(pricing, Solver(models, services.settings)).vet(question)
    return ask_all(services, [(version, question)])[0]


def of_step(before: Version, after: Version) -> Asked:
    return after, Question.of_impact(before.content_hash)


def ask_impact(services: Services, before: Version, after: Version) -> Row:
    """The job's report, at once."""
    ensure_active_models(services)
    return ask_all(services, [of_step(before, after)])[0]


def ask_all(services: Services, asked: Sequence[Asked]) -> list[Row]:
    """Of questions that have been vetted. They are queued together, and so share a batch."""
    reports = _request(services, asked, retry=True)
    if _unfinished(reports):
        services.wake_workers()
    return reports


def ask_and_wait(services: Services, version: Version, question: Question) -> Row:
    return wait_for(services, [(version, question)], [ask(services, version, question)])[0]


def wait_for(services: Services, asked: Sequence[Asked], reports: list[Row]) -> list[Row]:
    """Does the jobs in this process, unless a worker gets to them first."""
    if _unfinished(reports):
        Solver.from_settings(services.settings).version()
    while jobs := _unfinished(reports):
        if not work_once(services, only=jobs):
            time.sleep(0.05)
            sweep(services)
            ready_for_work(services)
        # Asked anew, since an update of the models replaces a job with another.
        reports = _request(services, asked)
    return reports


def _unfinished(reports: list[Row]) -> list[int]:
    return [report["id"] for report in reports if report["status"] in UNFINISHED]


def _request(services: Services, asked: Sequence[Asked], *, retry: bool = False) -> list[Row]:
    keys = [(version.content_hash, question.key) for version, question in asked]
    with services.engine.begin() as connection:
        ids = []
        for key, question in {question.key: question for _, question in asked}.items():
            hashes = [content_hash for content_hash, its in keys if its == key]
            if not (queued := request(connection, hashes, [question], Priority.ASKED)):
                raise UnknownNameError(
                    f"`{question.operation}` has just been taken out of the store's models."
                )
            ids += queued
        if retry:
            retry_failures(connection, ids, now=True)
        reports = job_reports(connection, ids)
    return [reports[key] for key in keys]
