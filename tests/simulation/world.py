"""The ground truth: what is really so. Actors change it, and nothing here reads an event."""

from dataclasses import dataclass, field

COLOURS = ("red", "yellow", "green", "black")
POSTS = ("SLY", "SSS", "SSL", "FHS", "LTH", "HLID")
EXITS = ("LTH", "HLID")
HOSPITALS = ("hss", "landspitali")
ON_THE_WAY, GONE = "in_transit", "evacuated"


@dataclass(eq=False)
class Person:
    tag: str | None
    colour: str | None  # None for someone who came to a hospital past every post
    bystander: bool = False
    place: str = ON_THE_WAY
    hospital: str | None = None  # that they are bound for or at
    admitted: bool = False
    # By phone: where its own user last saw them, and the colour that this user last chose.
    seen_at: dict = field(default_factory=dict)
    seen_as: dict = field(default_factory=dict)

    def arrive(self, post, witness):
        self.place = self.seen_at[witness] = post
        self.hospital, self.admitted = None, False

    def leave(self, hospital, witness):
        gone = hospital or self.place in EXITS
        self.place = self.seen_at[witness] = GONE if gone else ON_THE_WAY
        self.hospital = hospital

    def admit(self, hospital, witness):
        self.leave(hospital, witness)
        self.admitted = True

    def triage(self, colour, witness):
        self.colour = self.seen_as[witness] = colour


@dataclass(eq=False)
class Spell:
    """A stretch of time at one level and scope. A level that returns is a new spell."""

    level: str
    scope: str

    @property
    def stage(self):
        return f"{self.level}/{self.scope}"


@dataclass(frozen=True)
class Tick:
    name: str
    state: str
    spell: Spell  # the one that its maker knew of


@dataclass(eq=False)
class Need:
    name: str
    what: str
    asker: object
    state: str = "open"


@dataclass
class RollCall:
    name: str
    silent: set  # of (unit, team)
    absent: dict = field(default_factory=dict)  # by team that has answered: how many it lacks


@dataclass(eq=False)
class Accident:
    """Command may open two incidents for one accident. `id` is the one that is to remain."""

    id: str
    exercise: bool
    on_board: int
    spell: Spell
    open: bool = True
    twin: str | None = None
    people: list = field(default_factory=list)  # those who have been found
    ticks: dict = field(default_factory=dict)  # by checklist, team and item
    beds: dict = field(default_factory=dict)  # by hospital: how many it takes, by colour or in all
    needs: list = field(default_factory=list)
    reports: dict = field(default_factory=dict)  # by (unit, team): the hazards that it last saw
    roll_call: RollCall | None = None

    def list_tagged(self):
        return [person for person in self.people if person.tag]

    def list_untagged(self):
        """Those at a post. Between posts, nobody can tell them from each other."""
        return [person for person in self.people if not person.tag and person.place in POSTS]

    def count_accounted(self):
        return sum(not person.bystander for person in self.list_tagged())

    def find_room(self, hospital):
        """None while the hospital has not said. The dead take no bed."""
        living = [p.colour for p in self.people if p.hospital == hospital and p.colour != "black"]
        return {
            kind: beds - (len(living) if kind == "total" else living.count(kind))
            for kind, beds in self.beds.get(hospital, {}).items()
        } or None

    def list_duties(self, checklist, team):
        """By item: "done", "skipped", or None while it is owed."""
        duties = {}
        for item in list_items(checklist, self.spell.stage):
            again = checklist["items"][item].get("each_level")
            ticks = self.ticks.get((checklist["id"], team, item), [])
            states = [tick.state for tick in ticks if tick.spell is self.spell or not again]
            duties[item] = states[-1] if states else None
        return duties


def list_items(checklist, stage):
    blocks = [block for block in checklist["blocks"] if stage in block["when"]]
    return [item for block in blocks for item in block["items"]]
