"""Rescue files, as command imports them and as other phones deliver them. The body is the file."""

import logging
from typing import Any

from flask import Blueprint, request

from gatlisti.checks import quote
from gatlisti.db.database import Database
from gatlisti.handover.file import Cause, RescueError, read_rescue
from gatlisti.handover.intake import Intake
from gatlisti.log.append import Log
from gatlisti.log.catalogue import Catalogue
from gatlisti.people.devices import Caller
from gatlisti.people.guard import require
from gatlisti.sync.feed import Feeds
from gatlisti.times import LATEST, format_time, now
from gatlisti.web.bodies import read_bytes
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

log = logging.getLogger(__name__)
blueprint = Blueprint("rescue", __name__)

# A code for each cause, so that the app can word it in its user's language.
_CODES: dict[Cause, str] = {
    "foreign": "invalid",
    "damaged": "malformed_json",
    "version": "unsupported_encoding",
    "plan": "conflict",
    "large": "too_large",
}


@blueprint.post("/plans/<plan>/rescue/preview")
def preview_file(plan: str) -> dict[str, Any]:
    return _describe(_read_file(require("command", plan), _is_vouched()))


@blueprint.post("/plans/<plan>/rescue")
def import_file(plan: str) -> dict[str, Any]:
    caller = require("command", plan)
    intake = _read_file(caller, _is_vouched())
    outcome = intake.enter(use(Log), now())
    use(Feeds).get(caller.head).catch_up()
    added = outcome["stored"] + outcome["held"]
    log.info("Device %s imported %d events of phone %r", caller.device.id, added, intake.file.phone)
    return _describe(intake) | outcome


@blueprint.post("/plans/<plan>/carried")
def deliver_part(plan: str) -> dict[str, int]:
    caller = require("member", plan)
    intake = _read_file(caller, vouched=False)
    if not intake.is_proven:
        message = "No phone with access sealed this file. Command can still import it."
        raise ApiError("forbidden", message)
    outcome = intake.enter_proven(use(Log), now())
    use(Feeds).get(caller.head).catch_up()
    log.info("Device %s carried for phone %r: %s", caller.device.id, intake.file.phone, outcome)
    return outcome


def _is_vouched() -> bool:
    return request.args.get("vouch") == "true"


def _read_file(caller: Caller, vouched: bool) -> Intake:
    try:
        file = read_rescue(read_bytes())
        if file.plan != caller.plan:
            raise RescueError("plan", f"The file is of another plan: {quote(file.plan)}.")
        with use(Database).read() as connection:
            _, known = use(Catalogue).read_known(connection, caller.head)
            return Intake(connection, file, known, vouched)
    except RescueError as error:
        raise ApiError(_CODES[error.cause], str(error)) from None


def _describe(intake: Intake) -> dict[str, Any]:
    saved = intake.file.saved + intake.file.measure_shift(now())
    authors = [
        {
            "author": source.author.to_json(),
            "standing": source.standing,
            "events": len(source.events),
            "new": len(intake.list_new(source)),
        }
        for source in intake.sources
    ]
    return {"saved": format_time(min(max(saved, 0), LATEST)), "authors": authors}
