"""Alembic's entry point. `ipricing db upgrade` hands it an open connection."""

from alembic import context

from ipricing.store.tables import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    version_table="ipricing_schema",
)
with context.begin_transaction():
    context.run_migrations()
