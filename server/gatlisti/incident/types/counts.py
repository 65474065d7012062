"""Counting casualties."""

from marshmallow import ValidationError

from gatlisti import limits
from gatlisti.checks import Choice, Flag, Name, Uuid, Whole, Words
from gatlisti.incident.casualties import COLOURS
from gatlisti.incident.events import COUNTERS, Author
from gatlisti.incident.tags import is_blank, read_tag
from gatlisti.incident.types.base import Data, EventType
from gatlisti.incident.vocabulary import Vocabulary, check_known


class PostEvent(EventType):
    post = Name(required=True)

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        check_known("post", data["post"], known.posts)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return COUNTERS


def _check_tag(tag: str) -> None:
    if is_blank(tag):
        raise ValidationError("is empty; send null for a person without a tag")


class Count(PostEvent):
    tag = Words(limits.TAG_CHARS, validate=_check_tag)
    colour = Choice(COLOURS, required=True)
    direction = Choice(("in", "out"), required=True)
    destination = Name()
    vehicle = Name()
    remains = Flag()
    bystander = Flag()
    colour_copied = Flag()  # its user chose no colour
    replaces = Uuid()  # the untagged count of the person who got this tag
    approximate = Flag()  # its time is an estimate, as from a paper sheet
    note = Words()


class Figures(PostEvent):
    """People by colour, as someone at a post states them. A missing colour is 0."""

    red = Whole(allow_none=False)
    yellow = Whole(allow_none=False)
    green = Whole(allow_none=False)
    black = Whole(allow_none=False)


class Arrival(EventType):
    tag = Words(limits.TAG_CHARS, required=True)
    destination = Name()

    def check(self, data: Data, author: Author, known: Vocabulary) -> None:
        if not read_tag(data):
            raise ValidationError({"tag": ["is empty"]})

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return COUNTERS


class Capacity(EventType):
    """How many a destination takes in all. With no figure, it says that this is not known."""

    least_role = "counter"

    destination = Name(required=True)
    red = Whole()
    yellow = Whole()
    green = Whole()
    total = Whole()

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        return COUNTERS


TYPES: dict[str, EventType] = {
    "casualty.count": Count(),
    "casualty.estimate": Figures(),
    "casualty.headcount": Figures(),
    "casualty.arrive": Arrival(),
    "destination.capacity": Capacity(),
}
