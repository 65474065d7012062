import os
import re
from pathlib import Path

import pytest
from gatlisti.times import MINUTE, now, to_datetime
from playwright.sync_api import expect

from tests.support.api import make_count, make_event
from tests.support.phones import BETWEEN_TAPS, DESKTOP, PHONE


def clock(minutes_ago):
    return f"{to_datetime(now() - minutes_ago * MINUTE):%H.%M}"


def tap_again(phone, name):
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap(name)


def count_pages(phone, name):
    pdf = phone.page.pdf(prefer_css_page_size=True)
    if folder := os.environ.get("GATLISTI_SCREENSHOTS"):
        (Path(folder) / f"{name}.pdf").write_bytes(pdf)
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", pdf)
    assert {(int(width) // 10, int(height) // 10) for width, height in sizes} == {(59, 84)}  # A4
    return len(sizes)


def test_blank_and_filled_sheets_print_on_a4_without_signal(new_phone, command):
    incident = command.open_incident(exercise=True)
    command.store(
        *(make_count(incident, str(4100 + n), "green") for n in range(23)),
        make_count(incident, "04100", "red"),
        make_count(incident, None, "yellow", approximate=True),
        make_count(incident, "<b>7", "red", "HLID", "out", bystander=True),
    )
    phone = new_phone("counter")
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.go("paper")
    phone.page.reload()
    phone.tap("2")
    expect(phone.page.get_by_role("button", name="Prenta 2 blöð")).to_be_enabled()
    phone.photograph("print")
    assert count_pages(phone, "blank") == 2
    phone.tap("Útfyllt")
    sheets = phone.page.locator(".paper-sheet")
    expect(sheets).to_have_count(3)
    expect(sheets.first).to_contain_text("Samtals: 20Samtals: 1Samtals: 1Samtals: 0")
    expect(sheets.last).to_contain_text(re.compile(r"ÆFING.*<b>7\*"))
    assert count_pages(phone, "filled") == 3
    phone.page.set_viewport_size(DESKTOP)
    phone.photograph("print-desktop")


def test_a_typed_sheet_outlives_a_reload_and_is_entered_once(new_phone, command, incident):
    phone = new_phone("counter", viewport={"width": 320, "height": 700}, color_scheme="dark")
    page = phone.page
    phone.go("paper")
    for name in ("Slá inn blað", "SSS", "Inn", "Án spjalds, Rauður"):
        phone.tap(name)
    page.get_by_label("Grænn 1", exact=True).focus()
    for text in ("101", "102", "103", "104", "105", clock(10), "106"):
        page.keyboard.type(text)
        page.keyboard.press("Enter")
    phone.set_signal(False)
    phone.tap("Yfirfara")
    expect(page.get_by_role("alert")).to_contain_text("Ekkert samband")
    phone.set_signal(True)
    page.reload()
    phone.tap("Slá inn blað")
    expect(page.get_by_label("Grænn 6", exact=True)).to_have_value("106")
    phone.photograph("hand", full_page=True)
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    phone.tap("Yfirfara")
    expect(page.locator(".paper-count", has_text="≈")).to_have_count(6)
    phone.photograph("hand-preview", full_page=True)
    tap_again(phone, "Skrá 7 talningar")
    expect(page.get_by_role("heading", name="7 talningar skráðar")).to_be_visible()
    assert command.board(incident)["casualties"]["accounted"] == 6
    tap_again(phone, "Afturkalla")
    expect(page.get_by_role("heading", name="Skráningin var afturkölluð")).to_be_visible()
    phone.expect_synced()
    assert command.board(incident)["casualties"]["accounted"] == 0


def test_a_file_is_previewed_entered_and_exported_after_the_close(new_phone, command, incident):
    command.store(
        make_count(incident, None, "green", at=now() - 20 * MINUTE),
        make_event("incident.close", incident),
    )
    text = (
        f"Talningablað SSS inn\nNúmer;Litur;Tími\n0101;Rauður;{clock(22)}\n102;blár;{clock(21)}\n"
        f";Grænn;{clock(20)}\n"
    )
    phone = new_phone("chief")
    page = phone.page
    phone.go("paper", incident)
    phone.tap("Lesa inn skrá")
    file = {"name": "sss.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("Velja skrá").set_input_files(file)
    phone.photograph("file", full_page=True)
    phone.tap("Yfirfara")
    expect(page.get_by_text("Lína 4, dálkur B: „blár“ er ekki")).to_be_visible()
    phone.photograph("file-preview", full_page=True)
    phone.tap("Annar þolandi: skrá")
    tap_again(phone, "Sleppa villum og skrá 2 talningar")
    expect(page.get_by_role("heading", name="2 talningar skráðar")).to_be_visible()
    assert command.board(incident)["casualties"]["untagged"] == 2
    phone.tap("Sækja töflu")
    with page.expect_download() as download:
        phone.tap("Sækja CSV")
    assert "101;Rauður;SSS" in Path(download.value.path()).read_text("utf-8")


@pytest.mark.parametrize("viewport", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_a_misread_file_is_put_right_in_the_preview(new_phone, command, incident, viewport):
    text = (
        f"Nr.;Kóði;Litur;Tími;Athugasemd\n1;411;Rauður;{clock(9)};<b>brot\n2;412;-||-;{clock(8)}\n"
        f"3;413 og 414;grænir;{clock(7)}\n4;415;Gulur;{clock(6)};ógilt\nSkráð af vaktstjóra\n"
    )
    phone = new_phone("counter", viewport=viewport)
    page, size = phone.page, viewport["width"]
    phone.go("paper")
    phone.tap("Lesa inn skrá")
    file = {"name": "sss.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.get_by_label("Velja skrá").set_input_files(file)
    phone.tap("Yfirfara")
    expect(page.get_by_text("Lína 1, dálkur A: „Nr.“ virðist númera línurnar")).to_be_visible()
    page.get_by_label("Dálkur B").select_option(label="Númer spjalds")
    expect(page.get_by_text("Talningastað vantar")).to_be_visible()
    for name in ("Breyta", "SSS", "Inn", "Yfirfara"):
        tap_again(phone, name)
    rows, totals = page.locator(".paper-read tbody tr"), page.locator(".paper-totals")
    expect(totals).to_have_text(re.compile("Grænn 2.*Gulur 1.*Rauður 2.*Svartur 0", re.I))
    expect(rows.nth(1)).to_contain_text("<b>brot")
    expect(rows.nth(2)).to_contain_text(re.compile(r"Rauður 412.*-\|\|-", re.I))
    expect(rows.nth(5).locator("s").first).to_have_text("Skráð af vaktstjóra")
    phone.tap("Telja línu 5", "checkbox")
    expect(rows.nth(4)).to_contain_text("Sleppt")
    expect(totals).to_contain_text(re.compile("Gulur 0", re.I))
    assert page.evaluate("document.documentElement.scrollWidth") <= size
    phone.photograph(f"file-read-{size}", full_page=True)
    tap_again(phone, "Skrá 4 talningar")
    expect(page.get_by_role("heading", name="4 talningar skráðar")).to_be_visible()
    assert command.board(incident)["casualties"]["accounted"] == 4


def test_the_preview_is_in_english_too(new_phone, incident):
    text = f"SSS in\nGreen,Time,Red,Time\n411,{clock(9)},511,{clock(8)}\n412,,none\n2,,1\n"
    phone = new_phone("counter")
    phone.go("more")
    phone.tap("English")
    phone.go("paper")
    phone.tap("Read a file")
    file = {"name": "sss.csv", "mimeType": "text/csv", "buffer": text.encode()}
    phone.page.get_by_label("Choose a file").set_input_files(file)
    phone.tap("Preview")
    expect(phone.page.get_by_label("Column C").locator(":checked")).to_have_text("Red: tags")
    expect(phone.page.locator(".paper-read tbody tr").last).to_contain_text("Total")
    phone.page.locator(".paper-read").evaluate("table => table.scrollIntoView({block: 'center'})")
    phone.photograph("file-read-english")
