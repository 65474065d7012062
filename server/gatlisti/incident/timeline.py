"""When each incident of a plan was open, and which one an event counts in.

`pwa/src/state/timeline.ts` mirrors this.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from gatlisti.incident.events import Event
from gatlisti.incident.retraction import list_live
from gatlisti.times import HOUR

# These count in the incident that they name, whenever they are dated.
SPAN_TYPES = frozenset(
    ("incident.open", "incident.close", "incident.reopen", "incident.merge", "incident.assign")
)
GRACE = HOUR


def shapes_timeline(event: Event) -> bool:
    """These, and retractions of them, make the timeline."""
    if event.type == "incident.update":
        return bool(event.data.get("level") or event.data.get("scope"))
    return event.type in SPAN_TYPES


@dataclass
class Span:
    id: str
    exercise: bool
    revision: str | None
    opened: int
    closed: int | None = None
    merged_into: str | None = None
    merged_at: int | None = None
    gaps: tuple[tuple[int, int], ...] = ()  # from each close to the reopening, in order
    # When the close was that a later change of level overruled, until command settles the matter.
    overruled: int | None = None

    def covers(self, time: int, lead: int = 0) -> bool:
        return self.opened - lead <= time and self.find_close(time, lead) is None

    def find_close(self, time: int, lead: int = 0) -> int | None:
        """The close that was in force, unless a reopening came within `lead`."""
        if self.closed is not None and time > self.closed:
            return self.closed
        return next((start for start, end in self.gaps if start < time < end - lead), None)

    def reopen(self, time: int) -> None:
        if self.closed is not None and time > self.closed:
            self.gaps += ((self.closed, time),)
        self.closed = self.overruled = None

    def absorb(self, other: "Span") -> None:
        """Be open whenever either was."""
        (self.opened, end), *later = sorted(self._list_parts() + other._list_parts(), key=_start)
        self.gaps = ()
        for start, stop in later:
            if end is not None and start > end:
                self.gaps += ((end, start),)
            end = None if end is None or stop is None else max(end, stop)
        self.closed = end

    def _list_parts(self) -> list[tuple[int, int | None]]:
        starts = [self.opened, *(end for _, end in self.gaps)]
        return list(zip(starts, [*(start for start, _ in self.gaps), self.closed], strict=True))


def _start(part: tuple[int, int | None]) -> int:
    return part[0]


class Timeline:
    def __init__(self, events: Iterable[Event]) -> None:
        self.spans: dict[str, Span] = {}
        self.assigned: dict[str, str] = {}
        live = list(filter(shapes_timeline, list_live(events)))
        # Openings go first, since a close from a slow clock may be dated before its opening.
        for event in live:
            if event.type == "incident.open" and event.incident:
                span = Span(event.incident, event.data["exercise"], event.revision, event.time)
                self.spans.setdefault(span.id, span)
        for event in live:
            if event.type == "incident.assign" and event.incident in self.spans:
                self.assigned |= dict.fromkeys(event.data["events"], event.incident)
        self.incidents = list(self.spans.values())
        for event in live:
            if event.type == "incident.update":
                self._keep_open(event)
            # Closing the spare copy of an incident must not close the real one.
            elif event.incident in self.spans and not self.spans[event.incident].merged_into:
                self._apply(event, self.spans[event.incident])

    def _apply(self, event: Event, span: Span) -> None:
        if event.type == "incident.close" and span.closed is None:
            span.closed = max(event.time, span.opened, *(end for _, end in span.gaps))
            span.overruled = None
        elif event.type == "incident.reopen":
            span.reopen(event.time)
        elif event.type == "incident.merge":
            into = self.find(event.data["into"])
            if into and into is not span and into.exercise == span.exercise:
                span.merged_into, span.merged_at = into.id, event.time
                into.absorb(span)
                self.incidents.remove(span)

    def _keep_open(self, change: Event) -> None:
        """A commander who changes the level after the close has not heard of it."""
        span = self.find(self._place_alone(change))
        if span and (closed := span.closed) is not None and change.time > closed:
            span.reopen(closed if self._takes(span, change.time) else change.time)
            span.overruled = closed

    def find(self, incident: str | None) -> Span | None:
        """The incident of that id, or the one that it was merged into."""
        span = self.spans.get(incident or "")
        while span and span.merged_into:
            span = self.spans[span.merged_into]
        return span

    def place(self, event: Event, target: Event | None = None) -> str | None:
        """The incident that an event counts in, or None if it is held.

        A retraction goes with its `target`, unless it was made long after that incident's end.
        """
        if target is None or event.id in self.assigned:
            return self._place_alone(event)
        home = self._place_alone(target)
        if home is None or target.id in self.assigned or shapes_timeline(target):
            return home
        return home if self._takes(self.spans[home], event.time) else None

    def _place_alone(self, event: Event) -> str | None:
        if event.type not in SPAN_TYPES and (span := self.find(self.assigned.get(event.id))):
            return span.id
        if event.incident is None:
            return self._place_by_time(event)
        span = self.find(event.incident)
        counts = span and (event.type in SPAN_TYPES or self._takes(span, event.time))
        return span.id if span and counts else None

    def _place_by_time(self, event: Event) -> str | None:
        """The one that was open, or else the one opened, or else reopened, within the hour."""
        time = event.time
        near = [s for s in self.incidents if s.exercise == event.exercise and s.covers(time, GRACE)]
        fitting = (
            [s for s in near if s.covers(time)] or [s for s in near if s.opened > time] or near
        )
        return fitting[0].id if len(fitting) == 1 else None

    def _takes(self, span: Span, time: int) -> bool:
        """Whether what was recorded in an incident at that time counts in it."""
        closed = span.find_close(time)
        if closed is None:
            return True
        if any(other.covers(time) for other in self.incidents):
            return False
        # A reopening says that the close was a mistake, so work that went on was part of it.
        return time <= closed + GRACE or closed != span.closed

    def is_plain(self, event: Event) -> bool:
        """Whether only a change to its own incident, or an assignment, could move this event."""
        span = self.spans.get(event.incident or "")
        if span is None or span.merged_into or event.id in self.assigned:
            return False
        return span.find_close(event.time) is None

    def list_current(self) -> list[str]:
        """What a new phone needs: the open incidents, and the last one closed if it is recent."""
        current = [span for span in self.incidents if span.closed is None]
        since = min((span.opened for span in current), default=0)
        closed = [span for span in self.incidents if (span.closed or -1) >= since]
        last = sorted(closed, key=lambda span: span.closed or 0)[-1:]
        return [span.id for span in current + last]

    def list_members(self, incidents: Iterable[str]) -> list[str]:
        """These, and those that were merged into them."""
        wanted = set(incidents)
        return [name for name in self.spans if (span := self.find(name)) and span.id in wanted]
