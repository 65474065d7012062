"""How many of a team's phones the server hears from."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from gatlisti.incident.events import Role, at_least
from gatlisti.times import MINUTE, format_optional

# An open app syncs at least every 80 s, so this is several missed rounds.
SILENT_AFTER = 5 * MINUTE


class Contact(NamedTuple):
    """The phones of one role in one team."""

    role: Role
    phones: int
    heard: int  # within SILENT_AFTER
    last_sync: int | None


# By unit and team, for those that have phones.
Contacts = dict[str, dict[str | None, list[Contact]]]
# When any of a team's phones last synced.
LastSyncs = dict[str, dict[str | None, int | None]]


def list_last_syncs(contacts: Contacts) -> LastSyncs:
    return {
        unit: {team: _find_latest(groups) for team, groups in teams.items()}
        for unit, teams in contacts.items()
    }


def describe_contact(groups: list[Contact]) -> dict[str, Any]:
    """A chief's desktop is always heard, so the phones below chief are also judged apart."""
    field = [group for group in groups if not at_least(group.role, "chief")]
    return {
        "phones": sum(group.phones for group in groups),
        "heard": sum(group.heard for group in groups),
        "field_silent": bool(field) and not any(group.heard for group in field),
        "field_sync": format_optional(_find_latest(field)),
    }


def _find_latest(groups: Iterable[Contact]) -> int | None:
    return max((group.last_sync or 0 for group in groups), default=0) or None
