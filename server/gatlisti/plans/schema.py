"""The shape of each plan file. `docs/operators/plans.md` describes the same for editors."""

from marshmallow import fields, validate

from gatlisti.plans.fields import (
    Bilingual,
    Day,
    Doubtable,
    Many,
    Plain,
    Strict,
    check_id,
    check_time_zone,
    keyed,
    number,
    switch,
)

_CAPITALS = validate.Regexp(r"[A-Z0-9-]{1,20}\Z", error="use ASCII capitals and digits")
# `pwa/src/screens/count/scan/symbols.ts` gives the reader's name for each.
SYMBOLOGIES = (
    "code-39",
    "code-93",
    "code-128",
    "codabar",
    "qr",
    "data-matrix",
    "aztec",
    "pdf417",
    "ean-upc",
    "itf",
)
_SYMBOLOGY = validate.OneOf(SYMBOLOGIES, error="'{input}' is not one of {choices}")
_SHAPE = validate.Regexp(
    r"(?=.*[0-9])[\w ?./-]{1,64}\Z", error="write a tag such as IS-0000, with ? for any letter"
)
_SOME = validate.Length(min=1, error="needs at least one entry")


class Staged(Doubtable):
    levels = Many(Plain(), validate=_SOME)
    scopes = Many(Plain(), validate=_SOME)


class Worded(Strict):
    icelandic = Plain(data_key="is", required=True)
    english = Plain(data_key="en", required=True)


class Task(Worded, Doubtable):
    section = Plain()
    if_applicable = switch()
    each_level = switch()
    minutes = number(1, 1440)
    who = Many(Plain(), validate=_SOME)


class Step(Task, Staged):
    pass


class Duty(Task):
    steps = keyed(Step)


class Block(Staged):
    do = Many(Plain(), load_default=list)
    heading = Bilingual()
    note = Bilingual()


class TalkGroup(Staged):
    use = Plain(required=True)
    condition = Bilingual()


class ChecklistFile(Doubtable):
    name = Bilingual(required=True)
    section = Plain(load_default=None)
    talk_group = Plain()
    talk_groups = fields.List(fields.Nested(TalkGroup))
    runs_plan = switch()
    teams = Many(Plain())
    takes_up = Many(Plain())
    led_by = Bilingual()
    staffed_by = Bilingual()
    land = Bilingual()
    sea = Bilingual()
    post = Plain()
    duties = keyed(Duty, load_default=dict)
    lists = fields.List(fields.Nested(Block))


class Document(Strict):
    title = Plain(required=True)
    version = Plain(required=True)
    date = Day(required=True, error_messages={"invalid": "write the date as 2024-05-31"})
    publisher = Plain(required=True)


class Grade(Strict):
    name = Bilingual(required=True)
    section = Plain()
    definition = Bilingual()


class Level(Grade):
    callout_line = Plain()
    at_sea = switch()


class Scope(Grade):
    max_on_board = number()


class Post(Worded):
    short = Plain()
    levels = Many(Plain(), validate=_SOME)


class Crew(Worded):
    lists = Many(Plain(), data_key="of", load_default=list)


class Capacity(Strict):
    red = number()
    yellow = number()
    green = number()
    total = number()


class Destination(Doubtable):
    name = Bilingual(required=True)
    section = Plain()
    note = Bilingual()
    capacity = fields.Nested(Capacity)


class Aircraft(Strict):
    name = Plain(required=True)
    seats = number(1, required=True)


class Activation(Strict):
    section = Plain()
    activate = Many(Bilingual(), load_default=list)
    stand_down = Many(Bilingual(), load_default=list)


class Airlift(Strict):
    section = Plain()
    percent = number(1, 100, required=True)


class Intervals(Strict):
    section = Plain()
    review_years = number(1, 50)
    exercise_years = number(1, 50)
    checklist_years = number(1, 50)


class Remark(Doubtable):
    section = Plain()


class Tags(Strict):
    symbologies = Many(Plain(validate=_SYMBOLOGY), validate=_SOME)
    shapes = Many(Plain(validate=_SHAPE), validate=_SOME)


class Milestone(Strict):
    name = Bilingual()
    minutes = number(1, 1440)
    start = Plain()
    duty = Plain()
    section = Plain()


class PlanFile(Strict):
    name = Bilingual(required=True)
    document = fields.Nested(Document, required=True)
    wording = Plain(validate=validate.OneOf(["model-written", "local"]), load_default="local")
    superseded_by = Plain(validate=check_id)
    time_zone = Plain(validate=check_time_zone, load_default="Atlantic/Reykjavik")
    talk_group = Plain()
    levels = keyed(Level, required=True, validate=_SOME)
    scopes = keyed(Scope, load_default=dict)
    priorities = keyed(Grade, _CAPITALS, load_default=dict)
    activation = fields.Nested(Activation)
    airlift = fields.Nested(Airlift)
    posts = keyed(Post, _CAPITALS, required=True, validate=_SOME)
    tags = fields.Nested(Tags)
    crews = keyed(Crew, load_default=dict)
    destinations = keyed(Destination, load_default=dict)
    aircraft = fields.List(fields.Nested(Aircraft), load_default=list)
    overdue_minutes = number(1, 1440, load_default=20)
    intervals = fields.Nested(Intervals, load_default=dict)
    milestones = keyed(Milestone)
    approval = Bilingual()
    remarks = fields.List(fields.Nested(Remark), load_default=list)


class Body(Strict):
    name = Bilingual(required=True)
    unit = Plain()


class Callout(Staged):
    section = Plain()
    note = Bilingual()
    called = Many(Plain(), required=True)


class CalloutFile(Strict):
    bodies = keyed(Body, load_default=dict)
    lists = fields.List(fields.Nested(Callout), load_default=list)


class Row(Doubtable):
    label = Bilingual(required=True)
    value = Bilingual()
    section = Plain()


class Topic(Doubtable):
    title = Bilingual(required=True)
    section = Plain()
    rows = fields.List(fields.Nested(Row), required=True)


class ReferenceFile(Strict):
    abbreviations = fields.Dict(Plain(), Bilingual(), load_default=dict)
    topics = keyed(Topic, load_default=dict)
