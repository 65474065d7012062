"""Keep each event's `attached` column true to the timeline."""

import secrets
from collections.abc import Collection
from typing import Any

from sqlalchemy import Connection, Row, bindparam, select, update

from gatlisti.incident.events import Event
from gatlisti.incident.timeline import Timeline
from gatlisti.log.heads import Head, lock_head
from gatlisti.log.models import PlanLog, StoredEvent
from gatlisti.log.queries import find_rows, read_span_events, to_event

_MOVE = update(StoredEvent).where(
    StoredEvent.plan == bindparam("of"), StoredEvent.seq == bindparam("row")
)


class Timelines:
    """Each plan's timeline, read again when its `layout` changes."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[str, list[Event], Timeline]] = {}

    def read(self, connection: Connection, head: Head) -> Timeline:
        return self._read(connection, head)[1]

    def peek(self, head: Head) -> Timeline | None:
        """As `read`, if that needs no database."""
        known = self._known.get(head.plan)
        return known[2] if known and known[0] == head.layout else None

    def extend(self, connection: Connection, head: Head, more: list[Event]) -> Timeline:
        """The timeline as it will be if `more` commit."""
        return Timeline(self._read(connection, head)[0] + more)

    def _read(self, connection: Connection, head: Head) -> tuple[list[Event], Timeline]:
        known = self._known.get(head.plan)
        if known is None or known[0] != head.layout:
            # A commit since `head` was read belongs to the next layout.
            spans = [e for e in read_span_events(connection, head.plan) if e.seq <= head.head]
            known = self._known[head.plan] = head.layout, spans, Timeline(spans)
        return known[1], known[2]


def place_event(timeline: Timeline, event: Event, target: Event | None) -> dict[str, Any]:
    """The columns `attached` and `loose`."""
    attached = timeline.place(event, target)
    plain = timeline.is_plain(event)
    if target:
        plain = plain and timeline.is_plain(target) and event.incident == target.incident
    return {"attached": attached, "loose": not plain}


def list_unsettled(
    connection: Connection, plan: str, before: Timeline, after: Timeline
) -> list[Row[Any]]:
    """The rows that a change of timeline may move."""
    if (before.spans, before.assigned) == (after.spans, after.assigned):
        return []
    changed = [name for name, span in before.spans.items() if after.spans.get(name) != span]
    assigned = after.assigned.keys() - before.assigned.keys()
    return _list_movable(connection, plan, changed, assigned)


def _list_movable(
    connection: Connection, plan: str, changed: Collection[str], assigned: Collection[str]
) -> list[Row[Any]]:
    loose = select(StoredEvent).where(StoredEvent.plan == plan, StoredEvent.loose.is_(True))
    rows = [
        *connection.execute(loose).all(),
        *find_rows(connection, plan, "attached", changed),
        *find_rows(connection, plan, "id", assigned),
    ]
    rows += find_rows(connection, plan, "target", [row.id for row in rows])
    return list({row.seq: row for row in rows}.values())


def settle_stored(connection: Connection, plan: str) -> None:
    """Place again what an earlier version's rules may have placed otherwise."""
    lock_head(connection, plan)
    timeline = Timeline(read_span_events(connection, plan))
    reopened = [span.id for span in timeline.incidents if span.gaps]
    rows = _list_movable(connection, plan, reopened, ())
    if reattach(connection, plan, timeline, rows):
        renewed = update(PlanLog).where(PlanLog.plan == plan).values(layout=secrets.token_hex(6))
        connection.execute(renewed)


def reattach(connection: Connection, plan: str, timeline: Timeline, rows: list[Row[Any]]) -> bool:
    """Place these rows again. True if any of them changed."""
    wanted = {row.target for row in rows if row.target}
    targets = {row.id: to_event(row) for row in find_rows(connection, plan, "id", wanted)}
    moves = []
    for row in rows:
        place = place_event(timeline, to_event(row), targets.get(row.target))
        if (place["attached"], place["loose"]) != (row.attached, row.loose):
            moves.append({"of": plan, "row": row.seq, **place})
    if moves:
        connection.execute(_MOVE, moves)
    return bool(moves)
