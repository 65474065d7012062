"""How people moved: between posts, to each destination, and over time."""

from collections import Counter, defaultdict
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from gatlisti.incident.arrivals import ARRIVE
from gatlisti.incident.casualties import (
    COLOURS,
    EVACUATED,
    EXITS,
    Casualties,
    Person,
    find_deciding,
)
from gatlisti.incident.events import Event
from gatlisti.times import format_time

POINTS = 120


class Stop(NamedTuple):
    """`kind` is `post`, or for the evacuated `plan`, `towards` (a post), `text` or `unknown`."""

    kind: str
    id: str


UNKNOWN = Stop("unknown", "")


def fill_colours(counted: Counter[str]) -> dict[str, int]:
    return {colour: counted[colour] for colour in COLOURS}


def _fold(name: str) -> str:
    return " ".join(name.split()).casefold()


class Flow:
    def __init__(self, casualties: Casualties) -> None:
        self.casualties = casualties
        self.plan = casualties.record.plan
        # Free text joins these as it is met, so that its spellings share one row.
        self._named = {
            _fold(name): Stop("plan", place["id"])
            for place in self.plan["destinations"]
            for name in (place["id"], place["name"]["is"], place["name"]["en"])
        }
        self.ends = {tag: self._find_end(person) for tag, person in casualties.people.items()}
        for tag, arrival in casualties.uncounted.items():
            self.ends[tag] = self._find_reached(arrival) or UNKNOWN

    def name_stop(self, named: str) -> Stop:
        return self._named.setdefault(_fold(named), Stop("text", named.strip()))

    def _find_reached(self, arrival: Event | None) -> Stop | None:
        named = (arrival.data.get("destination") or "").strip() if arrival else ""
        return self.name_stop(named) if named else None

    def _find_end(self, person: Person) -> Stop | None:
        """Where an evacuated person went. The gate rarely repeats what SSS wrote down."""
        if person.place != EVACUATED:
            return None
        if reached := self._find_reached(person.arrival):
            return reached
        for count in reversed(person.trail):
            named = (count.data.get("destination") or "").strip()
            if count.data["direction"] == "out" and named:
                if post := self.casualties.find_post(named):
                    return UNKNOWN if person.arrival else Stop("towards", post)
                return self.name_stop(named)
            if count.data["direction"] == "in" and count.data["post"] not in EXITS:
                break
        return UNKNOWN

    def list_links(self) -> list[dict[str, Any]]:
        """Each move in the colour that the person has now. Passing an exit is not a stop."""
        links: dict[tuple[Stop, Stop], Counter[str]] = defaultdict(Counter)
        for person in self.casualties.people.values():
            posts = [count.data["post"] for count in person.trail]
            visited = [post for post in posts if post not in EXITS] or posts[:1]
            if person.place in EXITS:
                visited.append(person.place)
            stops = [Stop("post", post) for post, _ in groupby(visited)]
            if end := self.ends[person.tag]:
                stops.append(end)
            for move in set(pairwise(stops)):
                links[move][person.colour] += 1
        return [
            {"from": start._asdict(), "to": end._asdict(), "people": fill_colours(counted)}
            for (start, end), counted in sorted(links.items())
        ]


def list_series(casualties: Casualties) -> list[dict[str, Any]]:
    """The tagged figures from the first count to the last, in at most POINTS even steps."""
    counts = sorted(casualties.list_moves(), key=lambda move: move[0].order)
    if not counts:
        return []
    start = counts[0][0].time
    step = (counts[-1][0].time - start) // POINTS + 1
    counted_as: dict[str, list[str]] = {}
    trails: dict[str, list[Event]] = defaultdict(list)
    totals: Counter[str] = Counter()
    series = []
    for _, within in groupby(counts, lambda pair: (pair[0].time - start) // step):
        for count, tag, place in within:
            trail = trails[tag]
            if count.type != ARRIVE:
                trail.append(count)
            names = [find_deciding(trail).data["colour"]] if trail else []
            names += [] if trail and trail[-1].data.get("bystander") else ["accounted"]
            names += [EVACUATED] if place == EVACUATED else []
            totals.subtract(counted_as.get(tag, ()))
            totals.update(names)
            counted_as[tag] = names
        figures = {name: totals[name] for name in (*COLOURS, "accounted", EVACUATED)}
        series.append({"time": format_time(count.time), **figures})
    return series
