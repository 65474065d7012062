"""Open every screen of the app: each route, and each kind of link on them."""

import re

from playwright.sync_api import expect

from tests.support.servers import ROOT

LINKS = "[...document.querySelectorAll('a[href^=\"#/\"]')].map((a) => a.getAttribute('href'))"
# Resolves once the page has asked for nothing and changed nothing for a moment.
SETTLE = """() => new Promise((resolve) => {
  let last;
  const look = () => {
    const html = document.querySelector("main").innerHTML;
    if (html === last && !window.asking) return resolve();
    last = html;
    setTimeout(look, 100);
  };
  look();
})"""
COUNT_REQUESTS = """{
  const send = fetch;
  window.asking = 0;
  window.fetch = async (url, options) => {
    if (String(url).endsWith("/sync")) return send(url, options);
    window.asking += 1;
    return send(url, options).finally(() => setTimeout(() => { window.asking -= 1; }, 100));
  };
}"""
_ID = re.compile(r"[0-9a-f-]{12,}|^\d+$|(\?|%3F)at.*")


def list_routes():
    source = (ROOT / "pwa/src/screens/index.ts").read_text()
    return [f"#/{name}" for name in re.findall(r"^  (\w+): \{", source, re.MULTILINE)]


def tour(phone, *more, names=()):
    """Yields each screen's address once it is drawn. Addresses count as one screen if they differ
    only in ids, numbers, or `names`."""
    page = phone.page
    page.evaluate(COUNT_REQUESTS)
    queue, seen = [*list_routes(), *more], set()
    while queue:
        address = queue.pop(0)
        first, *rest = address.split("/")[1:]
        shape = "/".join(
            [first, *("ID" if part in names else _ID.sub("ID", part) for part in rest)]
        )
        if shape in seen:
            continue
        seen.add(shape)
        page.evaluate("address => { location.hash = address }", address)
        page.evaluate(SETTLE)
        expect(page.locator("h1").first).to_be_attached()
        page.evaluate(SETTLE)
        queue += page.evaluate(LINKS)
        yield address
