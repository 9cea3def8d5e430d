"""The Celery broker. A message only wakes a worker: the jobs themselves are in PostgreSQL.

So a message that is lost, or delivered twice, changes nothing but how soon the work starts.
"""

from functools import cached_property
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

import structlog

from ipricing.errors import UnavailableError, UsageError

if TYPE_CHECKING:
    from celery import Celery
    from redis import Redis

QUEUE = "ipricing"
TASK = "ipricing.analyse_next_batch"

_TIMEOUTS = {"socket_connect_timeout": 3, "socket_timeout": 5}
_MISSPELT = "IPRICING_BROKER_URL must look like redis://host:6379/0."
_log = structlog.get_logger()


def celery_app(url: str) -> "Celery":
    from celery import Celery

    app = Celery("ipricing", set_as_current=False, fixups=[])
    celery_url = url.replace("unix://", "redis+socket://", 1)
    app.conf.update(
        # Unlike broker_url, these two are not overridden by another project's CELERY_BROKER_URL.
        broker_read_url=celery_url,
        broker_write_url=celery_url,
        broker_transport_options=dict(_TIMEOUTS),
        task_default_queue=QUEUE,
        task_ignore_result=True,
        task_publish_retry=False,
    )
    return app


class Broker:
    def __init__(self, url: str) -> None:
        self.url = url.replace("redis+socket://", "unix://", 1).replace("valkey://", "redis://", 1)
        if not self.url.startswith(("redis://", "rediss://", "unix://")):
            raise UsageError(_MISSPELT)

    @cached_property
    def _app(self) -> "Celery":
        return celery_app(self.url)

    @cached_property
    def _redis(self) -> "Redis":
        from redis import Redis

        try:
            client = Redis.from_url(self.url, retry=None, **_TIMEOUTS)
            # These two fail on an unknown option, and on a database that is not a number.
            client.connection_pool.connection_class(**client.connection_pool.connection_kwargs)
            if not self.url.startswith("unix://"):
                int(urlsplit(self.url).path.strip("/") or 0)
        except (ValueError, TypeError) as error:
            raise UsageError(_MISSPELT) from error
        return client

    def ping(self) -> None:
        from redis import RedisError

        try:
            self._redis.ping()
        except RedisError as error:
            raise UnavailableError(
                f"The broker is out of reach ({str(error).rstrip('.')}): "
                "start it, or correct IPRICING_BROKER_URL."
            ) from error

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
