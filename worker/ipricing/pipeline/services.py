"""Opens the database and the broker: the outside ones if their URLs are set, else the embedded."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ipricing import embedded
from ipricing.pipeline.broker import Broker
from ipricing.settings import Settings

if TYPE_CHECKING:
    from sqlalchemy import Engine


@dataclass(frozen=True)
class Services:
    settings: Settings
    engine: "Engine"
    database_url: str = field(repr=False)
    # None for a command that queues no work.
    broker: Broker | None

    def check(self) -> None:
        """Raises unless the servers answer and the schema is ours."""
        self.check_schema()
        if self.broker:
            self.broker.ping()

    def check_schema(self) -> None:
        """Sets up a new store, and upgrades an embedded one."""
        from ipricing.store.schema import ensure_schema

        ensure_schema(self.engine, may_upgrade=not self.settings.database_url)

    def wake_workers(self) -> None:
        if self.broker:
            self.broker.wake()

    def environment(self) -> dict[str, str]:
        """What makes another process use these same servers."""
        assert self.broker
        return {"IPRICING_DATABASE_URL": self.database_url, "IPRICING_BROKER_URL": self.broker.url}


@contextmanager
def open_services(
    settings: Settings, *, broker: bool = False, check: bool = True
) -> Iterator[Services]:
    with ExitStack() as stack:
        with ThreadPoolExecutor() as threads:
            starting = {}
            if not settings.database_url:
                starting["database"] = threads.submit(
                    stack.enter_context, embedded.postgres(settings.home)
                )
            if broker and not settings.broker_url:
                starting["broker"] = threads.submit(
                    stack.enter_context, embedded.valkey(settings.home)
                )
            # These take about as long to import as the servers take to start.
            from ipricing.store import database
            from ipricing.store.database.faults import explain_faults

        url = settings.database_url or starting["database"].result()
        if "database" in starting:
            explain_faults(url, embedded.Postgres(settings.home).fault)
        engine = database.make_engine(url)
        stack.callback(engine.dispose)
        queue = Broker(settings.broker_url) if broker and settings.broker_url else None
        if "broker" in starting:
            queue = Broker(starting["broker"].result(), embedded.Valkey(settings.home).fault)
        if queue:
            stack.callback(queue.close)
        services = Services(settings, engine, url, queue)
        try:
            if check:
                services.check()
            yield services
        except database.CONNECTION_ERRORS as error:
            raise database.unreachable(error) from error
