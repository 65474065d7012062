"""Resources, the log and command's messages."""

from gatlisti.board.report.page import Cell, Section, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.events import Event
from gatlisti.incident.messages import list_messages
from gatlisti.incident.record import Record
from gatlisti.incident.resources import FIGURES, Resource, list_resources

_KINDS = ("ambulance", "fire", "police", "rescue", "medical", "bus", "other")


def describe_resources(record: Record, words: Wording) -> Section:
    resources = list_resources(record)
    tables = [
        Table(
            words.many("call_sign details registered state"),
            [_describe_resource(r, words) for r in resources if (r.status == "released") == gone],
            words("released" if gone else "not_released"),
        )
        for gone in (False, True)
    ]
    return Section(words("resources"), tables)


def describe_log(record: Record, words: Wording) -> Section:
    lines: list[list[Cell]] = [
        [words.time(line.time), line.data["text"], line.author.name]
        for line in record.of_type("log.line")
    ]
    messages: list[list[Cell]] = []
    for message in list_messages(record):
        event, task = message.event, message.event.data.get("task")
        read = _list_acks("read", message.read, words) or words("unread")
        done = _list_acks("done", message.done, words) or (words("open") if task else "")
        messages.append(
            [
                words.time(event.time),
                words.name_list(event.data.get("to")) or words("everyone"),
                f"{words('task' if task else 'message')}: {event.data['text']}",
                event.author.name,
                join(read, done, between="\n"),
            ]
        )
    tables = [
        Table(words.many("time text by"), lines),
        Table(words.many("time to text by state"), messages, words("messages")),
    ]
    return Section(words("log"), tables)


def _describe_resource(resource: Resource, words: Wording) -> list[Cell]:
    facts, kind = resource.facts, resource.facts.get("kind")
    figures = (f"{words(key)}: {facts[key]}" for key in FIGURES if key in facts)
    return [
        resource.call_sign,
        join(words(f"kind.{kind}") if kind in _KINDS else kind, *figures, facts.get("skills")),
        words.time(resource.events[0].time),
        join(words(resource.status), words.name_list(resource.area), words.time(resource.since)),
    ]


def _list_acks(state: str, acks: dict[str, Event], words: Wording) -> str:
    names = ", ".join(f"{ack.author.name} {words.time(ack.time)}" for ack in acks.values())
    return names and f"{words(state)}: {names}"
