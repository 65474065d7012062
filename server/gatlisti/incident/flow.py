"""How people moved: between posts, to each destination, and over time."""

from collections import Counter, defaultdict
from itertools import groupby, pairwise
from typing import Any

from gatlisti.incident.arrivals import ARRIVE
from gatlisti.incident.casualties import (
    COLOURS,
    EVACUATED,
    EXITS,
    Casualties,
    find_deciding,
)
from gatlisti.incident.events import Event
from gatlisti.incident.hospitals import list_destinations
from gatlisti.incident.stops import Ends
from gatlisti.incident.stops import Stop as Stop
from gatlisti.incident.stops import fill_colours as fill_colours
from gatlisti.times import format_time

POINTS = 120


class Flow(Ends):
    def list_destinations(self, now: int = 0) -> list[dict[str, Any]]:
        """Without `now`, nobody is overdue."""
        return list_destinations(self, now)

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
