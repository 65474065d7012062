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
from gatlisti.incident.authority import has_authority, list_roles
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.events import Event, at_least
from gatlisti.incident.record import Record
from gatlisti.incident.requests import list_requests
from gatlisti.incident.rollcalls import list_workers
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


def _find_involved(record: Record) -> Callable[[Recipient], bool]:
    """A unit that nobody called is not woken, unless it has come all the same."""
    units = record.called | {c["id"] for c in record.plan["checklists"] if c.get("runs_plan")}
    units |= {take.author.unit for take in record.of_type("checklist.take")}
    return lambda phone: phone.unit in units or at_least(phone.role, "command")


def _address_request(event: Event, record: Record) -> Alert:
    holders, is_involved = record.fold(Checklists).holders, _find_involved(record)
    leaders = {phone for role in list_roles(record) for phone in holders.get(role, ())}
    return Alert(
        "urgent-request" if event.data.get("urgent") else "request",
        lambda to: to.phone in leaders or (at_least(to.role, "chief") and is_involved(to)),
    )


def _address_reply(event: Event, record: Record) -> Alert:
    askers = {r.event.author.phone for r in list_requests(record) if event in r.answers}
    return Alert("reply", lambda to: to.phone in askers and event.data["state"] != "done")


def _address_rollcall(event: Event, record: Record) -> Alert:
    if not has_authority(record, event, "command"):
        return Alert("rollcall", lambda _: False)
    area = event.data.get("area")
    teams, is_involved = list_workers(record, area), _find_involved(record)
    return Alert(
        "rollcall", lambda to: (to.unit, to.team) in teams or (not area and is_involved(to))
    )


# A rule's record has the events of these types, who is called, and who holds each role and area.
RULES: dict[str, Callable[[Event, Record], Alert]] = {
    "message.send": _address_message,
    "request.make": _address_request,
    "request.answer": _address_reply,
    "rollcall.start": _address_rollcall,
}
_CONTEXT = (
    "checklist.take",
    "checklist.leave",
    "incident.open",
    "incident.update",
    "incident.call",
)
# What shows a team to be at work. These are many, so they are read only for a roll call.
_WORK = (
    "callout.answer",
    "item.mark",
    "casualty.count",
    "casualty.estimate",
    "casualty.headcount",
    "status.report",
    "rollcall.answer",
)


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
    types = {*RULES, *_CONTEXT}
    if any(event.type == "rollcall.start" for event in events.values()):
        types.update(_WORK)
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
