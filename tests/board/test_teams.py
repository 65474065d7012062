"""What the board says of each team's phones and duties."""

from gatlisti.times import MINUTE, format_time, now

from tests.support.api import BRIGADE, POLICE, find_unit, make_event, make_mark, make_retract
from tests.support.crash import NOTE, find_lasting_item, list_items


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
