"""Duties that are owed again at each level, through the API."""

import copy

import pytest
from gatlisti.plans.resolve import find_checklist
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import find_unit, make_event, make_mark, make_retract, new_id
from tests.support.servers import built_in_plan

PLAN, TOWER, CALL = "vopnafjordur", "flugturn", "call-staff"


@pytest.fixture
def command(site):
    return site.enrol("command", "neydarlinan", plan=PLAN)


@pytest.fixture
def tower(site):
    return site.enrol("member", TOWER, plan=PLAN)


def play_rise(command):
    """Alert half an hour ago, and Emergency ten minutes later."""
    incident, start = new_id(), now() - 30 * MINUTE
    command.store(
        make_event("incident.open", incident, start, exercise=False, level="alert"),
        make_event("incident.update", incident, start + 10 * MINUTE, level="emergency"),
    )
    return incident, start


def read_item(command, incident, query=""):
    shown = command.get(f"/incidents/{incident}/checklists/{TOWER}{query}").json
    return next(item for item in shown["items"] if item["id"] == CALL)


def count_done(command, incident):
    return find_unit(command.board(incident), TOWER)["done"]


def test_a_tick_at_alert_is_history_at_emergency(command, tower):
    incident, start = play_rise(command)
    tower.store(make_mark(incident, CALL, TOWER, at=start + MINUTE, level="alert", note="Tveir"))
    item = read_item(command, incident)
    assert (count_done(command, incident), item["state"], item["marks"]) == (0, None, [])
    assert [(mark["level"], mark["note"]) for mark in item["history"]] == [("alert", "Tveir")]
    then = read_item(command, incident, f"?at={format_time(start + 2 * MINUTE)}")
    assert (then["state"], then["history"]) == ("done", [])

    again = make_mark(incident, CALL, TOWER, level="emergency")
    tower.store(again)
    assert count_done(command, incident) == 1
    assert b"Done at Alert" in command.get(f"/incidents/{incident}/report?lang=en").body
    tower.store(make_retract(again))
    assert read_item(command, incident) == item


@pytest.mark.parametrize(("synced", "done"), [(5, 0), (15, 1), (None, 1), (-(10**8), 1)])
def test_a_mark_without_a_level_is_for_the_level_at_its_last_sync(command, tower, synced, done):
    incident, start = play_rise(command)
    hint = {"after": format_time(start + synced * MINUTE)} if synced else {}
    tower.store(make_mark(incident, CALL, TOWER) | hint)
    assert count_done(command, incident) == done


def test_an_incident_keeps_the_rule_of_its_own_revision(site, command, tower):
    plan = copy.deepcopy(built_in_plan(PLAN))
    del find_checklist(plan, TOWER)["items"][CALL]["each_level"]
    site.services.install_plans([plan])
    incident, start = play_rise(command)
    site.services.install_plans([built_in_plan(PLAN)])
    tower.store(make_mark(incident, CALL, TOWER, at=start + MINUTE, level="alert"))
    assert count_done(command, incident) == 1


@pytest.mark.parametrize("wrong", [{"level": "panic"}, {"scope": ["red"]}, {"basis": "first"}])
def test_a_mark_that_names_nonsense_is_rejected_with_the_field(command, tower, wrong):
    [result] = tower.sync(make_mark(play_rise(command)[0], CALL, TOWER, **wrong))["results"]
    assert result["reason"].startswith(f"data.{next(iter(wrong))}")
