"""The peak resident memory of each kind of process that the product runs."""

import re
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from ops.benchmark.product import Product
from ops.benchmark.report import Report, Target, rounded

MEGABYTE = 2**20
# The server and all that it has started, at one moment.
FAMILY = "API server's family"

_PER_PROCESS = Target("at most", 300)
_SAMPLE_SECONDS = 0.2
# Finding the keepers means reading every command line on the machine, so it is done less often.
_SAMPLES_PER_SEARCH = 5
_PROGRAMS = {"minizinc": "MiniZinc", "fzn-": "Gecode", "postgres": "PostgreSQL", "valkey": "Valkey"}
# What a process is, if it is none of those programs, goes by what its parent is.
_CHILD_OF = {"command": "worker", "worker": "pool", "API server": "helper"}


def peak_megabytes(process: psutil.Process) -> float:
    """Linux keeps the peak, so that sparse samples miss little. Elsewhere this is the size now."""
    with suppress(OSError):
        status = Path(f"/proc/{process.pid}/status").read_text()
        if found := re.search(r"VmHWM:\s*(\d+) kB", status):
            return int(found[1]) / 1024
    return process.memory_info().rss / MEGABYTE


@contextmanager
def watching_memory(product: Product) -> Iterator[dict[str, float]]:
    """Yields kind of process -> megabytes, which is complete when the block ends."""
    peaks: dict[str, float] = {}
    stop = threading.Event()
    with ThreadPoolExecutor(1) as thread:
        sampling = thread.submit(_sample, product, peaks, stop)
        try:
            yield peaks
        finally:
            stop.set()
        sampling.result()


def report_peaks(report: Report, work: str, peaks: dict[str, float]) -> None:
    ranked = sorted(
        (peak for peak in peaks.items() if peak[0] != FAMILY), key=lambda peak: -peak[1]
    )
    detail = ", ".join(f"{kind} {rounded(megabytes)}" for kind, megabytes in ranked)
    report.add(f"{work}: largest process", ranked[0][1], "MB", _PER_PROCESS, detail)


def _sample(product: Product, peaks: dict[str, float], stop: threading.Event) -> None:
    while not stop.is_set():
        keepers = dict.fromkeys((keeper.pid for keeper in product.keepers()), "keeper")
        for _ in range(_SAMPLES_PER_SEARCH):
            stop.wait(_SAMPLE_SECONDS)
            commands = {
                pid: "API server" if subcommand == "serve" else "command"
                for pid, subcommand in product.running.copy().items()
            }
            for kind, process in _families(commands | keepers):
                with suppress(psutil.Error):
                    peaks[kind] = max(peaks.get(kind, 0), peak_megabytes(process))
            if servers := {pid: kind for pid, kind in commands.items() if kind == "API server"}:
                peaks[FAMILY] = max(peaks.get(FAMILY, 0), _megabytes_together(servers))


def _megabytes_together(roots: dict[int, str]) -> float:
    """Resident sizes added up, so a library that the processes share counts once for each."""
    total = 0
    for _, process in _families(roots):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total / MEGABYTE


def _families(roots: dict[int, str]) -> Iterator[tuple[str, psutil.Process]]:
    """Each root and its descendants, with their kinds."""
    kinds = dict(roots)
    for pid, kind in roots.items():
        with suppress(psutil.Error):
            root = psutil.Process(pid)
            yield kind, root
            # Parents come before their children.
            for process in root.children(recursive=True):
                with suppress(psutil.Error):
                    parent = kinds.get(process.ppid(), kind)
                    kinds[process.pid] = roots.get(process.pid) or _kind(process.name(), parent)
                    yield kinds[process.pid], process


def _kind(name: str, parent: str) -> str:
    known = (kind for prefix, kind in _PROGRAMS.items() if name.startswith(prefix))
    return next(known, _CHILD_OF.get(parent, parent))
