import re
from urllib.parse import quote

from playwright.sync_api import expect

from tests.support.api import BRIGADE, make_count, make_event
from tests.support.counting import take_post
from tests.support.crash import play_crash, play_scene
from tests.support.layout import set_text_size
from tests.support.markup import MARKUP, record_markup
from tests.support.phones import DESKTOP, SMALL, Phone
from tests.support.servers import ROOT, built_in_plan
from tests.support.tour import tour

AXE = (ROOT / "pwa/node_modules/axe-core/axe.min.js").read_text()
# The themes differ only in colours, so the second gets only the rules about colour.
AUDIT = """async () => {
  const root = document.documentElement;
  const found = [];
  for (const details of document.querySelectorAll("details:not(details ~ details)")) {
    details.open = true;
  }
  const colours = ["color-contrast", "link-in-text-block"];
  for (const [theme, runOnly] of [["light"], ["dark", colours]]) {
    root.dataset.theme = theme;
    const options = { runOnly, iframes: false, preload: false, resultTypes: ["violations"] };
    for (const { id, impact, nodes } of (await axe.run(document, options)).violations) {
      if (["serious", "critical"].includes(impact)) found.push(`${theme} ${id}: ${nodes[0].html}`);
    }
  }
  root.dataset.theme = "light";
  return found;
}"""
SIDEWAYS = {"width": 740, "height": 360}
# The first element that makes the page wider than the window.
SPILLING = """async () => {
  await new Promise(requestAnimationFrame);
  if (document.documentElement.scrollWidth <= innerWidth) return "";
  const wide = (element) => element.getBoundingClientRect().right > innerWidth + 1;
  const found = [...document.querySelectorAll("#app *")].find(wide);
  return found?.outerHTML.slice(0, 120) ?? "text";
}"""
OVERFLOW = "document.documentElement.scrollWidth - innerWidth"


def list_names():
    """The plan's lists and teams, as addresses spell them."""
    lists = built_in_plan("keflavik")["checklists"]
    teams = {quote(team) for checklist in lists for team in checklist.get("teams") or ()}
    return {checklist["id"] for checklist in lists} | teams


def audit(page, name):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE)
    found = page.evaluate(AUDIT)
    if page.evaluate(OVERFLOW) > 0:
        found.append("is wider than the window")
    found += re.findall(r"undefined|NaN|\[object|\bnull\b", page.locator("body").inner_text())
    if page.evaluate("!!document.querySelector('[injected]')"):
        found.append("takes a user's text for HTML")
    return [f"{name}: {finding}" for finding in found]


def test_every_screen_passes_axe_fits_320_px_and_keeps_html_as_text(server, new_phone):
    command, incident, start = play_crash(server, exercise=True)
    play_scene(server, command, incident, start)
    record_markup(server, incident)
    command.push(make_count(None, "500", exercise=False))
    command.store(make_event("message.send", incident, text="Nota Blár 2"))
    phone = new_phone("admin", BRIGADE, viewport={"width": 320, "height": 640})
    expect(phone.page.get_by_text("Nota Blár 2")).to_be_visible()
    findings = audit(phone.page, "a message")
    phone.tap("Lesið")
    phone.go("count", "post")
    phone.tap(re.compile("^SSS ·"))
    expect(phone.page.locator(".count-bar")).to_be_visible()

    seen, showing = [], set()
    for address in tour(phone, "#/command/merge", "#/editor/flugturn", names=list_names()):
        seen.append(address)
        findings += audit(phone.page, address)
        if MARKUP in phone.page.locator("main").text_content():
            showing.add(address.split("/")[1])
        phone.photograph("tour" + re.sub(r"[0-9a-f-]{32,}|\W+", "-", address), full_page=True)
    assert not findings, "\n".join(findings)
    assert {f"#/board/{incident}/report", "#/count/tally"} <= set(seen)
    assert any(re.fullmatch("#/editor/.*/sheet", address) for address in seen)
    assert showing >= {"list", "board", "casualties", "command", "log", "people", "editor"}

    phone.page.set_viewport_size(DESKTOP)
    phone.go("board", "wall")
    expect(phone.page.locator(".wall")).to_contain_text("69")
    assert audit(phone.page, "wall") == []


def test_every_screen_fits_in_english_with_large_text_and_on_its_side(server, new_phone):
    command, incident, start = play_crash(server, exercise=True)
    play_scene(server, command, incident, start)
    phone = new_phone("admin", BRIGADE, viewport=SMALL)
    take_post(phone)
    phone.go("more")
    phone.tap("English")
    page, findings = phone.page, []
    for address in tour(phone, names=list_names()):
        for size, pixels in ((SIDEWAYS, 16), (SMALL, 32)):
            page.set_viewport_size(size)
            set_text_size(phone, pixels)
            if spilling := page.evaluate(SPILLING):
                findings.append(f"{address} at {size['width']} px, text {pixels} px: {spilling}")
        phone.photograph("large" + re.sub(r"[0-9a-f-]{32,}|\W+", "-", address))
    assert not findings, "\n".join(findings)


def test_the_screens_before_any_call_out_pass_axe(browser, server, phones):
    phone = Phone(browser.new_context(viewport={"width": 320, "height": 640}), server)
    phones.append(phone)
    phone.page.goto(phone.address)
    expect(phone.page.get_by_label("Nafnið þitt")).to_be_visible()
    findings = audit(phone.page, "join")
    phone.join(server.invite(), "Bíll 1")
    findings += audit(phone.page, "no call-out")
    phone.set_signal(False)
    phone.pick_level("Neyðarstig", "Rauður")
    expect(phone.page.get_by_role("checkbox").first).to_be_visible()
    findings += audit(phone.page, "level picked by hand")
    assert not findings, "\n".join(findings)
