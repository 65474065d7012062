"""Run the app under gunicorn's ASGI worker."""

import asyncio
import gc
import logging
import resource
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.asgi.protocol import ASGIProtocol
from gunicorn.workers import gasgi

from gatlisti import limits
from gatlisti.app import API, create_app
from gatlisti.config import Config
from gatlisti.listening import Listener
from gatlisti.services import Services
from gatlisti.sync.regulars import Regulars
from gatlisti.web.gateway import Gateway

log = logging.getLogger(__name__)

# Python runs one thread at a time, so more of them would only slow the one that holds the write
# lock. The other pool's are started as needed, and mostly sleep: see `Turns`.
_THREADS = {f"{API}/sync": 4, "": 64}
_BACKLOG = 4096
_SPARE_FILES = 20_000  # for connections that idle or stall


class _Connection(ASGIProtocol):  # type: ignore[misc]
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """gunicorn times the wait for each request's headers, but for the first one's."""
        super().connection_made(transport)
        self._arm_keepalive_timer()


class Server(BaseApplication):  # type: ignore[misc]
    """One process. Its event loop holds the connections, and never touches the database."""

    def __init__(self, config: Config, listener: Listener, on_ready: Callable[[], None]) -> None:
        self._config = config
        self._services: Services | None = None
        self._settings: dict[str, Any] = {
            "bind": listener.bind,
            "backlog": _BACKLOG,
            "workers": 1,  # gunicorn's default follows WEB_CONCURRENCY, which some hosts set
            "worker_class": "asgi",
            "asgi_lifespan": "off",
            "timeout": 2 * limits.SILENT_UPLOAD_SECONDS,  # which also ends a wait for a body
            "keepalive": limits.IDLE_SECONDS,
            "graceful_timeout": 10,
            "control_socket_disable": True,
            "loglevel": "warning",
            "when_ready": lambda _arbiter: on_ready(),
            "post_worker_init": lambda worker: self._start_tending(worker),
            "worker_exit": lambda _arbiter, _worker: self._close(),
        }
        if listener.certificate:
            self._settings["certfile"] = str(listener.certificate)
            self._settings["ssl_context"] = lambda _config, _default: listener.make_context()
        _allow_files(config.max_waiters)
        super().__init__()

    def load_config(self) -> None:
        for key, value in self._settings.items():
            self.cfg.set(key, value)

    def load(self) -> Gateway:
        """Runs in the worker, since threads and connections do not survive a fork."""
        gasgi.ASGIProtocol = _Connection  # the worker has no setting for this
        self._services = Services(self._config)
        regulars = Regulars(self._services.presence)
        gateway = Gateway(create_app(self._services), _THREADS, {f"{API}/sync": regulars})
        # A full collection stops the loop and every thread. Spare it the modules, and make it rare.
        gc.freeze()
        gc.set_threshold(20_000, 10, 10)
        self._services.start()
        database = self._services.database.engine.url.render_as_string().partition("?")[0]
        log.info("Gátlisti %s started on %s", version("gatlisti"), database)
        return gateway

    def _start_tending(self, worker: Any) -> None:
        self._tending = worker.loop.create_task(self._tend(worker))

    async def _tend(self, worker: Any) -> None:
        while worker.alive and not worker.servers:
            await asyncio.sleep(0.01)
        for listener in worker.sockets:
            listener.sock.listen(_BACKLOG)  # the loop has just cut it to 100
        while worker.alive:
            await asyncio.sleep(0.2)
        # Or a stop would sit out every long poll, and every idle connection.
        if self._services:
            self._services.feeds.close()
        while worker.asgi.busy:
            await asyncio.sleep(0.05)
        worker.handle_quit_signal()

    def _close(self) -> None:
        if self._services:
            self._services.close()


def set_up_logging(quiet: bool) -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("gatlisti").setLevel(logging.WARNING if quiet else logging.INFO)


def _allow_files(waiters: int) -> None:
    """The usual limit of 1,024 open files is fewer than the phones at a large incident."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = waiters + _SPARE_FILES
    if soft != resource.RLIM_INFINITY and soft < wanted:
        most = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
        try:
            resource.setrlimit(resource.RLIMIT_NOFILE, (most, hard))
        except ValueError:  # macOS has a ceiling that it does not report
            resource.setrlimit(resource.RLIMIT_NOFILE, (most := max(soft, 10_240), hard))
        if most < waiters:
            log.warning("Only %d files may be open, and %d phones may wait", most, waiters)
