from gatlisti.plans.resolve import find_checklist
from gatlisti.times import HOUR, MINUTE, format_time, now

from tests.support.api import (
    BRIGADE,
    POLICE,
    find_unit,
    make_event,
    make_mark,
    make_retract,
    new_id,
)
from tests.support.servers import built_in_plan


def read(client, incident, unit=BRIGADE, team=None):
    return find_unit(client.get(f"/incidents/{incident}/answers").json, unit, team)


def test_a_unit_goes_from_not_reached_through_sent_and_seen_to_answered(
    site, service, command, deliver
):
    phone = site.enrol(name="Bíll 1")
    service.subscribe(phone)
    site.enrol(unit=POLICE)
    incident = command.open_incident()
    units = (BRIGADE, POLICE, "landspitali")
    reasons = [read(command, incident, unit)["reason"] for unit in units]
    assert reasons == ["sending", "no_notifications", "no_phones"]
    deliver()
    command.store(make_event("incident.update", incident, level="emergency"))
    assert read(command, incident)["state"] == "sent"
    phone.store(make_event("callout.seen", incident))
    assert read(command, incident)["state"] == "seen"
    arrival = format_time(now() + 10 * MINUTE)
    answer = make_event("callout.answer", incident, coming=True, people=4, arrival=arrival)
    phone.store(answer)
    shown = read(command, incident)["answer"]
    assert (shown["people"], shown["arrival"], shown["by"]) == (4, arrival, "Bíll 1")
    assert command.get(f"/incidents/{incident}/answers").json["totals"]["answered"] == 1
    phone.store(make_retract(answer))
    assert read(command, incident)["state"] == "seen"
    assert phone.get(f"/incidents/{incident}/answers").status == 403


def test_a_refused_push_is_not_shown_as_sent(listen, command, deliver):
    listen().script.append((400, {}))
    incident = command.open_incident()
    deliver()
    row = read(command, incident)
    assert (row["state"], row["reason"]) == ("not_reached", "failed")


def test_a_tick_shows_that_the_call_out_was_seen(site, command, incident):
    site.enrol().store(make_mark(incident))
    assert read(command, incident)["state"] == "seen"


def test_time_to_answer_runs_from_when_that_unit_was_called(site, command):
    incident, start = new_id(), now() - 30 * MINUTE
    command.store(
        make_event("incident.open", incident, start, False, level="uncertainty", scope="green"),
        make_event("incident.update", incident, start + 10 * MINUTE, level="alert"),
    )
    for unit in (BRIGADE, POLICE):
        site.enrol(unit=unit).store(
            make_event("callout.answer", incident, start + 12 * MINUTE, coming=True),
            make_event("callout.answer", incident, start + 15 * MINUTE, coming=True, people=2),
        )
    delays = [read(command, incident, unit)["seconds_to_answer"] for unit in (BRIGADE, POLICE)]
    assert delays == [120, 720]


def test_teams_answer_apart_and_a_teammate_who_differs_is_shown(site):
    where = {"plan": "nordurland-vestra", "unit": "logreglan"}
    command = site.enrol("command", **where)
    incident = command.open_incident("emergency", "red")
    site.enrol(team="Hvammstangi", **where)
    for offset, (name, coming) in enumerate((("Bíll 1", True), ("Bíll 2", False))):
        phone = site.enrol(team="Blönduós", name=name, **where)
        phone.store(make_event("callout.answer", incident, now() + offset, coming=coming))
    row = read(command, incident, "logreglan", "Blönduós")
    assert (row["answer"]["by"], [other["by"] for other in row["differing"]]) == (
        "Bíll 2",
        ["Bíll 1"],
    )
    assert read(command, incident, "logreglan", "Hvammstangi")["state"] == "not_reached"


def test_only_command_answers_for_others_and_bad_answers_are_refused(site, command, incident):
    phone = site.enrol(unit=POLICE)
    bad = ({}, {"coming": 1}, {"coming": True, "people": -1}, {"coming": True, "arrival": "soon"})
    for data in (*bad, {"coming": True, "unit": BRIGADE}):
        assert phone.push(make_event("callout.answer", incident, **data)) == ["rejected"]
    command.store(make_event("callout.answer", incident, coming=False, unit=BRIGADE))
    assert read(command, incident)["answer"]["relayed"]


def test_a_standing_team_without_phones_has_its_row(site):
    unit, plan = "bjorgunarsveitir-11", "akureyri"
    teams = find_checklist(built_in_plan(plan), unit)["teams"]
    command = site.enrol("command", unit, teams[0], plan)
    incident = command.open_incident("emergency", scope=None)
    reasons = [read(command, incident, unit, team)["reason"] for team in teams]
    assert reasons == ["no_notifications", *["no_phones"] * (len(teams) - 1)]


def test_a_late_sighting_of_an_old_call_out_is_not_put_to_command(site, command):
    stage = {"level": "alert", "scope": "red", "exercise": True}
    old = make_event("incident.open", new_id(), now() - 3 * HOUR, **stage)
    command.store(old, make_event("incident.close", old["incident"], now() - 2 * HOUR))
    assert site.enrol().push(make_event("callout.seen", old["incident"])) == ["held"]
    assert command.board(command.open_incident())["held"] == 0
    assert command.get("/plans/keflavik/held").json == {"held": 0, "phones": []}
