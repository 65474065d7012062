"""`gatlisti backup`, `restore` and `incidents`."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import click
from alembic.util import CommandError

from gatlisti.config import Config
from gatlisti.db.database import Database
from gatlisti.db.opening import explain_failures, open_database
from gatlisti.log.attachment import Timelines
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import list_heads
from gatlisti.log.records import Records
from gatlisti.terminal import data_option, echo_json, echo_table, json_option
from gatlisti.times import format_optional, format_time
from gatlisti.upkeep.backup import BackupError, open_backup, write_backup
from gatlisti.upkeep.erasure import ErasureError, erase_incident
from gatlisti.upkeep.restore import restore_backup


@click.command()
@data_option
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def backup(config: Config, file: Path) -> None:
    """Save the database, its keys and your own plans to FILE. The server may be running."""
    own = _find_sqlite_file(config)
    if own and not own.exists():
        raise click.ClickException(f"There is no database at {own}. Check --data.")
    if own and file.resolve().is_relative_to(own.parent) and file.name.startswith(own.name):
        raise click.ClickException(f"{file} is the database itself. Choose another file.")
    with (
        _explain_failures(),
        open_database(config) as database,
        database.snapshot() as connection,
    ):
        write_backup(connection, config.plans, file)
    click.echo(f"Saved {file}")


@click.command()
@data_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def restore(config: Config, file: Path) -> None:
    """Bring back a backup. What it replaces is saved in the data folder."""
    stamp = datetime.now(UTC).strftime("%Y%m%dT%H%M%S.%f")
    keep = config.data / f"replaced-{stamp}.backup"
    with _explain_failures():
        config.data.mkdir(parents=True, exist_ok=True, mode=0o700)
        with open_backup(file, config.data) as source:
            _set_aside_if_damaged(config, stamp)
            with open_database(config) as database:
                replaced = restore_backup(source, database, config.plans, keep)
    click.echo(f"Restored {file}. Phones send back what it lacks when they next sync.")
    if replaced:
        click.echo(f"What it replaced is in {keep}")


@contextmanager
def _explain_failures() -> Iterator[None]:
    try:
        with explain_failures(BackupError):
            yield
    except CommandError as error:
        raise click.ClickException(f"The backup is from a newer version ({error})") from error


def _find_sqlite_file(config: Config) -> Path | None:
    scheme, _, path = config.database_url.partition(":///")
    return Path(path).resolve() if scheme == "sqlite" else None


def _set_aside_if_damaged(config: Config, stamp: str) -> None:
    file = _find_sqlite_file(config)
    if file is None or not file.exists():
        return
    try:
        with closing(sqlite3.connect(file, timeout=30)) as connection:
            if connection.execute("PRAGMA quick_check(1)").fetchone() == ("ok",):
                return
    except sqlite3.OperationalError as error:  # locked or unreadable, which is not damage
        raise click.ClickException(f"Cannot open {file}: {error}") from error
    except sqlite3.DatabaseError:
        pass
    for part in list(file.parent.glob(f"{file.name}*")):
        moved = part.rename(part.with_name(f"damaged-{stamp}-{part.name}"))
        click.echo(f"Moved the damaged {part.name} to {moved}")


_KEYS = ("id", "plan", "kind", "level", "opened", "closed")


@click.group("incidents")
def incidents_group() -> None:
    """List incidents, or erase one."""


@incidents_group.command("list")
@data_option
@json_option
def show_incidents(config: Config, as_json: bool) -> None:
    """List each plan's incidents, newest first. Times are UTC."""
    with open_database(config) as database:
        incidents = _list_incidents(database)
    if as_json:
        echo_json(incidents)
    else:
        echo_table(_KEYS, (incident.values() for incident in incidents))


@incidents_group.command()
@data_option
@click.argument("incident")
@click.option("--yes", is_flag=True, help="Do not ask.")
def erase(config: Config, incident: str, yes: bool) -> None:
    """Erase all that was recorded in a closed INCIDENT. Only a backup can bring it back."""
    with explain_failures(ErasureError), open_database(config) as database:
        found = next((i for i in _list_incidents(database) if i["id"] == incident.lower()), None)
        if found is None:
            raise click.UsageError("There is no such incident. See: gatlisti incidents list")
        echo_table(_KEYS, [found.values()])
        if not yes:
            click.confirm("Erase it for good?", abort=True)
        count = erase_incident(database, found["plan"], found["id"])
    click.echo(f"Erased {count} events. Phones delete theirs when they next sync; backups do not.")


def _list_incidents(database: Database) -> list[dict[str, Any]]:
    with database.read() as connection:
        return [
            {
                "id": outline.span.id,
                "plan": head.plan,
                "kind": "exercise" if outline.span.exercise else "real",
                "level": outline.details["level"],
                "opened": format_time(outline.span.opened),
                "closed": format_optional(outline.span.closed),
            }
            for head in sorted(list_heads(connection))
            for outline in Records(Catalogue(), Timelines()).list_outlines(connection, head)
        ]
