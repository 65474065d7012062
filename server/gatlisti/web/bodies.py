"""Read a request's body, within the limits."""

import json
import zlib
from typing import Any, NoReturn

from flask import request
from marshmallow import EXCLUDE, Schema

from gatlisti import limits
from gatlisti.web.errors import ApiError


class Body(Schema):
    """Keys from a newer app are passed over."""

    class Meta:
        unknown = EXCLUDE


def read_bytes() -> bytes:
    raw = request.get_data(cache=False)
    encoding = request.headers.get("Content-Encoding", "identity").strip().lower()
    if encoding == "identity":
        return raw
    if encoding not in ("gzip", "deflate"):
        raise ApiError("unsupported_encoding", "Send the body plain, or as gzip or deflate.")
    unpacker = zlib.decompressobj(zlib.MAX_WBITS | 32)  # either header
    try:
        unpacked = unpacker.decompress(raw, limits.BODY_BYTES + 1)
    except zlib.error as error:
        raise ApiError("bad_request", f"The body is not valid {encoding}.") from error
    if len(unpacked) > limits.BODY_BYTES:
        raise ApiError("too_large", f"Unpacked, the body is larger than {limits.BODY_BYTES} bytes.")
    if not unpacker.eof:
        raise ApiError("bad_request", f"The {encoding} body is cut short.")
    return unpacked


def read_json(schema: Schema) -> dict[str, Any]:
    return parse_json(read_bytes(), schema)


def parse_json(raw: bytes, schema: Schema) -> dict[str, Any]:
    try:
        body = json.loads(raw, parse_constant=_refuse_constant)
    except RecursionError:
        raise ApiError("malformed_json", "The JSON is nested too deeply.") from None
    except ValueError as error:
        raise ApiError("malformed_json", f"The body is not JSON: {error}") from None
    if not isinstance(body, dict):
        raise ApiError("malformed_json", "The body must be a JSON object.")
    loaded: dict[str, Any] = schema.load(body)
    return loaded


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not a JSON value")
