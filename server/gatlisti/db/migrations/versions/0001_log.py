"""The log, plan revisions, invites and devices."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: type, *names: str) -> list[sa.Column[object]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _optional(kind: type, *names: str) -> list[sa.Column[object]]:
    return [sa.Column(name, kind) for name in names]


def _of_plan(table: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(["plan"], ["logs.plan"], name=f"fk_{table}_plan")


def upgrade() -> None:
    op.create_table(
        "logs",
        *_required(sa.Text, "plan", "chain", "layout", "base", "revision"),
        *_required(sa.BigInteger, "head"),
        *_required(sa.Integer, "config"),
        sa.PrimaryKeyConstraint("plan", name="pk_logs"),
    )
    op.create_table(
        "revisions",
        *_required(sa.Text, "plan", "id", "body"),
        *_required(sa.BigInteger, "created"),
        sa.PrimaryKeyConstraint("plan", "id", name="pk_revisions"),
    )
    op.create_table(
        "events",
        *_required(sa.Text, "plan", "id", "digest", "chain", "type", "audience", "reader"),
        *_required(sa.BigInteger, "seq"),
        *_required(sa.Boolean, "loose"),
        *_optional(sa.Text, "target", "topic", "attached"),
        *_required(sa.Text, "body"),
        sa.PrimaryKeyConstraint("plan", "seq", name="pk_events"),
        sa.UniqueConstraint("plan", "id", name="uq_events_plan_id"),
        _of_plan("events"),
    )
    op.create_index("ix_events_attached", "events", ["plan", "attached", "seq"])
    op.create_index("ix_events_type", "events", ["plan", "type"])
    op.create_index("ix_events_loose", "events", ["plan", "loose"])
    retractions = sa.text("target IS NOT NULL")
    op.create_index(
        "ix_events_target",
        "events",
        ["plan", "target"],
        sqlite_where=retractions,
        postgresql_where=retractions,
    )
    op.create_table(
        "invites",
        *_required(sa.Text, "id", "code_hash", "plan", "unit", "role"),
        *_optional(sa.Text, "team", "made_by"),
        *_required(sa.BigInteger, "created", "expires"),
        *_optional(sa.BigInteger, "withdrawn"),
        sa.PrimaryKeyConstraint("id", name="pk_invites"),
        sa.UniqueConstraint("code_hash", name="uq_invites_code_hash"),
        _of_plan("invites"),
    )
    op.create_table(
        "devices",
        *_required(sa.Text, "id", "plan", "phone", "name", "unit", "role"),
        *_optional(sa.Text, "token_hash", "team", "invite"),
        *_required(sa.BigInteger, "enrolled"),
        *_optional(sa.BigInteger, "revoked", "last_sync", "last_at", "last_time"),
        sa.PrimaryKeyConstraint("id", name="pk_devices"),
        sa.UniqueConstraint("token_hash", name="uq_devices_token_hash"),
        _of_plan("devices"),
    )
    op.create_index("ix_devices_plan", "devices", ["plan"])
