"""What making an invite and moving a phone have in common."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, select

from gatlisti.checks import quote
from gatlisti.db.database import Database
from gatlisti.incident.events import Role
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import lock_head
from gatlisti.people.devices import Caller
from gatlisti.people.invites import Grant, list_invites
from gatlisti.people.models import Device, Invite
from gatlisti.people.phones import list_phones
from gatlisti.people.rights import manages, may_grant
from gatlisti.plans.resolve import list_units
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use


@contextmanager
def write_as(caller: Caller) -> Iterator[Connection]:
    """A request that raced its sender's revocation must not leave an invite behind."""
    with use(Database).write() as connection:
        lock_head(connection, caller.plan)
        if all(row.id != caller.device.id for row in list_phones(connection, caller.plan)):
            raise ApiError("conflict", "This device was just moved or revoked.")
        yield connection


def check_grant(
    connection: Connection, caller: Caller, unit: str, role: Role, team: str | None
) -> Grant:
    plan = use(Catalogue).read(connection, caller.plan, caller.head.revision)
    checklist = next((known for known in list_units(plan) if known["id"] == unit), None)
    if checklist is None:
        raise ApiError("invalid", f"unit: the plan has no {quote(unit)}")
    if not manages(caller.device, unit):
        raise ApiError("forbidden", "Only an admin lets phones into another unit.")
    if not may_grant(caller.device, unit, role):
        raise ApiError("forbidden", f"The role {role} is above this device's own.")
    # Another spelling of a team would split its checklist in two.
    live = (Device.plan == caller.plan) & (Device.unit == unit) & Device.revoked.is_(None)
    in_use = [row.team for row in list_invites(connection, caller.plan, Invite.unit == unit)]
    in_use += connection.scalars(select(Device.team).where(live).distinct())
    spellings = {name.casefold(): name for name in (*checklist.get("teams", ()), *in_use) if name}
    return Grant(caller.plan, unit, role, spellings.get(team.casefold(), team) if team else None)
