"""Servers that fail, and things that happen twice or at once."""

from contextlib import suppress

import psutil
import redis

from ipricing.pipeline.broker import QUEUE
from tests.support.deployment import await_event, events
from tests.support.effort import only_if_thorough
from tests.support.pipeline import served, undisturbed
from tests.support.pricings import independent, tangled, write
from tests.support.product import eventually
from tests.support.relay import doubling_relay


def start_in_mid_work(deployment):
    deployment.add_examples()
    deployment.gate.close()
    roles = deployment.start_watcher(), deployment.start("worker", "--concurrency", 1)
    deployment.gate.caught()
    return roles


def test_the_broker_is_flushed(deployment, broker):
    start_in_mid_work(deployment)
    write(deployment.pricings / "late.yml", independent(3))
    with redis.Redis.from_url(broker.url) as client:
        deployment.await_count("versions WHERE saas = 'sample'", 1)
        eventually(lambda: client.llen(QUEUE))
        client.flushall()
    deployment.gate.open()
    deployment.assert_ends_as_undisturbed()


def test_the_broker_is_restarted(deployment, broker):
    watcher, worker = start_in_mid_work(deployment)
    broker.stop()
    write(deployment.pricings / "late.yml", independent(3))
    await_event(watcher, "broker out of reach")
    deployment.gate.open()
    deployment.await_count("analyses WHERE state = 'running'", 0)
    broker.start()
    deployment.assert_ends_as_undisturbed()
    assert [event for event in events(worker) if "exception" in event] == []


def test_postgresql_is_restarted(deployment, postgres):
    watcher, worker = start_in_mid_work(deployment)
    postgres.stop()
    try:
        write(deployment.pricings / "late.yml", independent(3))
        await_event(watcher, "scan failed")
        await_event(worker, "database out of reach")
    finally:
        postgres.start()
    deployment.gate.open()
    deployment.assert_ends_as_undisturbed()
    assert deployment.json("status")["workers"] == 1
    assert [event for event in events(worker) if "exception" in event] == []


@only_if_thorough
def test_a_run_outlasts_a_restart_of_both_servers(deployment, postgres, broker):
    deployment.add_examples()
    deployment.gate.close()
    run = deployment.start("run", deployment.pricings)
    deployment.gate.caught()
    broker.restart()
    postgres.restart()
    deployment.gate.open()
    assert run.wait(90) == 0, run.log.read_text()
    deployment.assert_ends_as_undisturbed()


def test_every_message_is_delivered_twice(deployment, broker):
    deployment.add_examples()
    with doubling_relay(broker) as (url, doubled):
        deployment.settings["BROKER_URL"] = url
        deployment.start_watcher()
        deployment.start("worker")
        deployment.assert_ends_as_undisturbed()
    assert doubled
    assert deployment.count("attempts WHERE number > 0") == deployment.count("analyses")


def test_two_watchers_and_two_workers_run_at_once(deployment):
    deployment.gate.close()
    watchers = [deployment.start_watcher(), deployment.start_watcher("--poll")]
    workers = [deployment.start("worker", "--concurrency", 1) for _ in range(2)]
    for watcher, worker in zip(watchers, workers, strict=True):
        await_event(watcher, "scanned")
        await_event(worker, "worker started")
    # More than one batch holds.
    for n in range(120):
        write(deployment.pricings / f"s{n}/2024.yml", independent(n % 7, name=f"S{n}"))
    deployment.gate.caught(2)
    deployment.gate.open()
    deployment.assert_ends_as_undisturbed()
    assert deployment.count("(SELECT DISTINCT worker FROM batches) AS workers") == 2
    assert deployment.count("revisions") == 120
    assert deployment.count("attempts WHERE number > 0") == deployment.count("analyses")


def test_a_file_changes_while_it_is_being_analysed(deployment):
    path = write(deployment.pricings / "a.yml", independent(1))
    deployment.gate.close()
    deployment.start_watcher()
    deployment.start("worker")
    # The old content's answers then arrive last.
    slow = deployment.gate.caught()
    slow.suspend()
    deployment.gate.open()
    write(path, independent(4))
    deployment.await_count("analytics.version_metrics WHERE configurations = 16", 1)
    with suppress(psutil.NoSuchProcess):  # On a busy machine, it has timed out by now.
        slow.resume()
    deployment.assert_ends_as_undisturbed()


@only_if_thorough
def test_a_pricing_that_cannot_finish_costs_the_others_nothing(deployment):
    deployment.add_examples()
    expected = undisturbed(deployment.pricings, deployment.new_database)
    write(deployment.pricings / "hard.yml", tangled(name="Hard"))
    summary = deployment.json("run", deployment.pricings, status=1, TIMEOUT=1, MAX_ATTEMPTS=2)

    assert deployment.sql("SELECT pricings FROM batches ORDER BY id")[0] == {
        "pricings": summary["versions"]
    }
    assert [
        [row for row in rows if row["saas"] != "hard"] for rows in served(deployment)
    ] == expected
    (hard,) = [row for row in served(deployment)[0] if row["saas"] == "hard"]
    assert (hard["status"], hard["configurations"], hard["add_ons"]) == ("timeout", None, 200)
    failed = deployment.json("status")["details"]["failed"]
    assert {(job["saas"], job["status"], job["attempts"]) for job in failed} == {
        ("hard", "timeout", 2)
    }
    assert deployment.gate.processes() == []
