"""Statements that every sync runs, sent straight to the driver.

SQLAlchemy's own work on a small statement takes several times as long as SQLite's. Use these only
for values that need no converting on the way out: text and whole numbers.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import ClauseElement, Connection
from sqlalchemy.exc import DBAPIError


class Direct:
    """A statement, compiled once. Each of its values must be a named `bindparam`."""

    def __init__(self, statement: ClauseElement) -> None:
        self._statement = statement
        self._compiled: dict[str, tuple[str, list[str] | None]] = {}

    def run(self, connection: Connection, **values: Any) -> list[tuple[Any, ...]]:
        dialect = connection.dialect
        if dialect.name not in self._compiled:
            compiled: Any = self._statement.compile(dialect=dialect)
            self._compiled[dialect.name] = str(compiled), compiled.positiontup
        text, order = self._compiled[dialect.name]
        return run_text(connection, text, [values[name] for name in order] if order else values)


def list_marks(connection: Connection, number: int) -> str:
    """Placeholders for this many values."""
    return ", ".join(["?" if connection.dialect.name == "sqlite" else "%s"] * number)


def run_text(
    connection: Connection, text: str, values: Sequence[Any] | dict[str, Any]
) -> list[tuple[Any, ...]]:
    """Fails as `connection.execute` would."""
    dialect, driver = connection.dialect, connection.connection
    if not connection.in_transaction():
        connection.begin()  # or its `commit` would do nothing
    try:
        cursor = driver.cursor()
        cursor.execute(text, values)
        return list(cursor.fetchall()) if cursor.description else []
    except dialect.loaded_dbapi.Error as error:
        if dialect.is_disconnect(error, driver, None):
            # This fails too, and SQLAlchemy then replaces all the pool's connections.
            connection.exec_driver_sql("SELECT 1")
        raise DBAPIError.instance(text, None, error, dialect.loaded_dbapi.Error) from error
