"""Each role stops cleanly, and embedded commands leave nothing behind."""

import signal

from tests.support.deployment import await_end, await_event, events, family
from tests.support.effort import only_if_thorough
from tests.support.embedded import processes_of
from tests.support.gate import ENDLESS_SEARCH
from tests.support.product import eventually

FIELDS = {"saas", "date", "operation", "attempt", "timestamp", "level"}


def assert_nothing_left(embedded):
    assert processes_of(embedded.settings["HOME"]) == embedded.gate.processes() == []


def test_sigterm_stops_each_role_and_puts_the_work_in_hand_back(deployment):
    deployment.add_examples()
    deployment.gate.add_to_model(ENDLESS_SEARCH)
    watcher = deployment.start_watcher()
    server = deployment.start("serve", "--port", 0)
    await_event(server, "serving")
    await_event(watcher, "scanned")
    worker = deployment.start("worker", "--concurrency", 1)
    deployment.gate.gecode()
    processes = [process for role in (worker, watcher, server) for process in family(role)]
    for role in (worker, watcher, server):
        role.terminate()
    assert [role.wait(90) for role in (worker, watcher, server)] == [0, 0, 0]
    await_end(processes)
    assert "jobs put back" in {event["event"] for event in events(worker)}
    assert deployment.count("analyses WHERE state <> 'pending' OR attempts > 0") == 0

    deployment.gate.open()
    worker = deployment.start("worker")
    deployment.assert_ends_as_undisturbed()
    worker.send_signal(signal.SIGINT)
    assert worker.wait(90) == 0
    analysed = [event for event in events(worker) if event["event"] == "analysed"]
    assert len(analysed) == deployment.count("analyses")
    assert all(event[field] for event in analysed for field in FIELDS)


def test_sigterm_to_a_pool_process_costs_no_attempt_with_or_without_its_worker(deployment):
    deployment.add_examples()
    deployment.gate.close()
    deployment.start_watcher()
    worker = deployment.start("worker", "--concurrency", 1)
    pool_process = deployment.gate.caught().parent()
    pool_process.terminate()
    await_event(worker, "jobs put back")
    # On its own, it is replaced.
    replacement = deployment.gate.caught(2).parent()
    assert replacement != pool_process
    for process in (worker, replacement):
        process.terminate()
    assert worker.wait(90) == 0
    assert [event["event"] for event in events(worker)].count("jobs put back") == 2
    assert deployment.count("attempts WHERE status = 'failed'") == 0


def test_sigterm_stops_up_with_all_that_it_started(embedded):
    embedded.gate.close()
    up = embedded.start("up", embedded.pricings, "--port", 0)
    embedded.gate.caught()
    processes = family(up)
    up.terminate()
    assert up.wait(90) == 0
    await_end(processes)
    assert_nothing_left(embedded)
    assert "jobs put back" in up.log.read_text()


def test_ctrl_c_ends_a_run_and_leaves_nothing(embedded):
    embedded.gate.close()
    run = embedded.start("run", embedded.pricings)
    embedded.gate.caught()
    processes = family(run)
    run.send_signal(signal.SIGINT)
    assert run.wait(90) != 0
    assert "Traceback" not in run.log.read_text()
    await_end(processes)
    assert_nothing_left(embedded)
    state = embedded.json("status")
    assert (state["running"], state["pending"] > 0) == (0, True)


@only_if_thorough
def test_a_killed_run_leaves_nothing_and_the_next_takes_over(embedded):
    embedded.gate.close()
    run = embedded.start("run", embedded.pricings)
    embedded.gate.caught()
    processes = family(run)
    run.kill()
    await_end(processes)
    eventually(lambda: not processes_of(embedded.settings["HOME"]))
    embedded.gate.open()
    assert embedded.json("run", embedded.pricings)["analysed"] > 0
    assert {row["status"] for row in embedded.json("metrics")} == {"ok"}


def test_runs_side_by_side_share_the_servers_and_a_later_one_solves_nothing(embedded):
    embedded.gate.close()
    started = [embedded.start("run", embedded.pricings) for _ in range(2)]
    embedded.gate.caught()
    assert embedded.json("status")["versions"] > 0
    processes = [process for run in started for process in family(run)]
    embedded.gate.open()
    assert [run.wait(90) for run in started] == [0, 0]
    await_end(processes)
    assert_nothing_left(embedded)

    solves = embedded.gate.solves
    again = embedded.json("run", embedded.pricings)
    assert (again["parsed"], again["analysed"], again["failed"]) == (0, 0, 0)
    assert embedded.gate.solves == solves
