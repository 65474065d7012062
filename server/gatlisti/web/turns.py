"""Let callers who want the same answer at the same time share the work of making it."""

import threading
import time
from collections.abc import Callable

# Seconds of work that may be done before any rest is taken, so that a lone caller seldom waits.
_CREDIT = 0.1
_LONGEST_SLEEP = 5


class Turns:
    """No answer is stale: a caller gets only one whose making began after it asked."""

    def __init__(self, share: float = 0.1) -> None:
        """Rests between turns keep the work to this `share` of the processor."""
        self._rest = 1 / share - 1
        self._changed = threading.Condition()
        self._busy = False
        self._begun = 0
        self._rest_until = 0.0
        self._answer: tuple[int, bytes] = 0, b""

    def share(self, make: Callable[[], bytes]) -> bytes:
        with self._changed:
            asked = self._begun
            self._changed.wait_for(lambda: self._answer[0] > asked or not self._busy)
            if self._answer[0] > asked:
                return self._answer[1]
            self._busy = True
        try:
            return self._take_turn(make)
        finally:
            with self._changed:
                self._busy = False
                self._changed.notify_all()

    def _take_turn(self, make: Callable[[], bytes]) -> bytes:
        time.sleep(max(0, self._rest_until - _CREDIT * self._rest - time.monotonic()))
        self._begun += 1
        started = time.thread_time()
        self._answer = self._begun, make()
        work, now = time.thread_time() - started, time.monotonic()
        owed = max(self._rest_until - now, 0) + work * self._rest
        self._rest_until = now + min(owed, _CREDIT * self._rest + _LONGEST_SLEEP)
        return self._answer[1]
