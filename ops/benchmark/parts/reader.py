"""How the time and memory of `ipricing.load` grow with the file."""

import json
import subprocess
import sys
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import yaml

from ops.benchmark.bench import Bench, short_name
from ops.benchmark.report import BenchmarkError, Target, rounded

_FACTORS = (1, 10, 100)
# A hundred times a file beyond these would pass the reader's limits.
_MOST_BYTES, _MOST_ADD_ONS, _MOST_FEATURES = 30_000, 20, 200
# Ten times the file should take ten times as much. The rest allows for caches and noise.
_IN_PROPORTION = Target("at most", 15)
# The keys that hold elements by name, and those that list their names.
_SECTIONS = ("features", "usageLimits", "usageLimitsExtensions", "addOns")
_REFERENCES = ("linkedFeatures", "dependsOn", "excludes")


class _Reading(NamedTuple):
    seconds: float
    megabytes: float


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        """The copies share their values, and aliases would spare the reader most of its work."""
        return True


def measure(bench: Bench) -> None:
    original = _largest_that_fits(bench)
    document = yaml.safe_load(original.read_bytes())
    readings = []
    for factor in _FACTORS:
        path = bench.scratch / f"enlarged-{factor}.yml"
        path.write_text(yaml.dump(_enlarged(document, factor), Dumper=_Dumper, sort_keys=False))
        reading = _read(bench, path, features=factor * len(bench.pricings[original].features))
        readings.append(reading)
        size = f"{path.stat().st_size / 1000:,.0f} KB"
        work = f"`ipricing.load` on {factor} x {short_name(original)}, {size}"
        memory = f"{rounded(reading.megabytes)} MB more at its peak"
        bench.report.add(work, 1000 * reading.seconds, "ms", detail=memory)
    smaller, larger = readings[-2:]
    for what, before, after in zip(("time", "memory"), smaller, larger, strict=True):
        work = f"`ipricing.load`: {what} at {_FACTORS[-1]} x over that at {_FACTORS[-2]} x"
        # A small file can fit in memory that the process already had.
        if before:
            bench.report.add(work, after / before, "times", _IN_PROPORTION)


def _largest_that_fits(bench: Bench) -> Path:
    for path, pricing in reversed(bench.pricings.items()):
        small = len(pricing.add_ons) <= _MOST_ADD_ONS and len(pricing.features) <= _MOST_FEATURES
        if small and path.stat().st_size <= _MOST_BYTES:
            return path
    raise BenchmarkError("No pricing is small enough to be read at a hundred times its size.")


def _enlarged(document: dict[str, Any], factor: int) -> dict[str, Any]:
    """Repeats the features, limits, add-ons and each plan's overrides under new names."""
    enlarged = dict(document)
    for key in _SECTIONS:
        if document.get(key):
            copies = (_renamed(document[key], f"Copy{n}") for n in range(factor))
            enlarged[key] = {name: body for copy in copies for name, body in copy.items()}
    if plans := document.get("plans"):
        enlarged["plans"] = {name: _enlarged(plan, factor) for name, plan in plans.items()}
    return enlarged


def _renamed(section: dict[str, Any], suffix: str) -> dict[str, Any]:
    def field(key: str, value: Any) -> Any:
        if key in _SECTIONS and isinstance(value, dict):
            return _renamed(value, suffix)
        if key in _REFERENCES and isinstance(value, list):
            return [f"{name}{suffix}" for name in value]
        return value

    def element(body: Any) -> Any:
        return {key: field(key, v) for key, v in body.items()} if isinstance(body, dict) else body

    return {f"{name}{suffix}": element(body) for name, body in section.items()}


def _read(bench: Bench, path: Path, features: int) -> _Reading:
    command = [sys.executable, "-P", "-m", f"{__package__}.reader_probe", str(path)]
    probes = [json.loads(subprocess.check_output(command)) for _ in range(bench.repeat)]
    bench.report.expect(f"features read from {path.name}", probes[0]["features"], features)
    return _Reading(*(median(probe[name] for probe in probes) for name in _Reading._fields))
