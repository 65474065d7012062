"""What the board says of each team's phones and duties."""

from copy import deepcopy

import pytest
from gatlisti.plans.resolve import find_checklist
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import (
    BRIGADE,
    POLICE,
    find_unit,
    make_event,
    make_mark,
    make_retract,
    new_id,
)
from tests.support.crash import NOTE, find_lasting_item, list_items
from tests.support.servers import built_in_plan


def read_contact(client, incident):
    row = find_unit(client.board(incident))
    return row["heard"], row["phones"], row["field_silent"]


def read_copies(client, incident, query=""):
    return client.get(f"/incidents/{incident}/checklists/{BRIGADE}?copies=1{query}").json


def test_a_chiefs_desktop_does_not_hide_that_the_field_is_silent(
    site, command, incident, monkeypatch
):
    assert read_contact(command, incident) == (0, 0, False)
    site.enrol("chief", BRIGADE).sync()
    assert read_contact(command, incident) == (1, 1, False)
    member = site.enrol(unit=BRIGADE)
    assert read_contact(command, incident) == (1, 2, True)
    member.sync()
    assert read_contact(command, incident) == (2, 2, False)
    monkeypatch.setattr("gatlisti.board.routes.now", lambda: now() + 6 * MINUTE)
    assert read_contact(command, incident) == (0, 2, True)
    assert find_unit(command.board(incident))["field_sync"]


def test_notes_outlast_a_later_tick_and_bare_skips_do_not(site, command, incident):
    phone = site.enrol(team="Bíll 1", name="Varðstjóri")
    first, second = list_items(BRIGADE, "alert/red")[:2]
    noted = make_mark(incident, first, note=NOTE, at=now() - 2000)
    phone.store(noted, make_mark(incident, second, state="skipped", at=now() - 1000))

    def read():
        notes = command.board(incident)["notes"]
        assert {(n["checklist"], n["team"], n["name"]) for n in notes} <= {
            (BRIGADE, "Bíll 1", "Varðstjóri")
        }
        return [(n["item"], n["state"], n["note"], n["current"]) for n in notes]

    assert read() == [(second, "skipped", None, True), (first, "done", NOTE, True)]
    phone.store(make_mark(incident, first), make_mark(incident, second))
    assert read() == [(first, "done", NOTE, False)]
    phone.store(make_retract(noted))
    assert read() == []


def test_all_copies_of_a_list_come_at_once_with_each_phones_last_contact(site, incident):
    chief, other = site.enrol("chief", BRIGADE, name="Stöðin"), site.enrol("chief", POLICE)
    site.enrol(team="Bíll 1", name="Varðstjóri").store(make_mark(incident, find_lasting_item()))
    shown = read_copies(chief, incident)
    done = {c["team"]: [i["id"] for i in c["items"] if i["state"]] for c in shown["copies"]}
    assert done == {None: [], "Bíll 1": [find_lasting_item()]}
    assert [(p["name"], p["heard"]) for p in shown["phones"]] == [
        ("Stöðin", False),
        ("Varðstjóri", True),
    ]
    assert [phone["name"] for phone in read_copies(other, incident)["phones"]] == [None, None]


def test_todays_phones_say_nothing_about_the_past(site, command, incident):
    site.enrol(unit=BRIGADE).sync()
    assert read_copies(command, incident, f"&at={format_time(now())}")["phones"] == []
    command.store(make_event("incident.close", incident))
    assert read_copies(command, incident)["phones"] == []
    assert "heard" not in find_unit(command.board(incident))


def test_a_past_incident_lists_the_teams_of_its_own_time(site, command, incident):
    site.enrol(team="Bíll 1")
    command.store(make_event("incident.close", incident, at=now()))
    site.enrol(team="Bíll 2")
    for query in ("", f"?at={format_time(now())}"):
        board = command.get(f"/incidents/{incident}/board{query}").json
        rows = [
            r for r in board["units"] if r["unit"] == BRIGADE and (r["enrolled"] or r["silent"])
        ]
        assert [(row["team"], row["silent"]) for row in rows] == [("Bíll 1", "no_entry")]


@pytest.mark.parametrize(("each_level", "owed_from"), [(False, 0), (True, 10)])
def test_a_duty_is_overdue_from_when_it_became_owed_until_it_is_marked(site, each_level, owed_from):
    plan, item = deepcopy(built_in_plan("keflavik")), find_lasting_item()
    find_checklist(plan, BRIGADE)["items"][item] |= {"minutes": 15, "each_level": each_level}
    site.services.install_plans([plan])
    command, phone = site.enrol("command"), site.enrol(team="Bíll 1")
    incident, start = new_id(), now() - 30 * MINUTE
    command.store(
        make_event("incident.open", incident, start, False, level="alert", scope="red"),
        make_event("incident.update", incident, start + 10 * MINUTE, level="emergency"),
    )
    phone.store(make_event("callout.seen", incident, start + MINUTE))
    due = start + (owed_from + 15) * MINUTE
    late = {"checklist": BRIGADE, "team": "Bíll 1", "item": item, "due": format_time(due)}
    assert command.board(incident)["overdue"] == [late]
    before = command.get(f"/incidents/{incident}/board?at={format_time(due - MINUTE)}").json
    assert before["overdue"] == []
    phone.store(make_mark(incident, item))
    assert command.board(incident)["overdue"] == []
