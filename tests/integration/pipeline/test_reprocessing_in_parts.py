"""A reprocessing whose command dies after it has queued the first part."""

import pytest

from ipricing.pipeline.workers import sweep as sweeping
from ipricing.pipeline.workers.sweep import sweep
from ipricing.store.queue.reprocessing import Selection, queueing
from tests.integration.pipeline.test_reprocessing import in_next_release
from tests.support.models import models_ignoring_exclusions, with_operations
from tests.support.pipeline import served
from tests.support.pricings import independent, with_add_ons

LAX = models_ignoring_exclusions()
RIVALS = with_add_ons([{}, {"excludes": ["a0"]}])


@pytest.fixture
def pipeline(pipeline, monkeypatch):
    monkeypatch.setattr(queueing, "_CHUNK", 1)
    monkeypatch.setattr(sweeping, "_QUEUEING_SECONDS", 60)
    pipeline.write("one/2023.yml", independent(1, date="2023-01-01"))
    pipeline.write("one/2024.yml", RIVALS)
    pipeline.write("twin/2024.yml", RIVALS)
    pipeline.run()
    return pipeline


def start(pipeline, models, **selection):
    with pipeline.services.engine.begin() as connection:
        return queueing.start_reprocessing(connection, Selection(**selection), models)


def sweep_later(pipeline):
    pipeline.sql("UPDATE reprocessings SET attended_at = now() - interval '1 min' RETURNING id")
    sweep(pipeline.services)
    pipeline.work()


def unfinished(pipeline):
    return pipeline.sql("SELECT id, to_queue FROM reprocessings WHERE finished_at IS NULL")


def test_a_worker_queues_the_rest(pipeline):
    results = pipeline.status(LAX)["stale"]
    started = start(pipeline, LAX)
    first = pipeline.status()["pending"]
    pipeline.work()
    sweep(pipeline.services)
    report = pipeline.report(started)
    assert (report["selected"], report["unfinished"]) == (results, results - first)
    assert 0 < first < results and not pipeline.status()["pending"]

    sweep_later(pipeline)
    report = pipeline.report(started)
    assert (report["selected"], report["unfinished"]) == (results, 0)
    counts = [(c["saas"], c["after"]) for c in report["changes"] if c["operation"] == "count"]
    assert counts == [("one", "4"), ("twin", "4")]
    (event,) = pipeline.sql("SELECT data FROM events WHERE type = 'reprocess.finished'")
    assert (event["data"]["selected"], event["data"]["changed"]) == (results, report["changed"])


def test_a_new_operation_may_be_answered_before_its_part_is_queued(pipeline):
    start(pipeline, with_operations(most="solve maximize card(add_ons);"), everything=True)
    pipeline.write("zebra/2024.yml", independent(3))
    pipeline.run()
    sweep_later(pipeline)
    assert [row["custom"]["most"] for row in pipeline.metrics()] == [1, 1, 1, 3]
    assert not unfinished(pipeline)


def test_going_back_meanwhile_ends_both_reprocessings(pipeline):
    original = served(pipeline)
    start(pipeline, LAX)
    pipeline.work()
    pipeline.reprocess()
    sweep_later(pipeline)
    assert (served(pipeline), pipeline.status()["stale"], unfinished(pipeline)) == (original, 0, [])


def test_a_worker_with_older_code_leaves_the_rest_to_a_newer_one(pipeline):
    steps = """
from ipricing.store.queue.reprocessing import Selection, queueing
queueing._CHUNK = 1
with services.engine.begin() as connection:
    print(queueing.start_reprocessing(connection, Selection(), model_set.ModelSet.load()))
"""
    in_next_release(pipeline, steps)
    left = unfinished(pipeline)
    sweep_later(pipeline)
    assert unfinished(pipeline) == left
