import json
from pathlib import Path

import pytest
from gatlisti.incident.events import Author, Event
from gatlisti.incident.record import Record
from gatlisti.incident.requests import list_requests
from gatlisti.incident.rollcalls import summarise_rollcall

CASES = json.loads((Path(__file__).parents[1] / "cases" / "field.json").read_text("utf-8"))


def make_record(case):
    events = []
    for n, event in enumerate(case["events"]):
        author = Author("", event["by"], "", **CASES["authors"][event["by"]])
        head = event.get("id", str(n)), event["type"], "", None, ""
        events.append(Event(*head, n, n, event["data"], author, "", n))
    return Record(CASES["plan"], None, None, events[::-1])


@pytest.mark.parametrize("case", CASES["requests"], ids=lambda case: case["name"])
def test_requests_fold_as_on_the_phone(case):
    assert [request.state for request in list_requests(make_record(case))] == case["expected"]


@pytest.mark.parametrize("case", CASES["rollcalls"], ids=lambda case: case["name"])
def test_roll_calls_fold_as_on_the_phone(case):
    assert summarise_rollcall(make_record(case)) == case["expected"]
