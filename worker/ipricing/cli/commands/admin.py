"""The commands that look after the store and the models."""

import click

from ipricing.cli import common
from ipricing.cli.common import note
from ipricing.cli.printing.formats import print_fields, print_json, say
from ipricing.errors import UsageError
from ipricing.pricing.phrases import counted


@click.command()
@click.argument("target", metavar="KEY@DATE")
@click.option("--undo", is_flag=True, help="Show it again.")
def retire(target: str, undo: bool) -> None:
    """Hide a version from the metrics. Nothing is erased."""
    from ipricing.pipeline.keys import parse_target

    key, date = parse_target(target, {})
    if date is None:
        raise UsageError(f"Name the version with its date, such as {key}@2024-01-31.")
    with common.services() as services:
        from ipricing.pipeline.retiring import retire as set_retired

        version = set_retired(services, target, retired=not undo)
    note(f"{version} is {'back in the metrics' if undo else 'retired'}.")


@click.command()
@click.argument("source", required=False)
@click.option("--alias", metavar="OLD", help="Forget this alias instead. Versions keep their key.")
@click.option("--webhook", is_flag=True, help="Forget the webhook instead, and what waits for it.")
def forget(source: str | None, alias: str | None, webhook: bool) -> None:
    """Forget a source that is no longer watched. Its versions all stay.

    Its files no longer count in conflicts, and `status` no longer reports it as unwatched.
    """
    if bool(source) + bool(alias) + webhook != 1:
        raise UsageError("Name one thing to forget: a source, --alias OLD or --webhook.")
    with common.services(broker=True) as services:
        from ipricing.pipeline.keys import slug
        from ipricing.pipeline.sources import watcher
        from ipricing.store.corpus.aliases import forget_alias
        from ipricing.store.events.webhook import forget as forget_webhook

        if source:
            note(f"Forgot the source and {counted(watcher.forget(services, source), 'file')}.")
            return
        what = f"alias `{alias}`" if alias else "webhook"
        with services.engine.begin() as connection:
            if not (forget_alias(connection, slug(alias)) if alias else forget_webhook(connection)):
                raise UsageError(f"The store has no {what}.")
        note(f"Forgot the {what}. Take it out of the settings too, or it will come back.")


@click.command()
@click.option(
    "--older-than",
    "days",
    metavar="DAYS",
    type=click.IntRange(0, 36_500),
    default=30,
    help="Default: 30.",
)
@click.option("--dry-run", is_flag=True, help="Only count what would go.")
@common.object_format
def prune(days: int, dry_run: bool, form: str) -> None:
    """Drop old attempts, one-off questions and reports.

    It never drops a version, a revision, an event or a result that the pipeline serves.
    """
    with common.store() as connection:
        from ipricing.store.queue import pruning

        dropped = pruning.prune(connection, days)
        if dry_run:
            connection.rollback()
    (print_json if form == "json" else print_fields)(dropped)
    if dry_run:
        note("Nothing was dropped.")


@click.group()
def db() -> None:
    """Migrate the database, or print its URL."""


@db.command()
def upgrade() -> None:
    """Bring the database to the newest schema."""
    with common.services(check=False) as services:
        from ipricing.store import schema

        schema.upgrade(services.engine)
    note(f"The store is at schema {schema.HEAD}.")


@db.command()
def url() -> None:
    """Print the database's URL, for psql or a dashboard."""
    with common.services() as services:
        say(services.database_url.replace("postgresql+psycopg://", "postgresql://", 1))
        if not services.settings.database_url:
            note("The embedded server answers there while a command, such as `ipricing up`, runs.")


@click.command()
def ping() -> None:
    """Exit with 0 if the database and the broker answer."""
    with common.services(broker=True):
        note("The database and the broker answer.")
