"""Time-outs, retries, and the batches of workers that died or hung."""

from contextlib import contextmanager

import pytest

from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.pipeline.ask import ask, ask_and_wait
from ipricing.pipeline.workers.answering import answer_stored
from ipricing.pipeline.workers.execution import work_once
from ipricing.pipeline.workers.interruption import Interrupted, Interruption
from ipricing.pipeline.workers.sweep import sweep
from ipricing.store.corpus.versions import find_version
from ipricing.store.queue.attempts import finish_batch
from ipricing.store.queue.batches import claim_batch
from tests.support.gate import ENDLESS_SEARCH
from tests.support.pricings import independent
from tests.support.product import eventually

EACH = len(STANDARD_QUESTIONS)
# All but `metrics` need the solver.
SOLVED = EACH - 1
KEY = "sample@2024-01-31"


@pytest.fixture
def pipeline(pipeline):
    pipeline.write("a.yml", independent(2))
    pipeline.ingest()
    return pipeline


@contextmanager
def claimed(pipeline, lease=600):
    """A worker's claim on the next batch. The worker dies when the block ends."""
    with pipeline.services.engine.connect() as connection:
        with connection.begin():
            batch = claim_batch(connection, "test", lease)
        yield connection, batch
        connection.invalidate()


def die_and_be_swept(pipeline):
    with claimed(pipeline):
        pass
    eventually(lambda: sweep(pipeline.services) or not pipeline.status()["running"])


def count_job(pipeline):
    (job,) = pipeline.sql(
        """
        SELECT *, not_before - (SELECT max(finished_at) FROM attempts WHERE analysis_id = a.id)
            AS delay
        FROM analyses AS a WHERE operation = 'count'
        """
    )
    return job


def test_a_passing_fault_is_retried_after_longer_and_longer_delays(pipeline, gate):
    gate.break_down()
    delays = []
    for attempts in (1, 2):
        pipeline.skip_back_off()
        while count_job(pipeline)["attempts"] < attempts:
            assert work_once(pipeline.services, only=[count_job(pipeline)["id"]])
        delays.append(count_job(pipeline)["delay"].total_seconds())
    assert delays == [1, 2]
    gate.open()
    pipeline.work()
    assert (pipeline.sizes(), count_job(pipeline)["attempts"]) == ({KEY: 4}, 3)


def test_a_job_is_not_taken_before_its_time(pipeline):
    pipeline.sql("UPDATE analyses SET not_before = now() + interval '1 minute' RETURNING id")
    assert not work_once(pipeline.services)


@pytest.mark.parametrize(
    ("step", "back_off"), [("20 s", "0 s"), ("1 hour", "0 s"), ("1 hour", "2 s")]
)
def test_a_clock_that_is_put_back_strands_no_job(pipeline, step, back_off):
    ahead = f"now() + interval '{step}'"
    pipeline.sql(
        f"UPDATE analyses SET queued_at = {ahead}, "
        f"not_before = {ahead} + interval '{back_off}' RETURNING 1"
    )
    assert work_once(pipeline.services)


def time_passes(pipeline):
    pipeline.sql("UPDATE analyses SET retry_at = now() WHERE retry_at IS NOT NULL RETURNING id")
    sweep(pipeline.services)


def test_a_fault_of_the_machine_is_shown_and_still_retried_slowly(pipeline, gate):
    gate.break_down()
    waits = []
    for _ in range(3):
        pipeline.work()
        sweep(pipeline.services)
        state = pipeline.status()
        assert (state["pending"], state["attention"]["failed"]) == (0, SOLVED)
        waits.append((count_job(pipeline)["retry_at"] - count_job(pipeline)["finished_at"]).seconds)
        time_passes(pipeline)
    assert waits == [10, 20, 40]
    gate.open()
    pipeline.work()
    assert (pipeline.sizes(), pipeline.status()["needs_attention"]) == ({KEY: 4}, 0)
    assert pipeline.sql("SELECT count(*) FROM events WHERE type = 'analysis.failed'") == [
        {"count": SOLVED}
    ]


def test_asking_again_retries_such_a_fault_once(pipeline, gate):
    gate.break_down()
    pipeline.work()
    with pipeline.services.engine.connect() as connection:
        asked = (pipeline.services, find_version(connection, "sample"), Question("count"))
    assert [ask_and_wait(*asked)[key] for key in ("attempts", "status")] == [4, "failed"]
    gate.open()
    assert ask_and_wait(*asked)["result"]["configurations"] == 4


def test_questions_and_new_files_take_turns(pipeline):
    pipeline.work()
    with pipeline.services.engine.connect() as connection:
        version = find_version(connection, "sample")
    pipeline.write("new/2024.yml", independent(3))
    pipeline.ingest()
    for most in (1, 2):
        ask(pipeline.services, version, Question.of("count", {"max_add_ons": most}))
        work_once(pipeline.services)
    assert (pipeline.sizes()["new@2024-01-31"], pipeline.status()["pending"]) == (8, 1)


@pytest.mark.parametrize(
    ("watching", "arrives", "left"), [(True, True, 2 * EACH), (True, False, 0), (False, True, 0)]
)
def test_a_slow_backlog_gives_way_to_a_watched_file(pipeline, monkeypatch, watching, arrives, left):
    def answering_as_it_arrives(*arguments, **options):
        if arrives:
            pipeline.write("new/2024.yml", independent(1, name="new"))
            pipeline.ingest(watching=watching)
        return answer_stored(*arguments, **options)

    for name in ("b", "c"):
        pipeline.write(f"{name}/2024.yml", independent(1, name=name))
    pipeline.run(watching=watching)
    started = pipeline.reprocess(everything=True)
    with monkeypatch.context() as patch:
        patch.setattr("ipricing.pipeline.workers.execution._FIRST_LOOK_SECONDS", 0)
        patch.setattr("ipricing.pipeline.workers.execution.answer_stored", answering_as_it_arrives)
        work_once(pipeline.services)
    assert pipeline.report(started)["unfinished"] == left
    pipeline.work()
    assert {row["status"] for row in pipeline.metrics()} == {"ok"}


def test_each_attempt_keeps_its_error_and_failed_ones_can_be_tried_again(pipeline, gate):
    gate.break_down()
    pipeline.work()
    tries = pipeline.attempts("count")
    assert [attempt["number"] for attempt in tries] == [None, 1, 2, 3]
    assert len({attempt["error"] for attempt in tries if "fault in solve" in attempt["error"]}) == 4
    (row,) = pipeline.metrics()
    assert (row["status"], row["configurations"], row["add_ons"]) == ("failed", None, 2)

    gate.open()
    assert pipeline.report(pipeline.reprocess())["selected"] == 0
    started = pipeline.reprocess(failed=True)
    pipeline.work()
    report = pipeline.report(started)
    assert (report["selected"], report["changed"], report["failed"]) == (SOLVED, SOLVED, 0)
    assert (pipeline.sizes(), pipeline.status()["failed"]) == ({KEY: 4}, 0)


def test_a_fault_that_will_always_recur_is_not_retried(pipeline, gate):
    gate.add_to_model("constraint undeclared;")
    pipeline.work()
    assert [attempt["number"] for attempt in pipeline.attempts("count")] == [None, 1]
    assert "do not compile" in count_job(pipeline)["error"]


def test_a_time_out_is_retried_with_more_time_and_is_never_a_partial_count(pipeline, gate):
    pipeline.configure(timeout=0.2)
    gate.add_to_model(ENDLESS_SEARCH)
    while count_job(pipeline)["state"] != "done":
        pipeline.skip_back_off()
        work_once(pipeline.services, only=[count_job(pipeline)["id"]])
    assert [attempt["error"] for attempt in pipeline.attempts("count")[1:]] == [
        f"Timed out: no exact answer within {seconds} s." for seconds in (0.2, 0.4, 0.8)
    ]
    assert (count_job(pipeline)["status"], pipeline.sizes()) == ("timeout", {KEY: None})


def test_new_files_do_not_wait_behind_what_has_timed_out(pipeline, gate):
    pipeline.configure(timeout=0.2)
    gate.add_to_model(ENDLESS_SEARCH)
    work_once(pipeline.services)
    gate.open()
    pipeline.configure(timeout=60)
    pipeline.write("new/2024.yml", independent(3))
    pipeline.ingest()
    work_once(pipeline.services)
    assert pipeline.sizes() == {KEY: None, "new@2024-01-31": 8}


def test_an_answer_that_cannot_be_repeated_is_kept_and_the_failure_reported(pipeline, gate):
    pipeline.work()
    gate.break_down()
    started = pipeline.reprocess(operations=("count",))
    pipeline.work()
    assert (pipeline.sizes(), pipeline.report(started)["failed"]) == ({KEY: 4}, 1)


def test_a_batch_that_fails_is_split_and_costs_its_jobs_no_attempt(pipeline, gate):
    for number in range(7):
        pipeline.write(f"s{number}/2024.yml", independent(1, name=f"S{number}"))
    pipeline.ingest()
    gate.break_down()
    work_once(pipeline.services)
    gate.open()
    pipeline.work()
    batches = pipeline.sql("SELECT pricings FROM batches ORDER BY id")
    assert [batch["pricings"] for batch in batches] == [8, 2, 2, 2, 2]
    assert pipeline.sql("SELECT DISTINCT status, attempts FROM analyses") == [
        {"status": "ok", "attempts": 1}
    ]


def test_the_sweep_leaves_a_live_worker_its_batch(pipeline):
    with claimed(pipeline):
        sweep(pipeline.services)
        assert (pipeline.status()["running"], work_once(pipeline.services)) == (EACH, False)


def test_a_hung_worker_loses_its_batch_and_cannot_take_it_back(pipeline):
    with claimed(pipeline, lease=0) as (connection, batch):
        sweep(pipeline.services)
        with claimed(pipeline), connection.begin():
            finish_batch(connection, batch, [])
    assert pipeline.status()["running"] == 1


def test_a_job_that_kills_every_worker_ends_as_failed(pipeline):
    while not pipeline.status()["failed"]:
        pipeline.skip_back_off()
        die_and_be_swept(pipeline)
    (failed,) = pipeline.status()["details"]["failed"]
    assert (failed["attempts"], "worker died" in failed["error"]) == (3, True)
    pipeline.work()
    assert pipeline.status()["failed"] == 1
    # Three kills may be bad luck. Three more are taken for its own doing.
    for _ in range(3):
        time_passes(pipeline)
        assert pipeline.status()["pending"] == 1
        die_and_be_swept(pipeline)
    time_passes(pipeline)
    (failed,) = pipeline.status()["details"]["failed"]
    assert (pipeline.status()["pending"], "reprocess --failed" in failed["error"]) == (0, True)


def test_one_hard_pricing_takes_up_one_worker_only(pipeline):
    die_and_be_swept(pipeline)
    with claimed(pipeline) as (_, batch):
        assert batch.is_alone
        assert not work_once(pipeline.services)


def test_a_stop_that_comes_before_the_solve_puts_the_jobs_back_unharmed(pipeline):
    interruption = Interruption()
    interruption.request()
    with pytest.raises(Interrupted):
        work_once(pipeline.services, interruption=interruption)
    assert (pipeline.status()["pending"], pipeline.attempts("count")) == (EACH, [])
