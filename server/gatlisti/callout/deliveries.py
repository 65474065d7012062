"""The queue of pushes: what goes in. `leases.py` takes them out."""

from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import Connection, case, null, select, update
from sqlalchemy.dialects import postgresql, sqlite

from gatlisti.callout.models import PushDelivery
from gatlisti.callout.subscriptions import Recipient
from gatlisti.incident.answers import Push
from gatlisti.times import HOUR, MINUTE, now

# How long a message is tried for, and kept by a push service for a phone that is off.
LIFE = 4 * HOUR
# An unanswered call-out is pushed again this long after the last push, and this many times.
REMIND_AFTER = 3 * MINUTE
REMINDERS = 3
_REPLACED = (
    *("unit", "team", "kind", "payload", "expires"),
    *("due", "attempts", "outcome", "remind", "reminded"),
)


class Message(NamedTuple):
    topic: str
    kind: str
    payload: str
    recipients: list[Recipient]
    remind: int | None = None
    reminded: int = 0


def name_topic(incident: str, event: str) -> str:
    """For the push of one event, which must not take the place of its incident's call-out."""
    return f"{incident}/{event}"


def queue_messages(connection: Connection, plan: str, messages: list[Message], time: int) -> None:
    """Each takes the place of the last on its topic.

    A lease is left standing, or the older message, still on its way, could arrive last.
    """
    fresh = {"version": 1, "leased": 0, "attempts": 0, "due": time, "expires": time + LIFE}
    rows = [
        {"plan": plan, **fresh, **to._asdict()}
        | {name: value for name, value in message._asdict().items() if name != "recipients"}
        for message in messages
        for to in message.recipients
    ]
    if not rows:
        return
    is_sqlite = connection.dialect.name == "sqlite"
    insert = sqlite.insert(PushDelivery) if is_sqlite else postgresql.insert(PushDelivery)
    new, old = insert.excluded, PushDelivery
    same_call = (new.kind != "call") & (new.unit == old.unit)
    changes = {name: new[name] for name in _REPLACED}
    others = {"version": old.version + 1, "sent": case((same_call, old.sent), else_=null())}
    upsert = insert.on_conflict_do_update(
        index_elements=["plan", "topic", "phone"], set_={**changes, **others}
    )
    # Sorted, so that this and a server saving its results lock rows in the same order.
    connection.execute(upsert, sorted(rows, key=lambda row: (row["topic"], row["phone"])))


def cancel_deliveries(
    connection: Connection, plan: str, topics: list[str], units: Collection[str]
) -> None:
    if topics:
        row = PushDelivery
        unsent = (row.plan == plan) & row.topic.in_(topics) & row.payload.is_not(None)
        ended = {"due": None, "payload": None, "outcome": "expired", "version": row.version + 1}
        connection.execute(update(PushDelivery).where(unsent, row.unit.in_(units)).values(ended))


def revive_deliveries(connection: Connection, plan: str, phone: str) -> None:
    """What failed at a phone's old endpoint goes to its new one."""
    row = PushDelivery
    unsent = (row.plan == plan) & (row.phone == phone) & row.payload.is_not(None)
    again = {"due": now(), "attempts": 0, "version": row.version + 1}
    connection.execute(update(PushDelivery).where(unsent, row.expires > now()).values(again))


def read_pushes(connection: Connection, plan: str, incidents: list[str]) -> list[Push]:
    row = PushDelivery
    query = select(row.phone, row.unit, row.team, row.sent, row.due.is_not(None))
    found = connection.execute(query.where(row.plan == plan, row.topic.in_(incidents)))
    return [Push(*columns) for columns in found]
