"""What a device has not seen yet, a page at a time."""

import re
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from gatlisti import limits
from gatlisti.store.attachment import Timelines
from gatlisti.store.database import Database
from gatlisti.store.tables import events
from gatlisti.store.tail import ENTRY_COLUMNS, Entry, Tail
from gatlisti.store.waiters import Reader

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
    tail: Tail | None = None  # that it was read from


def start_cursor(tail: Tail) -> Cursor:
    return Cursor(0, tail.head.head, tail.head.chain, tail.head.head)


def rewind_cursor(tail: Tail, seen: Cursor | None) -> Cursor:
    """Start again, leaving out nothing that the phone has yet to hear, such as a stand-down.

    `seen` is None after a restore, when there is no telling what it has heard.
    """
    return start_cursor(tail)._replace(floor=max(seen.position, seen.floor) if seen else 0)


class Puller:
    def __init__(self, database: Database, timelines: Timelines) -> None:
        self._database = database
        self._timelines = timelines

    def read_cursor(self, text: str, tail: Tail) -> Cursor | None:
        """None if the log no longer holds what the cursor has seen."""
        match = _CURSOR.match(text)
        if match is None:
            return None
        cursor = Cursor(int(match[1]), int(match[2]), match[3], int(match[4] or 0))
        return cursor if self.holds(cursor, tail) else None

    def holds(self, cursor: Cursor, tail: Tail) -> bool:
        if not max(cursor.position, cursor.floor) <= cursor.head <= tail.head.head:
            return False
        chain = tail.find_chain(cursor.head) if cursor.head else cursor.chain
        if chain is None:
            row = (events.c.plan == tail.head.plan) & (events.c.seq == cursor.head)
            with self._database.read() as connection:
                chain = connection.scalar(select(events.c.chain).where(row))
        return chain == cursor.chain

    def list_current(self, tail: Tail) -> list[str]:
        """The incidents that a first sync brings, with those that were merged into them."""
        timeline = self._timelines.peek(tail.head)
        if timeline is None:
            with self._database.read() as connection:
                timeline = self._timelines.read(connection, tail.head)
        return timeline.list_members(timeline.list_current())

    def read_page(self, reader: Reader, cursor: Cursor, tail: Tail) -> Page:
        head = tail.head
        entries = None
        if cursor.position >= cursor.floor:
            phone = reader.device.phone
            entries = tail.list_after(cursor.position, reader.audiences, phone, _PAGE + 1)
        if entries is None:
            with self._database.read() as connection:
                entries = self._read_stored(connection, reader, cursor, tail)
        more = len(entries) > _PAGE
        position = entries[_PAGE - 1].seq if more else head.head
        after = Cursor(position, head.head, head.chain, cursor.floor)
        return Page(entries[:_PAGE], after, more, tail)

    def _read_stored(
        self, connection: Connection, reader: Reader, cursor: Cursor, tail: Tail
    ) -> list[Entry]:
        query = select(*ENTRY_COLUMNS).where(events.c.plan == tail.head.plan)
        if reader.audiences is not None:
            own = events.c.reader == reader.device.phone
            query = query.where(events.c.audience.in_(reader.audiences) | own)
        start = max(cursor.position, cursor.floor) + 1
        parts: list[ColumnElement[bool]] = [events.c.seq.between(start, tail.head.head)]
        if cursor.position < cursor.floor:
            # One query for each, so that each walks an index and past incidents cost nothing.
            old = events.c.seq.between(cursor.position + 1, cursor.floor)
            current = self._timelines.read(connection, tail.head).list_current()
            parts += [old & (events.c.attached == incident) for incident in (*current, None)]
        query = query.order_by(events.c.seq).limit(_PAGE + 1)
        rows = (row for part in parts for row in connection.execute(query.where(part)).all())
        return sorted({row.seq: Entry(*row) for row in rows}.values())
