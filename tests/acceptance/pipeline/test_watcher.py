"""The live watcher, on a folder and on a Git repository."""

import os
import shutil
import socket

import pytest

from tests.support.deployment import await_end, await_event, events, family
from tests.support.effort import only_if_thorough
from tests.support.git import Remote
from tests.support.pricings import independent, pricing_text, write
from tests.support.product import eventually
from tests.support.servers import HOST

POLL = ("--poll", "--interval", 0.1)
both_ways = pytest.mark.parametrize("options", [(), POLL], ids=["events", "poll"])


def current(deployment):
    rows = deployment.sql("SELECT * FROM versions JOIN contents ON hash = content_hash")
    return {row["saas"]: row["original"].decode() for row in rows}


def await_files(deployment, **states):
    """Until the store knows of just these files, by their names without folder or suffix."""

    def known():
        rows = deployment.sql("SELECT * FROM files")
        return {row["location"].split("/")[-1].partition(".")[0]: row["state"] for row in rows}

    eventually(lambda: known() == states)


def started(deployment, options):
    watcher = deployment.start_watcher(*options)
    await_event(watcher, "scanned")
    return watcher


def assert_never_needed_a_fallback(watcher):
    assert {event["level"] for event in events(watcher)} == {"info"}


@both_ways
def test_it_follows_what_editors_and_shells_do(deployment, options):
    root = deployment.pricings
    path = write(root / "a.yml", independent(1))
    write(root / "ci.yml", "on: push\njobs: {}\n")
    (root / "loop").symlink_to(".")
    watcher = started(deployment, options)
    assert await_event(watcher, "scanned")[0]["skipped"] == 1
    (root / "ci.yml").unlink()

    with path.open("w") as half_written:
        print(independent(2)[:70], end="", file=half_written, flush=True)
        await_files(deployment, a="rejected")
        assert current(deployment) == {"sample": independent(1)}
        half_written.write(independent(2)[70:])
    await_files(deployment, a="read")
    assert current(deployment) == {"sample": independent(2)}

    write(root / ".a.yml.tmp", independent(3)).replace(path)
    eventually(lambda: current(deployment) == {"sample": independent(3)})

    (root / "new/deeper").mkdir(parents=True)
    (root / "new/deeper/up").symlink_to("..")
    moved = path.rename(root / "new/deeper/moved.yml")
    await_files(deployment, moved="read")
    write(moved, independent(4))
    eventually(lambda: current(deployment) == {"sample": independent(4)})

    shutil.rmtree(root / "new")
    await_files(deployment)
    assert (current(deployment), deployment.count("revisions")) == ({"sample": independent(4)}, 4)
    assert_never_needed_a_fallback(watcher)


def test_it_carries_on_past_an_odd_name_and_a_huge_file(deployment):
    watcher = started(deployment, ())
    write(deployment.pricings / os.fsdecode(b"caf\xe9.yml"), "#" * 6_000_000)
    write(deployment.pricings / "good.yml", pricing_text())
    await_files(deployment, **{r"caf\xe9": "rejected", "good": "read"})
    assert watcher.poll() is None


def test_it_carries_on_when_the_folder_is_replaced(deployment):
    root = deployment.pricings
    watcher = started(deployment, ())
    write(root / "a.yml", pricing_text())
    await_files(deployment, a="read")
    root.rename(root.with_name("before"))
    await_event(watcher, "scan failed")
    await_files(deployment, a="read")
    write(root / "b.yml", pricing_text())
    await_files(deployment, b="read")
    await_event(watcher, "no file events, so polling instead")


@both_ways
def test_it_follows_a_link_that_a_deploy_switches(deployment, options):
    link = deployment.folder / "current"

    def deploy(release, text):
        write(deployment.folder / release / "2024.yml", text)
        (deployment.folder / "next").symlink_to(release)
        (deployment.folder / "next").replace(link)

    deploy("acme", independent(1))
    watcher = deployment.start("watch", link, *options)
    await_event(watcher, "scanned")
    deploy("second", independent(2))
    eventually(lambda: current(deployment) == {"acme": independent(2)})
    write(link / "2024.yml", independent(3))
    eventually(lambda: current(deployment) == {"acme": independent(3)})
    assert_never_needed_a_fallback(watcher)

    watcher.terminate()
    deploy("third", independent(4))
    assert deployment.json("run", link)["conflicts"] == 0
    assert current(deployment) == {"acme": independent(4)}


@pytest.mark.skipif(not shutil.which("setpriv"), reason="needs setpriv")
def test_an_unreadable_folder_is_reported_and_costs_its_siblings_nothing(deployment):
    for name in "abcdefgh":
        (deployment.pricings / name).mkdir(mode=0 if name in "ad" else 0o755)
    # Root reads everything, unless it gives up the right to.
    as_user = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] * (os.geteuid() == 0)
    watcher = deployment.start("watch", deployment.pricings, through=as_user)
    await_event(watcher, "no file events, so polling instead")
    for name in "bcefgh":
        write(deployment.pricings / name / "2024.yml", independent(1))
    deployment.await_count("versions", 6)
    assert deployment.json("status")["rejected"] == 2


@only_if_thorough
def test_thousands_of_files_arrive_at_once(deployment):
    watcher = started(deployment, ())
    deployment.start("worker")
    # Few contents under many keys keep this quick, and it is the files that are on trial.
    texts = [independent(add_ons) for add_ons in range(1, 5)]
    for number in range(2000):
        write(deployment.pricings / f"{2000 + number % 20}/s{number}.yml", texts[number % 4])
    deployment.await_count("analytics.version_metrics WHERE status = 'ok'", 2000)
    total = deployment.sql("SELECT sum(configurations) FROM analytics.version_metrics")
    assert total == [{"sum": 500 * (2 + 4 + 8 + 16)}]
    assert_never_needed_a_fallback(watcher)


def test_it_follows_a_git_branch_through_an_outage(deployment):
    remote = Remote(deployment.folder / "remote")
    made = [remote.commit({"p.yml": independent(1, date=f"{y}-01-01")}) for y in (2021, 2022)]
    watcher = deployment.start("watch", remote.url, "--history", "--interval", 0.1)
    deployment.await_count("files", 1)
    away = remote.folder.rename(deployment.folder / "away")
    await_event(watcher, "scan failed")
    away.rename(remote.folder)
    made.append(remote.commit({"p.yml": independent(2, date="2023-01-01")}))
    deployment.await_count("versions", 3)
    assert [row["commit"] for row in deployment.json("revisions", "sample")] == made


def test_sigterm_stops_it_while_git_waits_for_an_answer(deployment):
    with socket.create_server((HOST, 0)) as silent:
        silent.settimeout(90)
        watcher = deployment.start("watch", f"git://{HOST}:{silent.getsockname()[1]}/prices")
        with silent.accept()[0]:
            processes = family(watcher)
            watcher.terminate()
            assert watcher.wait(90) == 0
            await_end(processes)
