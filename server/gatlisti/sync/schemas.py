"""What a sync sends. Its events are checked one by one, so that a bad one fails alone."""

from marshmallow import ValidationError, fields

from gatlisti.checks import Flag, Name, Time, Words, many
from gatlisti.web.bodies import Body


def _check_list(value: object) -> None:
    if not isinstance(value, list):
        raise ValidationError("must be a list")


def _check_seconds(value: object) -> None:
    if isinstance(value, bool) or not isinstance(value, int | float) or value < 0:
        raise ValidationError("must be a number of seconds, 0 or more")


class SyncRequest(Body):
    cursor = Words(200)
    sent_at = Time()
    events = fields.Raw(validate=_check_list, load_default=list)
    wait = fields.Raw(validate=_check_seconds, load_default=None)
    author = Name()
    echo = Flag(load_default=True)
    follow = many(Name(required=True), 200, load_default=None)
    restart = Flag()
