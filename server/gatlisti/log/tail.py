"""The end of a log in memory, indexed by who may read it."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from gatlisti.log.heads import Head
from gatlisti.log.models import StoredEvent

# Enough that a thousand phones which come back together all catch up from memory.
KEPT = 20_000
_KEPT_CHARS = 20_000_000  # and a bound for when events are far longer than usual
_SEQ = attrgetter("seq")


class Entry(NamedTuple):
    seq: int
    chain: str
    id: str
    type: str
    audience: str
    reader: str
    topic: str | None
    body: str


class Commit(NamedTuple):
    """What one transaction added to a log, and where the log ended before and after it."""

    before: Head
    entries: list[Entry]
    after: Head


ENTRY_COLUMNS = [StoredEvent.__table__.c[name] for name in Entry._fields]


class Tail:
    """The entries after `start` up to `head`, with no gaps. What a tail shows never changes.

    Its successors append to the same lists, beyond its `head`. Extend only the latest.
    """

    def __init__(self, head: Head, entries: Sequence[Entry] = ()) -> None:
        self.head = head
        self._entries: list[Entry] = []
        self._by_audience: dict[str, list[Entry]] = {}
        self._by_reader: dict[str, list[Entry]] = {}
        self._chars = 0
        self._add(_keep_latest(entries))
        self.start = head.head - len(self._entries)
        self._first = head.head, head.chain  # which no entry need show

    def extend(self, head: Head, entries: list[Entry]) -> "Tail":
        if len(self._entries) > KEPT * 1.5 or self._chars > _KEPT_CHARS * 1.5:
            return Tail(head, self._entries + entries)
        self._add(entries)
        longer = object.__new__(Tail)
        vars(longer).update(vars(self), head=head)
        return longer

    def find_chain(self, seq: int) -> str | None:
        if seq == self.head.head:
            return self.head.chain
        if seq == self._first[0]:
            return self._first[1]
        held = self.start < seq < self.head.head
        return self._entries[seq - self.start - 1].chain if held else None

    def list_after(
        self, seq: int, audiences: Iterable[str] | None, phone: str, most: int
    ) -> list[Entry] | None:
        """The first `most` for these audiences or this phone. None if `seq` is too far back."""
        if seq < self.start:
            return None
        if audiences is None:
            return self._cut(self._entries, seq, most)
        lists = [self._by_reader.get(phone), *map(self._by_audience.get, audiences)]
        found = {e.seq: e for entries in lists if entries for e in self._cut(entries, seq, most)}
        return [found[number] for number in sorted(found)[:most]]

    def _cut(self, entries: list[Entry], seq: int, most: int) -> list[Entry]:
        if not entries or entries[-1].seq <= seq:
            return []
        first = bisect_right(entries, seq, key=_SEQ)
        return entries[first : min(first + most, bisect_right(entries, self.head.head, key=_SEQ))]

    def _add(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self._entries.append(entry)
            self._chars += len(entry.body)
            self._by_audience.setdefault(entry.audience, []).append(entry)
            self._by_reader.setdefault(entry.reader, []).append(entry)


def _keep_latest(entries: Sequence[Entry]) -> Sequence[Entry]:
    sizes = accumulate(len(entry.body) for entry in reversed(entries[-KEPT:]))
    return entries[len(entries) - sum(size <= _KEPT_CHARS for size in sizes) :]
