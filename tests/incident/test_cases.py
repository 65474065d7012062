"""The cases in tests/cases, against the server's folds and then against the phone's."""

import json
import subprocess

import pytest
from gatlisti.incident.casualties import normalise_tag
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.events import Author, Event
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import list_live
from gatlisti.incident.timeline import Timeline
from gatlisti.times import MINUTE

from tests.support.api import BRIGADE
from tests.support.node import NODE
from tests.support.servers import ROOT, built_in_plan

CASES = json.loads((ROOT / "tests/cases/incidents.json").read_text())
TAGS = json.loads((ROOT / "tests/cases/tags.json").read_text())
USUAL_DATA = {
    "incident.open": {"level": "alert", "scope": "red", "exercise": False},
    "item.mark": {"checklist": BRIGADE, "item": "radio", "state": "done"},
    "checklist.take": {"checklist": "vst"},
    "checklist.leave": {"checklist": "vst"},
}


def expand(short):
    """`by` is a member's team and number. Without it, the author is command."""
    by, kind = short.get("by"), short["type"]
    team, role = (by.split("-")[0], "member") if by else (None, "command")
    time = 10**12 + short["minute"] * MINUTE
    return Event(
        id=short["id"],
        type=kind,
        incident=short.get("incident"),
        exercise=short.get("exercise"),
        at="",
        time=time,
        received=time,
        data=USUAL_DATA.get(kind, {}) | short.get("data", {}),
        author=Author(by or "ast", by or "ast", "", BRIGADE, team, short.get("role", role)),
        audience=f"unit:{BRIGADE}" if kind == "item.mark" else "all",
        seq=0,
    )


def fold_on_server(events):
    timeline, by_id, placed = Timeline(events), {event.id: event for event in events}, {}
    for event in events:
        placed.setdefault(timeline.place(event, by_id.get(event.target)), []).append(event)
    plan = built_in_plan("keflavik")
    records = {s.id: Record(plan, timeline, s, placed[s.id]) for s in timeline.incidents}
    checklists = Checklists(records["A"])
    return {
        "live": {name: [event.id for event in record.live] for name, record in records.items()},
        "held": [event.id for event in list_live(placed.get(None, []))],
        "open": [span.id for span in timeline.incidents if span.closed is None],
        "kept_open": [span.id for span in timeline.incidents if span.overruled is not None],
        "details": {key: records["A"].details.get(key) for key in ("level", "scope", "on_board")},
        "states": {
            team: {
                item: marks[-1].data["state"]
                for item, marks in checklists.find_marks(BRIGADE, team).items()
            }
            for team in ("red", "blue")
        },
        "holders": list(checklists.holders["vst"]),
    }


def fold_on_phone(events):
    sent = json.dumps([event.to_json() | {"time": event.time} for event in events])
    script = ROOT / "tests/support/fold.mjs"
    return json.loads(subprocess.check_output([NODE, script], input=sent, text=True))


@pytest.mark.parametrize("fold", [fold_on_server, fold_on_phone])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_incident_case(case, fold):
    expected = {key: value for key, value in case.items() if key not in ("name", "events")}
    assert expected, "the case expects nothing"
    for events in (case["events"], case["events"][::-1]):
        folded = fold([expand(event) for event in events])
        assert {key: folded[key] for key in expected} == expected


@pytest.mark.parametrize(("typed", "tag"), TAGS)
def test_tag_case(typed, tag):
    assert normalise_tag(typed) == tag
