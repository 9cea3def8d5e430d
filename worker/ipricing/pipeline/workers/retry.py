"""How long a job may take, and what becomes of it when it does not succeed.

The clocks are ordered: solver limit < process deadline < soft task limit < hard task limit < lease.
"""

from dataclasses import dataclass

from ipricing.analysis.operations.batch import Hurry
from ipricing.analysis.result import Result
from ipricing.settings import Settings
from ipricing.store.queue.attempts import Attempt
from ipricing.store.queue.batches import Batch, Job

# In a shared batch nothing gets long: what needs more is taken out and run alone.
_SHARED_RUN_SECONDS = 5.0
_SHARED_JOB_SECONDS = 3.0
_SHARED_BATCH_SECONDS = 15.0

_MOST_DOUBLINGS = 4
_LONGEST_DELAY = 60
_SPLIT_INTO = 4


@dataclass(frozen=True)
class RetryPolicy:
    timeout: float
    max_attempts: int

    @classmethod
    def from_settings(cls, settings: Settings) -> "RetryPolicy":
        return cls(settings.timeout, settings.max_attempts)

    @property
    def hurry(self) -> Hurry:
        run, pricing = (min(self.timeout, s) for s in (_SHARED_RUN_SECONDS, _SHARED_JOB_SECONDS))
        return Hurry(run, pricing, _SHARED_BATCH_SECONDS)

    def seconds_alone(self, attempts_used: int) -> float:
        return self.timeout * (1 << min(attempts_used, self.max_attempts - 1, _MOST_DOUBLINGS))

    @property
    def soft_limit(self) -> float:
        return self.seconds_alone(self.max_attempts) + _SHARED_BATCH_SECONDS + 30

    @property
    def hard_limit(self) -> float:
        return self.soft_limit + 15

    @property
    def lease(self) -> float:
        return self.hard_limit + 15

    def judge(self, batch: Batch, job: Job, result: Result) -> Attempt:
        """For an result that is the job's own."""
        if not (result.went_wrong and result.may_pass):
            return Attempt(job, result, is_final=True)
        if not batch.is_alone:
            return Attempt(job, result, is_final=False, counts=False)
        if job.attempts + 1 >= self.max_attempts:
            return Attempt(job, result, is_final=True)
        return Attempt(job, result, is_final=False, delay=min(2**job.attempts, _LONGEST_DELAY))

    def judge_all(self, batch: Batch, result: Result) -> list[Attempt]:
        """For a fault of the whole batch. Any of its pricings may be the cause, so it is split."""
        if batch.is_alone:
            return [self.judge(batch, job, result) for job in batch.jobs]
        pricings = len(batch.hashes)
        smaller = 0 if pricings == 1 else max(pricings // _SPLIT_INTO, 1)
        return [
            Attempt(job, result, is_final=False, counts=False, batch_limit=smaller)
            for job in batch.jobs
        ]
