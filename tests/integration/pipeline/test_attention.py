"""Nothing broken looks healthy, and what is mended stops showing."""

import shutil

import pytest

from ipricing.analysis.question import Question
from ipricing.errors import NotFoundError, UsageError
from ipricing.pipeline.ask import ask_and_wait
from ipricing.pipeline.sources.folder import Folder
from ipricing.pipeline.sources.repository import Repository, is_repository_url
from ipricing.pipeline.sources.watcher import forget
from ipricing.store.corpus.versions import find_version
from ipricing.store.queue.pruning import prune
from ipricing.store.reports.status import monitoring
from tests.support.git import Remote
from tests.support.pipeline import served
from tests.support.pricings import independent, with_add_ons, write


@pytest.fixture
def pipeline(pipeline):
    pipeline.write("a.yml", independent(1))
    pipeline.run()
    assert attention(pipeline) == {}
    return pipeline


def attention(pipeline):
    state = pipeline.status()
    assert state["needs_attention"] == len(state["details"]["attention"])
    return {row["kind"]: row["message"] for row in state["details"]["attention"]}


@pytest.mark.parametrize(
    ("name", "text", "kind", "words"),
    [
        ("a.yml", with_add_ons([{"availableFor": []}]), "invalid", "sample@2024-01-31 is invalid:"),
        ("a.yml", with_add_ons([{"excludes": ["nobody"]}]), "invalid", "and has no figures"),
        ("b.yml", "saasName: [", "rejected", "b.yml:"),
        ("b.yml", independent(2), "conflict", "b.yml"),
        (
            "questions.yml",
            "questions: {q: {features: [ssso]}}",
            "question_unused",
            "feature `ssso`",
        ),
        ("questions.yml", "questions: {q: {feature: [x]}}", "questions_broken", "did you mean"),
        ("questions.yml", r'questions: {"\U00110000": {}}', "questions_broken", "questions.yml"),
    ],
)
def test_a_faulty_file_shows_until_it_is_mended(pipeline, name, text, kind, words):
    path = pipeline.write(name, text)
    pipeline.run(watching=True)
    assert attention(pipeline).keys() == {kind}
    assert words in attention(pipeline)[kind]
    path.write_text("questions: {}" if name == "questions.yml" else independent(1))
    pipeline.run(watching=True)
    assert attention(pipeline) == {}


def test_jobs_that_wait_with_no_worker(pipeline):
    pipeline.write("b/2024.yml", independent(2))
    pipeline.ingest()
    assert attention(pipeline).keys() == {"no_worker"}


def test_a_source_that_fails_keeps_its_last_good_scan(pipeline):
    source, (good,) = Folder(pipeline.folder), pipeline.status()["sources"]
    away = pipeline.folder.rename(pipeline.folder.with_name("away"))
    for _ in range(2):
        with pytest.raises(UsageError):
            pipeline.ingest(source)
    (failing,) = pipeline.status()["sources"]
    assert (failing["last_scan"], "not a folder" in failing["error"]) == (good["last_scan"], True)
    assert attention(pipeline).keys() == {"source_failing"}
    assert pipeline.sql("SELECT count(*) FROM events WHERE type = 'source.failing'") == [
        {"count": 1}
    ]

    pipeline.folder.mkdir()
    pipeline.ingest(source)
    assert attention(pipeline).keys() == {"source_empty"}
    shutil.copy(away / "a.yml", pipeline.folder)
    pipeline.ingest(source)
    assert attention(pipeline) == {}


def test_a_source_whose_watcher_has_gone_shows_until_it_is_forgotten(pipeline, tmp_path):
    remote = Remote(tmp_path / "remote")
    remote.commit({"a.yml": independent(2)})
    pipeline.run(Repository(remote.url, tmp_path, branch=None, history=False), watching=True)
    pipeline.sql(
        "UPDATE sources SET next_scan_by = next_scan_by - interval '3 minutes' RETURNING 1"
    )
    assert attention(pipeline).keys() == {"source_unwatched", "conflict"}
    assert forget(pipeline.services, remote.url) == 1
    assert (attention(pipeline), len(pipeline.revisions())) == ({}, 2)
    with pytest.raises(NotFoundError, match="no source"):
        forget(pipeline.services, remote.url)


def test_one_folder_under_two_names_is_one_source(pipeline):
    link = pipeline.folder.with_name("link")
    link.symlink_to(pipeline.folder)
    for add_ons, name in ((2, link), (3, pipeline.folder)):
        pipeline.write("a.yml", independent(add_ons))
        pipeline.run(Folder(name))
        assert (attention(pipeline), [*pipeline.sizes().values()]) == ({}, [2**add_ons])
        assert [source["source"] for source in pipeline.status()["sources"]] == [str(name)]


def test_what_git_takes_for_a_url():
    urls = ["host:prices.git", "git@host:/srv/p", "[::1]:p", "ssh://host/p"]
    assert [*map(is_repository_url, [*urls, "./a:b", "folder"])] == [True] * 4 + [False] * 2


@pytest.mark.parametrize("theirs", ["", "sample=other", "renamed=sample"])
def test_roles_with_different_aliases_keep_one_history(pipeline, theirs):
    pipeline.configure(aliases="sample=renamed")
    pipeline.run()
    pipeline.configure(aliases=theirs)
    pipeline.write("a.yml", independent(2))
    pipeline.run()
    assert pipeline.sizes() == {"renamed@2024-01-31": 4}


def test_pruning_drops_only_what_piles_up_and_no_counter_falls(pipeline):
    def totals():
        with pipeline.services.engine.connect() as connection:
            return sum(row["count"] for row in monitoring(connection)[1])

    def pruned(days):
        with pipeline.services.engine.begin() as connection:
            return prune(connection, days)

    pipeline.write("a.yml", independent(2))
    pipeline.write("questions.yml", "questions: {q: {features: [core]}}")
    pipeline.run()
    before = served(pipeline), pipeline.revisions()
    with pipeline.services.engine.connect() as connection:
        version = find_version(connection, "sample")
    ask_and_wait(pipeline.services, version, Question.of("count", {"max_add_ons": 1}))
    for _ in range(2):
        pipeline.reprocess(everything=True)
        pipeline.work()
    attempts = totals()

    assert set(pruned(1).values()) == {0}
    dropped = pruned(0)
    assert [dropped[kind] for kind in ("attempts", "questions", "reprocessings")] == [
        attempts,
        1,
        1,
    ]
    assert (served(pipeline), pipeline.revisions(), totals()) == (*before, attempts)


def attention_kinds(pipeline):
    return [row["kind"] for row in pipeline.status()["details"]["attention"]]


def test_a_known_folder_that_is_missing_at_the_start_is_failing(pipeline):
    pipeline.write("a.yml", independent(1))
    pipeline.run()
    shutil.rmtree(pipeline.folder)
    with pytest.raises(UsageError, match="not a folder"):
        pipeline.run()
    assert attention_kinds(pipeline) == ["source_failing"]


@pytest.mark.parametrize("text", ["", "question: {q: {}}"])
def test_a_questions_file_that_has_lost_its_questions_is_broken(pipeline, text):
    pipeline.write("a.yml", independent(1))
    for content in ("questions: {q: {}}", text):
        pipeline.write("questions.yml", content)
        pipeline.run()
    assert attention_kinds(pipeline) == ["questions_broken"]


def test_a_link_that_no_longer_leads_to_its_pricings_shows_until_it_does(pipeline, tmp_path):
    pipeline.write("a.yml", independent(1))
    mount = write(tmp_path / "mount/2024.yml", independent(2)).parent
    (pipeline.folder / "linked").symlink_to(mount)
    (pipeline.folder / "link").symlink_to(tmp_path / "never")
    pipeline.run()
    away = mount.rename(tmp_path / "away")
    for _ in range(2):
        pipeline.run()
        assert attention_kinds(pipeline) == ["rejected"]
    away.rename(mount)
    pipeline.run()
    assert attention_kinds(pipeline) == []


def test_a_source_that_is_forgotten_while_watched_comes_back_whole(pipeline):
    pipeline.write("a.yml", independent(1))
    pipeline.write("b.yml", independent(2))
    source = Folder(pipeline.folder)
    pipeline.run(source)
    forget(pipeline.services, str(pipeline.folder))
    pipeline.run(source, thorough=False)
    assert attention_kinds(pipeline) == ["conflict"]
