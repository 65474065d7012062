import sqlite3
import threading
from contextlib import closing

import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from gatlisti.db import db
from gatlisti.db.database import MIGRATIONS, Database
from gatlisti.upkeep.backup import list_tables
from sqlalchemy import inspect

from tests.support.cli import run

SCRIPTS = ScriptDirectory(str(MIGRATIONS))


@pytest.fixture
def url(tmp_path, database_url):
    return database_url or f"sqlite:///{tmp_path / 'gatlisti.db'}"


def list_differences(database):
    with database.read() as connection:
        options = {"compare_type": True, "compare_server_default": True}
        differences = compare_metadata(
            MigrationContext.configure(connection, opts=options), db.metadata
        )
        # Alembic does not compare primary keys.
        for table in list_tables(connection):
            found = inspect(connection).get_pk_constraint(table.name)["constrained_columns"]
            if found != db.metadata.tables[table.name].primary_key.columns.keys():
                differences.append(("primary key", table.name, found))
    return differences


def test_migrations_form_one_line():
    assert len(SCRIPTS.get_heads()) == len(SCRIPTS.get_bases()) == 1


@pytest.mark.parametrize("start", ["base", SCRIPTS.get_base()])
def test_migrations_make_exactly_the_declared_tables(url, start):
    with closing(Database(url)) as database:
        with database.write() as connection:
            config = Config(attributes={"connection": connection})
            config.set_main_option("script_location", str(MIGRATIONS))
            command.upgrade(config, start)
        assert list_differences(database) != []
        database.migrate()
        assert list_differences(database) == []


def test_a_migration_that_fails_half_way_leaves_nothing_behind(url):
    with closing(Database(url)) as database:
        with database.write() as connection:
            connection.exec_driver_sql("CREATE TABLE push_deliveries (other INTEGER)")
        with pytest.raises(Exception, match="already exists"):
            database.migrate()
        with database.read() as connection:
            assert inspect(connection).get_table_names() == ["push_deliveries"]


def test_a_database_from_a_newer_version_is_refused_untouched(url, tmp_path):
    with closing(Database(url)) as database:
        database.migrate()
        with database.write() as connection:
            connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
        settings = {"GATLISTI_DATABASE_URL": url}
        refused = run("backup", tmp_path / "saved", "--data", tmp_path, env=settings)
        assert refused.exit_code == 1
        assert "The database was made by a newer version of Gátlisti" in refused.output
        with database.read() as connection:
            assert MigrationContext.configure(connection).get_current_revision() == "9999"


def test_a_new_sqlite_file_waits_for_another_start(tmp_path):
    """SQLite does not apply its busy timeout to the change of journal mode."""
    file = tmp_path / "gatlisti.db"
    with (
        closing(sqlite3.connect(file, check_same_thread=False)) as other,
        closing(Database(f"sqlite:///{file}")) as database,
    ):
        other.execute("BEGIN IMMEDIATE")
        release = threading.Timer(0.3, other.rollback)
        release.start()
        try:
            database.migrate()
        finally:
            release.join()
        assert list_differences(database) == []
