"""See, rename, move and revoke phones."""

from dataclasses import replace
from typing import Any

from flask import Blueprint
from sqlalchemy import Connection, Row

from gatlisti.db.database import Database
from gatlisti.incident.events import Author
from gatlisti.people import inviting as invites
from gatlisti.people import posters
from gatlisti.people.devices import revoke_device
from gatlisti.people.grants import check_grant, write_as
from gatlisti.people.guard import require
from gatlisti.people.invites import read_invite, withdraw_invite
from gatlisti.people.phones import list_phones, move_phone, to_author
from gatlisti.people.presence import Presence
from gatlisti.people.rights import manages, may_grant, may_move
from gatlisti.people.schemas import Change, Revocation
from gatlisti.times import format_optional, format_time
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("people", __name__)
blueprint.register_blueprint(invites.blueprint)
blueprint.register_blueprint(posters.blueprint)


@blueprint.get("/plans/<plan>/phones")
def show_phones(plan: str) -> dict[str, Any]:
    actor = require("chief", plan).device
    with use(Database).read() as connection:
        rows = list_phones(connection, plan)
    return {"phones": [_describe(actor, row) for row in rows if manages(actor, row.unit)]}


@blueprint.patch("/plans/<plan>/phones/<phone>")
def change_phone(plan: str, phone: str) -> dict[str, Any]:
    caller = require("chief", plan)
    actor, change = caller.device, read_json(Change())
    with write_as(caller) as connection:
        row = _find_phone(connection, plan, phone)
        if not may_grant(actor, row.unit, row.role):
            raise ApiError("forbidden", "This phone is in another unit, or has a higher role.")
        old = to_author(row)
        # A team belongs to its unit, and does not come along to another.
        team = change.get("team", old.team if change.get("unit", old.unit) == old.unit else None)
        new = replace(replace(old, **change), team=team or None)
        if replace(new, name=old.name) != old:
            if not may_move(actor, phone):
                raise ApiError("forbidden", "Only an admin moves someone else's phone.")
            grant = check_grant(connection, caller, new.unit, new.role, new.team)
            new = replace(new, team=grant.team)
        if new.role != "admin":
            _keep_an_admin(connection, row)
        if new != old:
            row = move_phone(connection, row, new, find_last_seen(row))
    return {"phone": _describe(actor, row)}


@blueprint.post("/plans/<plan>/phones/<phone>/revoke")
def revoke_phone(plan: str, phone: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Revocation())
    if not may_move(caller.device, phone):
        raise ApiError("forbidden", "Only an admin revokes someone else's phone.")
    with write_as(caller) as connection:
        row = _find_phone(connection, plan, phone)
        _keep_an_admin(connection, row)
        if body.get("withdraw_invite") and (invite := read_invite(connection, plan, row.invite)):
            if not may_grant(caller.device, invite.unit, invite.role):
                raise ApiError("forbidden", "Its invite is for another unit, or a higher role.")
            withdraw_invite(connection, invite.id)
        revoke_device(connection, plan, row.id)
    return {"revoked": phone}


def find_last_seen(row: Row[Any]) -> int | None:
    return use(Presence).find_latest(row.id, row.last_sync)


def _find_phone(connection: Connection, plan: str, phone: str) -> Row[Any]:
    row = next((row for row in list_phones(connection, plan) if row.phone == phone), None)
    if row is None:
        raise ApiError("not_found", "This plan has no such phone, or it was revoked.")
    return row


def _keep_an_admin(connection: Connection, leaving: Row[Any]) -> None:
    admins = [row.id for row in list_phones(connection, leaving.plan) if row.role == "admin"]
    if admins == [leaving.id]:
        raise ApiError("last_admin", "This is the plan's only admin phone. Add another first.")


def _describe(actor: Author, row: Row[Any]) -> dict[str, Any]:
    return {
        **to_author(row).to_json(),
        "invite": row.invite,
        "enrolled": format_time(row.enrolled),
        "last_seen": format_optional(find_last_seen(row)),
        "may_rename": may_grant(actor, row.unit, row.role),
        "may_move": may_move(actor, row.phone),
    }
