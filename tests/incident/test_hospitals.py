"""Arrivals and capacities. `tests/pwa/state/count/` runs the same cases on the phone's fold."""

import csv
import io
import json

import pytest
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import make_count, make_event, make_retract
from tests.support.servers import ROOT

CASES = json.loads((ROOT / "tests/cases/hospitals.json").read_text())


def arrive(incident, tag, destination="hss", **more):
    return make_event("casualty.arrive", incident, tag=tag, destination=destination, **more)


def open_earlier(command, minutes):
    start = now() - minutes * MINUTE - 1000
    opening = make_event("incident.open", None, at=start, level="emergency", scope="red")
    opening["incident"], opening["data"]["exercise"] = opening["id"], False
    opening.pop("exercise", None)
    command.store(opening)
    return opening["id"], start + 1


def pick(row, expected):
    return {key: row[key] for key in expected}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_hospital_case(case, command):
    incident, start = open_earlier(command, case["minutes_later"])
    for step, given in enumerate(case["events"]):
        data = {key: value for key, value in given.items() if key not in ("type", "undone")}
        event = make_event(given["type"], incident, at=start + step, **data)
        command.store(event, *[make_retract(event)] * ("undone" in given))
        command.board(incident)  # so that the next event grows this fold

    answer = command.get(f"/incidents/{incident}/casualties").json
    assert case["people"] == {
        p["tag"]: [p["colour"], p["place"], p["destination"] and p["destination"]["id"]]
        for p in answer["people"]
    }
    board = command.board(incident)["casualties"]
    assert pick(board, case["casualties"]) == case["casualties"]
    assert [[flag["kind"], flag["tag"]] for flag in board["flags"]] == case["flags"]
    assert [p["accounted"] for p in answer["series"][-1:]] in ([board["accounted"]], [])
    rows = {row["id"]: row for row in answer["destinations"]}
    for name, expected in case["destinations"].items():
        assert (pick(rows[name], expected or ()) if name in rows else None) == expected
    for file in ("report", "casualties.xlsx"):
        assert command.get(f"/incidents/{incident}/{file}").status == 200


def test_any_member_records_an_arrival_but_only_a_counter_a_capacity(site, incident):
    member, counter = site.enrol("member"), site.enrol("counter")
    capacity = make_event("destination.capacity", incident, destination="hss", red=2)
    arrival = arrive(incident, "1")
    results = member.sync(arrival, capacity)["results"]
    assert [result["status"] for result in results] == ["stored", "rejected"]
    counter.store(capacity)
    for role, receives in (("counter", True), ("member", False)):
        ids = {event["id"] for event in site.enrol(role).sync()["events"]}
        assert (arrival["id"] in ids, capacity["id"] in ids) == (receives, receives)
    assert site.enrol("member").sync(make_retract(arrival))["results"][0]["status"] == "rejected"
    counter.store(make_retract(arrival))


def test_bad_input_is_rejected_with_its_cause(command, incident):
    faults = [("tag", arrive(incident, tag)) for tag in (None, " ", "-", 7)]
    faults += [
        ("red", make_event("destination.capacity", incident, destination="hss", red=-1)),
        ("destination", make_event("destination.capacity", incident, red=1)),
    ]
    for field, event in faults:
        [result] = command.sync(event)["results"]
        assert result["status"] == "rejected"
        assert field in result["reason"]


def test_a_stated_capacity_replaces_all_of_the_plans(site):
    command = site.enrol("command", plan="nordurland-vestra")
    incident = command.open_incident()
    path = f"/incidents/{incident}/casualties"
    planned = command.get(path).json["destinations"][0]
    assert planned["room"] == planned["capacity"] != {"total": 7}
    command.store(make_event("destination.capacity", incident, destination=planned["id"], total=7))
    assert command.get(path).json["destinations"][0]["room"] == {"total": 7}


def test_a_head_count_does_not_expect_someone_who_had_reached_hospital(command):
    incident, start = open_earlier(command, 1)
    heads = make_event("casualty.headcount", incident, at=start + 2, post="SSS")
    command.store(make_count(incident, "1", at=start), arrive(incident, "1", at=start + 1), heads)
    assert command.board(incident)["casualties"]["flags"] == []


def test_the_trail_replay_export_and_report_follow_a_corrected_arrival(command):
    incident, start = open_earlier(command, 70)
    wrong = arrive(incident, "21", at=start + 9 * MINUTE)
    sent = [
        make_count(incident, t, "red", "SSS", "out", at=start, destination="hss")
        for t in ("12", "13")
    ]
    command.store(*sent, wrong, arrive(incident, "=5"))
    right = arrive(incident, "12", at=start + 9 * MINUTE, corrects=wrong["id"])
    command.store(right, make_retract(wrong))

    def get(path):
        return command.get(f"/incidents/{incident}/{path}")

    [old] = get("casualties/trail?tag=21").json["arrivals"]
    assert (bool(old["retracted"]), old["corrected_to"]) == (True, "12")
    for minute, arrived in ((8, 0), (10, 1)):
        then = get(f"board?at={format_time(start + minute * MINUTE)}").json["casualties"]
        assert (then["accounted"], then["arrived"]) == (2, arrived)
    rows = csv.DictReader(io.StringIO(get("casualties.csv").body.decode("utf-8-sig")))
    assert [(r["tag"], r["colour"], bool(r["at_hospital"]), r["overdue"]) for r in rows] == [
        ("12", "red", True, "no"),
        ("13", "red", False, "yes"),
        ("'=5", "", True, "no"),
    ]
    report = get("report?lang=en").body.decode()
    for text in ("Arrivals at hospitals", "No arrival at hospital recorded", "Colour unknown"):
        assert text in report
