"""A Git repository as a source."""

import os
import shutil

import pytest

from ipricing.errors import UnavailableError, UsageError
from ipricing.pipeline.sources.ingest import Ingester
from ipricing.pipeline.sources.watcher import open_source
from ipricing.pricing.reader.caps import MAX_BYTES
from tests.support.git import Remote
from tests.support.pricings import independent
from tests.support.servers import HOST, free_port

KEY = "sample@2024-01-31"


@pytest.fixture
def remote(tmp_path):
    return Remote(tmp_path / "acme prices")


@pytest.fixture
def follow(remote, tmp_path):
    """Each call is as a new start of the watcher."""
    return lambda url=remote.url, **how: open_source(url, tmp_path / "home", **how)


def of_year(year, add_ons):
    return {"pricing.yml": independent(add_ons, date=f"{year}-01-01")}


def commits(pipeline):
    return [revision["commit"] for revision in pipeline.revisions()]


def test_without_history_only_the_present_is_taken_with_the_commit_that_made_it(
    pipeline, remote, follow
):
    remote.commit(of_year(2022, 1))
    made = remote.commit(of_year(2023, 2))
    remote.commit({"README.md": "Prices", ".github/ci.yml": independent(1), "a.yml": "a: 1\nb: 2"})
    assert pipeline.run(follow()).skipped == 1
    assert (pipeline.sizes(), commits(pipeline)) == ({"sample@2023-01-01": 4}, [made])


def test_history_gives_the_evolution_of_a_file_edited_in_place(pipeline, remote, follow):
    made = [remote.commit(of_year(2022, 1)), remote.commit(of_year(2022, 2))]
    remote.commit({"pricing.yml": "saasName: ["})
    made.append(remote.commit(of_year(2023, 3)))
    made.append(remote.commit({"gone/2024.yml": independent(4)}))
    remote.commit({"gone/2024.yml": None})
    pipeline.run(follow(history=True))
    assert pipeline.sizes() == {
        "sample@2022-01-01": 4,
        "sample@2023-01-01": 8,
        "gone@2024-01-31": 16,
    }
    assert commits(pipeline) == [made[3], *made[:3]]
    assert (pipeline.status()["rejected"], pipeline.status()["conflicts"]) == (0, 0)


def test_history_can_be_asked_for_later_and_leaves_the_present_current(pipeline, remote, follow):
    remote.commit({"a.yml": independent(1)})
    remote.commit({"a.yml": independent(2)})
    pipeline.run(follow())
    pipeline.run(follow(history=True))
    assert (pipeline.sizes(), len(pipeline.revisions())) == ({KEY: 4}, 2)


def test_history_does_not_depend_on_the_users_git_settings(pipeline, remote, follow, monkeypatch):
    settings = "[log]\nshowRoot = false\n[color]\nui = always\n[diff]\nrenames = copies\n"
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(pipeline.write("../gitconfig", settings)))
    made = [remote.commit(of_year(2022, 1)), remote.commit(of_year(2023, 2))]
    pipeline.ingest(follow(history=True))
    assert commits(pipeline) == made


@pytest.mark.parametrize("restarted", [False, True])
def test_new_commits_are_all_taken_in(pipeline, remote, follow, restarted):
    source = follow(history=True)
    made = [remote.commit(of_year(2021, 1))]
    pipeline.run(source)
    made += [remote.commit(of_year(2022, 2)), remote.commit(of_year(2023, 3))]
    pipeline.run(follow(history=True) if restarted else source, thorough=restarted)
    assert (list(pipeline.sizes().values()), commits(pipeline)) == ([2, 4, 8], made)


def test_a_merged_branch_is_taken_in(pipeline, remote, follow):
    remote.commit({"a.yml": independent(1)})
    remote.git("switch", "--create", "draft")
    edited = remote.commit({"a.yml": independent(2)})
    remote.git("switch", "main")
    remote.commit({"README.md": "Prices"})
    remote.git("merge", "--no-edit", "draft")
    pipeline.run(follow(history=True))
    assert (pipeline.sizes(), commits(pipeline)[-1]) == ({KEY: 4}, edited)


@pytest.mark.parametrize("clone_lost", [False, True])
def test_a_forced_push_is_followed(pipeline, remote, follow, tmp_path, clone_lost):
    source = follow(history=True)
    remote.commit({"a.yml": independent(1)})
    pipeline.run(source)
    amended = remote.commit({"a.yml": independent(2)}, "--amend")
    if clone_lost:
        shutil.rmtree(tmp_path / "home")
    pipeline.run(source, thorough=False)
    assert (pipeline.sizes(), commits(pipeline)[1:]) == ({KEY: 4}, [amended])


def test_a_clone_is_mended_after_a_kill_and_made_again_after_deletion(
    pipeline, remote, follow, tmp_path
):
    source = follow()
    remote.commit({"a.yml": independent(1)})
    pipeline.ingest(source)
    (clone,) = (tmp_path / "home/clones").iterdir()
    for lock in ("config.lock", "refs/followed.lock"):
        (clone / lock).touch()
    remote.commit({"a.yml": independent(2)})
    assert pipeline.ingest(source, thorough=False).parsed == 1
    shutil.rmtree(clone)
    assert pipeline.ingest(source).unchanged == 1


def test_a_pass_that_fails_midway_leaves_nothing_out_of_date(pipeline, remote, follow):
    def fail_after_storing(files):
        if files:
            raise ConnectionError

    source = follow()
    remote.commit({"a.yml": independent(1)})
    pipeline.run(source)
    remote.commit({"a.yml": independent(2)})
    with pytest.raises(ConnectionError):
        source.sync(Ingester(pipeline.services, fail_after_storing), thorough=False)
    remote.commit({"a.yml": independent(1)})
    pipeline.run(source, thorough=False)
    assert pipeline.sizes() == {KEY: 2}


def test_following_another_branch_replaces_the_first(pipeline, remote, follow):
    remote.commit({"a.yml": independent(1)})
    remote.git("switch", "--create", "next")
    remote.commit({"a.yml": independent(2)})
    remote.git("switch", "main")
    pipeline.run(follow())
    assert pipeline.sizes() == {KEY: 2}
    pipeline.run(follow(branch="next"))
    assert (pipeline.sizes(), pipeline.status()["conflicts"]) == ({KEY: 4}, 0)


def test_odd_and_faulty_files_do_not_stop_the_others(pipeline, remote, follow):
    (remote.folder / "link.yml").symlink_to("2024.yml")
    remote.commit(
        {
            "0-huge.yml": independent(1) + "#" * 2 * MAX_BYTES,
            "2024.yml": independent(1),
            os.fsdecode(b" :caf\xe9\n.yml"): independent(2),
            "questions.yml": "questions: {need: {features: [has_a1]}}",
        }
    )
    (rejected,) = pipeline.run(follow(str(remote.folder), history=True)).rejected
    assert rejected.location == f"{remote.url}#HEAD:0-huge.yml"
    assert "larger than" in rejected.error
    assert pipeline.sizes() == {"acme-prices@2024-01-31": 2, KEY: 4}
    assert pipeline.sql("SELECT max(cost) FROM analytics.saved_questions") == [{"max": 7}]


def test_a_password_is_never_stored(pipeline, remote, follow, tmp_path, monkeypatch):
    url = f"https://user:s3cret@{HOST}:{free_port()}/prices.git"
    settings = pipeline.write("../gitconfig", f'[url "{remote.url}"]\ninsteadOf = {url}\n')
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(settings))
    remote.commit({"a.yml": independent(1)})
    pipeline.ingest(follow(url, history=True))
    stored = [pipeline.sql(f"TABLE {name}") for name in ("files", "revisions", "repositories")]
    assert all(stored)
    assert "s3cret" not in str(stored)
    kept = [file.read_bytes() for file in (tmp_path / "home").rglob("*") if file.is_file()]
    assert b"s3cret" not in b"".join(kept)


@pytest.mark.parametrize("credentials", ["user:s3cret", "s3cret", "user:p@s3cret", "user:a/s3cret"])
def test_a_password_is_never_shown(pipeline, follow, monkeypatch, credentials):
    monkeypatch.setenv("no_proxy", "*")
    address = f"{HOST}:{free_port()}"
    # The mistyped ones would have Git look for another host, so it may use no network at all.
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "http" if credentials == "user:s3cret" else "file")
    with pytest.raises(UnavailableError, match=f"Git cannot read http://{address}/p") as raised:
        pipeline.ingest(follow(f"http://{credentials}@{address}/p.git"))
    assert "s3cret" not in str(raised.value)


def test_a_wrong_source_gets_a_sentence(pipeline, remote, follow):
    remote.commit({"a.yml": independent(1)})
    with pytest.raises(UnavailableError, match="has no refs/heads/mian: check --branch"):
        pipeline.ingest(follow(branch="mian"))
    with pytest.raises(UnavailableError, match="check the URL"):
        pipeline.ingest(follow(f"{remote.url}-not"))
    with pytest.raises(UsageError, match="need a Git repository"):
        follow(str(pipeline.folder), history=True)
