"""Create the store."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "analysers",
        sa.Column("fingerprint", sa.Text(collation="C"), nullable=False),
        sa.Column("code_version", sa.Integer(), nullable=False),
        sa.Column("models", postgresql.JSONB(astext_type=sa.Text()), nullable=False),
        sa.Column("is_active", sa.Boolean(), nullable=False),
        sa.Column(
            "created_at",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.PrimaryKeyConstraint("fingerprint", name=op.f("analysers_pkey")),
    )
    op.create_index(
        "analysers_one_active",
        "analysers",
        ["is_active"],
        unique=True,
        postgresql_where=sa.text("is_active"),
    )
    op.create_table(
        "batches",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("worker", sa.Text(), nullable=False),
        sa.Column("pricings", sa.Integer(), nullable=False),
        sa.Column("jobs", sa.Integer(), nullable=False),
        sa.Column(
            "started_at",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.Column("lease_until", sa.DateTime(timezone=True), nullable=False),
        sa.Column("finished_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("solver_version", sa.Text(), nullable=True),
        sa.Column("solver_runs", sa.Integer(), nullable=True),
        sa.Column("solver_seconds", sa.Double(), nullable=True),
        sa.Column("solver_solutions", sa.Integer(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("batches_pkey")),
    )
    op.create_index(
        "batches_unfinished",
        "batches",
        ["id"],
        unique=False,
        postgresql_where=sa.text("finished_at IS NULL"),
    )
    op.create_table(
        "contents",
        sa.Column("hash", sa.Text(collation="C"), nullable=False),
        sa.Column("original", sa.LargeBinary(), nullable=False),
        sa.Column("parsed", sa.LargeBinary(), nullable=False),
        sa.Column("parsed_by", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("currency", sa.Text(), nullable=False),
        sa.Column("syntax", sa.Text(), nullable=False),
        sa.Column(
            "stored_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.PrimaryKeyConstraint("hash", name=op.f("contents_pkey")),
    )
    op.create_table(
        "repositories",
        sa.Column("source", sa.Text(collation="C"), nullable=False),
        sa.Column("history_until", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("source", name=op.f("repositories_pkey")),
    )
    op.create_table(
        "saved_questions",
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("description", sa.Text(), nullable=False),
        sa.Column("parameters", postgresql.JSONB(astext_type=sa.Text()), nullable=False),
        sa.Column("count_key", sa.Text(), nullable=False),
        sa.Column("cheapest_key", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("saved_questions_pkey")),
    )
    op.create_table(
        "analyses",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("content_hash", sa.Text(collation="C"), nullable=False),
        sa.Column("question_key", sa.Text(collation="C"), nullable=False),
        sa.Column("fingerprint", sa.Text(collation="C"), nullable=False),
        sa.Column("operation", sa.Text(), nullable=False),
        sa.Column("parameters", postgresql.JSONB(astext_type=sa.Text()), nullable=False),
        sa.Column("state", sa.Text(), server_default="pending", nullable=False),
        sa.Column("priority", sa.SmallInteger(), nullable=False),
        sa.Column("batch_limit", sa.SmallInteger(), nullable=False),
        sa.Column("attempts", sa.SmallInteger(), server_default="0", nullable=False),
        sa.Column(
            "queued_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.Column(
            "not_before",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.Column("batch_id", sa.BigInteger(), nullable=True),
        sa.Column("status", sa.Text(), nullable=True),
        sa.Column(
            "result", postgresql.JSON(none_as_null=True, astext_type=sa.Text()), nullable=True
        ),
        sa.Column("headline", sa.Text(), nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("seconds", sa.Double(), nullable=True),
        sa.Column("finished_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("is_current", sa.Boolean(), server_default="false", nullable=False),
        sa.CheckConstraint(
            "(status = 'ok') IS TRUE = (result IS NOT NULL)",
            name=op.f("analyses_only_ok_has_result"),
        ),
        sa.CheckConstraint("state IN ('pending', 'running', 'done')", name=op.f("analyses_state")),
        sa.CheckConstraint(
            "status IN ('ok', 'not_applicable', 'timeout', 'failed')", name=op.f("analyses_status")
        ),
        sa.CheckConstraint(
            "status IS NOT NULL OR NOT is_current", name=op.f("analyses_current_has_status")
        ),
        sa.ForeignKeyConstraint(["batch_id"], ["batches.id"], name=op.f("analyses_batch_id_fkey")),
        sa.ForeignKeyConstraint(
            ["content_hash"], ["contents.hash"], name=op.f("analyses_content_hash_fkey")
        ),
        sa.ForeignKeyConstraint(
            ["fingerprint"], ["analysers.fingerprint"], name=op.f("analyses_fingerprint_fkey")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("analyses_pkey")),
        sa.UniqueConstraint(
            "content_hash",
            "question_key",
            "fingerprint",
            name=op.f("analyses_content_hash_question_key_fingerprint_key"),
        ),
    )
    op.create_index(
        "analyses_one_current",
        "analyses",
        ["content_hash", "question_key"],
        unique=True,
        postgresql_where=sa.text("is_current"),
    )
    op.create_index(
        "analyses_queue",
        "analyses",
        ["priority", "id"],
        unique=False,
        postgresql_where=sa.text("state = 'pending'"),
    )
    op.create_index(
        "analyses_running",
        "analyses",
        ["batch_id"],
        unique=False,
        postgresql_where=sa.text("state = 'running'"),
    )
    op.create_table(
        "figures",
        sa.Column("content_hash", sa.Text(collation="C"), nullable=False),
        sa.Column("status", sa.Text(), server_default="pending", nullable=False),
        sa.Column("valid", sa.Boolean(), nullable=True),
        sa.Column("errors", sa.Integer(), nullable=True),
        sa.Column("warnings", sa.Integer(), nullable=True),
        sa.Column("features", sa.Integer(), nullable=True),
        sa.Column("usage_limits", sa.Integer(), nullable=True),
        sa.Column("plans", sa.Integer(), nullable=True),
        sa.Column("add_ons", sa.Integer(), nullable=True),
        sa.Column("evaluation_space", sa.Integer(), nullable=True),
        sa.Column("common_features", sa.Integer(), nullable=True),
        sa.Column("specific_features", sa.Integer(), nullable=True),
        sa.Column("free_plans", sa.Integer(), nullable=True),
        sa.Column("paid_plans", sa.Integer(), nullable=True),
        sa.Column("on_request_plans", sa.Integer(), nullable=True),
        sa.Column("replacing_add_ons", sa.Integer(), nullable=True),
        sa.Column("extending_add_ons", sa.Integer(), nullable=True),
        sa.Column("configurations", sa.Numeric(), nullable=True),
        sa.Column("max_configurations", sa.Numeric(), nullable=True),
        sa.Column("priced_configurations", sa.Numeric(), nullable=True),
        sa.Column("min_cost", sa.Numeric(), nullable=True),
        sa.Column("max_cost", sa.Numeric(), nullable=True),
        sa.Column(
            "features_by_type",
            postgresql.JSON(none_as_null=True, astext_type=sa.Text()),
            nullable=True,
        ),
        sa.Column(
            "features_by_integration_type",
            postgresql.JSON(none_as_null=True, astext_type=sa.Text()),
            nullable=True,
        ),
        sa.Column(
            "features_by_automation_type",
            postgresql.JSON(none_as_null=True, astext_type=sa.Text()),
            nullable=True,
        ),
        sa.Column(
            "usage_limits_by_type",
            postgresql.JSON(none_as_null=True, astext_type=sa.Text()),
            nullable=True,
        ),
        sa.Column(
            "by_plan", postgresql.JSON(none_as_null=True, astext_type=sa.Text()), nullable=True
        ),
        sa.Column(
            "by_add_on", postgresql.JSON(none_as_null=True, astext_type=sa.Text()), nullable=True
        ),
        sa.ForeignKeyConstraint(
            ["content_hash"], ["contents.hash"], name=op.f("figures_content_hash_fkey")
        ),
        sa.PrimaryKeyConstraint("content_hash", name=op.f("figures_pkey")),
    )
    op.create_table(
        "reprocessings",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("fingerprint", sa.Text(collation="C"), nullable=False),
        sa.Column(
            "created_at",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.ForeignKeyConstraint(
            ["fingerprint"], ["analysers.fingerprint"], name=op.f("reprocessings_fingerprint_fkey")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("reprocessings_pkey")),
    )
    op.create_table(
        "versions",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("saas", sa.Text(collation="C"), nullable=False),
        sa.Column("date", sa.Date(), nullable=False),
        sa.Column("content_hash", sa.Text(collation="C"), nullable=False),
        sa.Column("retired_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["content_hash"], ["contents.hash"], name=op.f("versions_content_hash_fkey")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("versions_pkey")),
        sa.UniqueConstraint("saas", "date", name=op.f("versions_saas_date_key")),
    )
    op.create_index(op.f("versions_content_hash_idx"), "versions", ["content_hash"], unique=False)
    op.create_table(
        "attempts",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("analysis_id", sa.BigInteger(), nullable=False),
        sa.Column("batch_id", sa.BigInteger(), nullable=False),
        sa.Column("number", sa.SmallInteger(), nullable=True),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("seconds", sa.Double(), nullable=True),
        sa.Column(
            "finished_at",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.ForeignKeyConstraint(
            ["analysis_id"], ["analyses.id"], name=op.f("attempts_analysis_id_fkey")
        ),
        sa.ForeignKeyConstraint(["batch_id"], ["batches.id"], name=op.f("attempts_batch_id_fkey")),
        sa.PrimaryKeyConstraint("id", name=op.f("attempts_pkey")),
    )
    op.create_index(op.f("attempts_analysis_id_idx"), "attempts", ["analysis_id"], unique=False)
    op.create_table(
        "files",
        sa.Column("location", sa.Text(collation="C"), nullable=False),
        sa.Column("seen_hash", sa.Text(), nullable=True),
        sa.Column("read_by", sa.Integer(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("error_line", sa.Integer(), nullable=True),
        sa.Column("version_id", sa.BigInteger(), nullable=True),
        sa.Column("content_hash", sa.Text(collation="C"), nullable=True),
        sa.Column("own_key", sa.Text(), nullable=True),
        sa.Column(
            "seen_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.CheckConstraint(
            "(state = 'rejected') = (error IS NOT NULL)", name=op.f("files_rejected_has_error")
        ),
        sa.CheckConstraint("state IN ('read', 'rejected', 'skipped')", name=op.f("files_state")),
        sa.ForeignKeyConstraint(
            ["content_hash"], ["contents.hash"], name=op.f("files_content_hash_fkey")
        ),
        sa.ForeignKeyConstraint(
            ["version_id"], ["versions.id"], name=op.f("files_version_id_fkey")
        ),
        sa.PrimaryKeyConstraint("location", name=op.f("files_pkey")),
    )
    op.create_index(op.f("files_version_id_idx"), "files", ["version_id"], unique=False)
    op.create_table(
        "reprocessed",
        sa.Column("reprocessing_id", sa.BigInteger(), nullable=False),
        sa.Column("analysis_id", sa.BigInteger(), nullable=False),
        sa.Column("headline_before", sa.Text(), nullable=True),
        sa.Column("digest_before", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["analysis_id"], ["analyses.id"], name=op.f("reprocessed_analysis_id_fkey")
        ),
        sa.ForeignKeyConstraint(
            ["reprocessing_id"], ["reprocessings.id"], name=op.f("reprocessed_reprocessing_id_fkey")
        ),
        sa.PrimaryKeyConstraint("reprocessing_id", "analysis_id", name=op.f("reprocessed_pkey")),
    )
    op.create_table(
        "revisions",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("version_id", sa.BigInteger(), nullable=False),
        sa.Column("content_hash", sa.Text(collation="C"), nullable=False),
        sa.Column("location", sa.Text(), nullable=False),
        sa.Column("commit", sa.Text(), nullable=True),
        sa.Column(
            "first_seen_at",
            sa.DateTime(timezone=True),
            server_default=sa.text("now()"),
            nullable=False,
        ),
        sa.ForeignKeyConstraint(
            ["content_hash"], ["contents.hash"], name=op.f("revisions_content_hash_fkey")
        ),
        sa.ForeignKeyConstraint(
            ["version_id"], ["versions.id"], name=op.f("revisions_version_id_fkey")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("revisions_pkey")),
        sa.UniqueConstraint(
            "version_id", "content_hash", name=op.f("revisions_version_id_content_hash_key")
        ),
    )
