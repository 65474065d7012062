"""Ordinary sequences in which two phones, or a phone and the server, could come to disagree."""

import re

import pytest
from gatlisti.times import MINUTE, now
from playwright.sync_api import expect

from tests.support.api import find_unit, make_count, make_event
from tests.support.cli import run_on
from tests.support.counting import expect_last, press, take_post
from tests.support.phones import BETWEEN_TAPS, DESKTOP

AREA_CONTROL = "flugstjornarmidstodin"
TELL_TOWER = "Láta flugturninn í Keflavík vita"


def count(phone, tag, colour):
    press(phone, *tag, colour)
    expect_last(phone, re.compile(f"{tag}.*{colour}"))


@pytest.mark.parametrize("role", ["counter", "member"])
def test_a_rise_and_a_re_triage_while_a_phone_has_no_signal(command, incident, new_phone, role):
    first, second = new_phone(role, AREA_CONTROL), new_phone("counter")
    station = new_phone("command", viewport=DESKTOP)
    first.set_signal(False)
    first.tick(TELL_TOWER)
    take_post(first)
    count(first, "7", "Gulur")
    count(first, "8", "Grænn")

    station.go("command", "level")
    station.tap("Neyðarstig")
    station.tap("Senda breytingu")
    expect(second.header).to_contain_text("Neyðarstig")
    take_post(second)
    count(second, "7", "Rauður")
    second.expect_synced()

    first.set_signal(True)
    expect(first.header).to_contain_text("Neyðarstig")
    first.expect_synced()
    take_post(first, "SSS", "Fer út")
    first.tap(re.compile("^7 "))
    first.tap("Áfram (1)")
    first.tap(re.compile("^Landspítali"))
    first.tap("Telja út (1)")
    # A member receives nobody else's counts, and its tally says so.
    expect_last(first, re.compile("7.*Rauður" if role == "counter" else "7.*Gulur"))
    first.expect_synced()
    first.photograph(f"counted-out-{role}")
    first.go("list")
    expect(first.item(TELL_TOWER)).not_to_be_checked()
    expect(first.page.get_by_text(re.compile("Áður lokið: Hættustig"))).to_be_visible()
    first.photograph("owed-again")

    board = command.board(incident)
    figures = board["casualties"]
    assert find_unit(board, AREA_CONTROL)["done"] == 0
    assert (figures["accounted"], figures["unaccounted"]) == (2, 187)
    assert figures["by_place"]["evacuated"] == {"red": 1, "yellow": 0, "green": 0, "black": 0}
    assert figures["by_place"]["SSS"] == {"red": 0, "yellow": 0, "green": 1, "black": 0}
    assert [flag["kind"] for flag in figures["flags"]] == ([] if role == "counter" else ["milder"])
    station.go("casualties", incident, "7")
    expect(station.page.locator(".cas-person")).to_contain_text("Rauður")
    if role == "member":
        station.photograph("milder")
        station.tap("Rauður er rétt")
        expect(station.page.get_by_role("article")).to_have_count(0)
        first.go("count")
        expect(first.page.locator(".count-people b")).to_have_text(["8"])


def test_a_counter_is_asked_before_moving_to_a_second_call_out(command, incident, new_phone):
    phone = new_phone("counter")
    take_post(phone)
    count(phone, "101", "Rauður")
    second = command.open_incident("emergency")
    question = phone.page.get_by_text("Annað útkall hófst")
    expect(question).to_be_visible()
    phone.photograph("second-call-out")
    count(phone, "102", "Rauður")
    phone.tap("Vera áfram")
    expect(question).to_have_count(0)
    count(phone, "103", "Rauður")
    third = command.open_incident("emergency")
    phone.tap("Skipta")
    expect(phone.header).to_contain_text("Neyðarstig")
    count(phone, "104", "Rauður")
    phone.expect_synced()
    boards = [command.board(name)["casualties"] for name in (incident, second, third)]
    assert [board["accounted"] for board in boards] == [3, 0, 1]


def test_command_is_told_of_a_stand_down_that_a_rise_overruled(site, command, new_phone):
    start = now() - 30 * MINUTE
    incident = command.open_incident(at=start)
    phone = new_phone("command")
    command.store(make_event("incident.update", incident, start + 20 * MINUTE, level="emergency"))
    site.enrol("command").store(make_event("incident.close", incident, start + 10 * MINUTE))
    phone.tap("Halda opnu eða afboða", "link")
    phone.photograph("overruled")
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Halda opnu")
    expect(phone.page.get_by_text("Afboðað var")).to_have_count(0)
    phone.expect_synced()
    shown = command.board(incident)["incident"]
    assert (shown["open"], shown["overruled_close"]) == (True, None)


def test_command_gives_back_what_a_restore_took(site, command, new_phone, tmp_path):
    incident = command.open_incident(on_board=3)
    assert run_on(site, "backup", tmp_path / "saved").exit_code == 0
    site.enrol(name="Bíll 1").store(*(make_count(incident, tag) for tag in "123"))
    phone = new_phone("command")
    assert run_on(site, "restore", tmp_path / "saved").exit_code == 0
    notice = phone.page.get_by_text("vantar færslur sem sjást hér: 3")
    expect(notice).to_be_visible()
    phone.go("command", "close")
    expect(phone.page.get_by_text("Stöðuborðið sýnir annað")).to_be_visible()
    phone.photograph("lost")
    phone.tap("Koma þeim til skila", "link")
    phone.photograph("give-back")
    phone.tap("Lesa inn (3)")
    expect(phone.page.get_by_text("Færslur sem þjónninn missti")).to_have_count(0)
    assert command.board(incident)["casualties"]["unaccounted"] == 0


def test_an_incident_that_a_restore_took_is_no_rival_of_the_next(
    site, command, new_phone, tmp_path
):
    phone = new_phone()
    assert run_on(site, "backup", tmp_path / "saved").exit_code == 0
    site.enrol("command").open_incident()
    expect(phone.header).to_contain_text("Hættustig")
    assert run_on(site, "restore", tmp_path / "saved").exit_code == 0
    expect(phone.page.get_by_text("vantar færslur sem sjást hér")).to_be_visible()
    command.open_incident("emergency")
    expect(phone.header).to_contain_text("Neyðarstig")
    assert phone.page.get_by_text("Fleiri en eitt útkall").count() == 0


def test_full_storage_is_not_taken_for_no_signal(command, incident, new_phone):
    phone = new_phone()
    phone.page.evaluate("() => { IDBObjectStore.prototype.put = () => { throw Error('full'); } }")
    command.store(make_event("incident.update", incident, level="emergency"))
    expect(phone.sync_line).to_contain_text("geymsla símans full")
