"""What the two embedded servers have in common: their folders, and how their process is run."""

import hashlib
import os
import re
import shutil
import signal
import socket
import subprocess
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from ipricing.embedded.accounts import Account, own_account
from ipricing.embedded.locks import LockFile
from ipricing.embedded.waiting import end_holder
from ipricing.errors import UnavailableError

# Recovery after a crash, and the checkpoint before a stop, take long on a large store.
START_SECONDS = 120
STOP_SECONDS = 30

# Not TMPDIR: a socket's path is limited to about 100 bytes, and must be the same for every command.
_SOCKET_ROOT = Path("/tmp")

# The user's PG* variables, locale and time zone must not reach a server.
_ENVIRONMENT = {"PATH": os.defpath, "LC_ALL": "C", "TZ": "UTC"}

# PostgreSQL needs 16 MB at a time for its write-ahead log, and gives back a part that does not fit.
_LEAST_FREE_BYTES = 17 * 2**20

_COMPLAINT = re.compile(r"(?:FATAL:|PANIC:|error:| # (?!WARNING)) *(.+)")


class Server(ABC):
    """One server of one home. It holds no state: that is all in its lock files."""

    name: ClassVar[str]
    title: ClassVar[str]
    socket_name: ClassVar[str]
    stop_signal: ClassVar[signal.Signals]
    greeting: ClassVar[bytes]
    welcome: ClassVar[bytes]

    def __init__(self, home: Path) -> None:
        self.home = Path(os.path.realpath(home))
        self.folder = self.home / self.name
        self.log = self.folder / "server.log"
        digest = hashlib.sha256(b"%d:%b" % (os.geteuid(), os.fsencode(self.home))).hexdigest()
        self.socket_folder = _SOCKET_ROOT / f"ipricing-{digest[:16]}-{self.name}"
        self.socket = self.socket_folder / self.socket_name

    @property
    @abstractmethod
    def url(self) -> str: ...

    @abstractmethod
    def start(self, running: LockFile) -> subprocess.Popen[bytes]:
        """Start the server, which will hold `running` for as long as it lives."""

    @property
    def account(self) -> Account:
        return own_account()

    def users_lock(self) -> LockFile:
        """Shared by the commands that use the server; exclusive to whoever is stopping it."""
        return LockFile(self.folder / "users.lock")

    def exit_lock(self) -> LockFile:
        """Lets commands leave one at a time, so that the last one knows that it is."""
        return LockFile(self.folder / "exit.lock")

    def keeper_lock(self) -> LockFile:
        return LockFile(self.folder / "keeper.lock")

    def running_lock(self) -> LockFile:
        return LockFile(self.folder / "server.lock")

    def answers(self) -> bool:
        """Whether the server would accept a client now."""
        try:
            with socket.socket(socket.AF_UNIX) as connection:
                connection.settimeout(2)
                connection.connect(str(self.socket))
                connection.sendall(self.greeting)
                return connection.recv(4096).startswith(self.welcome)
        except OSError:
            return False

    def stop(self, running: LockFile) -> None:
        end_holder(running, self.stop_signal, STOP_SECONDS)

    def remove_temporary_files(self) -> None:
        shutil.rmtree(self.socket_folder, ignore_errors=True)

    def failure(self) -> UnavailableError:
        """The error for a program that ended too soon, with its last complaint."""
        complaints = _COMPLAINT.findall(self.log.read_text(errors="replace")[-2000:])
        return self.fault(complaints[-1].strip() if complaints else "no reason given", "start")

    def fault(self, cause: str, to_do: str = "answer") -> UnavailableError:
        """A full disk comes before the cause that was seen, as it keeps itself out of the log."""
        advice = ""
        if _is_full(self.folder):
            cause, advice = "its disk is full", "free some space, and "
        return UnavailableError(
            f"The embedded {self.title} did not {to_do} ({cause}): {advice}see {self.log}."
        )

    def unusable(self, error: OSError) -> UnavailableError:
        return UnavailableError(
            f"The embedded {self.title} cannot run in {self.home} ({error}): "
            "mend that, or set IPRICING_HOME to a local folder that you can write to."
        )

    def spawn(
        self, command: Sequence[str | Path], cwd: Path, running: LockFile
    ) -> subprocess.Popen[bytes]:
        """Run a program that holds `running` itself, so that it can be found without its parent."""

        def take_lock() -> None:
            if not running.try_exclusive():
                os._exit(1)

        account = self.account
        switches_user = account != own_account()
        with self.log.open("ab") as log:
            return subprocess.Popen(
                command,
                cwd=cwd,
                env=_ENVIRONMENT,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                user=account.uid if switches_user else None,
                group=account.gid if switches_user else None,
                extra_groups=[] if switches_user else None,
                pass_fds=[running.descriptor],
                preexec_fn=take_lock,
            )


def _is_full(folder: Path) -> bool:
    try:
        disk = os.statvfs(folder)
    except OSError:
        return False
    has_no_inodes = disk.f_files > 0 and disk.f_favail == 0
    return has_no_inodes or disk.f_bavail * disk.f_frsize < _LEAST_FREE_BYTES
