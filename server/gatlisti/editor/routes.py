"""A unit's own checklist: its draft, publishing and approval, history, and spreadsheet."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import Blueprint, Response, request
from sqlalchemy import Connection

from gatlisti.db.database import Database
from gatlisti.editor.columns import Language, write_table
from gatlisti.editor.desk import Desk, summarise_units
from gatlisti.editor.reading.importing import Import
from gatlisti.editor.schemas import Checking, Deciding, Moving, Saving, Versioned, check_edits
from gatlisti.incident.events import Role, at_least
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.edits import Kind, add_entry, read_drafts, read_histories, save_draft
from gatlisti.log.heads import Head, lock_head
from gatlisti.people.devices import Caller
from gatlisti.people.guard import require
from gatlisti.plans.edits_changes import list_changes
from gatlisti.plans.edits_model import hash_content, hash_duties
from gatlisti.plans.edits_order import move_item
from gatlisti.plans.resolve import find_checklist, plan_stages
from gatlisti.web.bodies import read_bytes, read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.files import send_csv, send_xlsx
from gatlisti.web.parts import use

blueprint = Blueprint("editor", __name__)
_EDITS = "/plans/<plan>/units/<unit>/edits"


@blueprint.get("/plans/<plan>/edits")
def list_edits(plan: str) -> dict[str, Any]:
    caller = require("admin", plan)
    with use(Database).read() as connection:
        base = use(Catalogue).read(connection, plan, caller.head.base)
        drafts, histories = read_drafts(connection, plan), read_histories(connection, plan)
    return {"units": summarise_units(base, drafts, histories)}


@blueprint.get(_EDITS)
def show_edits(plan: str, unit: str) -> dict[str, Any]:
    return _read(require("chief", plan), unit).describe()


@blueprint.get(f"{_EDITS}/history")
def show_history(plan: str, unit: str) -> dict[str, Any]:
    return {"entries": _read(require("chief", plan), unit).describe_history()}


@blueprint.put(f"{_EDITS}/draft")
def save(plan: str, unit: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Saving())
    with _write(caller, unit) as (connection, desk):
        # Equal edits are a save whose answer was lost, sent again.
        if body["edits"] != desk.draft.edits:
            _check_version(desk, body["version"])
            check_edits(desk.plan, desk.checklist, body["edits"], desk.list_versions())
            save_draft(connection, plan, unit, body["edits"], caller.device)
    return _read(caller, unit).describe()


@blueprint.post(f"{_EDITS}/move")
def move(plan: str, unit: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Moving())
    with _write(caller, unit) as (connection, desk):
        _check_version(desk, body["version"])
        stages, stage = plan_stages(desk.plan), body["stage"]
        try:
            edits = move_item(
                desk.checklist, desk.draft.edits, stages, stage, body["item"], body["step"]
            )
        except LookupError:
            raise ApiError("not_found", "The list has no such item at this stage.") from None
        save_draft(connection, plan, unit, edits, caller.device)
    return _read(caller, unit).describe()


@blueprint.post(f"{_EDITS}/publish")
def publish(plan: str, unit: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Versioned())
    with _write(caller, unit) as (connection, desk):
        _check_version(desk, body["version"])
        edits, waiting = desk.draft.edits, desk.history.waiting
        kind: Kind = "submit" if "approval" in desk.plan else "publish"
        repeated = kind == "submit" and waiting and waiting.body["edits"] == edits
        if edits != desk.history.published and not repeated:
            _record(connection, caller, unit, kind, edits=edits)
    return _read(caller, unit).describe()


@blueprint.post(f"{_EDITS}/decision")
def decide(plan: str, unit: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Deciding())
    least: Role = "chief" if body["decision"] == "withdraw" else "admin"
    require(least, plan)
    with _write(caller, unit) as (connection, desk):
        waiting = desk.history.waiting
        if not waiting or hash_content(waiting.body["edits"]) != body["version"]:
            raise ApiError("conflict", "This version is no longer waiting for approval.")
        approved = waiting.body if body["decision"] == "approve" else {}
        comment = (body.get("comment") or "").strip()
        _record(connection, caller, unit, body["decision"], comment=comment, **approved)
    return _read(caller, unit).describe()


@blueprint.put(f"{_EDITS}/check")
def check(plan: str, unit: str) -> dict[str, Any]:
    caller = require("chief", plan)
    body = read_json(Checking())
    with _write(caller, unit) as (connection, desk):
        if body["duties"] != hash_duties(desk.checklist):
            raise ApiError("conflict", "The plan's duties for this unit have changed meanwhile.")
        if body["checked"]:
            _record(connection, caller, unit, "check", duties=body["duties"])
        elif desk.history.check:
            _record(connection, caller, unit, "uncheck")
    return _read(caller, unit).describe()


@blueprint.get(f"{_EDITS}/items.<any(csv, xlsx):ending>")
def export_items(plan: str, unit: str, ending: str) -> Response:
    desk = _read(require("chief", plan), unit)
    language: Language = "en" if request.args.get("language") == "en" else "is"
    table = write_table(desk.plan, desk.checklist, desk.draft.edits, language)
    name = f"{plan}-{unit}"
    return send_csv(table, name, language) if ending == "csv" else send_xlsx({unit: table}, name)


@blueprint.post(f"{_EDITS}/import")
def preview_import(plan: str, unit: str) -> dict[str, Any]:
    """Saves nothing: the answer's `version` and `edits` are then sent as the draft."""
    desk = _read(require("chief", plan), unit)
    replace = request.args.get("replace") == "true"
    read = Import(desk.plan, desk.checklist, desk.draft.edits, read_bytes(), replace)
    return {
        "version": desk.version,
        "edits": None if read.errors else read.edits,
        "changes": [] if read.errors else list_changes(desk.checklist, read.draft, read.edits),
        "errors": read.errors,
        "skipped": read.skipped,
    }


def _open(connection: Connection, caller: Caller, head: Head, unit: str) -> Desk:
    if unit != caller.device.unit and not at_least(caller.device.role, "admin"):
        raise ApiError("forbidden", "Only an admin may edit another unit's checklist.")
    plan = use(Catalogue).read(connection, head.plan, head.base)
    checklist = find_checklist(plan, unit)
    if checklist is None or checklist["kind"] != "unit":
        raise ApiError("not_found", "This plan has no such unit.")
    history = read_histories(connection, head.plan, unit)[unit]
    return Desk(plan, checklist, read_drafts(connection, head.plan)[unit], history)


def _read(caller: Caller, unit: str) -> Desk:
    with use(Database).read() as connection:
        return _open(connection, caller, caller.head, unit)


@contextmanager
def _write(caller: Caller, unit: str) -> Iterator[tuple[Connection, Desk]]:
    with use(Database).write() as connection:
        yield connection, _open(connection, caller, lock_head(connection, caller.plan), unit)


def _check_version(desk: Desk, version: str) -> None:
    if version != desk.version:
        raise ApiError("conflict", "The draft has been changed meanwhile. Fetch it again.")


def _record(connection: Connection, caller: Caller, unit: str, kind: Kind, **body: object) -> None:
    add_entry(connection, caller.plan, unit, kind, caller.device, **body)
    use(Catalogue).publish(connection, caller.plan)
