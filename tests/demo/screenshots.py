"""The README's pictures, half way through the demo: `python -m tests.demo.screenshots FOLDER`."""

import sys
import tempfile
from contextlib import closing
from pathlib import Path

from gatlisti.demo.exercise import write_exercise
from gatlisti.demo.phones import Api, Keyring
from gatlisti.demo.player import Player
from playwright.sync_api import expect, sync_playwright

from tests.support.api import AST, BRIGADE, POLICE
from tests.support.counting import expect_last, press, take_post
from tests.support.phones import BETWEEN_TAPS, DESKTOP, PHONE, Phone, launch_options
from tests.support.servers import Gunicorn, built_in_plan

MINUTE = 30


def play(server):
    def invite(actor):
        return server.invite(actor.role, actor.unit, actor.team)

    script = write_exercise(built_in_plan("keflavik"), seed=1)
    with closing(Api(server.address)) as api:
        Player(script, Keyring(api, server.config.data / "phones", invite), print, MINUTE).begin()


def take_pictures(server, browser, folder):
    def join(role, unit, name, **options):
        phone = Phone(browser.new_context(**{"viewport": PHONE, **options}), server)
        phone.join(server.invite(role, unit), name)
        while (read := phone.page.get_by_role("button", name="Lesið")).count():
            read.click()
            phone.page.wait_for_timeout(BETWEEN_TAPS)
        return closing(phone)

    with join("member", BRIGADE, "Bíll 1") as phone:
        phone.tap("Lokið")
        phone.tap("Á leiðinni")
        expect(phone.page.get_by_text("Svar: Á leiðinni")).to_be_visible()
        phone.expect_synced()
        phone.set_signal(False)
        for box in phone.page.get_by_role("checkbox").all()[:2]:
            box.click(position={"x": 25, "y": 25})
        expect(phone.sync_line).to_contain_text("2 ósent")
        phone.page.screenshot(path=folder / "checklist.png")

    with join("counter", POLICE, "Talning", color_scheme="dark") as phone:
        take_post(phone, "SSS")
        press(phone, *"1400", "Gulur", *"1209")
        expect_last(phone, "1400")
        phone.expect_synced()
        phone.page.screenshot(path=folder / "count.png")

    with join("command", AST, "Stjórnstöð", viewport=DESKTOP) as phone:
        phone.go("board")
        expect(phone.page.locator(".board-first")).to_be_visible()
        phone.page.wait_for_timeout(1500)
        phone.page.screenshot(path=folder / "board.png")


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as data,
        closing(Gunicorn(Path(data))) as server,
        sync_playwright() as playwright,
        playwright.chromium.launch(**launch_options()) as browser,
    ):
        play(server.start())
        take_pictures(server, browser, Path(sys.argv[1]))
