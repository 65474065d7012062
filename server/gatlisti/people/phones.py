"""A plan's phones. Each has one live row in `devices`, and one more for each earlier identity."""

from typing import Any

from sqlalchemy import Connection, Row, insert, select, update

from gatlisti.incident.events import Author
from gatlisti.people.devices import end_devices, make_id, match_maker
from gatlisti.people.invites import list_invites, withdraw_invite
from gatlisti.people.models import Device
from gatlisti.people.rights import may_grant


def list_phones(connection: Connection, plan: str) -> list[Row[Any]]:
    live = (Device.plan == plan) & Device.revoked.is_(None)
    rows = connection.execute(select(Device).where(live))
    return sorted(rows, key=lambda row: (row.unit, row.team or "", row.name.casefold(), row.phone))


def read_names(connection: Connection, plan: str) -> dict[str, str]:
    """By device id, for ended devices too."""
    query = select(Device.id, Device.name).where(Device.plan == plan)
    return {row.id: row.name for row in connection.execute(query)}


def to_author(row: Row[Any]) -> Author:
    return Author(*(getattr(row, name) for name in Author.__slots__))


def move_phone(connection: Connection, old: Row[Any], moved: Author, seen: int | None) -> Row[Any]:
    """Give the phone a new device that takes over its token. Read `old` under the log's lock.

    The old row stays as it was, since it is the author of whatever the phone has not yet sent.
    """
    end_devices(connection, old.plan, old.phone)
    connection.execute(update(Device).where(Device.id == old.id).values(token_hash=None))
    row = {**old._asdict(), **moved.to_json(), "id": make_id(), "last_sync": seen}
    new = connection.execute(insert(Device).values(row).returning(Device)).one()
    for invite in list_invites(connection, old.plan, match_maker(old.phone)):
        if not may_grant(moved, invite.unit, invite.role):
            withdraw_invite(connection, invite.id)
    return new


def save_report(
    connection: Connection, phone: str, installed: bool, offline_ready: bool, revision: str
) -> None:
    live = update(Device).where(Device.phone == phone, Device.revoked.is_(None))
    connection.execute(
        live.values(installed=installed, offline_ready=offline_ready, held_revision=revision)
    )
