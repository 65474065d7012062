"""The world's time. It runs as real time does, and skips ahead while nothing is on its way."""

import os
from pathlib import Path

from gatlisti.times import HOUR

from tests.support.servers import ROOT

# In the past, so that the invites which this process makes by the real clock stay valid.
_START = -10 * 365 * 24 * HOUR


class Clock:
    def __init__(self, file):
        self._file = file
        file.touch()
        self.offset = 0  # from real time, in milliseconds
        self.skip(_START)
        paths = [Path(__file__).with_name("server_clock"), ROOT / "server"]
        self.server_environment = {
            "SIMULATION_CLOCK": str(file),
            "PYTHONPATH": os.pathsep.join(map(str, paths)),
        }

    def skip(self, milliseconds):
        self.offset += milliseconds
        with self._file.open("r+") as file:
            file.write(f"{self.offset:20}")
