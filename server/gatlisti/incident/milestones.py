"""When each milestone was reached, as far as the log shows it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from gatlisti.incident.casualties import EVACUATED, Casualties
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.plans.milestones import PUBLISHED
from gatlisti.plans.model import Milestone
from gatlisti.times import MINUTE

Verdict = Literal["within", "over", "not_recorded", "no_start", "estimated"]

_FROM_SCENE = ("casualty.count", "casualty.estimate", "casualty.headcount", "status.report")


@dataclass(frozen=True)
class Score:
    milestone: Milestone
    start: Event | None
    reached: Event | None

    @property
    def limit(self) -> int:
        """In minutes."""
        return self.milestone.get("minutes") or PUBLISHED[self.milestone["id"]][0]

    @property
    def elapsed(self) -> int | None:
        """Unknown unless an earlier entry started the clock: no entry is timed against itself."""
        if self.start and self.reached and self.start.time < self.reached.time:
            return self.reached.time - self.start.time
        return None

    @property
    def estimated(self) -> bool:
        return any(event and event.data.get("approximate") for event in (self.start, self.reached))

    @property
    def verdict(self) -> Verdict:
        if self.reached is None:
            return "not_recorded"
        if self.elapsed is None:
            return "no_start"
        if self.estimated:
            return "estimated"
        return "within" if self.elapsed <= self.limit * MINUTE else "over"


def score_milestone(record: Record, milestone: Milestone) -> Score:
    start, reached = milestone["start"], milestone.get("duty", milestone["id"])
    return Score(milestone, _find_moment(record, start), _find_moment(record, reached))


def _find_moment(record: Record, name: str) -> Event | None:
    checklist, _, duty = name.partition("/")
    if not duty:
        return record.fold(_find_moments).get(name)
    wanted = {"checklist": checklist, "item": duty, "state": "done"}
    return _first(m for m in record.of_type("item.mark") if wanted.items() <= m.data.items())


def _find_moments(record: Record) -> dict[str, Event | None]:
    """The first alarm and the scene's contact with command leave no entry, so they are not here."""
    opening, highest = _first(record.of_type("incident.open")), _find_highest(record)
    reports = record.of_type("status.report")
    counts = record.of_type("casualty.count")
    find_place = record.fold(Casualties).find_place
    sites = {c["id"] for c in record.plan["checklists"] if c.get("post") == "SLY"}
    takes = (take for take in record.of_type("checklist.take") if take.data["checklist"] in sites)
    return {
        "activation": opening,
        "highest-level": highest,
        # The crash site's list may be taken up at the station, while the aircraft is in the air.
        "scene": _first([*record.of_type(*_FROM_SCENE), *_since(highest, takes)]),
        "incident-declared": opening,
        "level-decided": opening,
        "more-resources": _first(_since(highest, record.of_type("incident.call"))),
        "hospitals-decided": _first(record.of_type("destination.capacity")),
        "first-report": _first(reports),
        "second-report": _first(reports[1:]),
        "first-evacuated": _first(
            c for c in counts if not c.data.get("remains") and find_place(c) == EVACUATED
        ),
    }


def _find_highest(record: Record) -> Event | None:
    ranks = {level["id"]: rank for rank, level in enumerate(record.plan["levels"])}
    declared = (event for event in record.statements if event.data.get("level"))
    return max(declared, key=lambda event: ranks.get(event.data["level"], -1), default=None)


def _since(start: Event | None, events: Iterable[Event]) -> list[Event]:
    return [event for event in events if start and event.time >= start.time]


def _first(events: Iterable[Event]) -> Event | None:
    return min(events, key=lambda event: event.order, default=None)
