"""Slow the guessing of invite codes. Only wrong codes count, by the address that sent them.

A limit that lets every right code through stops no guesser, and one that does not can shut out a
hall of responders behind one address. So there are two. Past the first, wrong codes are told to
wait and right ones still pass. Past the second, which only a program reaches, no code is checked.
"""

import ipaddress
import math
import time
from typing import NamedTuple

from limits import RateLimitItem, RateLimitItemPerHour, RateLimitItemPerSecond
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter


class Allowance(NamedTuple):
    burst: int
    per_second: float


TYPING = Allowance(150, 0.25)  # fifty phones, three mistakes each
FLOOD = Allowance(2000, 20)
_COUNTERS_KEPT = 10_000  # up to four for an address


class Guesses:
    """An allowance is spent while both its burst, renewed hourly, and its steady rate are."""

    def __init__(self) -> None:
        self._storage = MemoryStorage()

    def measure_flood(self, address: str | None) -> int:
        """Seconds until a code from this address may be checked."""
        return self._measure_wait(FLOOD, _find_source(address))

    def count_failure(self, address: str | None) -> int:
        """Seconds that the sender should wait; 0 while its mistakes could be typing."""
        if len(self._storage.storage) > _COUNTERS_KEPT:
            self._storage = MemoryStorage()  # it has no bound of its own
        source = _find_source(address)
        wait = self._measure_wait(TYPING, source)
        for window in _list_windows(FLOOD) + _list_windows(TYPING):
            FixedWindowRateLimiter(self._storage).hit(window, source)
        return wait

    def _measure_wait(self, allowance: Allowance, source: str) -> int:
        limiter = FixedWindowRateLimiter(self._storage)
        windows = [limiter.get_window_stats(window, source) for window in _list_windows(allowance)]
        if any(window.remaining for window in windows):
            return 0
        return max(math.ceil(min(window.reset_time for window in windows) - time.time()), 1)


def _list_windows(allowance: Allowance) -> list[RateLimitItem]:
    seconds = math.ceil(1 / allowance.per_second)
    steady = RateLimitItemPerSecond(round(allowance.per_second * seconds), seconds)
    return [RateLimitItemPerHour(allowance.burst), steady]


def _find_source(address: str | None) -> str:
    """One IPv6 subscriber has a whole /64 to send from."""
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address or ""
    return str(parsed.ipv4_mapped or parsed.packed[:8].hex())
