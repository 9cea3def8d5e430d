"""How soon the command answers when there is next to nothing to do."""

import ipricing
from ops.benchmark.bench import Bench, short_name
from ops.benchmark.report import Target

# Runs this short are cheap, and the most easily disturbed.
_RUNS_PER_REPEAT = 5


def measure(bench: Bench) -> None:
    by_size = list(bench.pricings)
    typical = by_size[len(by_size) // 2]
    runs = bench.repeat * _RUNS_PER_REPEAT
    with bench.product() as product:
        helped = product.run_repeatedly(runs, "--help")
        counted = product.run_repeatedly(runs, "count", typical)
    name = short_name(typical)
    expected = ipricing.count(bench.pricings[typical]).configurations
    bench.report.expect(f"count of {name}", int(counted.output), expected)
    bench.report.add("`ipricing --help`", helped.seconds, "s", Target("under", 0.3))
    work = "`ipricing count` on the file of median size"
    bench.report.add(work, counted.seconds, "s", Target("under", 0.8), name)
