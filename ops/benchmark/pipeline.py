"""Times the pipeline's two big jobs, and checks that they did all their work."""

from collections.abc import Sequence
from pathlib import Path
from statistics import median

from ops.benchmark.product import Product
from ops.benchmark.report import Report, rounded


def time_run(product: Product, folder: Path, report: Report) -> float:
    """`ipricing run`, until both it and its servers have stopped."""
    # Status 1 may mean only that the folder has a file that is no pricing.
    outcome = product.ask("run", folder, statuses=(0, 1))
    seconds = outcome.seconds + product.wait_for_servers_to_stop()
    report.expect(f"failed analyses of {folder.name}", outcome.json["failed"], 0)
    return seconds


def time_reprocessing(product: Product, report: Report) -> float:
    """`ipricing reprocess --all --wait`, which must come to the same answers again."""
    outcome = product.ask("reprocess", "--all", "--wait")
    report.expect("reprocessing selected results", outcome.json["selected"] > 0, True)
    for fate in ("unfinished", "failed", "changed"):
        report.expect(f"{fate} results after reprocessing", outcome.json[fate], 0)
    return outcome.seconds


def summary(seconds: Sequence[float]) -> str:
    spread = f", from {rounded(min(seconds))} to {rounded(max(seconds))}"
    return f"{rounded(median(seconds))} s{spread if len(seconds) > 1 else ''}"
