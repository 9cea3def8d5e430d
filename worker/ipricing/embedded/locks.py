"""POSIX record locks on whole files.

Unlike `flock`, which the locking libraries use, a record lock belongs to a process: a fork does
not inherit it, `exec` keeps it, and the kernel can name its holder. The price is that closing any
descriptor of the file releases it, so a process must not open a file on which it holds a lock.
"""

import fcntl
import os
import struct
import sys
from pathlib import Path
from typing import Self

# `struct flock`, whose fields macOS and Linux order differently.
if sys.platform == "darwin":
    _FLOCK = struct.Struct("qqihh")
    _FLOCK_FIELDS = ("start", "length", "pid", "type", "whence")
else:
    _FLOCK = struct.Struct("hhqqi0q")
    _FLOCK_FIELDS = ("type", "whence", "start", "length", "pid")


class LockFile:
    """An open lock file. No method blocks: the kernel sees false deadlocks between threads."""

    def __init__(self, path: Path) -> None:
        self.descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o600)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the lock, if it is held."""
        os.close(self.descriptor)

    def try_shared(self) -> bool:
        return self._try(fcntl.LOCK_SH)

    def try_exclusive(self) -> bool:
        """Take the lock, or upgrade a shared one, which is kept if the upgrade fails."""
        return self._try(fcntl.LOCK_EX)

    def is_held(self) -> bool:
        """Whether another process holds the lock."""
        return self.holder() is not None

    def holder(self) -> int | None:
        """The id of another process that holds the lock; 0 if it is in another container."""
        question = (fcntl.F_WRLCK if field == "type" else 0 for field in _FLOCK_FIELDS)
        reply = fcntl.fcntl(self.descriptor, fcntl.F_GETLK, _FLOCK.pack(*question))
        lock: dict[str, int] = dict(zip(_FLOCK_FIELDS, _FLOCK.unpack(reply), strict=True))
        return None if lock["type"] == fcntl.F_UNLCK else max(lock["pid"], 0)

    def is_deleted(self) -> bool:
        return os.fstat(self.descriptor).st_nlink == 0

    def _try(self, kind: int) -> bool:
        try:
            fcntl.lockf(self.descriptor, kind | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return False
        return True
