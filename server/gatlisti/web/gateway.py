"""Flask behind an event loop. Its threads see only whole requests, and never wait for a phone."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from io import BytesIO
from typing import Any, Protocol, cast

from a2wsgi.wsgi import build_environ
from flask import Flask, request
from werkzeug.test import run_wsgi_app

from gatlisti import limits
from gatlisti.times import now

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_KEY = "gatlisti.visit"
_FRAMING = (b"content-length", b"transfer-encoding")
_SMALL_BODY = 64 * 1024  # which is always read, however many others are on their way


@dataclass
class Reply:
    status: int
    headers: list[tuple[bytes, bytes]]
    body: bytes = b""

    def with_body(self, body: bytes, *more: tuple[bytes, bytes]) -> "Reply":
        kept = [header for header in self.headers if header[0] != b"content-length"]
        return Reply(self.status, [*kept, *more, (b"content-length", b"%d" % len(body))], body)


@dataclass
class Visit:
    """One request, as the loop and the route both see it."""

    scope: Message
    receive: Receive
    arrived: int  # before its body, whose upload may be slow
    body: bytes = b""
    # A route sets this to have the loop hold its reply. None from it asks the route again.
    hold: Callable[["Visit", Reply], Awaitable[Reply | None]] | None = None
    note: object = None  # for the route, if it is asked again
    gone: "asyncio.Future[Message] | None" = None

    def watch(self) -> "asyncio.Future[Message]":
        """Done once the phone has hung up."""
        self.gone = self.gone or asyncio.ensure_future(self.receive())
        return self.gone

    def read_header(self, name: bytes) -> str:
        return next(
            (value.decode("latin-1") for k, value in self.scope["headers"] if k == name), ""
        )


def find_visit() -> Visit | None:
    """None under plain WSGI."""
    return cast(Visit | None, request.environ.get("asgi.scope", {}).get(_KEY))


class Shortcut(Protocol):
    """Learns from the replies that a route has had held, and may then stand in for the route."""

    def remember(self, visit: Visit, empty: Reply) -> None: ...
    def resume(self, visit: Visit) -> Reply | None: ...


class Gateway:
    """`threads` is by path, and "" stands for the rest: what is slow cannot then hold up a sync."""

    def __init__(
        self, app: Flask, threads: dict[str, int], shortcuts: dict[str, Shortcut] | None = None
    ) -> None:
        self._app, self._shortcuts = app, shortcuts or {}
        self._pools = {path: ThreadPoolExecutor(number) for path, number in threads.items()}
        self._reading = 0  # bytes of bodies that are in memory
        self.busy = 0  # requests that have been read, and not yet answered

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        visit, parts = Visit(scope, receive, now()), list[bytes]()
        try:
            reply = await self._read_body(visit, parts) or await self._answer(visit)
        finally:
            self._reading -= sum(map(len, parts))
        await send(
            {"type": "http.response.start", "status": reply.status, "headers": reply.headers}
        )
        await send({"type": "http.response.body", "body": reply.body})

    async def _read_body(self, visit: Visit, parts: list[bytes]) -> Reply | None:
        """The refusal, if any. One that is too large is left to Flask, which sees its length."""
        declared, size = int(visit.read_header(b"content-length") or 0), 0
        more = declared <= limits.BODY_BYTES
        while more and size <= limits.BODY_BYTES:
            try:
                async with asyncio.timeout(limits.SILENT_UPLOAD_SECONDS):
                    message = await visit.receive()
            except TimeoutError:
                message = {}
            if message.get("type") != "http.request":
                return _refuse(408, "timeout", "The body stopped coming. Send it again.")
            parts.append(message.get("body", b""))
            size, more = size + len(parts[-1]), message.get("more_body", False)
            self._reading += len(parts[-1])
            if size > _SMALL_BODY and self._reading > limits.ALL_BODIES_BYTES:
                return _refuse(503, "unavailable", "Too many uploads at once. Send it again later.")
        visit.body = b"".join(parts)
        headers = [header for header in visit.scope["headers"] if header[0] not in _FRAMING]
        length = b"content-length", b"%d" % max(declared, size)
        visit.scope = visit.scope | {"headers": [*headers, length]}
        return None

    async def _answer(self, visit: Visit) -> Reply:
        pool = self._pools.get(visit.scope["path"]) or self._pools[""]
        shortcut = self._shortcuts.get(visit.scope["path"])
        self.busy += 1
        try:
            reply = shortcut.resume(visit) if shortcut else None
            while True:
                if reply is None:
                    reply = await asyncio.wrap_future(pool.submit(self._ask_flask, visit))
                    if shortcut and visit.hold:
                        shortcut.remember(visit, reply)
                if final := await visit.hold(visit, reply) if visit.hold else reply:
                    return final
                reply = visit.hold = None
        finally:
            self.busy -= 1
            if visit.gone:
                visit.gone.cancel()

    def _ask_flask(self, visit: Visit) -> Reply:
        """On a thread. a2wsgi's own bridge streams, which crosses to the loop five times a request.

        With it, a level change in `make bench ROWS=crowd` took 655 to 860 ms instead of 520.
        """
        scope, body = cast(Any, visit.scope | {_KEY: visit}), cast(Any, BytesIO(visit.body))
        environ = cast(Any, build_environ(scope, body))
        parts, status, headers = run_wsgi_app(self._app, environ, buffered=True)
        pairs = [(name.lower().encode(), value.encode("latin-1")) for name, value in headers]
        return Reply(int(status[:3]), pairs, b"".join(parts))


def _refuse(status: int, code: str, message: str) -> Reply:
    headers = [(b"content-type", b"application/json"), (b"connection", b"close")]
    body = json.dumps({"error": {"code": code, "message": message}}).encode()
    return Reply(status, [*headers, (b"retry-after", b"5")]).with_body(body)
