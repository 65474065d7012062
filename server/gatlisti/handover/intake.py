"""Put a rescue file's events in the log, under their own authors and with no new rights."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import Connection, select

from gatlisti import limits
from gatlisti.checks import UUID_PATTERN, is_storable, quote
from gatlisti.handover.file import RescueError, RescueFile
from gatlisti.incident.events import ROLES, Author
from gatlisti.incident.types import EVENT_TYPES
from gatlisti.incident.vocabulary import Vocabulary
from gatlisti.log.append import Batch, Log, Result
from gatlisti.log.queries import find_rows
from gatlisti.people.models import Device
from gatlisti.people.phones import to_author


@dataclass(frozen=True)
class Source:
    """One author's events. Unless verified or vouched for, the author has a member's rights."""

    author: Author
    standing: str  # verified, vouched, revoked, unverified or unknown
    events: list[object]


class Intake:
    def __init__(
        self, connection: Connection, file: RescueFile, known: Vocabulary, vouched: bool = False
    ) -> None:
        """With `vouched`, command answers for the file, and could have recorded it all itself."""
        self.file, self._vouched = file, vouched
        ids = [author.id for author, _ in file.batches]
        mine = (Device.plan == file.plan) & (Device.phone == file.phone)
        rows = connection.execute(select(Device).where(mine | Device.id.in_(ids))).all()
        self._devices = {row.id: row for row in rows}
        own = [row for row in rows if (row.plan, row.phone) == (file.plan, file.phone)]
        self._sealed = any(row.token_hash and file.is_sealed_with(row.token_hash) for row in own)
        self._live = next((row for row in own if row.revoked is None), None)
        self.sources = [Source(*self._vouch(claim, known), run) for claim, run in file.batches]

        events = [event for source in self.sources for event in source.events]
        named = {_read_id(event, "id") for event in events} | set(map(_find_target, events))
        stored = find_rows(connection, file.plan, "id", named - {""})
        self._stored = {row.id for row in stored}
        self._types = {_read_id(event, "id"): _read(event, "type") for event in events}
        self._types |= {row.id: row.type for row in stored}

    def _vouch(self, claim: Author, known: Vocabulary) -> tuple[Author, str]:
        """Anyone can write a file, so a role above member needs the phone's own seal."""
        row = self._devices.get(claim.id)
        if row is None:
            if claim.unit not in known.units:
                raise RescueError("plan", f"This plan has no unit {quote(claim.unit)}.")
            return self._limit(claim, "unknown")
        if row.plan != self.file.plan:
            raise RescueError("plan", "The file's author belongs to another plan.")
        author = to_author(row)
        if self._vouched or not self._sealed or row.phone != self.file.phone:
            return self._limit(author, "unverified")
        if self._live is None:
            return replace(author, role="member"), "revoked"
        return replace(author, role=min(row.role, self._live.role, key=ROLES.index)), "verified"

    def _limit(self, author: Author, standing: str) -> tuple[Author, str]:
        return (author, "vouched") if self._vouched else (replace(author, role="member"), standing)

    @property
    def is_proven(self) -> bool:
        """The seal is that of a phone that is not revoked."""
        return self._sealed and self._live is not None

    def enter_proven(self, log: Log, received: int) -> dict[str, int]:
        """With nobody to judge the file, only what its own phone recorded goes in."""
        own = [source for source in self.sources if source.author.phone == self.file.phone]
        others = sum(len(s.events) for s in self.sources) - sum(len(s.events) for s in own)
        # As in a sync, the live device stands in for one that a restore has taken.
        self.sources = [
            source
            if source.standing == "verified" or self._live is None
            else Source(to_author(self._live), "verified", source.events)
            for source in own
        ]
        outcome = self.enter(log, received)
        return outcome | {"rejected": len(outcome["rejected"]) + others}

    def list_new(self, source: Source) -> list[object]:
        return [event for event in source.events if _read_id(event, "id") not in self._stored]

    def enter(self, log: Log, received: int) -> dict[str, Any]:
        """Batch by batch, as a sync would. If it is cut off, a second import adds the rest."""
        shift = self.file.measure_shift(received)
        done: list[tuple[object, Result]] = []
        for source in self.sources:
            allowed = []
            for event in source.events:
                if reason := source.standing not in ("verified", "vouched") and self._bar(event):
                    done.append((event, {"status": "rejected", "reason": reason}))
                else:
                    allowed.append(event)
            for start in range(0, len(allowed), limits.BATCH_EVENTS):
                part = allowed[start : start + limits.BATCH_EVENTS]
                results = log.append(Batch(self.file.plan, source.author, part, received, shift))
                done += zip(part, results, strict=True)
        counts = Counter(result["status"] for _, result in done)
        refused = [_describe_refusal(*pair) for pair in done if pair[1]["status"] == "rejected"]
        return {key: counts[key] for key in ("stored", "held", "duplicate")} | {"rejected": refused}

    def _bar(self, event: object) -> str | None:
        """A phone may retract all that it recorded, but here the phone is only a claim."""
        target = _find_target(event)
        if not target or _read_id(event, "id") in self._stored:
            return None
        if target not in self._types:
            return "it retracts an event that is not here; import that first, then this file again"
        kind = EVENT_TYPES.get(str(self._types[target]))
        if kind and kind.least_role != "member":
            return f"retracting {self._types[target]} needs the role {kind.least_role}"
        return None


def _describe_refusal(event: object, result: Result) -> dict[str, Any]:
    """With enough of the event for command to record it again by hand."""
    kind, data = _read(event, "type"), _read(event, "data")
    shown: dict[str, Any] = {"id": _read_id(event, "id") or None, "reason": result["reason"]}
    if isinstance(kind, str) and kind in EVENT_TYPES and isinstance(data, dict):
        words = {k: v for k, v in data.items() if isinstance(v, str) and is_storable(k + v)}
        shown["event"] = {"type": kind, "data": words}
    return shown


def _read(value: object, key: str) -> object:
    return value.get(key) if isinstance(value, dict) else None


def _read_id(value: object, key: str) -> str:
    found = _read(value, key)
    return found.lower() if isinstance(found, str) and UUID_PATTERN.match(found) else ""


def _find_target(event: object) -> str:
    return _read_id(_read(event, "data"), "event") if _read(event, "type") == "retract" else ""
