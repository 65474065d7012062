"""Invites that are made many at a time, and that their maker can open again."""

from typing import Any

from flask import Blueprint, request
from sqlalchemy import Connection, Row

from gatlisti.db.database import Database
from gatlisti.people import invites
from gatlisti.people.devices import Caller, match_maker
from gatlisti.people.grants import check_grant, write_as
from gatlisti.people.guard import read_token, require
from gatlisti.people.inviting import describe_poster
from gatlisti.people.schemas import NewPosters, Origin
from gatlisti.times import DAY, now
from gatlisti.web.bodies import read_json
from gatlisti.web.parts import use

blueprint = Blueprint("posters", __name__)


@blueprint.post("/plans/<plan>/posters")
def make_posters(plan: str) -> dict[str, Any]:
    """A poster like one that was just made is that one, so the request is safe to repeat."""
    caller = require("chief", plan)
    body = read_json(NewPosters())
    days = body.get("days") or invites.DEFAULT_DAYS
    with write_as(caller) as connection:
        codes = {
            invites.Grant(plan, row.unit, row.role, row.team): code
            for code, row in _recall(connection, caller).items()
            if abs(now() + days * DAY - row.expires) < DAY / 2
        }
        asked = []
        for wanted in body["posters"]:
            grant = check_grant(
                connection, caller, wanted["unit"], wanted["role"], wanted.get("team")
            )
            if grant not in codes:
                codes[grant] = invites.make_invite(
                    connection, grant, days, caller.device.id, read_token()
                )
            asked.append(codes[grant])
        rows = _recall(connection, caller)
    return _describe({code: rows[code] for code in asked}, body.get("address"))


@blueprint.get("/plans/<plan>/posters")
def show_posters(plan: str) -> dict[str, Any]:
    caller = require("chief", plan)
    address = Origin().load(request.args).get("address")
    with use(Database).read() as connection:
        rows = _recall(connection, caller)
    return _describe(rows, address)


def _recall(connection: Connection, caller: Caller) -> dict[str, Row[Any]]:
    """The caller's open posters, by code."""
    rows = invites.list_invites(connection, caller.plan, match_maker(caller.device.phone))
    return {code: row for row in rows if (code := invites.recall_code(row, read_token()))}


def _describe(rows: dict[str, Row[Any]], address: str | None) -> dict[str, Any]:
    return {"posters": [describe_poster(row, code, address) for code, row in rows.items()]}
