"""Take deliveries that are due, so that one server sends each, and save how they went."""

import random
from typing import Any, Literal, NamedTuple

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Connection,
    bindparam,
    case,
    func,
    outerjoin,
    select,
    update,
)

from gatlisti.callout.models import PushDelivery, PushSubscription
from gatlisti.callout.subscriptions import (
    HAS_LIVE_DEVICE,
    SUBSCRIPTION_COLUMNS,
    Subscription,
    drop_endpoints,
)
from gatlisti.people.models import Device
from gatlisti.times import MINUTE, SECOND, now

# Longer than a request may take. When it runs out, its server is taken to have died.
LEASE = 30 * SECOND
_LONGEST_PAUSE = 5 * MINUTE
_CALLING = ("call", "change", "reminder")


class Delivery(NamedTuple):
    plan: str
    topic: str
    phone: str
    version: int
    kind: str
    payload: str
    expires: int
    attempts: int
    leased: int
    subscription: Subscription | None  # None if the phone may no longer be sent to


class Outcome(NamedTuple):
    name: Literal["sent", "retry", "gone", "refused", "unreachable", "expired"]
    cause: str = ""
    wait: int = 0  # as Retry-After asks


_row = PushDelivery.__table__.c
_ADDRESSED = outerjoin(
    PushDelivery,
    PushSubscription,
    (PushSubscription.plan == _row.plan) & (PushSubscription.phone == _row.phone),
)
_origin = func.coalesce(PushSubscription.origin, "")
_ONE = update(PushDelivery).where(
    _row.plan == bindparam("of"), _row.topic == bindparam("on"), _row.phone == bindparam("to")
)
_HELD = _ONE.where(_row.leased == bindparam("lease"))


def _is_due() -> ColumnElement[bool]:
    return (_row.due <= now()) & (_row.leased <= now())


def _key(delivery: Delivery) -> dict[str, Any]:
    return {"of": delivery.plan, "on": delivery.topic, "to": delivery.phone}


def list_due_origins(connection: Connection) -> list[str]:
    """Deliveries without a subscription are under the origin ''."""
    query = select(_origin).select_from(_ADDRESSED).where(_is_due()).distinct()
    return list(connection.scalars(query))


def claim_deliveries(connection: Connection, origin: str, most: int) -> list[Delivery]:
    own = [_row[name] for name in Delivery._fields[:-2]]
    query = (
        select(*own, *SUBSCRIPTION_COLUMNS)
        .select_from(_ADDRESSED)
        .where(_is_due(), _origin == origin)
        .order_by(_row.due)
        .limit(most)
        .with_for_update(of=PushDelivery, skip_locked=True)
    )
    rows = connection.execute(query).all()
    if not rows:
        return []
    # Asked again, since a phone may have been revoked while its message waited.
    enrolled = select(Device.plan, Device.phone).join(PushSubscription, HAS_LIVE_DEVICE)
    phones = {row.phone for row in rows}
    live = set(map(tuple, connection.execute(enrolled.where(Device.phone.in_(phones)))))
    leased, claimed = now() + LEASE, []
    for row in rows:
        reachable = row.endpoint and (row.plan, row.phone) in live
        subscription = Subscription(*row[len(own) :]) if reachable else None
        claimed.append(Delivery._make((*row[: len(own)], leased, subscription)))
    connection.execute(_ONE.values(leased=leased), [_key(delivery) for delivery in claimed])
    return claimed


def save_outcomes(connection: Connection, results: list[tuple[Delivery, Outcome]]) -> None:
    """A row that a newer message has taken over meanwhile is only released."""
    time, rows = now(), []
    for delivery, outcome in sorted(results, key=lambda result: result[0][:3]):
        sent = outcome.name == "sent"
        rows.append(
            _key(delivery)
            | {
                "lease": delivery.leased,
                "held": delivery.version,
                "new_due": _plan_retry(delivery, outcome, time),
                "new_attempts": delivery.attempts + 1,
                "new_outcome": outcome.name,
                "new_payload": None if sent else delivery.payload,
                "time": time if sent and delivery.kind in _CALLING else None,
            }
        )
    current = _row.version == bindparam("held")
    changes = {
        name: case((current, bindparam(f"new_{name}", type_=_row[name].type)), else_=_row[name])
        for name in ("due", "attempts", "outcome", "payload")
    }
    sent_at = func.coalesce(_row.sent, bindparam("time", type_=BigInteger))
    # Before the deliveries, which is the order in which a phone that subscribes locks them.
    gone = {d.subscription.endpoint for d, o in results if o.name == "gone" and d.subscription}
    drop_endpoints(connection, gone)
    connection.execute(_HELD.values(**changes, leased=0, sent=sent_at), rows)


def _plan_retry(delivery: Delivery, outcome: Outcome, time: int) -> int | None:
    if outcome.name != "retry":
        return None
    back_off = min(SECOND << min(delivery.attempts, 10), _LONGEST_PAUSE)
    pause = max(outcome.wait, round(back_off * random.uniform(0.5, 1)))
    return time + pause if time + pause < delivery.expires else None
