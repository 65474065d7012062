"""Everything that was recorded about one tag."""

from typing import Any

from gatlisti.incident.events import Event
from gatlisti.incident.flags import Flag, describe_count
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import may_retract
from gatlisti.incident.tags import read_tag
from gatlisti.times import format_time


def list_trail(record: Record, tag: str, kind: str = "casualty.count") -> list[dict[str, Any]]:
    """A normalised tag's counts, or its arrivals, oldest first, with the retracted ones."""
    counts = {event.id: event for event in record.events if event.type == kind}
    retractions: dict[str, Event] = {}
    for event in sorted((e for e in record.events if e.target in counts), key=lambda e: e.order):
        target = counts[event.data["event"]]
        if may_retract(event.author, target):
            retractions.setdefault(target.id, event)
    replacements = {_find_corrected(count): count for count in counts.values()}
    trail = []
    for count in sorted(counts.values(), key=lambda e: e.order):
        if not tag or read_tag(count.data) != tag:
            continue
        retraction = retractions.get(count.id)
        original = counts.get(_find_corrected(count))
        replacement = replacements.get(count.id)
        trail.append(
            describe_count(count)
            | {
                "unit": count.author.unit,
                "team": count.author.team,
                "received": format_time(count.received),
                "retracted": retraction and _describe_author(retraction),
                "corrects": original and describe_count(original),
                "corrected_to": replacement and replacement.data.get("tag"),
            }
        )
    return trail


def name_counters(record: Record, flags: list[Flag]) -> list[Flag]:
    """Gives each corrected count its `counter`: who saw the person, and so whom to call."""
    counts = {event.id: event for event in record.events if event.type == "casualty.count"}

    def name(described: dict[str, Any]) -> dict[str, Any]:
        chain = [counts[described["id"]]]
        while (earlier := counts.get(_find_corrected(chain[-1]))) and earlier not in chain:
            chain.append(earlier)
        return described | {"counter": chain[-1].author.name} if chain[1:] else described

    return [flag | {"counts": [name(count) for count in flag["counts"]]} for flag in flags]


def list_dismissals(record: Record) -> list[dict[str, Any]]:
    return [
        {
            "id": event.id,
            **_describe_author(event),
            **{key: event.data.get(key) for key in ("flag", "kind", "tag", "note")},
        }
        for event in record.of_type("flag.dismiss")
    ]


def _find_corrected(count: Event) -> str:
    """The schema does not read `corrects`, so it may be anything."""
    return str(count.data.get("corrects"))


def _describe_author(event: Event) -> dict[str, Any]:
    return {"time": format_time(event.time), "by": event.author.name}
