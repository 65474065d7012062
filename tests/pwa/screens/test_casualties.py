import re

from playwright.sync_api import expect

from tests.support.api import make_event
from tests.support.drill import Drill
from tests.support.phones import BETWEEN_TAPS
from tests.support.scene import Scene


def tap(phone, name):
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap(name)


def test_command_corrects_a_typo_either_way_and_settles_the_other_flags(site, command, new_phone):
    scene = Scene(command, on_board=5)
    counter = site.enrol(name="Bíll 1")
    scene.count(45, "123", "SLY out", by=counter)
    arrival = scene.count(48, "132", "SSS in", by=counter)
    scene.count(10, "700", "SSS in", "green", by=counter)
    scene.count(20, "700", "FHS in", "green", by=counter)
    scene.count(21, "955", "SLY out", "yellow", by=counter)
    phone = new_phone("command", name="AST 1")
    page = phone.page
    phone.go("board")
    phone.tap(re.compile("Hugsanleg innsláttarvilla"))
    typo = page.get_by_role("article", name="Hugsanleg innsláttarvilla")
    expect(typo).to_be_visible()
    phone.photograph("casualties-flags", full_page=True)

    page.get_by_role("button", name="132 er rétt").dblclick()
    expect(typo).to_have_count(0)
    assert set(scene.places) == {"132", "700", "955"}
    assert len(scene.read_trail("132")) == 2
    tap(phone, "Afturkalla")
    expect(typo).to_contain_text("Bíll 1 (leiðrétt: AST 1)")

    phone.set_signal(False)
    tap(phone, "123 er rétt")
    expect(typo).to_contain_text("Sést hér þegar þjónninn svarar")
    phone.set_signal(True)
    expect(typo).to_have_count(0)
    assert scene.places == {"123": "SSS", "700": "FHS", "955": "in_transit"}
    assert scene.read_trail("123")[-1]["time"] == arrival["at"]

    phone.tap(re.compile("Á tveimur stöðum"))
    tap(phone, "Fór frá SSS til FHS")
    expect(page.get_by_role("article")).to_have_count(0)
    phone.tap(re.compile("Hefur ekki skilað sér"))
    tap(phone, "Afgreiða með skýringu")
    page.get_by_label("Skýring").fill("Er í bíl 4")
    page.reload()
    phone.tap(re.compile("Hefur ekki skilað sér"))
    phone.tap("Afgreiða")
    expect(page.get_by_role("button", name="Hefur ekki skilað sér")).to_have_count(0)
    assert (scene.flags, scene.places["700"]) == ([], "FHS")

    page.get_by_label("Leita að spjaldnúmeri").fill("0132")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Enginn er talinn með þessu spjaldi.")).to_be_visible()
    phone.tap("Leiðrétt í spjald 123", "link")
    expect(page.get_by_text("Fyrst skráð sem 132 (Bíll 1)")).to_be_visible()
    phone.photograph("casualties-trail", full_page=True)
    page.get_by_label("Skrá hvar viðkomandi er núna").select_option("hss")
    tap(phone, "Vista")
    expect(page.locator(".cas-person")).to_contain_text("Heilbrigðisstofnun Suðurnesja")


def test_a_chief_reads_a_drill_on_a_narrow_phone_and_cannot_dismiss(site, command, new_phone):
    drill = Drill(150, exercise=True)
    incident = drill.run(site, command)
    command.store(
        make_event("casualty.estimate", incident, post="SLY", red=20, yellow=40, green=80),
        make_event("casualty.headcount", incident, post="SSS", red=99),
    )
    phone = new_phone("chief", viewport={"width": 320, "height": 640})
    page = phone.page
    phone.go("board", incident)
    expect(page.locator(".board-first b")).to_have_text(str(drill.missing))
    phone.tap(re.compile("Talning á staðnum"))
    expect(page.get_by_role("article")).to_contain_text("99")
    expect(page.get_by_role("button", name="Afgreiða með skýringu")).to_have_count(0)
    phone.tap("Alls")
    expect(page.locator(".finder-person")).to_have_count(10)
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    phone.go("casualties", incident)
    expect(page.locator("main .exercise")).to_be_visible()
    expect(page.locator(".flow li", has_text="Landspítali")).to_contain_text(
        f"Rauður {drill.sent['landspitali']['red']}"
    )
    expect(page.get_by_role("img", name=re.compile("Taldir í lokin: 148"))).to_be_visible()
    expect(page.get_by_text("Staðfestur fjöldi stemmir ekki")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    phone.photograph("casualties-320", full_page=True)
    page.set_viewport_size({"width": 1440, "height": 900})
    page.emulate_media(color_scheme="dark")
    phone.photograph("casualties-desktop", full_page=True)
