"""What a device has not seen yet, a page at a time."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from gatlisti import limits
from gatlisti.db.database import Database
from gatlisti.incident.timeline import Timeline
from gatlisti.log.attachment import Timelines
from gatlisti.log.models import StoredEvent
from gatlisti.log.tail import ENTRY_COLUMNS, Entry, Tail
from gatlisti.sync.waiters import Reader

_CURSOR = re.compile(r"([0-9]{1,15})\.([0-9]{1,15})\.([0-9a-f]{1,12})(?:\.([0-9]{1,15}))?\Z")
_PAGE = limits.BATCH_EVENTS


class Cursor(NamedTuple):
    position: int  # everything up to here is delivered
    # Where the log ended. It covers what was acknowledged, which may lie beyond `position`.
    head: int
    chain: str
    # A first sync gets only the current incidents from the log up to here.
    floor: int = 0

    def __str__(self) -> str:
        floor = f".{self.floor}" if self.floor > self.position else ""
        return f"{self.position}.{self.head}.{self.chain}{floor}"


class Page(NamedTuple):
    entries: list[Entry]
    cursor: Cursor
    more: bool
    current: Sequence[str] = ()  # the incidents that a first sync brings, merged ones too


def parse_cursor(text: str) -> Cursor | None:
    match = _CURSOR.match(text)
    cursor = match and Cursor(int(match[1]), int(match[2]), match[3], int(match[4] or 0))
    return cursor if cursor and max(cursor.position, cursor.floor) <= cursor.head else None


def start_cursor(tail: Tail) -> Cursor:
    return Cursor(0, tail.head.head, tail.head.chain, tail.head.head)


def rewind_cursor(tail: Tail, seen: Cursor | None) -> Cursor:
    """Start again, leaving out nothing that the phone has yet to hear, such as a stand-down.

    `seen` is None after a restore, when there is no telling what it has heard.
    """
    return start_cursor(tail)._replace(floor=max(seen.position, seen.floor) if seen else 0)


@lru_cache(16)
def _list_current(timeline: Timeline) -> list[str]:
    return timeline.list_members(timeline.list_current())


def _recall(reader: Reader, cursor: Cursor, tail: Tail) -> list[Entry] | None:
    if cursor.position < cursor.floor:
        return None
    return tail.list_after(cursor.position, reader.audiences, reader.device.phone, _PAGE + 1)


def _make_page(entries: list[Entry], cursor: Cursor, tail: Tail, current: list[str]) -> Page:
    head, more = tail.head, len(entries) > _PAGE
    position = entries[_PAGE - 1].seq if more else head.head
    return Page(
        entries[:_PAGE], Cursor(position, head.head, head.chain, cursor.floor), more, current
    )


class Puller:
    def __init__(self, database: Database, timelines: Timelines) -> None:
        self._database = database
        self._timelines = timelines

    def read_cursor(self, text: str, tail: Tail) -> Cursor | None:
        """None if the log no longer holds what the cursor has seen."""
        cursor = parse_cursor(text)
        return cursor if cursor and self.holds(cursor, tail) else None

    def holds(self, cursor: Cursor, tail: Tail) -> bool:
        if not max(cursor.position, cursor.floor) <= cursor.head <= tail.head.head:
            return False
        chain = tail.find_chain(cursor.head) if cursor.head else cursor.chain
        if chain is None:
            row = (StoredEvent.plan == tail.head.plan) & (StoredEvent.seq == cursor.head)
            with self._database.read() as connection:
                chain = connection.scalar(select(StoredEvent.chain).where(row))
        return chain == cursor.chain

    def list_current(self, tail: Tail) -> list[str]:
        timeline = self._timelines.peek(tail.head)
        if timeline is None:
            with self._database.read() as connection:
                timeline = self._timelines.read(connection, tail.head)
        return _list_current(timeline)

    def read_page(self, reader: Reader, cursor: Cursor, tail: Tail) -> Page:
        entries = _recall(reader, cursor, tail)
        if entries is None:
            with self._database.read() as connection:
                entries = self._read_stored(connection, reader, cursor, tail)
        return _make_page(entries, cursor, tail, self.list_current(tail))

    def recall_page(self, reader: Reader, cursor: Cursor, tail: Tail) -> Page | None:
        """As `read_page`, from memory. None if that will not do, or the cursor may not hold."""
        holds = tail.find_chain(cursor.head) == cursor.chain or not cursor.head
        entries, timeline = _recall(reader, cursor, tail), self._timelines.peek(tail.head)
        if not holds or entries is None or timeline is None:
            return None
        return _make_page(entries, cursor, tail, _list_current(timeline))

    def _read_stored(
        self, connection: Connection, reader: Reader, cursor: Cursor, tail: Tail
    ) -> list[Entry]:
        query = select(*ENTRY_COLUMNS).where(StoredEvent.plan == tail.head.plan)
        if reader.audiences is not None:
            own = StoredEvent.reader == reader.device.phone
            query = query.where(StoredEvent.audience.in_(reader.audiences) | own)
        start = max(cursor.position, cursor.floor) + 1
        parts: list[ColumnElement[bool]] = [StoredEvent.seq.between(start, tail.head.head)]
        if cursor.position < cursor.floor:
            # One query for each, so that each walks an index and past incidents cost nothing.
            old = StoredEvent.seq.between(cursor.position + 1, cursor.floor)
            current = self._timelines.read(connection, tail.head).list_current()
            parts += [old & (StoredEvent.attached == incident) for incident in (*current, None)]
        query = query.order_by(StoredEvent.seq).limit(_PAGE + 1)
        rows = (row for part in parts for row in connection.execute(query.where(part)).all())
        return sorted({row.seq: Entry(*row) for row in rows}.values())
