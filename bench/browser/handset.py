"""A counter's phone: a browser profile that outlives its process, slowed and without signal."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import BrowserContext, Page, Playwright, expect

from bench.browser.incident import EVENTS, UNIT
from bench.browser.support import Server, counting, phones

SLOWDOWN = 4
CONDITIONS = f"CPU slowed {SLOWDOWN} times, {EVENTS:,} events stored"
_PROBE = Path(__file__).with_name("probe.js")


class Handset:
    def __init__(self, playwright: Playwright, server: Server, profile: Path) -> None:
        self._playwright, self._server, self._profile = playwright, server, profile
        self._phone = phones.Phone(self._launch(), server)

    def prepare(self) -> None:
        """Enrol, fetch the incident, take a post, and lose signal for good."""
        phone = self._phone
        phone.join(self._server.invite("counter", UNIT), "Talning 1").wait_until_offline_ready()
        counting.take_post(phone)
        expect(phone.page.locator(".count-pad")).to_be_visible()
        phone.context.close()
        phone.link.set_up(False)

    @contextmanager
    def open(self) -> Iterator[Page]:
        """Start a new browser process, and the app in it, as far as a usable checklist."""
        with self._launch() as context:
            page = context.pages[0]
            page.add_init_script(path=_PROBE)
            throttle = context.new_cdp_session(page)
            throttle.send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
            page.goto(self._phone.address, wait_until="commit")
            page.evaluate("probe.usable")
            yield page
            if (stored := page.evaluate("probe.countStored()")) < EVENTS:
                raise RuntimeError(f"The phone holds only {stored} events")

    def close(self) -> None:
        self._phone.close()

    def _launch(self) -> BrowserContext:
        return self._playwright.chromium.launch_persistent_context(
            self._profile, **phones.launch_options(), viewport=phones.PHONE, has_touch=True
        )
