"""The end of each log in memory, and the requests that wait on it.

One read serves every waiter, and only those whom an event concerns are woken.
"""

import threading
from collections.abc import Callable

from sqlalchemy import bindparam, select

from gatlisti.db.database import Database
from gatlisti.log.heads import Head, list_heads, read_head
from gatlisti.log.models import StoredEvent
from gatlisti.log.tail import ENTRY_COLUMNS, KEPT, Commit, Entry, Tail
from gatlisti.sync.waiters import Reader, Waiters, Wake

_BETWEEN = (
    select(*ENTRY_COLUMNS)
    .where(StoredEvent.plan == bindparam("plan"))
    .where(StoredEvent.seq.between(bindparam("first"), bindparam("last")))
    .order_by(StoredEvent.seq)
)


# Loads what the phones that a new tail wakes will need, since they read only memory.
Prepare = Callable[[Tail], object]


class Feed:
    def __init__(self, database: Database, head: Head, prepare: Prepare | None = None) -> None:
        self._database, self._prepare = database, prepare
        self.tail = Tail(head)
        self._waiters = Waiters()
        self._refreshing = threading.Lock()
        self._lock = threading.Lock()  # over replacing `tail`, and `_waiters`
        self._reads = 0  # that have begun
        self._last_good_read = 0
        self.closed = False

    @property
    def waiting(self) -> int:
        return len(self._waiters)

    def catch_up(self, seen: Head | None = None) -> Tail:
        """Read what is new, unless the database was just `seen` to be where this is."""
        if seen == self.tail.head:
            return self.tail
        asked = self._reads
        with self._refreshing:
            if self._last_good_read <= asked and seen != self.tail.head:
                self._reads += 1
                self._read_new()
                self._last_good_read = self._reads
            return self.tail

    def take(self, commit: Commit) -> Tail:
        """Add what this server has just written, without reading it back if it follows on."""
        with self._refreshing:
            if commit.entries and commit.before == self.tail.head:
                self._replace(self.tail.extend(commit.after, commit.entries), commit.entries)
        return self.catch_up(commit.after)

    def listen(self, reader: Reader, seen: Head, wake: Wake) -> bool:
        """Have `wake` called once, from any thread. False if the log has moved on from `seen`."""
        with self._lock:
            head = self.tail.head
            still = (head.head, head.chain, head.config) == (seen.head, seen.chain, seen.config)
            if still and not self.closed:
                self._waiters.add(reader, wake)
            return still and not self.closed

    def forget(self, reader: Reader) -> None:
        with self._lock:
            self._waiters.remove(reader)

    def close(self) -> None:
        with self._lock:
            self.closed = True
            woken = self._waiters.take(None)
        for wake in woken:
            wake()

    def _read_new(self) -> None:
        old = self.tail
        with self._database.read() as connection:
            head = read_head(connection, old.head.plan)
            if head == old.head:
                return
            first = max(old.head.head, head.head - KEPT)
            found = {"plan": head.plan, "first": first, "last": head.head}
            new = [Entry(*row) for row in connection.execute(_BETWEEN, found).all()]
        # The overlap of one entry shows whether this is still the same log.
        joins = first == 0 == old.head.head or (bool(new) and new[0].chain == old.head.chain)
        # An erasure changes these two, and what is in memory with them.
        joins &= head.config == old.head.config or head.layout == old.head.layout
        if joins:
            new = [entry for entry in new if entry.seq > old.head.head]
        tail = old.extend(head, new) if joins else Tail(head, new)
        self._replace(tail, new if joins and head.config == old.head.config else None)

    def _replace(self, tail: Tail, new: list[Entry] | None) -> None:
        """Wake those whom `new` concerns, or everyone if it is None."""
        if self._prepare and self.waiting:
            self._prepare(tail)
        with self._lock:
            self.tail = tail
            woken = self._waiters.take(new)
        for wake in woken:
            wake()


class Feeds:
    def __init__(
        self, database: Database, max_waiters: int, prepare: Prepare | None = None
    ) -> None:
        self._database, self._prepare = database, prepare
        self._feeds: dict[str, Feed] = {}
        self.seats = threading.BoundedSemaphore(max_waiters)

    def get(self, head: Head) -> Feed:
        feed = self._feeds.get(head.plan)
        return feed or self._feeds.setdefault(head.plan, Feed(self._database, head, self._prepare))

    def watch(self) -> None:
        """Pick up what other processes wrote."""
        if any(feed.waiting for feed in list(self._feeds.values())):
            with self._database.read() as connection:
                heads = list_heads(connection)
            for head in heads:
                if head.plan in self._feeds:
                    self._feeds[head.plan].catch_up(head)

    def close(self) -> None:
        for feed in list(self._feeds.values()):
            feed.close()
