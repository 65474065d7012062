"""Queue the pushes that a write to the log causes, in that write's transaction."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import Connection, delete, func

from gatlisti.callout.changes import CALLING_TYPES, compare_calls, may_change_calls
from gatlisti.callout.deliveries import REMIND_AFTER, Message, cancel_deliveries, queue_messages
from gatlisti.callout.excerpts import read_excerpt
from gatlisti.callout.messages import word_notice
from gatlisti.callout.models import PushDelivery
from gatlisti.callout.subscriptions import list_recipients
from gatlisti.incident.answers import list_merged
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Timeline
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import Head
from gatlisti.times import HOUR

# What reaches the server later than this is history, as after a restore, and wakes nobody.
NEWS_FOR = HOUR
_ID_LENGTH = 36


def watch_calls(
    connection: Connection, causes: list[tuple[Event, int]], **state: Any
) -> Callable[[int], None] | None:
    """Receives the log's `appending`."""
    causes = [cause for cause in causes if may_change_calls(cause[0])]
    return CallWatch(connection, causes=causes, **state).queue if causes else None


def forget_calls(connection: Connection, plan: str, incidents: list[str]) -> None:
    """Receives the log's `erased`."""
    incident = func.substr(PushDelivery.topic, 1, _ID_LENGTH)
    own = (PushDelivery.plan == plan) & incident.in_(incidents)
    connection.execute(delete(PushDelivery).where(own))


class CallWatch:
    """Make one before the events are inserted, and call `queue` once they are placed."""

    def __init__(
        self,
        connection: Connection,
        catalogue: Catalogue,
        head: Head,
        timelines: tuple[Timeline, Timeline],
        causes: list[tuple[Event, int]],
    ) -> None:
        """`causes`: each event that may change who is called, and when it was made or retracted."""
        self._connection, self._catalogue, self._head = connection, catalogue, head
        self._old, self._new = timelines
        self._causes = [
            (name, time)
            for event, time in causes
            for name in (event.incident, event.type == "incident.merge" and event.data["into"])
            if name
        ]
        # An opening can bring to life a merge that arrived before it.
        self._causes += [
            (name, max(time for _, time in causes))
            for name, span in self._old.spans.items()
            if span.merged_into != self._new.spans.get(name, span).merged_into
        ]
        self._before = self._read_records(self._old)

    def queue(self, received: int) -> None:
        plan = self._head.plan
        notices = compare_calls(self._before, self._read_records(self._new), self._new)
        recipients = list_recipients(self._connection, plan) if notices else []
        messages = []
        for notice in notices:
            incident = notice.record.span.id
            time = min(self._find_time(incident), received)
            absorbed = list_merged(self._new, incident)
            told = [recipient for recipient in recipients if recipient.unit in notice.units]
            stale = time < received - NEWS_FOR
            outdated = [*absorbed, incident] if stale else absorbed
            cancel_deliveries(self._connection, plan, outdated, notice.units)
            if not stale:
                payload = word_notice(notice, time, absorbed)
                remind = received + REMIND_AFTER if notice.kind in ("call", "change") else None
                messages.append(Message(incident, notice.kind, payload, told, remind))
        queue_messages(self._connection, plan, messages, received)

    def _find_time(self, incident: str) -> int:
        """Of the latest cause that bears on this incident."""
        related = {incident, *list_merged(self._old, incident), *list_merged(self._new, incident)}
        times = [time for name, time in self._causes if name in related]
        return max(times or [time for _, time in self._causes])

    def _read_records(self, timeline: Timeline) -> list[Record]:
        """The incidents concerned, with only the events that decide who is called."""
        names = {name for name, _ in self._causes}
        names |= {s.id for t in (self._old, self._new) for s in map(t.find, names) if s}
        state = self._connection, self._catalogue, self._head, timeline
        spans = {s.id: s for s in map(timeline.find, names) if s}.values()
        return [read_excerpt(*state, span, CALLING_TYPES) for span in spans]
