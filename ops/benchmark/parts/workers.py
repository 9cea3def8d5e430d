"""The throughput of two worker processes against that of one."""

from statistics import median

from ops.benchmark.bench import Bench
from ops.benchmark.pipeline import summary, time_reprocessing, time_run
from ops.benchmark.report import Target


def measure(bench: Bench) -> None:
    times: dict[int, list[float]] = {1: [], 2: []}
    with bench.product() as product:

        def worker_is_up() -> bool:
            return bool(product.ask("status").json["workers"])

        time_run(product, bench.generated(bench.versions), bench.report)
        # In turns, so that neither always has the fuller store.
        for concurrency in [*times] * bench.repeat:
            with product.started("worker", "--concurrency", concurrency, ready=worker_is_up):
                times[concurrency].append(time_reprocessing(product, bench.report))
            product.wait_for_servers_to_stop()
    bench.report.add(
        f"Throughput of two worker processes over one's, {bench.versions:,} versions",
        median(times[1]) / median(times[2]),
        "times",
        Target("at least", 1.5),
        f"one {summary(times[1])}; two {summary(times[2])}",
    )
