"""Each destination's load against its capacity, and who has yet to arrive there.

`pwa/src/state/count/hospitals.ts` mirrors this.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from gatlisti.incident.arrivals import JOURNEY
from gatlisti.incident.casualties import Person
from gatlisti.incident.events import Event
from gatlisti.incident.stops import UNKNOWN, Ends, Stop, fill_colours
from gatlisti.times import format_time

LIMITS = ("red", "yellow", "green", "total")


@dataclass
class _Load:
    capacity: dict[str, int] | None = None
    stated: Event | None = None  # what replaced the plan's capacity
    sent: Counter[str] = field(default_factory=Counter)
    untagged: Counter[str] = field(default_factory=Counter)
    colour_unknown: int = 0
    arrived: int = 0

    def find_room(self) -> dict[str, int]:
        """The dead take no bed, so they are not in the total."""
        load = self.sent + self.untagged
        load["total"] = load.total() - load["black"] + self.colour_unknown
        return {name: most - load[name] for name, most in (self.capacity or {}).items()}


def find_awaited(bound: Ends) -> dict[str, Person]:
    """Those on their way to a hospital that records arrivals. Elsewhere silence says nothing."""
    people = bound.casualties.people
    arrived = {*bound.casualties.uncounted, *(p.tag for p in people.values() if p.arrival)}
    scanning = {bound.ends[tag] for tag in arrived} - {UNKNOWN}
    return {t: p for t, p in people.items() if not p.arrival and bound.ends[t] in scanning}


def list_overdue(bound: Ends, now: int) -> list[Person]:
    return [p for p in find_awaited(bound).values() if p.latest.time < now - JOURNEY]


def list_destinations(bound: Ends, now: int) -> list[dict[str, Any]]:
    """The plan's destinations, then the others that have people or a capacity."""
    overdue = Counter(bound.ends[person.tag] for person in list_overdue(bound, now))
    rows = []
    for stop, load in _weigh(bound).items():
        room, stated = load.find_room(), load.stated
        rows.append(
            {
                **stop._asdict(),
                "sent": fill_colours(load.sent),
                "untagged": fill_colours(load.untagged),
                "colour_unknown": load.colour_unknown,
                "arrived": load.arrived,
                "overdue": overdue[stop],
                "capacity": load.capacity or None,
                "stated": stated and {"time": format_time(stated.time), "by": stated.author.name},
                "room": room or None,
                "over": [name for name, left in room.items() if left < 0],
            }
        )
    return rows


def _weigh(bound: Ends) -> dict[Stop, _Load]:
    casualties = bound.casualties
    loads: dict[Stop, _Load] = defaultdict(_Load)
    for place in bound.plan["destinations"]:
        loads[Stop("plan", place["id"])].capacity = place.get("capacity")
    for tag, end in bound.ends.items():
        if not end:
            continue
        person, load = casualties.people.get(tag), loads[end]
        load.arrived += not person or bool(person.arrival)
        if person:
            load.sent[person.colour] += 1
        else:
            load.colour_unknown += 1
    for count in casualties.untagged:
        named = (count.data.get("destination") or "").strip()
        if count.data["direction"] == "out" and named and not casualties.find_post(named):
            loads[bound.name_stop(named)].untagged[count.data["colour"]] += 1
    for event in casualties.record.of_type("destination.capacity"):
        if casualties.find_post(event.data["destination"]):
            continue
        load = loads[bound.name_stop(event.data["destination"])]
        load.capacity = {k: event.data[k] for k in LIMITS if event.data.get(k) is not None}
        load.stated = event
    return loads
