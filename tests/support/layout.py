"""What a user sees and can reach without scrolling."""

from playwright.sync_api import expect

# Whether a finger on each corner of the element would land on it.
UNCOVERED = """(element) => {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const points = [[left + 12, top + 6], [right - 12, bottom - 6]];
  return points.every((point) => element.contains(document.elementFromPoint(...point)));
}"""


def is_in_view(locator):
    expect(locator).to_be_visible()
    return locator.evaluate(UNCOVERED)


def set_text_size(phone, pixels):
    """The browser's default font size, which is 16 unless its user has changed it."""
    session = phone.context.new_cdp_session(phone.page)
    session.send("Page.enable")
    session.send("Page.setFontSizes", {"fontSizes": {"standard": pixels}})
