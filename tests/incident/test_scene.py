import json
from pathlib import Path

import pytest
from gatlisti.incident.events import Author, Event
from gatlisti.incident.messages import fold_messages
from gatlisti.incident.resources import fold_resources

CASES = json.loads((Path(__file__).parents[1] / "cases" / "scene.json").read_text("utf-8"))


def complete(events):
    for n, event in enumerate(events):
        author = Author("", event.get("phone", ""), "", "", None, "member")
        yield Event(
            event.get("id", ""), event["type"], "", None, "", n, n, event["data"], author, "", n
        )


@pytest.mark.parametrize("case", CASES["resources"], ids=lambda case: case["name"])
def test_resources_fold_as_on_the_phone(case):
    found = fold_resources(list(complete(case["events"])))
    keys = ("call_sign", "status", "area", "facts")
    assert [{key: getattr(r, key) for key in keys} for r in found] == case["expected"]


@pytest.mark.parametrize("case", CASES["messages"], ids=lambda case: case["name"])
def test_messages_fold_as_on_the_phone(case):
    found = fold_messages(list(complete(case["events"])))
    assert [{"read": list(m.read), "done": list(m.done)} for m in found] == case["expected"]
