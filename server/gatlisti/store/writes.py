"""The statements of a write to the log."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Row, bindparam, select, update

from gatlisti.store.direct import Direct, list_marks, run_text
from gatlisti.store.queries import find_rows
from gatlisti.store.tables import devices, events, logs
from gatlisti.store.tail import Entry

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


def replace_readers(connection: Connection, plan: str, readers: Mapping[str, str]) -> None:
    """Reads all of the plan's counts, so it is only for what is sent again."""
    if not readers:
        return
    counts = (events.c.plan == plan) & (events.c.type == "casualty.count")
    found = select(events.c.reader).where(counts, events.c.reader.in_(readers)).distinct()
    for old in connection.scalars(found).all():
        rows = update(events).where(events.c.plan == plan, events.c.reader == old)
        connection.execute(rows.values(reader=readers[old]))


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
