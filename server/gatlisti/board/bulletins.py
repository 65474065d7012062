"""What an incident's activation has said over time, as the server came to know it.

The log is replayed in the order of receipt, and each event that changes the activation issues a
bulletin. A late update, a retraction or an undone merge thus adds a bulletin and alters none.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from gatlisti.incident.answers import list_merged
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import SPAN_TYPES, Timeline
from gatlisti.plans.model import Plan

# These, and retractions of them, make an activation.
ACTIVATION_TYPES = SPAN_TYPES | {"incident.update"}
_WITHIN_ONE = ("incident.open", "incident.update", "incident.close")


@dataclass(frozen=True)
class Bulletin:
    id: str
    time: int  # never before that of the one it follows
    seq: int
    record: Record  # as it then stood


def list_bulletins(
    plan: Plan, incident: str, events: Iterable[Event], details: Collection[str]
) -> list[Bulletin]:
    """Oldest first, with those of incidents merged into it. Only `details` count as a change."""
    by_id = {event.id: event for event in events}
    shaping = {event.id for event in by_id.values() if event.type in ACTIVATION_TYPES}
    history = [e for e in by_id.values() if e.id in shaping or e.target in shaping]
    history.sort(key=lambda event: event.seq)
    *earlier, latest = _issue(plan, incident, history, details)
    before = [event for event in history if event.seq < latest.seq]
    for merged in list_merged(latest.record.timeline, incident):
        earlier += _issue(plan, merged, before, details)
    return [*sorted(earlier, key=lambda bulletin: bulletin.seq), latest]


def _issue(
    plan: Plan, incident: str, history: list[Event], details: Collection[str]
) -> Iterator[Bulletin]:
    said, time = None, 0
    for event, record in _replay(plan, incident, history):
        if record is None:
            said = None
            continue
        merged = sorted(list_merged(record.timeline, incident))
        says = record.span.closed is None, merged, [record.details.get(name) for name in details]
        if says != said:
            said = says
            time = event.time if event.time >= time else max(event.received, time)
            yield Bulletin(_identify(event, incident), time, event.seq, record)


def _replay(
    plan: Plan, incident: str, history: list[Event]
) -> Iterator[tuple[Event, Record | None]]:
    """The incident after each event that may bear on it. None while it is merged or withdrawn."""
    known: dict[str, Event] = {}
    began: dict[str | None, int] = {}
    own, last = {incident}, 0
    for event in history:
        known[event.id] = event
        began[event.incident] = min(event.time, began.get(event.incident, event.time))
        # Or an old incident's export would replay all the years since.
        later = event.type in _WITHIN_ONE and began[event.incident] > last
        if incident not in began or (later and event.incident not in own):
            continue
        timeline = Timeline(known.values())
        own = {incident, *list_merged(timeline, incident)}
        last = max(e.time for e in known.values() if e.incident in own)
        span = timeline.find(incident)
        if span is None or span.id != incident:
            yield event, None
            continue
        placed = [
            e for e in known.values() if timeline.place(e, known.get(e.target or "")) == incident
        ]
        yield event, Record(plan, timeline, span, placed)


def _identify(event: Event, incident: str) -> str:
    """One event can change two incidents, as when a merge is undone."""
    into = event.data["into"] if event.type == "incident.merge" else None
    return event.id if incident in (event.incident, into) else f"{event.id}.{incident}"
