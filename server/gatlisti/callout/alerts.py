"""Push single events, such as messages, to their addressees, in the write that stores them.

To push another type, give it a rule in `RULES`, and its kind words in `messages.py`.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from sqlalchemy import Connection

from gatlisti.callout.callouts import NEWS_FOR
from gatlisti.callout.deliveries import Message, cancel_deliveries, name_topic, queue_messages
from gatlisti.callout.excerpts import read_excerpt
from gatlisti.callout.messages import word_alert
from gatlisti.callout.subscriptions import Recipient, list_recipients
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Timeline
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import Head
from gatlisti.log.queries import find_rows


class Alert(NamedTuple):
    kind: str
    is_for: Callable[[Recipient], bool]


def _address_message(event: Event, record: Record) -> Alert:
    to = event.data.get("to")
    holders = record.fold(Checklists).holders.get(to or "", {})
    kind = "task" if event.data.get("task") else "message"
    return Alert(kind, lambda phone: not to or phone.unit == to or phone.phone in holders)


# A rule's record has the events of these types, and who holds each role and area.
RULES: dict[str, Callable[[Event, Record], Alert]] = {"message.send": _address_message}


def watch_alerts(
    connection: Connection,
    catalogue: Catalogue,
    head: Head,
    timelines: tuple[Timeline, Timeline],
    causes: list[tuple[Event, int]],
) -> Callable[[int], None] | None:
    """Receives the log's `appending`."""
    events = {event.id: event for event, _ in causes if event.type in RULES}
    return partial(_queue, connection, catalogue, head, timelines[1], events) if events else None


def _queue(
    connection: Connection,
    catalogue: Catalogue,
    head: Head,
    timeline: Timeline,
    events: dict[str, Event],
    received: int,
) -> None:
    """`events` are new, or were just retracted. One that is held reaches no screen yet."""
    rows = find_rows(connection, head.plan, "id", events)
    types = {*RULES, "checklist.take", "checklist.leave"}
    recipients = list_recipients(connection, head.plan)
    messages, withdrawn = [], []
    for span in filter(None, map(timeline.find, {row.attached for row in rows if row.attached})):
        record = read_excerpt(connection, catalogue, head, timeline, span, types)
        standing = {event.id for event in record.live}
        for event in (events[row.id] for row in rows if row.attached == span.id):
            topic = name_topic(span.id, event.id)
            if event.id not in standing:
                withdrawn.append(topic)
            elif event.seq > head.head and event.time >= received - NEWS_FOR:
                kind, is_for = RULES[event.type](event, record)
                told = [to for to in recipients if is_for(to) and to.phone != event.author.phone]
                messages.append(Message(topic, kind, word_alert(kind, event, record), told))
    cancel_deliveries(connection, head.plan, withdrawn, {to.unit for to in recipients})
    queue_messages(connection, head.plan, messages, received)
