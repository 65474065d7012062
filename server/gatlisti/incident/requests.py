"""What teams have asked for. `pwa/src/state/field/requests.ts` mirrors this."""

from dataclasses import dataclass, field
from typing import Any

from gatlisti.incident.authority import has_authority
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record


@dataclass(slots=True)
class Request:
    event: Event
    answers: list[Event] = field(default_factory=list)  # those that count, oldest first

    @property
    def state(self) -> str:
        return self.answers[-1].data["state"] if self.answers else "open"

    def is_closed_by(self, answer: Event) -> bool:
        """The asker knows best that it came, so an answer that crossed theirs reopens nothing."""
        return answer.data["state"] == "done" and answer.author.phone == self.event.author.phone


def list_requests(record: Record) -> list[Request]:
    requests = {event.id: Request(event) for event in record.of_type("request.make")}
    for answer in record.of_type("request.answer"):
        request = requests.get(answer.data["request"])
        if not request or any(map(request.is_closed_by, request.answers)):
            continue
        if request.is_closed_by(answer) or has_authority(record, answer, "chief"):
            request.answers.append(answer)
    return list(requests.values())


def summarise_requests(record: Record) -> list[dict[str, Any]]:
    return [
        {"id": request.event.id, "what": request.event.data["what"], "state": request.state}
        for request in list_requests(record)
    ]
