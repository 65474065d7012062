"""Incidents as the folds want them, kept in memory and topped up as the log grows."""

import threading
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from sqlalchemy import Connection

from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import list_live
from gatlisti.incident.timeline import Span
from gatlisti.log.attachment import Timelines
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import Head, read_head
from gatlisti.log.models import StoredEvent
from gatlisti.log.queries import find_rows, read_events, to_event
from gatlisti.plans.model import Plan
from gatlisti.web.turns import Turns

_KEPT = 6
_DETAIL_TYPES = ("incident.open", "incident.update")


class _Kept(NamedTuple):
    head: Head
    record: Record


class Records:
    def __init__(self, catalogue: Catalogue, timelines: Timelines) -> None:
        self._catalogue = catalogue
        self._timelines = timelines
        self._kept: dict[tuple[str, str], _Kept] = {}
        self._held: dict[str, tuple[Head, int]] = {}
        self._lock = threading.Lock()
        # Of the answers that were asked for last.
        self.find_turns = lru_cache(12 * _KEPT)(lambda _plan, _path, share: Turns(share))

    def read(self, connection: Connection, plan: str, incident: str) -> Record | None:
        """The incident, or the one it was merged into. The same object until it has new events."""
        with self._lock:
            kept = self._kept.pop((plan, incident), None)
            while True:
                head = read_head(connection, plan)
                record = self._top_up(connection, head, incident, kept)
                # Events may have moved between incidents while they were read.
                if read_head(connection, plan).layout == head.layout:
                    break
            if record:
                self._kept[plan, incident] = _Kept(head, record)
                if len(self._kept) > _KEPT:
                    del self._kept[next(iter(self._kept))]
            return record

    def list_outlines(self, connection: Connection, head: Head) -> list[Record]:
        """Every incident, newest first, with only the events that give its details."""
        rows = find_rows(connection, head.plan, "type", _DETAIL_TYPES)
        rows += find_rows(connection, head.plan, "target", [row.id for row in rows])
        placed: dict[str | None, list[Event]] = defaultdict(list)
        for row in rows:
            placed[row.attached].append(to_event(row))
        timeline = self._timelines.read(connection, head)
        outlines = [
            Record(self._read_plan(connection, head, span), timeline, span, placed[span.id])
            for span in sorted(timeline.incidents, key=lambda span: -span.opened)
        ]
        # One that was merged or withdrawn since `head` was read has lost its opening.
        return [outline for outline in outlines if "level" in outline.details]

    def count_held(self, connection: Connection, head: Head) -> int:
        known = self._held.get(head.plan)
        if known is None or known[0] != head:
            known = self._held[head.plan] = head, len(read_held(connection, head.plan))
        return known[1]

    def _read_plan(self, connection: Connection, head: Head, span: Span) -> Plan:
        return self._catalogue.read(connection, head.plan, span.revision or head.revision)

    def _top_up(
        self, connection: Connection, head: Head, incident: str, kept: _Kept | None
    ) -> Record | None:
        timeline = self._timelines.read(connection, head)
        span = timeline.find(incident)
        if span is None:
            return None
        if kept and (kept.head.layout != head.layout or kept.head.head > head.head):
            kept = None
        fresh = StoredEvent.seq.between(kept.head.head + 1 if kept else 0, head.head)
        more = read_events(connection, head.plan, StoredEvent.attached == span.id, fresh)
        if kept is None:
            return Record(self._read_plan(connection, head, span), timeline, span, more)
        return kept.record.extend(more) if more else kept.record


def read_held(connection: Connection, plan: str) -> list[Event]:
    """What waits for command: held events that stand, and late retractions of placed ones."""
    recorded = (
        StoredEvent.type != "callout.seen"
    )  # the app's own doing, with nothing in it to decide
    held = read_events(connection, plan, StoredEvent.attached.is_(None), recorded)
    targets = find_rows(connection, plan, "id", {e.target for e in held if e.target})
    placed = {row.id for row in targets if row.attached}
    return sorted(list_live(held) + [e for e in held if e.target in placed], key=lambda e: e.order)
