"""What phones report of themselves."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("devices", sa.Column("installed", sa.Boolean))
    op.add_column("devices", sa.Column("offline_ready", sa.Boolean))
    op.add_column("devices", sa.Column("held_revision", sa.Text))
