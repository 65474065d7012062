"""Phones sync by a moving QR code or a file. One's screen is filmed for the other's fake camera."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.api import AST, BRIGADE, POLICE
from tests.support.barcodes import draw_qr, write_film
from tests.support.counting import expect_last, press, take_post
from tests.support.handover import list_camera_flags, open_give, watch_code, write_frames
from tests.support.phones import launch_options
from tests.support.servers import wait_until


@pytest.fixture
def film(tmp_path):
    return write_film(tmp_path / "film.y4m", [draw_qr("https://example.org")])


@pytest.fixture
def browser(playwright, film):
    browser = playwright.chromium.launch(**launch_options(*list_camera_flags(film)))
    yield browser
    browser.close()


@pytest.fixture
def cut_off(new_phone, incident):
    """Make a phone that has opened no screen but its first, and has no signal."""

    def make(role, unit, name):
        phone = new_phone(role, unit, name=name, permissions=["camera", "background-sync"])
        phone.wait_until_offline_ready()
        phone.page.wait_for_function("() => navigator.serviceWorker.controller")
        phone.set_signal(False)
        return phone

    return make


def count(phone, post, *tags):
    take_post(phone, post)
    for tag in tags:
        press(phone, *tag, "Rauður")
        expect_last(phone, tag)


def hand(giver, receiver, film):
    open_give(giver)
    write_frames(film, watch_code(giver, 10))
    giver.go("list")
    receiver.go("handover")
    receiver.tap("Taka við", "link")
    expect(receiver.page.get_by_role("heading", name="Móttekið")).to_be_visible()
    return receiver.page.locator("main [role=status]").last


def test_a_runner_makes_commands_figure_exact_and_then_the_board(cut_off, film, command, incident):
    runner, desk = cut_off("member", POLICE, "Boðberi"), cut_off("command", AST, "Stjórn")
    rounds = {"SLY": ["1", "2", "3"], "SSS": ["2", "3", "4"], "FHS": ["5"]}
    for post, tags in rounds.items():
        phone = cut_off("member", BRIGADE, post)
        count(phone, post, *tags)
        said = hand(phone, runner, film)
        expect(said).to_contain_text(re.compile(f"Vistað: {len(tags)} .*: 0.Frá: {post}"))
    runner.page.reload()
    expect(hand(runner, desk, film)).to_contain_text("Vistað: 7 færslur. Sýnt þínu hlutverki: 7.")
    desk.photograph("handover-received")
    expect(hand(runner, desk, film)).to_contain_text("hafði þetta allt fyrir")

    desk.go("handover")
    desk.page.reload()
    figure = desk.page.locator(".handover-figure")
    expect(figure).to_contain_text("184 af 189 um borð")
    expect(figure).to_contain_text(re.compile(r"7 óstaðfestar færslur.*3 frá SLY.*\d\d:\d\d"))
    desk.photograph("handover-desk")
    assert command.board(incident)["casualties"]["accounted"] == 0

    runner.set_signal(True)
    wait_until(lambda: command.board(incident)["casualties"]["unaccounted"] == 184)
    places = command.board(incident)["casualties"]["by_place"]
    assert {post: places[post]["red"] for post in rounds} == {"SLY": 1, "SSS": 3, "FHS": 1}
    desk.set_signal(True)
    expect(figure).to_have_count(0)


def test_a_file_is_carried_and_delivered(cut_off, command, incident):
    author, carrier = cut_off("member", BRIGADE, "Bíll 1"), cut_off("counter", POLICE, "Bíll 2")
    count(author, "SSS", "7")
    open_give(author)
    author.photograph("handover-give")
    # WCAG 2.3.1: 85 modules, each under 0.1°.
    assert author.page.locator(".handover-code").bounding_box()["width"] / 85 < 3.41
    with author.page.expect_download() as download:
        author.tap("Vista í skrá")
    text = download.value.path().read_bytes()

    def choose(content):
        file = {"name": "a.txt", "mimeType": "text/plain", "buffer": content}
        carrier.page.locator("input[type=file]").set_input_files(file)

    # As an older app holds it, in another tab. It would be locked out by a higher version.
    carrier.page.evaluate("""() => { indexedDB.open("gatlisti", 1).onsuccess = ({ target }) => {
        window.older = target.result;
        older.onversionchange = () => { window.older = undefined; older.close(); };
    } }""")
    carrier.go("handover", "receive")
    alert = carrier.page.locator("main").get_by_role("alert")
    expect(alert).to_have_text("Þessi kóði er ekki afhending úr Gátlista.")
    carrier.photograph("handover-receive")
    choose(text[:-9])
    expect(alert).to_contain_text("Ekkert var vistað. Afhendingin er skemmd")
    choose(text)
    expect(carrier.page.locator(".handover-figure")).to_contain_text("188 af 189")
    assert carrier.page.evaluate("older.version") == 1

    carrier.set_signal(True)
    wait_until(lambda: command.board(incident)["casualties"]["accounted"] == 1)
