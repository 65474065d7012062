"""Who has checked in at MÓT, and where they are. `pwa/src/state/resources.ts` mirrors this."""

from dataclasses import dataclass, field
from typing import Any

from gatlisti.incident.casualties import normalise_tag
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record

STATUSES = ("en_route", "waiting", "assigned", "released")
FIGURES = ("people", "vehicles", "capacity")
_FACTS = ("kind", *FIGURES, "skills")


@dataclass(slots=True)
class Resource:
    call_sign: str
    since: int  # when it got its status
    status: str = "en_route"
    area: str | None = None
    facts: dict[str, Any] = field(default_factory=dict)  # kind, the figures and skills, if given
    events: list[Event] = field(default_factory=list)


def list_resources(record: Record) -> list[Resource]:
    return fold_resources(record.of_type("resource.register", "resource.update"))


def fold_resources(events: list[Event]) -> list[Resource]:
    """One for each call sign, however many phones registered it. `events` are live and in order."""
    names: dict[str, str] = {}
    for event in events:
        data = event.data
        name = data.get("call_sign") or names.get(data["resource"]) or data.get("known_as")
        names[data["resource"]] = name or ""
    found: dict[str, Resource] = {}
    for event in events:
        name = names[event.data["resource"]]
        _apply(found.setdefault(normalise_tag(name), Resource(name, event.time)), event)
    return [r for r in found.values() if any(e.type == "resource.register" for e in r.events)]


def _apply(resource: Resource, event: Event) -> None:
    data = event.data
    registers = event.type == "resource.register"
    resource.events.append(event)
    for key in _FACTS:
        if data.get(key) is not None:
            resource.facts[key] = data[key]
        elif key in data and not registers:
            resource.facts.pop(key, None)
    status = data.get("status") or ("waiting" if registers else None)
    # A second registration, from a phone that had not heard of the first, must not free a team.
    if status and not (registers and resource.status in ("waiting", "assigned")):
        resource.status, resource.since = status, event.time
        resource.area = data.get("area") if status == "assigned" else None
