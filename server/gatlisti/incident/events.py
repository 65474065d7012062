"""An event as the log holds it, and its author."""

from bisect import insort
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter
from typing import Any, Literal, get_args

from gatlisti.times import format_time, parse_time

Role = Literal["member", "counter", "chief", "command", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)

# Audiences. Chiefs and above receive every event, and a phone always receives its own.
EVERYONE = "all"
COUNTERS = "counts"
CHIEFS = "chiefs"


def unit_audience(unit: str) -> str:
    return f"unit:{unit}"


def at_least(role: Role, least: Role) -> bool:
    return ROLES.index(role) >= ROLES.index(least)


@dataclass(frozen=True, slots=True)
class Author:
    """A device as it was when it recorded. `phone` stays the same when a phone enrols again."""

    id: str
    phone: str
    name: str
    unit: str
    team: str | None
    role: Role

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "phone": self.phone,
            "name": self.name,
            "unit": self.unit,
            "team": self.team,
            "role": self.role,
        }


# An incident in memory then holds each author once, not once for each event.
_share_author = lru_cache(4096)(Author)


@dataclass(slots=True)
class Event:
    id: str
    type: str
    incident: str | None  # as recorded; Timeline.place says where it counts
    exercise: bool | None  # set only while `incident` is None
    at: str  # by the phone's clock
    time: int  # corrected
    received: int
    data: dict[str, Any]
    author: Author
    audience: str
    seq: int
    revision: str | None = None  # of the plan; on incident.open only
    heard: int | None = None  # the hint `after`; on item.mark only
    # Between phones a tie goes by id, so that the order of delivery does not decide it.
    order: tuple[int, str, int] = field(init=False)

    def __post_init__(self) -> None:
        self.order = self.time, self.author.phone, self.seq

    @property
    def target(self) -> str | None:
        return self.data["event"] if self.type == "retract" else None

    def to_json(self) -> dict[str, Any]:
        shown = {
            "id": self.id,
            "type": self.type,
            "incident": self.incident,
            "at": self.at,
            "data": self.data,
            "time": format_time(self.time),
            "received": format_time(self.received),
            "author": self.author.to_json(),
            "audience": self.audience,
            "seq": self.seq,
        }
        if self.exercise is not None:
            shown["exercise"] = self.exercise
        if self.revision is not None:
            shown["revision"] = self.revision
        if self.heard is not None:
            shown["heard"] = format_time(self.heard)
        return shown

    @classmethod
    def from_json(cls, shown: dict[str, Any]) -> "Event":
        return cls(
            id=shown["id"],
            type=shown["type"],
            incident=shown["incident"],
            exercise=shown.get("exercise"),
            at=shown["at"],
            time=parse_time(shown["time"]),
            received=parse_time(shown["received"]),
            data=shown["data"],
            author=_share_author(**shown["author"]),
            audience=shown["audience"],
            seq=shown["seq"],
            revision=shown.get("revision"),
            heard=parse_time(shown["heard"]) if "heard" in shown else None,
        )


def merge_events(ordered: list[Event], more: Iterable[Event]) -> list[Event]:
    """A new list with both, in order. It looks at few of the old ones."""
    merged = ordered.copy()
    for event in more:
        insort(merged, event, key=attrgetter("order"))
    return merged
