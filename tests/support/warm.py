"""Starts the `ipricing` script in a fork of a Python that has done its imports already.

Importing is nine tenths of a short command. The fork is a process like any other: it has its own
environment, takes signals, waits for its threads and runs its exit handlers. The soak starts the
script from cold, as do the manual's commands in a thorough run.
"""

import atexit
import gc
import importlib
import os
import runpy
import signal
import socket
import subprocess
import sys
from contextlib import suppress
from functools import cache
from multiprocessing.connection import Connection, Pipe
from pathlib import Path

# Nothing here may import `minizinc`, which looks along PATH as it loads, nor NumPy, which
# the command keeps from it.
_IMPORTED = (
    "celery.apps.worker",
    "celery.concurrency.prefork",
    "celery.worker.consumer",
    "ipricing.analysis.impact.answering",
    "ipricing.cli.main",
    "ipricing.pipeline.broker.transport",
    "ipricing.pipeline.reprocess",
    "ipricing.pipeline.sources.watcher",
    "ipricing.pipeline.workers.execution",
    "ipricing.pipeline.workers.worker",
    "ipricing.store.schema",
    "ipricing.web.app",
    "ipricing.web.server",
    "sqlalchemy.dialects.postgresql",
)
# The variables that are known to be read only after those imports.
READ_LATE = {"COLUMNS", "PATH", "TMPDIR"}
_AT_FIRST = dict(os.environ)


class Fork:
    """As much of `Popen` as the tests use."""

    def __init__(self, args, *, env, stdout, stderr, server=None):
        self.args, self.returncode = args, None
        self._line, far_end = Pipe()
        with far_end:
            descriptors = [file.fileno() for file in (far_end, stdout, stderr)]
            socket.send_fds(server or _server()[0], [b"."], descriptors)
        self._line.send((args, env, os.getcwd()))  # noqa: PTH109
        self.pid = self._line.recv()

    def poll(self, timeout=0):
        if self.returncode is None and self._line.poll(timeout):
            with self._line:
                self.returncode = self._line.recv()
        return self.returncode

    def wait(self, timeout=None):
        if self.poll(timeout) is None:
            raise subprocess.TimeoutExpired(self.args, timeout)
        return self.returncode

    def send_signal(self, number):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def terminate(self):
        self.send_signal(signal.SIGTERM)

    def kill(self):
        self.send_signal(signal.SIGKILL)


def write_stand_in(script, path):
    """For a shell to run in the script's place. Returns the descriptor that it must inherit."""
    descriptor = _server()[0].fileno()
    path.write_text(
        f"#!{sys.executable} -S\nimport sys; sys.path.append({str(Path(__file__).parent)!r})\n"
        f"import warm; warm.stand_in({script!r}, {descriptor})\n"
    )
    path.chmod(0o755)
    return descriptor


def stand_in(script, descriptor):
    streams = {"stdout": sys.stdout, "stderr": sys.stderr}
    server = socket.socket(fileno=descriptor)
    fork = Fork([script, *sys.argv[1:]], env=dict(os.environ), **streams, server=server)
    signal.signal(signal.SIGTERM, lambda number, _: os.kill(fork.pid, number))
    sys.exit(fork.wait())


@cache
def _server():
    """It ends with this process, when its socket closes."""
    ours, theirs = socket.socketpair()
    with theirs:
        return ours, subprocess.Popen([sys.executable, "-P", __file__], stdin=theirs, env=_AT_FIRST)


def _serve():
    """Returns only in a fork, with the command that it is to be."""
    with socket.socket(fileno=os.dup(0)) as orders:
        while descriptors := socket.recv_fds(orders, 1, 3)[1]:
            if not os.fork():
                break
            for descriptor in descriptors:
                os.close(descriptor)
            with suppress(ChildProcessError):
                while os.waitpid(-1, os.WNOHANG)[0]:
                    pass
        else:
            os._exit(0)
    with Connection(descriptors[0]) as line:
        command = line.recv()
        # This process stays as the parent, to tell how the command ended.
        if pid := os.fork():
            try:
                line.send(pid)
                line.send(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
            finally:
                os._exit(0)
    for stream, descriptor in enumerate([os.open(os.devnull, os.O_RDONLY), *descriptors[1:]]):
        os.dup2(descriptor, stream)
        os.close(descriptor)
    # The old ones remember what kind of file they had.
    sys.stdout, sys.stderr = (os.fdopen(stream, "w", 1, closefd=False) for stream in (1, 2))
    return command


def _leave():
    """Last of all at exit. Freeing every module, which comes next, outlasts most commands."""
    if isinstance(status, int):
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status)


if __name__ == "__main__":
    from ipricing.tuning import tune_process

    status = None
    atexit.register(_leave)
    tune_process()
    for module in _IMPORTED:
        importlib.import_module(module)
    assert not {"minizinc", "numpy"} & sys.modules.keys()
    gc.freeze()
    sys.argv, environment, folder = _serve()
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(folder)
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    except SystemExit as ending:
        status = ending.code or 0
        raise
