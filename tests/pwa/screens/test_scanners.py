"""Scanners that act as keyboards, and the camera under a plan that describes its tags."""

import pytest
from playwright.sync_api import expect

from tests.support.api import make_count
from tests.support.barcodes import draw_code_39, draw_qr
from tests.support.counting import expect_last, press, take_post
from tests.support.servers import built_in_plan

# In one task of the page, since a busy machine cannot send keys as evenly as a scanner.
SCAN = """keys => {
  const start = performance.now();
  keys.forEach(([key, code], at) => {
    const event = new KeyboardEvent("keydown", { key, code, bubbles: true, cancelable: true });
    Object.defineProperty(event, "timeStamp", { value: start + at });
    const allowed = document.activeElement.dispatchEvent(event);
    if (allowed && key.length === 1) document.execCommand("insertText", false, key);
  });
}"""


def scan(phone, text):
    """A US scanner on a phone with the Icelandic layout."""
    keys = {"-": ["ö", "Minus"], "\n": ["Enter", "Enter"]}
    phone.page.evaluate(SCAN, [keys.get(key, [key, ""]) for key in text])


@pytest.fixture
def shaped(server):
    server.invite()
    tags = {"symbologies": ["code-39"], "shapes": ["100000"]}
    server.services.install_plans([built_in_plan("keflavik") | {"tags": tags}])


def test_a_scan_is_one_whole_tag_wherever_it_lands(command, incident, new_phone):
    phone = new_phone("counter")
    page = phone.page
    display, hint = page.get_by_label("Númer spjalds"), page.locator(".count-hint")
    take_post(phone)
    scan(phone, "4101")
    page.wait_for_timeout(1000)
    scan(phone, "4102")
    expect(hint).to_contain_text("4101 var ekki talið")
    display.click()
    scan(phone, "4103\n")
    expect(display).to_have_value("4103")
    expect(hint).to_contain_text("4102 var ekki talið")
    display.click()
    page.keyboard.press("End")
    page.keyboard.type("99", delay=150)
    expect(display).to_have_value("410399")
    press(phone, "Gulur")
    scan(phone, "]C1IS-0042\n")
    expect(display).to_have_value("IS-0042")
    press(phone, "Gulur")
    expect_last(phone, "IS-0042")

    command.store(make_count(incident, "4101"), make_count(incident, "4102"))
    take_post(phone, "SSS", "Fer út")
    expect(page.locator(".count-people b").filter(has_text="4102")).to_be_visible()
    scan(phone, "4101")
    page.wait_for_timeout(1000)
    scan(phone, "4102")
    expect(page.get_by_role("button", name="Áfram (2)")).to_be_visible()


def test_a_plans_tags_guide_the_camera_and_warn_of_an_odd_one(
    server, shaped, command, incident, camera_phone
):
    phone = camera_phone(draw_qr("999999"), draw_code_39("100001"))
    phone.join(server.invite(), "Bíll 1")
    display, hint = phone.page.get_by_label("Númer spjalds"), phone.page.locator(".count-hint")
    take_post(phone)
    scan(phone, "A104233B\n")
    expect(display).to_have_value("104233")
    press(phone, "Gulur", "1", "2")
    expect(display).to_have_value("12")
    expect(hint).not_to_contain_text("ólíkt")
    press(phone, "Gulur")
    expect(hint).to_contain_text("12 var talið, en er ólíkt spjöldum áætlunarinnar (100000)")
    phone.photograph("odd-tag")
    press(phone, *"1234567")
    expect(hint).to_contain_text("Númerið er ólíkt")
    press(phone, "Gulur")
    phone.tap("Skanna")
    expect(display).to_have_value("100001")
    phone.expect_synced()
    board = command.board(incident)["casualties"]
    assert board["accounted"] == 3
    assert [(f["kind"], f["tag"]) for f in board["flags"]] == [
        ("odd_tag", "12"),
        ("odd_tag", "1234567"),
    ]
