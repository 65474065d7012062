"""Replace a server's data with a backup's, keeping what it replaces."""

import secrets
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, delete, select, update

from gatlisti.db.database import Database, allow_pauses, find_table, insert_new
from gatlisti.log.attachment import settle_stored
from gatlisti.log.heads import list_heads
from gatlisti.log.models import PlanLog, Revision
from gatlisti.people.models import Device, Invite
from gatlisti.upkeep.backup import BackupError, copy_rows, list_tables, plan_files, write_backup

# These outlive a restore of the same server. Otherwise a phone enrolled since the backup could
# not send back what was lost, and one revoked since would be let in again.
_CARRIED = tuple(map(find_table, (Revision, Invite, Device)))


def restore_backup(backup: Connection, database: Database, plans: Path, keep: Path) -> bool:
    """In one transaction. What was there is first saved to `keep`; False if nothing was."""
    files = {_check_path(row.path): row.content for row in backup.execute(select(plan_files))}
    with database.write() as connection:
        tables = list_tables(backup)
        if not database.is_sqlite:
            allow_pauses(connection)
            names = ", ".join(table.name for table in tables)
            connection.exec_driver_sql(f"LOCK TABLE {names} IN EXCLUSIVE MODE")
        heads = list_heads(connection)
        replaces = bool(heads) or any((plans / path).exists() for path in files)
        if replaces:
            write_backup(connection, plans, keep)
        carried = _read_carried(connection, backup)
        for table in reversed(tables):
            connection.execute(delete(table))
        for table in tables:
            if rows := carried.get(table.name):
                connection.execute(insert_new(connection, table), rows)
            copy_rows(backup, connection, table)
        for head in list_heads(connection):
            settle_stored(connection, head.plan)
        # A running server must drop all that it remembers.
        config = PlanLog.config + max((head.config for head in heads), default=0) + 1
        connection.execute(update(PlanLog).values(config=config, layout=secrets.token_hex(6)))
    for path, content in files.items():
        (plans / path).parent.mkdir(parents=True, exist_ok=True)
        (plans / path).write_bytes(content)
    _drop_newer_files(plans, files, replaces)
    return replaces


def _read_carried(current: Connection, backup: Connection) -> dict[str, list[dict[str, Any]]]:
    """Nothing, if the backup is of another server, whose phones must not be let into this data."""
    if not set(current.scalars(select(Invite.id))) & set(backup.scalars(select(Invite.id))):
        return {}
    plans = [head.plan for head in list_heads(backup)]
    found = {t.name: current.execute(select(t).where(t.c.plan.in_(plans))) for t in _CARRIED}
    return {name: [dict(row) for row in rows.mappings()] for name, rows in found.items()}


def _check_path(path: str) -> Path:
    relative = Path(path)
    if relative.is_absolute() or ".." in relative.parts or len(relative.parts) < 2:
        raise BackupError(f"The backup names a file outside a plan's folder: {path!r}")
    return relative


def _drop_newer_files(plans: Path, restored: dict[Path, bytes], saved: bool) -> None:
    """A unit added since the backup would otherwise mix with the restored plan."""
    for folder in {path.parts[0] for path in restored} if saved else ():
        for file in list((plans / folder).rglob("*.y*ml")):
            if file.relative_to(plans) not in restored:
                file.unlink()
