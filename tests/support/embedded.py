"""Seeing and holding the embedded servers from outside, as another command would."""

import subprocess
import sys
from contextlib import contextmanager, suppress

import psutil
import psycopg
import redis

_HOLD = """
import pathlib, sys
from ipricing import embedded
with getattr(embedded, sys.argv[1])(pathlib.Path(sys.argv[2])) as url:
    print(url, flush=True)
    sys.stdin.read()
"""


@contextmanager
def command(server, home, script=_HOLD, python=sys.executable, **options):
    """A process that prints the server's URL and holds it until its standard input closes."""
    with subprocess.Popen(
        [python, "-c", script, server, home],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        **options,
    ) as process:
        yield process


def url_from(process):
    return process.stdout.readline().strip()


def sql(url, statement):
    """The first row of the statement's answer, if it has one."""
    with psycopg.connect(url, autocommit=True) as connection:
        cursor = connection.execute(statement)
        return cursor.fetchone() if cursor.description else None


def server_process(url):
    """The main process of the server that answers at the URL, or None."""
    try:
        if url.startswith("unix:"):
            with redis.Redis.from_url(url) as client:
                return psutil.Process(client.info("server")["process_id"])
        with psycopg.connect(url) as connection:
            return psutil.Process(connection.info.backend_pid).parent()
    except (redis.ConnectionError, psycopg.OperationalError, psutil.NoSuchProcess):
        return None


def keepers_of(home):
    return [
        process
        for process in psutil.process_iter(["cmdline"])
        if {"ipricing.embedded.keeper", str(home)} <= set(process.info["cmdline"] or ())
    ]


def servers_of(home):
    """Every process that works inside the home, which is where the servers do."""
    return [
        process
        for process in psutil.process_iter(["cwd"])
        if (process.info["cwd"] or "").startswith(f"{home}/")
    ]


def processes_of(home):
    return keepers_of(home) + servers_of(home)


def kill(*processes):
    """Kill them in order. One may already have ended because an earlier one did."""
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.kill()
