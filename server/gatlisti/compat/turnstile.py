"""Let requests run a few at a time, the most urgent first.

Python runs one thread at a time and hands over at every database call. Among hundreds of running
threads, the one that holds the write lock would queue again for each row, and all would crawl.
Nothing but speed depends on this: a pass lapses, so one that is stuck holds nobody up for long.
"""

import heapq
import itertools
import threading
import time
from collections.abc import Iterable
from typing import Self

_PASSES = 2
_LAPSE = 0.1
_RECHECK = 2  # in case nobody else comes by to notice a lapse


class Ticket:
    """One request's place. `with` takes a pass and gives it back."""

    def __init__(self, turnstile: "Turnstile", patience: float) -> None:
        self._turnstile = turnstile
        self.patience = patience  # seconds for which later requests may go first
        self.signal = threading.Lock()
        self.signal.acquire()

    def __enter__(self) -> Self:
        self._turnstile.line_up([self])
        self.await_pass()
        return self

    def __exit__(self, *_: object) -> None:
        self.step_out()

    def step_out(self) -> None:
        self._turnstile.take_back(self)

    def await_pass(self) -> None:
        """Once it is in line."""
        while not self.signal.acquire(timeout=_RECHECK):
            self._turnstile.line_up([])


class Turnstile:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._line: list[tuple[float, int, Ticket]] = []
        self._numbers = itertools.count()
        self._inside: dict[Ticket, float] = {}

    def line_up(self, tickets: Iterable[Ticket]) -> None:
        """Their threads sleep on until each has its pass."""
        with self._lock:
            now = time.monotonic()
            for ticket in tickets:
                heapq.heappush(self._line, (now + ticket.patience, next(self._numbers), ticket))
            self._admit()

    def wave_through(self, tickets: Iterable[Ticket]) -> None:
        """Let them all in now, beyond the passes."""
        for ticket in tickets:
            ticket.signal.release()

    def take_back(self, ticket: Ticket) -> None:
        with self._lock:
            self._inside.pop(ticket, None)
            self._admit()

    def _admit(self) -> None:
        if not self._line:
            return
        now = time.monotonic()
        self._inside = {ticket: at for ticket, at in self._inside.items() if now - at < _LAPSE}
        while self._line and len(self._inside) < _PASSES:
            ticket = heapq.heappop(self._line)[2]
            self._inside[ticket] = now
            ticket.signal.release()
