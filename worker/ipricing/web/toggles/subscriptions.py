"""What a subscription to a stored version gives: from memory, the store, or else a first check."""

import datetime
import time
from collections.abc import Callable
from typing import NamedTuple, TypeVar

import anyio
from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from ipricing.analysis.question import Question
from ipricing.analysis.result import Status
from ipricing.analysis.solver import Solver
from ipricing.analysis.toggles.grants import Grants
from ipricing.analysis.toggles.rules import Rules
from ipricing.errors import SolverError, UnavailableError
from ipricing.pipeline.ask import UNFINISHED, ask
from ipricing.pipeline.lookup import version_in_force
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.execution import work_once
from ipricing.pipeline.workers.sweep import sweep
from ipricing.pricing.metamodel import Pricing
from ipricing.store.corpus.versions import Version
from ipricing.store.database import Row
from ipricing.store.queue.presence import workers_up
from ipricing.store.reports.answers import last_activation, stored_job
from ipricing.web.load.lanes import Lanes
from ipricing.web.load.stored import with_stored
from ipricing.web.load.turns import Allowance, BusyError
from ipricing.web.safety import is_trusted
from ipricing.web.toggles.declarations import declarations
from ipricing.web.toggles.shared_results import SharedResults

_Result = TypeVar("_Result")

# A target is looked up again after this long at most, which is how a change gets through.
_FRESH_SECONDS = 0.1
_POLL_SECONDS = 0.015
_WAIT_SECONDS = 20
# In features and limits. Each entry counts for some more, so that tiny ones are bounded too.
_ROOM_FOR_RULES = 50_000
_ROOM_FOR_GRANTS = 500_000
_ENTRY_SIZE = 20
UNTRUSTED_CHECKS_AN_HOUR = 600


class Found(NamedTuple):
    version: Version
    activation: datetime.datetime | None


class StoredSubscriptions:
    def __init__(self, services: Services, lanes: Lanes) -> None:
        self._services, self._lanes = services, lanes
        self._found: SharedResults[Found] = SharedResults(256)
        self._rules: SharedResults[Rules] = SharedResults(
            _ROOM_FOR_RULES, lambda rules: _size(rules.pricing)
        )
        self._grants: SharedResults[Grants] = SharedResults(_ROOM_FOR_GRANTS, _size)
        self._untrusted = Allowance(UNTRUSTED_CHECKS_AN_HOUR)
        self._has_solver = False

    async def read(self, work: Callable[..., _Result], *arguments: object) -> _Result:
        async with self._lanes.reading.place_and_turn():
            return await run_in_threadpool(work, *arguments)

    async def find(self, target: str) -> Found:
        settings = self._services.settings

        def look_up() -> Found:
            with self._services.engine.connect() as connection:
                version = version_in_force(settings, connection, target)
                return Found(version, last_activation(connection))

        key = (target, time.monotonic() // _FRESH_SECONDS)
        return await self._found.get(key, lambda: self.read(look_up))

    async def rules(self, request: Request, version: Version) -> Rules:
        def load() -> Rules:
            return Rules(with_stored(request, [version], declarations, version))

        return await self._rules.get(version.content_hash, lambda: self.read(load))

    async def grants(
        self, request: Request, found: Found, question: Question, pricing: Pricing
    ) -> Grants:
        version = found.version
        key = (version.content_hash, found.activation, question.key)
        job = None if key in self._grants else await self.read(self._job, version, question)
        is_new = not job and key not in self._grants
        is_counted = is_new and not await is_trusted(request)
        if is_counted and self._untrusted.is_spent:
            raise UnavailableError(
                f"Without the API token, only {UNTRUSTED_CHECKS_AN_HOUR} new subscriptions are "
                "checked in an hour: send the token, or try again later."
            )

        async def checked() -> Grants:
            report = job
            if not report or report["status"] in UNFINISHED:
                with self._lanes.first_checks.place():
                    report = report or await self._ask(request, version, question)
                    if is_counted:
                        self._untrusted.spend()
                    report = await self._finished(request, report, version, question)
            if report["status"] != Status.OK:
                raise SolverError(f"This subscription could not be checked. {report['error']}")
            return await self.read(Grants.of_check, pricing, report["result"])

        return await self._grants.get(key, checked)

    async def _ask(self, request: Request, version: Version, question: Question) -> Row:
        async with self._lanes.writing.place_and_turn():
            return await run_in_threadpool(with_stored, request, [version], ask, version, question)

    async def _finished(
        self, request: Request, report: Row, version: Version, question: Question
    ) -> Row:
        """Workers may be amid long batches, so the server takes one such job at a time itself."""
        lane, give_up = self._lanes.first_checks, time.monotonic() + _WAIT_SECONDS
        while report["status"] in UNFINISHED:
            if time.monotonic() > give_up:
                raise BusyError("This subscription is still being checked")
            has_worked = False
            if lane.has_free_turn:
                async with lane.turn():
                    has_worked = await run_in_threadpool(self._work_on, request, version, report)
            if not has_worked:
                # However many wait, together they ask the database no more often.
                await anyio.sleep(_POLL_SECONDS * lane.taken)
            if job := await self.read(self._job, version, question):
                report = job
        return report

    def _work_on(self, request: Request, version: Version, job: Row) -> bool:
        with self._services.engine.connect() as connection:
            has_workers = workers_up(connection) > 0
        if job["status"] == "running":
            if not has_workers:
                sweep(self._services)  # Nobody else would notice that its worker has died.
            return False
        try:
            if not self._has_solver:
                self._has_solver = bool(Solver.from_settings(self._services.settings).version())
            return with_stored(request, [version], work_once, [job["id"]])
        except UnavailableError:
            # As on a host without MiniZinc.
            if has_workers:
                return False
            raise

    def _job(self, version: Version, question: Question) -> Row | None:
        with self._services.engine.connect() as connection:
            return stored_job(connection, version.content_hash, question)


def _size(holder: Pricing | Grants) -> int:
    return _ENTRY_SIZE + len(holder.features) + len(holder.usage_limits)
