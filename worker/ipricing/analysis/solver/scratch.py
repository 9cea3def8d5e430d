"""A temporary folder for one run, which a later process removes if this one is killed."""

import fcntl
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from ipricing.errors import SolverError

_PREFIX = "ipricing-solve-"
# A folder is made a moment before it is locked.
_SETTLED_SECONDS = 2


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A full disk is a fault that may pass, like a crash of the solver."""
    try:
        _remove_abandoned_once()
        with tempfile.TemporaryDirectory(prefix=_PREFIX) as name, _locked(name):
            yield Path(name)
    except OSError as error:
        raise SolverError(
            f"Cannot write MiniZinc's files ({error.strerror}): make room in TMPDIR, or set it."
        ) from error


def remove_abandoned() -> None:
    """A lock dies with its process, so a folder that can be locked has no owner."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            status = folder.lstat()
            if (
                status.st_uid == os.getuid()
                and abs(time.time() - status.st_mtime) > _SETTLED_SECONDS
            ):
                with _locked(str(folder)):
                    shutil.rmtree(folder)


_remove_abandoned_once = cache(remove_abandoned)


@contextmanager
def _locked(folder: str) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        yield
    finally:
        os.close(descriptor)
