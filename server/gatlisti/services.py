"""The parts of a running server, put together."""

import logging
import threading
from collections.abc import Callable, Iterable

from gatlisti.callout.alerts import watch_alerts
from gatlisti.callout.callouts import forget_calls, watch_calls
from gatlisti.callout.courier import Courier
from gatlisti.callout.reminders import Reminders
from gatlisti.config import Config
from gatlisti.db.database import Database
from gatlisti.log import signals
from gatlisti.log.append import Log
from gatlisti.log.attachment import Timelines, settle_stored
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import list_heads
from gatlisti.log.records import Records
from gatlisti.people.presence import Presence
from gatlisti.plans.model import Plan
from gatlisti.sync.feed import Feeds
from gatlisti.sync.pull import Puller
from gatlisti.web.parts import provide

log = logging.getLogger(__name__)

signals.appending.connect(watch_calls)
signals.appending.connect(watch_alerts)
signals.erased.connect(forget_calls)


class Services:
    def __init__(self, config: Config) -> None:
        self.config = config
        self.database = Database.open(config)
        self.catalogue = Catalogue()
        self.timelines = Timelines()
        self.log = Log(self.database, self.catalogue, self.timelines)
        self.records = Records(self.catalogue, self.timelines)
        self.puller = Puller(self.database, self.timelines)
        self.feeds = Feeds(self.database, config.max_waiters, self.puller.list_current)
        self.presence = Presence(self.database)
        self._stopping = threading.Event()
        self.courier = Courier(config, self.database, self._stopping)
        self.reminders = Reminders(self.database, self.catalogue, self.timelines)
        self._threads: list[threading.Thread] = []
        provide(self.database.app, *(v for k, v in vars(self).items() if not k.startswith("_")))

    def install_plans(self, plans: Iterable[Plan]) -> None:
        self.catalogue.install_all(self.database, plans)

    def start(self) -> None:
        """Start the background work."""
        with self.database.write() as connection:
            for head in sorted(list_heads(connection)):
                settle_stored(connection, head.plan)
        self._repeat(self.feeds.watch, 0.1)
        self._repeat(self.presence.save, 2)
        self.courier.prepare()
        self._repeat(self.courier.deliver, 0.1)
        self._repeat(self.reminders.queue_due, 2)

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
                    with self.database.app.app_context():
                        job()
                    failing = False
                except Exception:
                    if not failing:
                        log.exception("%s failed, and will be tried again", job.__qualname__)
                    failing = True

        thread = threading.Thread(target=run, name=job.__qualname__, daemon=True)
        self._threads.append(thread)
        thread.start()
