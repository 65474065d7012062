"""Push and pull in one round trip, with a long poll when there is nothing to say."""

import json
import time
from collections import Counter
from typing import Any

from flask import Blueprint, Response, request
from marshmallow import ValidationError, fields

from gatlisti import limits
from gatlisti.checks import Flag, Name, Time, Words, many
from gatlisti.incident.clock import measure_shift
from gatlisti.quick import QuickSchema
from gatlisti.store.devices import Caller, find_author
from gatlisti.store.feed import Feed
from gatlisti.store.log import Batch, Result
from gatlisti.store.pull import Page, rewind_cursor, start_cursor
from gatlisti.store.tail import Commit, Tail
from gatlisti.store.turnstile import Ticket
from gatlisti.store.waiters import Reader
from gatlisti.times import format_time, now, parse_time
from gatlisti.web import journal
from gatlisti.web.access import hash_state
from gatlisti.web.bodies import Body, read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.guard import get_services, require

blueprint = Blueprint("sync", __name__)

# Seconds for which a busy server lets pushes and boards go ahead of a phone's poll: one that has
# just come and most likely will only wait, and one that has news.
_NEW_POLL, _WOKEN_POLL = 5, 0.2
_SHORT_BODY = 16_000


def _check_list(value: object) -> None:
    if not isinstance(value, list):
        raise ValidationError("must be a list")


def _check_seconds(value: object) -> None:
    if isinstance(value, bool) or not isinstance(value, int | float) or value < 0:
        raise ValidationError("must be a number of seconds, 0 or more")


class SyncRequest(Body, QuickSchema):
    cursor = Words(200)
    sent_at = Time()
    events = fields.Raw(validate=_check_list, load_default=list)
    wait = fields.Raw(validate=_check_seconds, load_default=None)
    author = Name()
    echo = Flag(load_default=True)
    follow = many(Name(required=True), 200, load_default=None)
    restart = Flag()


_REQUEST = SyncRequest()


@blueprint.post("/sync")
def sync() -> Response:
    received = now()  # before the body, whose upload may be slow
    # Nothing slow happens with a pass in hand, and no stranger's long body is read.
    caller = None if 0 < (request.content_length or 0) < _SHORT_BODY else require("member")
    # A guess, made before parsing: of the app's requests, only polls away from a board have this.
    patience = _NEW_POLL if b'"follow"' in request.get_data() and not caller else 0
    with Ticket(get_services().feeds.turnstile, patience) as ticket:
        return _exchange(caller or require("member"), read_json(_REQUEST), received, ticket)


def _exchange(caller: Caller, body: dict[str, Any], received: int, ticket: Ticket) -> Response:
    services = get_services()
    feed = services.feeds.get(caller.head)
    results: list[Result] = []
    if body["events"]:
        results, commit = _push(caller, body, received)
        tail = feed.take(commit)
    else:
        tail = feed.catch_up(caller.head)
    services.presence.note(caller.device.id)

    cursor = services.puller.read_cursor(body["cursor"], tail) if body.get("cursor") else None
    reset = bool(body.get("cursor")) and cursor is None
    _note_trouble(results, reset)
    if not body.get("cursor"):
        cursor = start_cursor(tail)
    elif cursor is None or body.get("restart"):
        cursor = rewind_cursor(tail, cursor)
    reader = Reader(caller.device, None if body["follow"] is None else frozenset(body["follow"]))
    page = services.puller.read_page(reader, cursor, tail)
    if body["wait"] and not (results or reset or page.entries):
        caller, page = _wait(caller, feed, reader, tail, page, body["wait"], ticket)

    # The sender has these already, but an opening comes back with its plan revision.
    acknowledged = {r["id"] for r in results if r["status"] != "rejected" and not body["echo"]}
    entries = [e for e in page.entries if e.id not in acknowledged or e.type == "incident.open"]
    reply = {
        "results": results,
        "cursor": str(page.cursor),
        "more": page.more,
        "reset": reset,
        "now": format_time(now()),
        "state": hash_state(caller),
        "current": services.puller.list_current(page.tail or tail),
    }
    # Events are stored as JSON, and go out without being parsed.
    start = json.dumps(reply, ensure_ascii=False, separators=(",", ":"))[:-1]
    text = f'{start},"events":[{",".join(entry.body for entry in entries)}]}}'
    return Response(text, mimetype="application/json")


def _note_trouble(results: list[Result], reset: bool) -> None:
    """Without the reasons, which may quote what was recorded."""
    if codes := Counter(result["code"] for result in results if "code" in result):
        journal.note(f"Rejected events: {dict(codes)}", warning=True)
    if reset:
        journal.note("The log lacks what a phone had seen, and asks for it again", warning=True)


def _push(caller: Caller, body: dict[str, Any], received: int) -> tuple[list[Result], Commit]:
    if len(body["events"]) > limits.BATCH_EVENTS:
        raise ApiError("too_large", f"A batch holds at most {limits.BATCH_EVENTS} events.")
    services = get_services()
    author = caller.device
    if body.get("author") not in (None, author.id):
        with services.database.read() as connection:
            author = find_author(connection, caller, body["author"])
    sent_at = parse_time(body["sent_at"]) if body.get("sent_at") else None
    shift = measure_shift(sent_at, received)
    return services.log.commit(Batch(caller.plan, author, body["events"], received, shift, sent_at))


def _wait(
    caller: Caller,
    feed: Feed,
    reader: Reader,
    tail: Tail,
    page: Page,
    seconds: float,
    ticket: Ticket,
) -> tuple[Caller, Page]:
    """Holds no database connection while it waits. With no seat free, it returns at once."""
    services = get_services()
    if not services.feeds.seats.acquire(blocking=False):
        return caller, page
    try:
        deadline = time.monotonic() + min(seconds, limits.WAIT_SECONDS)
        known = caller.device, caller.head.revision
        ticket.patience = min(ticket.patience, _WOKEN_POLL)
        while True:
            changed = tail.head.config > caller.head.config
            woken = changed or feed.wait(reader, tail, max(deadline - time.monotonic(), 0), ticket)
            tail = feed.tail
            if tail.head.config != caller.head.config:
                caller = require("member")
            moved = (caller.device, caller.head.revision) != known
            if moved or not services.puller.holds(page.cursor, tail):
                return caller, page
            page = services.puller.read_page(reader, page.cursor, tail)
            if page.entries or not woken or time.monotonic() >= deadline:
                return caller, page
    finally:
        services.feeds.seats.release()
