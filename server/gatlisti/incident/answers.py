"""How far the call-out has got with each unit and team, and what they answered.

`pwa/src/state/answer.ts` mirrors the choice of a team's standing answer.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Timeline
from gatlisti.plans.resolve import list_units
from gatlisti.times import LATEST, SECOND, format_optional, format_time, parse_time

Team = tuple[str, str | None]
STATES = ("not_reached", "sent", "seen", "answered")


class Phone(NamedTuple):
    """One that is enrolled now."""

    unit: str
    team: str | None
    subscribed: bool


class Push(NamedTuple):
    phone: str
    unit: str
    team: str | None
    sent: int | None  # when a push service took it, which does not say that the phone has it
    pending: bool


@dataclass
class _Facts:
    phones: list[Phone] = field(default_factory=list)
    pushes: list[Push] = field(default_factory=list)
    answers: list[Event] = field(default_factory=list)
    seen: list[int] = field(default_factory=list)


def list_merged(timeline: Timeline, incident: str) -> list[str]:
    """The incidents that were merged into this one."""
    merged = (span.id for span in timeline.spans.values() if span.merged_into)
    return [name for name in merged if (into := timeline.find(name)) and into.id == incident]


def find_answering(answer: Event) -> Team:
    if answer.data.get("unit"):
        return answer.data["unit"], answer.data.get("team") or None
    return answer.author.unit, answer.author.team


def find_call_times(record: Record) -> dict[str, int]:
    """When each unit or body was first called."""
    calling = record.of_type("incident.open", "incident.update", "incident.call")
    times: dict[str, int] = {}
    for time in sorted({event.time for event in calling}):
        opened = [e for e in calling if e.time <= time]
        if any(event.type == "incident.open" for event in opened):
            then = Record(record.plan, record.timeline, record.span, opened)
            times = dict.fromkeys(then.called, time) | times
    return times


def list_answers(
    record: Record, phones: Iterable[Phone] = (), pushes: Iterable[Push] = ()
) -> list[dict[str, Any]]:
    """A row for each team of each unit that is called or has answered, in the plan's order."""
    facts: dict[str, dict[str | None, _Facts]] = defaultdict(lambda: defaultdict(_Facts))
    for phone in phones:
        facts[phone.unit][phone.team].phones.append(phone)
    for push in pushes:
        facts[push.unit][push.team].pushes.append(push)
    for event in record.of_type("callout.answer"):
        unit, team = find_answering(event)
        facts[unit][team].answers.append(event)
    # A team that is ticking its list has seen the call-out, whether or not its phones said so.
    for event in record.of_type("callout.seen", "item.mark"):
        facts[event.author.unit][event.author.team].seen.append(event.time)

    call_times, rows = find_call_times(record), []
    for checklist in list_units(record.plan):
        unit = checklist["id"]
        standing: dict[str | None, _Facts] = {team: _Facts() for team in checklist.get("teams", ())}
        teams = (standing | facts[unit]) or {None: _Facts()}
        for team in sorted(teams, key=lambda team: team or ""):
            if unit in record.called or teams[team].answers:
                row = {"unit": unit, "team": team, "called_out": unit in record.called}
                rows.append(row | _describe(teams[team], call_times.get(unit)))
    return rows


def _describe(facts: _Facts, called: int | None) -> dict[str, Any]:
    answers = facts.answers
    sent = min((push.sent for push in facts.pushes if push.sent is not None), default=None)
    seen = min(facts.seen, default=None)
    state = "answered" if answers else "seen" if facts.seen else "sent" if sent else "not_reached"
    delay = max(answers[0].time - called, 0) // SECOND if answers and called is not None else None
    # Teammates without signal may answer unaware of each other, so the last word hides no other.
    last_words = {answer.author.phone: answer for answer in answers}.values()
    differing = [a for a in last_words if a.data["coming"] != answers[-1].data["coming"]]
    return {
        "state": state,
        "reason": _explain(facts) if state == "not_reached" else None,
        "phones": len(facts.phones),
        "subscribed": sum(phone.subscribed for phone in facts.phones),
        "called": format_optional(called),
        "sent": format_optional(sent),
        "seen": format_optional(seen),
        "seconds_to_answer": delay,
        "answer": _describe_answer(answers[-1]) if answers else None,
        "differing": [_describe_answer(answer) for answer in differing],
    }


def _explain(facts: _Facts) -> str:
    if not facts.phones:
        return "no_phones"
    if any(push.pending for push in facts.pushes):
        return "sending"
    if facts.pushes:
        return "failed"
    return "not_sent" if any(phone.subscribed for phone in facts.phones) else "no_notifications"


def _describe_answer(answer: Event) -> dict[str, Any]:
    coming, arrival = answer.data["coming"], answer.data.get("arrival")
    return {
        "id": answer.id,
        "coming": coming,
        "people": answer.data.get("people") if coming else None,
        "arrival": _format_arrival(arrival) if coming and arrival else None,
        "time": format_time(answer.time),
        "by": answer.author.name,
        "relayed": find_answering(answer) != (answer.author.unit, answer.author.team),
    }


def _format_arrival(text: str) -> str:
    return format_time(min(max(parse_time(text), 0), LATEST))
