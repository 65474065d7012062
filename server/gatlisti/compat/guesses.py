"""The limit on wrong codes as leaky buckets, on a clock of the caller's."""

import math
import threading
import time
from collections.abc import Callable

from gatlisti.people.guesses import FLOOD, TYPING, Allowance, _find_source

_ADDRESSES_KEPT = 10_000


class _Buckets:
    """A leaky bucket for each address, kept as the time at which it will be empty."""

    def __init__(self, allowance: Allowance) -> None:
        self._allowance = allowance
        self._empty_at: dict[str, float] = {}

    def measure_wait(self, source: str, now: float) -> int:
        burst, per_second = self._allowance
        backlog = self._empty_at.get(source, now) - now
        return max(math.ceil(backlog - (burst - 1) / per_second), 0)

    def add(self, source: str, now: float) -> None:
        start = max(self._empty_at.pop(source, now), now)
        self._empty_at[source] = start + 1 / self._allowance.per_second
        if len(self._empty_at) > _ADDRESSES_KEPT:
            del self._empty_at[next(iter(self._empty_at))]


class Guesses:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._typing, self._flood = _Buckets(TYPING), _Buckets(FLOOD)
        self._lock = threading.Lock()

    def measure_flood(self, address: str | None) -> int:
        """Seconds until a code from this address may be checked."""
        with self._lock:
            return self._flood.measure_wait(_find_source(address), self._clock())

    def count_failure(self, address: str | None) -> int:
        """Seconds that the sender should wait; 0 while its mistakes could be typing."""
        source = _find_source(address)
        with self._lock:
            now = self._clock()
            self._flood.add(source, now)
            wait = self._typing.measure_wait(source, now)
            if not wait:
                self._typing.add(source, now)
            return wait
