"""The embedded cluster: its settings, its data, and its recovery."""

import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from ipricing.embedded import postgres
from ipricing.embedded.binaries import postgres_programs
from ipricing.embedded.postgres_server import Postgres
from ipricing.embedded.waiting import wait_until
from ipricing.errors import UnavailableError
from tests.support.embedded import (
    command,
    keepers_of,
    kill,
    processes_of,
    server_process,
    servers_of,
    sql,
    url_from,
)

ENDLESS_QUERY = "set statement_timeout = '60s'; do $$ begin loop end loop; end $$"


def test_a_new_cluster_is_durable_and_ignores_the_users_environment(home, monkeypatch):
    for name, value in {"TZ": "Asia/Tokyo", "PGPORT": "6000", "LC_ALL": "C.UTF-8"}.items():
        monkeypatch.setenv(name, value)
    expected = {
        "is_superuser": "on",
        "server_encoding": "UTF8",
        "timezone": "UTC",
        "fsync": "on",
        "synchronous_commit": "on",
        "full_page_writes": "on",
        "jit": "off",
    }
    with postgres(home) as url:
        assert {name: sql(url, f"show {name}")[0] for name in expected} == expected
        assert sql(url, "select distinct datcollate from pg_database") == ("C",)


def test_psql_accepts_the_url(used_home):
    with postgres(used_home) as url:
        psql = [postgres_programs() / "psql", url, "--no-psqlrc", "-Atc", "select 6 * 7"]
        assert subprocess.check_output(psql, text=True) == "42\n"


def test_committed_rows_survive_a_crash_and_the_reuse_of_the_process_id(used_home):
    with command("postgres", used_home) as first:
        sql(url_from(first), "create table kept as select 'é' as word")
        kill(*processes_of(used_home), first)
    assert wait_until(lambda: not processes_of(used_home), 10)
    server = Postgres(used_home)
    pid_file = server.data / "postmaster.pid"
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, user=server.account.uid) as stranger:
        pid_file.write_bytes(b"%d\n%b" % (stranger.pid, pid_file.read_bytes().partition(b"\n")[2]))
        with postgres(used_home) as url:
            assert sql(url, "select word from kept") == ("é",)
        assert stranger.poll() is None


def test_a_busy_backend_does_not_block_the_restart_of_its_killed_server(used_home):
    is_busy = "select 1 from pg_stat_activity where query like 'set statement_timeout%'"
    with postgres(used_home) as url, ThreadPoolExecutor() as threads:
        query = threads.submit(sql, url, ENDLESS_QUERY)
        assert wait_until(lambda: sql(url, is_busy), 10)
        killed = server_process(url)
        killed.kill()
        assert wait_until(lambda: server_process(url) not in (None, killed), 20)
        assert isinstance(query.exception(), psycopg.OperationalError)


@pytest.mark.parametrize("initdb_survives", [False, True])
def test_an_interrupted_first_start_leaves_no_half_made_cluster(home, initdb_survives):
    server = Postgres(home)
    with command("postgres", home) as first:
        assert wait_until(lambda: any(server.folder.glob("draft-*/PG_VERSION")), 20)
        kill(first, *keepers_of(home))
        if not initdb_survives:
            kill(*servers_of(home))
    with postgres(home) as url:
        assert sql(url, "select count(*) from pg_database") == (3,)
    assert not any(server.folder.glob("draft-*"))


def test_a_cluster_of_another_major_version_is_refused_and_kept(used_home):
    version_file = Postgres(used_home).data / "PG_VERSION"
    version_file.write_text("12\n")
    with pytest.raises(UnavailableError, match="written by PostgreSQL 12"), postgres(used_home):
        pass
    assert version_file.read_text() == "12\n"


def test_a_data_folder_that_is_no_cluster_is_refused_and_kept(home):
    data = Postgres(home).data
    data.mkdir(parents=True)
    (data / "notes.txt").touch()
    with pytest.raises(UnavailableError, match="not a PostgreSQL cluster"), postgres(home):
        pass
    assert list(data.iterdir()) == [data / "notes.txt"]


def test_a_failed_start_names_the_cause_and_the_log_and_can_be_mended(used_home):
    server = Postgres(used_home)
    settings = server.data / "postgresql.auto.conf"
    settings.write_text("no_such_setting = 1\n")
    with pytest.raises(UnavailableError) as failure, postgres(used_home):
        pass
    assert "contains errors" in str(failure.value)
    assert str(server.log) in str(failure.value)
    settings.write_text("")
    with postgres(used_home) as url:
        assert sql(url, "select 1") == (1,)


def test_a_server_that_ipricing_did_not_start_is_left_alone(used_home):
    with command("postgres", used_home) as first:
        url = url_from(first)
        stranger = server_process(url)
        # Without its keeper and its lock file, it is just like one started by hand.
        first.send_signal(signal.SIGSTOP)  # Or it would replace the keeper.
        try:
            stranger.parent().kill()
            assert wait_until(lambda: not keepers_of(used_home), 10)
            (Postgres(used_home).folder / "server.lock").unlink()
            Postgres(used_home).socket.unlink()
        finally:
            first.send_signal(signal.SIGCONT)
        with pytest.raises(UnavailableError, match="ipricing did not start"), postgres(used_home):
            pass
        assert stranger.is_running()
