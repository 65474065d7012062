"""The cases that tests/pwa/screens/count/scans.test.mjs puts to the phone."""

import json

import pytest
from gatlisti.incident.misreads import list_readings
from gatlisti.incident.tags import fits_shapes, normalise_tag, show_tag

from tests.support.servers import ROOT

CASES = json.loads((ROOT / "tests/cases/scans.json").read_text())


@pytest.mark.parametrize(("sent", "shown", "compared"), CASES["shown"])
def test_what_only_a_scanner_adds_is_dropped(sent, shown, compared):
    assert (show_tag(sent), normalise_tag(sent)) == (shown, compared)
    assert normalise_tag(compared) == compared


@pytest.mark.parametrize(("sent", "readings"), CASES["readings"])
def test_what_may_be_the_tags_own_gives_another_reading(sent, readings):
    assert sorted(list_readings(sent)) == readings


@pytest.mark.parametrize(("shapes", "fitting", "odd"), CASES["shapes"])
def test_shapes(shapes, fitting, odd):
    assert [tag for tag in fitting + odd if fits_shapes(tag, shapes)] == fitting
