"""Run by Alembic: inside the transaction that `Database.migrate` holds, or by `flask db`."""

from contextlib import nullcontext

from alembic import context
from gatlisti.db import db

given = context.config.attributes.get("connection")
with nullcontext(given) if given else db.engine.begin() as connection:
    context.configure(connection=connection, target_metadata=db.metadata, transactional_ddl=True)
    context.run_migrations()
