"""Resources, the log and messages."""

from marshmallow import ValidationError

from gatlisti.checks import Choice, Flag, Name, Uuid, Whole, Words
from gatlisti.incident.events import EVERYONE, Author, unit_audience
from gatlisti.incident.resources import STATUSES
from gatlisti.incident.tags import is_blank
from gatlisti.incident.types.base import Data, EventType
from gatlisti.incident.vocabulary import Vocabulary, check_known

# No checklist's id holds a colon. `pwa/src/screens/scene/` follows these.
RESOURCES_TOPIC = "scene:resources"
LOG_TOPIC = "scene:log"


class ResourceUpdate(EventType):
    resource = Name(required=True)
    call_sign = Name()
    known_as = Name()  # finds the team if this id's registration is withdrawn
    kind = Name()
    people = Whole()
    vehicles = Whole()
    capacity = Whole()
    skills = Words()
    status = Choice(STATUSES)
    area = Name()

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        if data.get("call_sign") is not None and is_blank(data["call_sign"]):
            raise ValidationError({"call_sign": ["is empty"]})
        check_known("area", data.get("area"), known.shared)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return EVERYONE

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        return RESOURCES_TOPIC


class ResourceRegister(ResourceUpdate):
    call_sign = Name(required=True)


class Line(EventType):
    text = Words(required=True)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return EVERYONE

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        return LOG_TOPIC


class Send(EventType):
    least_role = "command"

    text = Words(required=True)
    to = Name()  # a unit, a role or an area; null is everyone
    task = Flag()

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        check_known("to", data.get("to"), known.items)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return unit_audience(data["to"]) if data.get("to") in known.units else EVERYONE

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        """Those who hold a role or an area follow its id."""
        return data["to"] if data.get("to") in known.shared else None


class Acknowledge(EventType):
    message = Uuid(required=True)
    state = Choice(("read", "done"))  # the default is read

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return unit_audience(author.unit)

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        return LOG_TOPIC


TYPES: dict[str, EventType] = {
    "resource.register": ResourceRegister(),
    "resource.update": ResourceUpdate(),
    "log.line": Line(),
    "message.send": Send(),
    "message.ack": Acknowledge(),
}
