"""A compiled plan: plain JSON, stored as a revision and sent whole to phones.

Revisions stay in databases and on phones for good, so keys may be added but never changed.
`pwa/src/state/plan.ts` mirrors these types.
"""

from typing import Literal, NotRequired, TypedDict

Text = TypedDict("Text", {"is": str, "en": str})
Kind = Literal["unit", "role", "area"]


class Doubt(TypedDict):
    kind: Literal["uncertain", "conflict"]
    reason: Text
    section: NotRequired[str]


class Who(TypedDict):
    """Who does a duty. The item's `text` ends with `names` too, for readers that lack this key."""

    names: Text
    lists: list[str]  # the units and roles that they belong to
    duty: Text  # the item's text without them


class Item(TypedDict):
    id: str
    text: Text
    each_level: NotRequired[bool]  # owed again whenever the level or the scope changes
    minutes: NotRequired[int]  # its time limit, from when it became owed
    who: NotRequired[Who]
    parent: NotRequired[str]
    section: NotRequired[str]
    if_applicable: NotRequired[bool]
    doubts: NotRequired[list[Doubt]]
    # Set by a unit's own edits: an item it added, and its note on one of the plan's.
    own: NotRequired[bool]
    local_note: NotRequired[Text]


class Block(TypedDict):
    when: list[str]  # stage keys: see resolve.stage_key
    items: list[str]  # item ids in order, each step after its parent
    heading: NotRequired[Text]
    note: NotRequired[Text]
    doubts: NotRequired[list[Doubt]]


class TalkGroup(TypedDict):
    when: list[str]
    use: str
    condition: NotRequired[Text]
    doubts: NotRequired[list[Doubt]]


class Checked(TypedDict):
    """A chief's record that the unit compared its list with the published plan."""

    by: str
    at: str


class Checklist(TypedDict):
    id: str
    kind: Kind
    name: Text
    section: str | None
    items: dict[str, Item]
    blocks: list[Block]
    talk_group: NotRequired[str]
    talk_groups: NotRequired[list[TalkGroup]]
    runs_plan: NotRequired[bool]  # it activates or runs the plan, so nobody calls it out
    teams: NotRequired[list[str]]
    takes_up: NotRequired[list[str]]
    led_by: NotRequired[Text]
    staffed_by: NotRequired[Text]
    land: NotRequired[Text]
    sea: NotRequired[Text]
    post: NotRequired[str]
    doubts: NotRequired[list[Doubt]]
    checked: NotRequired[Checked]


class Grade(TypedDict):
    """A level, a scope or a priority."""

    id: str
    name: Text
    section: NotRequired[str]
    definition: NotRequired[Text]
    callout_line: NotRequired[str]
    at_sea: NotRequired[bool]
    max_on_board: NotRequired[int]


class Post(TypedDict):
    id: str
    name: Text
    short: str
    levels: NotRequired[list[str]]  # where it is set up, if not at all of them


class Destination(TypedDict):
    id: str
    name: Text
    section: NotRequired[str]
    note: NotRequired[Text]
    capacity: NotRequired[dict[str, int]]
    doubts: NotRequired[list[Doubt]]


class Body(TypedDict):
    id: str
    name: Text
    unit: NotRequired[str]


class Callout(TypedDict):
    when: list[str]
    called: list[str]
    section: NotRequired[str]
    note: NotRequired[Text]
    doubts: NotRequired[list[Doubt]]


class Row(TypedDict):
    label: Text
    value: NotRequired[Text]
    section: NotRequired[str]
    doubts: NotRequired[list[Doubt]]


class Topic(TypedDict):
    id: str
    title: Text
    rows: list[Row]
    section: NotRequired[str]
    doubts: NotRequired[list[Doubt]]


class Document(TypedDict):
    title: str
    version: str
    date: str
    publisher: str


class Activation(TypedDict):
    activate: list[Text]
    stand_down: list[Text]
    section: NotRequired[str]


class Airlift(TypedDict):
    percent: int
    section: NotRequired[str]


class Aircraft(TypedDict):
    name: str
    seats: int


class Intervals(TypedDict, total=False):
    section: str
    review_years: int
    exercise_years: int
    checklist_years: int


class Tags(TypedDict, total=False):
    symbologies: list[str]
    shapes: list[str]


class Milestone(TypedDict):
    """What a plan leaves out comes from `milestones.PUBLISHED`."""

    id: str
    name: NotRequired[Text]
    minutes: NotRequired[int]
    start: NotRequired[str]  # one of `milestones.STARTS`, or a duty
    duty: NotRequired[str]  # LIST/DUTY, whose first tick shows it
    section: NotRequired[str]


class Plan(TypedDict):
    id: str
    name: Text
    document: Document
    wording: Literal["model-written", "local"]
    time_zone: str
    overdue_minutes: int
    levels: list[Grade]
    scopes: list[Grade]
    priorities: list[Grade]
    posts: list[Post]
    destinations: list[Destination]
    aircraft: list[Aircraft]
    intervals: Intervals
    remarks: list[Doubt]
    checklists: list[Checklist]
    bodies: list[Body]
    callouts: list[Callout]
    abbreviations: dict[str, Text]
    topics: list[Topic]
    superseded_by: NotRequired[str]
    talk_group: NotRequired[str]
    activation: NotRequired[Activation]
    airlift: NotRequired[Airlift]
    tags: NotRequired[Tags]
    approval: NotRequired[Text]
    milestones: NotRequired[list[Milestone]]
