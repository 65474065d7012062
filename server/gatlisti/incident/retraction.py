"""Who may cancel an event, and what is left. `pwa/src/state/retraction.ts` mirrors this."""

from collections.abc import Iterable

from gatlisti.incident.events import COUNTERS, EVERYONE, Author, Event, at_least


def find_team(mark: Event) -> str | None:
    """Whose copy of a list a mark is on. A role or an area has only one copy."""
    if mark.audience == EVERYONE:
        return None
    own = mark.author.team if mark.author.unit == mark.data["checklist"] else None
    return mark.data.get("team", own) or None


def needs_command(kind: str) -> bool:
    """The types import the folds, so this cannot ask them. A test holds the two together."""
    return kind.startswith("incident.") or kind in ("flag.dismiss", "message.send")


def may_retract(author: Author, target: Event) -> bool:
    if target.type == "retract":
        return False
    if at_least(author.role, "command"):
        return True
    if author.phone == target.author.phone:
        return not needs_command(target.type)
    if target.type == "item.mark":
        team = (target.data["checklist"], find_team(target))
        return target.audience == EVERYONE or (author.unit, author.team) == team
    return target.audience == COUNTERS and at_least(author.role, "counter")


def list_live(events: Iterable[Event]) -> list[Event]:
    """The events that stand, in order, without the retractions.

    The right to retract is checked here too, as a retraction may arrive before its target.
    """
    by_id = {event.id: event for event in events}
    gone = set()
    for event in by_id.values():
        if event.type == "retract":
            gone.add(event.id)
            target = by_id.get(event.data["event"])
            if target and may_retract(event.author, target):
                gone.add(target.id)
    return sorted((e for e in by_id.values() if e.id not in gone), key=lambda e: e.order)
