"""The commands that queue work and see it through: run and reprocess."""

import datetime
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from ipricing.cli import common
from ipricing.cli.commands.roles import git_options, source_or_examples
from ipricing.cli.common import DATE, ExitStatus, object_format
from ipricing.cli.printing import summary
from ipricing.cli.printing.formats import counted, print_json, say
from ipricing.cli.printing.progress import progress_bar

if TYPE_CHECKING:
    from ipricing.pipeline.services import Services
    from ipricing.pipeline.sources.ingest import IngestReport
    from ipricing.pipeline.sources.watcher import Source
    from ipricing.pipeline.workers.local_worker import LocalWorker


@click.command()
@click.argument("source", metavar="[DIR]", required=False)
@git_options
@object_format
def run(source: str | None, branch: str | None, history: bool, form: str) -> None:
    """Ingest a folder, analyse it, print a summary and exit.

    DIR may also be the URL of a Git repository. Without it, the bundled examples are used.
    An invalid pricing is a result. Exits with 1 if a file was rejected or an analysis failed.
    """
    started = time.monotonic()
    with _working(warm_up=True) as (services, worker):
        from ipricing.pipeline.active_models import configured_models
        from ipricing.pipeline.sources.watcher import open_source
        from ipricing.store.reports import status, views

        home = services.settings.home
        opened = open_source(source_or_examples(source), home, branch=branch, history=history)
        with services.engine.connect() as connection:
            last_batch = status.last_batch(connection)
        report = _ingest(opened, services, worker)
        _wait(services, worker)
        with services.engine.connect() as connection:
            state = status.status(connection, configured_models(services).fingerprint)
            work = status.work_since(connection, last_batch)
            has_failures = state["failed"] and status.pipeline_has_failures(connection)
            latest = views.saas_summaries(connection)

    totals = {
        **{name: state[name] for name in ("versions", "failed", "stale", "conflicts")},
        "saas": len(latest),
        **vars(report),
        "rejected": len(report.rejected),
        "rejections": [
            {"file": file.location, "line": file.error_line, "error": file.error}
            for file in report.rejected
        ],
        **work,
        "seconds": round(time.monotonic() - started, 3),
    }
    if form == "json":
        print_json(totals)
    else:
        summary.print_run(totals, latest, state)
    if report.rejected or has_failures:
        sys.exit(ExitStatus.NEGATIVE)


@click.command()
@click.option("--all", "everything", is_flag=True, help="Every result, stale or not.")
@click.option("--failed", is_flag=True, help="The results that failed or timed out.")
@click.option("--saas", metavar="KEY", help="This SaaS's results.")
@click.option("--since", metavar="DATE", type=DATE, help="Those of versions from this date on.")
@click.option("--operation", metavar="NAME", help="This operation's, such as count or validate.")
@click.option("--dry-run", is_flag=True, help="Only check the models, and count the results.")
@click.option("--wait", is_flag=True, help="Wait for the report. Starts a worker if none is up.")
@click.option("--report", is_flag=True, help="Queue nothing: report on the last reprocessing.")
@object_format
def reprocess(
    everything: bool,
    failed: bool,
    saas: str | None,
    since: datetime.datetime | None,
    operation: str | None,
    dry_run: bool,
    wait: bool,
    report: bool,
    form: str,
) -> None:
    """Analyse again: by default, what other models or older code computed.

    The models of IPRICING_MODELS are checked, and become those that every worker uses. Old
    figures are served until new ones replace them.
    """
    with _working(warm_up=False) as (services, worker):
        from ipricing.pipeline import reprocess as reprocessing
        from ipricing.pipeline.active_models import configured_models
        from ipricing.store.queue.reprocessing import Selection, reprocessing_report

        with services.engine.connect() as connection:
            selection = Selection(
                everything=everything,
                failed=failed,
                saas=saas and common.stored_key(connection, saas),
                since=since and since.date(),
                operations=reprocessing.operations_named(operation),
            )
        models = configured_models(services)
        if dry_run:
            selected = reprocessing.preview(services, selection, models)
            if form == "json":
                print_json({"selected": selected})
            else:
                say(f"Would reprocess {counted(selected, 'result')}.")
            return
        started = None if report else reprocessing.reprocess(services, selection, models)
        if wait:
            _wait(services, worker)
        with services.engine.connect() as connection:
            outcome = reprocessing_report(connection, started)
    (print_json if form == "json" else summary.print_reprocessing)(outcome)
    if outcome["failed"]:
        sys.exit(ExitStatus.NEGATIVE)


@contextmanager
def _working(*, warm_up: bool) -> Iterator[tuple["Services", "LocalWorker"]]:
    from ipricing.pipeline.workers.local_worker import LocalWorker

    # As for Ctrl-C: the worker puts its jobs back, and the servers are let go.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with LocalWorker(common.log_level("error")) as worker:
        if warm_up:
            worker.warm_up()
        # The worker is entered again so that it stops before the servers do.
        with common.services(broker=True) as services, worker:
            yield services, worker


def _ingest(source: "Source", services: "Services", worker: "LocalWorker") -> "IngestReport":
    from ipricing.pipeline.sources.ingest import Ingester
    from ipricing.pipeline.workers.waiting import patiently, staff_the_queue

    seen = 0
    with progress_bar("Reading") as show:

        def after_chunk(files: int) -> None:
            nonlocal seen
            seen += files
            show(seen, None)
            staff_the_queue(services, worker)

        return patiently(lambda: source.sync(Ingester(services, after_chunk), thorough=True))


def _wait(services: "Services", worker: "LocalWorker") -> None:
    from ipricing.pipeline.workers.waiting import wait_for_queue

    most = 0
    with progress_bar("Analysing") as show:

        def left(jobs: int) -> None:
            nonlocal most
            most = max(most, jobs)
            show(most - jobs, most)

        wait_for_queue(services, worker, left)
