"""Edited models and a user's own operations in the store: preview, activation and audit."""

from decimal import Decimal

import pytest
from structlog.testing import capture_logs

from ipricing.analysis.question import STANDARD_QUESTIONS
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.analysis.terms.costs.price_list import PriceList
from ipricing.pipeline.audit import audit
from ipricing.pipeline.reprocess import preview
from ipricing.store.queue.reprocessing import Selection
from tests.support.effort import spread
from tests.support.models import EDITS, EDITS_PRICING, FIGURES, edited, with_operations
from tests.support.pipeline import served
from tests.support.pricings import independent

QUESTIONS = "questions: {a-seats: {at_least: {seats: 30}}, b-budget: {max_cost: 10}}"
# Each saved question has a count and a cheapest subscription.
ANSWERS = len(STANDARD_QUESTIONS) + 2 * 2
FULLEST = "solve maximize card(add_ons);"
TABLES = ("analyses", "attempts", "batches", "figures", "model_sets", "reprocessings")


@pytest.fixture
def pipeline(pipeline):
    pipeline.write("edits.yml", EDITS_PRICING)
    pipeline.write("questions.yml", QUESTIONS)
    pipeline.run()
    return pipeline


def apply(pipeline, models, **selection):
    started = pipeline.reprocess(models, **selection)
    pipeline.work()
    return pipeline.report(started)


def test_each_edit_gives_its_known_figures_and_passes_the_audit(pipeline):
    for name, edit in spread(EDITS.items(), 3):
        assert apply(pipeline, edited(edit))["failed"] == 0
        (row,), _, answers, *_ = served(pipeline)
        counts = [row["configurations"], *(answer["configurations"] for answer in answers)]
        assert ((*counts, row["max_cost"]), row["valid"]) == (FIGURES[name], True), name
    report = audit(pipeline.services, None, None)
    assert report == {"checked": ANSWERS, "differing": 0, "skipped": 0, "details": []}


@pytest.mark.parametrize("name", ["limits-add", "max3"])
def test_a_preview_touches_nothing_and_foretells_the_report(pipeline, name):
    def everything():
        return [pipeline.sql(f"SELECT * FROM {table} ORDER BY 1") for table in TABLES]

    before = everything()
    foretold = preview(pipeline.services, Selection(), edited(EDITS[name]))
    assert everything() == before
    report = apply(pipeline, edited(EDITS[name]))
    assert foretold["changed"] > 0
    assert {**report, "preview": True}.items() >= foretold.items()


def test_the_report_names_the_fields_and_the_trends_that_moved(pipeline):
    pipeline.write("other/2024.yml", independent(1))
    pipeline.run()
    report = apply(pipeline, edited(EDITS["no-private-plans-in-valid"]))
    changes = {
        change["operation"]: change for change in report["changes"] if not change["parameters"]
    }
    assert changes["count"]["fields"]["by_plan"] == {
        "before": {"SECRET": 16},
        "after": {"SECRET": 0},
    }
    assert "ruled-out" in [f["code"] for f in changes["validate"]["fields"]["findings"]["after"]]
    (year,) = (row for row in report["trends"] if row["metric"] == "configurations")
    assert (year["year"], year["n_after"], year["mean_before"], year["mean_after"]) == (
        2024,
        2,
        25,
        17,
    )


def test_a_result_that_is_solved_anew_and_differs_is_reported(pipeline):
    wrong = "replace(CAST(result AS text), '\"on_request\": 0', '\"on_request\": 7')"
    pipeline.sql(
        f"UPDATE analyses SET result = {wrong}::json WHERE question_key = 'count' RETURNING id"
    )
    (change,) = apply(pipeline, None, everything=True)["changes"]
    assert change["fields"] == {"on_request": {"before": 7, "after": 0}}


def test_the_audit_finds_a_wrong_answer_and_a_wrong_copy_of_one(pipeline):
    wrong = "replace(CAST(result AS text), '\"200\"', '\"201\"')"
    pipeline.sql(
        f"UPDATE analyses SET result = {wrong}::json WHERE question_key = 'dearest' RETURNING id"
    )
    pipeline.sql("UPDATE figures SET configurations = 47 RETURNING 1")
    found = {d["operation"]: d["fields"] for d in audit(pipeline.services, None, None)["details"]}
    assert found["count"] == {"configurations": {"stored": 47, "direct": 48}}
    assert found["dearest"]["cost"] == {"stored": "201", "direct": "200"}
    assert audit(pipeline.services, "edits", 3)["checked"] == 3


def test_the_audit_does_not_pass_what_is_stale(pipeline):
    apply(pipeline, edited(EDITS["max3"]), operations=("dearest",))
    report = audit(pipeline.services, None, None)
    assert (report["checked"], report["skipped"], report["differing"]) == (1, ANSWERS - 1, 0)


def test_a_disagreement_fails_the_job_loudly_and_withdraws_the_answer(pipeline, monkeypatch):
    pipeline.write("large/2024.yml", independent(9))
    pipeline.run()
    optimal = PriceList.optimal
    monkeypatch.setattr(PriceList, "optimal", lambda s, d, dearest: optimal(s, d, dearest=False))
    with capture_logs() as logs:
        report = apply(pipeline, None, saas="large", operations=("dearest",))
    assert [(log["event"], log["log_level"]) for log in logs] == [("routes disagree", "error")]
    assert (report["failed"], pipeline.metrics()[1]["status"]) == (1, "failed")
    assert pipeline.metrics()[1]["max_cost"] is None


def test_an_operation_becomes_a_metric_and_makes_nothing_else_stale(pipeline):
    paid = "string: value_unit = cost_unit; constraint cost > 0; solve minimize cost;"
    models = with_operations(fullest=FULLEST, paid=paid, free="constraint cost = 0; solve satisfy;")
    assert pipeline.status(models)["stale"] == 0
    assert apply(pipeline, models)["selected"] == 3
    pipeline.write("later/2024.yml", independent(2, plans={"ONE": {"price": 4.99}}))
    pipeline.run()
    assert [row["custom"] for row in pipeline.metrics()] == [
        {"free": 1, "fullest": 4, "paid": "10"},
        {"free": 0, "fullest": 2, "paid": "4.99"},
    ]
    trends = "SELECT currency, mean FROM analytics.yearly_trends WHERE metric = :name"
    assert pipeline.sql(trends, name="paid") == [{"currency": "USD", "mean": Decimal("7.495")}]
    assert pipeline.sql(trends, name="fullest") == [{"currency": None, "mean": 3}]
    timed = pipeline.sql("SELECT n FROM analytics.timing_summary WHERE operation = 'fullest'")
    assert timed == [{"n": 2}]


def test_editing_or_removing_an_operation_touches_only_its_own_results(pipeline):
    apply(pipeline, with_operations(one=FULLEST, two=FULLEST))
    report = apply(pipeline, with_operations(one="solve minimize card(add_ons);", two=FULLEST))
    assert (report["selected"], pipeline.metrics()[0]["custom"]) == (1, {"one": 0, "two": 4})
    assert apply(pipeline, ModelSet.load())["selected"] == 0
    assert (pipeline.metrics()[0]["custom"], pipeline.status()["stale"]) == ({}, 0)
    back = pipeline.report(pipeline.reprocess(with_operations(one=FULLEST, two=FULLEST)))
    assert (back["unfinished"], pipeline.metrics()[0]["custom"]) == (0, {"one": 4, "two": 4})


def test_an_operation_that_never_ends_is_retried_and_spoils_nothing_else(pipeline):
    endless = """
        array[1..20] of var 1..19: hole;
        constraint forall(i, j in 1..20 where i < j)(hole[i] != hole[j]);
        solve maximize cost;
    """
    pipeline.reprocess(with_operations(endless=endless))
    pipeline.configure(timeout=0.3, max_attempts=2)
    pipeline.work()
    assert [(a["number"], a["status"]) for a in pipeline.attempts("endless")] == [
        (None, "timeout"),
        (1, "timeout"),
        (2, "timeout"),
    ]
    (row,) = pipeline.metrics()
    assert (row["status"], row["custom"], pipeline.status()["failed"]) == (
        "ok",
        {"endless": None},
        1,
    )
