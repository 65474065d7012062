import re

import pytest
from gatlisti.plans.load import load_plan
from gatlisti.plans.milestones import list_milestones

from tests.plans.test_load import UNIT, edit
from tests.support.servers import ROOT


@pytest.fixture
def example(example):
    manual = (ROOT / "docs/operators/plans.md").read_text()
    with (example / "plan.yaml").open("a") as file:
        file.write(re.search(r"^milestones:\n[^`]*", manual, re.M)[0])
    return example


def test_the_manuals_limits_are_read(example):
    plan = load_plan(example).plan
    first, second, third, *rest = list_milestones(plan)
    assert first == {"id": "first-evacuated", "minutes": 30, "section": "6.2", "start": "scene"}
    assert (second["id"], second["minutes"]) == ("ambulances-sent", 4)
    assert third == {"id": "command-contact", "duty": "fire-brigade/radio", "start": "scene"}
    assert len(rest) == 6
    assert plan["checklists"][0]["items"]["two-ambulances"]["minutes"] == 10


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("minutes: 4", "minutes: 0", "a whole number from 1 to 1440"),
        ("minutes: 4", "minutes: 1,5", "a whole number from 1 to 1440"),
        ("minutes: 4", "minutes: 1.5", "a whole number from 1 to 1440"),
        ("first-evacuated", "first-evacuted", "needs name and duty, as it is not one of"),
        ("start: activation", "start: activated", "did you mean 'activation'?"),
        ("brigade/radio", "brigade/radi", "did you mean 'fire-brigade/radio'?"),
    ],
)
def test_a_mistake_in_a_milestone_names_its_line(example, old, new, message):
    line = edit(example / "plan.yaml", old, new)
    (error,) = load_plan(example).errors
    assert error.line == line
    assert message in error.message


def test_a_broken_list_is_not_blamed_on_the_milestones_too(example):
    edit(example / UNIT, "minutes: 10", "minutes: soon")
    assert [error.file.name for error in load_plan(example).errors] == ["fire-brigade.yaml"]
