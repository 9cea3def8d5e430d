"""PostgreSQL, Redis and PgBouncer as outside servers on loopback, which a test can restart.

The first two are the system's programs where it has them, and otherwise those in the wheels.
"""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import redis

from ipricing.embedded import binaries
from ipricing.embedded.accounts import unprivileged_account
from ipricing.embedded.waiting import wait_until

HOST = "127.0.0.1"
PGBOUNCER = shutil.which("pgbouncer", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")


def free_port():
    with socket.create_server((HOST, 0)) as placeholder:
        return placeholder.getsockname()[1]


class _OutsideServer:
    stop_signal = signal.SIGTERM

    def __init__(self, folder):
        self.folder = Path(folder).resolve()
        self.folder.mkdir(parents=True, exist_ok=True)
        self.port = free_port()
        self.log = self.folder / f"{type(self).__name__}.log"
        self.process = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        try:
            self.process = self._launch()
            wait_until(lambda: self.process.poll() is not None or self.answers(), 60)
            if not self.answers():
                raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")
        except BaseException:
            self.stop()
            raise

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait()
            self.process = None

    def restart(self):
        self.stop()
        self.start()

    def _spawn(self, command, **options):
        with self.log.open("ab") as log:
            return subprocess.Popen(
                command,
                env={"PATH": os.defpath, "LC_ALL": "C"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                **options,
            )


class RedisServer(_OutsideServer):
    """It saves nothing, so a restart loses every message. `options` are more of its arguments."""

    def __init__(self, folder, *options):
        super().__init__(folder)
        self._options = options

    @property
    def url(self):
        return f"redis://{HOST}:{self.port}/0"

    def answers(self):
        try:
            with redis.Redis.from_url(self.url) as client:
                return client.ping()
        except redis.ConnectionError:
            return False

    def _launch(self):
        program = shutil.which("redis-server") or binaries.valkey_program()
        command = [program, "--bind", HOST, "--port", str(self.port), "--save", ""]
        return self._spawn([*command, *map(str, self._options)], cwd=self.folder)


class _SpeaksPostgres(_OutsideServer):
    """The URL's user is a superuser."""

    @property
    def url(self):
        return self.url_of("postgres")

    def url_of(self, database):
        return f"postgresql://tester@{HOST}:{self.port}/{database}"

    def answers(self):
        try:
            psycopg.connect(self.url).close()
        except psycopg.OperationalError:
            return False
        return True


class PgBouncer(_SpeaksPostgres):
    """Session pooling in front of a `PostgresServer`, with every other setting at its default."""

    def __init__(self, folder, postgres):
        super().__init__(folder)
        self._postgres = postgres

    def _launch(self):
        settings = self.folder / "pgbouncer.ini"
        settings.write_text(
            f"[databases]\n* = host={HOST} port={self._postgres.port} user=tester\n"
            f"[pgbouncer]\nlisten_addr = {HOST}\nlisten_port = {self.port}\n"
            "unix_socket_dir =\nauth_type = any\npool_mode = session\n"
        )
        user = ["--user=nobody"] if os.geteuid() == 0 else []
        return self._spawn([PGBOUNCER, *user, settings])


class PostgresServer(_SpeaksPostgres):
    """Its data outlasts a restart. `addresses` are those of a test's own network namespace."""

    stop_signal = signal.SIGINT  # Drops the clients instead of waiting for them.
    _program_copy = None

    def __init__(self, folder, *addresses):
        super().__init__(folder)
        self._addresses = ",".join([HOST, *addresses])

    def stop(self):
        super().stop()
        if self._program_copy:
            self._program_copy.cleanup()

    def _launch(self):
        programs = _system_postgres() or self._wheel_postgres()
        data = self.folder / "data"
        is_new = not data.exists()
        data.mkdir(mode=0o700, exist_ok=True)
        if is_new:
            options = ["--username=tester", "--auth=trust", "--encoding=UTF8", "--no-sync"]
            self._spawn_in(data, programs / "initdb", options).wait()
            (data / "pg_hba.conf").write_text("host all all samenet trust\n")
        options = ["-h", self._addresses, "-p", str(self.port), "-c", "unix_socket_directories="]
        # No test cuts the power, and flushing every test's database would slow each restart.
        return self._spawn_in(data, programs / "postgres", [*options, "-c", "fsync=off"])

    def _spawn_in(self, data, program, options):
        if os.geteuid() != 0:
            return self._spawn([program, "-D", data, *options])
        account = unprivileged_account()
        account.take_over(data)
        # That user cannot pass through pytest's folders, but can use one that is already open.
        descriptor = os.open(data, os.O_RDONLY)
        try:
            return self._spawn(
                [program, "-D", f"/proc/self/fd/{descriptor}", *options],
                cwd="/",
                pass_fds=[descriptor],
                user=account.uid,
                group=account.gid,
                extra_groups=[],
            )
        finally:
            os.close(descriptor)

    def _wheel_postgres(self):
        if os.geteuid() != 0 or binaries.postgres_is_public():
            return binaries.postgres_programs()
        self._program_copy = tempfile.TemporaryDirectory(dir="/tmp")
        Path(self._program_copy.name).chmod(0o755)
        return binaries.copy_postgres(Path(self._program_copy.name) / "programs")


def _system_postgres():
    """The folder of the system's server programs, if it has any."""
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/postgres"), reverse=True)
    program = found[0] if found else shutil.which("postgres")
    return Path(program).resolve().parent if program else None
