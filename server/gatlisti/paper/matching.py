"""Decide which of a sheet's counts the log has already."""

import hashlib
import itertools
import math
import uuid
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection
from operator import attrgetter
from typing import Any

from gatlisti.incident.casualties import normalise_tag
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.paper.model import Line
from gatlisti.paper.problems import Problems
from gatlisti.times import MINUTE, format_time

# How far a watch and a phone may disagree. Without a tag, the time is all there is to go by.
_TAGGED = 10 * MINUTE
_UNTAGGED = 3 * MINUTE
_UNTAGGED_OPEN = 15 * MINUTE

_NEAREST = 8  # counts of one tag that are weighed on each side of a line's time
_time = attrgetter("time")

Kind = tuple[str | None, str, str, bool]


def find_kind(data: dict[str, Any]) -> Kind:
    tag = normalise_tag(data["tag"]) if data.get("tag") else None
    return tag, data["post"], data["direction"], bool(data.get("remains"))


def _digest(content: object) -> str:
    return hashlib.blake2b(repr(content).encode(), digest_size=10).hexdigest()


def name_lines(lines: list[Line]) -> None:
    """Key one page's lines by what they say, and not by the file's format, order or sender."""
    said = [
        _digest((find_kind(n.data), n.data["colour"], n.timing.earliest, n.timing.latest))
        for n in lines
    ]
    page = _digest(sorted(said))
    seen: Counter[str] = Counter()
    for line, content in zip(lines, said, strict=True):
        seen[content] += 1
        # Two people without tags in one minute are two, on one sheet or on two.
        line.key = content if line.data["tag"] else _digest((content, page, seen[content]))
        line.data["paper"]["id"] = page


class Matcher:
    def __init__(self, record: Record, problems: Problems) -> None:
        self.problems = problems
        self.incident = uuid.UUID(record.span.id)
        self.live = {event.id: event for event in record.of_type("casualty.count")}
        self.undone = {event.id for event in record.events} - self.live.keys()
        self.free: dict[Kind, dict[str, Event]] = defaultdict(dict)
        self.page_tags: dict[str, set[str | None]] = defaultdict(set)
        self._disjoint: dict[tuple[str, str], bool] = {}
        for event in self.live.values():
            self.free[find_kind(event.data)][event.id] = event
            self._note_tag(event.data)

    def settle(self, lines: list[Line], anyway: Collection[str]) -> None:
        """Set each line's id and status. The keys in `anyway` are new unless already imported."""
        keys: set[str] = set()
        for line in lines:
            self._note_tag(line.data)
            ids = (str(uuid.uuid5(self.incident, f"{line.key} {n}")) for n in itertools.count())
            earlier, line.id = next(p for p in enumerate(ids) if p[1] not in self.undone)
            if line.key in keys:
                line.status = "repeated"
            elif line.id in self.live:
                self._pair(line, self.live[line.id], "imported")
            elif earlier and line.key not in anyway:
                line.status = "undone"
            keys.add(line.key)
        rest = [line for line in lines if line.status == "new" and line.key not in anyway]
        self._match_tagged([line for line in rest if line.data["tag"]])
        self._match_untagged([line for line in rest if not line.data["tag"]])

    def _note_tag(self, data: dict[str, Any]) -> None:
        if data.get("tag"):
            self.page_tags[str(_read_paper(data).get("id"))].add(normalise_tag(data["tag"]))

    def _pair(self, line: Line, event: Event, status: str) -> None:
        self.free[find_kind(event.data)].pop(event.id, None)
        line.status = status
        line.twin = {"by": event.author.name, "time": format_time(event.time)}
        line.twin["approximate"] = bool(event.data.get("approximate"))

    def _match_tagged(self, lines: list[Line]) -> None:
        """Nearest first, so that of someone's two visits to a post the right one is left."""
        events = {
            kind: list(self.free[kind].values()) for kind in {find_kind(n.data) for n in lines}
        }
        near = []
        for line in lines:
            some = events[find_kind(line.data)]
            first, end = _find_window(some, line, _TAGGED, math.inf)
            middle = bisect_left(some, line.time, first, end, key=_time)
            close = some[max(first, middle - _NEAREST) : min(end, middle + _NEAREST)]
            near += [(line, event) for event in close]
        for line, event in sorted(near, key=lambda pair: abs(pair[0].time - pair[1].time)):
            free = line.status == "new" and event.id in self.free[find_kind(event.data)]
            if free and line.data["colour"] == event.data["colour"]:
                self._pair(line, event, "recorded")
        for line, event in near:
            if line.status == "new" and line.data["colour"] != event.data["colour"]:
                self.problems.add(line.spot, "other_colour", line.data["tag"])

    def _match_untagged(self, lines: list[Line]) -> None:
        """Earliest first, which pairs as many as can be paired."""
        queues: dict[tuple[Kind, str], list[Event]] = defaultdict(list)
        for kind in {find_kind(line.data) for line in lines}:
            for event in self.free[kind].values():
                queues[kind, event.data["colour"]].append(event)
        # A count that is taken, or is of another sheet, stays so. Each page steps over it once.
        skips: dict[object, dict[int, int]] = defaultdict(dict)
        for line in sorted(lines, key=lambda n: n.timing.latest or n.time + _UNTAGGED_OPEN):
            kind, colour, page = find_kind(line.data), line.data["colour"], line.data["paper"]
            queue, skip = queues[kind, colour], skips[kind, colour, page["id"], page.get("number")]
            index, end = _find_window(queue, line, _UNTAGGED, _UNTAGGED_OPEN)
            stepped = []
            while index < end and (
                index in skip
                or queue[index].id not in self.free[kind]
                or self._is_other_page(line, queue[index])
            ):
                stepped.append(index)
                index = skip.get(index, index + 1)
            skip |= dict.fromkeys(stepped, index)
            if index < end:
                self._pair(line, queue[index], "alike")

    def _is_other_page(self, line: Line, event: Event) -> bool:
        """A corrected sheet shares tags with its first version. Another sheet does not."""
        own, other = line.data["paper"], _read_paper(event.data)
        if not other:
            return False
        pages = own["id"], str(other.get("id"))
        ours, theirs = (self.page_tags[page] for page in pages)
        if ours and theirs:
            if pages not in self._disjoint:
                self._disjoint[pages] = ours.isdisjoint(theirs)
            return self._disjoint[pages]
        return bool(own.get("number") and other.get("number") not in (None, own["number"]))


def _find_window(events: list[Event], line: Line, slack: int, reach: float) -> tuple[int, int]:
    """The events, of those in order, near a line. `reach` stands in for a bound that it lacks."""
    low, high = _find_bounds(line, slack, reach)
    return bisect_left(events, low, key=_time), bisect_right(events, high, key=_time)


def _find_bounds(line: Line, slack: int, reach: float) -> tuple[float, float]:
    time, earliest, latest, _ = line.timing
    low = time - reach if earliest is None else earliest - slack
    return low, time + reach if latest is None else latest + MINUTE + slack


def note_windows(lines: list[Line], record: Record, now: int) -> None:
    """Say of each untagged line which counts, not yet heard of, would be the same person's."""
    heard: dict[tuple[Kind, str], dict[str, str]] = defaultdict(dict)
    for count in record.of_type("casualty.count"):
        if "paper" not in count.data and not (kind := find_kind(count.data))[0]:
            heard[kind, count.data["colour"]][count.author.phone] = format_time(count.time)
    for line in lines:
        if not line.data["tag"]:
            low, high = _find_bounds(line, _UNTAGGED, _UNTAGGED_OPEN)
            line.data["paper"]["window"] = {
                "from": format_time(int(low)),
                "to": format_time(int(min(high, now))),
                "heard": heard[find_kind(line.data), line.data["colour"]],
            }


def _read_paper(data: dict[str, Any]) -> dict[str, Any]:
    """The log stores this key unread, so a phone may have sent anything in it."""
    paper = data.get("paper")
    return paper if isinstance(paper, dict) else {}
