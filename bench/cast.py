"""Set a server up for a large incident: its phones, and the events that it has so far."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from gatlisti.incident.events import Role
from gatlisti.people.devices import enrol_device
from gatlisti.people.invites import find_invite
from gatlisti.plans.resolve import find_checklist, list_units, resolve_called, resolve_items
from gatlisti.times import format_time

from bench.support import PLAN, Server, api, servers

STAGE = "emergency/red"
Event = dict[str, Any]


@dataclass(frozen=True)
class Enrolled:
    token: str
    id: str
    unit: str


def enrol_phones(server: Server, role: Role, number: int) -> list[Enrolled]:
    """Spread evenly over the units that are called out, and written straight to the database."""
    plan = servers.built_in_plan(PLAN)
    units = [u["id"] for u in list_units(plan) if u["id"] in resolve_called(plan, STAGE)]
    codes = [server.invite(role, unit) for unit in units]
    phones = []
    with server.services.database.write() as connection:
        invites = [invite for code in codes if (invite := find_invite(connection, code))]
        for index, invite in zip(range(number), itertools.cycle(invites)):
            token, caller = enrol_device(connection, invite, f"Sími {index + 1}", [])
            phones.append(Enrolled(token, caller.device.id, invite.unit))
    return phones


def list_marks(incident: str, checklist_id: str) -> Iterator[Event]:
    """A mark for each item of a list."""
    checklist = find_checklist(servers.built_in_plan(PLAN), checklist_id)
    for item in resolve_items(checklist, STAGE) if checklist else ():
        yield api.make_mark(incident, item["id"], checklist_id)


def store_drill(command: Any, phones: list[Any], drill: Any, closed: int | None = None) -> int:
    """Open the drill's incident and deliver all of it. Returns the number of events."""
    details = {"level": "emergency", "scope": "red", "on_board": drill.size}
    events = [api.make_event("incident.open", drill.incident, drill.start, False, **details)]
    if closed:
        events.append(api.make_event("incident.close", drill.incident, closed))
    command.store(*events)
    for phone, timed in zip(itertools.cycle(phones), drill.events.values()):
        counts = [e | {"at": format_time(t)} for t, e in sorted(timed, key=lambda pair: pair[0])]
        for start in range(0, len(counts), 1000):
            statuses = phone.push(*counts[start : start + 1000], echo=False)
            if set(statuses) != {"stored"}:
                raise RuntimeError(f"The server answered {set(statuses)}")
        events += counts
    return len(events)
