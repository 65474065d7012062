"""Each unit's one draft, and the history of what it has published, submitted and checked.

Writers hold the plan's lock (`lock_head`) from reading a version until they have written.
"""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from sqlalchemy import (
    Connection,
    delete,
    func,
    insert,
    select,
)

from gatlisti.incident.events import Author
from gatlisti.log.models import UnitChange, UnitDraft
from gatlisti.plans.edits_model import Edits, make_empty
from gatlisti.times import now

Kind = Literal["publish", "submit", "approve", "return", "withdraw", "check", "uncheck"]
PUBLISHING: tuple[Kind, ...] = ("publish", "approve")


class Entry(NamedTuple):
    kind: Kind
    author: str
    time: int
    body: dict[str, Any]


class Draft(NamedTuple):
    edits: Edits
    author: str | None = None
    time: int | None = None


@dataclass
class History:
    entries: list[Entry] = field(default_factory=list)  # oldest first

    def find_last(self, *kinds: Kind) -> Entry | None:
        return next((entry for entry in reversed(self.entries) if entry.kind in kinds), None)

    @property
    def published(self) -> Edits:
        last = self.find_last(*PUBLISHING)
        return last.body["edits"] if last else make_empty()

    @property
    def waiting(self) -> Entry | None:
        return self._find_standing("submit")

    @property
    def returned(self) -> Entry | None:
        return self._find_standing("return")

    @property
    def check(self) -> Entry | None:
        """It may have lapsed: compare its `duties` with the plan's."""
        last = self.find_last("check", "uncheck")
        return last if last and last.kind == "check" else None

    def _find_standing(self, kind: Kind) -> Entry | None:
        last = self.find_last(*PUBLISHING, "submit", "return", "withdraw")
        return last if last and last.kind == kind else None


def read_histories(
    connection: Connection, plan: str, unit: str | None = None
) -> dict[str, History]:
    """By unit. A unit that has none gets an empty one."""
    query = select(UnitChange).where(UnitChange.plan == plan).order_by(UnitChange.number)
    if unit is not None:
        query = query.where(UnitChange.unit == unit)
    histories: dict[str, History] = defaultdict(History)
    for row in connection.execute(query):
        entry = Entry(row.kind, row.author, row.time, json.loads(row.body))
        histories[row.unit].entries.append(entry)
    return histories


def read_last_updates(connection: Connection, plan: str) -> dict[str, int]:
    """When each unit last published or checked its list. One that never has is left out."""
    return {
        unit: max(entry.time for entry in entries)
        for unit, history in read_histories(connection, plan).items()
        if (entries := [e for e in (history.find_last(*PUBLISHING), history.check) if e])
    }


def add_entry(
    connection: Connection, plan: str, unit: str, kind: Kind, author: Author, **body: object
) -> None:
    of_unit = (UnitChange.plan == plan) & (UnitChange.unit == unit)
    last = connection.scalar(select(func.max(UnitChange.number)).where(of_unit)) or 0
    row = {"plan": plan, "unit": unit, "number": last + 1, "kind": kind, "body": json.dumps(body)}
    connection.execute(
        insert(UnitChange).values(**row, device=author.id, author=author.name, time=now())
    )


def read_drafts(connection: Connection, plan: str) -> dict[str, Draft]:
    """By unit. A unit that has none gets an empty one."""
    rows = connection.execute(select(UnitDraft).where(UnitDraft.plan == plan))
    drafts = {row.unit: Draft(json.loads(row.body), row.author, row.time) for row in rows}
    return defaultdict(lambda: Draft(make_empty()), drafts)


def save_draft(connection: Connection, plan: str, unit: str, edits: Edits, author: Author) -> None:
    of_unit = (UnitDraft.plan == plan) & (UnitDraft.unit == unit)
    connection.execute(delete(UnitDraft).where(of_unit))
    row = {"plan": plan, "unit": unit, "author": author.name, "body": json.dumps(edits)}
    connection.execute(insert(UnitDraft).values(**row, time=now()))
