"""Runs the `ipricing` command as a user would, in processes of its own."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx2
import psutil
import psycopg

from tests.support.servers import HOST, free_port

COMMAND = str(Path(sys.executable).with_name("ipricing"))


def eventually(condition, seconds=90):
    """The first true value of `condition`. The limit only keeps a broken test from hanging."""
    give_up = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < give_up, "The condition never came true."
        time.sleep(0.05)
    return value


class Product:
    """Settings are given without their prefix: `Product(folder, TIMEOUT="1")`."""

    def __init__(self, folder, **settings):
        self.folder = folder
        self.settings = {"HOME": folder / "home", "CONCURRENCY": 2, **settings}
        # Other environment variables, under their full names.
        self.variables = {}
        self._started = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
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
        """Waits for the command, and checks its exit status."""
        done = subprocess.run(
            [COMMAND, *map(str, arguments)],
            env=self.environment(**settings),
            capture_output=True,
            text=True,
            timeout=240,
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr, done.stderr
        return done

    def json(self, *arguments, **options):
        return json.loads(self.run(*arguments, "--format", "json", **options).stdout)

    def start(self, *arguments, through=(), **settings):
        """A process that runs on. Its output is in the file `process.log`."""
        log = self.folder / f"{arguments[0]}-{len(self._started)}.log"
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*through, COMMAND, *map(str, arguments)],
                env=self.environment(**settings),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        process.log = log
        self._started.append(process)
        return process

    def serve(self, *arguments, **settings):
        """Starts `serve`, or the command given, and returns its URL once it answers."""
        port = free_port()
        process = self.start(*(arguments or ["serve"]), "--port", port, **settings)
        url = f"http://{HOST}:{port}"

        def answers():
            assert process.poll() is None, process.log.read_text()
            with suppress(httpx2.TransportError):
                return httpx2.get(f"{url}/healthz", trust_env=False).is_success

        eventually(answers)
        return url

    def sql(self, statement, *parameters):
        """The statement's rows, as dicts."""
        url = self.settings["DATABASE_URL"]
        with psycopg.connect(url, autocommit=True, row_factory=psycopg.rows.dict_row) as connection:
            cursor = connection.execute(statement, parameters or None)
            return cursor.fetchall() if cursor.description else None
