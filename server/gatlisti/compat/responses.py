"""Compression with a function of the caller's."""

from collections.abc import Callable

from flask import Response, request

from gatlisti.web.responses import is_worth_packing


def pack_response(response: Response, pack: Callable[[bytes], bytes]) -> Response:
    """Compress it with `pack`, if that is worth it and the caller takes gzip."""
    headers = response.headers
    if (
        not response.direct_passthrough
        and "Content-Encoding" not in headers
        and is_worth_packing(
            response.content_length or 0, request.headers.get("Accept-Encoding", "")
        )
    ):
        response.set_data(pack(response.get_data()))
        headers["Content-Encoding"] = "gzip"
        headers.add("Vary", "Accept-Encoding")
    return response
