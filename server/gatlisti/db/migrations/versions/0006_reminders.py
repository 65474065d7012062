"""When an unanswered call-out is next pushed again."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("push_deliveries", sa.Column("remind", sa.BigInteger))
    op.add_column("push_deliveries", sa.Column("reminded", sa.Integer))
    op.create_index("ix_push_deliveries_remind", "push_deliveries", ["remind"])
