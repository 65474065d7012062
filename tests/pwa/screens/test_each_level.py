import re

import pytest
from gatlisti.plans.resolve import list_units
from playwright.sync_api import expect

from tests.support.api import find_unit, make_count, make_event
from tests.support.phones import BETWEEN_TAPS, DESKTOP
from tests.support.servers import built_in_plan

PLAN, TOWER = "vopnafjordur", "flugturn"
CALL_STAFF = "Gera starfsfólki vallarins viðvart"
HISTORY = re.compile(r"Áður lokið: Hættustig, \d\d:\d\d")


@pytest.fixture
def command(site):
    return site.enrol("command", "neydarlinan", plan=PLAN)


def test_a_duty_done_at_alert_is_open_again_at_emergency_with_its_history(command, new_phone):
    incident = command.open_incident("alert", None)
    phone = new_phone("chief", TOWER, plan=PLAN)
    phone.tick(CALL_STAFF)
    phone.expect_synced()

    command.store(make_event("incident.update", incident, level="emergency"))
    expect(phone.header).to_contain_text("Neyðarstig")
    expect(phone.item(CALL_STAFF)).not_to_be_checked()
    expect(phone.page.get_by_text(HISTORY)).to_be_visible()
    assert find_unit(command.board(incident), TOWER)["done"] == 0
    phone.photograph("each-level", full_page=True)

    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tick(CALL_STAFF)
    phone.expect_synced()
    assert find_unit(command.board(incident), TOWER)["done"] == 1
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.item(CALL_STAFF).click(position={"x": 25, "y": 25})
    expect(phone.item(CALL_STAFF)).not_to_be_checked()
    phone.expect_synced()

    phone.go("teams")
    expect(phone.page.locator(".teams-unit").get_by_text(HISTORY)).to_be_visible()
    phone.photograph("each-level-board", full_page=True)


def test_the_tower_is_not_told_that_it_is_not_called(site, new_phone):
    site.enrol("command").open_incident()
    phone = new_phone("chief", TOWER)
    expect(phone.page.get_by_role("checkbox").first).to_be_visible()
    expect(phone.page.get_by_text("ekki á boðunarlista")).to_have_count(0)
    phone.go("teams")
    expect(phone.page.locator(".teams-unit")).to_contain_text("turn")
    expect(phone.page.locator(".teams-unit")).not_to_contain_text("Ekki boðuð")


def test_a_list_follows_the_level_and_the_phones_unit(command, new_phone):
    incident = command.open_incident("emergency", None)
    phone = new_phone(unit="bjorgunarsveitin-vopni", plan=PLAN)
    facts = phone.page.locator(".facts")
    expect(facts).to_contain_text("VHF 5 (til vara)")
    expect(facts).not_to_contain_text("VHF 16")
    phone.go("count")
    expect(phone.page.get_by_role("button", name="SSS ·")).to_be_visible()
    expect(phone.page.get_by_role("button", name="LAND ·")).to_have_count(0)
    command.store(make_event("incident.update", incident, level="emergency-sea"))
    expect(phone.page.get_by_role("button", name="LAND ·")).to_be_visible()
    phone.go("reference")
    expect(phone.page.locator("section.notice")).to_contain_text("VHF 16 (bátar við LHG)")
    phone.photograph("talk-groups")

    command.store(make_event("incident.update", incident, level="emergency"))
    phone.go("take")
    phone.tap(re.compile("^Slysstaður og næsta"), "link")
    phone.tap("Taka að mér")
    first = phone.page.locator(".item[data-next=true]")
    expect(first).to_contain_text("Veita lífsbjargandi hjálp")
    expect(first.locator(".who-label")).to_contain_text("björgunarsveitir")
    expect(first).not_to_contain_text("(")
    phone.photograph("who", full_page=True)


def test_a_tick_ahead_of_command_shows_at_once_and_counts_when_command_follows(command, new_phone):
    incident = command.open_incident("alert", None)
    phone = new_phone(unit=TOWER, plan=PLAN)
    phone.tick(CALL_STAFF)
    phone.set_signal(False)
    phone.go("level")
    phone.pick_level("Neyðarstig – land")
    expect(phone.item(CALL_STAFF)).not_to_be_checked()
    phone.tick(CALL_STAFF)

    command.store(make_event("incident.update", incident, level="emergency"))
    phone.set_signal(True)
    expect(phone.header).not_to_contain_text("handvalið")
    phone.expect_synced()
    expect(phone.item(CALL_STAFF)).to_be_checked()
    assert find_unit(command.board(incident), TOWER)["done"] == 1


def test_a_clinic_that_takes_nobody_says_so(site, new_phone):
    plan = built_in_plan("nordurland-vestra")
    unit, scope = list_units(plan)[0]["id"], next((s["id"] for s in plan["scopes"]), None)
    command = site.enrol("command", unit, plan=plan["id"])
    incident = command.open_incident(plan["levels"][-1]["id"], scope)
    command.store(make_count(incident, "1", "green", "SSS", "out", destination="hsn-skagastrond"))
    phone = new_phone("chief", unit, plan=plan["id"], viewport=DESKTOP)
    phone.go("casualties")
    clinic = phone.page.locator(".cas-entry").filter(has_text="Engin móttökugeta")
    expect(clinic).to_contain_text("Skagaströnd")
    expect(clinic).to_contain_text("umfram getu")
