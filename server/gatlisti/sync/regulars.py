"""A phone's next poll, taken up by the event loop without Flask or the database.

A change of level wakes every phone, and each then polls again. Through Flask that is seconds of
work, and the counts that are sent meanwhile queue behind it.
"""

import time
from dataclasses import replace
from typing import Any

from marshmallow import ValidationError

from gatlisti import limits
from gatlisti.people.presence import Presence
from gatlisti.sync.polls import Poll
from gatlisti.sync.pull import parse_cursor
from gatlisti.sync.schemas import SyncRequest
from gatlisti.sync.waiters import Reader
from gatlisti.web.bodies import parse_json
from gatlisti.web.errors import ApiError
from gatlisti.web.gateway import Reply, Visit

_REQUEST = SyncRequest()
_LONGEST_BODY = 4096
_TRUSTED_SECONDS = 300  # then the database is asked again, so that its loss does not go unseen


class Regulars:
    """Whatever is not a plain poll, from a phone whose rights are unchanged, is left to Flask."""

    def __init__(self, presence: Presence) -> None:
        self._presence = presence
        # By token: when it was last checked, and the poll and empty reply that Flask made then.
        self._known: dict[str, tuple[float, Poll, Reply]] = {}

    def remember(self, visit: Visit, empty: Reply) -> None:
        if isinstance(poll := visit.note, Poll):
            self._known[visit.read_header(b"authorization")] = time.monotonic(), poll, empty

    def resume(self, visit: Visit) -> Reply | None:
        """Sets the visit's hold and gives its empty reply, as the route would have."""
        known = self._known.get(visit.read_header(b"authorization"))
        if not known or visit.scope["method"] != "POST" or visit.read_header(b"content-encoding"):
            return None
        since, last, empty = known
        tail, head = last.feed.tail, last.caller.head
        same = (tail.head.config, tail.head.revision) == (head.config, head.revision)
        if not same or time.monotonic() > since + _TRUSTED_SECONDS:
            return None
        body = _read_poll(visit.body)
        cursor = parse_cursor(body["cursor"]) if body else None
        if body is None or cursor is None or cursor.head > tail.head.head:
            return None
        follow = None if body["follow"] is None else frozenset(body["follow"])
        reader = Reader(last.caller.device, follow)
        if (page := last.puller.recall_page(reader, cursor, tail)) is None:
            return None
        self._presence.note(last.caller.device.id)
        deadline = time.monotonic() + min(body["wait"], limits.WAIT_SECONDS)
        poll = replace(last, reader=reader, page=page, deadline=deadline)
        visit.hold, visit.note = poll.hold, poll
        return empty


def _read_poll(raw: bytes) -> dict[str, Any] | None:
    if len(raw) > _LONGEST_BODY:
        return None
    try:
        body = parse_json(raw, _REQUEST)
    except (ApiError, ValidationError):
        return None
    plain = body["wait"] and body.get("cursor") and not (body["events"] or body.get("restart"))
    return body if plain else None
