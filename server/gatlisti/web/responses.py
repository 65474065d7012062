"""What every response gets: protective headers, and compression."""

import gzip
from functools import lru_cache

from flask import Flask, Response, request
from flask_compress import Compress
from werkzeug.http import parse_accept_header

PAGE_POLICY = (
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';"
    " img-src 'self' data: blob:; media-src 'self' blob:; connect-src 'self'; manifest-src 'self';"
    " worker-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_SMALLEST = 800  # below this, gzip saves little and no packet, and most polls are below it
_LEVEL = 5
_TEXTS = ("text/csv", "text/html", "text/plain", "image/svg+xml")
_DATA = ("application/json", "application/xml", "application/cap+xml")
_compressor = Compress()


def register_finishing(app: Flask) -> None:
    app.config.update(
        COMPRESS_ALGORITHM="gzip",
        COMPRESS_LEVEL=_LEVEL,
        COMPRESS_MIMETYPES=_TEXTS + _DATA,
        COMPRESS_STREAMS=False,  # the app's files, which were compressed when they were built
        COMPRESS_REGISTER=False,  # its own hook would add a Vary header to every small poll
    )
    _compressor.init_app(app)
    app.after_request(finish_response)


def finish_response(response: Response) -> Response:
    headers = response.headers
    headers["X-Content-Type-Options"] = "nosniff"
    headers.setdefault("Cache-Control", "no-store")
    # JSON goes without, to spare bytes on every poll: no browser runs it as a page.
    if response.mimetype != "application/json":
        headers.setdefault("Content-Security-Policy", PAGE_POLICY)
        headers["Referrer-Policy"] = "no-referrer"
    if is_worth_packing(response.content_length or 0, request.headers.get("Accept-Encoding", "")):
        return _compressor.after_request(response)
    return response


def is_worth_packing(size: int, accept_encoding: str) -> bool:
    return size >= _SMALLEST and _accepts_gzip(accept_encoding)


@lru_cache(64)
def _accepts_gzip(header: str) -> bool:
    return bool(parse_accept_header(header)["gzip"])


def compress(body: bytes) -> bytes:
    """For a body that is sent outside Flask, or to many."""
    return gzip.compress(body, _LEVEL, mtime=0)
