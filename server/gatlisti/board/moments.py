"""The earlier moment that a chief asks to see."""

import re

from flask import request

from gatlisti.checks import quote
from gatlisti.times import LATEST, parse_time
from gatlisti.web.errors import ApiError

# The plus of a zone that was not escaped arrives as a space.
_LOST_PLUS = re.compile(r"(:\d\d(?:\.\d+)?) (?=\d\d)")


def read_moment(latest: int = LATEST) -> int | None:
    text = request.args.get("at")
    if text is None:
        return None
    try:
        return max(0, min(parse_time(_LOST_PLUS.sub(r"\1+", text)), latest))
    except ValueError:
        raise ApiError("invalid", f"at: {quote(text)} is not an ISO 8601 time") from None
