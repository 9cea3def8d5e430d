"""The processes that a killed PostgreSQL leaves behind."""

import signal
from contextlib import suppress
from pathlib import Path

import psutil

from ipricing.embedded.server import STOP_SECONDS
from ipricing.embedded.waiting import wait_until
from ipricing.errors import UnavailableError


def end_orphaned_backends(data: Path) -> None:
    """End the backends that outlived their server.

    One that is busy with a query does not notice that its server is gone, and no new server can
    start while it is attached to the old one's memory.
    """
    backends = _working_in(data)
    recorded_pid = (data / "postmaster.pid").read_bytes().partition(b"\n")[0]
    for backend in backends:
        if recorded_pid == b"%d" % backend.pid:
            raise UnavailableError(
                f"A PostgreSQL that ipricing did not start (process {backend.pid}) is using "
                f"{data}: stop it, or set IPRICING_DATABASE_URL to use it."
            )
    for backend in backends:
        with suppress(psutil.NoSuchProcess):
            backend.send_signal(signal.SIGQUIT)  # What PostgreSQL itself sends after a crash.
    wait_until(lambda: not _working_in(data), STOP_SECONDS)


def _working_in(data: Path) -> list[psutil.Process]:
    return [
        process
        for process in psutil.process_iter(["name", "cwd"])
        if process.info["name"] == "postgres" and process.info["cwd"] == str(data.resolve())
    ]
