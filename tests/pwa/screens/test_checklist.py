from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, find_unit
from tests.support.phones import BETWEEN_TAPS

TWO_AMBULANCES = "Senda tvo fullmannaða sjúkrabíla á MÓT"
TO_VST = "Senda fulltrúa í VST"


def test_a_level_picked_by_hand_joins_the_incident_opened_later(command, new_phone):
    phone = new_phone()
    phone.photograph("idle")
    phone.set_signal(False)
    phone.pick_level("Hættustig", "Rauður")
    phone.tick(TO_VST)
    expect(phone.header).to_contain_text("handvalið")

    incident = command.open_incident("emergency")
    phone.set_signal(True)
    expect(phone.header).to_contain_text("Neyðarstig")
    expect(phone.header).not_to_contain_text("handvalið")
    expect(phone.item(TO_VST)).to_be_checked()
    phone.expect_synced()
    assert find_unit(command.board(incident))["done"] == 1


def test_unticking_leaves_a_teammates_unseen_tick(command, incident, new_phone):
    first, second = new_phone(name="Bíll 1"), new_phone(name="Bíll 2")
    first.set_signal(False)
    first.tick(TO_VST)
    second.tick(TO_VST)
    second.expect_synced()
    first.page.wait_for_timeout(BETWEEN_TAPS)
    first.item(TO_VST).click(position={"x": 25, "y": 25})
    expect(first.item(TO_VST)).not_to_be_checked()

    first.set_signal(True)
    expect(first.item(TO_VST)).to_be_checked()
    first.expect_synced()
    assert find_unit(command.board(incident), BRIGADE)["done"] == 1


def test_a_role_is_taken_up_offline_and_handed_over(command, incident, new_phone):
    first, second = new_phone(name="Bíll 1"), new_phone(unit=POLICE, name="Vakt 2")
    first.set_signal(False)
    first.tap("Hlutverk", "link")
    first.tap("Gæslustjóri", "link")
    first.tap("Taka að mér")
    expect(first.page.get_by_role("heading", level=1)).to_have_text("Gæslustjóri")
    first.page.get_by_role("checkbox").first.click(position={"x": 25, "y": 25})
    expect(first.sync_line).to_contain_text("2 ósent")
    first.photograph("role")
    first.set_signal(True)
    first.expect_synced()

    second.go("take", "security-chief")
    second.tap("Taka við")
    expect(second.page.get_by_role("checkbox").first).to_be_checked()
    expect(first.page.get_by_text("Vakt 2 tók við af þér")).to_be_visible()
    role = next(r for r in command.board(incident)["roles"] if r["id"] == "security-chief")
    assert ([holder["name"] for holder in role["holders"]], role["done"]) == (["Vakt 2"], 1)


def test_an_exercise_says_so_until_a_real_incident_takes_over(command, new_phone):
    command.open_incident("uncertainty", exercise=True)
    phone = new_phone()
    expect(phone.header).to_contain_text("ÆFING")
    expect(phone.page.get_by_text("engin verkefni á þessu stigi")).to_be_visible()
    command.open_incident()
    expect(phone.header).to_contain_text("Hættustig")
    expect(phone.header).not_to_contain_text("ÆFING")


def test_an_abbreviation_explains_itself_without_ticking(incident, new_phone):
    phone = new_phone()
    phone.tap("MÓT")
    expect(phone.page.get_by_text("MÓT: Móttökustaður")).to_be_visible()
    phone.tick(TO_VST)  # ticks are saved in order, so an earlier one would show by now
    expect(phone.item(TWO_AMBULANCES)).not_to_be_checked()
