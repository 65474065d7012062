"""What on the lists needs a chief's eye. `pwa/src/screens/board/lists/fold.ts` mirrors this."""

from typing import Any

from gatlisti.incident.checklists import Checklists, describe_mark
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import find_team
from gatlisti.plans.resolve import resolve_items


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
