"""The main job from end to end, with every step taken in a browser."""

import re

from playwright.sync_api import expect

from tests.support.api import POLICE
from tests.support.counting import expect_last, press, take_post
from tests.support.phones import BETWEEN_TAPS, DESKTOP, Phone

TO_VST = "Senda fulltrúa í VST"
NOTE = "Talstöðin er biluð"


def test_work_done_without_signal_reaches_the_board(server, new_phone, open_profile, phones):
    command, counter = new_phone("command", name="AST"), new_phone("counter", POLICE)
    chief = new_phone("chief", POLICE, viewport=DESKTOP)
    unaware = new_phone(team="Bíll 2", name="Bíll 2")
    unaware.set_signal(False)
    leader = Phone(open_profile(), server)
    phones.append(leader)
    leader.join(server.invite(team="Bíll 1"), "Varðstjóri").wait_until_offline_ready()

    command.tap("Virkja áætlun", "link")
    command.tap("Hættustig")
    command.page.get_by_label("Fjöldi um borð").fill("189")
    command.tap("Raunverulegt")
    command.tap(re.compile("^Virkja ·"))
    expect(leader.header).to_contain_text(re.compile("Hættustig.*Rauður.*189"))
    expect(leader.page.get_by_role("heading", level=1)).to_contain_text("Brunavarnir Suðurnesja")
    expect(counter.header).to_contain_text("Hættustig")

    leader.set_signal(False)
    leader.tick("Senda tvo fullmannaða sjúkrabíla á MÓT")
    leader.tick(TO_VST)
    leader.tap("Sleppa eða skrifa: Opna samband á Blár 2-0")
    leader.page.get_by_label("Athugasemd").fill(NOTE)
    leader.tap("Sleppa verki")
    expect(leader.sync_line).to_contain_text("3 ósent")
    leader.context.close()
    leader.attach(open_profile())
    leader.go("list")
    expect(leader.item(TO_VST)).to_be_checked()
    expect(leader.page.get_by_text(NOTE)).to_be_visible()
    expect(leader.sync_line).to_have_text("3 ósent · ekkert samband")

    counter.set_signal(False)
    take_post(counter, "SSS")
    press(counter, "1", "1", "Rauður", "1", "2", "Gulur", "9", "9", "Grænn")
    expect_last(counter, "99")
    counter.page.wait_for_timeout(BETWEEN_TAPS)
    counter.tap("Afturkalla")
    expect_last(counter, "Afturkallað")
    take_post(counter, "SSS", "Fer út")
    counter.tap(re.compile("^11 "))
    counter.tap(re.compile("^Áfram"))
    counter.tap(re.compile("Landspítali"))
    counter.tap(re.compile("^Telja út"))
    expect(counter.sync_line).to_contain_text("5 ósent")

    unaware.pick_level("Hættustig", "Rauður")
    unaware.tick(TO_VST)

    chief.go("board")
    unaccounted = chief.page.locator(".board-first")
    expect(unaccounted).to_have_text("Ófundnir189")
    command.go("command", "level")
    command.tap("Neyðarstig")
    command.tap(re.compile("^Senda breytingu"))
    expect(chief.page.locator("body")).to_contain_text("Neyðarstig")

    # The links come back, and no phone is told.
    for phone in (leader, counter, unaware):
        phone.link.set_up(True)
    for phone in (leader, counter, unaware):
        expect(phone.header).to_contain_text("Neyðarstig")
        phone.expect_synced()
    expect(leader.item(TO_VST)).to_be_checked()
    expect(unaware.item(TO_VST)).to_be_checked()
    expect(leader.item("Senda þrjá fullmannaða")).not_to_be_checked()

    expect(unaccounted).to_have_text("Ófundnir187")
    places = chief.page.get_by_role("table").first.get_by_role("row")
    expect(places.filter(has_text="SSS").get_by_role("cell")).to_have_text(["0", "1", "0", "0"])
    chief.go("teams")
    expect(chief.page.get_by_role("link", name="Bíll 2")).to_contain_text("1/8")
    chief.tap(re.compile("Brunavarnir.*Bíll 1"), "link")
    marks = chief.page.locator(".teams-unit")
    expect(marks).to_contain_text(f"Varðstjóri {NOTE}")
    expect(marks).to_contain_text(re.compile(rf"{TO_VST}.*?\d\d:\d\d.*?Varðstjóri"))
    chief.photograph("story-board")
