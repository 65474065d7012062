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
from tests.support.worker import Worker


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


def open_in_two_taps(phone, way):
    phone.tap("Yfirlit" if phone.page.url.endswith("/count") else "Afhending", "link")
    phone.tap(way, "link")


def hand(giver, receiver, film):
    """Each from the pad or the list, in two taps."""
    open_in_two_taps(giver, "Afhenda")
    expect(giver.page.locator(".handover-code")).to_be_visible()
    write_frames(film, watch_code(giver, 10))
    giver.go("list")
    receiver.go("list")
    open_in_two_taps(receiver, "Taka við")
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
    expect(runner.page.get_by_text("Þessi sími ber 7 færslur fyrir aðra")).to_be_visible()
    runner.photograph("handover-runner")
    runner.go("list")
    runner.page.reload()
    expect(runner.sync_line).to_contain_text("7 ósent")
    expect(hand(runner, desk, film)).to_contain_text("Vistað: 7 færslur. Sýnt þínu hlutverki: 7.")
    desk.photograph("handover-received")
    expect(hand(runner, desk, film)).to_contain_text("hafði þetta allt fyrir")

    desk.go("handover")
    desk.page.reload()
    figure = desk.page.locator(".handover-figure")
    expect(figure).to_contain_text("184 af 189 um borð")
    expect(figure).to_contain_text(re.compile(r"7 óstaðfestum færslum.*3 frá SLY.*\d\d:\d\d"))
    desk.photograph("handover-desk")
    desk.go("board")
    expect(desk.page.locator(".board-first")).to_contain_text("184")
    note = desk.page.locator(".board-age")
    expect(note).to_contain_text("Með 7 óstaðfestum færslum frá 3 símum, elst")
    desk.page.get_by_label("Leita að spjaldnúmeri").fill("4")
    expect(desk.page.locator(".finder-person")).to_contain_text("óstaðfest, frá SSS")
    desk.photograph("handover-board", full_page=True)
    assert command.board(incident)["casualties"]["accounted"] == 0

    runner.set_signal(True)
    wait_until(lambda: command.board(incident)["casualties"]["unaccounted"] == 184)
    expect(runner.sync_line).to_contain_text("Allt sent")
    places = command.board(incident)["casualties"]["by_place"]
    assert {post: places[post]["red"] for post in rounds} == {"SLY": 1, "SSS": 3, "FHS": 1}
    desk.set_signal(True)
    expect(note).to_have_count(0)
    expect(desk.page.locator(".finder-person")).not_to_contain_text("óstaðfest")


def test_a_file_is_carried_and_the_service_worker_delivers_it(cut_off, command, incident):
    author, carrier = cut_off("member", BRIGADE, "Bíll 1"), cut_off("counter", BRIGADE, "Bíll 2")
    author.page.get_by_role("checkbox").first.click(position={"x": 25, "y": 25})
    expect(author.sync_line).to_contain_text("1 ósent")
    author.go("field")
    author.tap("Börur")
    expect(author.sync_line).to_contain_text("2 ósent")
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

    carrier.page.set_viewport_size({"width": 320, "height": 640})
    carrier.go("field")
    request = carrier.page.locator(".field-card", has_text="Börur")
    expect(request).to_contain_text("óstaðfest, frá Bíll 1")
    carrier.photograph("handover-request", full_page=True)
    carrier.go("list")
    expect(carrier.page.locator(".item[data-state=done]")).to_contain_text("Bíll 1 · óstaðfest")
    carrier.photograph("handover-list")
    take_post(carrier)
    expect(carrier.page.locator(".count-here")).to_contain_text("1 óstaðfestri færslu frá Bíll 1")
    press(carrier, "7")
    warning = carrier.page.locator(".count-warning")
    expect(warning).to_contain_text(re.compile("Þegar talið hér.*óstaðfest, frá Bíll 1"))
    carrier.photograph("handover-pad")

    carrier.page.goto("about:blank")
    carrier.link.set_up(True)
    Worker(carrier).sync(last_chance=False)
    assert command.board(incident)["casualties"]["accounted"] == 1
