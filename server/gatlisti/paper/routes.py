"""Enter tally sheets."""

import base64
from typing import Any

from flask import Blueprint

from gatlisti.incident.record import Record
from gatlisti.incident.vocabulary import check_known
from gatlisti.log.append import Batch, Log
from gatlisti.paper.model import Corrections, Form, Spot
from gatlisti.paper.review import Review
from gatlisti.paper.schemas import SheetRequest
from gatlisti.people.guard import require, require_record
from gatlisti.sheets.read import Row, Sheet, SheetError, read_sheets
from gatlisti.sync.feed import Feeds
from gatlisti.times import format_optional, format_time, now
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("paper", __name__)


_REQUEST = SheetRequest()


@blueprint.get("/incidents/<incident>/paper")
def list_counts(incident: str) -> dict[str, Any]:
    """For printing an incident that is too old for a phone to hold."""
    record = require_record(require("counter"), incident)
    span, counts = record.span, [count.to_json() for count in record.of_type("casualty.count")]
    times = {"opened": format_time(span.opened), "closed": format_optional(span.closed)}
    return {"id": span.id, "exercise": span.exercise, **times, "counts": counts}


@blueprint.post("/incidents/<incident>/paper/preview")
def preview_sheet(incident: str) -> dict[str, Any]:
    record = require_record(require("counter"), incident)
    return _review(record, read_json(_REQUEST)).to_json()


@blueprint.post("/incidents/<incident>/paper")
def enter_sheet(incident: str) -> dict[str, Any]:
    caller = require("counter")
    body = read_json(_REQUEST)  # before the record, which would age during a slow upload
    review = _review(require_record(caller, incident), body)
    errors, new = review.list_errors(), review.list_new()
    if errors and not body.get("skip_errors"):
        row = f"Row {errors[0]['row']}: " if errors[0]["row"] else ""
        raise ApiError("invalid", f"Nothing was entered. {row}{errors[0]['message']['en']}")
    if new:
        events = [review.make_event(line) for line in new]
        results = use(Log).append(Batch(caller.plan, caller.device, events, now()))
        use(Feeds).get(caller.head).catch_up()
        for line, result in zip(new, results, strict=True):
            # A conflict is the same count from another phone just now, perhaps with another note.
            if result["status"] == "duplicate" or result.get("code") == "conflict":
                line.status = "imported"
            elif result["status"] == "rejected":
                line.status = "rejected"
                review.problems.add(line.spot, "rejected", result["reason"])
            else:
                line.status = "added"
    return review.to_json()


def _review(record: Record, body: dict[str, Any]) -> Review:
    if ("table" in body) == (body.get("file") is not None):
        raise ApiError("invalid", "Send either file, as base64, or table.")
    form = Form(**{key: body.get(key) or None for key in Form.__annotations__})
    check_known("post", form.post, [post["id"] for post in record.plan["posts"]])
    if form.day and not 1971 < form.day.year < 3000:
        raise ApiError("invalid", f"day: {form.day} is not a day of this incident")
    corrections = Corrections(
        {(one["table"], one["column"]): one["meaning"] for one in body["columns"]},
        {(one["table"], one["row"]): one["role"] for one in body["rows"]},
    )
    review = Review(record, now())
    try:
        review.read(_read_sheets(body), form, set(body["anyway"]), corrections)
    except SheetError as error:
        review.problems.add(Spot(row=error.row), error.cause)
    return review


def _read_sheets(body: dict[str, Any]) -> list[Sheet]:
    if "table" in body:
        # Its headings are row 0, so that the other rows are numbered as on the paper.
        rows = [Row(n, [cell.strip() for cell in row]) for n, row in enumerate(body["table"])]
        return [Sheet("", [row for row in rows if any(row.cells)])]
    try:
        raw = base64.b64decode("".join(body["file"].split()), validate=True)
    except ValueError:
        raise ApiError("invalid", "file: must be base64") from None
    return read_sheets(raw)
