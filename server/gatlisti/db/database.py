"""Connections to SQLite or PostgreSQL, and the migrations that run at start."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from alembic import command
from flask import Flask, current_app, has_app_context
from flask_migrate import Migrate
from sqlalchemy import Connection, Insert, Table, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from gatlisti.config import Config
from gatlisti.db import Model, db

MIGRATIONS = Path(__file__).parent / "migrations"
_MIGRATION_LOCK = 0x6761746C  # any number that PostgreSQL's other users do not take
_BUSY_SECONDS = 30
# A server that loses power in mid-write says no goodbye, and would hold its plan's lock for hours.
SILENT_SECONDS = 20
# libpq's own defaults wait minutes for a host that has gone. The URL may set others.
_POSTGRES_DEFAULTS = {
    "connect_timeout": "10",
    "keepalives_idle": "10",
    "tcp_user_timeout": "30000",
    "client_encoding": "utf8",  # or a database made under the C locale gives text as bytes
}
_ENGINE = {
    "pool_size": 8,
    "max_overflow": 0,
    "pool_timeout": 30,
    "pool_use_lifo": True,  # SQLite drops a connection's cache when another one writes
    "hide_parameters": True,  # so names and hashes stay out of error messages and logs
}
# On a Mac, a plain fsync leaves the data in the drive's cache.
_SQLITE_PRAGMAS = ("synchronous=FULL", "fullfsync=ON", "foreign_keys=ON")


class Database:
    """A Flask app on `db`, and its transactions. Each is the connection of `db.session`."""

    def __init__(self, url: str) -> None:
        address = make_url(url.replace("postgres://", "postgresql://", 1))
        self.is_sqlite = address.get_backend_name() == "sqlite"
        if not self.is_sqlite:
            address = address.set(query={**_POSTGRES_DEFAULTS, **address.query})
        elif address.database:  # or it would be taken to lie in Flask's instance folder
            address = address.set(database=str(Path(address.database).absolute()))
        self.app = Flask("gatlisti", static_folder=None)
        self.app.config.update(SQLALCHEMY_DATABASE_URI=address, SQLALCHEMY_ENGINE_OPTIONS=_ENGINE)
        db.init_app(self.app)
        self._migrations = Migrate(self.app, db, str(MIGRATIONS))
        with self.app.app_context():
            self.engine = db.engine
        # SQLite lets a waiting writer sleep and retry; a lock hands over at once.
        self._writing: AbstractContextManager[Any] = nullcontext()
        if self.is_sqlite:
            self._writing = threading.Lock()
        event.listen(self.engine, "connect", _set_up_sqlite if self.is_sqlite else _set_up_postgres)

    @classmethod
    def open(cls, config: Config) -> "Database":
        """A server's own, made or migrated as needed."""
        config.data.mkdir(parents=True, exist_ok=True, mode=0o700)
        database = cls(config.database_url)
        database.migrate()
        return database

    @contextmanager
    def _use_session(self) -> Iterator[Session]:
        """The current context's, unless that is another app's or is in use."""
        free = has_app_context() and current_app == self.app and not db.session().in_transaction()
        with nullcontext() if free else self.app.app_context(), db.session() as session:
            yield session

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """Each statement sees what is committed when it starts. Take one connection at a time."""
        with self._use_session() as session:
            yield session.connection()

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Every statement sees the same moment, and no writer has to wait."""
        with self._use_session() as session:
            if self.is_sqlite:
                session.connection().exec_driver_sql("BEGIN")
            else:
                options = {"isolation_level": "REPEATABLE READ"}
                allow_pauses(session.connection(execution_options=options))
            yield session.connection()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """A transaction that is on disk when the block ends."""
        with self._writing, self._use_session() as session:
            connection = session.connection()
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            session.commit()

    def migrate(self) -> None:
        try:
            with self.write() as connection:
                if not self.is_sqlite:
                    connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})")
                config = self._migrations.get_config(str(MIGRATIONS).replace("%", "%%"))
                config.attributes["connection"] = connection
                command.upgrade(config, "head")
        except BaseException:
            self.close()  # a start that fails here has nobody to do it
            raise

    def compact(self, table: Table | type[Model]) -> None:
        """Rewrite the files, so that what was erased from `table` is not left in free pages."""
        with self._writing, self._use_session() as session:
            connection = session.connection(execution_options={"isolation_level": "AUTOCOMMIT"})
            if self.is_sqlite:
                connection.exec_driver_sql("VACUUM")
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
            else:
                connection.exec_driver_sql(f"VACUUM FULL {find_table(table).name}")

    def close(self) -> None:
        self.engine.dispose()


def find_table(table: Table | type[Model]) -> Table:
    return table if isinstance(table, Table) else db.metadata.tables[table.__tablename__]


def insert_new(connection: Connection, table: Table | type[Model]) -> Insert:
    """An insert that leaves an existing row alone, such as one that another server just made."""
    if connection.dialect.name == "sqlite":
        return sqlite.insert(table).on_conflict_do_nothing()
    return postgresql.insert(table).on_conflict_do_nothing()


def allow_pauses(connection: Connection) -> None:
    """For a PostgreSQL transaction that waits on a file, which may outlast `SILENT_SECONDS`."""
    connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")


def _set_up_postgres(connection: Any, _record: Any) -> None:
    connection.execute(f"SET idle_in_transaction_session_timeout = '{SILENT_SECONDS}s'")
    # With it off, a commit is reported before it is on disk. Stricter settings stay.
    if connection.execute("SHOW synchronous_commit").fetchone() == ("off",):
        connection.execute("SET synchronous_commit = on")
    connection.commit()


def _set_up_sqlite(connection: Any, _record: Any) -> None:
    connection.isolation_level = None  # Database.write begins its own transactions
    for pragma in (f"busy_timeout={_BUSY_SECONDS * 1000}", *_SQLITE_PRAGMAS):
        connection.execute(f"PRAGMA {pragma}")
    # The busy timeout does not cover this one, which two first starts may run at once.
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
        time.sleep(0.02)
