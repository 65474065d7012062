"""How much a phone must fetch before its first checklist."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from playwright.sync_api import Browser, Playwright, Request, expect

from bench.browser.support import Server, phones
from bench.results import Result

BUDGET = 42_000


@dataclass(frozen=True)
class Weight:
    files: int
    sent: int
    gzipped: int


def weigh_first_screen(browser: Browser, server: Server) -> Weight:
    """A new browser follows an invite, enrols, and gets to its checklist in an open incident.

    `sent` is all that the server sends for the files that the page asks for on the way, headers
    included: the HTML, the styles and every script, in Brotli as Chromium prefers. `gzipped` is
    the bodies of the same files, each fetched once with gzip. The plan and the events are left out.
    So is the service worker, which fetches the other screens in the background.
    """
    phone = phones.Phone(
        browser.new_context(viewport=phones.PHONE, service_workers="block"), server
    )
    requests: list[Request] = []
    phone.page.on("request", lambda request: requests.append(request))
    try:
        phone.join(server.invite(), "Bíll 1")
        expect(phone.page.get_by_role("checkbox").first).to_be_visible()
        paths = {request: urlsplit(request.url).path for request in requests}
        files = {request: path for request, path in paths.items() if not path.startswith("/api/")}
        sizes = [request.sizes() for request in files]
    finally:
        phone.close()
    # Chromium asks for the icon two or three times, which would make the figure vary.
    distinct = set(files.values())
    again = [server.send("GET", path, {"Accept-Encoding": "gzip"}, None) for path in distinct]
    sent = sum(size["responseHeadersSize"] + size["responseBodySize"] for size in sizes)
    return Weight(len(distinct), sent, sum(len(answer.body) for answer in again))


def measure_size(playwright: Playwright, server: Server) -> Result:
    with playwright.chromium.launch(**phones.launch_options()) as browser:
        weight = weigh_first_screen(browser, server)
    return Result(
        work="All that the first screen needs, without plan and scanner",
        measured=f"{weight.sent / 1000:.1f} kB in {weight.files} files, headers included;"
        f" {weight.gzipped / 1000:.1f} kB of bodies with gzip",
        peer="",
        target=f"At most {BUDGET // 1000} kB compressed",
        met=max(weight.sent, weight.gzipped) <= BUDGET,
    )
