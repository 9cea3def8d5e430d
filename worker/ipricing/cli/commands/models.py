"""The commands that look after the models: export, list, compare, switch and audit them."""

import difflib
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ipricing.cli import common
from ipricing.cli.commands.run import finish_reprocessing, start_reprocessing, working
from ipricing.cli.common import ExitStatus, note, object_format, rows_format
from ipricing.cli.printing import changes
from ipricing.cli.printing.formats import headings, print_json, print_rows, say
from ipricing.cli.printing.progress import progress_bar
from ipricing.errors import UsageError

if TYPE_CHECKING:
    from ipricing.analysis.solver.model_set import ModelSet


@click.group()
def models() -> None:
    """Export, list, compare and switch the MiniZinc models.

    A set of models is named by its fingerprint or the start of it, by a folder, or as `active` or
    `shipped`.
    """


@models.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--from", "name", metavar="MODELS", help="A stored set, not the shipped one.")
def export(folder: Path, name: str | None) -> None:
    """Write the models to DIR, to edit and use through IPRICING_MODELS."""
    from ipricing.analysis.solver.model_set import ModelSet

    chosen = _named(name)[0] if name else ModelSet.for_export()
    try:
        for path, text in chosen.files.items():
            if (folder / path).exists() and (folder / path).read_bytes() != text.encode():
                raise UsageError(f"{folder / path} has been edited: export to another folder.")
        chosen.write(folder)
        (folder / "operations").mkdir(exist_ok=True)
    except OSError as error:
        raise UsageError(f"Cannot write to {folder}: {error.strerror}.") from error
    note(f"Wrote {len(chosen.files)} models to {folder}.")


@models.command("list")
@rows_format
def list_models(form: str) -> None:
    """Print the sets of models that the store has used."""
    with common.store() as connection:
        from ipricing.store.reports.model_sets import list_model_sets

        rows = list_model_sets(connection)
    if form == "table":
        rows = [
            {
                **row,
                "activated_at": row["activated_at"][:19],
                "edited": row["edited"] or "as shipped",
                "operations": row["operations"] or None,
            }
            for row in rows
        ]
    columns = headings(
        "fingerprint", "active", "activated_at", "results_served", "edited", "operations"
    )
    print_rows(rows, form, columns, "The store has used no models yet.")


@models.command()
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@object_format
def diff(before: str, after: str, form: str) -> None:
    """Show how two sets of models differ, as a patch."""
    old, new = _named(before, after)
    patches = {}
    for path in sorted(old.files.keys() | new.files.keys()):
        a, b = (one.files.get(path, "").splitlines() for one in (old, new))
        if patch := list(difflib.unified_diff(a, b, f"a/{path}", f"b/{path}", lineterm="")):
            patches[path] = "\n".join(patch)
    if form == "json":
        print_json({"before": old.fingerprint, "after": new.fingerprint, "files": patches})
        return
    for line in (line for patch in patches.values() for line in patch.split("\n")):
        say(line.expandtabs(2))
    if old.fingerprint == new.fingerprint:
        note(f"Both are {old.fingerprint}: nothing that bears on an answer differs.")


@models.command()
@click.argument("name", metavar="FINGERPRINT")
@click.option("--wait", is_flag=True, help="Wait for the report. Starts a worker if none is up.")
@object_format
def use(name: str, wait: bool, form: str) -> None:
    """Activate a set of models, and reprocess what is then stale.

    What those models have answered before is served again at once.
    """
    with working(warm_up=False) as (services, worker):
        from ipricing.pipeline.active_models import models_named
        from ipricing.store.queue.reprocessing import Selection

        with services.engine.connect() as connection:
            chosen = models_named(connection, name)
        started = start_reprocessing(services, Selection(), chosen)
        finish_reprocessing(services, worker if wait else None, started, form)


@click.command()
@click.option("--saas", metavar="KEY", help="Only this SaaS's answers.")
@click.option(
    "--sample", metavar="N", type=click.IntRange(1, 10**9), help="Only N, picked at random."
)
@object_format
def audit(saas: str | None, sample: int | None, form: str) -> None:
    """Recompute the stored answers with the direct models, and report differences.

    It uses the store's models, and changes nothing. Exits with 1 if any answer differs.
    """
    with common.services() as services, progress_bar("Auditing") as show:
        from ipricing.pipeline.audit import audit as run_audit

        with services.engine.connect() as connection:
            key = saas and common.stored_key(connection, saas)
        report = run_audit(services, key, sample, show)
    (print_json if form == "json" else changes.print_audit)(report)
    if report["differing"]:
        sys.exit(ExitStatus.NEGATIVE)


def _named(*names: str) -> list["ModelSet"]:
    with common.store() as connection:
        from ipricing.pipeline.active_models import models_named

        return [models_named(connection, name) for name in names]
