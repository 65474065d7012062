"""The board, now or at an earlier moment, each list's marks, and the list of incidents."""

from typing import Any

from flask import Blueprint, Response, jsonify, request

from gatlisti.board.moments import read_moment
from gatlisti.board.roster import read_roster
from gatlisti.checks import quote
from gatlisti.db.database import Database
from gatlisti.incident.board import build_board, describe_incident, replay_board
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.contacts import SILENT_AFTER, list_last_syncs
from gatlisti.incident.posts import list_silent_posts
from gatlisti.incident.record import Record
from gatlisti.log.heads import read_head
from gatlisti.log.records import Records
from gatlisti.people.devices import Caller
from gatlisti.people.guard import require, require_record
from gatlisti.people.phones import list_phones
from gatlisti.people.presence import Presence
from gatlisti.people.rights import manages
from gatlisti.plans.model import Grade, Text
from gatlisti.plans.resolve import find_checklist
from gatlisti.sync.sharing import share_answer
from gatlisti.times import format_optional, now
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("board", __name__)


@blueprint.get("/incidents/<incident>/board")
def show_board(incident: str) -> Response:
    caller = require("chief")
    if (moment := read_moment(now())) is not None:
        record = require_record(caller, incident)
        with use(Database).read() as connection:
            roster = read_roster(connection, record)
        return jsonify(replay_board(record, moment, roster) | {"silent_posts": []})
    return share_answer(caller, lambda: _make_board(caller, incident), share=0.2)


def _make_board(caller: Caller, incident: str) -> dict[str, Any]:
    record = require_record(caller, incident)
    with use(Database).read() as connection:
        head = read_head(connection, caller.plan)
        contacts = use(Presence).read_contacts(connection, head, now())
        phones = use(Presence).read_phones(connection, caller.plan)
        held = use(Records).count_held(connection, head)
        roster = None if record.span.closed is None else read_roster(connection, record)
    last_syncs = list_last_syncs(contacts)
    for unit, teams in (roster or {}).items():  # one that has left since may have been silent
        last_syncs[unit] = dict.fromkeys(teams) | last_syncs.get(unit, {})
    board = build_board(record, last_syncs, held, now(), contacts)
    if roster is not None:  # and one that has joined since had no phone then
        for row in board["units"]:
            if row["enrolled"] and row["team"] not in roster.get(row["unit"], ()):
                row |= {"enrolled": False, "silent": None}
    return board | {"silent_posts": list_silent_posts(record, phones, now())}


@blueprint.get("/incidents/<incident>/checklists/<checklist_id>")
def show_checklist(incident: str, checklist_id: str) -> dict[str, Any]:
    caller = require("chief")
    record = require_record(caller, incident)
    checklist = find_checklist(record.plan, checklist_id)
    if checklist is None:
        raise ApiError("not_found", f"The incident's plan has no checklist {quote(checklist_id)}.")
    if (moment := read_moment(now())) is not None:
        record = record.rewind(moment)
    team = request.args.get("team") or None if checklist["kind"] == "unit" else None
    checklists = record.fold(Checklists)
    shown: dict[str, Any] = {"checklist": checklist_id, "team": team, "at": format_optional(moment)}
    if request.args.get("copies"):
        teams = checklists.list_teams(checklist, [None])
        shown["copies"] = [{"team": t} | checklists.describe(checklist, t) for t in teams]
        live = record.span.closed is None and moment is None
        shown["phones"] = _list_phones(caller, checklist_id) if live else []
    return shown | checklists.describe(checklist, team)


def _list_phones(caller: Caller, unit: str) -> list[dict[str, Any]]:
    """Only those who manage the unit get the names, as on the list of phones."""
    with use(Database).read() as connection:
        rows = [row for row in list_phones(connection, caller.plan) if row.unit == unit]
    syncs = [use(Presence).find_latest(row.id, row.last_sync) for row in rows]
    return [
        {
            "name": row.name if manages(caller.device, unit) else None,
            "team": row.team,
            "role": row.role,
            "last_sync": format_optional(last_sync),
            "heard": now() - (last_sync or 0) <= SILENT_AFTER,
        }
        for row, last_sync in zip(rows, syncs, strict=True)
    ]


@blueprint.get("/plans/<plan>/incidents")
def list_incidents(plan: str) -> dict[str, Any]:
    caller = require("chief", plan)
    with use(Database).read() as connection:
        outlines = use(Records).list_outlines(connection, caller.head)
    return {"incidents": [_describe_outline(outline) for outline in outlines]}


def _describe_outline(record: Record) -> dict[str, Any]:
    """With names, since the phone need not hold the revision that gives them."""
    return describe_incident(record) | {
        "level_name": _find_name(record.plan["levels"], record.details["level"]),
        "scope_name": _find_name(record.plan["scopes"], record.details.get("scope")),
    }


def _find_name(grades: list[Grade], grade_id: str | None) -> Text | None:
    return next((grade["name"] for grade in grades if grade["id"] == grade_id), None)
