"""What a tally sheet is sent with."""

from marshmallow import fields

from gatlisti import limits
from gatlisti.checks import Choice, Flag, Name, Whole, Words, many
from gatlisti.paper.reading.meanings import MEANINGS
from gatlisti.web.bodies import Body


class ColumnChoice(Body):
    table = Whole(required=True)
    column = Whole(high=limits.SHEET_COLUMNS, required=True)
    meaning = Choice(MEANINGS, required=True)


class RowChoice(Body):
    table = Whole(required=True)
    row = Whole(high=2**20, required=True)
    role = Choice(("count", "left_out"), required=True)


class SheetRequest(Body):
    file = Words(limits.BODY_BYTES)  # base64
    table = many(many(Words(allow_none=False), limits.SHEET_COLUMNS), limits.PAPER_COUNTS)
    post = Name()
    direction = Choice(("in", "out"))
    destination = Name()
    remains = Flag()
    day = fields.Date(allow_none=True)
    start = Name()
    end = Name()
    counter = Name()
    number = Name()
    anyway = many(Name(required=True), limits.PAPER_COUNTS, load_default=list)
    columns = many(fields.Nested(ColumnChoice), limits.PAPER_COUNTS, load_default=list)
    rows = many(fields.Nested(RowChoice), limits.SHEET_ROWS, load_default=list)
    skip_errors = Flag()
