"""Send what is due, in parallel, away from any request."""

import logging
import threading
from collections import Counter
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import cached_property
from typing import TYPE_CHECKING

from gatlisti.callout.leases import (
    Delivery,
    Outcome,
    claim_deliveries,
    list_due_origins,
    save_outcomes,
)
from gatlisti.config import Config
from gatlisti.db.database import Database

if TYPE_CHECKING:
    from gatlisti.callout.sender import Sender
    from gatlisti.callout.vapid import Signer

log = logging.getLogger(__name__)

# Each push service has its own share, so that one that hangs does not hold up the others.
PER_ORIGIN = 64
THREADS = 4 * PER_ORIGIN
# Outcomes are gathered for this long, and saved in one transaction.
_GATHER_SECONDS = 0.03
_LAST_SECONDS = 3


class Courier:
    """`deliver` and `close` are for one thread at a time."""

    def __init__(self, config: Config, database: Database, stopping: threading.Event) -> None:
        self._config, self._database, self._stopping = config, database, stopping
        self._pool = ThreadPoolExecutor(THREADS, "push")
        self._flying: dict[Future[Outcome], tuple[str, Delivery]] = {}
        self._sender: Sender | None = None

    # These two import late: the libraries are slow to load, and commands have no use for them.
    @cached_property
    def signer(self) -> "Signer":
        from gatlisti.callout.vapid import Signer

        return Signer(self._database, self._config.find_push_subject())

    def prepare(self) -> "Sender":
        """Make the key if there is none, and load all that the first call-out will need."""
        from gatlisti.callout.sender import Sender

        self._sender = self._sender or Sender(self._config, self.signer, PER_ORIGIN)
        return self._sender

    def deliver(self) -> None:
        """Returns when nothing is due and nothing is on its way, or the server is stopping."""
        while not self._stopping.is_set():
            self._save_finished()
            self._start_due()
            if not self._flying:
                return
            wait(self._flying, _GATHER_SECONDS)

    def close(self) -> None:
        """What is still on its way after a moment is sent again when its lease runs out."""
        wait(self._flying, _LAST_SECONDS)
        try:
            self._save_finished()
        except Exception:
            log.exception("The outcome of the last pushes was not saved")
        self._pool.shutdown(wait=False)
        if self._sender:
            self._sender.close()

    def _start_due(self) -> None:
        with self._database.read() as connection:
            origins = list_due_origins(connection)
        busy = Counter(origin for origin, _ in self._flying.values())
        for origin in origins:
            room = min(PER_ORIGIN - busy[origin], THREADS - len(self._flying))
            if room > 0:
                sender = self.prepare()
                with self._database.write() as connection:
                    claimed = claim_deliveries(connection, origin, room)
                for delivery in claimed:
                    self._flying[self._pool.submit(sender.send, delivery)] = origin, delivery

    def _save_finished(self) -> None:
        finished = {future: _read_outcome(future) for future in self._flying if future.done()}
        if not finished:
            return
        results = [(self._flying[future][1], outcome) for future, outcome in finished.items()]
        with self._database.write() as connection:
            save_outcomes(connection, results)
        # Forgotten only now, so that outcomes outlive a database that fails for a moment.
        ends = Counter((self._flying.pop(future)[0], end) for future, end in finished.items())
        for (origin, outcome), count in ends.items():
            if outcome.cause:
                log.warning("%d pushes to %s: %s (%s)", count, origin, outcome.name, outcome.cause)


def _read_outcome(future: Future[Outcome]) -> Outcome:
    error = future.exception()
    return Outcome("refused", type(error).__name__) if error else future.result()
