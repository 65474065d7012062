"""The places that people move between."""

from collections import Counter
from typing import NamedTuple

from gatlisti.incident.casualties import COLOURS, EVACUATED, EXITS, Casualties, Person
from gatlisti.incident.events import Event


class Stop(NamedTuple):
    """`kind` is `post`, or for the evacuated `plan`, `towards` (a post), `text` or `unknown`."""

    kind: str
    id: str


UNKNOWN = Stop("unknown", "")


def fill_colours(counted: Counter[str]) -> dict[str, int]:
    return {colour: counted[colour] for colour in COLOURS}


def _fold(name: str) -> str:
    return " ".join(name.split()).casefold()


class Ends:
    """Where each evacuated tag went."""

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
