"""The counter's jobs on a small phone, tap by tap."""

import re

import pytest
from gatlisti.times import MINUTE, format_time, now
from playwright.sync_api import expect

from tests.support.api import make_count
from tests.support.counting import expect_last, press, take_post, turn
from tests.support.layout import UNCOVERED, is_in_view, set_text_size
from tests.support.phones import BETWEEN_TAPS, SMALL

SPILLING = """() => [...document.querySelectorAll("html, .count-pad :is(button, input)")]
  .filter((element) => element.scrollWidth > element.clientWidth + 1)
  .map((element) => element.textContent.slice(0, 20) || element.tagName)"""


def tap_in_view(phone, *names):
    """Each name is one tap, with no scrolling."""
    for name in names:
        find = phone.page.get_by_role("main").get_by_role
        pattern = re.compile(f"^{name}( |$)")
        target = find("button", name=pattern).or_(find("link", name=pattern))
        assert is_in_view(target.first), name
        target.first.click()


def list_counts(command):
    events = command.sync(cursor=None)["events"]
    gone = {event["data"]["event"] for event in events if event["type"] == "retract"}
    counts = [e for e in events if e["type"] == "casualty.count" and e["id"] not in gone]
    return sorted((e["time"], e["data"]["tag"], e["data"]["direction"]) for e in counts)


def test_counting_in_and_out_takes_few_taps_and_raises_no_warning(command, incident, new_phone):
    earlier = make_count(incident, "1050") | {"at": format_time(now() - 23 * MINUTE)}
    command.store(earlier, *(make_count(incident, tag) for tag in ("1046", "1047")))
    phone = new_phone("counter", viewport=SMALL)
    page = phone.page
    here, warning = page.locator(".count-here"), page.locator(".count-warning")
    phone.go("count")
    assert page.get_by_role("button", name="HLIÐ").evaluate(UNCOVERED)
    phone.photograph("posts")
    tap_in_view(phone, "SSS", *"1042", "Gulur")
    expect_last(phone, "1042")
    press(phone, *"1050", "Rauður")
    expect(warning).to_contain_text("1050 hafði þegar verið talið")
    press(phone, *"1042", "Rauður")
    expect_last(phone, "Endurmat, var gulur")
    expect(warning).to_have_count(0)
    expect(here).to_have_text(re.compile(r"Rauður 4.*Rauður lengst: 1050, 23.mín.*allra síma"))
    assert here.evaluate(UNCOVERED)
    assert page.evaluate("document.documentElement.scrollHeight") == SMALL["height"]
    phone.photograph("in")

    tap_in_view(phone, "Út")
    expect(page.locator(".count-last button")).to_have_count(0)
    tap_in_view(phone, "1050", "1046")
    phone.photograph("out")
    tap_in_view(phone, "Áfram", "Landspítali")
    phone.photograph("trip")
    tap_in_view(phone, "Telja út")
    expect_last(phone, re.compile("1050, 1046.*Landspítali í Fossvogi"))
    phone.photograph("left")
    tap_in_view(phone, "Inn")
    expect_last(phone, "1042")
    expect(here).to_have_text(re.compile(r"Rauður 2.*Rauður lengst: 1047"))
    expect(warning).to_have_count(0)
    phone.tap("Yfirlit", "link")
    expect(page.locator(".count-radio")).to_contain_text("SSS núna: 2 rauðir")
    expect(page.locator(".count-radio")).to_be_in_viewport(ratio=1)
    phone.photograph("tally")


def test_an_older_tag_is_corrected_with_its_count_out_and_times(command, incident, new_phone):
    phone = new_phone(viewport=SMALL)
    page = phone.page
    take_post(phone)
    for tag in ("1034", *map(str, range(1050, 1064))):
        press(phone, *tag, "Gulur")
        expect_last(phone, tag)
    turn(phone, "Út")
    for name in ("^1034 ", "^Áfram", "^Landspítali", "^Telja út"):
        phone.tap(re.compile(name))
    turn(phone, "Inn")
    phone.expect_synced()
    before = list_counts(command)

    phone.set_signal(False)
    tap_in_view(phone, "1063")
    expect(page.locator(".count-people > a")).to_have_count(16)
    phone.photograph("entries")
    tap_in_view(phone, r"1034 Gulur \S+ inn", *"1043")
    expect(page.locator(".count-hint")).to_contain_text("fær sama númer")
    phone.photograph("correction")
    tap_in_view(phone, "Vista")
    expect_last(phone, re.compile("1043.*Leiðrétt, var 1034"))
    phone.set_signal(True)
    phone.expect_synced()
    assert list_counts(command) == [(t, tag.replace("1034", "1043"), way) for t, tag, way in before]
    board = command.board(incident)["casualties"]
    assert (board["accounted"], board["by_place"]["evacuated"]["yellow"]) == (15, 1)

    phone.tap("Afturkalla")
    expect_last(phone, "Leiðrétt, var 1043")
    phone.expect_synced()
    assert list_counts(command) == before


def test_a_tag_that_two_people_share_is_corrected_for_one(command, incident, new_phone):
    command.store(make_count(incident, "7", "green", "SLY", "out"))
    phone = new_phone("counter", viewport=SMALL)
    take_post(phone)
    press(phone, "7", "Rauður")
    tap_in_view(phone, "7 Rauður", r"7 Rauður \S+ inn", "1", "Vista")
    expect(phone.page.get_by_role("button", name="SLY út")).to_have_attribute(
        "aria-pressed", "false"
    )
    phone.photograph("others")
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Vista")
    expect_last(phone, "Leiðrétt, var 7")
    phone.expect_synced()
    assert [count[1:] for count in list_counts(command)] == [("7", "out"), ("1", "in")]


def test_ssl_has_one_black_key_and_asks_about_the_living(command, incident, new_phone):
    command.store(make_count(incident, "5"))
    phone = new_phone("counter", viewport=SMALL, color_scheme="dark")
    page = phone.page
    take_post(phone, "SSL")
    expect(page.locator(".count-colours .triage")).to_have_text(["■Svartur"])
    press(phone, "4", "Svartur")
    expect_last(phone, "4")
    phone.photograph("ssl")
    press(phone, "5", "Svartur", "Svartur")
    expect(page.get_by_role("alert")).to_contain_text("5 var síðast talið á lífi")
    tap_in_view(phone, "Nei, breyta", "6", "Annar litur", "Grænn")
    expect(page.get_by_role("alert")).to_contain_text("SSL er fyrir látna")
    phone.photograph("ssl-question")
    page.get_by_role("button", name="Já, telja").dblclick()
    expect_last(phone, re.compile("6.*Grænn"))
    expect(page.get_by_label("Númer spjalds")).to_have_value("")
    phone.expect_synced()
    assert [count[1] for count in list_counts(command)] == ["5", "4", "6"]


def test_counting_starts_with_no_incident_and_no_signal(new_phone):
    phone = new_phone(viewport=SMALL)
    phone.wait_until_offline_ready()
    phone.go("count")
    expect(phone.page.get_by_role("button", name="Byrja að telja")).to_be_visible()
    phone.set_signal(False)
    tap_in_view(phone, "Neyðarstig", "Rauður", "Raunverulegt", "Byrja að telja")
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    tap_in_view(phone, "SSS", "Án spjalds", "Grænn")
    expect_last(phone, "Án spjalds 1")


def test_back_a_look_and_a_reload_keep_what_is_in_hand(command, incident, new_phone):
    command.store(make_count(incident, "21"), make_count(incident, "22"))
    phone = new_phone("counter", viewport=SMALL)
    page = phone.page
    take_post(phone)
    press(phone, *"104")
    tap_in_view(phone, "Út", "21", "22", "Yfirlit", "Til baka")
    phone.tap("Áfram (2)")
    page.get_by_label("Farartæki").fill("Bíll 3")
    phone.tap(re.compile("^Landspítali"))
    page.go_back()
    expect(page.get_by_role("heading", name="Hverjir fara?")).to_be_visible()
    page.reload()
    for name in ("Áfram (2)", "Telja út (2)"):
        page.wait_for_timeout(BETWEEN_TAPS)
        phone.tap(name)
    expect_last(phone, re.compile("21, 22.*Landspítali.*Bíll 3"))
    turn(phone, "Inn")
    expect(page.get_by_label("Númer spjalds")).to_have_value("104")


@pytest.mark.parametrize(
    ("width", "height", "font"), [(360, 740, 16), (320, 640, 16), (360, 740, 32), (740, 360, 16)]
)
def test_the_pad_keeps_its_keys_and_feedback_in_view(incident, new_phone, width, height, font):
    phone = new_phone(viewport={"width": width, "height": height})
    page, name = phone.page, f"{width}x{height}-{font}"
    set_text_size(phone, font)
    phone.go("count")
    tap_in_view(phone, "SLY" if font > 16 else "SSS")
    press(phone, *"1042", "Rauður")
    expect_last(phone, "1042")
    assert page.evaluate("getComputedStyle(document.body).fontSize") == f"{font * 9 // 8}px"
    page.wait_for_timeout(BETWEEN_TAPS)
    tap_in_view(phone, "Gulur")
    expect(page.locator(".count-warning")).to_be_in_viewport(ratio=1)
    phone.photograph(f"pad-{name}")
    if font == 16:
        for part in (".count-warning", ".count-last", ".count-here"):
            assert page.locator(part).evaluate(UNCOVERED), part

    black = page.get_by_role("button", name="Svartur")
    place = black.bounding_box()
    tap_in_view(phone, "ABC")
    assert black.bounding_box() == pytest.approx(place, abs=1)
    tap_in_view(phone, "A", *"9876543210")
    display = page.get_by_label("Númer spjalds")
    expect(display).to_have_value("A9876543210")
    assert display.evaluate(UNCOVERED)
    assert page.evaluate(SPILLING) == []
    phone.photograph(f"typed-{name}")

    turn(phone, "Út")
    phone.photograph(f"out-{name}")
    assert page.evaluate(SPILLING) == []
    for address in ("destination", "tally", "headcount", "recent"):
        phone.go("count", address)
        expect(page.get_by_role("link", name="Til baka")).to_be_in_viewport()
        assert page.evaluate(SPILLING) == [], address
        phone.photograph(f"{address}-{name}")
    phone.tap(re.compile("^1042 "), "link")
    expect(page.get_by_role("button", name="Vista")).to_be_in_viewport()
    assert display.evaluate(UNCOVERED)
    phone.photograph(f"entry-{name}")
    assert page.evaluate(SPILLING) == []
