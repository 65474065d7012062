"""The counting cases on the server. `tests/pwa/state/count/` runs them on the phone's fold."""

import json

import pytest
from gatlisti.incident.casualties import Casualties
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Timeline
from gatlisti.times import now

from tests.support.api import make_count, make_event, make_retract
from tests.support.servers import ROOT, built_in_plan

CASES = json.loads((ROOT / "tests/cases/counts.json").read_text())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_counting_case(case, site, command, incident):
    start, sent = now(), []
    for step, data in enumerate(case["counts"]):
        given = {key: value for key, value in data.items() if key != "undone"}
        count = make_count(incident, at=start + step, **given)
        sent += [count, make_retract(count)] if data.get("undone") else [count]
    command.store(*sent)

    events = [Event.from_json(event) for event in site.enrol("chief").sync()["events"]]
    timeline = Timeline(events)
    plan = built_in_plan("keflavik")
    people = Casualties(Record(plan, timeline, timeline.spans[incident], events)).people
    assert {tag: [p.colour, p.place] for tag, p in people.items()} == case["people"]
    assert [tag for tag, person in people.items() if person.bystander] == case["bystanders"]
    board = command.board(incident)["casualties"]
    assert (board["untagged"], board["remains"]) == (case["untagged"], case["remains"])
    at_posts = sum(sum(board["by_place"].get(post["id"], {}).values()) for post in plan["posts"])
    assert at_posts + board["untagged"] == sum(case["present"].values())


@pytest.mark.parametrize("kind", ["casualty.estimate", "casualty.headcount"])
def test_stated_figures_reach_counters_and_add_nobody(kind, site, command, incident):
    stated = make_event(kind, incident, post="SLY", red=4, green=30)
    site.enrol("member").store(stated)
    for role, receives in (("counter", True), ("member", False)):
        ids = [event["id"] for event in site.enrol(role).sync()["events"]]
        assert (stated["id"] in ids) == receives
    assert command.board(incident)["casualties"]["accounted"] == 0


def test_a_bad_figure_is_rejected_with_its_cause(command, incident):
    faults = [{"red": -1}, {"yellow": 1.5}, {"green": "3"}, {"black": None}, {"post": "X"}]
    events = [make_event("casualty.headcount", incident, **{"post": "SSS"} | f) for f in faults]
    for [field], result in zip(faults, command.sync(*events)["results"], strict=True):
        assert result["status"] == "rejected"
        assert field in result["reason"]


def test_a_nul_in_a_tag_loses_nobody(command, incident):
    counts = [make_count(incident, tag) for tag in ("104233", "104233\0", "\0")]
    command.store(*counts)
    assert {result["status"] for result in command.sync(*counts)["results"]} == {"duplicate"}
    board = command.board(incident)["casualties"]
    assert (board["accounted"], board["untagged"]) == (1, 1)
