"""Feeds on which a thread waits with a ticket from the turnstile."""

import threading

from gatlisti.compat.turnstile import Ticket, Turnstile
from gatlisti.db.database import Database
from gatlisti.log.heads import Head
from gatlisti.log.tail import Tail
from gatlisti.sync import feed
from gatlisti.sync.waiters import Reader


class Feed(feed.Feed):
    def __init__(self, database: Database, head: Head, turnstile: Turnstile) -> None:
        super().__init__(database, head)
        self._turnstile = turnstile

    def wait(self, reader: Reader, tail: Tail, seconds: float, ticket: Ticket) -> bool:
        """Wait for something after `tail`. False if the time ran out or the server is stopping."""
        woken = threading.Event()
        if not self.listen(reader, tail.head, woken.set):
            return not self.closed
        ticket.step_out()
        woken.wait(seconds)
        self.forget(reader)
        self._turnstile.line_up([ticket])
        ticket.await_pass()
        return woken.is_set() and not self.closed


class Feeds(feed.Feeds):
    def __init__(self, database: Database, max_waiters: int) -> None:
        super().__init__(database, max_waiters)
        self.turnstile = Turnstile()

    def get(self, head: Head) -> feed.Feed:
        return self._feeds.setdefault(head.plan, Feed(self._database, head, self.turnstile))
