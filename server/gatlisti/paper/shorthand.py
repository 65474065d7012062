"""Read a time of one or two digits by the times around it."""

import re
from collections import Counter
from collections.abc import Iterable

from gatlisti.paper.clock import Clock

_HOUR, _DAY = 3600, 86_400


def find_habit(texts: Iterable[str]) -> str:
    """How the page's whole times are written: "14:05", "14.05" or, as "", 1405."""
    found = (re.search(r"\d([:.,]?)\d\d", text[-12:]) for text in texts)
    marks = Counter(match[1].replace(",", ".") for match in found if match)
    return max(marks, key=lambda mark: marks[mark], default=".")


def read_shorthand(
    number: int, habit: str, before: Clock | None, after: Clock | None
) -> tuple[Clock, str] | None:
    """The time and the cause of a warning, if any. None if it is best read as a whole hour.

    A spreadsheet stores 0005 as 5 and 14.00 as 14, and a person writes 07 after 14:05.
    """
    near = before or after
    if number > 59 or not near or (habit == "." and number < 24):
        return None

    def measure(seconds: int) -> int:
        return (seconds - near.seconds if before else near.seconds - seconds) % _DAY

    hour = near.seconds // _HOUR * _HOUR
    minutes = min(((hour + step + number * 60) % _DAY for step in (-_HOUR, 0, _HOUR)), key=measure)
    if habit == "" and min(measure(number * 60), _DAY - measure(number * 60)) <= 4 * _HOUR:
        return Clock(number * 60), ""
    if number < 24 and measure(number * _HOUR) <= measure(minutes):
        return None
    return Clock(minutes), "minutes_only"
