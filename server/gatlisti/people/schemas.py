"""What is sent to enrol, invite, move or revoke a phone."""

import unicodedata
from typing import Any

from marshmallow import ValidationError, fields, validate

from gatlisti.checks import Choice, Flag, Name, Whole, Words, many
from gatlisti.incident.events import ROLES
from gatlisti.people import invites
from gatlisti.web.bodies import Body


class Line(Name):
    """A name on one line, without stray spaces."""

    def read(self, value: Any) -> str:
        line = unicodedata.normalize("NFC", " ".join(super().read(value).split()))
        if any(unicodedata.category(sign) == "Cc" for sign in line):
            raise ValidationError("holds a control character")
        return line


class Invitation(Body):
    code = Name(required=True)


class Enrolment(Invitation):
    name = Name(required=True)
    # The tokens that this phone already holds, one for each plan.
    previous = many(Name(required=True), 50, load_default=list)


_ORIGIN = validate.Regexp(
    r"https?://[A-Za-z0-9._:\[\]-]+\Z", error="must be like https://example.org, with no path"
)


class Origin(Body):
    # Where the maker's browser is. Behind a proxy the server cannot tell.
    address = Words(300, validate=_ORIGIN)


class Invited(Body):
    unit = Name(required=True)
    role = Choice(ROLES, required=True)
    team = Line()


class Terms(Origin):
    days = Whole(1, invites.MOST_DAYS)


class NewInvite(Invited, Terms):
    pass


class NewPosters(Terms):
    posters = many(fields.Nested(Invited), 500, required=True)


class Change(Body):
    name = Line(allow_none=False, validate=validate.Length(min=1, error="is empty"))
    unit = Name(allow_none=False)
    team = Line()
    role = Choice(ROLES, allow_none=False)


class Revocation(Body):
    withdraw_invite = Flag()
