"""Units' own checklist edits."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def upgrade() -> None:
    op.create_table(
        "unit_drafts",
        *_texts("plan", "unit", "author", "body"),
        sa.Column("time", sa.BigInteger, nullable=False),
        sa.PrimaryKeyConstraint("plan", "unit", name="pk_unit_drafts"),
        sa.ForeignKeyConstraint(["plan"], ["logs.plan"], name="fk_unit_drafts_plan"),
    )
    op.create_table(
        "unit_history",
        *_texts("plan", "unit", "kind", "device", "author", "body"),
        sa.Column("number", sa.Integer, nullable=False, autoincrement=False),
        sa.Column("time", sa.BigInteger, nullable=False),
        sa.PrimaryKeyConstraint("plan", "unit", "number", name="pk_unit_history"),
        sa.ForeignKeyConstraint(["plan"], ["logs.plan"], name="fk_unit_history_plan"),
    )
