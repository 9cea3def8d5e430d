"""The commands that read the store."""

import sys

import click

from ipricing.cli.commands.caveats import stored_results
from ipricing.cli.common import (
    ExitStatus,
    current_settings,
    object_format,
    rows_format,
    store,
    stored_key,
)
from ipricing.cli.printing.formats import Row, headings, print_json, print_rows
from ipricing.cli.printing.versions import print_evolution, print_metrics
from ipricing.pricing.phrases import cost_text

_saas = click.option("--saas", metavar="KEY", help="Only this SaaS.")


@click.command()
@_saas
@rows_format
def metrics(saas: str | None, form: str) -> None:
    """Print a row of metrics for each version."""
    with stored_results() as connection:
        from ipricing.store.reports import views

        rows = views.version_metrics(connection, saas=saas and stored_key(connection, saas))
    print_metrics(rows, form)


@click.command()
@click.argument("key")
@rows_format
def evolution(key: str, form: str) -> None:
    """Print one SaaS's versions, with the change from each to the next."""
    with stored_results() as connection:
        from ipricing.store.reports import views

        rows = views.evolution(connection, stored_key(connection, key))
    print_evolution(rows, form)


@click.command()
@click.argument("key", required=False)
@rows_format
def prices(key: str | None, form: str) -> None:
    """Print each plan's list price in each version."""
    with stored_results() as connection:
        from ipricing.store.reports import views

        rows = views.plan_prices(connection, saas=key and stored_key(connection, key))
    if form not in ("json", "csv"):
        rows = [{**row, "price": row["price"] or "on request"} for row in rows]
    columns = headings("saas", "date", "plan", "price", "currency", "unit", "private")
    print_rows(rows, form, columns, "No list prices.")


@click.command()
@_saas
@click.option("--code", metavar="CODE", help="Only this finding, such as dead-add-on.")
@click.option("--severity", type=click.Choice(["error", "warning"]))
@rows_format
def findings(saas: str | None, code: str | None, severity: str | None, form: str) -> None:
    """Print the findings of the stored versions."""
    from ipricing.analysis.findings import CODES
    from ipricing.analysis.terms.names import known

    code = code and known("finding", code, CODES)
    with stored_results() as connection:
        from ipricing.store.reports import views

        key = saas and stored_key(connection, saas)
        rows = views.findings(connection, saas=key, code=code, severity=severity)
    columns = headings("saas", "date", "line", "severity", "code", "message")
    print_rows(rows, form, columns, "No findings.", spare=["severity"] if severity else [])


@click.command()
@click.argument("name", required=False)
@_saas
@rows_format
def questions(name: str | None, saas: str | None, form: str) -> None:
    """Print the answers to the saved questions, for each version."""
    with stored_results() as connection:
        from ipricing.store.reports import views

        key = saas and stored_key(connection, saas)
        rows = views.saved_answers(connection, question=name, saas=key)
    if form == "table":
        rows = [{**row, "cost": _saved_cost(row)} for row in rows]
    keys = ("question", "saas", "date", "status", "configurations", "cost", "plan", "add_ons")
    columns = headings(*keys, add_ons="add-ons")
    empty = "No saved questions: see IPRICING_QUESTIONS."
    print_rows(rows, form, columns, empty, spare=("add_ons", "configurations", "plan"))


def _saved_cost(row: Row) -> str | None:
    if row["cost"] is None:
        return "on request" if row["to_ask_about"] else None
    return cost_text(row["cost"], row["currency"], row["unit"])


@click.command()
@click.argument("key")
@rows_format
def revisions(key: str, form: str) -> None:
    """Print every revision of a SaaS's versions, with where it came from."""
    with store() as connection:
        from ipricing.store.reports import views

        rows = views.revisions(connection, stored_key(connection, key))
    columns = headings(
        "date", "revision", "is_current", "label", "commit", "location", is_current="current"
    )
    print_rows(rows, form, columns)


@click.command()
@click.option("--check", is_flag=True, help="Exit with 1 if anything needs attention.")
@object_format
def status(check: bool, form: str) -> None:
    """Show what is waiting, how each source is doing, and what needs attention."""
    with store() as connection:
        from ipricing.cli.printing.summary import print_status
        from ipricing.pipeline.active_models import models_wanted
        from ipricing.store.reports.status import status as read_status

        state = read_status(connection, models_wanted(current_settings(), connection))
    (print_json if form == "json" else print_status)(state)
    if check and state["needs_attention"]:
        sys.exit(ExitStatus.NEGATIVE)


@click.command()
@click.option("--each", is_flag=True, help="A row for each answer, instead of the summary.")
@rows_format
def timings(each: bool, form: str) -> None:
    """Print the time taken for each operation and each version.

    An answer's own time leaves out the MiniZinc run that its batch shared, which has its own row.
    """
    with stored_results() as connection:
        from ipricing.store.reports import views

        rows = views.timings(connection) if each else views.timing_summary(connection)
    if each:
        columns = headings("saas", "date", "operation", "status", "attempts", "seconds", "batch")
    else:
        times = ("median_seconds", "p95_seconds", "max_seconds")
        columns = headings("scope", "operation", "n", *times, "slowest")
    if form == "table":
        rows = [{k: f"{v:.4f}" if isinstance(v, float) else v for k, v in r.items()} for r in rows]
    print_rows(rows, form, columns, "No timings.")
