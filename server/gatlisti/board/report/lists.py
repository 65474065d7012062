"""Units, roles and areas: how long they took, and what they left."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from gatlisti.board.report.page import NO_SETTING, Cell, Section, Setting, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.answers import Team, find_answering, find_call_times
from gatlisti.incident.board import find_last_entries
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.plans.model import Checklist
from gatlisti.plans.resolve import list_units, resolve_items


def list_called_teams(record: Record, setting: Setting) -> list[Team]:
    called = record.fold(find_call_times)
    return [(u["id"], team) for u, team in _list_teams(record, setting) if u["id"] in called]


def describe_units(record: Record, words: Wording, setting: Setting = NO_SETTING) -> Section:
    called, entries = record.fold(find_call_times), record.fold(find_last_entries)
    answers: dict[Team, list[Event]] = defaultdict(list)
    for event in record.of_type("callout.answer"):
        answers[find_answering(event)].append(event)
    rows: list[list[Cell]] = []
    for unit, team in _list_teams(record, setting):
        start = called.get(unit["id"])
        if team in entries.get(unit["id"], ()):
            answer = _describe_answer(answers[unit["id"], team], start, words)
        elif setting.roster and team not in setting.roster.get(unit["id"], ()):
            answer = words("no_phone")
        else:
            answer = words("no_entry")
        rows.append(
            [
                words.name_list(unit["id"], team),
                words.time(start) or ("–" if unit.get("runs_plan") else words("not_called")),
                answer,
                _describe_delay(_find_finish(record, unit, team), start, words),
                *_count(record, unit, team),
            ]
        )
    columns = words.many("unit called answered finished done skipped open")
    return Section(words("units"), [Table(columns, rows, kind="counts")], [words("units_note")])


def describe_shared(record: Record, words: Wording) -> Section:
    holders = record.fold(Checklists).holders
    takes = record.of_type("checklist.take")
    rows: list[list[Cell]] = []
    for checklist in _list_shared(record):
        held = [
            f"{take.author.name} {words('since', words.time(take.time))}"
            for take in takes
            if take.data["checklist"] == checklist["id"]
        ]
        if not holders.get(checklist["id"]):
            held.append(words("then_vacant" if held else "vacant"))
        finish = words.time(_find_finish(record, checklist, None)) or "–"
        name = words.say(checklist["name"])
        rows.append([name, "\n".join(held), finish, *_count(record, checklist, None)])
    columns = words.many("role_or_area holder finished done skipped open")
    return Section(words("shared"), [Table(columns, rows, kind="counts")])


def describe_items(
    record: Record, words: Wording, setting: Setting = NO_SETTING
) -> tuple[Section, Section]:
    """What is left on lists that were worked on, and the lists that were not."""
    checklists = record.fold(Checklists)
    worked: list[Table] = []
    untouched: dict[str, Table] = {}
    copies = [*_list_teams(record, setting), *((shared, None) for shared in _list_shared(record))]
    for checklist, team in copies:
        shown = checklists.describe(checklist, team)
        name = words.name_list(checklist["id"], team)
        if checklists.find_all_marks(checklist["id"], team):
            rows = [_describe_item(i, words) for i in shown["items"] if _is_notable(i)]
            rows += [_describe_item(i, words, True) for i in shown["earlier"] if _is_notable(i)]
            worked.append(Table(words.many("state item notes"), rows, name, "items"))
        elif checklist["id"] in untouched:
            untouched[checklist["id"]].title += f"; {team}"
        else:
            texts: list[list[Cell]] = [[_name_item(item, words)] for item in shown["items"]]
            untouched[checklist["id"]] = Table([], texts, name, "plain")
    return (
        Section(words("items"), worked, [words("items_note")]),
        Section(words("untouched"), list(untouched.values()), [words("untouched_note")]),
    )


def _list_teams(record: Record, setting: Setting) -> Iterator[tuple[Checklist, str | None]]:
    checklists, entries = record.fold(Checklists), record.fold(find_last_entries)
    answered = (find_answering(event)[0] for event in record.of_type("callout.answer"))
    involved = {*record.fold(find_call_times), *checklists.marks, *answered}
    for unit in list_units(record.plan):
        if unit["id"] in involved:
            known = entries.get(unit["id"], ()), setting.roster.get(unit["id"], ())
            for team in checklists.list_teams(unit, *known):
                yield unit, team


def _list_shared(record: Record) -> list[Checklist]:
    used = {e.data["checklist"] for e in record.of_type("checklist.take", "item.mark")}
    return [
        checklist
        for checklist in record.plan["checklists"]
        if checklist["kind"] != "unit"
        and (checklist["id"] in used or resolve_items(checklist, record.stage))
    ]


def _count(record: Record, checklist: Checklist, team: str | None) -> list[Cell]:
    count = record.fold(Checklists).count(checklist, team)
    return [count["done"], count["skipped"], count["total"] - count["done"] - count["skipped"]]


def _find_finish(record: Record, checklist: Checklist, team: str | None) -> int | None:
    """When the last open item was first marked. A note added later does not move it."""
    marks = record.fold(Checklists).find_marks(checklist["id"], team)
    items = [item["id"] for item in resolve_items(checklist, record.stage)]
    finished = items and all(item in marks for item in items)
    return max(marks[item][0].time for item in items) if finished else None


def _describe_answer(answers: list[Event], start: int | None, words: Wording) -> str:
    """The time of the first answer, and the last one if it was a no."""
    if not answers:
        return "–"
    refusal = "" if answers[-1].data["coming"] else words("cannot_come")
    return join(_describe_delay(answers[0].time, start, words), refusal, between="\n")


def _describe_delay(time: int | None, start: int | None, words: Wording) -> str:
    if time is None or start is None or time < start:
        return words.time(time) or "–"
    return f"{words.time(time)} ({words.duration(time - start)})"


def _is_notable(item: dict[str, Any]) -> bool:
    noted = any(mark["note"] for mark in item["marks"])
    return item["state"] != "done" or noted or bool(item["history"])


def _name_item(item: dict[str, Any], words: Wording) -> str:
    step = "– " if item["parent"] else ""
    optional = f" ({words('if_applicable')})" if item["if_applicable"] else ""
    return f"{step}{words.say(item['text'])}{optional}"


def _date_past(mark: dict[str, Any], words: Wording) -> str:
    stage = words.name_stage(mark["level"], mark["scope"])
    return words(f"{mark['state']}_at", stage, words.time(mark["time"]))


def _describe_item(item: dict[str, Any], words: Wording, earlier: bool = False) -> list[Cell]:
    marks = [(_date_past(mark, words), mark) for mark in item["history"]]
    marks += [(words.time(mark["time"]), mark) for mark in item["marks"]]
    notes = [join(f"{when} {mark['name']}", mark["note"], between=": ") for when, mark in marks]
    name = _name_item(item, words) + (f" ({words('earlier')})" if earlier else "")
    return [words(item["state"] or "open"), name, "\n".join(notes)]
