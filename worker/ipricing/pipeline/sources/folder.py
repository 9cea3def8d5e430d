"""A folder of pricings as a source."""

import threading
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import structlog

from ipricing.errors import UsageError
from ipricing.pipeline.sources.ingest import Arrival, Ingester, IngestReport
from ipricing.pipeline.sources.saved_questions import DEFAULT_NAME, sync_questions
from ipricing.pipeline.sources.scanning import location_text, yaml_files
from ipricing.pricing.reader import read_bytes
from ipricing.store.corpus.files import namesakes_outside

# A file that changes within this time may be only half there. Its own times cannot tell, since
# another machine's clock may have set them.
_SETTLE_SECONDS = 0.25
_log = structlog.get_logger()

_Signature = tuple[int, ...]


class Folder:
    def __init__(self, root: Path, *, poll: bool = False, interval: float = 1.0) -> None:
        if not root.is_dir():
            raise UsageError(f"{root} is not a folder.")
        self._root, self._poll, self._interval = root.resolve(), poll, interval
        self._prefix = location_text(str(self._root).rstrip("/") + "/")
        # Each file as it was when last taken in. An empty signature means that it has not been.
        self._taken: dict[Path, _Signature] = {}
        self._is_new = True
        self._unsettled = False

    def sync(self, ingester: Ingester, *, thorough: bool, watching: bool = False) -> IngestReport:
        """Unless `thorough`, files whose size and times are unchanged are not even opened."""
        found = {path: _signature(path) for path in yaml_files(self._root)}
        changed = [p for p, now in found.items() if thorough or self._taken.get(p) != now]
        if watching and changed:
            time.sleep(_SETTLE_SECONDS)
        taken = {path: self._taken.get(path, ()) for path in found}
        self._unsettled = False

        def is_settled(path: Path) -> bool:
            settled = not watching or _signature(path) == found.get(path)
            self._unsettled |= not settled
            return settled

        def arrivals() -> Iterator[Arrival]:
            # Lazily, so that each file is looked at again just before it is read.
            for path in filter(is_settled, changed):
                taken[path] = found[path]
                yield Arrival(location_text(str(path)), path, partial(read_bytes, path))

        questions = self._root / DEFAULT_NAME
        if questions not in found:
            sync_questions(ingester.services, None, watching)
        elif is_settled(questions):
            sync_questions(ingester.services, partial(read_bytes, questions), watching)
        # First, so that a file which has moved does not conflict with itself.
        if thorough or found.keys() != self._taken.keys():
            ingester.forget_all_but(self._prefix, {location_text(str(path)) for path in found})
        report = ingester.take(arrivals())
        if self._is_new:
            self._forget_former_place(ingester)
        self._taken, self._is_new = taken, False
        return report

    def changes(self, stop: threading.Event) -> Iterator[bool]:
        """Yields about once a second or sooner: whether anything may have changed."""
        for changed in self._ticks(stop):
            yield changed
            while self._unsettled and not stop.is_set():
                self._unsettled = False
                yield True

    def _forget_former_place(self, ingester: Ingester) -> None:
        """If the whole folder has moved, nothing else will ever end its old paths' claims."""
        with ingester.services.engine.connect() as connection:
            namesakes = namesakes_outside(connection, self._prefix)
        ingester.forget([location for location in namesakes if _is_gone(Path(location))])

    def _ticks(self, stop: threading.Event) -> Iterator[bool]:
        if not self._poll:
            try:
                yield from self._events(stop)
            except (OSError, RuntimeError) as error:
                _log.warning("no file events, so polling instead", error=str(error))
                yield True
        while not stop.wait(self._interval):
            yield True

    def _events(self, stop: threading.Event) -> Iterator[bool]:
        import watchfiles

        root = str(self._root)
        inode = self._root.stat().st_ino
        events = watchfiles.watch(
            root,
            watch_filter=None,
            debounce=500,
            step=50,
            rust_timeout=1000,
            yield_on_timeout=True,
            stop_event=stop,
            ignore_permission_denied=True,
        )
        for number, changes in enumerate(events):
            # Events are tied to the folder itself, and none come from another in its place.
            if (watchfiles.Change.deleted, root) in changes or self._root.stat().st_ino != inode:
                raise FileNotFoundError(f"{root} was removed or replaced")
            # What happened before the watch began raised no event.
            yield number == 0 or any("/." not in path.removeprefix(root) for _, path in changes)


def _signature(path: Path) -> _Signature:
    try:
        status = path.stat()
    except OSError as error:
        return (error.errno or 0,)
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _is_gone(path: Path) -> bool:
    try:
        path.lstat()
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    return False
