"""The catalogue of errors. Each is sent as {"error": {"code", "message"}}."""

import logging

from flask import Flask, Response, jsonify, request
from marshmallow import ValidationError
from sqlalchemy.exc import OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError
from werkzeug.exceptions import HTTPException

from gatlisti import limits
from gatlisti.checks import describe

log = logging.getLogger(__name__)

STATUSES = {
    "bad_request": 400,
    "malformed_json": 400,
    "invalid": 400,
    "no_token": 401,
    "unknown_token": 401,
    "revoked": 401,
    "forbidden": 403,
    "wrong_code": 403,
    "expired_code": 403,
    "not_found": 404,
    "method_not_allowed": 405,
    "timeout": 408,
    "conflict": 409,
    "last_admin": 409,
    "endpoint_gone": 409,
    "too_large": 413,
    "unsupported_encoding": 415,
    "too_many_attempts": 429,
    "internal": 500,
    "unavailable": 503,
}
_BY_STATUS = {status: code for code, status in reversed(STATUSES.items())}
# By SQLite's name for the error, or PostgreSQL's SQLSTATE.
_OUTAGES: dict[str | None, str] = {
    "SQLITE_FULL": "The server's disk is full.",
    "53100": "The server's disk is full.",
    "SQLITE_IOERR_SHMSIZE": "The server's disk is full.",
    "SQLITE_IOERR_WRITE": "The server's disk is full, over its quota or failing.",
}
_OUTAGE_RETRY_SECONDS = 5


class ApiError(Exception):
    def __init__(self, code: str, message: str, retry_after: int | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.retry_after = retry_after  # seconds


def register_handlers(app: Flask) -> None:
    app.register_error_handler(Exception, _handle)


def _handle(error: Exception) -> Response:
    if isinstance(error, ApiError):
        response = _respond(error.code, str(error))
        if error.retry_after is not None:
            response.headers["Retry-After"] = str(error.retry_after)
        return response
    if isinstance(error, ValidationError):
        return _respond("invalid", describe(error))
    if isinstance(error, HTTPException):
        code = _BY_STATUS.get(error.code or 500, "bad_request")
        too_large = f"The body is larger than {limits.BODY_BYTES} bytes."
        return _respond(code, too_large if code == "too_large" else error.description or code)
    if isinstance(error, OperationalError | PoolTimeoutError):
        log.error("The database failed: %s", getattr(error, "orig", error))
        return _handle(ApiError("unavailable", _explain_outage(error), _OUTAGE_RETRY_SECONDS))
    log.error("%s %s failed", request.method, request.url_rule, exc_info=error)
    return _respond("internal", "The server failed. Its log has the cause.")


def _explain_outage(error: Exception) -> str:
    cause = getattr(error, "orig", None)
    name = getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None)
    return f"{_OUTAGES.get(name, 'The database is not available.')} Send it again later."


def _respond(code: str, message: str) -> Response:
    # A message may quote the sender's text, which need not be valid Unicode.
    printable = message.encode(errors="replace").decode()
    response = jsonify(error={"code": code, "message": printable})
    response.status_code = STATUSES[code]
    if response.status_code == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response
