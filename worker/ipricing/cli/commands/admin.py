"""The commands that look after the store and the models."""

import click

from ipricing.cli import common
from ipricing.cli.common import note
from ipricing.cli.printing.formats import say
from ipricing.errors import UsageError


@click.command()
@click.argument("target", metavar="KEY@DATE")
@click.option("--undo", is_flag=True, help="Show it again.")
def retire(target: str, undo: bool) -> None:
    """Hide a version from the metrics. Nothing is erased."""
    from ipricing.pipeline.keys import parse_aliases, parse_target

    key, date = parse_target(target, parse_aliases(common.current_settings().aliases))
    if date is None:
        raise UsageError(f"Name the version with its date, such as {key}@2024-01-31.")
    with common.store() as connection:
        from ipricing.store.corpus.versions import find_version, set_retired

        version = find_version(connection, key, date)
        set_retired(connection, version, retired=not undo)
    note(f"{version} is {'back in the metrics' if undo else 'retired'}.")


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
