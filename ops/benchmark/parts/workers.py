"""The throughput of two worker processes against that of one."""

from datetime import datetime
from statistics import median

from ops.benchmark.bench import Bench
from ops.benchmark.pipeline import summary, time_reprocessing, time_run
from ops.benchmark.product import Product
from ops.benchmark.report import Target


def measure(bench: Bench) -> None:
    times: dict[int, list[float]] = {1: [], 2: []}
    commands: dict[int, list[float]] = {1: [], 2: []}
    with bench.product() as product:

        def worker_is_up() -> bool:
            return bool(product.ask("status").json["workers"])

        time_run(product, bench.generated(bench.versions), bench.report)
        # In turns, so that neither always has the fuller store.
        for concurrency in [*times] * bench.repeat:
            with product.started("worker", "--concurrency", concurrency, ready=worker_is_up):
                commands[concurrency].append(time_reprocessing(product, bench.report))
                times[concurrency].append(_queue_seconds(product))
            product.wait_for_servers_to_stop()
    bench.report.add(
        f"Throughput of two worker processes over one's, {bench.versions:,} versions",
        median(times[1]) / median(times[2]),
        "times",
        Target("at least", 1.5),
        f"one {summary(times[1])}; two {summary(times[2])}",
    )
    bench.report.add(
        "The same for the whole `reprocess --all --wait`, its start and its report included",
        median(commands[1]) / median(commands[2]),
        "times",
        None,
        f"one {summary(commands[1])}; two {summary(commands[2])}",
    )


def _queue_seconds(product: Product) -> float:
    """From when the last reprocessing began to be queued until its last result, as stored."""
    queued = product.ask("reprocess", "--report").json["created_at"]
    finished = (row["finished_at"] for row in product.ask("timings", "--each").json)
    return (
        max(map(datetime.fromisoformat, finished)) - datetime.fromisoformat(queued)
    ).total_seconds()
