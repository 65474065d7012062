"""Who answered a roll call, and who did not. `pwa/src/state/field/rollcalls.ts` mirrors this."""

from dataclasses import dataclass
from typing import Any

from gatlisti.incident.answers import Team, find_answering
from gatlisti.incident.authority import has_authority
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import find_team
from gatlisti.plans.resolve import find_checklist

# Running the incident, or only hearing of it, puts no team to work in it.
_NOT_WORK = (
    "incident.",
    "rollcall.start",
    "message.",
    "callout.seen",
    "flag.dismiss",
    "request.answer",
)


@dataclass(frozen=True, slots=True)
class RollCall:
    event: Event
    answers: dict[Team, Event]  # each team's latest
    silent: list[Team]

    @property
    def missing(self) -> int:
        return sum(map(count_missing, self.answers.values()))


def count_missing(answer: Event) -> int:
    """One too many in a team does not make up for one too few in another."""
    return max(int(answer.data["expected"] - answer.data["present"]), 0)


def list_starts(record: Record) -> list[Event]:
    return [e for e in record.of_type("rollcall.start") if has_authority(record, e, "command")]


def read_rollcall(record: Record, start: Event) -> RollCall:
    answers = {
        (answer.author.unit, answer.author.team): answer
        for answer in record.of_type("rollcall.answer")
        if answer.data["rollcall"] == start.id
    }
    silent = list_workers(record, start.data.get("area")) - answers.keys()
    return RollCall(start, answers, sorted(silent, key=lambda team: (team[0], team[1] or "")))


def list_workers(record: Record, area: str | None) -> set[Team]:
    if area is None:
        units = {c["id"] for c in record.plan["checklists"] if c["kind"] == "unit"}
        return {team for event in record.live if (team := _find_worker(event, units))}
    known = find_checklist(record.plan, area)
    post = known.get("post") if known else None
    there = [
        *(e for e in record.of_type("checklist.take", "item.mark") if e.data["checklist"] == area),
        *(e for e in record.of_type("request.make") if e.data.get("area") == area),
        *(
            e
            for e in record.of_type("casualty.count", "casualty.estimate", "casualty.headcount")
            if e.data["post"] == post and e.data.get("source") != "board"
        ),
    ]
    return {(event.author.unit, event.author.team) for event in there}


def _find_worker(event: Event, units: set[str]) -> Team | None:
    """A team that said it was coming may be at the scene without having touched the app since."""
    if event.type == "callout.answer":
        return find_answering(event) if event.data.get("coming") else None
    if event.type == "item.mark" and event.data["checklist"] in units:
        return event.data["checklist"], find_team(event)
    did_task = event.type == "message.ack" and event.data.get("state") == "done"
    works = did_task or not event.type.startswith(_NOT_WORK)
    return (event.author.unit, event.author.team) if works else None


def summarise_rollcall(record: Record) -> dict[str, Any] | None:
    if not (starts := list_starts(record)):
        return None
    latest = read_rollcall(record, starts[-1])
    silent = [{"unit": unit, "team": team} for unit, team in latest.silent]
    return {"id": latest.event.id, "missing": latest.missing, "silent": silent}
