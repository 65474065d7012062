"""The statements of a write to the log, sent straight to the driver."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import Connection, Row, bindparam, select, update

from gatlisti.compat.direct import Direct, list_marks, run_text
from gatlisti.compat.tables import devices, logs
from gatlisti.log.queries import find_rows
from gatlisti.log.tail import Entry

_DEVICE = devices.c.id == bindparam("of")
READ_CLOCK = Direct(select(devices.c.last_at, devices.c.last_time).where(_DEVICE))
SAVE_CLOCK = Direct(
    update(devices).where(_DEVICE).values(last_at=bindparam("at"), last_time=bindparam("time"))
)
SAVE_HEAD = Direct(
    update(logs)
    .where(logs.c.plan == bindparam("of"))
    .values(head=bindparam("seq"), chain=bindparam("link"), layout=bindparam("shape"))
)
_MOST_VALUES = 2000
_COLUMNS = (*Entry._fields, "plan", "digest", "target", "attached", "loose")


def insert_events(connection: Connection, rows: Sequence[tuple[object, ...]]) -> None:
    """As tuples in the order of `_COLUMNS`: naming each value would double the time it takes."""
    marks = list_marks(connection, len(_COLUMNS))
    connection.exec_driver_sql(f"INSERT INTO events ({', '.join(_COLUMNS)}) VALUES ({marks})", rows)


def find_rare_rows(
    connection: Connection, plan: str, column: str, values: Collection[str]
) -> list[Row[Any]]:
    """As `find_rows`, but quicker when there are none."""
    if not 0 < len(values) <= _MOST_VALUES:
        return find_rows(connection, plan, column, values)
    one, many = list_marks(connection, 1), list_marks(connection, len(values))
    text = f"SELECT 1 FROM events WHERE plan = {one} AND {column} IN ({many}) LIMIT 1"
    found = run_text(connection, text, (plan, *values))
    return find_rows(connection, plan, column, values) if found else []
