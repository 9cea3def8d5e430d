"""How long a job may take, and what becomes of it when it does not succeed.

The clocks are ordered: solver limit < process deadline < soft task limit < hard task limit < lease.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ipricing.analysis.operations.batch import Hurry
from ipricing.analysis.result import Result, Status
from ipricing.settings import Settings
from ipricing.store.queue.attempts import Attempt
from ipricing.store.queue.batches import Batch, Job
from ipricing.store.queue.jobs import LONGEST_BACK_OFF, LONGEST_SLOW_RETRY

# In a shared batch nothing gets long: what needs more is taken out and run alone.
_SHARED_RUN_SECONDS = 5.0
_SHARED_JOB_SECONDS = 3.0
_SHARED_BATCH_SECONDS = 15.0

_MOST_DOUBLINGS = 4
_FIRST_SLOW_RETRY = 10
# Past its attempts, a job that dies with this many more workers is taken for their cause.
_MORE_DEATHS = 3
_SPLIT_INTO = 4


@dataclass(frozen=True)
class RetryPolicy:
    timeout: float
    max_attempts: int

    @classmethod
    def from_settings(cls, settings: Settings) -> "RetryPolicy":
        return cls(settings.timeout, settings.max_attempts)

    def hurry(self, batch: Batch, gives_way: Callable[[], bool]) -> Hurry | None:
        if batch.is_alone:
            return None
        run, pricing = (min(self.timeout, s) for s in (_SHARED_RUN_SECONDS, _SHARED_JOB_SECONDS))
        return Hurry(run, pricing, _SHARED_BATCH_SECONDS, gives_way)

    def seconds_alone(self, attempts_used: int) -> float:
        return self.timeout * (1 << min(attempts_used, self.max_attempts - 1, _MOST_DOUBLINGS))

    @property
    def longest(self) -> float:
        return self.seconds_alone(self.max_attempts) + _SHARED_BATCH_SECONDS

    @property
    def soft_limit(self) -> float:
        return self.longest + 30

    @property
    def hard_limit(self) -> float:
        return self.soft_limit + 15

    @property
    def lease(self) -> float:
        return self.hard_limit + 15

    def judge(
        self, batch: Batch, job: Job, result: Result, *, lost_worker: bool = False
    ) -> Attempt:
        """For a result that is the job's own."""
        attempt = Attempt(job, result, is_final=True, lost_worker=lost_worker)
        if not (result.went_wrong and result.may_pass):
            return attempt
        if not batch.is_alone:
            return replace(attempt, is_final=False, counts=False)
        beyond = job.attempts + 1 - self.max_attempts
        if beyond < 0:
            return replace(attempt, is_final=False, delay=min(2**job.attempts, LONGEST_BACK_OFF))
        # The failure is shown from here on. One that was the machine's is still tried again.
        if result.status is Status.TIMEOUT:
            return attempt
        if lost_worker and job.deaths + 1 >= self.max_attempts + _MORE_DEATHS:
            error = f"{result.error} That keeps happening, so it waits for `reprocess --failed`."
            return replace(attempt, result=replace(result, error=error))
        return replace(attempt, delay=min(_FIRST_SLOW_RETRY << min(beyond, 16), LONGEST_SLOW_RETRY))

    def judge_all(
        self, batch: Batch, result: Result, *, lost_worker: bool = False
    ) -> list[Attempt]:
        """For a fault of the whole batch. Any of its pricings may be the cause, so it is split."""
        if batch.is_alone:
            return [self.judge(batch, job, result, lost_worker=lost_worker) for job in batch.jobs]
        pricings = len(batch.hashes)
        smaller = 0 if pricings == 1 else max(pricings // _SPLIT_INTO, 1)
        return [
            Attempt(job, result, is_final=False, counts=False, batch_limit=smaller)
            for job in batch.jobs
        ]
