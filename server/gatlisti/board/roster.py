"""The teams that had a phone during an incident, which need not be those that have one today."""

from sqlalchemy import Connection, func, select

from gatlisti.incident.record import Record
from gatlisti.people.models import Device
from gatlisti.times import LATEST

Roster = dict[str, set[str | None]]  # teams by unit


def read_roster(connection: Connection, record: Record) -> Roster:
    span = record.span
    # Enrolments are dated by the server, so the end is when the server heard of it.
    closes = [close.received for close in record.of_type("incident.close")]
    end = LATEST if span.closed is None else max([span.closed, *closes])
    query = select(Device.unit, Device.team).where(
        Device.plan == record.plan["id"],
        Device.enrolled <= end,
        func.coalesce(Device.revoked, LATEST) > span.opened,
    )
    roster: Roster = {}
    for unit, team in connection.execute(query.distinct()):
        roster.setdefault(unit, set()).add(team)
    return roster
