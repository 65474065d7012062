"""The hospitals say how many they take, and one of them scans people in."""

from collections import Counter

from gatlisti.demo.cast import make_actor
from gatlisti.demo.scenario import CRASH, STAND_DOWN
from gatlisti.demo.script import Script

_STATED = CRASH + 4
_BEDS = {"red": 2, "yellow": 6, "green": 20}
_UNLIMITED = 1000


class Hospitals:
    def __init__(self, script: Script) -> None:
        self.script = script
        places = script.scenario.plan["destinations"]
        self._beds = {place["id"]: place.get("capacity", {}) for place in places}
        self._sent: Counter[tuple[str, str]] = Counter()
        self._scanning = next(iter(self._beds), None)
        self._door = make_actor(script.cast.counters_unit, "móttaka á sjúkrahúsi")

    def state_capacity(self) -> None:
        """The first is small. The others keep the plan's figures, or stay unknown."""
        if first := self._scanning:
            self._beds[first] = _BEDS
            command = self.script.cast.command
            self.script.add(_STATED, command, "destination.capacity", destination=first, **_BEDS)
            self.script.tell(_STATED, "A hospital says how many it takes. Counters see its room.")

    def choose(self, colour: str) -> str:
        """One that has room, as far as is known."""
        free = [
            hospital
            for hospital, beds in self._beds.items()
            if self._sent[hospital, colour] < beds.get(colour, _UNLIMITED)
        ]
        chosen = self.script.random.choice(free or list(self._beds) or ["Sjúkrahús"])
        self._sent[chosen, colour] += 1
        return chosen

    def receive(self, tag: str, hospital: str, left: float) -> None:
        """Those who leave last are still on the road at the stand-down."""
        minute = self.script.after(left, 8, 16)
        if hospital == self._scanning and minute < STAND_DOWN:
            self.script.add(minute, self._door, "casualty.arrive", tag=tag, destination=hospital)
