"""The manual's links lead somewhere, and its API page names every route."""

import re

import pytest
from gatlisti.openapi.document import list_routes

from tests.support.servers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def read_prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)


def list_anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", read_prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_relative_link_and_anchor_resolves(page):
    for link in re.findall(r'(?:\]\(|src="|href=")(?!\w+:)([^)"\s]+)', read_prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in list_anchors(target), link


def test_the_api_page_names_every_route():
    """It writes a path's variable in capitals, and `E` for the path to a unit's edits."""
    text = read_prose(ROOT / "docs/developers/api.md")
    text = re.sub(r"(?<=[A-Z] )E\b", "/plans/P/units/U/edits", text)
    named = {re.sub(r"/[A-Z]+\b", "/{}", name) for name in re.findall(r"`([A-Z]+ /[^`?]*)", text)}
    assert named == {re.sub(r"{\w+}", "{}", route.name) for route in list_routes()}
