"""Held events, and an incident's exports."""

import json
from typing import Any

from flask import Blueprint, Response

from gatlisti.board.bulletins import ACTIVATION_TYPES
from gatlisti.board.cap import write_cap
from gatlisti.board.export import Export
from gatlisti.board.report.languages import read_language
from gatlisti.db.database import Database
from gatlisti.incident.board import describe_incident
from gatlisti.incident.record import Record
from gatlisti.log.queries import find_rows, to_event
from gatlisti.log.records import read_held
from gatlisti.people.guard import require, require_record
from gatlisti.times import format_time
from gatlisti.web.files import send_csv, send_download, send_xlsx
from gatlisti.web.parts import use

blueprint = Blueprint("command", __name__)


@blueprint.get("/plans/<plan>/held")
def list_held(plan: str) -> dict[str, Any]:
    caller = require("command", plan)
    with use(Database).read() as connection:
        held = read_held(connection, caller.plan)
    phones: dict[str, dict[str, Any]] = {}
    for event in held:
        group = phones.setdefault(event.author.phone, {"events": []})
        group["author"] = event.author.to_json()
        group["events"].append(event.to_json())
    return {"held": len(held), "phones": list(phones.values())}


@blueprint.get("/incidents/<incident>/log.json")
def export_log(incident: str) -> Response:
    record = require_record(require("chief"), incident)
    events = [event.to_json() for event in sorted(record.events, key=lambda event: event.order)]
    log = {"incident": describe_incident(record), "events": events}
    content = json.dumps(log, ensure_ascii=False).encode()
    return send_download(content, _name_file(record, "log"), "json", "application/json")


@blueprint.get("/incidents/<incident>/cap.xml")
def export_cap(incident: str) -> Response:
    caller = require("chief")
    record = require_record(caller, incident)
    with use(Database).snapshot() as connection:
        rows = find_rows(connection, caller.plan, "type", ACTIVATION_TYPES)
        rows += find_rows(connection, caller.plan, "target", [row.id for row in rows])
    content = write_cap(record, map(to_event, rows))
    return send_download(content, _name_file(record, "cap"), "xml", "application/xml")


def _name_file(record: Record, kind: str) -> str:
    mark = "ÆFING " if record.span.exercise else ""
    return f"{mark}{record.plan['id']} {format_time(record.span.opened)[:10]} {kind}"


@blueprint.get("/incidents/<incident>/casualties.<any(csv, xlsx):kind>")
def export_casualties(incident: str, kind: str) -> Response:
    record = require_record(require("chief"), incident)
    language = read_language()
    export = Export(record, language)
    if kind == "csv":
        return send_csv(export.list_people(), export.name, language or "en")
    return send_xlsx(export.list_sheets(), export.name)
