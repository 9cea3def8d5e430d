"""The periodic repair: takes back the batches of dead workers, and resends lost wake-ups."""

from ipricing.analysis.outcome import Outcome, Status
from ipricing.pipeline.execution import log_verdicts
from ipricing.pipeline.retry import RetryPolicy
from ipricing.pipeline.services import Services
from ipricing.store.jobs import has_ready_jobs, lost_batches
from ipricing.store.verdicts import finish_batch

_LOST = Outcome(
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
    for batch, verdicts in reclaimed:
        log_verdicts(batch, verdicts)
    if ready:
        services.wake_workers()
