"""When each device last synced. Kept in memory and saved in bulk, so that a poll writes nothing."""

import threading

from sqlalchemy import Connection, bindparam, func, select, update

from gatlisti.db.database import Database
from gatlisti.incident.contacts import SILENT_AFTER, Contact, Contacts, LastSyncs, list_last_syncs
from gatlisti.log.heads import Head
from gatlisti.people.models import Device
from gatlisti.times import now

_CHUNK = 100  # rows in one transaction, which keeps phones from writing
_SAVE = (
    update(Device)
    .where(Device.id == bindparam("device"))
    .where(func.coalesce(Device.last_sync, 0) < bindparam("time"))
    .values(last_sync=bindparam("time"))
)
_TEAM = Device.unit, Device.team, Device.role
_LIVE = (Device.plan == bindparam("plan")) & Device.revoked.is_(None)
_MEMBERS = select(Device.id, *_TEAM).where(_LIVE)
_TEAMS = (
    select(
        *_TEAM,
        func.count().label("size"),
        func.max(Device.enrolled).label("newest"),
        func.max(Device.last_sync).label("saved"),
        func.count().filter(Device.last_sync >= bindparam("since")).label("heard"),
    )
    .where(_LIVE)
    .group_by(*_TEAM)
)
_Roster = dict[tuple[str, str | None, str], list[str]]  # device ids by unit, team and role


class Presence:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._seen: dict[str, int] = {}
        self._unsaved: dict[str, int] = {}
        self._rosters: dict[str, tuple[object, _Roster]] = {}
        self._lock = threading.Lock()

    def note(self, device_id: str) -> None:
        with self._lock:
            self._seen[device_id] = self._unsaved[device_id] = now()

    def save(self) -> None:
        with self._lock:
            unsaved, self._unsaved = self._unsaved, {}
        # Sorted, so that two servers lock rows in the same order.
        rows = [{"device": device, "time": time} for device, time in sorted(unsaved.items())]
        for start in range(0, len(rows), _CHUNK):
            with self._database.write() as connection:
                connection.execute(_SAVE, rows[start : start + _CHUNK])

    def find_latest(self, device_id: str, saved: int | None) -> int | None:
        """A device's last sync, given its `last_sync` column."""
        return max(self._seen.get(device_id, 0), saved or 0) or None

    def read_teams(self, connection: Connection, head: Head) -> LastSyncs:
        return list_last_syncs(self.read_contacts(connection, head, now()))

    def read_contacts(self, connection: Connection, head: Head, moment: int) -> Contacts:
        """Boards ask several times a second, so this reads a row for each team and role only."""
        since = moment - SILENT_AFTER
        teams = connection.execute(_TEAMS, {"plan": head.plan, "since": since}).all()
        # An enrolment changes a team's size, and every other change to a device changes `config`.
        version = head.config, {(r.unit, r.team, r.role, r.size, r.newest) for r in teams}
        known = self._rosters.get(head.plan)
        if known is None or known[0] != version:
            roster: _Roster = {}
            for member in connection.execute(_MEMBERS, {"plan": head.plan}):
                roster.setdefault((member.unit, member.team, member.role), []).append(member.id)
            known = self._rosters[head.plan] = version, roster
        found: Contacts = {}
        for row in teams:
            devices = known[1].get((row.unit, row.team, row.role), ())
            seen = [self._seen.get(device, 0) for device in devices]
            # Each count may lack phones that the other has, until the next save.
            heard = max(row.heard, sum(time >= since for time in seen))
            contact = Contact(row.role, row.size, heard, max([row.saved or 0, *seen]) or None)
            found.setdefault(row.unit, {}).setdefault(row.team, []).append(contact)
        return found

    def read_phones(self, connection: Connection, plan: str) -> dict[str, int]:
        """Each phone's last sync, under any enrolment. A revoked one may hold counts too."""
        query = select(Device.id, Device.phone, Device.last_sync)
        found: dict[str, int] = {}
        for device_id, phone, saved in connection.execute(query.where(Device.plan == plan)):
            if latest := self.find_latest(device_id, saved):
                found[phone] = max(latest, found.get(phone, 0))
        return found
