"""A counter's taps."""

import re

from playwright.sync_api import expect

# All in one task of the page, so that nothing is saved or drawn between the taps.
TAP_AT_ONCE = """names => {
  const buttons = [...document.querySelectorAll("main button")];
  const read = (button) => button.textContent.replace(/[▲◆●■]/, "");
  for (const name of names) buttons.find((button) => read(button) === name).click();
}"""


def take_post(phone, post="SSS", direction="Kemur inn"):
    phone.go("count", "post")
    phone.tap(re.compile(f"^{post} ·"))
    turn(phone, "Út" if direction == "Fer út" else "Inn")


def turn(phone, way):
    """The In | Out switch."""
    button = phone.page.locator(".count-bar").get_by_role("button", name=way, exact=True)
    button.click()
    expect(button).to_have_attribute("aria-pressed", "true")


def press(phone, *names):
    expect(phone.page.locator(".count-pad")).to_be_visible()
    phone.page.evaluate(TAP_AT_ONCE, names)


def expect_last(phone, text):
    expect(phone.page.locator(".count-last")).to_contain_text(text)
