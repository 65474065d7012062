"""The app's own timings, read from its source so that simulated phones keep in step with it."""

import re
from pathlib import Path

_SOURCE = Path(__file__).parents[1] / "pwa" / "src"


def _read(file: str, name: str) -> int:
    match = re.search(rf"const {name} = ([\d_]+);", (_SOURCE / file).read_text(encoding="utf-8"))
    if match is None:
        raise LookupError(f"pwa/src/{file} has no number named {name}")
    return int(match[1])


# All in seconds.
POLL = _read("sync/loop.ts", "POLL_SECONDS")
SYNC_PACE = _read("sync/loop.ts", "PACE") / 1000
# The least time between two fetches of each route. A wall that shows the flow asks for all three.
BOARD_PACES = {
    "board": _read("app/remote.ts", "PACE") / 1000,
    "answers": _read("screens/board/useBoard.ts", "ANSWERS_PACE") / 1000,
    "casualties": _read("screens/casualties/sources.ts", "SLOW_PACE") / 1000,
}
