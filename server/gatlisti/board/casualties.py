"""Casualties in detail."""

from typing import Any

from flask import Blueprint, Response, jsonify, request

from gatlisti.board.moments import read_moment
from gatlisti.db.database import Database
from gatlisti.incident.arrivals import ARRIVE
from gatlisti.incident.board import describe_incident
from gatlisti.incident.casualties import EVACUATED, Casualties, normalise_tag
from gatlisti.incident.flags import list_flags
from gatlisti.incident.flow import Flow, list_series
from gatlisti.incident.hospitals import find_awaited
from gatlisti.incident.posts import list_posts
from gatlisti.incident.trails import list_dismissals, list_trail, name_counters
from gatlisti.people.devices import Caller
from gatlisti.people.guard import require, require_record
from gatlisti.people.presence import Presence
from gatlisti.sync.sharing import share_answer
from gatlisti.times import format_optional, format_time, now
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("casualties", __name__)


@blueprint.get("/incidents/<incident>/casualties")
def show_casualties(incident: str) -> Response:
    caller = require("chief")
    if (at := read_moment()) is not None:
        return jsonify(_describe_casualties(caller, incident, at))
    return share_answer(caller, lambda: _describe_casualties(caller, incident, None))


def _describe_casualties(caller: Caller, incident: str, at: int | None) -> dict[str, Any]:
    record = require_record(caller, incident)
    last_syncs = None
    if at is None:
        with use(Database).read() as connection:
            last_syncs = use(Presence).read_phones(connection, caller.plan)
    else:
        record = record.rewind(at)
    moment = now() if at is None else at
    casualties = record.fold(Casualties)
    flow = Flow(casualties)
    flags = name_counters(record, list_flags(casualties, moment))
    return {
        "incident": describe_incident(record),
        "at": format_optional(at),
        "casualties": casualties.summarise() | {"flags": flags},
        "dismissed": list_dismissals(record),
        "posts": list_posts(casualties, last_syncs, moment),
        "destinations": flow.list_destinations(moment),
        "links": flow.list_links(),
        "series": list_series(casualties),
        "people": _list_people(flow),
    }


def _list_people(flow: Flow) -> list[dict[str, Any]]:
    casualties, awaited = flow.casualties, find_awaited(flow)
    rows: list[dict[str, Any]] = [
        {
            "tag": person.tag,
            "colour": person.colour,
            "place": person.place,
            "bystander": person.bystander,
            "time": format_time((person.arrival or person.latest).time),
            "post": person.latest.data["post"],
            "towards": casualties.find_post(person.latest.data.get("destination")),
            "arrived": bool(person.arrival),
        }
        for person in casualties.people.values()
    ]
    stray = {"colour": None, "place": EVACUATED, "bystander": False, "post": None, "towards": None}
    for tag, arrival in casualties.uncounted.items():
        rows.append({"tag": tag, **stray, "time": format_time(arrival.time), "arrived": True})
    for row in rows:
        end = flow.ends[row["tag"]]
        row |= {"destination": end and end._asdict(), "awaited": row["tag"] in awaited}
    return rows


@blueprint.get("/incidents/<incident>/casualties/trail")
def show_trail(incident: str) -> dict[str, Any]:
    caller = require("chief")
    record, at = require_record(caller, incident), read_moment()
    tag = normalise_tag(request.args.get("tag", ""))
    if not tag:
        raise ApiError("invalid", "tag: name the tag to look for, as in ?tag=123")
    then = record if at is None else record.rewind(at)
    return {"tag": tag, "counts": list_trail(then, tag), "arrivals": list_trail(then, tag, ARRIVE)}
