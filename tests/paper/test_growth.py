"""The work of reading a sheet, counted in lines of Python run, grows as its rows do."""

import sys

import pytest
from gatlisti.incident.events import Author, Event

from tests.support.tally import INCIDENT, review_sheet

AUTHOR = Author("d", "p", "Hlið", "unit", None, "counter")


def write_sheet(rows, tag, number):
    lines = [f"{tag.format(n)};Grænn;10:{n * 10 // rows:02}:{n % 60:02}" for n in range(rows)]
    return "\n".join([f"Blað nr. {number}", "Númer;Litur;Tími", *lines])


def count_steps(rows, tag, number):
    """Of a second sheet, from the same ten minutes as one that is in the log."""
    first = sorted(review_sheet(write_sheet(rows, tag, 1)).lines, key=lambda line: line.time)
    events = [
        Event(f"e{n}", "casualty.count", INCIDENT, None, "", line.time, 0, line.data, AUTHOR, "", n)
        for n, line in enumerate(first)
    ]
    sheet, steps = write_sheet(rows - 1, tag, number), 0

    def trace(*_):
        nonlocal steps
        steps += 1
        return trace

    sys.settrace(trace)
    try:
        review_sheet(sheet, events=events)
    finally:
        sys.settrace(None)
    return steps


@pytest.mark.parametrize(("tag", "number"), [("x", 1), ("x", 2), ("1{:04}", 2), ("777", 2)])
def test_ten_times_the_rows_are_ten_times_the_work(tag, number):
    assert count_steps(1000, tag, number) < 11 * count_steps(100, tag, number)
