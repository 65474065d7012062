"""Enrolment, and what a device knows of itself."""

from typing import Any

from flask import Blueprint, current_app, g, request
from sqlalchemy import Row

from gatlisti.db.database import Database
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import read_head
from gatlisti.people.devices import describe_caller, enrol_device
from gatlisti.people.guard import require
from gatlisti.people.guesses import Guesses
from gatlisti.people.invites import find_invite
from gatlisti.people.schemas import Enrolment, Invitation
from gatlisti.plans.resolve import list_units
from gatlisti.times import format_time, now
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("access", __name__)
blueprint.record_once(lambda state: state.app.extensions.update(guesses=Guesses()))


@blueprint.post("/enrol")
def enrol() -> dict[str, Any]:
    body = read_json(Enrolment())
    invite = _check_code(body["code"])
    with use(Database).write() as connection:
        token, caller = enrol_device(connection, invite, body["name"].strip(), body["previous"])
    g.caller = caller
    return {"token": token, "device": describe_caller(caller), "now": format_time(now())}


@blueprint.post("/invitation")
def show_invitation() -> dict[str, Any]:
    """A POST, since a code in an address would reach a proxy's log."""
    invite = _check_code(read_json(Invitation())["code"])
    with use(Database).read() as connection:
        revision = read_head(connection, invite.plan).revision
        plan = use(Catalogue).read(connection, invite.plan, revision)
    names = {unit["id"]: unit["name"] for unit in list_units(plan)}
    return {
        **{key: getattr(invite, key) for key in ("plan", "unit", "team", "role")},
        "plan_name": plan["name"],
        # The plan may have dropped the unit since.
        "unit_name": names.get(invite.unit, {"is": invite.unit, "en": invite.unit}),
        "expires": format_time(invite.expires),
    }


@blueprint.get("/me")
def show_me() -> dict[str, Any]:
    return {"device": describe_caller(require("member"))}


def _check_code(code: str) -> Row[Any]:
    guesses: Guesses = current_app.extensions["guesses"]
    if wait := guesses.measure_flood(request.remote_addr):
        message = "This address is sending a flood of wrong codes. This one was not checked."
        raise ApiError("too_many_attempts", message, wait)
    with use(Database).read() as connection:
        invite = find_invite(connection, code)
    if invite is None:
        if wait := guesses.count_failure(request.remote_addr):
            message = "No invite has this code, and this address has sent many wrong ones."
            raise ApiError("too_many_attempts", message, wait)
        raise ApiError("wrong_code", "No invite has this code.")
    if invite.withdrawn is not None or invite.expires <= now():
        raise ApiError("expired_code", "This invite code has expired or been withdrawn.")
    return invite
