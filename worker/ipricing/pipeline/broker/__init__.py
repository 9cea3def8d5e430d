"""The Celery broker. A message only wakes a worker: the jobs themselves are in PostgreSQL.

So a message that is lost, or delivered twice, changes nothing but how soon the work starts.
"""

import os
import ssl
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

import structlog

from ipricing.errors import UnavailableError
from ipricing.pipeline.broker.url import address_of, connection_options, with_standard_scheme

if TYPE_CHECKING:
    from celery import Celery
    from redis import Redis

QUEUE = "ipricing"
TASK = "ipricing.analyse_next_batch"

_log = structlog.get_logger()

# These are another project's, and Celery lets them override any setting. They go at import, since
# Celery reads some as it loads, and later other threads may be copying the environment.
for _name in [name for name in os.environ if name.startswith("CELERY_")]:
    del os.environ[_name]


def celery_app(url: str) -> "Celery":
    from celery import Celery

    options = connection_options(url)
    app = Celery("ipricing", set_as_current=False, fixups=[])
    app.conf.update(
        broker_url=address_of(options),  # Only for Celery's logs: the transport has the options.
        broker_transport=f"{__name__}.transport:Transport",
        # Without max_retries, each message to a broker that is down holds its sender up for 6 s.
        broker_transport_options={"connection_options": options, "max_retries": 0},
        task_default_queue=QUEUE,
        task_ignore_result=True,
        task_publish_retry=False,
    )
    return app


class Broker:
    def __init__(self, url: str, explain: Callable[[str], UnavailableError] | None = None) -> None:
        """`explain` turns a cause into the error, for a server that the user did not name."""
        self.url = with_standard_scheme(url)
        self._explain = explain or _unreachable

    @cached_property
    def _app(self) -> "Celery":
        return celery_app(self.url)

    @cached_property
    def _redis(self) -> "Redis":
        from redis import ConnectionPool, Redis

        return Redis.from_pool(ConnectionPool(**connection_options(self.url)))

    def ping(self) -> None:
        from redis import RedisError

        try:
            self._redis.ping()
        except RedisError as error:
            if isinstance(refusal := error.__context__, ssl.SSLCertVerificationError):
                raise UnavailableError(
                    f"The broker's certificate is not trusted ({refusal.verify_message.rstrip('.')}"
                    "): correct the host in IPRICING_BROKER_URL, or add ?ssl_ca_certs=FILE to it."
                ) from error
            raise self._explain(str(error).rstrip(".")) from error

    def wake(self) -> None:
        """Send a message unless one is waiting. If this fails, a worker's sweep makes up for it."""
        from kombu.exceptions import KombuError
        from redis import RedisError

        try:
            if not self._redis.llen(QUEUE):
                self._app.send_task(TASK, ignore_result=True)
        except (RedisError, KombuError, OSError) as error:
            _log.warning("broker out of reach", error=str(error))

    def close(self) -> None:
        for name in ("_app", "_redis"):
            if client := vars(self).pop(name, None):
                client.close()


def _unreachable(cause: str) -> UnavailableError:
    return UnavailableError(
        f"The broker is out of reach ({cause}): start it, or correct IPRICING_BROKER_URL."
    )
