"""Push subscriptions and deliveries."""

from alembic import op
from sqlalchemy import BigInteger, Column, ForeignKeyConstraint, Integer, PrimaryKeyConstraint, Text

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "push_keys",
        Column("id", Integer, nullable=False, autoincrement=False),
        Column("pem", Text, nullable=False),
        PrimaryKeyConstraint("id", name="pk_push_keys"),
    )
    texts = ("plan", "phone", "endpoint", "origin", "p256dh", "auth")
    op.create_table(
        "push_subscriptions",
        *(Column(name, Text, nullable=False) for name in texts),
        Column("created", BigInteger, nullable=False),
        PrimaryKeyConstraint("plan", "phone", name="pk_push_subscriptions"),
        ForeignKeyConstraint(["plan"], ["logs.plan"], name="fk_push_subscriptions_plan"),
    )
    op.create_table(
        "push_deliveries",
        *(Column(name, Text, nullable=False) for name in ("plan", "topic", "phone", "unit")),
        Column("team", Text),
        Column("kind", Text, nullable=False),
        Column("payload", Text),
        Column("version", Integer, nullable=False),
        Column("expires", BigInteger, nullable=False),
        Column("due", BigInteger),
        Column("leased", BigInteger, nullable=False),
        Column("attempts", Integer, nullable=False),
        Column("outcome", Text),
        Column("sent", BigInteger),
        PrimaryKeyConstraint("plan", "topic", "phone", name="pk_push_deliveries"),
        ForeignKeyConstraint(["plan"], ["logs.plan"], name="fk_push_deliveries_plan"),
    )
    op.create_index("ix_push_deliveries_due", "push_deliveries", ["due"])
