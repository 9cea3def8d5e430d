"""Reads, and the server's memory, while fifty clients read, ask and post pricings."""

import json
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, replace
from http import HTTPStatus
from random import Random
from statistics import median, quantiles

from ops.benchmark.api import Api, serving
from ops.benchmark.bench import DEFAULT_CORPUS_VERSIONS, Bench
from ops.benchmark.generator.corpus import versions
from ops.benchmark.generator.draft import Draft, Feature
from ops.benchmark.memory import FAMILY, watching_memory
from ops.benchmark.pipeline import time_run
from ops.benchmark.product import Outcome
from ops.benchmark.report import BenchmarkError, Report, Target, rounded

_SECONDS = 30
_MOST_REQUESTS_EACH = 1000
# A client waits up to this long between an answer and its next request.
_LONGEST_PAUSE = 0.5
# They make 2.7 MB.
_LARGE_FEATURES = 19_000
_V1 = "/api/v1"

# A path, and a body if it is a POST.
_Request = tuple[str, bytes | None]


@dataclass(frozen=True)
class _Role:
    name: str
    clients: int
    requests: Sequence[_Request]


def measure(bench: Bench) -> None:
    drafts = list(versions(DEFAULT_CORPUS_VERSIONS, bench.seed))
    large = _enlarged(drafts[0])
    roles = _roles(drafts, large)
    with bench.product() as product:
        time_run(product, bench.generated(DEFAULT_CORPUS_VERSIONS), bench.report)
        with (
            serving(product, "serve") as api,
            product.started("worker", ready=lambda: (api.status() or {}).get("workers")),
            watching_memory(product) as peaks,
        ):
            # The first front page imports SciPy, which happens once in a server's life.
            api.send("/")
            api.send(f"{_V1}/pricings", large.text().encode())
            outcomes = _run(roles, api.port, bench.seed)
    for role in roles:
        _report(bench.report, role, outcomes[role.name])
    bench.report.add("Crowd: the server process", peaks["API server"], "MB", Target("under", 300))
    bench.report.add(
        "Crowd: the server with its helper processes and their MiniZinc",
        peaks[FAMILY],
        "MB",
        detail=f"the largest helper {rounded(peaks.get('helper', 0))}",
    )


def _enlarged(draft: Draft) -> Draft:
    description = "One of very many features, which make this a large file."
    extra = (Feature(f"extra{n}", 0, description=description) for n in range(_LARGE_FEATURES))
    return replace(draft, saas="large", features=(*draft.features, *extra))


def _roles(drafts: list[Draft], large: Draft) -> list[_Role]:
    def reads(draft: Draft) -> list[str]:
        saas = f"{_V1}/saas/{draft.saas}"
        return [
            *(f"{_V1}/{route}" for route in ("metrics?limit=50", "saas", "trends", "status")),
            *(f"{saas}/evolution", f"{saas}/versions/{draft.date}"),
            *(f"{_V1}/findings?saas={draft.saas}", f"/saas/{draft.saas}/{draft.date}"),
        ]

    def posts(*posted: Draft) -> list[_Request]:
        paths = (f"{_V1}/validate", f"{_V1}/pricings", "/parts/check")
        bodies = [draft.text().encode() for draft in posted]
        return [(path, body) for path in paths for body in bodies]

    def question(draft: Draft) -> _Request:
        need = {"features": [draft.features[-1].name]}
        return f"{_V1}/saas/{draft.saas}/versions/{draft.date}/cheapest", json.dumps(need).encode()

    return [
        _Role("reads", 32, [(path, None) for draft in drafts for path in reads(draft)]),
        _Role("questions", 2, [*map(question, drafts[:9]), question(large)]),
        _Role("small pricings", 4, posts(*(replace(d, saas=f"new-{d.saas}") for d in drafts))),
        _Role("pricings of 2.7 MB", 12, posts(large)),
    ]


def _run(roles: list[_Role], port: int, seed: int) -> dict[str, list[Outcome]]:
    end = time.monotonic() + _SECONDS

    def client(role: _Role, random: Random) -> list[Outcome]:
        outcomes: list[Outcome] = []
        with closing(Api(port)) as api:
            while time.monotonic() < end and len(outcomes) < _MOST_REQUESTS_EACH:
                time.sleep(random.uniform(0, _LONGEST_PAUSE))
                path, body = random.choice(role.requests)
                outcome = api.send(path, body)
                if outcome.status == HTTPStatus.SERVICE_UNAVAILABLE:
                    time.sleep(1)
                elif outcome.status >= HTTPStatus.MULTIPLE_CHOICES:
                    raise BenchmarkError(f"{path} gave {outcome.status}: {outcome.output[:300]}")
                outcomes.append(replace(outcome, output=""))
        return outcomes

    with ThreadPoolExecutor(sum(role.clients for role in roles)) as threads:
        running = {
            role.name: [
                threads.submit(client, role, Random(f"{seed}/{role.name}/{number}"))
                for number in range(role.clients)
            ]
            for role in roles
        }
    return {name: [o for each in its for o in each.result()] for name, its in running.items()}


def _report(report: Report, role: _Role, outcomes: list[Outcome]) -> None:
    refused = [o.seconds for o in outcomes if o.status == HTTPStatus.SERVICE_UNAVAILABLE]
    served = [o.seconds for o in outcomes if o.status != HTTPStatus.SERVICE_UNAVAILABLE]
    if len(served) < 2:
        raise BenchmarkError(f"Almost no {role.name} were served.")
    detail = f"{len(served)} served, median {rounded(1000 * median(served))} ms"
    if refused:
        detail += f"; {len(refused)} refused, median {rounded(1000 * median(refused))} ms"
    are_reads = role.name == "reads"
    if are_reads:
        report.expect("reads refused in the crowd", len(refused), 0)
    report.add(
        f"Crowd: {role.name} by {role.clients} clients, 95th percentile",
        1000 * quantiles(served, n=20, method="inclusive")[-1],
        "ms",
        Target("under", 250) if are_reads else None,
        detail,
    )
