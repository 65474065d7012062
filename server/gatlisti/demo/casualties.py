"""Everyone on board is counted from the crash site onwards, with a few mistakes."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from gatlisti.demo.hospitals import Hospitals
from gatlisti.demo.scenario import CRASH, DEAD, GATE, HELIPAD, INJURED, SITE, UNHURT
from gatlisti.demo.script import Script, Step

# Each colour's share of those on board, and the minutes in which they leave the site.
_TRIAGE = {
    "red": (0.12, CRASH + 3, 30),
    "yellow": (0.25, CRASH + 7, 48),
    "green": (0.57, CRASH + 2, 58),
    "black": (0.06, 40, 70),
}
_ESTIMATE = CRASH + 2
_HEAD_COUNTS = (40, 65, 74)  # only the last agrees, unless the visitor counts their two in
_LATE_ARRIVAL = 66


@dataclass
class Person:
    tag: str
    colour: str
    leaves_site: float
    # When they really are at the collection area, whatever is recorded.
    stay: tuple[float, float] = (0, 0)


class Casualties:
    def __init__(self, script: Script) -> None:
        self.script, self.random = script, script.random
        self.scenario = script.scenario
        size = self.scenario.on_board
        colours = [c for c, (share, _, _) in _TRIAGE.items() for _ in range(round(share * size))]
        colours = (colours + ["green"] * size)[:size]
        moments = sorted((self.random.uniform(*_TRIAGE[c][1:]), c) for c in colours)
        self.people = [Person(str(1201 + n), c, at) for n, (at, c) in enumerate(moments)]
        self._hospitals = Hospitals(script)

    def write(self) -> None:
        """A plan that lacks one of the usual posts has no counts there."""
        self._hospitals.state_capacity()
        left = list(self.people)
        for colour, minute, course in (
            ("yellow", 20, self._mistype),
            ("green", 17, self._forget_count_out),  # before FHS loses signal
            ("yellow", 26, self._leave_for_visitor),
            ("yellow", 26, self._leave_for_visitor),
            ("green", 30, self._tag_late),
        ):
            fitting = (p for p in left if p.colour == colour and minute <= p.leaves_site < 42)
            if self.scenario.has_post(INJURED) and (person := next(fitting, None)):
                left.remove(person)
                course(person)
        for person in left:
            self._follow_plan(person)
        self._state_figures()

    def _follow_plan(self, person: Person) -> None:
        arrival = self._leave_site(person)
        if person.colour == "black":
            self._count(arrival, person, DEAD, "in")
        elif person.colour == "green" and self.random.random() < 0.6:
            self._count(arrival + 3, person, UNHURT, "in")
        else:
            self._count(arrival, person, INJURED, "in")
            self._send_on(person, arrival, arrival)

    def _mistype(self, person: Person) -> None:
        arrival = self._leave_site(person)
        wrong = person.tag[1] + person.tag[0] + person.tag[2:]
        slip = self._count(arrival, person, INJURED, "in", tag=wrong)
        assert slip
        noticed = arrival + 28
        self.script.add(noticed, slip.actor, "retract", event=slip.id)
        self._count(noticed + 0.1, person, INJURED, "in")
        self._send_on(person, arrival, noticed - 10)
        self.script.tell(arrival, f"Tag {person.tag} is typed as {wrong}. The board flags it.")
        self.script.tell(noticed, f"The counter notices, and corrects {wrong} to {person.tag}.")

    def _forget_count_out(self, person: Person) -> None:
        arrival = self._leave_site(person)
        self._count(arrival, person, INJURED, "in")
        person.stay = arrival, arrival + 3
        if self._count(arrival + 6, person, UNHURT, "in"):
            news = f"Tag {person.tag} walks from {INJURED} to {UNHURT} without being counted out."
            self.script.tell(arrival + 6, news)

    def _leave_for_visitor(self, person: Person) -> None:
        arrival = self._leave_site(person)
        task = f"count tag {person.tag}, {person.colour}, in at {INJURED}"
        self.script.tell(arrival, f"Your turn, as the counter: {task}.")
        self._count(_LATE_ARRIVAL, person, INJURED, "in")
        self._send_on(person, arrival, _LATE_ARRIVAL - 10)

    def _tag_late(self, person: Person) -> None:
        arrival = person.leaves_site
        untagged = self._count(arrival, person, INJURED, "in", tag=None)
        assert untagged
        self.script.add(arrival + 25, untagged.actor, "retract", event=untagged.id)
        self._count(arrival + 25.1, person, INJURED, "in")
        self._send_on(person, arrival, arrival + 20)

    def _leave_site(self, person: Person) -> float:
        self._count(person.leaves_site, person, SITE, "out")
        return self.script.after(person.leaves_site, 1, 4)

    def _send_on(self, person: Person, arrival: float, ready: float) -> None:
        """Nobody leaves within 11 minutes of `ready`, but for the worst hurt."""
        leaving = self.script.after(ready, *((4, 16) if person.colour == "red" else (11, 20)))
        person.stay = arrival, leaving
        if person.colour == "green" and self.scenario.has_post(UNHURT):
            self._count(leaving, person, INJURED, "out", destination=UNHURT)
            self._count(self.script.after(leaving, 2, 5), person, UNHURT, "in")
            return
        hospital = self._hospitals.choose(person.colour)
        by_air = person.colour == "red" and self.random.random() < 0.4
        self._count(leaving, person, INJURED, "out", destination=hospital)
        self._count(leaving + 1.5, person, HELIPAD if by_air else GATE, "out", destination=hospital)
        self._hospitals.receive(person.tag, hospital, leaving)

    def _state_figures(self) -> None:
        counters = self.script.cast.counters
        if SITE in counters:
            sizes = Counter(person.colour for person in self.people)
            rough = {colour: round(size, -1) or size for colour, size in sizes.items()}
            self.script.add(_ESTIMATE, counters[SITE], "casualty.estimate", post=SITE, **rough)
        for minute in _HEAD_COUNTS if INJURED in counters else ():
            heads = Counter(p.colour for p in self.people if p.stay[0] <= minute < p.stay[1])
            self.script.add(minute, counters[INJURED], "casualty.headcount", post=INJURED, **heads)

    def _count(
        self, minute: float, person: Person, post: str, direction: str, **more: Any
    ) -> Step | None:
        counter = self.script.cast.counters.get(post)
        data = {"tag": person.tag, "colour": person.colour, "post": post, "direction": direction}
        return (
            self.script.add(minute, counter, "casualty.count", **data | more) if counter else None
        )
