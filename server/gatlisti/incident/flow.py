"""How people moved: between posts, to each destination, and over time."""

from collections import Counter, defaultdict
from itertools import groupby, pairwise
from typing import Any, NamedTuple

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

    def _find_end(self, person: Person) -> Stop | None:
        """Where an evacuated person went. The gate rarely repeats what SSS wrote down."""
        if person.place != EVACUATED:
            return None
        for count in reversed(person.trail):
            named = (count.data.get("destination") or "").strip()
            if count.data["direction"] == "out" and named:
                if post := self.casualties.find_post(named):
                    return Stop("towards", post)
                return self._named.setdefault(_fold(named), Stop("text", named))
            if count.data["direction"] == "in" and count.data["post"] not in EXITS:
                break
        return Stop("unknown", "")

    def list_destinations(self) -> list[dict[str, Any]]:
        """Every destination of the plan, then the others that people went to."""
        capacities = {Stop("plan", d["id"]): d.get("capacity") for d in self.plan["destinations"]}
        sent: dict[Stop, Counter[str]] = {stop: Counter() for stop in capacities}
        for tag, end in self.ends.items():
            if end:
                sent.setdefault(end, Counter())[self.casualties.people[tag].colour] += 1
        untagged: dict[Stop, Counter[str]] = defaultdict(Counter)
        for count in self.casualties.untagged:
            named = (count.data.get("destination") or "").strip()
            if count.data["direction"] == "out" and named and not self.casualties.find_post(named):
                stop = self._named.setdefault(_fold(named), Stop("text", named))
                sent.setdefault(stop, Counter())
                untagged[stop][count.data["colour"]] += 1
        return [
            {
                **stop._asdict(),
                "sent": fill_colours(counted),
                "untagged": fill_colours(untagged[stop]),
                "capacity": capacities.get(stop),
                "over": _list_over(counted + untagged[stop], capacities.get(stop) or {}),
            }
            for stop, counted in sent.items()
        ]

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


def _list_over(sent: Counter[str], capacity: dict[str, int]) -> list[str]:
    """The dead take no bed, so they are not in the total."""
    load = {**sent, "total": sent.total() - sent["black"]}
    return [name for name, most in capacity.items() if load.get(name, 0) > most]


def list_series(casualties: Casualties) -> list[dict[str, Any]]:
    """The tagged figures from the first count to the last, in at most POINTS even steps."""
    people = casualties.people.values()
    counts = sorted(((c, p.tag) for p in people for c in p.trail), key=lambda pair: pair[0].order)
    if not counts:
        return []
    start = counts[0][0].time
    step = (counts[-1][0].time - start) // POINTS + 1
    counted_as: dict[str, list[str]] = {}
    trails: dict[str, list[Event]] = defaultdict(list)
    totals: Counter[str] = Counter()
    series = []
    for _, within in groupby(counts, lambda pair: (pair[0].time - start) // step):
        for count, tag in within:
            trails[tag].append(count)
            names = [find_deciding(trails[tag]).data["colour"]]
            names += [] if count.data.get("bystander") else ["accounted"]
            names += [EVACUATED] if casualties.find_place(count) == EVACUATED else []
            totals.subtract(counted_as.get(tag, ()))
            totals.update(names)
            counted_as[tag] = names
        figures = {name: totals[name] for name in (*COLOURS, "accounted", EVACUATED)}
        series.append({"time": format_time(count.time), **figures})
    return series
