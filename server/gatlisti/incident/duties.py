"""What on the lists needs a chief's eye. The app's `lists/copies.ts` mirrors the notes."""

from typing import Any

from gatlisti.incident.answers import find_call_times
from gatlisti.incident.checklists import Checklists, describe_mark
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import find_team
from gatlisti.incident.spells import Spells
from gatlisti.plans.model import Checklist, Item
from gatlisti.plans.resolve import resolve_items, stage_key
from gatlisti.times import MINUTE, format_time


def list_notes(record: Record) -> list[dict[str, Any]]:
    """Newest first: the skips that stand at this level, and every mark that has a note.

    A note outlives its level and a teammate's later tick, since what it says may still be true.
    """
    checklists = record.fold(Checklists)
    deciding, optional = set(), set()
    for checklist in record.plan["checklists"]:
        name = checklist["id"]
        items = resolve_items(checklist, record.stage)
        optional |= {(name, i["id"]) for i in checklist["items"].values() if i.get("if_applicable")}
        for team in checklists.marks.get(name, ()):
            marks = checklists.find_marks(name, team)
            deciding |= {marks[item["id"]][-1].id for item in items if item["id"] in marks}
    return [
        {
            "id": mark.id,
            "checklist": mark.data["checklist"],
            "team": find_team(mark),
            "item": mark.data["item"],
            "current": mark.id in deciding,
            "routine": mark.data["state"] == "skipped"
            and (mark.data["checklist"], mark.data["item"]) in optional,
            **describe_mark(mark),
        }
        for mark in reversed(record.of_type("item.mark"))
        if mark.data.get("note") or (mark.data["state"] == "skipped" and mark.id in deciding)
    ]


def list_overdue(
    record: Record, copies: list[tuple[str, str | None]], now: int
) -> list[dict[str, Any]]:
    """The open duties past their limit, on these lists and teams."""
    limits, checklists = record.fold(_find_limits), record.fold(Checklists)
    return [
        {"checklist": checklist, "team": team, "item": item, "due": format_time(due)}
        for checklist, team in copies
        for item, due in limits[checklist].items()
        if due < now and item not in checklists.find_marks(checklist, team)
    ]


def _find_limits(record: Record) -> dict[str, dict[str, int]]:
    """By list and item: when it falls due. A unit's clock does not start before its call."""
    limits: dict[str, dict[str, int]] = {}
    for checklist in record.plan["checklists"]:
        own = limits[checklist["id"]] = {}
        for item in resolve_items(checklist, record.stage):
            if (minutes := item.get("minutes")) and not item.get("if_applicable"):
                called = record.fold(find_call_times).get(checklist["id"], 0)
                own[item["id"]] = (
                    max(_find_start(record, checklist, item), called) + minutes * MINUTE
                )
    return limits


def _find_start(record: Record, checklist: Checklist, item: Item) -> int:
    """Since when the duty has been owed without a break."""
    *earlier, start = record.fold(Spells).all
    for spell in [] if item.get("each_level") else reversed(earlier):
        if item not in resolve_items(checklist, stage_key(spell.level, spell.scope)):
            break
        start = spell
    return start.time
