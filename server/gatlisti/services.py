"""The parts of a running server, put together. The web app and the commands both use this."""

import logging
import threading
from collections.abc import Callable, Iterable

from gatlisti.config import Config
from gatlisti.plans.model import Plan
from gatlisti.push.courier import Courier
from gatlisti.store.attachment import Timelines, settle_stored
from gatlisti.store.catalogue import Catalogue
from gatlisti.store.database import Database
from gatlisti.store.feed import Feeds
from gatlisti.store.heads import list_heads
from gatlisti.store.log import Log
from gatlisti.store.presence import Presence
from gatlisti.store.pull import Puller
from gatlisti.store.records import Records

log = logging.getLogger(__name__)


class Services:
    def __init__(self, config: Config) -> None:
        config.data.mkdir(parents=True, exist_ok=True, mode=0o700)
        self.config = config
        self.database = Database(config.database_url)
        self.database.migrate()
        self.catalogue = Catalogue()
        self.timelines = Timelines()
        self.log = Log(self.database, self.catalogue, self.timelines)
        self.records = Records(self.catalogue, self.timelines)
        self.feeds = Feeds(self.database, config.max_waiters)
        self.puller = Puller(self.database, self.timelines)
        self.presence = Presence(self.database)
        self._stopping = threading.Event()
        self.courier = Courier(config, self.database, self._stopping)
        self._threads: list[threading.Thread] = []

    def install_plans(self, plans: Iterable[Plan]) -> None:
        """A stored plan that is not among these stays as it was, so its phones still sync."""
        for plan in plans:
            with self.database.write() as connection:
                self.catalogue.install(connection, plan)

    def start(self) -> None:
        """Start the background work."""
        with self.database.write() as connection:
            for head in sorted(list_heads(connection)):
                settle_stored(connection, head.plan)
        self._repeat(self.feeds.watch, 0.1)
        self._repeat(self.presence.save, 2)
        self.courier.prepare()
        self._repeat(self.courier.deliver, 0.1)

    def close(self) -> None:
        self._stopping.set()
        self.feeds.close()
        for thread in self._threads:
            thread.join()
        self.courier.close()
        self.database.close()

    def _repeat(self, job: Callable[[], object], seconds: float) -> None:
        """Run a job at intervals, and once more at the end."""

        def run() -> None:
            failing = stopping = False
            while not stopping:
                stopping = self._stopping.wait(seconds)
                try:
                    job()
                    failing = False
                except Exception:
                    if not failing:
                        log.exception("%s failed, and will be tried again", job.__qualname__)
                    failing = True

        thread = threading.Thread(target=run, name=job.__qualname__, daemon=True)
        self._threads.append(thread)
        thread.start()
