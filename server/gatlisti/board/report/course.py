"""The incident's facts and its timeline."""

from typing import Any

from gatlisti.board.report.page import Cell, Section, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.casualties import COLOURS
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record

_DETAILS = (
    *("level", "scope", "priority", "on_board", "aircraft", "seats", "call_sign", "operator"),
    *("location", "runway", "landing", "fuel", "dangerous_goods", "description"),
)
_TIMELINE = (
    *("incident.open", "incident.update", "incident.call", "incident.move", "incident.merge"),
    *("incident.assign", "incident.close", "incident.reopen", "checklist.take", "checklist.leave"),
    "casualty.estimate",
)


def describe_facts(record: Record, words: Wording) -> Section:
    span = record.span
    rows: list[list[Cell]] = [[words("incident.open"), words.date_time(span.opened)]]
    if span.closed is not None:
        length = words.duration(span.closed - span.opened)
        rows.append([words("incident.close"), f"{words.date_time(span.closed)} ({length})"])
        rows.append([words("reason"), find_reason(record) or words("no_reason")])
    known = {key: value for key, value in record.details.items() if value is not None}
    rows += [[label, value] for label, value in _list_details({"on_board": None} | known, words)]
    return Section(words("facts"), [Table([], rows)])


def describe_timeline(record: Record, words: Wording) -> Section:
    counts = record.of_type("casualty.count")
    named = [(event, event.type) for event in record.of_type(*_TIMELINE)]
    named += zip(counts[:1] + counts[1:][-1:], ("first_count", "last_count"), strict=False)
    rows: list[list[Cell]] = [
        [words.time(event.time), words(name), _describe(event, words), event.author.name]
        for event, name in sorted(named, key=lambda pair: pair[0].order)
    ]
    return Section(words("timeline"), [Table(words.many("time event details by"), rows)])


def find_reason(record: Record) -> str:
    """Of the stand-downs that still hold: a reopening cancels those before it."""
    reasons: list[str | None] = []
    for event in record.of_type("incident.close", "incident.reopen"):
        reasons = [*reasons, event.data.get("reason")] if event.type == "incident.close" else []
    return join(*reasons)


def _list_details(data: dict[str, Any], words: Wording) -> list[tuple[str, str]]:
    plan = words.plan
    grades = {"level": plan["levels"], "scope": plan["scopes"], "priority": plan["priorities"]}
    return [
        (
            words(key),
            words("unknown")
            if data[key] is None
            else words.name(grades.get(key, ()), str(data[key])),
        )
        for key in _DETAILS
        if key in data
    ]


def _describe(event: Event, words: Wording) -> str:
    data = event.data
    match event.type:
        case "incident.open" | "incident.update":
            # In an opening, null says nothing. In a change, it clears what was known.
            said = {k: v for k, v in data.items() if v is not None or event.type != "incident.open"}
            return join(*(f"{label}: {value}" for label, value in _list_details(said, words)))
        case "incident.call":
            return join(*map(words.name_list, data["units"]))
        case "incident.move":
            return f"{words.name_list(data['area'])}: {data.get('location') or words('moved_back')}"
        case "incident.assign":
            return str(len(data["events"]))
        case "incident.close":
            return data.get("reason") or ""
        case "checklist.take" | "checklist.leave":
            return words.name_list(data["checklist"])
        case "casualty.estimate":
            figures = (f"{words(colour)} {data.get(colour) or 0}" for colour in COLOURS)
            return join(words.name_place(data["post"]), *figures)
        case "casualty.count":
            return words.name_place(data["post"])
    return ""
