import re

from playwright.sync_api import expect

from tests.support.api import make_event
from tests.support.editing import Editor, make_edits, make_item
from tests.support.phones import DESKTOP

RADIO = "Opna samband á Blár 2-0"
KEYS = "Taka lykla að hliði 3"


def write(phone, text):
    phone.page.get_by_label("Á íslensku").fill(text)


def test_a_published_edit_reaches_phones_by_itself_but_not_the_open_incident(
    command, incident, new_phone
):
    chief, member = new_phone("chief", name="Varðstjóri"), new_phone()
    chief.go("editor")
    chief.tap("Hættustig")
    chief.tap("Bæta við verkefni")
    write(chief, KEYS)
    chief.photograph("editor-form", full_page=True)
    chief.tap("Vista")
    chief.tap(re.compile(KEYS))
    chief.tap("↑ Ofar")
    expect(chief.page.locator(".editor-row").nth(3)).to_contain_text(KEYS)
    chief.tap(RADIO)
    chief.tap("Athugasemd")
    write(chief, "Rás 4 til vara")
    chief.tap("Vista")
    chief.tap(re.compile(KEYS))
    chief.photograph("editor-draft", full_page=True)
    chief.tap("Fjarlægja")
    chief.tap(re.compile("^Afturkalla"))
    expect(chief.page.locator(".editor-row").nth(3)).to_contain_text(KEYS)
    chief.tap("Birting", "link")
    chief.tap("Einingin hefur borið listann saman")
    expect(chief.page.get_by_role("button", name="Skrá nýjan samanburð")).to_be_visible()
    chief.photograph("editor-publish", full_page=True)
    chief.tap("Birta")
    expect(chief.page.get_by_text("Engar óbirtar breytingar")).to_be_visible()

    member.go("printout")
    expect(member.page.get_by_text("Nýrri útgáfa tekur við")).to_be_visible()
    member.go("list")
    expect(member.item(RADIO)).to_be_visible()
    expect(member.item(KEYS)).to_have_count(0)
    command.store(make_event("incident.close", incident))
    command.open_incident()
    member.tick(KEYS)
    expect(member.page.get_by_text("Rás 4 til vara")).to_be_visible()
    expect(member.page.get_by_text("saman við áætlunina: Varðstjóri")).to_be_visible()


def test_a_desktop_shows_a_dozen_items_under_tabs_that_are_not_like_buttons(new_phone):
    admin = new_phone("admin", viewport=DESKTOP)
    admin.go("editor")
    admin.page.get_by_label("Leita að einingu").fill("flugturninn a keflavik")
    admin.page.locator(".editor-units a").click()
    expect(admin.page.locator(".editor-row").nth(11)).to_be_in_viewport(ratio=1)
    admin.photograph("editor-desktop")
    expect(admin.page.locator(".editor-tabs [aria-current]")).to_have_css(
        "background-color", "rgba(0, 0, 0, 0)"
    )


def test_typing_survives_a_failed_save_a_reload_and_another_chiefs_edit(site, new_phone):
    other = Editor(site.enrol("chief", name="Vakt B"))
    other.save(make_edits(make_item("keys", KEYS)))
    phone = new_phone("chief", viewport={"width": 320, "height": 640}, color_scheme="dark")
    phone.wait_until_offline_ready()
    phone.go("editor")
    phone.tap(re.compile(KEYS))
    phone.tap("Breyta")
    write(phone, "Minn texti")
    phone.set_signal(False)
    phone.tap("Vista")
    expect(phone.page.get_by_role("alert")).to_contain_text("Þjónninn svaraði ekki")
    phone.page.reload()
    expect(phone.page.get_by_label("Á íslensku")).to_have_value("Minn texti")

    other.save(make_edits(make_item("keys", "Þeirra texti"), make_item("map")))
    phone.link.set_up(True)
    # The page's own poll may find the other's edit first, and then the button is disabled.
    phone.page.get_by_role("button", name="Vista", exact=True).dispatch_event("click")
    expect(phone.page.get_by_text("Þeirra texti")).to_be_visible()
    phone.photograph("editor-conflict", full_page=True)
    phone.tap("Halda áfram með minn texta")
    phone.tap("Vista")
    expect(phone.page.get_by_role("button", name="Minn texti")).to_be_visible()
    assert other.read()["draft"]["edits"] == make_edits(
        make_item("keys", "Minn texti"), make_item("map")
    )


def test_an_admin_imports_approves_and_prints_without_signal(new_phone, tmp_path):
    phone = new_phone("admin", "flugturn", plan="vopnafjordur")
    file = tmp_path / "listi.csv"
    phone.go("editor", "flugturn", "sheet")
    for level, shown in (("Háski", "Reitur B2: Áætlunin hefur ekki stigið"), ("Hættustig", KEYS)):
        file.write_text(f"Verkefni;Stig\n{KEYS};{level}\n", encoding="cp1252")
        phone.page.get_by_label("Velja skrá").set_input_files(file)
        expect(phone.page.get_by_text(shown)).to_be_visible()
        phone.photograph(f"editor-import-{len(level)}", full_page=True)
    phone.tap("Setja í drögin")
    phone.tap("Senda til samþykktar")
    expect(phone.page.get_by_text("Bíður samþykktar")).to_be_visible()
    phone.go("editor")
    phone.page.locator(".notice a").click()
    phone.photograph("editor-approve", full_page=True)
    phone.tap("Samþykkja og birta")
    phone.tap("Saga", "link")
    expect(phone.page.get_by_role("heading", name="Samþykkt og birt")).to_be_visible()

    phone.go("printout")
    expect(phone.page.get_by_text(KEYS)).to_be_visible()
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.page.reload()
    expect(phone.page.get_by_text(KEYS)).to_be_visible()
    phone.photograph("printout")
    phone.tap("Hættustig")
    pdf = phone.page.pdf(prefer_css_page_size=True)
    assert len(re.findall(rb"/MediaBox \[0 0 59[45]\S* 84[12]", pdf)) == 2, "two A4 pages"
