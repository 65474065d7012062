"""The fault simulation: `python -m tests.simulation.run --days N --seed S`."""

import argparse
import random
import tempfile
import time
from collections import Counter
from contextlib import closing
from pathlib import Path

from gatlisti.times import HOUR

from tests.simulation.audit import audit_log
from tests.simulation.clock import Clock
from tests.simulation.director import DifferenceError, Director
from tests.simulation.faults import Faults
from tests.simulation.fleet import Fleet
from tests.simulation.scenes import SCENES
from tests.simulation.scenes.incidents import call_out, stand_down
from tests.support.servers import Gunicorn


class Simulation:
    def __init__(self, folder, seed, database_url=None):
        self.seed = seed
        self.clock = Clock(folder / "clock")
        self.server = Gunicorn(folder / "data", database_url, self.clock.server_environment)
        self.tally = Counter()

    def start(self):
        self.watcher = self.server.start().enrol("admin")
        self.faults = Faults(self.server, self.tally)
        return self

    def play_day(self, scenes, pace):
        """The scenes in an order of the seed's. Raises DifferenceError at the first difference.

        Each day has new phones, since an IndexedDB in memory slows down as it fills.
        """
        self.tally["days"] += 1
        seed = f"{self.seed} {self.tally['days']}"
        chance, earlier = random.Random(seed), self.faults.count_events()
        with closing(Fleet(self.server, seed, self.clock)) as fleet:
            day = Director(self.server, self.watcher, self.clock, fleet, self.faults, chance, pace)
            for scene in [call_out, *chance.sample(scenes, len(scenes)), stand_down]:
                try:
                    scene(day)
                    day.check()
                except Exception as error:
                    error.add_note(f"In the scene {scene.__name__}, with the seed and day {seed}")
                    raise
            if differences := list(audit_log(day, earlier)):
                raise DifferenceError("\n".join(differences))
            for phone in day.phones:
                day.dismiss(phone)
        self.tally.update(day.tally, phones=len(fleet.phones))
        self.tally["events recorded"] += sum(len(phone.recorded) for phone in fleet.phones)
        self.clock.skip(24 * HOUR)

    def close(self):
        self.server.close()


def main():
    names = {scene.__name__: scene for scene in SCENES}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--pace", type=int, default=6, help="acts by each phone in a beat")
    parser.add_argument("--scene", action="append", choices=names, help="play only these")
    options, started = parser.parse_args(), time.monotonic()
    scenes = [names[name] for name in options.scene or names]
    with (
        tempfile.TemporaryDirectory(prefix="gatlisti-simulation-") as folder,
        closing(Simulation(Path(folder), options.seed)) as simulation,
    ):
        simulation.start()
        for _ in range(options.days):
            simulation.play_day(scenes, options.pace)
            events = simulation.tally["events recorded"]
            print(f"{time.monotonic() - started:4.0f} s: {events} events", flush=True)
    for name, count in sorted(simulation.tally.items()):
        print(f"{count:8} {name}")
    print("Every board and every phone showed the truth, and the log is whole.")


if __name__ == "__main__":
    main()
