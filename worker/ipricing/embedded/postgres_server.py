"""The embedded PostgreSQL."""

import os
import shutil
import signal
import struct
import subprocess
import tempfile
from pathlib import Path

from ipricing.embedded import binaries
from ipricing.embedded.accounts import Account, unprivileged_account
from ipricing.embedded.locks import LockFile
from ipricing.embedded.server import Server
from ipricing.errors import UnavailableError

_USER = "ipricing"
_DATABASE = "postgres"  # initdb makes it anyway, and making another would slow the first start.
_PORT = 5432  # Only part of the socket's name. The URL states it, lest PGPORT override it.

# Written to a new cluster's postgresql.conf, where its owner may change them.
_DEFAULTS = {
    "timezone": "UTC",
    "log_timezone": "UTC",
    "jit": "off",
    "shared_buffers": "96MB",
    "work_mem": "16MB",
    "max_connections": "200",
    # These spare processes that would idle.
    "io_method": "sync",
    "max_logical_replication_workers": "0",
}

_PROTOCOL_3 = 3 << 16
_LOGIN = f"user\0{_USER}\0database\0{_DATABASE}\0\0".encode()
_OWN_FOLDER = Path("/proc/self/cwd")


class Postgres(Server):
    name = "postgres"
    title = "PostgreSQL"
    socket_name = f".s.PGSQL.{_PORT}"
    stop_signal = signal.SIGINT  # A fast shutdown: drop the clients, then write a checkpoint.
    greeting = struct.pack("!ii", 8 + len(_LOGIN), _PROTOCOL_3) + _LOGIN
    welcome = b"R"

    def __init__(self, home: Path) -> None:
        super().__init__(home)
        self.data = self.folder / "data"
        self._program_copy = Path(f"{self.socket_folder}-programs")

    @property
    def url(self) -> str:
        # Having options of its own keeps out a PGOPTIONS that is meant for another server.
        query = f"host={self.socket_folder}&port={_PORT}&options=-cjit%3Doff"
        return f"postgresql://{_USER}@/{_DATABASE}?{query}"

    @property
    def account(self) -> Account:
        return unprivileged_account()

    def start(self, running: LockFile) -> subprocess.Popen[bytes]:
        programs = self._reachable_programs()
        if not self.data.exists():
            self._create_cluster(programs, running)
        self._check_version()
        self.account.take_over(self.data)
        self._clear_crash_remains()
        settings = {
            "listen_addresses": "",
            "port": str(_PORT),
            "unix_socket_directories": str(self.socket_folder),
            "unix_socket_permissions": "0700",
        }
        command = [str(programs / "postgres"), "-D", _seen_from_inside(self.data)]
        return self.spawn([*command, *_options(settings)], self.data, running)

    def remove_temporary_files(self) -> None:
        super().remove_temporary_files()
        shutil.rmtree(self._program_copy, ignore_errors=True)

    def _reachable_programs(self) -> Path:
        if os.geteuid() != 0 or binaries.postgres_is_public():
            return binaries.postgres_programs()
        shutil.rmtree(self._program_copy, ignore_errors=True)
        return binaries.copy_postgres(self._program_copy)

    def _create_cluster(self, programs: Path, running: LockFile) -> None:
        """Build the cluster aside and rename it, so that `data` is either whole or absent."""
        for abandoned in self.folder.glob("draft-*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        draft = Path(tempfile.mkdtemp(prefix="draft-", dir=self.folder))
        self.account.take_over(draft)
        command = [
            str(programs / "initdb"),
            f"--pgdata={_seen_from_inside(draft)}",
            f"--username={_USER}",
            "--auth-local=trust",  # The socket's folder keeps other users out.
            "--auth-host=reject",
            "--encoding=UTF8",
            "--locale=C",
            "--no-instructions",
            *_options(_DEFAULTS),
        ]
        if self.spawn(command, draft, running).wait() != 0:
            raise self.failure()
        draft.rename(self.data)
        for folder in (self.folder, self.home):
            _flush(folder)

    def _check_version(self) -> None:
        try:
            found = (self.data / "PG_VERSION").read_text(errors="replace").strip()
        except FileNotFoundError:
            raise UnavailableError(
                f"{self.data} is not a PostgreSQL cluster, for it has no PG_VERSION: "
                "restore it from a backup, or move it away to start with an empty store."
            ) from None
        if found != binaries.POSTGRES_MAJOR:
            raise UnavailableError(
                f"{self.data} was written by PostgreSQL {found} and this ipricing embeds "
                f"PostgreSQL {binaries.POSTGRES_MAJOR}: dump it with the ipricing that made it, "
                "or set IPRICING_HOME to another folder."
            )

    def _clear_crash_remains(self) -> None:
        """Remove what PostgreSQL would take for a live server once its process id is reused."""
        pid_file = self.data / "postmaster.pid"
        if pid_file.exists():
            # Imported late: only a start after a crash should pay for psutil.
            from ipricing.embedded.orphans import end_orphaned_backends

            end_orphaned_backends(self.data)
            pid_file.unlink(missing_ok=True)
        Path(f"{self.socket}.lock").unlink(missing_ok=True)


def _seen_from_inside(folder: Path) -> str:
    """The path by which a server that starts in `folder` can reach it.

    Root's server runs as `nobody`, who may not pass through the folder's parents. Linux's link to
    the working folder leads straight there, so no parent has to be opened up.
    """
    if os.geteuid() != 0:
        return str(folder)
    if not _OWN_FOLDER.exists():
        raise UnavailableError(
            "The embedded PostgreSQL cannot be started by root on a system without /proc: "
            "run ipricing as an ordinary user."
        )
    return str(_OWN_FOLDER)


def _options(settings: dict[str, str]) -> list[str]:
    return [word for name, value in settings.items() for word in ("-c", f"{name}={value}")]


def _flush(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
