"""Where each person is, by the counting rules."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from operator import attrgetter
from typing import Any, cast

from gatlisti.incident.arrivals import ARRIVE, find_standing
from gatlisti.incident.events import Event, merge_events
from gatlisti.incident.manned import list_manned
from gatlisti.incident.record import Folded, Record
from gatlisti.incident.tags import normalise_tag as normalise_tag
from gatlisti.incident.tags import read_tag
from gatlisti.incident.tags import tidy_tag as tidy_tag
from gatlisti.incident.untagged import drop_tagged, list_twins
from gatlisti.times import format_time

COLOURS = ("red", "yellow", "green", "black")
EXITS = ("HLID", "LTH")
IN_TRANSIT = "in_transit"
EVACUATED = "evacuated"


def find_deciding(trail: list[Event]) -> Event:
    """The count that gives the colour: the latest whose colour somebody chose, or the latest."""
    return next((c for c in reversed(trail) if c.data.get("colour_copied") is not True), trail[-1])


class Person:
    """Never changed: another count makes another Person."""

    __slots__ = (
        "_folds",
        "arrival",
        "bystander",
        "colour",
        "first",
        "latest",
        "place",
        "tag",
        "trail",
    )

    def __init__(
        self, tag: str, trail: list[Event], place: str, arrival: Event | None = None
    ) -> None:
        self.tag = tag
        self.trail = trail  # live counts, oldest first
        self.arrival = arrival  # at a hospital, if it decides the place
        self.place = EVACUATED if arrival else place  # a post, IN_TRANSIT or EVACUATED
        self.first, self.latest = trail[0].order, trail[-1]
        self.colour: str = find_deciding(trail).data["colour"]
        self.bystander = bool(self.latest.data.get("bystander"))
        self._folds: dict[object, Any] = {}

    def fold(self, make: Callable[..., Folded], *context: object) -> Folded:
        """`make(self, *context)`, worked out once. Only the trail and the plan may decide it."""
        if make not in self._folds:
            self._folds[make] = make(self, *context)
        return cast(Folded, self._folds[make])


class Casualties:
    def __init__(self, record: Record) -> None:
        self.record = record
        posts = record.plan["posts"]
        self._posts = {name.upper(): p["id"] for p in posts for name in (p["id"], p["short"])}
        self.people: dict[str, Person] = {}  # in the order of their first counts
        self.arrivals: dict[str, list[Event]] = {}  # by tag, oldest first
        self.uncounted: dict[str, Event] = {}  # the latest arrival of each tag that no post counted
        self.untagged: list[Event] = []
        self.remains: list[Event] = []
        self.twins: list[Event] = []  # lines on paper that are left out, as a phone has them too
        self._untagged: list[Event] = []
        self._remains: list[Event] = []
        self._replacing: list[Event] = []
        self._add(record.of_type("casualty.count"), record.of_type(ARRIVE))

    def grow(self, record: Record, added: list[Event]) -> "Casualties":
        grown = copy(self)
        grown.record = record
        counts = (event for event in added if event.type == "casualty.count")
        grown._add(counts, (event for event in added if event.type == ARRIVE))
        return grown

    def _add(self, counts: Iterable[Event], arrivals: Iterable[Event]) -> None:
        """Replaces the collections and changes none, since an earlier fold may share them."""
        trails: dict[str, list[Event]] = {}
        untagged, remains, replacing = [], [], []
        for count in counts:
            if count.data.get("remains"):
                remains.append(count)
                continue
            if isinstance(count.data.get("replaces"), str):
                replacing.append(count)
            if tag := read_tag(count.data):
                trails.setdefault(tag, []).append(count)
            else:
                untagged.append(count)
        if untagged or remains or replacing:
            self._untagged = merge_events(self._untagged, untagged)
            self._remains = merge_events(self._remains, remains)
            self._replacing = merge_events(self._replacing, replacing)
            self._settle_untagged()
        self.arrivals = self.arrivals.copy()
        for arrival in arrivals:
            tag = read_tag(arrival.data)
            self.arrivals[tag] = merge_events(self.arrivals.get(tag, []), [arrival])
            if tag in self.people:
                trails.setdefault(tag, [])
        people = self.people.copy()
        for tag, more in trails.items():
            trail = merge_events(people[tag].trail if tag in people else [], more)
            standing = find_standing(trail, self.arrivals.get(tag, ()))
            people[tag] = Person(tag, trail, self.find_place(trail[-1]), standing)
        self.people = {p.tag: p for p in sorted(people.values(), key=attrgetter("first"))}
        strays = [(own[-1], tag) for tag, own in self.arrivals.items() if tag not in people]
        parts = {read_tag(count.data) for count in self.remains} if strays else ()
        strays.sort(key=lambda pair: pair[0].order)
        self.uncounted = {tag: arrival for arrival, tag in strays if tag not in parts}

    def list_events(self, tag: str) -> list[Event]:
        """A person's counts and arrivals, oldest first."""
        person = self.people.get(tag)
        return merge_events(person.trail if person else [], self.arrivals.get(tag, []))

    def list_moves(self) -> Iterator[tuple[Event, str, str]]:
        """Each person's counts and arrivals, with the tag and the place that they were then in."""
        for tag in (*self.people, *self.uncounted):
            arrived = False
            for event in self.list_events(tag):
                arrived = event.type == ARRIVE or (arrived and event.data["direction"] == "out")
                yield event, tag, EVACUATED if arrived else self.find_place(event)

    def count_accounted(self) -> int:
        return sum(not person.bystander for person in self.people.values()) + len(self.uncounted)

    def _settle_untagged(self) -> None:
        self.twins = list_twins(self._untagged) + list_twins(self._remains)
        left_out = {count.id for count in self.twins}
        self.remains = [count for count in self._remains if count.id not in left_out]
        standing = [count for count in self._untagged if count.id not in left_out]
        self.untagged = drop_tagged(standing, self._replacing)

    def find_post(self, destination: str | None) -> str | None:
        return self._posts.get((destination or "").strip().upper())

    def find_place(self, count: Event) -> str:
        data = count.data
        if data["direction"] == "in":
            return str(data["post"])
        destination = (data.get("destination") or "").strip()
        left = data["post"] in EXITS or (destination and not self.find_post(destination))
        return EVACUATED if left else IN_TRANSIT

    def summarise(self) -> dict[str, Any]:
        places = [*self.record.fold(list_manned), IN_TRANSIT, EVACUATED]
        by_place = {place: dict.fromkeys(COLOURS, 0) for place in places}
        for person in self.people.values():
            by_place.setdefault(person.place, dict.fromkeys(COLOURS, 0))[person.colour] += 1
        accounted, unknown = self.count_accounted(), len(self.uncounted)
        on_board = self.record.details.get("on_board")
        estimates = self.record.of_type("casualty.estimate")
        return {
            "accounted": accounted,
            "unaccounted": None if on_board is None else on_board - accounted,
            "bystanders": len(self.people) + unknown - accounted,
            "arrived": sum(bool(person.arrival) for person in self.people.values()) + unknown,
            "colour_unknown": unknown,
            "untagged": _sum_present(self.untagged),
            "remains": self._count_remains(),
            "by_colour": {c: sum(row[c] for row in by_place.values()) for c in COLOURS},
            "by_place": by_place,
            "estimate": describe_figures(estimates[-1]) if estimates else None,
        }

    def _count_remains(self) -> int:
        tags = [read_tag(count.data) for count in self.remains]
        untagged = (count for count, tag in zip(self.remains, tags, strict=True) if not tag)
        return len(set(tags) - {""}) + _sum_present(untagged)


def describe_figures(event: Event) -> dict[str, Any]:
    """An estimate or a head count."""
    figures = {colour: event.data.get(colour) or 0 for colour in COLOURS}
    return {
        "post": event.data["post"],
        "time": format_time(event.time),
        "by": event.author.name,
        **figures,
        "total": sum(figures.values()),
    }


def _sum_present(counts: Iterable[Event]) -> int:
    present: Counter[str] = Counter()
    for count in counts:
        present[count.data["post"]] += 1 if count.data["direction"] == "in" else -1
    return sum(max(number, 0) for number in present.values())
