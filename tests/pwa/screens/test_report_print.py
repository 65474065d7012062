import re

from gatlisti.board.report.page import Setting
from gatlisti.board.report.render import render_report
from gatlisti.times import HOUR, now
from playwright.sync_api import expect

from tests.support.phones import DESKTOP
from tests.support.reports import play_crowded

A4_TEXT = {"width": 680, "height": 1001}  # inside the margins, in pixels


def count_pages(page):
    return len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True)))


def test_the_first_page_holds_the_most_that_it_can_be_given(server, browser):
    _, incident = play_crowded(server)
    with server.services.database.read() as connection:
        record = server.services.records.read(connection, "keflavik", incident)
    silent = {event.author.phone: record.span.opened + HOUR for event in record.events}
    with browser.new_page(viewport=A4_TEXT) as page:
        page.emulate_media(media="print")
        for language in ("is", "en"):
            page.set_content(render_report(record, language, 9, now(), Setting({}, silent, record)))
            page.evaluate("document.body.dataset.pages = 'first'")
            assert count_pages(page) == 1
            assert page.evaluate("document.documentElement.scrollWidth") == A4_TEXT["width"]


def test_the_app_prints_the_first_page_or_all(server, new_phone):
    _, incident = play_crowded(server)
    phone = new_phone("chief", viewport=DESKTOP)
    phone.go("board", incident, "report")
    phone.page.evaluate("() => { window.prints = 0; window.print = () => window.prints++; }")
    expect(phone.page.get_by_role("img", name="Þolendur með spjald")).to_be_visible()
    phone.photograph("report")
    phone.page.set_viewport_size({"width": 320, "height": 900})
    phone.photograph("report-narrow")
    assert phone.page.evaluate("document.documentElement.scrollWidth") == 320
    places = phone.page.locator(".report-table:has(.report-places)")
    assert places.evaluate("table => table.scrollWidth - table.clientWidth") == 0
    phone.page.set_viewport_size(DESKTOP)
    phone.tap("Prenta fyrstu síðu")
    assert count_pages(phone.page) == 1
    phone.tap("Prenta allt")
    assert count_pages(phone.page) > 5
    assert phone.page.evaluate("window.prints") == 2
