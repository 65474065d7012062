from playwright.sync_api import expect

from tests.support.faults import preview_rescue
from tests.support.phones import PHONE, Phone, launch_options


def test_a_wrong_code_is_named(browser, server, phones):
    phone = Phone(browser.new_context(viewport=PHONE), server)
    phones.append(phone)
    phone.page.goto(f"{phone.address}/#join=AAAAA-AAAAA")
    phone.page.get_by_label("Nafnið þitt").fill("Bíll 1")
    phone.tap("Tengja símann")
    expect(phone.page.get_by_role("alert")).to_contain_text("Þessi kóði er ekki til")
    assert "AAAAA" not in phone.page.url
    phone.photograph("join")


def test_the_join_page_names_the_unit_and_keeps_the_name(browser, server, phones):
    phone = Phone(browser.new_context(viewport=PHONE, locale="en-GB"), server)
    phones.append(phone)
    phone.page.goto(f"{phone.address}/#join={server.invite(team='Bíll 2')}")
    name = phone.page.get_by_label("Nafnið þitt")
    name.fill("Varðstjóri")
    phone.page.reload()
    expect(name).to_have_value("Varðstjóri")
    expect(phone.page.locator(".notice")).to_contain_text("Brunavarnir Suðurnesja · Bíll 2")
    english = phone.page.get_by_role("button", name="English")
    assert english.bounding_box()["y"] < name.bounding_box()["y"]
    english.click()
    expect(phone.page.locator(".notice")).to_contain_text("Airport")
    expect(phone.page.get_by_label("Your name")).to_have_value("Varðstjóri")


def test_each_role_opens_on_its_own_screen(incident, new_phone):
    for role, tab in [("counter", "Listi"), ("chief", "Hópar"), ("command", "Staða")]:
        phone = new_phone(role, home=True)
        expect(phone.page.locator(".tabs [aria-current]")).to_have_text(tab)


def test_the_app_is_installable_and_says_that_it_is_ready(server, open_profile, phones):
    phone = Phone(open_profile(), server)
    phones.append(phone)
    phone.join(server.invite(), "Bíll 1").tap("Meira", "link")
    expect(phone.page.get_by_text("Tilbúinn. Gátlisti")).to_be_visible()
    phone.photograph("more")
    session = phone.context.new_cdp_session(phone.page)
    assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []

    phone.tap("English")
    expect(phone.page.get_by_role("link", name="More")).to_be_visible()
    phone.page.reload()
    expect(phone.page.get_by_text("Ready. Gátlisti")).to_be_visible()


def test_plain_http_still_records_and_says_why_it_is_not_ready(
    playwright, server, command, incident
):
    options = launch_options()
    options["args"][0] = "--host-resolver-rules=MAP laptop.test 127.0.0.1, MAP * ~NOTFOUND"
    with playwright.chromium.launch(**options) as browser:
        phone = Phone(browser.new_context(viewport=PHONE), server)
        phone.address = phone.address.replace("localhost", "laptop.test")
        phone.join(server.invite(), "Bíll 1").tick("Senda fulltrúa í VST")
        phone.expect_synced()
        phone.page.get_by_role("link", name="Hvers vegna?").click()
        expect(phone.page.get_by_text("slóðin er ódulkóðuð")).to_be_visible()
        phone.tap("Neyðarafrit", "link")
        assert preview_rescue(phone, command) == [("unverified", 0)]
        phone.close()
        assert phone.errors == []
