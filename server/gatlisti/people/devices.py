"""Enrolled phones. A token is stored only as its hash."""

import hashlib
import secrets
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, bindparam, insert, select, update

from gatlisti.incident.events import ROLES, Author
from gatlisti.log.heads import HEAD_COLUMNS, Head, announce_change, lock_head
from gatlisti.log.models import PlanLog
from gatlisti.people.models import Device, Invite
from gatlisti.times import now

_AUTHOR_COLUMNS = [Device.__table__.c[name] for name in Author.__slots__]
_BY_TOKEN = (
    select(*_AUTHOR_COLUMNS, Device.revoked, *HEAD_COLUMNS)
    .join_from(Device, PlanLog)
    .where(Device.token_hash == bindparam("hash"))
)


@dataclass(frozen=True, slots=True)
class Caller:
    """A device, and its plan's log as it was when the token was looked up."""

    device: Author
    revoked: bool
    head: Head

    @property
    def plan(self) -> str:
        return self.head.plan


def hash_secret(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def make_id() -> str:
    return secrets.token_hex(6)


def find_caller(connection: Connection, token: str) -> Caller | None:
    row = connection.execute(_BY_TOKEN, {"hash": hash_secret(token)}).first()
    if row is None:
        return None
    split = len(_AUTHOR_COLUMNS)
    return Caller(Author(*row[:split]), row[split] is not None, Head(*row[split + 1 :]))


def enrol_device(
    connection: Connection, invite: Row[Any], name: str, previous: list[str]
) -> tuple[str, Caller]:
    """Make a device and its token. The phone's `previous` token for this plan, if any, ends."""
    head = lock_head(connection, invite.plan)
    known = (find_caller(connection, token) for token in previous)
    earlier = next((caller for caller in known if caller and caller.plan == invite.plan), None)
    if earlier:
        # Not only the token's own device: an enrolment whose answer was lost has left another.
        end_devices(connection, earlier.plan, earlier.device.phone)
    token, device_id = secrets.token_urlsafe(24), make_id()
    phone = earlier.device.phone if earlier else device_id
    device = Author(device_id, phone, name, invite.unit, invite.team, invite.role)
    row = {"token_hash": hash_secret(token), "plan": head.plan, "invite": invite.id}
    connection.execute(insert(Device).values(**device.to_json(), **row, enrolled=now()))
    return token, Caller(device, False, head)


def revoke_device(connection: Connection, plan: str, device_id: str) -> None:
    """Take a phone's access away, and with it the invites that it made under any enrolment."""
    lock_head(connection, plan)
    phone = connection.scalar(select(Device.phone).where(Device.id == device_id))
    if phone is not None:
        end_devices(connection, plan, phone)
        standing = (Invite.plan == plan) & Invite.withdrawn.is_(None)
        made = update(Invite).where(standing, match_maker(phone))
        connection.execute(made.values(withdrawn=now()))


def end_devices(connection: Connection, plan: str, phone: str) -> None:
    announce_change(connection, plan)  # first: writers lock the log's row before a device's
    live = (Device.plan == plan) & (Device.phone == phone) & Device.revoked.is_(None)
    connection.execute(update(Device).where(live).values(revoked=now()))


def match_maker(phone: str) -> ColumnElement[bool]:
    """The invites that a phone made."""
    return Invite.made_by.in_(select(Device.id).where(Device.phone == phone))


def find_author(connection: Connection, caller: Caller, device_id: str) -> Author:
    """Who recorded a batch: the caller, or an earlier enrolment of the same phone.

    An earlier one keeps its name and unit, but never has more rights than the caller has now.
    """
    sender = caller.device
    earlier = (Device.id == device_id) & (Device.phone == sender.phone)
    row = connection.execute(select(*_AUTHOR_COLUMNS).where(earlier)).first()
    if row is None:
        return sender
    return replace(Author(*row), role=min(row.role, sender.role, key=ROLES.index))


def describe_caller(caller: Caller) -> dict[str, Any]:
    return {
        **caller.device.to_json(),
        "plan": caller.plan,
        "revision": caller.head.revision,
        "state": hash_state(caller),
    }


def hash_state(caller: Caller) -> str:
    """Changes when `/me` does. Each sync carries it, so that a phone knows when to ask."""
    state = repr((caller.device, caller.head.revision)).encode()
    return hashlib.blake2b(state, digest_size=4).hexdigest()
