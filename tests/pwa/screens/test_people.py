import re

from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, find_unit, make_event
from tests.support.phones import PHONE, Phone

IPHONE = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Version/18.0 Safari/604.1"
RESCUE = "bjorgunarsveitir-11"
MARGIN = dict.fromkeys(("top", "right", "bottom", "left"), "15mm")


def count_pages(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4", margin=MARGIN)))


def test_a_poster_leads_an_iphone_in_and_the_admin_sees_and_revokes_it(
    browser, server, phones, new_phone
):
    admin = new_phone("admin", RESCUE, plan="akureyri", name="Umsjón")
    admin.go("people", "invite", RESCUE)
    admin.page.get_by_role("combobox", name="Hópur").select_option("Súlur, Akureyri")
    admin.tap("Búa til boð")
    code = admin.page.locator(".join-code").inner_text()
    link = admin.page.locator(".poster-link").inner_text()
    assert link == f"{admin.address}/#join={code}"
    assert count_pages(admin.page) == 1

    options = {"viewport": PHONE, "user_agent": IPHONE}
    permissions = ["clipboard-read", "clipboard-write"]
    iphone = Phone(browser.new_context(**options, permissions=permissions), server)
    phones.append(iphone)
    iphone.page.goto(f"{iphone.address}/#join={code}")
    iphone.tap("Afrita kóðann")
    expect(iphone.page.get_by_role("status")).to_have_text("Afritað.")
    assert iphone.page.evaluate("navigator.clipboard.readText()") == code
    iphone.page.reload()
    expect(iphone.page.get_by_text(code)).to_be_visible()
    iphone.tap("Liggur á? Halda áfram hér")
    iphone.page.get_by_label("Kóði").fill(link)
    iphone.page.get_by_label("Nafnið þitt").fill("<b>Bíll 1</b>")
    with iphone.page.expect_response("**/me/readiness"):
        iphone.tap("Tengja símann")

    admin.go("readiness")
    row = admin.page.locator(".ready-phone", has_text="<b>Bíll 1</b> · Súlur, Akureyri")
    expect(row.locator("dd")).to_have_text(["nei", "já", "já", "nei"])
    expect(admin.page.locator("[data-due=exercise]")).to_contain_text("Engin er skráð hér")

    admin.go("people")
    admin.tap(re.compile("Bíll 1"), "link")
    admin.tap("Aftengja símann")
    admin.tap("Fella það líka úr gildi")
    admin.tap("Já, aftengja")
    expect(iphone.page.get_by_text("tekur ekki lengur við þessum síma")).to_be_visible()
    expect(admin.page.get_by_text("Gild boð (1)")).to_be_visible()


def test_a_phone_moved_while_out_of_signal_loses_nothing(new_phone, command, incident):
    admin, phone = new_phone("admin"), new_phone(team="Dæla", name="Bíll 1")
    phone.set_signal(False)
    phone.tick("Senda fulltrúa í VST")
    admin.go("people")
    admin.tap(re.compile("Bíll 1"), "link")
    admin.page.get_by_label("Nafn eða kallmerki").fill("Bíll 9")
    admin.page.get_by_role("combobox", name="Eining", exact=True).select_option(POLICE)
    admin.tap("Vista")
    expect(admin.page.get_by_role("link", name="Bíll 9")).to_be_visible()

    phone.set_signal(True)
    phone.go("more")
    expect(phone.page.get_by_role("heading", level=1)).to_have_text("Bíll 9")
    phone.expect_synced()
    [mark] = [event for event in command.sync()["events"] if event["type"] == "item.mark"]
    assert (mark["author"]["name"], mark["author"]["unit"]) == ("Bíll 1", BRIGADE)
    assert find_unit(command.board(incident), team="Dæla")["done"] == 1


def test_a_phone_in_two_plans_goes_to_the_active_one(server, new_phone, command):
    north = server.enrol("command", RESCUE, plan="akureyri")
    phone = new_phone(name="Suður")
    phone.join(server.invite("member", RESCUE, plan="akureyri"), "Norður")
    expect(phone.header).to_contain_text("Akureyr")

    command.open_incident(exercise=True, on_board=11)
    expect(phone.header).to_contain_text("11 um borð")
    real = north.open_incident(scope=None, on_board=22)
    expect(phone.header).to_contain_text("22 um borð")
    north.store(make_event("incident.close", real))
    expect(phone.header).to_contain_text("Afboðað")

    command.open_incident(on_board=33)
    expect(phone.header).to_contain_text("33 um borð")
    phone.tick("Senda fulltrúa í VST")
    north.open_incident("emergency", scope=None, on_board=44)
    phone.go("more")
    other = phone.page.get_by_role("button", name=re.compile("Akureyr.*Neyðarstig"))
    expect(other).to_have_attribute("aria-pressed", "false")
    other.click()
    expect(phone.header).to_contain_text("44 um borð")


def test_the_guide_opens_without_signal_and_prints_on_one_page(new_phone):
    phone = new_phone()
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.page.reload()
    phone.go("guide")
    for language, title in [("Íslenska", "leiðbeiningar"), ("English", "a guide")]:
        phone.tap(language)
        expect(phone.page.get_by_role("heading", level=1)).to_contain_text(title)
        assert count_pages(phone.page) == 1


def test_phones_are_in_icelandic_order_found_without_accents_and_told_apart(server, new_phone):
    names = ["Þóra", "Unnur", "Bíll 10", "Ásta", "Bíll 2", "Þóra"]
    enrolled = [server.enrol(name=name).device["phone"][:4] for name in names]
    twins = sorted(f"Þóra #{start}" for start in enrolled[::5])
    chief = new_phone("chief", name="Örn")
    shown = chief.page.locator(".people-phone b")
    chief.go("people")
    expect(shown).to_have_text(
        ["Ásta", "Bíll 2", "Bíll 10", "Unnur", *[re.compile("Þóra #")] * 2, "Örn (þessi sími)"]
    )
    chief.page.get_by_label("Leita að nafni").fill("thora")
    expect(shown).to_have_count(2)
    assert sorted(text.strip() for text in shown.all_inner_texts()) == twins
    chief.go("readiness")
    expect(chief.page.locator(".ready-phone b")).to_have_text(
        ["Ásta", "Bíll 2", "Bíll 10", "Unnur", *[re.compile("Þóra #")] * 2, "Örn"]
    )
    chief.photograph("readiness-chief", full_page=True)
