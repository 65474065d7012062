from contextlib import closing

import pytest
from playwright.sync_api import sync_playwright

from tests.support.barcodes import write_film
from tests.support.phones import PHONE, Phone, launch_options
from tests.support.proxy import Proxy


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(playwright):
    browser = playwright.chromium.launch(**launch_options())
    yield browser
    browser.close()


@pytest.fixture
def site(server):
    """In this folder, `command` and `incident` are on the server that the browser talks to."""
    return server


@pytest.fixture
def phones():
    """Phones to close after the test, which fails if any of their pages threw."""
    phones = []
    yield phones
    for phone in phones:
        phone.close()
    assert [error for phone in phones for error in phone.errors] == []


@pytest.fixture
def proxy(server):
    with closing(Proxy(server.port)) as proxy:
        yield proxy


@pytest.fixture
def new_phone(browser, server, phones):
    """Make an enrolled phone. `via` is a proxy. `options` are Playwright's, for its context."""

    def make(role="member", unit=None, team=None, plan="keflavik", name=None, via=None, **options):
        home = options.pop("home", False)
        context = browser.new_context(**{"viewport": PHONE, **options})
        phones.append(Phone(context, via or server))
        return phones[-1].join(server.invite(role, unit, team, plan), name or role, home)

    return make


@pytest.fixture
def open_profile(playwright, tmp_path):
    """Start a browser on a profile that outlives it."""

    def launch(*arguments, **options):
        return playwright.chromium.launch_persistent_context(
            tmp_path / "profile", **launch_options(*arguments), viewport=PHONE, **options
        )

    return launch


@pytest.fixture
def camera_phone(server, open_profile, phones, tmp_path):
    """Make a phone, not yet enrolled, whose camera sees these pictures in turn."""

    def make(*pictures):
        context = open_profile(
            "--use-fake-device-for-media-stream",
            f"--use-file-for-fake-video-capture={write_film(tmp_path / 'tags.y4m', pictures)}",
            permissions=["camera"],
        )
        phones.append(Phone(context, server))
        return phones[-1]

    return make
