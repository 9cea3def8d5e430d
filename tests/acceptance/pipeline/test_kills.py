"""kill -9 in mid-work. Each test ends as an undisturbed run does, with no manual step."""

import psycopg
import pytest

from ipricing.store.database import Lock
from tests.support.deployment import await_end, events, family
from tests.support.effort import spread
from tests.support.embedded import kill
from tests.support.gate import ENDLESS_SEARCH

LOST = "attempts WHERE error LIKE 'The worker died%'"


@pytest.fixture
def deployment(deployment):
    deployment.add_examples()
    return deployment


def test_a_pool_process_is_killed(deployment):
    deployment.gate.close()
    deployment.start_watcher()
    worker = deployment.start("worker", "--concurrency", 1)
    deployment.gate.caught().parent().kill()
    deployment.gate.open()
    deployment.assert_ends_as_undisturbed()
    assert deployment.count(LOST) > 0
    assert worker.poll() is None
    assert any("SIGKILL" in event["event"] for event in events(worker))


def test_the_whole_worker_is_killed(deployment):
    deployment.gate.close()
    deployment.start_watcher()
    worker = deployment.start("worker")
    deployment.gate.caught()
    kill(*family(worker))
    deployment.gate.open()
    deployment.start("worker")
    deployment.assert_ends_as_undisturbed()
    assert deployment.count(LOST) > 0


def test_the_solver_is_killed(deployment):
    deployment.gate.add_to_model(ENDLESS_SEARCH)
    deployment.start_watcher()
    deployment.start("worker")
    gecode = deployment.gate.gecode()
    deployment.gate.open()
    gecode.kill()
    deployment.assert_ends_as_undisturbed()
    assert deployment.count("attempts WHERE error LIKE 'MiniZinc%'") > 0


def test_the_watcher_is_killed_inside_a_transaction(deployment):
    deployment.start("worker")
    with psycopg.connect(deployment.settings["DATABASE_URL"]) as blocker:
        # By the time that it needs this table, it has written contents, versions and revisions.
        blocker.execute("LOCK files IN SHARE MODE")
        watcher = deployment.start_watcher()
        deployment.await_count("pg_locks WHERE relation = 'files'::regclass AND NOT granted", 1)
        watcher.kill()
    deployment.await_count(f"pg_locks WHERE classid = {Lock.QUEUE}", 0)
    assert deployment.count("contents") == 0
    deployment.start_watcher()
    deployment.assert_ends_as_undisturbed()


@pytest.mark.parametrize("with_its_worker", spread([True, False], 2))
def test_a_new_run_takes_over_from_a_killed_one(deployment, with_its_worker):
    # The lease is then days long, so a run that waited it out would never end.
    deployment.settings["TIMEOUT"] = 86_400
    deployment.gate.close()
    first = deployment.start("run", deployment.pricings)
    deployment.gate.caught()
    processes = family(first)
    kill(*processes if with_its_worker else processes[:1])
    await_end(processes)
    deployment.gate.open()
    assert deployment.json("run", deployment.pricings)["analysed"] > 0
    deployment.assert_ends_as_undisturbed()


def test_a_run_replaces_its_own_worker(deployment):
    deployment.gate.close()
    run = deployment.start("run", deployment.pricings)
    deployment.gate.caught().parent().parent().kill()
    deployment.gate.open()
    assert run.wait(90) == 0, run.log.read_text()
    deployment.assert_ends_as_undisturbed()
