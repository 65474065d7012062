"""A sync's reply, and a sync that waits for something to say."""

import asyncio
import json
import threading
import time
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass

from gatlisti.log.append import Result
from gatlisti.people.devices import Caller, hash_state
from gatlisti.sync.feed import Feed
from gatlisti.sync.pull import Page, Puller
from gatlisti.sync.waiters import Reader
from gatlisti.times import format_time, now
from gatlisti.web.gateway import Reply, Visit
from gatlisti.web.responses import compress, is_worth_packing


def write_reply(
    caller: Caller,
    page: Page,
    results: Sequence[Result] = (),
    reset: bool = False,
    left_out: Container[str] = (),
) -> bytes:
    # An opening always comes back, since it has gained its plan revision.
    entries = (e.body for e in page.entries if e.id not in left_out or e.type == "incident.open")
    reply = {
        "results": results,
        "cursor": str(page.cursor),
        "more": page.more,
        "reset": reset,
        "now": format_time(now()),
        "state": hash_state(caller),
        "current": page.current,
    }
    # Events are stored as JSON, and go out without being parsed.
    start = json.dumps(reply, ensure_ascii=False, separators=(",", ":"))[:-1]
    return f'{start},"events":[{",".join(entries)}]}}'.encode()


@dataclass
class Poll:
    """It reads only memory. Where that will not do, its waits give None: ask the database again."""

    caller: Caller
    reader: Reader
    feed: Feed
    puller: Puller
    page: Page
    deadline: float  # by time.monotonic
    seats: threading.BoundedSemaphore

    def block(self) -> bytes | None:
        """Wait in this thread, as under plain WSGI."""
        if self.seats.acquire(blocking=False):
            try:
                while not self._is_over():
                    woken = threading.Event()
                    if self._listen(woken.set):
                        woken.wait(self.deadline - time.monotonic())
                    if not self._advance():
                        return None
            finally:
                self.seats.release()
        return write_reply(self.caller, self.page)

    async def hold(self, visit: Visit, empty: Reply) -> Reply | None:
        """Wait in the event loop, until there is news, the time is up or the phone has gone."""
        if not self.seats.acquire(blocking=False):
            return self._fill(visit, empty)
        loop, woken = asyncio.get_running_loop(), asyncio.Event()
        gone = visit.watch()
        gone.add_done_callback(lambda _: woken.set())
        try:
            while not (self._is_over() or gone.done()):
                woken.clear()
                if self._listen(lambda: loop.call_soon_threadsafe(woken.set)):
                    timer = loop.call_later(self.deadline - time.monotonic(), woken.set)
                    await woken.wait()
                    timer.cancel()
                if not self._advance():
                    return None
        finally:
            self.feed.forget(self.reader)
            self.seats.release()
        return self._fill(visit, empty)

    def _fill(self, visit: Visit, empty: Reply) -> Reply:
        body = write_reply(self.caller, self.page)
        if is_worth_packing(len(body), visit.read_header(b"accept-encoding")):
            return empty.with_body(compress(body), (b"content-encoding", b"gzip"))
        return empty.with_body(body)

    def _is_over(self) -> bool:
        return bool(self.page.entries) or self.feed.closed or time.monotonic() >= self.deadline

    def _listen(self, wake: Callable[[], object]) -> bool:
        """False if there is something to look at already."""
        seen = self.caller.head._replace(head=self.page.cursor.head, chain=self.page.cursor.chain)
        return self.feed.listen(self.reader, seen, wake)

    def _advance(self) -> bool:
        self.feed.forget(self.reader)
        tail = self.feed.tail
        # A change to the plan's phones may have ended this one's access.
        same = tail.head.config == self.caller.head.config
        page = self.puller.recall_page(self.reader, self.page.cursor, tail) if same else None
        self.page = page or self.page
        return page is not None
