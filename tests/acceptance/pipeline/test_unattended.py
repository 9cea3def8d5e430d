"""Faults that nobody is there to mend, on real processes."""

import json
import os
import subprocess
import threading
from contextlib import suppress

import pytest
import redis

import ipricing
from ipricing.errors import SolverError
from ipricing.pipeline.broker import QUEUE
from ops.soaking.receiver import SECRET, Receiver
from tests.support.deployment import await_event, family
from tests.support.effort import only_if_thorough
from tests.support.embedded import kill
from tests.support.pricings import independent, write
from tests.support.product import eventually


def is_well(deployment):
    return deployment.json("status")["needs_attention"] == 0


def test_up_outlives_a_bad_questions_file_and_a_lost_folder_and_says_so(deployment):
    write(deployment.pricings / "a.yml", independent(1))
    questions = write(deployment.pricings / "questions.yml", r'questions: {"\U00110000": {}}')
    up = deployment.start("up", deployment.pricings, "--port", 0)
    eventually(lambda: "saved questions not updated" in up.log.read_text())
    assert "saved questions" in deployment.run("status", "--check", status=1).stdout
    questions.unlink()
    eventually(lambda: is_well(deployment))

    away = deployment.pricings.rename(deployment.folder / "away")
    eventually(lambda: "scan failed" in up.log.read_text())
    assert "is not a folder" in deployment.run("status", "--check", status=1).stdout
    away.rename(deployment.pricings)
    eventually(lambda: is_well(deployment))
    deployment.run("status", "--check")
    assert up.poll() is None


def test_a_receiver_that_never_answers_holds_up_no_job_and_later_gets_everything(deployment):
    released = threading.Event()
    with Receiver() as receiver:
        receiver.answer = lambda: 204 if released.is_set() else (released.wait(90) and 500)
        deployment.settings |= {"WEBHOOK_URL": receiver.url, "WEBHOOK_SECRET": SECRET}
        following = deployment.start("events", "--follow", "--format", "json")
        deployment.start_watcher()
        deployment.start("worker", "--concurrency", 1)
        for number in range(2):
            write(deployment.pricings / f"s{number}/2024.yml", independent(number + 1))
            deployment.await_count("analytics.version_metrics WHERE status = 'ok'", number + 1)
        eventually(lambda: deployment.json("status")["attention"]["webhook_failing"])
        released.set()
        eventually(lambda: len(receiver.events) == 2 and is_well(deployment))
    assert [event["saas"] for event in receiver.events] == ["s0", "s1"]
    lines = eventually(lambda: following.log.read_text().splitlines()[1:])
    assert [*map(json.loads, lines)] == deployment.json(
        "events", "--after", receiver.events[0]["id"]
    )


def test_a_run_delivers_its_events_before_it_ends(deployment):
    write(deployment.pricings / "a.yml", independent(1))
    with Receiver() as receiver:
        deployment.run("run", deployment.pricings, WEBHOOK_URL=receiver.url, WEBHOOK_SECRET=SECRET)
    assert [event["type"] for event in receiver.events] == ["version.added"]


def test_a_worker_that_celery_gives_up_on_does_not_exit_as_if_stopped(deployment, broker):
    worker = deployment.start("worker")
    await_event(worker, "worker started")
    with redis.Redis.from_url(broker.url) as client:
        client.lpush(QUEUE, "not a message")
    assert worker.wait(90) == 3
    assert "Unrecoverable error" in worker.log.read_text()


def test_the_files_of_a_killed_solve_are_removed(deployment):
    temporary = deployment.folder / "tmp"
    temporary.mkdir()
    deployment.variables["TMPDIR"] = str(temporary)
    write(deployment.pricings / "a.yml", independent(1))
    deployment.gate.close()
    deployment.start_watcher()
    worker = deployment.start("worker")
    deployment.gate.caught()
    kill(*family(worker))
    assert list(temporary.iterdir())
    deployment.gate.open()
    deployment.start("worker")
    eventually(lambda: not list(temporary.iterdir()))


@pytest.fixture
def small_disk(tmp_path):
    folder = tmp_path / "disk"
    folder.mkdir()
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=1m", "none", folder]).returncode:
        pytest.skip("needs the right to mount a tmpfs")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def fill(folder, leaving=0):
    with suppress(OSError), (folder / "filler").open("wb", buffering=0) as filler:
        filler.write(bytes(2**21))
    os.truncate(folder / "filler", (folder / "filler").stat().st_size - leaving)


@only_if_thorough
def test_jobs_that_failed_on_a_full_disk_are_done_once_there_is_room(deployment, small_disk):
    deployment.variables["TMPDIR"] = str(small_disk)
    deployment.settings["MAX_ATTEMPTS"] = 1
    deployment.start_watcher()
    deployment.start("worker", "--concurrency", 1)
    write(deployment.pricings / "first/2024.yml", independent(1))
    deployment.await_count("analytics.version_metrics WHERE status = 'ok'", 1)
    fill(small_disk)
    write(deployment.pricings / "second/2024.yml", independent(2))
    eventually(lambda: "TMPDIR" in deployment.run("status").stdout)
    (small_disk / "filler").unlink()
    deployment.await_count("analytics.version_metrics WHERE status = 'ok'", 2)


def test_a_disk_that_fills_in_mid_solve_gives_the_answer_or_a_passing_fault(
    small_disk, monkeypatch
):
    monkeypatch.setattr("tempfile.tempdir", str(small_disk))
    read, answers = ipricing.loads(independent(8)), set()
    for pages in range(18):
        fill(small_disk, leaving=pages * 4096)
        try:
            answers.add(ipricing.count(read).configurations)
        except SolverError:
            answers.add("may pass")
    assert answers == {256, "may pass"}
