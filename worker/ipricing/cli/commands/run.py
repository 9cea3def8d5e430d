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
from ipricing.cli.printing import changes, summary
from ipricing.cli.printing.formats import Row, print_json, say
from ipricing.cli.printing.progress import progress_bar
from ipricing.errors import UsageError
from ipricing.pricing.phrases import counted

if TYPE_CHECKING:
    from ipricing.analysis.solver.model_set import ModelSet
    from ipricing.pipeline.services import Services
    from ipricing.pipeline.sources.ingest import IngestReport
    from ipricing.pipeline.sources.watcher import Source
    from ipricing.pipeline.workers.local_worker import LocalWorker
    from ipricing.store.queue.reprocessing import Selection


@click.command()
@click.argument("source", metavar="[DIR]", required=False)
@git_options
@common.worker_route
@object_format
def run(source: str | None, branch: str | None, history: bool, form: str) -> None:
    """Ingest a folder, analyse it, print a summary and exit.

    DIR may also be the URL of a Git repository. Without it, the bundled examples are used.
    An invalid pricing is a result. Exits with 1 if a file was rejected or an analysis failed.
    """
    started = time.monotonic()
    with working(warm_up=True) as (services, worker):
        from ipricing.pipeline.active_models import models_wanted
        from ipricing.pipeline.sources.watcher import open_source
        from ipricing.store.queue.jobs import retry_failures
        from ipricing.store.queue.presence import workers_up
        from ipricing.store.reports import runs, status, views

        home = services.settings.home
        opened = open_source(source_or_examples(source), home, branch=branch, history=history)
        with services.engine.begin() as connection:
            last = runs.last_ids(connection)
            retry_failures(connection, now=True)
            is_first_run = not last["batch"] and not workers_up(connection)
        if is_first_run:
            worker.keep_working(services)  # It is then up by the time that there are jobs.
        report = _ingest(opened, services, worker)
        _wait(services, worker)
        with services.engine.connect() as connection:
            state = status.status(connection, models_wanted(services.settings, connection))
            work = runs.work_since(connection, **last)
            has_failures = state["failed"] and runs.pipeline_has_failures(connection)
            latest = views.saas_summaries(connection)

    totals = {
        **{
            name: state[name]
            for name in ("versions", "failed", "stale", "conflicts", "needs_attention")
        },
        "attention": state["details"]["attention"],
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
@click.option(
    "--operation",
    metavar="NAME",
    multiple=True,
    help="This operation's, such as count. Repeatable.",
)
@click.option("--dry-run", is_flag=True, help="Only check the models, and count the results.")
@click.option("--preview", is_flag=True, help="Report what would change, and change nothing.")
@click.option("--wait", is_flag=True, help="Wait for the report. Starts a worker if none is up.")
@click.option("--report", is_flag=True, help="Queue nothing: report on the last reprocessing.")
@common.worker_route
@object_format
def reprocess(
    everything: bool,
    failed: bool,
    saas: str | None,
    since: datetime.datetime | None,
    operation: tuple[str, ...],
    dry_run: bool,
    preview: bool,
    wait: bool,
    report: bool,
    form: str,
) -> None:
    """Analyse again: by default, what other models or older code computed.

    The models of IPRICING_MODELS are checked, and become those that every worker uses. Without
    it that is the shipped ones, except that --failed, --saas, --since and --operation keep the
    store's. Old figures are served until new ones replace them.
    """
    if dry_run + preview + report > 1:
        raise UsageError("Give only one of --dry-run, --preview and --report.")
    if report and (everything or failed or saas or since or operation):
        common.note("--report shows all of the last reprocessing, whatever is selected.")
    with working(warm_up=False) as (services, worker):
        from ipricing.analysis.solver.model_set import ModelSet
        from ipricing.pipeline import reprocess as reprocessing
        from ipricing.pipeline.active_models import models_in_use
        from ipricing.store.queue.reprocessing import Selection

        settings = services.settings
        with services.engine.connect() as connection:
            keeps_models = (failed or saas or since or operation or report) and not settings.models
            models = (
                models_in_use(settings, connection)
                if keeps_models
                else ModelSet.load(settings.models)
            )
            selection = Selection(
                everything=everything,
                failed=failed,
                saas=saas and common.stored_key(connection, saas),
                since=since and since.date(),
                operations=tuple(
                    each
                    for name in operation
                    for each in reprocessing.operations_named(name, models)
                ),
            )
        if dry_run:
            selected = reprocessing.dry_run(services, selection, models)
            if form == "json":
                print_json({"selected": selected, "fingerprint": models.fingerprint})
            else:
                say(f"Would reprocess {counted(selected, 'result')} with {models.fingerprint}.")
        elif preview:
            with progress_bar("Analysing") as show:
                previewed = reprocessing.preview(services, selection, models, show)
            _show_report(previewed, form)
        else:
            started = None if report else start_reprocessing(services, selection, models)
            finish_reprocessing(services, worker if wait else None, started, form)


def start_reprocessing(services: "Services", selection: "Selection", models: "ModelSet") -> int:
    from ipricing.pipeline.reprocess import reprocess as start

    def announce(before: str | None, is_upgrade: bool) -> None:
        after = models.fingerprint
        edits = [*models.edited_files, *models.own_operations.values()]
        what = f"with {', '.join(edits)}" if edits else "as shipped"
        common.note(f"Activating models {after} ({what}) in place of {before or 'none'}.")
        if is_upgrade:
            common.note("They are the same files, which this release gives a new fingerprint.")
        elif before:
            common.note(f"`ipricing models use {before}` goes back.")

    return start(services, selection, models, announce)


def finish_reprocessing(
    services: "Services", worker: "LocalWorker | None", started: int | None, form: str
) -> None:
    """With a worker, it waits for the end first."""
    from ipricing.store.reports.changes import reprocessing_report

    if worker:
        _wait(services, worker)
    with services.engine.connect() as connection:
        _show_report(reprocessing_report(connection, started), form)


def _show_report(report: Row, form: str) -> None:
    (print_json if form == "json" else changes.print_reprocessing)(report)
    if report["failed"]:
        sys.exit(ExitStatus.NEGATIVE)


@contextmanager
def working(*, warm_up: bool) -> Iterator[tuple["Services", "LocalWorker"]]:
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
    from ipricing.pipeline.sources.watcher import scan
    from ipricing.pipeline.workers.waiting import patiently, staff_the_queue

    seen = 0
    with progress_bar("Reading") as show:

        def after_chunk(files: int) -> None:
            nonlocal seen
            seen += files
            show(seen, None)
            staff_the_queue(services, worker)

        return patiently(lambda: scan(source, Ingester(services, after_chunk), thorough=True))


def _wait(services: "Services", worker: "LocalWorker") -> None:
    from ipricing.pipeline.workers.waiting import wait_for_queue

    most = 0
    with progress_bar("Analysing") as show:

        def left(jobs: int) -> None:
            nonlocal most
            most = max(most, jobs)
            show(most - jobs, most)

        wait_for_queue(services, worker, left)
    if services.settings.webhook_url:
        from ipricing.pipeline.workers.webhook import flush

        flush(services)
