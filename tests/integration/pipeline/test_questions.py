"""Saved questions, and those asked once."""

import pytest

from ipricing.analysis.question import Question
from ipricing.errors import UnknownNameError, UsageError
from ipricing.pipeline.ask import ask, ask_and_wait
from ipricing.pipeline.workers.execution import work_once
from ipricing.pricing.reader.caps import MAX_BYTES
from ipricing.store.corpus.versions import find_version
from tests.support.models import models_ignoring_exclusions
from tests.support.pricings import independent, with_add_ons

WANTS_A1 = "questions:\n  need: {features: [has_a1]}\n"
WANTS_A0 = "questions:\n  need: {features: [has_a0]}\n"


def answers(pipeline):
    found = pipeline.sql("SELECT * FROM analytics.saved_questions")
    return {row["saas"]: (row["status"], row["configurations"], row["cost"]) for row in found}


def count(pipeline, how=ask_and_wait, **parameters):
    with pipeline.services.engine.connect() as connection:
        version = find_version(connection, "sample")
    return how(pipeline.services, version, Question.of("count", parameters))


@pytest.fixture
def asked(pipeline):
    pipeline.write("small/2024.yml", independent(1))
    pipeline.write("large/2024.yml", independent(3))
    pipeline.write("questions.yml", WANTS_A1)
    pipeline.run()
    return pipeline


def test_a_version_without_the_feature_is_not_applicable_and_no_failure(asked):
    assert answers(asked) == {"large": ("ok", 4, 7), "small": ("not_applicable", None, None)}
    assert {row["status"] for row in asked.metrics()} == {"ok"}
    assert (asked.status()["failed"], asked.status()["rejected"]) == (0, 0)


def test_a_changed_question_is_answered_anew_and_an_earlier_one_from_the_store(asked):
    first = answers(asked)
    asked.write("questions.yml", WANTS_A0)
    asked.ingest()
    assert set(answers(asked).values()) == {("pending", None, None)}
    asked.work()
    assert answers(asked) == {"large": ("ok", 4, 6), "small": ("ok", 1, 6)}

    asked.write("questions.yml", WANTS_A1)
    asked.ingest()
    assert (answers(asked), asked.status()["pending"]) == (first, 0)


def test_questions_outlast_their_file_and_end_with_an_empty_one(asked):
    (asked.folder / "questions.yml").unlink()
    asked.write("new/2024.yml", independent(2))
    asked.run()
    assert answers(asked)["new"] == ("ok", 2, 7)
    asked.write("questions.yml", "questions: {}")
    asked.run()
    assert answers(asked) == {}


def test_the_setting_takes_the_place_of_the_file_in_the_source(asked):
    asked.configure(questions=asked.write("../mine.yml", WANTS_A0))
    asked.run()
    assert answers(asked)["small"] == ("ok", 1, 6)


@pytest.mark.parametrize(
    "broken", ["questions:\n  need: {featurs: [a]}", "#" * (MAX_BYTES + 1)], ids=["typo", "huge"]
)
def test_broken_questions_stop_a_run_but_not_the_watcher(asked, broken):
    asked.write("questions.yml", broken)
    asked.write("new/2024.yml", independent(2))
    with pytest.raises(UsageError, match=r"^questions\.yml: "):
        asked.ingest()
    asked.run(watching=True)
    assert answers(asked)["new"] == ("ok", 2, 7)


def test_an_answer_is_stored_under_its_parameters_and_reused(pipeline):
    pipeline.write("a.yml", independent(3))
    pipeline.run()
    first = count(pipeline, features=["has_a0", "has_a1"])
    again = count(pipeline, ask, features=["has_a1", "has_a0"])
    other = count(pipeline, features=["has_a0"])
    assert again == first
    assert (first["result"]["configurations"], other["result"]["configurations"]) == (2, 4)
    assert first["seconds"] > 0


def test_a_question_that_does_not_fit_is_refused_before_it_is_queued(pipeline):
    pipeline.write("a.yml", independent(1))
    pipeline.run()
    with pytest.raises(UnknownNameError, match="has_a0"):
        count(pipeline, features=["has_a9"])
    assert pipeline.status()["pending"] == 0


def test_a_question_goes_ahead_of_new_files(pipeline):
    pipeline.write("a.yml", independent(2))
    pipeline.ingest()
    count(pipeline, ask, features=["has_a0"])
    work_once(pipeline.services)
    assert count(pipeline, ask, features=["has_a0"])["status"] == "ok"
    assert pipeline.sizes() == {"sample@2024-01-31": None}


def test_a_question_is_answered_though_the_models_change_while_it_waits(pipeline, monkeypatch):
    pipeline.write("a.yml", with_add_ons([{}, {"excludes": ["a0"]}]))
    pipeline.run()
    tries = []

    def after_an_update(services, only):
        tries.append(only)
        assert len(tries) < 10, "It keeps asking for a job that was replaced."
        if len(tries) == 1:
            pipeline.reprocess(models_ignoring_exclusions())
        return work_once(services, only)

    monkeypatch.setattr("ipricing.pipeline.ask.work_once", after_an_update)
    assert count(pipeline, features=["has_a0"])["result"]["configurations"] == 2
