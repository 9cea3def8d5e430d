"""Edits files while it kills and pauses every kind of process, then compares store and files."""

import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from random import Random
from typing import Any

import click
import psutil
import psycopg

from ipricing.analysis.question import STANDARD_QUESTIONS
from ops.soaking.corpus import Corpus
from ops.soaking.deployment import KINDS, Deployment
from ops.soaking.receiver import SECRET, Receiver

_SETTLE_SECONDS = 300
# The saved question has a count and a cheapest subscription.
_RESULTS_OF_A_VERSION = len(STANDARD_QUESTIONS) + 2


@click.command(context_settings={"help_option_names": ["-h", "--help"], "show_default": True})
@click.option("--faults", metavar="N", type=click.IntRange(1), default=1000)
@click.option("--seed", metavar="S", default=1, help="Of the edits and the order of the faults.")
@click.option("--pace", metavar="SECONDS", default=0.4, help="The mean time between two faults.")
def soak(faults: int, seed: int, pace: float) -> None:
    """Edit files while every kind of process is killed and paused, then check the store.

    Exits with 1, and keeps its folder of logs, if anything is lost, doubled, wrong, failed, left
    running or undelivered.
    """
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    scratch, started = Path(tempfile.mkdtemp(prefix="ipricing-soak-")).resolve(), time.monotonic()
    corpus = Corpus(scratch / "pricings", Random(seed))
    with Receiver() as receiver:
        deployment = Deployment(
            scratch, corpus.folder, WEBHOOK_URL=receiver.url, WEBHOOK_SECRET=SECRET
        )
        try:
            luck = Random(seed)
            receiver.answer = lambda: 503 if luck.random() < 0.1 else 204
            dealt = _torment(deployment, corpus, Random(seed), faults, pace)
            receiver.answer = lambda: 204
            corpus.mend()
            problems = _eventually(deployment.keep_up, lambda: _check(deployment, corpus, receiver))
            versions = len(deployment.read("metrics"))
        finally:
            deployment.stop()
            left = _eventually(lambda: None, lambda: _leftovers(deployment), seconds=90)
            for _, process in deployment.processes():
                with suppress(psutil.Error):
                    process.kill()

    click.echo(f"{faults} faults in {time.monotonic() - started:.0f} s, with seed {seed}:")
    for kind in KINDS:
        click.echo(f"  {kind}: {dealt[kind, 'kill']} killed, {dealt[kind, 'pause']} paused")
    click.echo(f"{corpus.edits} edits left {len(corpus.present)} files and {versions} versions.")
    click.echo(f"{len(receiver.events)} events came in {len(receiver.accepted)} messages.")
    click.echo(f"Roles that ended by themselves: {dict(Counter(deployment.exits)) or 'none'}.")
    if problems := problems + left:
        sys.exit("\n".join([*problems[:50], f"The logs are in {scratch}."]))
    click.echo("Nothing was lost, doubled, wrong, failed, left running or undelivered.")
    shutil.rmtree(scratch)


def _torment(
    deployment: Deployment, corpus: Corpus, random: Random, faults: int, pace: float
) -> Counter[tuple[str, str]]:
    dealt: Counter[tuple[str, str]] = Counter()
    paused: dict[psutil.Process, float] = {}

    def carry_on() -> None:
        deployment.keep_up()
        for process in [process for process, until in paused.items() if until < time.monotonic()]:
            del paused[process]
            with suppress(psutil.Error):
                process.resume()

    try:
        while dealt.total() < faults:
            kind, how = random.choice(KINDS), random.choice(["kill", "pause"])
            pick, length, gap = (
                random.random(),
                random.uniform(0.1, 3),
                random.expovariate(1 / pace),
            )
            carry_on()
            for _ in range(3):
                corpus.edit()
            # A solver lives for a moment, and the others may be on their way back.
            give_up, victims = time.monotonic() + 1.5, list[psutil.Process]()
            while not victims and time.monotonic() < give_up:
                carry_on()
                victims = [process for its, process in deployment.processes() if its == kind]
                time.sleep(0 if victims else 0.03)
            with suppress(IndexError, psutil.Error):
                victim = victims[int(pick * len(victims))]
                if how == "kill":
                    victim.kill()
                else:
                    paused[victim] = time.monotonic() + length
                    victim.suspend()
                dealt[kind, how] += 1
            time.sleep(gap)
    finally:
        paused = dict.fromkeys(paused, 0)
        carry_on()
    return dealt


def _eventually(
    step: Callable[[], None],
    problems: Callable[[], Iterator[str]],
    seconds: float = _SETTLE_SECONDS,
) -> list[str]:
    give_up = time.monotonic() + seconds
    while True:
        step()
        try:
            found = list(problems())
        except (psycopg.OperationalError, subprocess.CalledProcessError) as error:
            found = [f"The store cannot be read: {error}"]
        if not found or time.monotonic() > give_up:
            return found
        time.sleep(1)


def _check_steps(connection: psycopg.Connection[Any], corpus: Corpus) -> Iterator[str]:
    steps = "SELECT previous_content_hash, content_hash, kept FROM analytics.impacts"
    for *hashes, kept in connection.execute(steps):
        before, after = (corpus.ever_written[content_hash] for content_hash in hashes)
        if kept != 2 ** min(before.add_ons, after.add_ons):
            yield f"Wrong: {kept} subscriptions are kept from {before} to {after}."
    # With one plan, the chain comes to its price over the first.
    indexes = """
        SELECT saas, date, price_index,
               100 * min_cost / first_value(min_cost) OVER (PARTITION BY saas ORDER BY date)
        FROM analytics.evolution
    """
    for saas, date, index, expected in connection.execute(indexes):
        if None in (index, expected) or round(index - expected, 4):
            yield f"Wrong: {saas}@{date} has the price index {index}, and not {expected}."


def _check(deployment: Deployment, corpus: Corpus, receiver: Receiver) -> Iterator[str]:
    state = deployment.read("status")
    yield from (f"Needs attention: {row['message']}" for row in state["details"]["attention"])
    yield from (f"{state[n]} {n}." for n in ("pending", "running", "failed") if state[n])
    with psycopg.connect(deployment.database_url) as connection:
        current = connection.execute(
            """
            SELECT saas, CAST(date AS text), content_hash, configurations, CAST(min_cost AS text),
                   CAST(max_cost AS text)
            FROM analytics.revisions JOIN analytics.version_metrics USING (saas, date)
            WHERE is_current
            """
        ).fetchall()
        results = Counter(
            connection.execute(
                "SELECT saas, CAST(date AS text) FROM analytics.timings WHERE operation <> 'impact'"
            )
        )
        yield from _check_steps(connection, corpus)
    events = deployment.read("events")
    added = Counter((e["saas"], e["date"]) for e in events if e["type"] == "version.added")

    held = Counter((saas, date) for saas, date, *_ in current)
    for saas, date, content_hash, *figures in current:
        draft, key = corpus.ever_written.get(content_hash), (saas, date)
        if not draft or draft.key != key or draft.figures != tuple(figures):
            yield f"Wrong: {saas}@{date} has {figures}, for {draft}."
        if (held[key], added[key], results[key]) != (1, 1, _RESULTS_OF_A_VERSION):
            yield f"{key}: held {held[key]}, announced {added[key]}, results {results[key]}."
    hashes = {content_hash for _, _, content_hash, *_ in current}
    yield from (
        f"Lost: {path}" for path, draft in corpus.present.items() if draft.hash not in hashes
    )
    if [event["id"] for event in receiver.events] != [event["id"] for event in events]:
        yield f"Of {len(events)} events, {len(receiver.events)} came, or not in order."
    yield from (f"Left behind: {path}" for path in deployment.temporary.iterdir())


def _leftovers(deployment: Deployment) -> Iterator[str]:
    return (f"Left running: {kind} {process.pid}" for kind, process in deployment.processes())


if __name__ == "__main__":
    soak(prog_name="ops/soak")
