"""What a report is made of. Every cell is plain text, which the template escapes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from gatlisti.incident.record import Record

Cell = str | int


@dataclass(frozen=True)
class Setting:
    """What the report needs and the incident's log does not hold."""

    roster: Mapping[str, Collection[str | None]] = field(default_factory=dict)  # teams by unit
    last_syncs: Mapping[str, int] | None = None  # by phone
    previous: Record | None = None  # the plan's exercise before this one


NO_SETTING = Setting()


@dataclass
class Table:
    columns: list[str]  # none, for a table of labels and values
    rows: list[list[Cell]]
    title: str = ""
    kind: str = ""  # a class of report.css


@dataclass
class Section:
    title: str
    tables: list[Table]
    notes: list[str] = field(default_factory=list)


def join(*parts: object, between: str = " · ") -> str:
    return between.join(str(part) for part in parts if part or part == 0)


def clip(text: str, most: int) -> str:
    """One line's worth of a user's text, for the first page, which must stay one page."""
    plain = " ".join(text.split())
    return plain if len(plain) <= most else f"{plain[: most - 1].rstrip()}…"
