"""The work that goes on between and during the scenes, chosen by chance."""

from tests.simulation.actors import SHARED_LIST, find_checklist, find_team
from tests.simulation.world import COLOURS, GONE, HOSPITALS, POSTS, list_items


class Routine:
    """One beat of it. Nobody and nothing is dealt with twice in a beat, nor what is in `busy`."""

    def __init__(self, actors, busy):
        self.actors, self.chance = actors, actors.chance
        self._busy = set(busy)

    def act(self, phone, accident):
        acts = {self._find: 20, self._move: 40, self._retriage: 8, self._slip: 5, self._tick: 22}
        acts |= {self._admit: 10, self.actors.ask: 4, self._answer: 10}
        if phone.role == phone.screen["role"]:
            acts[self._give_tag] = 8
            acts[self._state_beds] = 0 if phone.role == "member" else 4
        if phone.role == "command":
            acts[self._command] = 8
        self.chance.choices(list(acts), list(acts.values()))[0](phone, accident)

    def _claim(self, candidates):
        free = [candidate for candidate in candidates if candidate not in self._busy]
        if not free:
            return None
        self._busy.add(chosen := self.chance.choice(free))
        return chosen

    def _find(self, phone, accident):
        tagged = self.chance.random() < 0.75
        bystander = tagged and self.chance.random() < 0.1
        post = self.chance.choice(["SLY", "SSS"])
        self._busy.add(self.actors.find(phone, accident, post, None, tagged, bystander))

    def _move(self, phone, accident):
        here = [person for person in accident.people if person.place != GONE]
        own = [person for person in here if person.seen_at.get(phone) == person.place]
        person = self._claim(own if self.chance.random() < 0.4 else here)
        hospital = self.chance.choice([None, None, *HOSPITALS])
        if person is None:
            return
        if person.place not in POSTS:
            self.actors.count_in(phone, person, self.chance.choice(POSTS))
        elif self.chance.random() < 0.75:
            self.actors.count_out(phone, person, hospital)
        else:
            self.actors.count_out_by_keypad(phone, person, hospital)

    def _admit(self, phone, accident):
        """Also those whom nobody counted out, or who were sent to the other hospital."""
        hospital = self.chance.choice(HOSPITALS)
        if self.chance.random() < 0.2:
            self._busy.add(self.actors.admit_uncounted(phone, accident, hospital))
        elif person := self._claim(accident.list_tagged()):
            self.actors.admit(phone, person, hospital)

    def _state_beds(self, phone, accident):
        if claimed := self._claim((accident, hospital) for hospital in HOSPITALS):
            self.actors.state_beds(phone, *claimed)

    def _answer(self, phone, accident):
        leads = phone.role in ("chief", "command")
        waiting = (need for need in accident.needs if need.state != "done")
        if need := self._claim(need for need in waiting if leads or need.asker is phone):
            state = self.chance.choice(["coming", "declined", "done"]) if leads else "done"
            self.actors.answer(phone, need, state)

    def _retriage(self, phone, accident):
        if person := self._claim(p for p in accident.list_tagged() if p.place in POSTS):
            self.actors.count_in(phone, person, person.place, self.chance.choice(COLOURS))

    def _give_tag(self, phone, accident):
        if person := self._claim(accident.list_untagged()):
            self.actors.give_tag(phone, person, regret=self.chance.random() < 0.25)

    def _slip(self, phone, accident):
        person = self._claim(accident.list_tagged())
        self.actors.miscount(phone, person.tag if person else self.actors.make_tag())
        self.actors.undo(phone)

    def _tick(self, phone, accident):
        name = self.chance.choice([phone.unit, phone.unit, SHARED_LIST])
        items = list_items(find_checklist(name), phone.screen["stage"])
        duty = self._claim((name, find_team(phone, name), item) for item in items)
        if duty and self.chance.random() < 0.35:
            self.actors.untick(phone, accident, name, duty[-1])
        elif duty:
            state = self.chance.choice(["done", "done", "skipped"])
            self.actors.tick(phone, accident, name, duty[-1], state)

    def _command(self, phone, accident):
        informed = not phone.screen["picked"] and self.actors.find_spell(phone) is accident.spell
        if informed and self._claim([accident]):
            change = self.chance.choice([self.actors.change_level, self.actors.change_on_board])
            change(phone, accident)
