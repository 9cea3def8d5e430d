"""Labels, each source's configuration, doubts about a revision's place, and ignored findings."""

from alembic import op

revision = "0004"
down_revision = "0003"

# The next scan fills in the contents' new columns, since that takes the reader.
_TABLES = """
    CREATE TABLE configs (
        source text COLLATE "C" NOT NULL CONSTRAINT configs_pkey PRIMARY KEY,
        config jsonb NOT NULL,
        error text
    );
    ALTER TABLE contents
        ADD COLUMN created date, ADD COLUMN label text, ADD COLUMN label_order text COLLATE "C";
    ALTER TABLE revisions ADD COLUMN product text, ADD COLUMN doubt text;
    ALTER TABLE files DROP COLUMN own_key;
    ALTER TABLE figures ADD COLUMN ignored text[] NOT NULL DEFAULT '{}';
"""


def upgrade() -> None:
    for statement in filter(str.strip, _TABLES.split(";")):
        op.execute(statement)
