"""First reports, requests and roll calls.

Who holds a role, and who asked, may reach the server after the event that depends on it. So any
member's are stored, and the folds judge them.
"""

from gatlisti.checks import Choice, Flag, Name, Uuid, Whole, Words
from gatlisti.incident.events import EVERYONE, Author
from gatlisti.incident.types.base import Data, EventType
from gatlisti.incident.vocabulary import Vocabulary, check_known

# `pwa/src/screens/field/` follows this.
FIELD_TOPIC = "scene:field"


class ForEveryone(EventType):
    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return EVERYONE


class Quiet(ForEveryone):
    """Every team sends these, and few phones wait for them."""

    def topic(self, data: Data, known: Vocabulary) -> str | None:
        return FIELD_TOPIC


class InArea(ForEveryone):
    area = Name()

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        check_known("area", data.get("area"), known.shared)


class StatusReport(Quiet):
    location = Words()
    hazards = Words()
    access = Words()
    casualties = Words()
    needs = Words()


class RequestMake(InArea):
    what = Words(required=True)
    number = Whole()
    urgent = Flag()


class RequestAnswer(ForEveryone):
    request = Uuid(required=True)
    state = Choice(("coming", "declined", "done"), required=True)
    resource = Name()
    note = Words()


class RollCallAnswer(Quiet):
    rollcall = Uuid(required=True)
    present = Whole(required=True)
    expected = Whole(required=True)


TYPES: dict[str, EventType] = {
    "status.report": StatusReport(),
    "request.make": RequestMake(),
    "request.answer": RequestAnswer(),
    "rollcall.start": InArea(),
    "rollcall.answer": RollCallAnswer(),
}
