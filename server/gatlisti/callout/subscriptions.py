"""Where each phone takes its pushes. One browser has the same endpoint in all its plans."""

from collections.abc import Collection
from hashlib import sha256
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select

from gatlisti.callout.models import GoneEndpoint, PushSubscription
from gatlisti.db.database import insert_new
from gatlisti.incident.events import Role
from gatlisti.log.heads import lock_head
from gatlisti.people.models import Device
from gatlisti.times import now

HAS_LIVE_DEVICE = (
    (Device.plan == PushSubscription.plan)
    & (Device.phone == PushSubscription.phone)
    & Device.revoked.is_(None)
)


class Subscription(NamedTuple):
    endpoint: str
    origin: str
    p256dh: str
    auth: str


class Recipient(NamedTuple):
    phone: str
    unit: str
    team: str | None
    role: Role


SUBSCRIPTION_COLUMNS = [PushSubscription.__table__.c[name] for name in Subscription._fields]


def list_recipients(connection: Connection, plan: str) -> list[Recipient]:
    """The phones that have a subscription and an unrevoked device, as they are enrolled now."""
    query = (
        select(Device.phone, Device.unit, Device.team, Device.role)
        .join_from(Device, PushSubscription, HAS_LIVE_DEVICE)
        .where(Device.plan == plan)
        .order_by(Device.enrolled)
    )
    return list({row.phone: Recipient._make(row) for row in connection.execute(query)}.values())


def list_reachable(connection: Connection, plan: str) -> set[str]:
    """The phones that a push can be sent to."""
    return {recipient.phone for recipient in list_recipients(connection, plan)}


def find_subscription(connection: Connection, plan: str, phone: str) -> Subscription | None:
    own = (PushSubscription.plan == plan) & (PushSubscription.phone == phone)
    row = connection.execute(select(*SUBSCRIPTION_COLUMNS).where(own)).first()
    return Subscription(*row) if row else None


def save_subscription(connection: Connection, plan: str, phone: str, new: Subscription) -> None:
    """A browser that enrolled afresh has a new `phone`, and must not hear as the old one too."""
    lock_head(connection, plan)  # two tabs may do this at once
    same = (PushSubscription.phone == phone) | (PushSubscription.endpoint == new.endpoint)
    connection.execute(delete(PushSubscription).where(PushSubscription.plan == plan, same))
    row = {"plan": plan, "phone": phone, "created": now(), **new._asdict()}
    connection.execute(insert(PushSubscription), row)


def drop_subscription(connection: Connection, plan: str, phone: str) -> None:
    own = (PushSubscription.plan == plan) & (PushSubscription.phone == phone)
    connection.execute(delete(PushSubscription).where(own))


def drop_endpoints(connection: Connection, endpoints: Collection[str]) -> None:
    """Their service has dropped them, so they will never work again."""
    if endpoints:
        connection.execute(delete(PushSubscription).where(PushSubscription.endpoint.in_(endpoints)))
        rows = [{"digest": _digest(endpoint)} for endpoint in sorted(endpoints)]
        connection.execute(insert_new(connection, GoneEndpoint), rows)


def is_gone(connection: Connection, endpoint: str) -> bool:
    return bool(
        connection.scalar(
            select(GoneEndpoint.digest).where(GoneEndpoint.digest == _digest(endpoint))
        )
    )


def _digest(endpoint: str) -> str:
    return sha256(endpoint.encode()).hexdigest()
