"""Who is told what, from who was called before a write and after it. No database."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Timeline

Kind = Literal["call", "change", "dropped", "stand-down"]
CALLING_TYPES = frozenset(
    f"incident.{name}" for name in ("open", "update", "call", "close", "reopen", "merge")
)


class Notice(NamedTuple):
    kind: Kind
    record: Record
    units: set[str]


def may_change_calls(event: Event) -> bool:
    if event.type == "incident.update":
        return "level" in event.data or "scope" in event.data
    return event.type in CALLING_TYPES


def compare_calls(before: list[Record], after: list[Record], timeline: Timeline) -> list[Notice]:
    """`timeline` is the one after. A unit gets at most one notice for an incident."""
    notices: list[Notice] = []
    heirs = [(timeline.find(old.span.id), old) for old in before if old.span.closed is None]
    for record in after:
        sources = [old for heir, old in heirs if heir and heir.id == record.span.id]
        notices += _compare_incident(sources, record)
    # An opening that was retracted.
    notices += [Notice("stand-down", old, old.called) for heir, old in heirs if heir is None]
    return [notice for notice in notices if notice.units]


def _compare_incident(sources: list[Record], record: Record) -> Iterator[Notice]:
    """`sources` are the open incidents that it was before: itself, and any merged into it."""
    earlier = {unit for old in sources for unit in old.called}
    if record.span.closed is not None:
        yield Notice("stand-down", record, earlier)
        return
    told_otherwise = {unit for old in sources if old.stage != record.stage for unit in old.called}
    yield Notice("call", record, record.called - earlier)
    yield Notice("change", record, record.called & told_otherwise)
    yield Notice("dropped", record, earlier - record.called)
