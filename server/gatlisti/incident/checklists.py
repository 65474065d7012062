"""What is ticked on each list, and who holds each role and area.

`pwa/src/state/checklists.ts` mirrors this.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import find_team
from gatlisti.incident.spells import Spells
from gatlisti.plans.model import Checklist, Item
from gatlisti.plans.resolve import find_checklist, resolve_items
from gatlisti.times import format_time


class Checklists:
    def __init__(self, record: Record) -> None:
        self.record = record
        # By checklist, team and item: the live marks, oldest first, whatever their spell.
        self.marks: dict[str, dict[str | None, dict[str, list[Event]]]] = defaultdict(dict)
        for mark in record.of_type("item.mark"):
            copy = self.marks[mark.data["checklist"]].setdefault(find_team(mark), {})
            copy.setdefault(mark.data["item"], []).append(mark)
        # By checklist and phone. Two who take it up unaware of each other both hold it.
        self.holders: dict[str, dict[str, Event]] = defaultdict(dict)
        for event in record.of_type("checklist.take", "checklist.leave"):
            holders = self.holders[event.data["checklist"]]
            if event.type == "checklist.leave":
                holders.pop(event.author.phone, None)
                continue
            for phone in event.data.get("replaces") or ():
                holders.pop(phone, None)
            holders[event.author.phone] = event

    def find_marks(self, checklist: str, team: str | None) -> dict[str, list[Event]]:
        """By item: the marks that count now, oldest first. The last gives the state."""
        marks = self.find_all_marks(checklist, team)
        known = find_checklist(self.record.plan, checklist) if marks else None
        current = dict(marks)
        for item in known["items"].values() if known else ():
            if item.get("each_level") and item["id"] in marks:
                spells = self.record.fold(Spells)
                current[item["id"]] = list(filter(spells.is_current, marks[item["id"]]))
        return {item: own for item, own in current.items() if own}

    def find_all_marks(self, checklist: str, team: str | None) -> dict[str, list[Event]]:
        return self.marks.get(checklist, {}).get(team, {})

    def list_teams(self, unit: Checklist, *others: Iterable[str | None]) -> list[str | None]:
        """Each copy of a unit's list: the plan's teams, those that have marks, and `others`."""
        teams: set[str | None] = {*unit.get("teams", ()), *self.marks.get(unit["id"], ())}
        return sorted(teams.union(*others) or [None], key=lambda team: team or "")

    def count(self, checklist: Checklist, team: str | None) -> dict[str, int]:
        """Completion at the incident's present level. A step counts as an item."""
        items = resolve_items(checklist, self.record.stage)
        marks = self.find_marks(checklist["id"], team)
        states = [marks[item["id"]][-1].data["state"] for item in items if item["id"] in marks]
        return {
            "done": states.count("done"),
            "skipped": states.count("skipped"),
            "total": len(items),
        }

    def describe(self, checklist: Checklist, team: str | None) -> dict[str, Any]:
        """Each item with its marks, and in `history` those for other spells.

        `earlier` has the marked items that are not on this level's list.
        """
        marks = self.find_all_marks(checklist["id"], team)
        current, spells = self.find_marks(checklist["id"], team), self.record.fold(Spells)
        items = [
            _describe_item(checklist["items"][item], current)
            | {
                "heading": block.get("heading"),
                "history": [
                    describe_mark(mark) | spells.name(mark)
                    for mark in marks.get(item, ())
                    if mark not in current.get(item, ())
                ],
            }
            for block in checklist["blocks"]
            if self.record.stage in block["when"]
            for item in block["items"]
        ]
        present = {item["id"] for item in items}
        earlier = [
            # A phone that held another revision may have marked an item that this one lacks.
            _describe_item(
                checklist["items"].get(item) or {"id": item, "text": {"is": item, "en": item}},
                marks,
            )
            for item in marks
            if item not in present
        ]
        return {"items": items, "earlier": earlier}


def _describe_item(item: Item, marks: dict[str, list[Event]]) -> dict[str, Any]:
    own = marks.get(item["id"], [])
    return {
        "id": item["id"],
        "text": item["text"],
        "who": item.get("who"),
        "parent": item.get("parent"),
        "if_applicable": item.get("if_applicable", False),
        "state": own[-1].data["state"] if own else None,
        "marks": list(map(describe_mark, own)),
        "history": [],
    }


def describe_mark(mark: Event) -> dict[str, Any]:
    return {
        "state": mark.data["state"],
        "note": mark.data.get("note"),
        "name": mark.author.name,
        "unit": mark.author.unit,
        "time": format_time(mark.time),
    }
