"""Time and memory as the corpus grows tenfold, and reads over HTTP from the larger store."""

from collections import Counter
from collections.abc import Iterator
from itertools import cycle, islice
from random import Random
from statistics import median, quantiles
from typing import Any

from ops.benchmark.api import Api, serving
from ops.benchmark.bench import Bench
from ops.benchmark.generator.answers import Answers, by_enumeration
from ops.benchmark.generator.corpus import place_of, versions
from ops.benchmark.memory import report_peaks, watching_memory
from ops.benchmark.pipeline import time_run
from ops.benchmark.product import Product
from ops.benchmark.report import Report, Target, rounded

_GROWTH = 10
_VERSIONS_ENUMERATED = 200
_REQUESTS = 200
_DEFAULT_PAGE = 200
_TREND_METRICS = ("configurations", "features", "add_ons", "plans", "min_cost", "max_cost")

# The SaaS and date of each version, in the store's order.
_Keys = list[tuple[str, str]]


def measure(bench: Bench) -> None:
    small, large = bench.versions, bench.versions * _GROWTH
    with bench.product() as product:
        small_seconds, _ = _fill(bench, product, small)
    with bench.product() as product:
        large_seconds, keys = _fill(bench, product, large)
        work = f"Time for {large:,} versions over the time for {small:,}"
        bench.report.add(work, large_seconds / small_seconds, "times", Target("at most", _GROWTH))
        _read(bench, product, keys)
    bench.report.notes.append(
        "Memory is resident size, so PostgreSQL's includes the shared buffers that a process has "
        "touched. It is sampled five times a second, which can miss a short MiniZinc run."
    )


def _fill(bench: Bench, product: Product, size: int) -> tuple[float, _Keys]:
    folder = bench.generated(size)
    with watching_memory(product) as peaks:
        seconds = time_run(product, folder, bench.report)
    work = f"`ipricing run` on {size:,} versions"
    bench.report.add(work, seconds, "s", detail=f"{rounded(1000 * seconds / size)} ms a version")
    report_peaks(bench.report, work, peaks)
    rows = {(row["saas"], row["date"]): row for row in product.ask("metrics").json}
    _check(bench, rows, size)
    return seconds, list(rows)


def _check(bench: Bench, rows: dict[tuple[str, str], Any], size: int) -> None:
    states = Counter((row["status"], row["valid"]) for row in rows.values())
    bench.report.expect("versions by status and validity", dict(states), {("ok", True): size})
    step = max(size // _VERSIONS_ENUMERATED, 1)
    for draft in islice(versions(size, bench.seed), 0, None, step):
        row = rows.get((draft.saas, str(draft.date)))
        found = row and Answers.of_metrics(row)
        bench.report.expect(str(place_of(draft)), found, by_enumeration(draft))


def _read(bench: Bench, product: Product, keys: _Keys) -> None:
    report, random = bench.report, Random(bench.seed)
    stored = f"over HTTP, {len(keys):,} versions stored"
    with watching_memory(product) as peaks, serving(product, "serve") as api:
        for work, requests, bound in (
            ("One SaaS's evolution", _evolutions(api, keys, random, report), 50),
            ("A page of metrics", _pages(api, keys, random, report), 50),
            ("A trend", _trends(api, keys, report), 200),
        ):
            times = [1000 * seconds for seconds in requests]
            detail = f"median {rounded(median(times))}, worst {rounded(max(times))} of {len(times)}"
            percentile = quantiles(times, n=20)[-1]
            target = Target("under", bound)
            report.add(f"{work} {stored}: 95th percentile", percentile, "ms", target, detail)
    report_peaks(report, f"Reads {stored}", peaks)


def _evolutions(api: Api, keys: _Keys, random: Random, report: Report) -> Iterator[float]:
    lengths = Counter(saas for saas, _ in keys)
    for saas in random.choices(list(lengths), k=_REQUESTS):
        outcome = api.get(f"saas/{saas}/evolution")
        report.expect(
            f"steps in the evolution of {saas}", len(outcome.json["items"]), lengths[saas]
        )
        yield outcome.seconds


def _pages(api: Api, keys: _Keys, random: Random, report: Report) -> Iterator[float]:
    # Only as deep as a full page follows, if the store is large enough for one.
    for depth in random.choices(range(max(len(keys) - _DEFAULT_PAGE, 1)), k=_REQUESTS):
        after = "@".join(keys[depth])
        outcome = api.get("metrics", after=after)
        found = [(row["saas"], row["date"]) for row in outcome.json["items"]]
        following = keys[depth + 1 :][:_DEFAULT_PAGE]
        report.expect(f"the page after {after} holds the next versions", found == following, True)
        yield outcome.seconds


def _trends(api: Api, keys: _Keys, report: Report) -> Iterator[float]:
    # A generated SaaS has one version a year, and always a plan with a public price.
    by_year = Counter(int(date[:4]) for _, date in keys)
    for metric in islice(cycle(_TREND_METRICS), _REQUESTS):
        outcome = api.get("trends", metric=metric)
        found: Counter[int] = Counter()
        for row in outcome.json["items"]:
            found[row["year"]] += row["n"]
        report.expect(f"SaaS in each year of the trend of {metric}", found, by_year)
        yield outcome.seconds
