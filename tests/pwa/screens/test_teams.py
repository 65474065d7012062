"""A unit chief's home, and the overview of all units."""

import re

from gatlisti.times import DAY, MINUTE, format_time, now
from playwright.sync_api import expect

from tests.pwa.screens.test_accessibility import audit
from tests.support.api import AST, BRIGADE, POLICE, make_event, make_mark, make_retract, new_id
from tests.support.crash import NOTE, list_items, play_crash
from tests.support.phones import DESKTOP

SMALL = {"width": 360, "height": 740}
BROKEN = "Bíllinn bilaður, komumst ekki af stað!"
ITEMS = list_items(BRIGADE)


def field_teams(server):
    """Bíll 1 to 4 have done one to four duties, and Bíll 5 was never reached."""
    command = server.enrol("command")
    incident = command.open_incident("emergency")
    crews = [server.enrol(team=f"Bíll {n}", name=f"Sími {n}") for n in range(1, 6)]
    for count, crew in enumerate(crews[:4], 1):
        crew.store(*(make_mark(incident, item) for item in ITEMS[:count]))
    return command, incident, crews


def cells(phone, duty):
    return phone.page.locator(".teams-grid tbody tr:has(th)").nth(duty).get_by_role("cell")


def row(phone, name):
    return phone.page.locator(".lists").get_by_role("link", name=name)


def test_what_five_teams_have_not_done_takes_no_click(server, new_phone):
    _, incident, crews = field_teams(server)
    crews[0].store(make_mark(incident, ITEMS[1], state="skipped"))
    crews[1].store(make_mark(incident, ITEMS[1], note=BROKEN))
    phone = new_phone("chief", BRIGADE, viewport=DESKTOP, home=True)
    page = phone.page
    expect(cells(phone, 1)).to_contain_text(
        ["Sleppt", BROKEN, re.compile(r"✓ \d\d:\d\d Sími 3"), "Sími 4", "Ólokið (óvíst)"]
    )
    expect(cells(phone, 3)).to_contain_text(["Ólokið"] * 3 + ["Sími 4", "Ólokið"])
    expect(cells(phone, -1).last).to_be_in_viewport()
    expect(page.get_by_role("columnheader").last).to_contain_text("Ekki náðst í")
    expect(page.locator(".teams-phones li").first).to_have_text("Bíll 5 · Sími 5 Aldrei í sambandi")
    assert audit(page, "desktop") == []
    phone.photograph("teams-desktop")

    page.set_viewport_size(SMALL)
    undone = page.locator(".teams-duty").nth(3).locator("[data-state=todo]")
    expect(undone).to_contain_text(["Bíll 1", "Bíll 2", "Bíll 3", "Bíll 5"])
    expect(page.locator(".teams-heads li").last).to_be_in_viewport()
    page.set_viewport_size({"width": 320, "height": 640})
    assert audit(page, "phone") == []

    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(cells(phone, 1).nth(1)).to_contain_text(BROKEN)
    expect(page.locator(".teams-printed")).to_be_visible()
    expect(page.locator(".teams-printed")).to_contain_text(re.compile(r"Neyðarstig.*Staðan \d"))
    expect(page.locator(".lists")).to_be_hidden()


def test_without_signal_every_list_opens_as_the_phone_last_synced_it(server, new_phone):
    command, incident, crews = field_teams(server)
    phone = new_phone("chief", BRIGADE, viewport=DESKTOP, home=True)
    expect(phone.page.get_by_role("columnheader").last).to_contain_text("Ekki náðst í")
    phone.go("list")
    mistake = make_mark(incident, ITEMS[5])
    crews[4].store(make_mark(incident, ITEMS[4]), mistake, make_retract(mistake))
    server.enrol(unit=POLICE).store(make_mark(incident, list_items(POLICE)[0], POLICE, note=NOTE))
    command.store(make_event("incident.update", incident, on_board=77))
    expect(phone.header).to_contain_text("77")
    phone.set_signal(False)
    phone.go("teams")
    expect(phone.page.get_by_text("Þetta er það sem síminn vissi")).to_be_visible()
    expect(cells(phone, 4).last).to_contain_text("Sími 5")
    expect(cells(phone, 5).last).to_have_text("○ Ólokið")
    expect(phone.page.get_by_role("columnheader").last).not_to_contain_text("Ekki náðst í")
    row(phone, "Lögreglan á Suðurnesjum").click()
    expect(cells(phone, 0)).to_contain_text(NOTE)


def test_the_overview_puts_what_needs_action_first_and_folds_the_rest(server, new_phone):
    command, incident, crews = field_teams(server)
    passed = format_time(now() - MINUTE)
    for crew in crews[:2]:
        crew.store(make_event("callout.answer", incident, coming=True, arrival=passed))
    crews[2].store(*(make_mark(incident, item) for item in ITEMS))
    server.enrol("chief", POLICE).sync()
    server.enrol(unit=POLICE, name="Vettvangur")
    server.enrol(unit=AST).store(make_event("callout.answer", incident, coming=True))
    phone = new_phone("command", viewport=DESKTOP)
    phone.go("teams")
    loud = phone.page.locator(".lists [data-missing=true]:visible")
    expect(loud).to_contain_text(["1 af 2 símum", "ekki skráð á MÓT", "ekki skráð á MÓT", "Bíll 5"])
    expect(phone.page.get_by_text(re.compile(r"Enginn sími \(\d\d\)"))).to_be_in_viewport()
    expect(row(phone, "Bíll 3")).to_be_hidden()
    expect(row(phone, "Aðgerðastjórn á")).to_contain_text("Svaraði")

    team = {"resource": "a", "call_sign": "bíll 1"}
    command.store(make_event("resource.register", incident, status="assigned", area="sly", **team))
    expect(row(phone, "Bíll 1")).to_contain_text("Í verkefni · SLY")
    phone.tap("Seinar 1")
    expect(row(phone, "")).to_contain_text(["Bíll 2"])
    phone.tap("Seinar 1")
    phone.page.get_by_role("searchbox", name="Leita að einingu").fill("bill 3")
    row(phone, "Bíll 3").click()
    expect(phone.page.get_by_role("heading", level=1)).to_have_text(re.compile("Bíll 3$"))
    expect(cells(phone, 0)).to_have_count(1)
    phone.tap("Öll einingin", "link")
    expect(cells(phone, 0)).to_have_count(5)
    command.store(make_event("incident.close", incident))
    expect(phone.page.get_by_role("columnheader").nth(2)).to_contain_text("Svaraði")


def test_between_call_outs_it_shows_the_phones_and_leads_to_past_incidents(server, new_phone):
    server.enrol(team="Bíll 2", name="Varasími")
    command, old, start = play_crash(server, exercise=True, ago=9 * DAY)
    command.store(make_event("incident.close", old, start + DAY // 24))
    last = make_event("incident.open", new_id(), now() - 5 * DAY, False)
    last["data"] |= {"level": "alert", "scope": "red"}
    command.store(last, make_event("incident.close", last["incident"], now() - 4 * DAY))
    phone = new_phone("chief", BRIGADE, viewport=DESKTOP, home=True)
    expect(phone.page.get_by_role("heading", name="Símar tilbúnir: 0 af 3")).to_be_visible()
    expect(phone.page.get_by_role("listitem").filter(has_text="Varasími")).to_contain_text("Aldrei")
    phone.photograph("teams-between")
    phone.tap(re.compile("Neyðarstig"), "link")
    expect(phone.page.locator(".board-banner")).to_contain_text("ÚTKALLI LOKIÐ")
    expect(phone.page.get_by_role("columnheader").last).to_contain_text("Ekkert skráð")
    expect(phone.page.locator(".teams-grid")).to_contain_text(NOTE)
    expect(phone.page.get_by_role("button", name="Þöglar 1", exact=True)).to_be_visible()
    phone.photograph("teams-past")
    phone.go("teams", old, "no-such-list")
    expect(phone.page.get_by_text("engan slíkan lista")).to_be_visible()


def test_a_chiefs_desktop_is_asked_to_answer_and_does_not_hide_the_field(server, new_phone):
    incident = server.enrol("command").open_incident("emergency")
    field = server.enrol(unit=POLICE, name="Vettvangur")
    phone = new_phone("chief", POLICE, name="Stöðin", home=True)
    head = phone.page.locator(".teams-heads")
    expect(head).to_contain_text(re.compile("Ekki náðst í.*1 af 2 símum"))
    expect(phone.page.locator(".teams-phones li")).to_contain_text(["Aldrei", "Stöðin Samband"])
    ask = phone.page.get_by_role("link", name="Svaraðu boðuninni")
    expect(ask).to_be_visible()
    field.store(make_event("callout.answer", incident, coming=False))
    expect(head).to_contain_text("Komumst ekki")
    expect(ask).to_be_hidden()
