"""Keep a time that paper gives only roughly from sending a person backwards."""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from typing import Any

from gatlisti.incident.casualties import normalise_tag
from gatlisti.incident.record import Record
from gatlisti.paper.model import Line
from gatlisti.times import MINUTE

_FLOW = {"SLY": 0, "SSS": 1, "SSL": 2, "LTH": 3, "HLID": 3, "FHS": 4}

Step = tuple[int, bool]


def _find_step(data: dict[str, Any]) -> Step | None:
    followed = data.get("tag") and not data.get("remains") and data["post"] in _FLOW
    return (_FLOW[data["post"]], data["direction"] == "out") if followed else None


def fit_into_trails(lines: list[Line], record: Record, end: int) -> None:
    """Move each count, within what the sheet allows, to where the usual flow of people puts it.

    Otherwise "into SSS, by 14:30" would come after a phone's "out at the gate, 14:20", and the
    board would show someone at SSS who is in hospital.
    """
    trails: dict[str, dict[Step, list[int]]] = defaultdict(lambda: defaultdict(list))
    for event in record.of_type("casualty.count"):
        if step := _find_step(event.data):
            insort(trails[normalise_tag(event.data["tag"])][step], event.time)
    for line in sorted(lines, key=lambda line: line.timing.approximate):
        if not (step := _find_step(line.data)):
            continue
        time, earliest, latest, _ = line.timing
        low = earliest or 0
        high = max(time, end if latest is None else min(latest + MINUTE - 1, end))
        trail = trails[normalise_tag(line.data["tag"])]
        within = []  # of each step, the first and the last between the bounds
        for other, times in trail.items():
            first, after = bisect_left(times, low), bisect_right(times, high)
            if first < after:
                within += [(other, times[first]), (other, times[after - 1])]
        time = max([time, *(at + 1 for other, at in within if other < step)])
        # Just before `low` if need be: two sheets may give the same minute for in and for out.
        line.time = min([time, *(at - 1 for other, at in within if other > step)])
        insort(trail[step], line.time)
