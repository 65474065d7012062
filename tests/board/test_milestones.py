from dataclasses import replace

import pytest
from gatlisti.incident.milestones import score_milestone
from gatlisti.plans.milestones import list_milestones
from gatlisti.times import MINUTE, SECOND, parse_time

from tests.support.api import BRIGADE, make_count, make_event, make_mark, make_retract, new_id
from tests.support.crash import find_lasting_item
from tests.support.reports import cut_first_page, fetch, find_row, list_rows
from tests.support.servers import built_in_plan

START = parse_time("2025-03-04T14:00")


def at(minute):
    return START + minute * MINUTE


def begin(command):
    """The level rises at minute 10, and the first count is at minute 20."""
    incident = new_id()
    command.store(
        make_event("incident.open", incident, at(0), False, level="alert", scope="red"),
        make_event("checklist.take", incident, at(1), checklist="sly"),
        make_event("incident.update", incident, at(10), level="emergency"),
        make_count(incident, "1", at=at(20)),
    )
    return incident


def read(command, incident, milestone):
    return find_row(cut_first_page(fetch(command, incident)), milestone)


def test_what_the_log_cannot_show_is_not_recorded(command):
    first = cut_first_page(fetch(command, begin(command)))
    results = [row[4] for row in list_rows(first) if row[2:] and row[2].endswith("*")]
    assert results == ["Start not recorded"] * 2 + ["Not recorded"] * 6
    assert "Scand J Trauma Resusc Emerg Med 2012;20:58" in first


@pytest.mark.parametrize(
    ("time", "more", "result"),
    [
        (at(35), {}, "15 min, within the limit"),
        (at(35) + SECOND, {}, "16 min, OVER THE LIMIT"),
        (at(50), {"approximate": True}, "≈ 30 min, estimated time"),
        (at(25), {"remains": True}, "Not recorded"),
        (at(15), {}, "Start not recorded"),
    ],
)
def test_the_first_evacuation_is_timed_from_the_first_entry_at_the_scene(
    command, time, more, result
):
    incident = begin(command)
    command.store(make_count(incident, "2", "red", "HLID", "out", at=time, **more))
    assert read(command, incident, "First casualty")[-1] == result


def test_more_resources_are_timed_from_the_highest_level(command):
    incident = begin(command)
    command.store(
        make_event("incident.call", incident, at(22), units=[BRIGADE]),
        make_event("incident.update", incident, at(40), level="alert"),
    )
    row = read(command, incident, "Decision on more")
    assert row == ["Highest level 14:10", "3 min*", "14:22", "12 min, OVER THE LIMIT"]


def test_status_reports_in_the_log_are_timed(site, command):
    incident = begin(command)
    with site.services.database.read() as connection:
        record = site.services.records.read(connection, "keflavik", incident)
    (count,) = record.of_type("casualty.count")
    record = record.extend(
        [replace(count, id=new_id(), type="status.report", time=at(m), data={}) for m in (31, 21)]
    )
    scores = {m["id"]: score_milestone(record, m) for m in list_milestones(record.plan)}
    timed = [(scores[n].elapsed, scores[n].verdict) for n in ("first-report", "second-report")]
    assert timed == [(MINUTE, "within"), (11 * MINUTE, "over")]


def test_a_plans_own_limits_come_first_and_an_incident_keeps_those_it_began_with(site):
    item, plan = find_lasting_item(), built_in_plan("keflavik")
    name = {"is": "Bílar af stað", "en": "Engines leave"}
    own = [
        {"id": "engines", "name": name, "minutes": 4, "duty": f"{BRIGADE}/{item}"},
        {"id": "first-evacuated", "minutes": 30},
    ]
    site.services.install_plans([plan | {"milestones": own}])
    command = site.enrol("command")
    incident = begin(command)
    site.services.install_plans([plan])
    slip = make_mark(incident, item, at=at(1))
    site.enrol().store(
        slip,
        make_retract(slip, at=at(1)),
        make_mark(incident, item, state="skipped", at=at(2)),
        make_mark(incident, item, at=at(3)),
    )
    rows = list_rows(cut_first_page(fetch(command, incident)))[-9:]
    assert rows[0] == [
        "Engines leave",
        "Activation 14:00",
        "4 min",
        "14:03",
        "3 min, within the limit",
    ]
    assert rows[1][:3] == ["First casualty evacuated", "First entry at the scene 14:20", "30 min"]
    assert all(row[2].endswith("*") for row in rows[2:])
