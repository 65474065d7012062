"""Make, list and withdraw invites."""

from collections import Counter
from typing import Any

import segno
from flask import Blueprint, request
from sqlalchemy import Row

from gatlisti.config import Config
from gatlisti.db.database import Database
from gatlisti.people import invites
from gatlisti.people.grants import check_grant, write_as
from gatlisti.people.guard import read_token, require
from gatlisti.people.phones import list_phones, read_names
from gatlisti.people.rights import manages, may_grant
from gatlisti.people.schemas import NewInvite
from gatlisti.times import format_time
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("invites", __name__)


@blueprint.post("/plans/<plan>/invites")
def make_invite(plan: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(NewInvite())
    with write_as(caller) as connection:
        grant = check_grant(connection, caller, body["unit"], body["role"], body.get("team"))
        days = body.get("days") or invites.DEFAULT_DAYS
        code = invites.make_invite(connection, grant, days, caller.device.id)
        invite = invites.find_invite(connection, code)
    assert invite is not None
    return describe_poster(invite, code, body.get("address"))


@blueprint.get("/plans/<plan>/invites")
def list_invites(plan: str) -> dict[str, Any]:
    actor = require("chief", plan).device
    with use(Database).read() as connection:
        usable = invites.list_invites(connection, plan)
        names = read_names(connection, plan)
        uses = Counter(row.invite for row in list_phones(connection, plan))
    return {
        "invites": [
            _describe(row)
            | {
                "made_by": names.get(row.made_by),
                "phones": uses[row.id],
                "may_withdraw": may_grant(actor, row.unit, row.role),
                "may_open": invites.recall_code(row, read_token()) is not None,
            }
            for row in usable
            if manages(actor, row.unit)
        ]
    }


@blueprint.delete("/plans/<plan>/invites/<invite_id>")
def withdraw_invite(plan: str, invite_id: str) -> dict[str, Any]:
    caller = require("chief", plan)
    with write_as(caller) as connection:
        invite = invites.read_invite(connection, plan, invite_id) if invite_id.isalnum() else None
        if invite is None:
            raise ApiError("not_found", "This plan has no such invite.")
        if not may_grant(caller.device, invite.unit, invite.role):
            raise ApiError("forbidden", "This invite is for another unit, or a higher role.")
        invites.withdraw_invite(connection, invite.id)
    return {"withdrawn": invite.id}


def describe_poster(invite: Row[Any], code: str, address: str | None) -> dict[str, Any]:
    address = use(Config).public_url or address or request.host_url
    link = invites.make_link(address.rstrip("/"), code)
    picture = segno.make(link, error="q", micro=False).svg_data_uri(light="#fff", omitsize=True)
    return {"invite": _describe(invite), "code": code, "url": link, "qr": picture}


def _describe(row: Row[Any]) -> dict[str, Any]:
    grant = {"id": row.id, "unit": row.unit, "team": row.team, "role": row.role}
    return grant | {"created": format_time(row.created), "expires": format_time(row.expires)}
