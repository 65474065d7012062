import re

from playwright.sync_api import expect

from tests.pwa.screens.test_people import count_pages
from tests.support.api import BRIGADE, POLICE
from tests.support.phones import DESKTOP

STORED = """async () => {
  const wait = (asked) => new Promise((done) => { asked.onsuccess = () => done(asked.result) });
  const db = await wait(indexedDB.open("gatlisti"));
  const read = (name) => wait(db.transaction(name).objectStore(name).getAll());
  return JSON.stringify([localStorage, await Promise.all([...db.objectStoreNames].map(read))]);
}"""


def test_three_clicks_from_people_print_every_units_posters_one_to_a_page(new_phone):
    admin = new_phone("admin", viewport=DESKTOP)
    page, codes = admin.page, admin.page.locator(".poster .join-code")
    admin.go("people")
    expect(page.get_by_text("Gild boð (1)")).to_be_visible()
    admin.photograph("people")
    admin.tap("Veggspjöld fyrir allar einingar", "link")
    make = page.get_by_role("button", name=re.compile("^Búa til"))
    count = int(make.inner_text().split()[2])
    admin.photograph("posters-setup")
    make.dblclick()
    expect(codes).to_have_count(count)
    assert count >= 2 * 30
    expect(page.get_by_text("Slóðin virkar aðeins í þessu tæki")).to_be_visible()
    admin.photograph("posters")
    page.evaluate("() => { window.print = () => { window.printed = true } }")
    admin.tap(re.compile(f"^Prenta {count} "))
    assert page.evaluate("window.printed")
    assert count_pages(page) == count

    made = codes.all_inner_texts()
    admin.go("people")
    page.reload()
    expect(page.get_by_text(f"Gild boð ({count + 1})")).to_be_visible()
    admin.tap(f"Veggspjöldin þín ({count})", "link")
    expect(codes).to_have_text(made)
    stored = page.evaluate(STORED)
    assert "keflavik" in stored
    assert not [code for code in made if code in stored]
    page.get_by_label("Prenta aðeins sum").fill("brunavarnir sudurnesja")
    expect(codes).to_have_count(2)
    assert count_pages(page) == 2


def test_a_chiefs_teams_outlive_a_reload_and_a_lost_reply_doubles_nothing(server, new_phone):
    chief = new_phone("chief", viewport={"width": 320, "height": 640}, color_scheme="dark")
    page = chief.page
    chief.go("people")
    chief.tap("Veggspjöld fyrir hópana þína", "link")
    page.get_by_label("Hópar, einn í hverri línu").fill("Bíll 10\n\nBíll 2\nbíll  2\n")
    page.get_by_role("checkbox", name="Stjórnandi einingar").uncheck()
    chief.photograph("posters-teams", full_page=True)

    def lose_reply(route):
        route.fetch()
        route.abort()

    page.route("**/posters", lose_reply, times=1)
    chief.tap("Búa til 2 veggspjöld")
    expect(page.get_by_role("alert")).to_be_visible()
    page.reload()
    chief.tap("Búa til 2 veggspjöld")
    expect(page.locator(".poster h2")).to_have_text(
        [re.compile("· Bíll 2$"), re.compile("· Bíll 10$")]
    )
    chief.photograph("posters-phone", full_page=True)
    watcher = server.enrol("admin")

    def list_teams():
        invites = watcher.get("/plans/keflavik/invites").json["invites"]
        return sorted(invite["team"] for invite in invites if invite["team"])

    assert list_teams() == ["Bíll 10", "Bíll 2"]
    chief.tap("Fella 2 veggspjöld úr gildi")
    chief.tap("Já, fella úr gildi")
    expect(page.get_by_role("heading", level=1)).to_have_text("Fólk og símar")
    assert list_teams() == []


def test_the_longest_team_name_still_fits_one_sheet(new_phone):
    admin = new_phone("admin")
    admin.go("people", "invite", "flugvallarthjonusta")
    admin.page.get_by_role("combobox", name="Hópur").select_option(label="Annar hópur…")
    admin.page.get_by_label("Heiti hóps").fill("MÓTTÖKUHÓPUR " * 7)
    admin.page.reload()
    admin.page.get_by_role("combobox", name="Aðgangur").select_option("chief")
    admin.tap("Búa til boð")
    expect(admin.page.locator(".poster h2")).to_contain_text("MÓTTÖKUHÓPUR " * 6)
    assert count_pages(admin.page) == 1


def test_readiness_leads_to_posters_for_the_units_without_phones(server, new_phone):
    server.enrol(unit=POLICE)
    admin = new_phone("admin", BRIGADE, viewport=DESKTOP)
    admin.go("readiness")
    expect(admin.page.get_by_role("heading", name="0 símar af 2 tilbúnir")).to_be_in_viewport()
    expect(admin.page.get_by_role("heading", name="án síma: 28 af 30")).to_be_in_viewport()
    admin.photograph("readiness", full_page=True)
    admin.tap("Veggspjöld fyrir einingar án síma", "link")
    units = admin.page.get_by_role("group", name="Einingar", exact=True)
    expect(units.get_by_role("checkbox", checked=True)).to_have_count(28)
    expect(units.get_by_role("checkbox", name="Brunavarnir Suðurnesja")).not_to_be_checked()
