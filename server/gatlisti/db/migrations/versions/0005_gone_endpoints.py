"""Push addresses that their service has dropped."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table("push_gone", sa.Column("digest", sa.Text, primary_key=True))
