"""Teams' reports, requests and roll calls."""

from gatlisti.board.report.page import Cell, Section, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.requests import Request, list_requests
from gatlisti.incident.rollcalls import RollCall, count_missing, list_starts, read_rollcall

_PARTS = ("location", "hazards", "access", "casualties", "needs")


def describe_field(record: Record, words: Wording) -> Section:
    reports = [_describe_report(report, words) for report in record.of_type("status.report")]
    requests = [_describe_request(request, words) for request in list_requests(record)]
    calls = [_describe_call(read_rollcall(record, start), words) for start in list_starts(record)]
    tables = [
        Table(words.many("time by text"), reports, words("field.reports")),
        Table(words.many("time by text state"), requests, words("field.requests")),
        Table(words.many("time by field.answered field.silent"), calls, words("field.rollcalls")),
    ]
    return Section(words("field.title"), tables)


def _begin(event: Event, words: Wording) -> list[Cell]:
    author = event.author
    return [words.time(event.time), join(author.name, words.name_list(author.unit, author.team))]


def _describe_report(report: Event, words: Wording) -> list[Cell]:
    said = (
        f"{words(f'field.{key}')}: {report.data[key]}" for key in _PARTS if report.data.get(key)
    )
    return [*_begin(report, words), join(*said, between="\n")]


def _describe_request(request: Request, words: Wording) -> list[Cell]:
    data = request.event.data
    what = join(data["what"], data.get("number"), between=" × ")
    answers = (
        join(
            words("field." + answer.data["state"]),
            words.time(answer.time),
            answer.author.name,
            answer.data.get("note"),
        )
        for answer in request.answers
    )
    urgent = words("field.urgent") if data.get("urgent") else ""
    return [
        *_begin(request.event, words),
        join(urgent, what, words.name_list(data.get("area"))),
        join(*answers, between="\n") or words("field.open"),
    ]


def _describe_call(call: RollCall, words: Wording) -> list[Cell]:
    time, by = _begin(call.event, words)
    answers = (
        f"{words.name_list(*team)}: "
        + (words("field.missing", n) if (n := count_missing(answer)) else words("field.all"))
        for team, answer in call.answers.items()
    )
    return [
        join(time, words.name_list(call.event.data.get("area"))),
        by,
        join(*answers, between="\n"),
        join(*(words.name_list(*team) for team in call.silent), between="\n"),
    ]
