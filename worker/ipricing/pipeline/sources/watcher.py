"""Keeps the store in step with a source until told to stop."""

import threading
import time
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Protocol

import structlog

from ipricing.errors import IpricingError, UsageError
from ipricing.pipeline.services import Services
from ipricing.pipeline.sources.folder import Folder
from ipricing.pipeline.sources.ingest import Ingester, IngestReport
from ipricing.pipeline.sources.repository import Repository, is_repository_url
from ipricing.store.database import CONNECTION_ERRORS

# Events can be lost, so now and then every file is looked at anyway.
_RESCAN_SECONDS = 30
_THOROUGH_SECONDS = 600
_log = structlog.get_logger()


class Source(Protocol):
    def sync(self, ingester: Ingester, *, thorough: bool, watching: bool = False) -> IngestReport:
        """Take in what has changed."""

    def changes(self, stop: threading.Event) -> Iterator[bool]:
        """Yields now and then: whether anything may have changed."""


class _StoppedError(Exception):
    pass


def open_source(
    source: str,
    home: Path,
    *,
    branch: str | None = None,
    history: bool = False,
    poll: bool = False,
    interval: float | None = None,
) -> Source:
    pace = {} if interval is None else {"interval": interval}
    # A local clone is a folder, unless its branches or its past are asked for.
    wants_git = (history or branch) and (Path(source) / ".git").exists()
    if wants_git or is_repository_url(source):
        return Repository(source, home, branch=branch, history=history, **pace)
    if history or branch:
        raise UsageError(f"--history and --branch need a Git repository, and {source} is none.")
    return Folder(Path(source), poll=poll, **pace)


def watch(source: Source, services: Services, stop: threading.Event) -> None:
    """A fault in the first pass is raised, since the source is likely wrong. Later ones pass."""

    def between_chunks(_: int) -> None:
        if stop.is_set():
            raise _StoppedError

    ingester = Ingester(services, between_chunks)
    scanned = checked = time.monotonic()
    behind = False
    for number, changed in enumerate(chain([True], source.changes(stop))):
        now = time.monotonic()
        if not (changed or behind or now - scanned > _RESCAN_SECONDS):
            continue
        # A scan that failed may have stored some of what it found.
        thorough = number == 0 or behind or now - checked > _THOROUGH_SECONDS
        try:
            report = source.sync(ingester, thorough=thorough, watching=True)
        except _StoppedError:
            return
        except (IpricingError, *CONNECTION_ERRORS) as error:
            if number == 0 and isinstance(error, IpricingError):
                raise
            _log.warning("scan failed", error=str(getattr(error, "orig", error)))
            behind = True
            continue
        behind, scanned, checked = False, now, now if thorough else checked
        if thorough or report.parsed or report.rejected or report.skipped:
            _log.info("scanned", **{**vars(report), "rejected": len(report.rejected)})
