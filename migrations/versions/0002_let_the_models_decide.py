"""Model sets with operations of the user's own, and reports that can name what changed."""

from alembic import op

revision = "0002"
down_revision = "0001"

_MODEL_SETS = """
    CREATE TABLE model_sets (
        fingerprint text COLLATE "C" NOT NULL CONSTRAINT model_sets_pkey PRIMARY KEY,
        code_version integer NOT NULL,
        files jsonb NOT NULL,
        built_in_fingerprint text COLLATE "C" NOT NULL,
        own_fingerprints jsonb NOT NULL,
        own_costs text[] NOT NULL,
        is_active boolean NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        activated_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE UNIQUE INDEX model_sets_one_active ON model_sets (is_active) WHERE is_active;
    INSERT INTO model_sets
    SELECT fingerprint, code_version, models, fingerprint, '{}', '{}', is_active, created_at,
           greatest(created_at, (
               SELECT max(created_at) FROM reprocessings WHERE fingerprint = a.fingerprint
           ))
    FROM analysers AS a;
    DROP TABLE analysers CASCADE;

    ALTER TABLE reprocessings
        ADD CONSTRAINT reprocessings_fingerprint_fkey
            FOREIGN KEY (fingerprint) REFERENCES model_sets (fingerprint),
        ADD COLUMN previous_fingerprint text;
    ALTER TABLE figures ADD COLUMN custom jsonb;
"""
# An earlier result is found again by its digest. Of one that was overwritten, the headline is left.
_REPORTS = """
    ALTER TABLE reprocessed
        ADD COLUMN before_id bigint CONSTRAINT reprocessed_before_id_fkey REFERENCES analyses (id),
        ADD COLUMN overwritten json;
    CREATE INDEX reprocessed_before_id_idx ON reprocessed (before_id);
    UPDATE reprocessed AS r SET before_id = (
        SELECT b.id FROM analyses AS a JOIN analyses AS b USING (content_hash, question_key)
        WHERE a.id = r.analysis_id AND md5(coalesce(b.result::text, b.status)) = r.digest_before
        ORDER BY b.id = a.id DESC LIMIT 1
    );
    UPDATE reprocessed SET overwritten = json_build_object(
        'status',
        CASE WHEN headline_before IN ('not_applicable', 'timeout', 'failed') THEN headline_before
             ELSE 'ok' END
    ) WHERE before_id IS NULL;
    ALTER TABLE reprocessed DROP COLUMN digest_before;
"""


def upgrade() -> None:
    for script in (_MODEL_SETS, _REPORTS):
        for statement in filter(str.strip, script.split(";")):
            op.execute(statement)
