"""The board: what chiefs see of an incident.

Many boards ask several times a second, so all that follows from the events alone is folded once
for each Record.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from gatlisti.incident.activity import Activity
from gatlisti.incident.answers import list_answers
from gatlisti.incident.casualties import Casualties
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.contacts import SILENT_AFTER as SILENT_AFTER
from gatlisti.incident.contacts import Contacts, describe_contact
from gatlisti.incident.contacts import LastSyncs as LastSyncs
from gatlisti.incident.duties import list_notes, list_overdue
from gatlisti.incident.flags import list_flags
from gatlisti.incident.record import Record
from gatlisti.incident.requests import summarise_requests
from gatlisti.incident.rollcalls import summarise_rollcall
from gatlisti.plans.model import Checklist
from gatlisti.plans.resolve import list_units
from gatlisti.times import SECOND, format_optional, format_time


def build_board(
    record: Record, last_syncs: LastSyncs, held: int, now: int, contacts: Contacts | None = None
) -> dict[str, Any]:
    live = record.span.closed is None
    board = record.fold(_Board).show(last_syncs, contacts or {}, now, live)
    return board | {"held": held, "at": None}


def replay_board(
    record: Record, moment: int, roster: Mapping[str, Iterable[str | None]] | None = None
) -> dict[str, Any]:
    """The board at an earlier moment. The log does not say who had synced, or what was held.

    `roster` has each unit's teams that had a phone during the incident.
    """
    then = record.rewind(moment)
    teams: LastSyncs = {unit: dict.fromkeys(own) for unit, own in (roster or {}).items()}
    return _Board(then).show(teams, {}, moment, live=False) | {
        "held": 0,
        "at": format_time(moment),
        "extent": record.fold(_find_extent),
        "answers": [row for row in list_answers(then) if row["state"] in ("seen", "answered")],
    }


def describe_incident(record: Record) -> dict[str, Any]:
    span = record.span
    return {
        "scope": None,
        "on_board": None,
        **record.details,
        "id": span.id,
        "open": span.closed is None,
        "opened": format_time(span.opened),
        "closed": format_optional(span.closed),
        "overruled_close": format_optional(span.overruled),
        "revision": span.revision,
    }


def find_last_entries(record: Record) -> dict[str, dict[str | None, int]]:
    """By unit and team: when it last recorded anything, or command noted its answer."""
    return record.fold(Activity).last_entries


def _find_extent(record: Record) -> dict[str, str]:
    activity = record.fold(Activity)
    return {"first": format_time(activity.first), "last": format_time(activity.last)}


class _Board:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._casualties = record.fold(Casualties)
        self._checklists = record.fold(Checklists)
        self._entries = record.fold(find_last_entries)
        self._summary = self._casualties.summarise()
        self._shared = {f"{kind}s": self._list_shared(kind) for kind in ("role", "area")}
        self._rows: dict[tuple[str, str | None], dict[str, Any]] = {}
        self._flags: tuple[int, list[dict[str, Any]]] | None = None

    def show(
        self, last_syncs: LastSyncs, contacts: Contacts, now: int, live: bool
    ) -> dict[str, Any]:
        units = []
        for unit in list_units(self._record.plan):
            syncs = last_syncs.get(unit["id"], {})
            entries = self._entries.get(unit["id"], {})
            for team in self._checklists.list_teams(unit, syncs, entries):
                row = self._describe_team(unit, team)
                if live:
                    silent = _find_silence(syncs, team, now)
                else:
                    silent = None if row["last_entry"] else "no_entry"
                contact = {
                    "enrolled": team in syncs,
                    "last_sync": format_optional(syncs.get(team)),
                    "silent": silent if row["called_out"] else None,
                }
                if live:
                    contact |= describe_contact(contacts.get(unit["id"], {}).get(team, []))
                units.append(row | contact)
        return {
            "incident": describe_incident(self._record),
            "extent": self._record.fold(_find_extent),
            "casualties": self._summary | {"flags": self._list_flags(now)},
            "units": units,
            **self._shared,
            "notes": self._record.fold(list_notes),
            "requests": self._record.fold(summarise_requests),
            "rollcall": self._record.fold(summarise_rollcall),
            "overdue": self._list_overdue(units, now),
        }

    def _list_overdue(self, units: list[dict[str, Any]], now: int) -> list[dict[str, Any]]:
        """A team that is not called, or has no phone to tick with, is not held to the clock."""
        if self._record.span.closed is not None:
            return []
        runs = {unit["id"] for unit in list_units(self._record.plan) if unit.get("runs_plan")}
        copies = [
            (row["unit"], row["team"])
            for row in units
            if (row["called_out"] or row["unit"] in runs) and (row["enrolled"] or row["last_entry"])
        ]
        copies += [(row["id"], None) for rows in self._shared.values() for row in rows]
        return list_overdue(self._record, copies, now)

    def _list_flags(self, now: int) -> list[dict[str, Any]]:
        """Some flags come with time alone, so these last only a second."""
        known = self._flags
        if known is None or not 0 <= now - known[0] < SECOND:
            # The counts behind each flag are left to the casualties' own route.
            flags = [
                {key: value for key, value in flag.items() if not isinstance(value, list)}
                for flag in list_flags(self._casualties, now)
            ]
            known = self._flags = now, flags
        return known[1]

    def _describe_team(self, unit: Checklist, team: str | None) -> dict[str, Any]:
        key = unit["id"], team
        if key not in self._rows:
            self._rows[key] = {
                "unit": unit["id"],
                "team": team,
                "called_out": unit["id"] in self._record.called,
                **self._checklists.count(unit, team),
                "last_entry": format_optional(self._entries.get(unit["id"], {}).get(team)),
            }
        return self._rows[key]

    def _list_shared(self, kind: str) -> list[dict[str, Any]]:
        return [
            {
                "id": checklist["id"],
                **self._checklists.count(checklist, None),
                "holders": [
                    {
                        "name": take.author.name,
                        "unit": take.author.unit,
                        "since": format_time(take.time),
                    }
                    for take in self._checklists.holders.get(checklist["id"], {}).values()
                ],
            }
            for checklist in self._record.plan["checklists"]
            if checklist["kind"] == kind
        ]


def _find_silence(syncs: dict[str | None, int | None], team: str | None, now: int) -> str | None:
    if team not in syncs:
        return "no_phone"
    return "no_sync" if now - (syncs[team] or 0) > SILENT_AFTER else None
