"""A backup is one SQLite file, whichever database the server uses: every table, and the
operator's own plan files."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import Column, Connection, LargeBinary, MetaData, Table, Text, select
from sqlalchemy.exc import DatabaseError

from gatlisti.db.database import Database, insert_new

plan_files = Table(
    "plan_files",
    MetaData(),
    Column("path", Text, primary_key=True),
    Column("content", LargeBinary, nullable=False),
)
_OUTSIDE = ("alembic_version", plan_files.name)
_CHUNK = 2000


class BackupError(Exception):
    pass


def list_tables(connection: Connection) -> list[Table]:
    """Read from the database itself, so that no table can be forgotten. Parents come first."""
    found = MetaData()
    found.reflect(connection)
    return [table for table in found.sorted_tables if table.name not in _OUTSIDE]


def copy_rows(source: Connection, target: Connection, table: Table) -> None:
    """A row that the target already has stays as it is."""
    rows = source.execute(select(table).execution_options(yield_per=_CHUNK))
    for chunk in rows.mappings().partitions():
        target.execute(insert_new(target, table), [dict(row) for row in chunk])


def write_backup(source: Connection, plans: Path, file: Path) -> None:
    """`source` must see one moment of the database. The file appears whole or not at all."""
    with tempfile.TemporaryDirectory(dir=file.parent, prefix=".backup-") as folder:
        draft = Path(folder) / "backup.db"
        draft.touch(0o600)  # it holds names and keys
        with closing(Database(f"sqlite:///{draft}")) as backup:
            backup.migrate()
            with backup.write() as target:
                for table in list_tables(target):
                    copy_rows(source, target, table)
                plan_files.create(target)
                for path, content in _read_plan_files(plans):
                    target.execute(plan_files.insert().values(path=path, content=content))
            with backup.read() as target:
                target.exec_driver_sql("PRAGMA journal_mode=DELETE")  # one file, with no log
        draft.replace(file)
    _flush_folder(file.parent)


def _flush_folder(folder: Path) -> None:
    """Or a power cut could undo the renaming, after a restore has dropped what the file saves."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # some network and USB file systems cannot
            os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _read_plan_files(plans: Path) -> Iterator[tuple[str, bytes]]:
    for folder in sorted(plans.glob("[!.]*")):
        for file in sorted(folder.rglob("*.y*ml")):
            yield file.relative_to(plans).as_posix(), file.read_bytes()


@contextmanager
def open_backup(file: Path, scratch: Path) -> Iterator[Connection]:
    """A checked copy, migrated to this version. The file itself is never changed."""
    with tempfile.TemporaryDirectory(dir=scratch, prefix=".restore-") as folder:
        copy = shutil.copyfile(file, Path(folder) / "backup.db")
        with closing(Database(f"sqlite:///{copy}")) as backup:
            try:
                with backup.read() as connection:
                    verdict = connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar()
                    connection.exec_driver_sql("SELECT 1 FROM logs, alembic_version")
            except DatabaseError as error:
                verdict = error.orig
            if verdict != "ok":
                raise BackupError(f"{file} is not a whole Gátlisti backup: {verdict}")
            backup.migrate()
            with backup.write() as connection:
                plan_files.create(connection, checkfirst=True)
                yield connection
