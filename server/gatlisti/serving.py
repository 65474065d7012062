"""Run the app under gunicorn."""

import logging
import resource
import signal
from collections.abc import Callable
from importlib.metadata import version
from types import FrameType
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication

from gatlisti.app import create_app
from gatlisti.config import Config
from gatlisti.listening import Listener
from gatlisti.services import Services
from gatlisti.tuning import tune_process

log = logging.getLogger(__name__)

# Beyond the waiters' threads, so that a writer always gets in.
_SPARE_THREADS = 64


class Server(BaseApplication):  # type: ignore[misc]
    """One process with many threads: a lock wait in SQLite would freeze an event loop."""

    def __init__(self, config: Config, listener: Listener, on_ready: Callable[[], None]) -> None:
        self._config = config
        self._services: Services | None = None
        threads = config.max_waiters + _SPARE_THREADS
        self._settings: dict[str, Any] = {
            "bind": listener.bind,
            "workers": 1,  # gunicorn's default follows WEB_CONCURRENCY, which some hosts set
            "worker_class": "gthread",
            "threads": threads,
            "worker_connections": threads * 3,
            "keepalive": 75,
            "graceful_timeout": 10,
            "control_socket_disable": True,
            "loglevel": "warning",
            "when_ready": lambda _arbiter: on_ready(),
            "post_worker_init": lambda worker: self._release_waiters_on_stop(worker),
            "worker_exit": lambda _arbiter, _worker: self._close(),
        }
        if listener.certificate:
            context = listener.make_context()  # gunicorn would make one for each connection
            self._settings["certfile"] = str(listener.certificate)
            self._settings["ssl_context"] = lambda _config, _default: context
        _allow_files(threads * 3 + 256)
        super().__init__()

    def load_config(self) -> None:
        for key, value in self._settings.items():
            self.cfg.set(key, value)

    def load(self) -> Flask:
        """Runs in the worker, since threads and connections do not survive a fork."""
        self._services = Services(self._config)
        app = create_app(self._services)
        tune_process()
        self._services.start()
        database = self._services.database.engine.url.render_as_string().partition("?")[0]
        log.info("Gátlisti %s started on %s", version("gatlisti"), database)
        return app

    def _release_waiters_on_stop(self, worker: Any) -> None:
        """Or a stop would sit out every long poll."""

        def release_before(handler: Callable[[int, FrameType | None], None]) -> Any:
            def stop(number: int, frame: FrameType | None) -> None:
                if self._services:
                    self._services.feeds.close()
                handler(number, frame)

            return stop

        signal.signal(signal.SIGTERM, release_before(worker.handle_exit))
        signal.signal(signal.SIGINT, release_before(worker.handle_quit))
        signal.signal(signal.SIGQUIT, release_before(worker.handle_quit))

    def _close(self) -> None:
        if self._services:
            self._services.close()


def set_up_logging(quiet: bool) -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("gatlisti").setLevel(logging.WARNING if quiet else logging.INFO)


def _allow_files(wanted: int) -> None:
    """The usual limit of 1,024 open files is fewer than the phones at a large incident."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        most = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (most, hard))
        if most < wanted:
            log.warning("Only %d files may be open, and a full server needs %d", most, wanted)
