"""What people do. Each act changes the world, and is entered on the actor's phone.

An act that needs something from a screen does not happen if the screen lacks it.
"""

import uuid
from collections import Counter

from tests.simulation.world import COLOURS, POSTS, Accident, Need, Person, RollCall, Spell, Tick
from tests.support.servers import built_in_plan

SHARED_LIST = "ast"  # a role's, so all phones tick the same copy
STAGES = [("uncertainty", "red"), ("alert", "red"), ("emergency", "red"), ("emergency", "yellow")]


def find_checklist(name):
    return next(found for found in built_in_plan("keflavik")["checklists"] if found["id"] == name)


def find_team(phone, checklist):
    return phone.team if checklist == phone.unit else None


class Actors:
    def __init__(self, chance):
        self.chance = chance
        self.tally = Counter()
        self._tags = 100
        self._announced = {}  # by the id of command's word: the spell that it began
        self._heard = {}  # by phone: the spell that its user heard of on the radio

    def make_tag(self):
        self._tags += 1
        return str(self._tags)

    def make_id(self):
        return str(uuid.UUID(int=self.chance.getrandbits(128), version=4))

    def _tap(self, act, phone, step, **details):
        done = phone.do(step, **details)
        self.tally[act] += bool(done)
        return done

    def enter(self, act, phone, kind, **data):
        """Returns the event's id. By itself, it changes nothing in the world."""
        return self._tap(act, phone, "enter", type=kind, data=data)[0]

    # Counting

    def find(self, phone, accident, post="SLY", colour=None, tagged=True, bystander=False):
        colour = colour or self.chance.choice(COLOURS)
        person = Person(self.make_tag() if tagged else None, colour, bystander)
        accident.people.append(person)
        self.tally["people found"] += 1
        self.count_in(phone, person, post)
        return person

    def find_and_mistype(self, phone, accident, post):
        """Returns the person, and the tag that was typed. A correction must follow."""
        person = self.find(phone, accident, post)
        typed, person.tag = person.tag, self.make_tag()
        return person, typed

    def count_in(self, phone, person, post, colour=None):
        self.tally["re-triages"] += colour not in (None, person.colour)
        person.arrive(post, phone)
        person.triage(colour or person.colour, phone)
        self._type(phone, person, post=post, direction="in")

    def count_out_by_keypad(self, phone, person, hospital=None):
        post = person.place
        person.leave(hospital, phone)
        person.triage(person.colour, phone)
        self._type(phone, person, post=post, direction="out", destination=hospital)

    def _type(self, phone, person, **move):
        tag = person.tag and self.chance.choice(["", "00"]) + person.tag
        flag = {"bystander": True} if person.bystander else {}
        phone.do("count", tag=tag, colour=person.colour, **flag, **move)

    def count_out(self, phone, person, hospital=None):
        """From the phone's list, with no look at the colour."""
        details = {"person": _describe_row(person), "destination": hospital}
        if self._tap("counts out from the list", phone, "countOut", **details):
            person.leave(hospital, phone)

    def give_tag(self, phone, person, regret=False):
        tag, colour = self.make_tag(), self.chance.choice(COLOURS)
        details = {"person": _describe_row(person), "tag": tag, "colour": colour}
        if not self._tap("tags given", phone, "giveTag", **details):
            return
        if regret:
            self._tap("counts undone", phone, "undoCount")
            return
        person.tag, person.seen_at, person.seen_as = tag, {}, {}
        person.arrive(person.place, phone)
        person.triage(colour, phone)

    def miscount(self, phone, tag):
        """A slip of the finger, which changes nothing in the world. `undo` must follow."""
        place = {"post": self.chance.choice(POSTS), "direction": self.chance.choice(["in", "out"])}
        phone.do("count", tag=tag, colour=self.chance.choice(COLOURS), **place)

    def undo(self, phone):
        self._tap("counts undone", phone, "undoCount")

    def correct(self, chief, tag, changes):
        """Changes nothing in the world: it makes the record right, or wrong until it is undone."""
        assert self._tap("corrections", chief, "correct", tag=tag, changes=changes), f"No {tag}"

    def undo_correction(self, chief):
        self._tap("corrections undone", chief, "undoCorrection")

    def locate(self, chief, person, post):
        """The chief hears on the radio where someone is."""
        if self._tap("people located by the chief", chief, "locate", tag=person.tag, post=post):
            person.arrive(post, chief)

    # Hospitals

    def admit(self, phone, person, hospital):
        person.admit(hospital, phone)
        tag = self.chance.choice(["", "00"]) + person.tag
        self.enter("arrivals", phone, "casualty.arrive", tag=tag, destination=hospital)

    def admit_uncounted(self, phone, accident, hospital):
        accident.people.append(person := Person(self.make_tag(), None))
        self.tally["arrivals past every post"] += 1
        self.admit(phone, person, hospital)
        return person

    def state_beds(self, phone, accident, hospital):
        kinds = self.chance.sample(["red", "yellow", "green", "total"], self.chance.randint(1, 4))
        beds = accident.beds[hospital] = {kind: self.chance.randrange(12) for kind in kinds}
        self.enter("capacities", phone, "destination.capacity", destination=hospital, **beds)

    # Reports, requests and roll calls

    def report(self, phone, accident):
        hazards = accident.reports[phone.unit, phone.team] = f"Eldur {self.make_tag()}"
        self.enter("reports", phone, "status.report", hazards=hazards)

    def ask(self, phone, accident):
        what = self.chance.choice(["Börur", "Læknir", "Flutningur"])
        need = Need(self.enter("requests made", phone, "request.make", what=what), what, phone)
        accident.needs.append(need)
        return need

    def answer(self, phone, need, state):
        if self._tap("requests answered", phone, "answer", request=need.name, state=state):
            need.state = state

    def call_roll(self, phone, accident, teams):
        accident.roll_call = RollCall(self.enter("roll calls", phone, "rollcall.start"), set(teams))

    def count_team(self, phone, call, absent):
        call.silent.discard((phone.unit, phone.team))
        call.absent[phone.unit, phone.team] = absent
        heads = {"present": 5 - absent, "expected": 5}
        self.enter("answers to roll calls", phone, "rollcall.answer", rollcall=call.name, **heads)

    # Checklists

    def find_spell(self, phone):
        """The one that the phone's user believes to be in force."""
        screen = phone.screen
        return self._heard[phone] if screen["picked"] else self._announced[screen["basis"]]

    def pick_level(self, phone, accident):
        spell = self._heard[phone] = accident.spell
        phone.do("pickLevel", level=spell.level, scope=spell.scope, exercise=accident.exercise)
        self.tally["levels picked by hand"] += 1

    def tick(self, phone, accident, checklist, item, state="done"):
        spell = self.find_spell(phone)
        (name,) = self._tap("ticks", phone, "mark", checklist=checklist, item=item, state=state)
        duty = checklist, find_team(phone, checklist), item
        accident.ticks.setdefault(duty, []).append(Tick(name, state, spell))

    def untick(self, phone, accident, checklist, item):
        """It takes back the ticks that its user sees, and not a teammate's unseen one."""
        seen = self._tap("unticks", phone, "untick", checklist=checklist, item=item)
        ticks = accident.ticks.get((checklist, find_team(phone, checklist), item), [])
        ticks[:] = [tick for tick in ticks if tick.name not in seen]

    # Command

    def begin_accident(self, exercise=False):
        on_board = self.chance.randrange(100, 300)
        return Accident(self.make_id(), exercise, on_board, Spell("alert", "red"))

    def open(self, phone, accident, incident=None):
        incident, spell = incident or accident.id, accident.spell
        data = {"exercise": accident.exercise, "on_board": accident.on_board}
        data |= {"level": spell.level, "scope": spell.scope}
        self._announced[self._command("incidents opened", phone, "open", incident, data)] = spell
        phone.do("choose", incident=incident)

    def change_level(self, phone, accident, stage=None):
        others = [other for other in STAGES if "/".join(other) != accident.spell.stage]
        spell = accident.spell = Spell(*(stage or self.chance.choice(others)))
        data = {"level": spell.level, "scope": spell.scope}
        name = self._command("changes of level", phone, "update", phone.screen["incident"], data)
        self._announced[name] = spell

    def change_on_board(self, phone, accident):
        accident.on_board += self.chance.choice([-1, 1]) * self.chance.randrange(1, 9)
        data = {"on_board": accident.on_board}
        self._command("changes of the number", phone, "update", phone.screen["incident"], data)

    def close(self, phone, accident, mistaken=False):
        self._command("stand-downs", phone, "close", accident.id, {})
        accident.open = mistaken

    def reopen(self, phone, accident):
        self._command("reopenings", phone, "reopen", accident.id, {})
        accident.open = True

    def merge(self, phone, accident):
        self._command("merges", phone, "merge", accident.twin, {"into": accident.id})

    def _command(self, act, phone, kind, incident, data):
        action = {"type": f"incident.{kind}", "incident": incident, "data": data}
        return self._tap(act, phone, "enter", **action)[0]


def _describe_row(person):
    return {"post": person.place, "tag": person.tag, "colour": person.colour}
