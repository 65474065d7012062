"""Enrolment, and what a device knows of itself."""

from typing import Any

from flask import Blueprint, current_app, g, request

from gatlisti.db.database import Database
from gatlisti.people.devices import describe_caller, enrol_device
from gatlisti.people.guard import require
from gatlisti.people.guesses import Guesses
from gatlisti.people.invites import find_invite
from gatlisti.people.schemas import Enrolment
from gatlisti.times import format_time, now
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("access", __name__)
blueprint.record_once(lambda state: state.app.extensions.update(guesses=Guesses()))


@blueprint.post("/enrol")
def enrol() -> dict[str, Any]:
    body = read_json(Enrolment())
    database = use(Database)
    guesses: Guesses = current_app.extensions["guesses"]
    if wait := guesses.measure_flood(request.remote_addr):
        message = "This address is sending a flood of wrong codes. This one was not checked."
        raise ApiError("too_many_attempts", message, wait)
    with database.read() as connection:
        invite = find_invite(connection, body["code"])
    if invite is None:
        if wait := guesses.count_failure(request.remote_addr):
            message = "No invite has this code, and this address has sent many wrong ones."
            raise ApiError("too_many_attempts", message, wait)
        raise ApiError("wrong_code", "No invite has this code.")
    if invite.withdrawn is not None or invite.expires <= now():
        raise ApiError("expired_code", "This invite code has expired or been withdrawn.")
    with database.write() as connection:
        token, caller = enrol_device(connection, invite, body["name"].strip(), body["previous"])
    g.caller = caller
    return {"token": token, "device": describe_caller(caller), "now": format_time(now())}


@blueprint.get("/me")
def show_me() -> dict[str, Any]:
    return {"device": describe_caller(require("member"))}
