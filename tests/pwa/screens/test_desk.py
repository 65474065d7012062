import re
from contextlib import closing
from copy import deepcopy

import pytest
from gatlisti.people.models import Device
from gatlisti.plans.resolve import find_checklist
from playwright.sync_api import expect
from sqlalchemy import update

from tests.support.api import BRIGADE, POLICE, make_count, make_event, make_mark
from tests.support.crash import NOTE, list_items
from tests.support.phones import BETWEEN_TAPS, DESKTOP
from tests.support.scene import Scene
from tests.support.servers import InProcess, built_in_plan

SEARCH = "Leita að spjaldnúmeri"


def count_and_fall_silent(server, scene):
    """The phone talks to a second server on the same data, so that only the table knows of it."""
    with closing(InProcess(server.config.data)) as other:
        phone = other.enrol(name="Rúta 1")
        scene.count(5, "900", "FHS in", "green", by=phone)
    with server.services.database.write() as connection:
        its_row = Device.id == phone.device["id"]
        connection.execute(update(Device).where(its_row).values(last_sync=scene.time(6)))


@pytest.fixture
def scene(site, command):
    """FHS is silent, and four greens look overdue on their way there."""
    plan = deepcopy(built_in_plan("keflavik"))
    find_checklist(plan, BRIGADE)["items"][list_items(BRIGADE)[1]]["minutes"] = 5
    site.services.install_plans([plan])
    scene = Scene(command, on_board=20, aircraft="Boeing 757", location="Við enda brautar 19")
    count_and_fall_silent(site, scene)
    for minute, tag in enumerate(("1250", "1251", "1252", "1253"), start=10):
        scene.count(minute, tag, "SLY out FHS", "green")
    scene.count(25, "60", "SLY out SSS")
    scene.count(20, "77", "SSS in")
    scene.record(30, "casualty.headcount", post="SSS", red=3)
    scene.record(35, "message.send", text="Senda rútu", to=POLICE, task=True)
    skip = make_mark(scene.id, list_items(BRIGADE)[0], state="skipped", note=NOTE)
    site.enrol(unit=BRIGADE, team="Bíll 1").store(skip)
    command.push(make_count(None, "1", exercise=True))
    return scene


def find_concern(phone, title):
    return phone.page.locator(".attention-row", has_text=title)


def test_a_wide_desk_ranks_what_needs_attention_and_opens_each_figure(scene, new_phone):
    phone = new_phone("command", viewport=DESKTOP)
    page = phone.page
    phone.go("board")
    ranked = [
        "Þöglir talningarstaðir",
        "Ólesin verkefni Senda rútu",
        "SSS: 3 á staðnum, 1 í skrá",
        "5 Hefur ekki skilað sér 1 rauður · 4 gætu verið á FHS",
        "Komið fram yfir tímamörk Brunavarnir",
        NOTE,
        "Færslur án útkalls",
    ]
    expect(page.locator(".attention-row")).to_contain_text(ranked)
    expect(page.locator(".desk-outline")).to_contain_text(re.compile("1 klst.*757 · Við enda"))
    expect(page.locator(".board-figures")).to_contain_text("FHS ekki heyrst síðan")
    expect(page.get_by_role("rowheader", name="FHS")).to_contain_text(re.compile(r"5\d mín"))
    for part in (".board-places", ".attention", ".finder", ".log-panel", ".command-bar > .row"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollHeight") == DESKTOP["height"]

    phone.tap("Í flutningi, Grænn: 4")
    people = page.locator(".finder-person")
    expect(people.first).to_have_text(re.compile(r"1250 .* 5\d mín\. Í flutningi: SLY → FHS"))
    page.get_by_label(SEARCH).fill("125")
    page.get_by_label(SEARCH).press("Enter")
    expect(page.get_by_text("Spjöld sem passa: 4")).to_be_visible()
    people.last.click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Spjald 1253")
    page.go_back()
    expect(people).to_have_count(4)

    page.get_by_label("Senda til").select_option(POLICE)
    page.locator(".log-panel textarea").fill("Loka veginum")
    page.locator(".log-panel .primary").click()
    expect(page.locator(".log-panel li").first).to_contain_text("Loka veginum")

    page.wait_for_timeout(BETWEEN_TAPS)
    find_concern(phone, "Hefur ekki skilað sér").click()
    expect(page.get_by_role("article").first).to_contain_text("Rauður")
    card = page.get_by_role("article").nth(1)
    expect(card).to_contain_text("Ekki heyrist frá FHS")
    card.get_by_role("button", name="Skrá komu á FHS").click()
    expect(find_concern(phone, "Hefur ekki skilað sér")).to_contain_text("4 Hefur")
    assert scene.places["1250"] == "FHS"

    phone.go("board", "wall")
    expect(page.locator(".wall .board-figures")).to_contain_text("FHS ekki heyrst síðan")
    expect(find_concern(phone, "Talning á staðnum")).to_be_in_viewport(ratio=1)


def test_a_phone_without_signal_counts_for_itself_and_says_so(scene, new_phone):
    phone = new_phone("command", viewport={"width": 360, "height": 740})
    page = phone.page
    phone.wait_until_offline_ready()
    phone.go("list")
    scene.count(40, "78", "SSS in")
    scene.record(41, "incident.update", on_board=21)
    expect(phone.header).to_contain_text("21 um borð")
    phone.set_signal(False)
    phone.go("board")
    expect(page.locator(".board-first")).to_have_text("Ófundnir13")
    expect(page.locator(".board-age")).to_contain_text("Tölurnar eru úr þessum síma")
    phone.photograph("desk-without-signal", full_page=True)
    assert page.evaluate("document.documentElement.scrollHeight") < 2 * 740
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    page.get_by_label(SEARCH).fill("078")
    page.get_by_label(SEARCH).press("Enter")
    expect(page.locator(".cas-person")).to_contain_text("SSS")
    page.get_by_label("Skrá hvar viðkomandi er núna").select_option("hss")
    phone.tap("Vista")
    expect(page.locator(".cas-person")).to_contain_text("Heilbrigðisstofnun")
    expect(page.locator(".cas-entry").last).to_contain_text("ósent")
    page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Skrá að viðkomandi hafi ekki verið um borð")
    expect(page.locator(".cas-person")).to_contain_text("Ekki um borð")
    page.go_back()
    expect(page.locator(".board-first")).to_have_text("Ófundnir14")
    expect(page.locator(".board-age")).to_contain_text("Ósendar færslur símans (3) eru með")

    phone.set_signal(True)
    phone.expect_synced()
    expect(page.locator(".board-age")).to_have_count(0)
    assert scene.summary["unaccounted"] == 14
    expect(page.locator(".attention-row")).to_have_count(3)


def test_the_desk_offers_activation_before_a_call_out_and_the_report_after(command, new_phone):
    phone = new_phone("admin", viewport=DESKTOP)
    phone.go("board")
    main = phone.page.locator("main")
    expect(main.locator(".primary")).to_have_attribute("href", "#/command")
    expect(main.get_by_role("link", name="Setja upp")).to_have_attribute("href", "#/people")
    incident = command.open_incident()
    expect(main.get_by_role("link", name="Afboða")).to_be_in_viewport()
    command.store(make_event("incident.close", incident))
    phone.tap("Opna skýrslu", "link")
    expect(phone.page.locator(".report")).to_be_visible()
