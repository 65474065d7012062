"""Which marks count after a change of level: tests/cases/spells.json, on both sides."""

import json
import subprocess

import pytest
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.events import Author, Event
from gatlisti.incident.record import Record
from gatlisti.incident.spells import Spells
from gatlisti.incident.timeline import Timeline
from gatlisti.plans.resolve import stage_key
from gatlisti.times import MINUTE

from tests.support.node import NODE
from tests.support.servers import ROOT

CASES = json.loads((ROOT / "tests/cases/spells.json").read_text())
ITEMS = {"tell": {"id": "tell", "each_level": True}, "once": {"id": "once"}}
TOWER = {"id": "tower", "kind": "unit", "items": ITEMS}
USUAL_DATA = {
    "incident.open": {"level": "alert", "scope": "red", "exercise": False},
    "item.mark": {"checklist": "tower", "item": "tell", "state": "done"},
}


def expand(short):
    def to_time(minute):
        return 10**12 + round(minute * MINUTE)

    return Event(
        id=short["id"],
        type=short["type"],
        incident=short.get("incident"),
        exercise=short.get("exercise"),
        at="",
        time=to_time(short["minute"]),
        received=to_time(short["minute"]),
        data=USUAL_DATA.get(short["type"], {}) | short.get("data", {}),
        author=Author("ast", "ast", "", "tower", None, "command"),
        audience="all",
        seq=0,
        heard=to_time(short["after"]) if "after" in short else None,
    )


def fold_on_server(events):
    timeline = Timeline(events)
    record = Record({"checklists": [TOWER]}, timeline, timeline.find("A"), events)
    marks = Checklists(record).find_marks("tower", None)
    current = [mark.id for own in marks.values() for mark in own]
    past = [mark for mark in record.of_type("item.mark") if mark.id not in current]
    history = {mark.id: stage_key(**Spells(record).name(mark)) for mark in past}
    return {"current": current, "history": history}


def fold_on_phone(events):
    shown = [event.to_json() | {"time": event.time} for event in events]
    sent = json.dumps({"checklist": TOWER, "events": shown})
    script = ROOT / "tests/support/spells.mjs"
    return json.loads(subprocess.check_output([NODE, script], input=sent, text=True))


@pytest.mark.parametrize("fold", [fold_on_server, fold_on_phone])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_spell_case(case, fold):
    folded = fold([expand(event) for event in reversed(case["events"])])
    assert folded == {"current": case["current"], "history": case["history"]}
