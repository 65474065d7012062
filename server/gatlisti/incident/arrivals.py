"""Arrivals at hospitals. `pwa/src/state/count/counts.ts` mirrors this."""

from collections.abc import Sequence

from gatlisti.incident.events import Event
from gatlisti.times import MINUTE

ARRIVE = "casualty.arrive"
# The road to a hospital is far longer than the way between two posts.
JOURNEY = 60 * MINUTE


def find_standing(trail: Sequence[Event], arrivals: Sequence[Event]) -> Event | None:
    """The latest arrival, unless a post has counted the person in since."""
    if not arrivals:
        return None
    last = arrivals[-1]
    back = any(c.order > last.order and c.data["direction"] == "in" for c in trail)
    return None if back else last
