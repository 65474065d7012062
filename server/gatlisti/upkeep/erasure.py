"""Erase a closed incident for good.

Each of its rows stays as a stub with its id, digest and place in the chain. Cursors then still
hold, and a phone that sends one of the events again is told `duplicate` instead of reviving it.
A bare close is added to the log. It ends the incident on any phone that missed the real one, and
its key `erased` has the app delete its copy.
"""

import json
import secrets
import uuid
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection, Row, bindparam, insert, select, update

from gatlisti.db.database import Database
from gatlisti.incident.events import CHIEFS, EVERYONE, Author, Event
from gatlisti.incident.timeline import Timeline
from gatlisti.log.heads import lock_head
from gatlisti.log.models import PlanLog, StoredEvent
from gatlisti.log.queries import ERASED, find_rows, read_span_events, to_event
from gatlisti.log.signals import erased
from gatlisti.times import format_time, now

_NOBODY = Author("", "", "", "", None, "member")
_REPLACE = update(StoredEvent).where(
    StoredEvent.plan == bindparam("of"), StoredEvent.seq == bindparam("row")
)


class ErasureError(Exception):
    pass


def erase_incident(database: Database, plan: str, incident: str) -> int:
    """Returns how many events it had. What was merged into it goes too."""
    with database.write() as connection:
        head = lock_head(connection, plan)
        shaping = read_span_events(connection, plan)
        timeline = Timeline(shaping)
        rows = _find_doomed(connection, plan, incident, shaping)
        connection.execute(_REPLACE, [_make_stub(row) for row in rows])
        erased.send(connection, plan=plan, incidents=timeline.list_members([incident]))
        # A running server must drop all that it remembers.
        changed = {"config": head.config + 1, "layout": secrets.token_hex(6)}
        for seq, body in enumerate(_list_closes(timeline, incident, rows), head.head + 1):
            changed |= {"head": seq, "chain": secrets.token_hex(6)}
            row = {"plan": plan, "seq": seq, "id": body["id"], "chain": changed["chain"]}
            row |= _describe_row(body | {"seq": seq}) | {"digest": ""}
            connection.execute(insert(StoredEvent).values(row))
        connection.execute(update(PlanLog).where(PlanLog.plan == plan).values(changed))
    database.compact(StoredEvent)
    return len(rows)


def _find_doomed(
    connection: Connection, plan: str, incident: str, shaping: list[Event]
) -> list[Row[Any]]:
    timeline = Timeline(shaping)
    span = timeline.find(incident)
    if span is None or span.id != incident:
        raise ErasureError("There is no such incident. See: gatlisti incidents list")
    if span.closed is None:
        raise ErasureError("The incident is open. Stand it down first.")
    held = connection.execute(
        select(StoredEvent).where(StoredEvent.plan == plan, StoredEvent.attached.is_(None))
    ).all()
    rows = find_rows(connection, plan, "attached", [incident])
    rows += [row for row in held if timeline.find(to_event(row).incident) is span]
    gone = {row.id for row in rows}
    rows += [row for row in held if row.target in gone and row.id not in gone]
    gone = {row.id for row in rows}
    after = Timeline(event for event in shaping if event.id not in gone)
    left = (to_event(row) for row in held if row.id not in gone and not row.target)
    if moved := sum(after.place(event) is not None for event in left):
        raise ErasureError(
            f"Held events ({moved}) would then count in another incident. Assign them first."
        )
    return rows


def _list_closes(timeline: Timeline, incident: str, rows: list[Row[Any]]) -> list[dict[str, Any]]:
    """One for the incident, and one for each that was merged into it."""
    members, gone = timeline.list_members([incident]), {row.id for row in rows}
    also = [row.id for row in rows if to_event(row).incident not in members]
    kept = [name for name in timeline.assigned if name not in gone]
    time = timeline.spans[incident].closed or 0
    times = format_time(time), time, now()
    closes = (
        Event(str(uuid.uuid4()), "incident.close", name, None, *times, {}, _NOBODY, EVERYONE, 0)
        for name in members
    )
    return [close.to_json() | {"erased": {"also": also, "kept": kept}} for close in closes]


def _make_stub(row: Row[Any]) -> dict[str, Any]:
    blank: dict[str, Any] = {"incident": None, "exercise": None, "revision": None, "data": {}}
    stub = replace(to_event(row), type=ERASED, author=_NOBODY, audience=CHIEFS, **blank)
    return {"of": row.plan, "row": row.seq, **_describe_row(stub.to_json())}


def _describe_row(body: dict[str, Any]) -> dict[str, Any]:
    return {
        "body": json.dumps(body, separators=(",", ":")),
        "type": ERASED,
        "target": None,
        "audience": body["audience"],
        "reader": "",
        "topic": None,
        "attached": ERASED,
        "loose": False,
    }
