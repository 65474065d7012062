"""Ticking items, and taking up a role or an area."""

from gatlisti.checks import Choice, Name, Uuid, Words, many
from gatlisti.incident.events import EVERYONE, Author, at_least, unit_audience
from gatlisti.incident.types.base import Data, EventType, NotAllowedError
from gatlisti.incident.vocabulary import Vocabulary, check_known


class ChecklistEvent(EventType):
    checklist = Name(required=True)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return EVERYONE if data["checklist"] in known.shared else unit_audience(data["checklist"])

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        return data["checklist"] if data["checklist"] in known.shared else None


class Mark(ChecklistEvent):
    item = Name(required=True)
    state = Choice(("done", "skipped"), required=True)
    note = Words()
    team = Name()  # for command, ticking on behalf of a team
    # What the phone showed, and the last opening or update with a level or scope that it knew.
    level = Name()
    scope = Name()
    basis = Uuid()

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        checklist = data["checklist"]
        check_known("checklist", checklist, known.items)
        check_known("item", data["item"], known.items[checklist])
        check_known("level", data.get("level"), known.levels)
        check_known("scope", data.get("scope"), known.scopes)
        if checklist in known.shared or at_least(author.role, "command"):
            return
        if checklist != author.unit:
            raise NotAllowedError(f"only {checklist} or command may mark that unit's list")
        if data.get("team", author.team) != author.team:
            raise NotAllowedError("only command may mark another team's list")


class Leave(ChecklistEvent):
    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        check_known("checklist", data["checklist"], known.shared)


class Take(Leave):
    replaces = many(Name(required=True), 100)  # the phones that hand it over


TYPES: dict[str, EventType] = {
    "item.mark": Mark(),
    "checklist.take": Take(),
    "checklist.leave": Leave(),
}
