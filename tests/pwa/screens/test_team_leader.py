"""The team leader's screen, at the size of a small phone."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.api import find_unit, make_event
from tests.support.layout import is_in_view
from tests.support.phones import BETWEEN_TAPS, SMALL

TEAM = "bjorgunarsveitin-sudurnes"
SLY = "Slysstaður (SLY)"
NOTE_VIBRATION = "() => { window.buzzes = 0; navigator.vibrate = () => ++window.buzzes; }"


def tap_in_view(phone, name, role="button"):
    target = phone.page.get_by_role(role, name=name, exact=isinstance(name, str))
    assert is_in_view(target), name
    target.click()


def check_list_leads(phone, name):
    duties = phone.page.locator(".item")
    expect(duties.first).to_have_attribute("data-next", "true")
    phone.photograph(name)
    assert duties.first.bounding_box()["y"] <= 220
    assert [is_in_view(duties.nth(n)) for n in range(3)] == [True] * 3


@pytest.fixture
def crash(command):
    return command.open_incident(
        "emergency",
        exercise=True,
        on_board=189,
        description="Eldur í hreyfli",
        location="Braut 10, reitur G7",
        dangerous_goods="Þurrís",
    )


def test_the_list_leads_before_and_after_the_answer_and_with_a_role(crash, new_phone):
    phone = new_phone(unit=TEAM, team="Hópur 1", viewport=SMALL)
    check_list_leads(phone, "list")
    assert is_in_view(phone.page.get_by_text("Eldur í hreyfli").first)
    tap_in_view(phone, "Á leiðinni")
    expect(phone.page.get_by_text("Svar: Á leiðinni")).to_be_visible()
    check_list_leads(phone, "list-answered")
    assert is_in_view(phone.page.get_by_role("link", name="Annað stig"))

    tap_in_view(phone, "Hlutverk", "link")
    expect(phone.page.get_by_role("link", name=SLY)).to_be_visible()
    phone.photograph("roles")
    tap_in_view(phone, SLY, "link")
    expect(phone.page.get_by_text("Hefta mengun")).to_be_attached()
    phone.photograph("role-offer")
    tap_in_view(phone, "Taka að mér")
    expect(phone.page.get_by_role("checkbox").first).to_have_accessible_name(re.compile("^Veita"))
    check_list_leads(phone, "list-role")
    others = phone.page.locator(".item[data-others=true]")
    expect(others.first).to_contain_text("eld")
    expect(phone.page.locator(".item").last).to_have_attribute("data-others", "true")
    others.last.scroll_into_view_if_needed()
    phone.photograph("list-others")
    assert is_in_view(phone.page.locator(".checklist-progress"))


def test_a_start_without_signal_takes_four_taps_and_no_scroll(new_phone):
    phone = new_phone(unit=TEAM, viewport=SMALL)
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    expect(phone.sync_line).to_have_attribute("data-state", "cut")
    phone.photograph("idle")
    tap_in_view(phone, "Neyðarstig")
    tap_in_view(phone, re.compile("^Rauður"))
    phone.page.reload()
    tap_in_view(phone, "Raunverulegt")
    tap_in_view(phone, "Opna gátlista")
    check_list_leads(phone, "list-picked")
    expect(phone.page.locator(".change")).to_have_count(0)


def test_a_new_level_and_a_stand_down_stay_until_they_are_seen(command, new_phone):
    incident = command.open_incident("alert")
    phone = new_phone(unit=TEAM, viewport=SMALL)
    banner = phone.page.locator(".change")
    phone.page.evaluate(NOTE_VIBRATION)
    expect(banner).to_have_count(0)

    command.store(make_event("incident.update", incident, level="emergency"))
    expect(banner).to_contain_text(re.compile(r"Neyðarstig · Rauður \d\d:\d\d"))
    fresh = phone.page.locator(".item-flag").count()
    assert 0 < fresh < phone.page.locator(".item").count()
    expect(banner).to_contain_text(f"{fresh} ný")
    phone.page.wait_for_function("() => window.buzzes === 1")
    phone.photograph("new-level")
    phone.go("reference")
    phone.page.reload()
    banner.click()
    expect(banner).to_have_count(0)
    phone.go("list")
    expect(phone.page.locator(".item-flag")).to_have_count(fresh)

    command.store(make_event("incident.update", incident, scope="green"))
    expect(banner).to_contain_text("Engin verkefni hjá þér núna")
    command.store(make_event("incident.update", incident, scope="red"))
    command.store(make_event("incident.close", incident, reason="Vélin lenti"))
    expect(banner).to_contain_text("Afboðað")
    assert is_in_view(phone.page.get_by_text("Vélin lenti"))
    expect(phone.page.locator(".item[data-next=true]")).to_have_count(0)
    phone.photograph("stood-down")


def test_a_duty_takes_its_steps_along_and_an_untick_says_so(command, crash, new_phone):
    phone = new_phone(unit=TEAM, viewport=SMALL)
    steps = phone.page.locator(".item[data-step=true]").get_by_role("checkbox")
    duty = phone.page.get_by_role("checkbox").nth(1)
    steps.first.click(position={"x": 25, "y": 25})
    expect(steps.first).to_be_checked()
    duty.click(position={"x": 25, "y": 25})
    expect(steps.last).to_be_checked()
    phone.expect_synced()
    assert find_unit(command.board(crash), TEAM)["done"] == 1 + steps.count()

    phone.page.wait_for_timeout(BETWEEN_TAPS)
    duty.click(position={"x": 25, "y": 25})
    expect(phone.page.get_by_text("Hakið var tekið af")).to_be_visible()
    expect(steps.last).not_to_be_checked()
    expect(steps.first).to_be_checked()


def test_a_note_opens_in_view_and_outlives_a_reload(crash, new_phone):
    phone = new_phone(unit=TEAM, viewport=SMALL)
    phone.page.locator(".item-more").nth(3).click()
    assert is_in_view(phone.page.get_by_role("button", name="Sleppa verki", exact=True))
    phone.page.get_by_role("textbox").fill("Bíllinn bilaður")
    phone.photograph("note")
    phone.go("reference")
    phone.page.go_back()
    phone.page.reload()
    expect(phone.page.get_by_role("textbox")).to_have_value("Bíllinn bilaður")


def test_a_duty_is_in_view_on_a_phone_on_its_side(crash, new_phone):
    phone = new_phone(unit=TEAM, viewport={"width": 740, "height": 360})
    expect(phone.page.locator(".item").first).to_be_visible()
    phone.photograph("list-landscape")
    assert is_in_view(phone.page.locator(".item").first)
