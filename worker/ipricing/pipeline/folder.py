"""A folder of pricings as a source."""

import threading
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import structlog

from ipricing.errors import UsageError
from ipricing.pipeline.ingest import Arrival, Ingester, IngestReport
from ipricing.pipeline.question_file import DEFAULT_NAME, sync_questions
from ipricing.pipeline.scanning import location_text, yaml_files
from ipricing.pricing.reader import read_bytes

# A file written to more recently than this may be only half there.
_SETTLE_SECONDS = 0.25
_log = structlog.get_logger()

_Signature = tuple[int, ...]


class Folder:
    def __init__(self, root: Path, *, poll: bool = False, interval: float = 1.0) -> None:
        if not root.is_dir():
            raise UsageError(f"{root} is not a folder.")
        self._root, self._poll, self._interval = root.resolve(), poll, interval
        self._taken: dict[Path, _Signature] = {}
        self._unsettled = False

    def sync(self, ingester: Ingester, *, thorough: bool, watching: bool = False) -> IngestReport:
        """Unless `thorough`, files whose size and times are unchanged are not even opened."""
        found = {path: _signature(path) for path in yaml_files(self._root)}
        changed = [p for p, now in found.items() if thorough or self._taken.get(p) != now]
        ready = [path for path in changed if not (watching and _is_fresh(path))]
        self._unsettled = len(ready) < len(changed)

        default = self._root / DEFAULT_NAME
        sync_questions(
            ingester.services, read_bytes(default) if default.is_file() else None, watching
        )
        # First, so that a file which has moved does not conflict with itself.
        if thorough or found.keys() != self._taken.keys():
            prefix = location_text(str(self._root).rstrip("/") + "/")
            ingester.forget_all_but(prefix, {location_text(str(path)) for path in found})
        report = ingester.take(
            Arrival(location_text(str(path)), path, partial(read_bytes, path)) for path in ready
        )
        self._taken = {path: self._taken.get(path, ()) for path in found}
        self._taken.update((path, found[path]) for path in ready)
        return report

    def changes(self, stop: threading.Event) -> Iterator[bool]:
        """Yields about once a second or sooner: whether anything may have changed."""
        for changed in self._ticks(stop):
            yield changed
            while self._unsettled and not stop.wait(_SETTLE_SECONDS):
                self._unsettled = False
                yield True

    def _ticks(self, stop: threading.Event) -> Iterator[bool]:
        if not self._poll:
            try:
                yield from self._events(stop)
            except (OSError, RuntimeError) as error:
                _log.warning("no file events, so polling instead", error=str(error))
        while not stop.wait(self._interval):
            yield True

    def _events(self, stop: threading.Event) -> Iterator[bool]:
        import watchfiles

        events = watchfiles.watch(
            self._root,
            watch_filter=lambda _, path: "/." not in path.removeprefix(str(self._root)),
            debounce=500,
            step=50,
            rust_timeout=1000,
            yield_on_timeout=True,
            stop_event=stop,
            ignore_permission_denied=True,
        )
        for number, changes in enumerate(events):
            # What happened before the watch began raised no event.
            yield bool(changes) or number == 0


def _signature(path: Path) -> _Signature:
    try:
        status = path.stat()
    except OSError as error:
        return (error.errno or 0,)
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _is_fresh(path: Path) -> bool:
    try:
        return abs(time.time() - path.stat().st_mtime) < _SETTLE_SECONDS
    except OSError:
        return False
