"""The app in Chromium."""

import os
import re
import shutil
from pathlib import Path

from playwright.sync_api import expect

from tests.support.link import Link
from tests.support.servers import wait_until

PHONE = {"width": 390, "height": 800}
SMALL = {"width": 360, "height": 740}
DESKTOP = {"width": 1440, "height": 900}
# Just over the time in which a second tap is taken for a glove's bounce.
BETWEEN_TAPS = 650

_COUNT_QUEUE = """() => new Promise((resolve) => {
    indexedDB.open("gatlisti").onsuccess = ({ target: { result: db } }) => {
        const count = db.transaction("events").objectStore("events").index("queue").count();
        count.onsuccess = () => resolve(count.result);
        db.close();
    };
})"""

expect.set_options(timeout=30_000)


def launch_options(*arguments):
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    return {
        "executable_path": next(found),
        # The browser reaches nothing but this machine.
        "args": [
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
            "--no-proxy-server",
            "--disable-background-networking",
            *arguments,
        ],
    }


class Phone:
    """One browser profile with the app open. `errors` collects what its pages throw."""

    def __init__(self, context, server):
        self.link = Link(server.port)
        self.address = self.link.address
        self.errors = []
        self.attach(context)

    def attach(self, context):
        self.context = context
        context.on("weberror", lambda error: self.errors.append(error.error))
        context.on("console", self._note_violation)
        self.page = context.new_page()

    def _note_violation(self, message):
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            self.errors.append(message.text)

    def join(self, code, name, home=False):
        """Ends on the checklist, or with `home` on the screen that the role opens on."""
        self.page.goto(f"{self.address}/#join={code}")
        self.page.get_by_label("Nafnið þitt").fill(name)
        self.tap("Tengja símann")
        self.expect_synced()
        self.wait_until_queue_is_empty()
        if not home:
            self.go("list")
        return self

    def wait_until_queue_is_empty(self):
        """The sync line leaves out the app's own record that the call-out was seen."""
        wait_until(lambda: self.page.evaluate(_COUNT_QUEUE) == 0)

    def wait_until_offline_ready(self):
        self.page.evaluate("navigator.serviceWorker.ready.then(() => true)")

    def go(self, *parts):
        self.page.goto(f"{self.address}/#/{'/'.join(parts)}")

    def tap(self, name, role="button"):
        self.page.get_by_role(role, name=name, exact=isinstance(name, str)).click()

    def item(self, text):
        return self.page.get_by_role("checkbox", name=text)

    def tick(self, text):
        self.item(text).click(position={"x": 25, "y": 25})
        expect(self.item(text)).to_have_attribute("aria-checked", "true")

    def pick_level(self, level, scope=None, kind="Raunverulegt"):
        self.tap(level)
        if scope:
            self.tap(re.compile(f"^{scope}"))
        self.tap(kind)
        self.tap("Opna gátlista")

    def set_signal(self, on):
        self.link.set_up(on)
        for page in self.context.pages:
            page.evaluate("name => dispatchEvent(new Event(name))", "online" if on else "offline")

    def close(self):
        self.context.close()
        self.link.close()

    @property
    def header(self):
        return self.page.locator(".header-level")

    @property
    def sync_line(self):
        return self.page.locator(".sync-line")

    def expect_synced(self):
        expect(self.sync_line).to_have_text(re.compile(r"^(Allt sent|All sent) [\d:. ]+$"))

    def photograph(self, name, full_page=False):
        """Saves a screenshot only if GATLISTI_SCREENSHOTS names a folder."""
        if folder := os.environ.get("GATLISTI_SCREENSHOTS"):
            self.page.screenshot(path=Path(folder) / f"{name}.png", full_page=full_page)
