"""Health checks, and metrics for Prometheus. All are read from the store at each request."""

from collections.abc import Iterator
from itertools import accumulate

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Metric, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.registry import Collector

from ipricing.pipeline.active_models import models_wanted
from ipricing.pipeline.services import Services
from ipricing.store.database import Row
from ipricing.store.reports import status
from ipricing.web.context import WithServices

router = APIRouter(tags=["monitoring"])

_BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.0, 10.0, 60.0, 300.0]
_GAUGES = {
    "versions": ("versions", "Versions that are not retired"),
    "pending": ("jobs_pending", "The backlog: jobs waiting for a worker"),
    "running": ("jobs_running", "Jobs that a worker holds"),
    "failed": ("results_failed", "Current results that failed or timed out"),
    "stale": ("results_stale", "Current results from other models or older code"),
    "conflicts": ("conflicts", "Versions that different files claim"),
    "rejected": ("files_rejected", "Files that cannot be read as pricings"),
    "workers": ("workers", "Workers that are up"),
}


@router.get("/healthz")
async def healthz() -> dict[str, str]:
    """The process is alive."""
    return {"status": "ok"}


@router.get("/readyz")
def readyz(services: WithServices) -> dict[str, str]:
    """The database has the right schema, and the broker answers. Otherwise 503."""
    services.check()
    return {"status": "ok"}


@router.get("/metrics", response_class=Response)
def prometheus(services: WithServices) -> Response:
    """Backlog, age of the oldest pending job, attempts and durations, for Prometheus."""
    registry = CollectorRegistry()
    registry.register(_StoreCollector(services))
    return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)


class _StoreCollector(Collector):
    def __init__(self, services: Services) -> None:
        self._services = services

    def collect(self) -> Iterator[Metric]:
        with self._services.engine.connect() as connection:
            models = models_wanted(self._services.settings, connection)
            counts = status.status_counts(connection, models)
            oldest, statuses, durations = status.monitoring(connection, _BUCKETS)
        for key, (name, meaning) in _GAUGES.items():
            yield GaugeMetricFamily(f"ipricing_{name}", meaning, counts[key])
        yield GaugeMetricFamily(
            "ipricing_oldest_pending_job_seconds", "How long it has waited; 0 with none", oldest
        )
        attempts = CounterMetricFamily(
            "ipricing_attempts", "Attempts by status", labels=["operation", "status"]
        )
        for row in statuses:
            attempts.add_metric([row["operation"], row["status"]], row["count"])
        yield attempts
        yield _histogram(durations)


def _histogram(durations: list[Row]) -> Metric:
    histogram = HistogramMetricFamily(
        "ipricing_attempt_seconds", "An attempt's own time", labels=["operation"]
    )
    bounds = [*map(str, _BUCKETS), "+Inf"]
    for operation in sorted({row["operation"] for row in durations}):
        its = {row["bucket"]: row for row in durations if row["operation"] == operation}
        counts = accumulate(its[n]["count"] if n in its else 0 for n in range(len(bounds)))
        seconds = sum(row["sum"] for row in its.values())
        histogram.add_metric([operation], list(zip(bounds, counts, strict=True)), seconds)
    return histogram
