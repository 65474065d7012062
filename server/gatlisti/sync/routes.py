"""Push and pull in one round trip, with a long poll when there is nothing to say."""

import time
from collections import Counter
from typing import Any

from flask import Blueprint, Response

from gatlisti import limits
from gatlisti.db.database import Database
from gatlisti.incident.clock import measure_shift
from gatlisti.log.append import Batch, Log, Result
from gatlisti.log.tail import Commit
from gatlisti.people.devices import Caller, find_author, hash_state
from gatlisti.people.guard import require
from gatlisti.people.presence import Presence
from gatlisti.sync.feed import Feeds
from gatlisti.sync.polls import Poll, write_reply
from gatlisti.sync.pull import Puller, rewind_cursor, start_cursor
from gatlisti.sync.schemas import SyncRequest
from gatlisti.sync.waiters import Reader
from gatlisti.times import now, parse_time
from gatlisti.web import journal
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.gateway import find_visit
from gatlisti.web.parts import use

blueprint = Blueprint("sync", __name__)

_REQUEST = SyncRequest()


@blueprint.post("/sync")
def sync() -> Response:
    visit = find_visit()
    received = visit.arrived if visit else now()
    caller, body = require("member"), read_json(_REQUEST)
    earlier = visit.note if visit and isinstance(visit.note, Poll) else None
    while isinstance(poll := _exchange(caller, body, received, earlier), Poll):
        if visit:
            visit.hold, visit.note = poll.hold, poll
            return Response(write_reply(caller, poll.page), mimetype="application/json")
        if reply := poll.block():
            return Response(reply, mimetype="application/json")
        caller, earlier = require("member"), poll
    return Response(poll, mimetype="application/json")


def _exchange(
    caller: Caller, body: dict[str, Any], received: int, earlier: Poll | None
) -> bytes | Poll:
    """The reply, or what waits for one. `earlier` is this request's wait so far."""
    feeds, puller = use(Feeds), use(Puller)
    feed = feeds.get(caller.head)
    results: list[Result] = []
    if body["events"]:
        results, commit = _push(caller, body, received)
        tail = feed.take(commit)
    else:
        tail = feed.catch_up(caller.head)
    use(Presence).note(caller.device.id)

    sent = str(earlier.page.cursor) if earlier else body.get("cursor")
    cursor = puller.read_cursor(sent, tail) if sent else start_cursor(tail)
    reset = cursor is None
    _note_trouble(results, reset)
    if cursor is None or (sent and body.get("restart") and not earlier):
        cursor = rewind_cursor(tail, cursor)
    reader = Reader(caller.device, None if body["follow"] is None else frozenset(body["follow"]))
    page = puller.read_page(reader, cursor, tail)
    moved = earlier and hash_state(earlier.caller) != hash_state(caller)
    if body["wait"] and not (results or reset or page.entries or moved):
        deadline = time.monotonic() + min(body["wait"], limits.WAIT_SECONDS)
        deadline = earlier.deadline if earlier else deadline
        return Poll(caller, reader, feed, puller, page, deadline, feeds.seats)
    known = {r["id"] for r in results if r["status"] != "rejected" and not body["echo"]}
    return write_reply(caller, page, results, reset, known)


def _note_trouble(results: list[Result], reset: bool) -> None:
    """Without the reasons, which may quote what was recorded."""
    if codes := Counter(result["code"] for result in results if "code" in result):
        journal.note(f"Rejected events: {dict(codes)}", warning=True)
    if reset:
        journal.note("The log lacks what a phone had seen, and asks for it again", warning=True)


def _push(caller: Caller, body: dict[str, Any], received: int) -> tuple[list[Result], Commit]:
    if len(body["events"]) > limits.BATCH_EVENTS:
        raise ApiError("too_large", f"A batch holds at most {limits.BATCH_EVENTS} events.")
    author = caller.device
    if body.get("author") not in (None, author.id):
        with use(Database).read() as connection:
            author = find_author(connection, caller, body["author"])
    sent_at = parse_time(body["sent_at"]) if body.get("sent_at") else None
    shift = measure_shift(sent_at, received)
    return use(Log).commit(Batch(caller.plan, author, body["events"], received, shift, sent_at))
