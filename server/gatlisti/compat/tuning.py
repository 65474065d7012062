"""Set the server's process up for a thousand threads."""

import gc
import os
import sys
from contextlib import suppress
from pathlib import Path


def tune_process() -> None:
    """Call it in the worker, once the app is loaded and before any other thread starts."""
    # A full collection stops every thread. Spare it the modules, and make it rare.
    gc.freeze()
    gc.set_threshold(20_000, 10, 10)
    # Each thread that waits to run wakes this often to ask.
    sys.setswitchinterval(0.05)
    _keep_to_one_core()


def _keep_to_one_core() -> None:
    """Only one thread runs Python at a time, and a handover to another core costs the most."""
    if sys.platform == "linux":
        with suppress(OSError):
            # The one that the kernel has chosen for now: field 39, counted past the name.
            core = Path("/proc/self/stat").read_bytes().rpartition(b")")[2].split()[36]
            os.sched_setaffinity(0, {int(core)})
