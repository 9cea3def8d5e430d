"""The Celery app of a worker, and its one task. Importing this needs the two URLs to be set."""

import os
import signal
import sys
from functools import cache

import billiard  # type: ignore[import-untyped]
import structlog
from celery import signals

from ipricing.logs import configure_logs
from ipricing.pipeline.broker import TASK, Broker, celery_app
from ipricing.pipeline.services import Services
from ipricing.pipeline.workers.execution import work_once
from ipricing.pipeline.workers.interruption import Interrupted, Interruption
from ipricing.pipeline.workers.retry import RetryPolicy
from ipricing.pipeline.workers.webhook import deliver_beside_the_work
from ipricing.settings import Settings
from ipricing.store.database import CONNECTION_ERRORS, make_engine

# From the worker to its pool processes: put your jobs back.
INTERRUPT = signal.SIGUSR2

_log = structlog.get_logger()
_settings = Settings.from_environment()
_policy = RetryPolicy.from_settings(_settings)
_interruption = Interruption()

app = celery_app(Broker(_settings.broker_url or "").url)
app.conf.update(
    # A busy process then holds no second message that an idle one could take.
    worker_disable_prefetch=True,
    worker_prefetch_multiplier=1,
    task_soft_time_limit=_policy.soft_limit,
    task_time_limit=_policy.hard_limit,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_channel_error_retry=True,
    # This cancels only tasks that are acknowledged late, so none of ours. False logs a warning.
    worker_cancel_long_running_tasks_on_connection_loss=True,
    worker_enable_remote_control=False,
    # In kilobytes. A process that a tangled pricing has swollen is replaced.
    worker_max_memory_per_child=250_000,
    worker_proc_alive_timeout=30,
    # No result is ever on its way from a dead process, and its place is not filled until then.
    worker_lost_wait=0.1,
)
# A message is not worth delivering again. And an acknowledgement that cannot reach the broker
# takes up its place for good, so that in the end the worker fetches nothing.
app.conf.broker_transport_options["ack_emulation"] = False


def process_services() -> Services:
    return _services_of(os.getpid())


@cache
def _services_of(_pid: int) -> Services:
    """Keyed by process, because a connection must not be shared across a fork."""
    url = _settings.database_url or ""
    return Services(_settings, make_engine(url), url, Broker(_settings.broker_url or ""))


@app.task(name=TASK)  # type: ignore[untyped-decorator]
def analyse_next_batch() -> None:
    if _interruption.is_requested:
        sys.exit()  # If the worker itself is not stopping, it replaces this process.
    # A service manager may signal every process at once, and not only the worker.
    when_idle = signal.signal(signal.SIGTERM, _interrupt)
    try:
        deliver_beside_the_work(process_services())
        work_once(process_services(), interruption=_interruption)
    except Interrupted:
        _log.info("jobs put back")
    except CONNECTION_ERRORS as error:
        _log.warning("database out of reach", error=str(error.orig))
    finally:
        signal.signal(signal.SIGTERM, when_idle)


def _set_up_logs(**_: object) -> None:
    configure_logs(_settings.log_level or "info")
    # The pool's own logger, which reports a dead process, would write plain text.
    billiard.get_logger().propagate = True


def _set_up_pool_process(**_: object) -> None:
    signal.signal(INTERRUPT, _interrupt)
    # Where they share a machine, reads and the database go before the solver.
    os.nice(5)


def _interrupt(*_: object) -> None:
    _interruption.request()


signals.setup_logging.connect(_set_up_logs)
signals.worker_process_init.connect(_set_up_pool_process)
