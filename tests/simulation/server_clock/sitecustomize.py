"""Python runs this as the simulation's server starts. It puts the server on the world's clock."""

import os
import time

_read_true_time = time.time_ns
_file = os.open(os.environ["SIMULATION_CLOCK"], os.O_RDONLY)

time.time_ns = lambda: _read_true_time() + int(os.pread(_file, 20, 0)) * 1_000_000
