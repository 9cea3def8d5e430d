"""Runs the `ipricing` command as a user would, in processes of its own."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile

import httpx2
import psutil
import psycopg

from tests.support import warm
from tests.support.servers import HOST, free_port

COMMAND = str(Path(sys.executable).with_name("ipricing"))
# One for all, since making a client loads every certificate. Its default patience is five seconds.
http = httpx2.Client(trust_env=False, timeout=90, limits=httpx2.Limits(max_keepalive_connections=0))


def eventually(condition, seconds=90):
    """The first true value of `condition`. The limit only keeps a broken test from hanging."""
    started = time.monotonic()
    while not (value := condition()):
        waited = time.monotonic() - started
        assert waited < seconds, "The condition never came true."
        # Asking takes the processor from the work that is being waited for.
        time.sleep(min(0.05 + waited / 15, 0.5))
    return value


class Product:
    """Settings are given without their prefix: `Product(folder, TIMEOUT="1")`.

    A `cold` one starts a new Python for each command, which a test needs if it is about imports,
    or about what a process inherits.
    """

    def __init__(self, folder, *, cold=False, **settings):
        self.folder, self.cold = folder, cold
        self.settings = {"HOME": folder / "home", "CONCURRENCY": 2, **settings}
        # Other environment variables, under their full names.
        self.variables = {}
        self._started, self._session = [], None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self._session:
            self._session.close()
        for process in self._started:
            process.terminate()
        for process in self._started:
            try:
                process.wait(20)
            except subprocess.TimeoutExpired:
                with suppress(psutil.NoSuchProcess):
                    psutil.Process(process.pid).kill()

    def environment(self, **settings):
        ours = {f"IPRICING_{name}": str(v) for name, v in {**self.settings, **settings}.items()}
        return {**os.environ, **self.variables, **ours}

    def run(self, *arguments, status=0, **settings):
        """Waits for the command, and checks its exit status unless that is None."""
        with TemporaryFile("w+") as stdout, TemporaryFile("w+") as stderr:
            process = self._launch(arguments, settings, stdout=stdout, stderr=stderr)
            try:
                process.wait(240)
            finally:
                process.kill()
            stdout.seek(0), stderr.seek(0)
            done = subprocess.CompletedProcess(
                process.args, process.returncode, stdout.read(), stderr.read()
            )
        assert status in (None, done.returncode), done.stdout + done.stderr
        assert "Traceback" not in done.stderr, done.stderr
        return done

    def json(self, *arguments, **options):
        return json.loads(self.run(*arguments, "--format", "json", **options).stdout)

    def start(self, *arguments, through=(), **settings):
        """A process that runs on. Its output is in the file `process.log`."""
        log = self.folder / f"{arguments[0]}-{len(self._started)}.log"
        with log.open("wb") as output:
            process = self._launch(arguments, settings, through, stdout=output, stderr=output)
        process.log = log
        self._started.append(process)
        return process

    def _launch(self, arguments, settings, through=(), **streams):
        command, environment = (
            [*through, COMMAND, *map(str, arguments)],
            self.environment(**settings),
        )
        if self.cold or through or self.variables.keys() - warm.READ_LATE:
            return subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, **streams)
        return warm.Fork(command, env=environment, **streams)

    def serve(self, *arguments, **settings):
        """Starts `serve`, or the command given, and returns its URL once it answers."""
        port = free_port()
        process = self.start(*(arguments or ["serve"]), "--port", port, **settings)
        url = f"http://{HOST}:{port}"

        def answers():
            assert process.poll() is None, process.log.read_text()
            with suppress(httpx2.TransportError):
                return http.get(f"{url}/healthz").is_success

        eventually(answers)
        return url

    def sql(self, statement, *parameters):
        """The statement's rows, as dicts."""
        # One session serves every look, since a new one costs PostgreSQL more than the look does.
        if self._session:
            try:
                self._session.execute("")
            except psycopg.OperationalError:
                self._session = None
        self._session = self._session or psycopg.connect(
            self.settings["DATABASE_URL"], autocommit=True, row_factory=psycopg.rows.dict_row
        )
        cursor = self._session.execute(statement, parameters or None, prepare=False)
        return cursor.fetchall() if cursor.description else None
