"""One incident's events, with its details folded. The other folds start from here.

`pwa/src/state/incident.ts` mirrors this.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar, cast

from gatlisti.incident.events import Event, merge_events
from gatlisti.incident.retraction import list_live
from gatlisti.incident.timeline import Span, Timeline
from gatlisti.plans.model import Plan
from gatlisti.plans.resolve import resolve_called, stage_key

Folded = TypeVar("Folded")
_CORRECTED = ("casualty.count", "casualty.arrive")


class Record:
    def __init__(self, plan: Plan, timeline: Timeline, span: Span, events: list[Event]) -> None:
        self.plan = plan  # the revision that the incident was opened with
        self.timeline = timeline
        self.span = span
        self.events = events  # all, with retractions and what they cancel
        self.live = list_live(events)
        self._by_type: dict[str, list[Event]] = defaultdict(list)
        for event in self.live:
            self._by_type[event.type].append(event)
        self._retracted = {event.data["event"] for event in events if event.type == "retract"}
        self._folds: dict[object, Any] = {}
        # Folds of an earlier record, each with the live events that it lacks.
        self._seeds: dict[object, tuple[Any, list[Event]]] = {}

    def extend(self, more: list[Event]) -> "Record":
        """The record with `more`, which are new. This one hands its folds on, and drops them."""
        folds, seeds, self._folds, self._seeds = self._folds.copy(), self._seeds, {}, {}
        events = self.events + more
        if any(event.type == "retract" or event.id in self._retracted for event in more):
            return Record(self.plan, self.timeline, self.span, events)
        grown = Record(self.plan, self.timeline, self.span, [])
        grown.events, grown._retracted = events, self._retracted
        grown.live = merge_events(self.live, more)
        grown._by_type |= self._by_type
        for kind in {event.type for event in more}:
            added = [event for event in more if event.type == kind]
            grown._by_type[kind] = merge_events(self.of_type(kind), added)
        grown._seeds = {make: (old, lacks + more) for make, (old, lacks) in seeds.items()}
        grown._seeds |= {make: (old, more) for make, old in folds.items() if hasattr(old, "grow")}
        return grown

    def fold(self, make: Callable[["Record"], Folded]) -> Folded:
        """`make(self)`, worked out once. The result is shared: do not change it.

        A result with a method `grow(record, added)` is asked for its successor after `extend`.
        """
        folds, seed = self._folds, self._seeds.get(make)
        if make not in folds:
            folds[make] = seed[0].grow(self, seed[1]) if seed else make(self)
        return cast(Folded, folds[make])

    def of_type(self, *types: str) -> list[Event]:
        """Live events, in order."""
        if len(types) == 1:
            return self._by_type.get(types[0], [])
        return sorted((e for t in types for e in self.of_type(t)), key=lambda e: e.order)

    def rewind(self, time: int) -> "Record":
        """The incident at an earlier moment, by what is known now. Its opening is always there."""
        counts = (event for event in self.events if event.type in _CORRECTED)
        # A correction takes its original's time, so the retraction that goes with it must too.
        replaced = {
            name
            for count in counts
            if "corrects" in count.data or count.data.get("source") == "board"
            for name in (count.id, str(count.data.get("corrects")))
        }
        first = self.of_type("incident.open")[:1]
        events = [e for e in self.events if e.time <= time or e.target in replaced or e in first]
        span = replace(self.span, closed=self.span.find_close(time + 1), overruled=None)
        return Record(self.plan, self.timeline, span, events)

    @cached_property
    def statements(self) -> list[Event]:
        """Updates and openings, of which a merge brings several, in the order they hold."""
        openings = self.of_type("incident.open")
        # An update from a slow clock may be dated before its own opening.
        opened = {event.incident: event.time for event in reversed(openings)}
        return sorted(
            openings + self.of_type("incident.update"),
            key=lambda event: max(event.time, opened.get(event.incident, 0)),
        )

    @cached_property
    def details(self) -> dict[str, Any]:
        """Level, scope, number on board and the rest: the latest word on each."""
        said: dict[str, Any] = {}
        for event in self.statements:
            clears = event.type == "incident.update"
            said |= {key: value for key, value in event.data.items() if clears or value is not None}
        known = {key: value for key, value in said.items() if value is not None}
        return known | {"exercise": self.span.exercise}

    @property
    def stage(self) -> str:
        return stage_key(self.details["level"], self.details.get("scope"))

    @cached_property
    def called(self) -> set[str]:
        """Units and bodies on the call-out list now, and units that command called besides."""
        extra = {unit for event in self.of_type("incident.call") for unit in event.data["units"]}
        return resolve_called(self.plan, self.stage) | extra
