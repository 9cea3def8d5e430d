"""A worker on another machine, played by a network namespace, loses its link to the database."""

import itertools
from contextlib import suppress
from urllib.parse import quote

import psutil
import pytest

from tests.support.deployment import Deployment, await_event, events, family
from tests.support.effort import only_if_thorough
from tests.support.embedded import kill, sql
from tests.support.network import joined_namespaces
from tests.support.pricings import independent, write
from tests.support.product import eventually
from tests.support.servers import HOST, PostgresServer

# Each end gives the other up after about two seconds, in place of a minute.
IMPATIENT = "?keepalives_idle=1&keepalives_interval=1&tcp_user_timeout=2000&options=" + quote(
    "-c tcp_keepalives_idle=1 -c tcp_keepalives_interval=1 -c tcp_user_timeout=2000"
)


@pytest.fixture(scope="module")
def network():
    with joined_namespaces() as (near, far), near.entered():
        yield near, far


@pytest.fixture(scope="module")
def new_store(network, tmp_path_factory):
    numbers = itertools.count()
    with PostgresServer(tmp_path_factory.mktemp("near"), network[0].address) as server:

        def make():
            name = f"store_{next(numbers)}"
            sql(server.url, f"CREATE DATABASE {name}")
            return server.url_of(name)

        yield make


@pytest.fixture
def deployment(tmp_path, new_store):
    """Its broker is the embedded one, whose socket is a file that both namespaces reach."""
    with Deployment(tmp_path, new_store, cold=True, DATABASE_URL=new_store()) as deployment:
        for n in range(6):
            write(deployment.pricings / f"s{n}/2024.yml", independent(n, name=f"S{n}"))
        deployment.gate.close()
        await_event(deployment.start_watcher(), "scanned")
        yield deployment


def start_far_worker(deployment, network, query=""):
    near, far = network
    url = deployment.settings["DATABASE_URL"].replace(HOST, near.address) + query
    with far.entered():
        return deployment.start("worker", "--concurrency", 1, DATABASE_URL=url)


def assert_each_job_was_done_once(deployment):
    deployment.assert_ends_as_undisturbed()
    assert deployment.count("attempts WHERE status = 'ok'") == deployment.count("analyses")


@only_if_thorough
def test_a_long_cut_hands_the_batch_to_another_worker(deployment, network):
    far_worker = start_far_worker(deployment, network, IMPATIENT)
    held = deployment.gate.caught()
    held.suspend()
    with network[1].cut_off():
        deployment.gate.open()
        near_worker = deployment.start("worker", "--concurrency", 1)
        assert_each_job_was_done_once(deployment)
        assert "batch split" in [event["event"] for event in events(near_worker)]
        await_event(far_worker, "database out of reach")
    kill(*family(near_worker))

    # The far worker comes back with answers that are no longer wanted, and then takes new work.
    with suppress(psutil.NoSuchProcess):  # Its solve may have timed out by now.
        held.resume()
    write(deployment.pricings / "late.yml", independent(3))
    assert_each_job_was_done_once(deployment)
    analysed = [event["saas"] for event in events(far_worker) if event["event"] == "analysed"]
    assert set(analysed) == {"sample"}


def test_answers_found_during_a_short_cut_are_stored_after_it(deployment, network):
    start_far_worker(deployment, network)
    held = deployment.gate.caught()
    with network[1].cut_off():
        deployment.gate.open()
        eventually(lambda: not held.is_running())
        assert deployment.count("analyses WHERE state = 'done'") == 0
    assert_each_job_was_done_once(deployment)
