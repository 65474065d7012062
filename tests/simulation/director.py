"""One day with one crew, in beats.

Within a beat, acts do not depend on each other. Beats are further apart than two clocks can differ
without the server correcting them, so the world has one true order. Signal comes and goes.
"""

import random
from contextlib import contextmanager

from gatlisti.times import HOUR, MINUTE, SECOND

from tests.simulation.actors import SHARED_LIST, Actors
from tests.simulation.checks import compare_all
from tests.simulation.routine import Routine
from tests.support.api import AST, BRIGADE, POLICE

BEAT = 3 * MINUTE


class DifferenceError(AssertionError):
    pass


class Director:
    """`pace` is how many routine acts each phone's user tries in a beat."""

    def __init__(self, server, watcher, clock, fleet, faults, chance, pace):
        self.server, self.watcher, self.clock = server, watcher, clock
        self.fleet, self.faults, self.chance, self.pace = fleet, faults, chance, pace
        self.actors = Actors(chance)
        self.tally = self.actors.tally
        self._meetings = random.Random(str(chance.getstate()))
        self.accidents = []  # but for the erased
        self.posted = {}  # by phone that is still there: the accident that its user works in
        self.erased = set()  # events
        self.perished = set()  # events that only a lost phone and a lost log had
        self._silent, self._idle, self._busy, self._offline = set(), set(), set(), set()
        # The server corrects only errors of over a minute.
        self.commander = self.hire("command", AST)
        self.deputy = self.hire("command", AST, error=20 * SECOND)
        self.chief = self.hire("chief", POLICE, error=-26 * HOUR)
        self.counters = [
            self.hire("counter", POLICE, error=3 * HOUR),
            self.hire("counter", BRIGADE, "Bíll 2", error=-30 * SECOND),
        ]
        self.members = [
            self.hire("member", BRIGADE, "Bíll 1", error=-40 * SECOND),
            self.hire("member", BRIGADE, "Bíll 1", error=40 * SECOND),
            self.hire("member", POLICE, jumps=True),
        ]

    @property
    def phones(self):
        return list(self.posted)

    @property
    def accident(self):
        return self.posted[self.commander]

    def list_checklists(self):
        return {(phone.unit, phone.team) for phone in self.phones} | {(SHARED_LIST, None)}

    def hire(self, role, unit, team=None, **clock):
        phone = self.fleet.add(role, unit, team, **clock)
        self.posted[phone] = next(iter(self.posted.values()), None)
        return phone

    def dismiss(self, phone):
        self.tally.update(phone.do("listFaults"))
        phone.do("stop")
        del self.posted[phone]

    def begin_accident(self, exercise=False, phones=None):
        accident = self.actors.begin_accident(exercise)
        self.accidents.append(accident)
        self.posted |= dict.fromkeys(phones or self.phones, accident)
        return accident

    def without_signal(self, *phones):
        return _adding(self._silent, phones)

    def off_routine(self, *phones):
        return _adding(self._idle, phones)

    def reserving(self, *subjects):
        """The routine leaves these people and accidents to the scene."""
        return _adding(self._busy, subjects)

    def pause(self, milliseconds=BEAT):
        self.clock.skip(milliseconds)

    def play(self, beats=1):
        """Routine work on bad links, with hand-overs. The scene has the beats before and after."""
        for _ in range(beats):
            self.pause()
            for phone in self.phones:
                if self.chance.random() < (0.4 if phone in self._offline else 0.15):
                    self._offline ^= {phone}
                    self.tally["outages"] += phone in self._offline
            online = [phone for phone in self.phones if phone not in self._offline | self._silent]
            routine = Routine(self.actors, self._busy)
            for last in (False, True):
                for phone in self.phones * (self.pace // 2):
                    if phone not in self._idle and self._get_ready(phone):
                        routine.act(phone, self.posted[phone])
                self.fleet.do(online, "exchange", last=last)
                if not last:
                    self.hand_over(*self._meetings.sample(self.phones, 2))
        self.pause()

    def _get_ready(self, phone):
        """Whether the phone shows its user's accident, if need be at a level from the radio."""
        accident, screen = self.posted[phone], phone.screen
        if not accident.open:
            return False
        if screen["working"] and screen["incident"] not in (None, accident.id, accident.twin):
            return False
        if not screen["working"]:
            # With two incidents open, what is picked by hand is held for command to sort out.
            if accident.twin or sum(other.open for other in self.accidents) > 1:
                return False
            self.actors.pick_level(phone, accident)
        elif self.actors.find_spell(phone) is not accident.spell and self.chance.random() < 0.1:
            self.actors.pick_level(phone, accident)
        return phone.screen["working"]

    def hand_over(self, giver, receiver):
        """The receiver declines any offer of a level."""
        self.tally["events handed over"] += receiver.do("receive", bundle=giver.do("give"))["saved"]

    def connect(self, *phones):
        """One after another, they send and fetch everything."""
        for phone in phones:
            phone.do("connect")

    def settle(self):
        """Once to send, and once to fetch what the others sent."""
        for _ in range(2):
            self.fleet.do([phone for phone in self.phones if phone not in self._silent], "connect")

    def check(self):
        """With signal for all, the boards and the phones must show the world as it is."""
        self.settle()
        self.tally["comparisons with the truth"] += 1
        if differences := list(compare_all(self)):
            raise DifferenceError("\n".join(differences))
        self.pause()


@contextmanager
def _adding(group, members):
    added = set(members) - group
    group |= added
    yield
    group -= added
