"""The periodic repair: takes back the batches of dead workers, and resends lost wake-ups."""

from ipricing.analysis.result import Result, Status
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.execution import log_attempts
from ipricing.pipeline.workers.retry import RetryPolicy
from ipricing.store.queue.attempts import finish_batch
from ipricing.store.queue.batches import has_ready_jobs, lost_batches

_LOST = Result(
    Status.FAILED, error="The worker died, hung or lost its database in mid-work.", may_pass=True
)


def sweep(services: Services) -> None:
    policy = RetryPolicy.from_settings(services.settings)
    with services.engine.begin() as connection:
        reclaimed = [
            (batch, finish_batch(connection, batch, policy.judge_all(batch, _LOST)))
            for batch in lost_batches(connection)
        ]
        ready = has_ready_jobs(connection)
    for batch, attempts in reclaimed:
        log_attempts(batch, attempts)
    if ready:
        services.wake_workers()
