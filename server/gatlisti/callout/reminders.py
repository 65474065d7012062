"""Push a call-out again to the phones that have not answered it.

Whether one is still owed is read from the log when it falls due, so that answers, stand-downs,
merges and their retractions need no handling of their own.
"""

from collections import defaultdict
from typing import Any

from sqlalchemy import Connection, Row, select, update

from gatlisti.callout.callouts import NEWS_FOR
from gatlisti.callout.changes import CALLING_TYPES
from gatlisti.callout.deliveries import REMIND_AFTER, REMINDERS, Message, queue_messages
from gatlisti.callout.excerpts import read_excerpt
from gatlisti.callout.messages import word_reminder
from gatlisti.callout.models import PushDelivery
from gatlisti.callout.subscriptions import Recipient, list_recipients
from gatlisti.db.database import Database
from gatlisti.incident.answers import find_answering, find_call_times, list_merged
from gatlisti.incident.record import Record
from gatlisti.log.attachment import Timelines
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import lock_head
from gatlisti.log.models import StoredEvent
from gatlisti.times import now

_row = PushDelivery


class Reminders:
    def __init__(self, database: Database, catalogue: Catalogue, timelines: Timelines) -> None:
        self._database, self._catalogue, self._timelines = database, catalogue, timelines

    def queue_due(self) -> None:
        time = now()
        with self._database.read() as connection:
            plans = list(
                connection.scalars(select(_row.plan).where(_row.remind <= time).distinct())
            )
        for plan in plans:
            with self._database.write() as connection:
                self._queue(connection, plan, time)

    def _queue(self, connection: Connection, plan: str, time: int) -> None:
        # Under the log's lock, so that neither another server nor a stand-down comes between.
        head = lock_head(connection, plan)
        timeline = self._timelines.read(connection, head)
        due = (_row.plan == plan) & (_row.remind <= time)
        # Locked in the order in which a server saves its outcomes.
        query = select(_row).where(due).order_by(_row.topic, _row.phone).with_for_update()
        rows = connection.execute(query).all()
        # A phone whose call-out is still being tried needs no second one.
        trying = due & _row.due.is_not(None)
        connection.execute(update(_row).where(trying).values(remind=time + REMIND_AFTER))
        connection.execute(update(_row).where(due).values(remind=None))
        incidents: dict[str, list[Row[Any]]] = defaultdict(list)
        for row in rows:
            span = timeline.find(row.topic)
            # After a long stop, or a restore, it is no longer news.
            if span and span.closed is None and row.due is None and row.remind > time - NEWS_FOR:
                incidents[span.id].append(row)
        for incident, owed in incidents.items():
            span, types = timeline.spans[incident], {*CALLING_TYPES, "callout.answer"}
            record = read_excerpt(connection, self._catalogue, head, timeline, span, types)
            _remind(connection, plan, record, owed, time)


def _remind(
    connection: Connection, plan: str, record: Record, rows: list[Row[Any]], time: int
) -> None:
    incident, called = record.span.id, find_call_times(record)
    absorbed = list_merged(record.timeline, incident)
    counts = {row.phone: (row.reminded or 0) + 1 for row in rows}
    messages = [
        Message(
            incident,
            "reminder",
            word_reminder(record, called.get(phone.unit, record.span.opened), absorbed),
            [phone],
            remind=time + REMIND_AFTER if counts[phone.phone] < REMINDERS else None,
            reminded=counts[phone.phone],
        )
        for phone in _list_unanswered(connection, plan, record)
        if phone.phone in counts
    ]
    # A phone that was called to both of two merged incidents is reminded of one.
    twice = (_row.plan == plan) & _row.topic.in_(absorbed) & _row.phone.in_(counts)
    connection.execute(update(_row).where(twice).values(remind=None))
    queue_messages(connection, plan, messages, time)


def _list_unanswered(connection: Connection, plan: str, record: Record) -> list[Recipient]:
    """One answer stands for its team. A phone that is at work in the incident has heard."""
    answered = set(map(find_answering, record.of_type("callout.answer")))
    work = select(StoredEvent.reader).where(
        StoredEvent.plan == plan,
        StoredEvent.attached == record.span.id,
        StoredEvent.type.not_in(("callout.seen", "callout.answer", "retract")),
    )
    working = set(connection.scalars(work.distinct()))
    return [
        to
        for to in list_recipients(connection, plan)
        if to.unit in record.called
        and (to.unit, to.team) not in answered
        and to.phone not in working
    ]
