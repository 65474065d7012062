"""Read events from the log."""

import json
from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, bindparam, select

from gatlisti.incident.events import Event
from gatlisti.incident.timeline import SPAN_TYPES, shapes_timeline
from gatlisti.log.models import StoredEvent

_CHUNK = 5000  # both databases limit a statement's parameters
_IN_PLAN = StoredEvent.plan == bindparam("plan")
_BY = {
    name: select(StoredEvent).where(
        _IN_PLAN, StoredEvent.__table__.c[name].in_(bindparam("values", expanding=True))
    )
    for name in ("id", "target", "type", "attached")
}


def to_event(row: Row[Any]) -> Event:
    return Event.from_json(json.loads(row.body))


def find_rows(
    connection: Connection, plan: str, column: str, values: Collection[str]
) -> list[Row[Any]]:
    """The rows whose id, target, type or `attached` is among `values`."""
    wanted = list(values)
    rows: list[Row[Any]] = []
    for start in range(0, len(wanted), _CHUNK):
        chunk = {"plan": plan, "values": wanted[start : start + _CHUNK]}
        rows += connection.execute(_BY[column], chunk).all()
    return rows


def read_events(connection: Connection, plan: str, *where: ColumnElement[bool]) -> list[Event]:
    query = select(StoredEvent.body).where(StoredEvent.plan == plan, *where)
    return [to_event(row) for row in connection.execute(query).all()]


def read_span_events(connection: Connection, plan: str) -> list[Event]:
    """What the timeline is made of."""
    rows = find_rows(connection, plan, "type", SPAN_TYPES | {"incident.update"})
    shaping = list(filter(shapes_timeline, map(to_event, rows)))
    retractions = find_rows(connection, plan, "target", [event.id for event in shaping])
    return shaping + list(map(to_event, retractions))


ERASED = "erased"  # a stub's type, and what it is attached to
