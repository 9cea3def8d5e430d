"""A running role brings its servers back, and says meanwhile what is wrong with them."""

import errno
import os
import shutil
import subprocess
from contextlib import suppress

import psycopg
import pytest

from ipricing.embedded.postgres_server import Postgres
from ipricing.embedded.valkey_server import Valkey
from ipricing.errors import UnavailableError
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from ipricing.store.database import scalar
from tests.support.deployment import await_event
from tests.support.effort import spread
from tests.support.embedded import keepers_of, kill, processes_of, server_process, sql
from tests.support.pricings import independent, write
from tests.support.product import Product, eventually, http


@pytest.fixture
def small_disk(tmp_path):
    folder = tmp_path / "disk"
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=128m", "tmpfs", folder]
    if os.geteuid() != 0 or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("mounting a small disk needs root")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def fill(disk):
    with pytest.raises(OSError) as raised:
        (disk / "filler").write_bytes(bytes(shutil.disk_usage(disk).free + 2**20))
    assert raised.value.errno == errno.ENOSPC


def await_sizes(home, expected):
    def are_served():
        query = "SELECT array_agg(configurations ORDER BY saas) FROM analytics.version_metrics"
        with suppress(psycopg.OperationalError):
            return sql(Postgres(home).url, query) == (expected,)

    eventually(are_served, 60)


@pytest.mark.parametrize(
    ("role", "ready"),
    spread([("worker", "worker started"), ("watch", "scanned"), ("serve", "serving")], 3),
)
def test_a_role_outlives_the_keepers_and_then_their_servers(used_home, tmp_path, role, ready):
    pricings = write(tmp_path / "pricings/a.yml", independent(1)).parent
    arguments = {"watch": [pricings], "worker": [], "serve": ["--port", 0]}[role]
    urls = [Postgres(used_home).url, Valkey(used_home).url]
    with Product(tmp_path, HOME=used_home) as product:
        process = product.start(role, *arguments)
        await_event(process, ready)
        killed = list(map(server_process, urls))
        kill(*keepers_of(used_home), *killed)
        eventually(lambda: not {None, *killed} & set(map(server_process, urls)), 30)
    assert process.returncode == 0


def test_up_names_a_full_disk_and_carries_on_once_there_is_room(small_disk, tmp_path):
    home, pricings = small_disk / "home", tmp_path / "pricings"
    write(pricings / "a/2024.yml", independent(1))
    server = Postgres(home)
    with Product(tmp_path, HOME=home) as product:
        url = product.serve("up", pricings)
        await_sizes(home, [2])
        fill(small_disk)
        # The next write needs a new segment of the log, which stops the server.
        with pytest.raises(psycopg.OperationalError):
            for _ in range(10):
                sql(server.url, "SELECT pg_logical_emit_message(true, '', ''), pg_switch_wal()")
        write(pricings / "b/2024.yml", independent(2))
        eventually(lambda: "disk is full" in (tmp_path / "up-0.log").read_text(), 30)

        said = [
            product.run("status", status=3).stderr,
            http.get(f"{url}/readyz").json()["detail"],
        ]
        for sentence in said:
            assert "disk is full" in sentence
            assert str(server.log) in sentence
            assert "IPRICING_" not in sentence

        (small_disk / "filler").unlink()
        await_sizes(home, [2, 4])
    assert eventually(lambda: not processes_of(home), 10)


def test_a_first_start_on_a_full_disk_says_so(small_disk, tmp_path):
    fill(small_disk)
    said = Product(tmp_path, HOME=small_disk / "home").run("status", status=3).stderr
    assert "disk is full" in said


def test_a_fault_of_an_embedded_server_points_to_its_log(used_home):
    with (
        pytest.raises(UnavailableError, match="embedded PostgreSQL") as postgres_fault,
        open_services(Settings(home=used_home), broker=True) as services,
        services.engine.connect() as connection,
    ):
        valkey = server_process(services.broker.url)
        valkey.suspend()
        try:
            with pytest.raises(UnavailableError, match="embedded Valkey") as valkey_fault:
                services.broker.ping()
        finally:
            valkey.resume()
        scalar(connection, "SELECT pg_terminate_backend(pg_backend_pid())")
    assert str(postgres_fault.value).endswith(f"command): see {Postgres(used_home).log}.")
    assert str(valkey_fault.value).endswith(f"see {Valkey(used_home).log}.")


def test_options_meant_for_another_server_do_not_reach_the_embedded_one(used_home, monkeypatch):
    monkeypatch.setenv("PGOPTIONS", "-c search_path=shop")
    with open_services(Settings(home=used_home)) as services, services.engine.connect() as store:
        assert scalar(store, "SELECT current_schema()") == "public"
