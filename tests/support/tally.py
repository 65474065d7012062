"""Read tally sheets without a server. `python -m tests.support.tally FILE...` prints the result."""

import sys
from functools import cache
from pathlib import Path

from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Span, Timeline
from gatlisti.paper.model import Form, Spot
from gatlisti.paper.review import Review
from gatlisti.sheets.read import SheetError, read_sheets
from gatlisti.times import parse_time

from tests.support.servers import built_in_plan

INCIDENT = "00000000-0000-4000-8000-000000000001"
OPENED, NOW = "2026-12-20T23:00Z", "2026-12-21T22:30Z"

read_plan = cache(built_in_plan)


def make_record(events=()):
    span = Span(INCIDENT, False, None, parse_time(OPENED))
    return Record(read_plan("keflavik"), Timeline([]), span, list(events))


def review_sheet(file, corrections=None, events=(), **form):
    """As counted into SSS, in an incident that opened late on 20 December 2026."""
    review = Review(make_record(events), parse_time(NOW))
    try:
        sheets = read_sheets(file.encode() if isinstance(file, str) else file)
        review.read(sheets, Form(**{"post": "SSS", "direction": "in"} | form), (), corrections)
    except SheetError as error:
        review.problems.add(Spot(row=error.row), error.cause)
    return review


def tell(count):
    """Such as "101 red 09:05". The usual post, direction and day are left out."""
    data = count["data"]
    day = "" if count["time"][8:10] == "21" else f"{count['time'][8:10]}T"
    time = f"{'≈' if data.get('approximate') else ''}{day}{count['time'][11:16]}"
    rest = [data[key] for key in ("post", "direction", "destination") if data.get(key)]
    words = [data["tag"] or "x", data["colour"], time, *(w for w in rest if w not in ("SSS", "in"))]
    return " ".join(words)


def name_problem(problem):
    """Such as "B3 colour"."""
    return f"{problem['letter'] or ''}{problem['row'] or ''} {problem['cause']}".strip()


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="replace")
    for name in sys.argv[1:]:
        found = review_sheet(Path(name).read_bytes()).to_json()
        if sys.argv[2:]:
            print(f"== {name}")
        print(", ".join(map(tell, found["counts"])))
        for problem in found["problems"]:
            kind = "error" if problem["error"] else "warning"
            print(f"  {kind} {name_problem(problem)}: {problem['message']['en']}")
