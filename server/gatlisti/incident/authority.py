"""Who speaks for the scene. `pwa/src/state/field/authority.ts` mirrors this."""

from gatlisti.incident.events import Event, Role, at_least
from gatlisti.incident.record import Record


def has_authority(record: Record, event: Event, least: Role) -> bool:
    """Its author was at least `least`, or held one of the plan's roles at the time."""
    if at_least(event.author.role, least):
        return True
    held, phone = set(), event.author.phone
    for change in record.fold(_list_role_changes):
        if change.order > event.order:
            break
        if change.type == "checklist.take" and change.author.phone == phone:
            held.add(change.data["checklist"])
        elif change.author.phone == phone or _replaces(change, phone):
            held.discard(change.data["checklist"])
    return bool(held)


def _replaces(change: Event, phone: str) -> bool:
    return change.type == "checklist.take" and phone in (change.data.get("replaces") or ())


def list_roles(record: Record) -> set[str]:
    return {c["id"] for c in record.plan["checklists"] if c["kind"] == "role"}


def _list_role_changes(record: Record) -> list[Event]:
    roles = list_roles(record)
    changes = record.of_type("checklist.take", "checklist.leave")
    return [change for change in changes if change.data["checklist"] in roles]
