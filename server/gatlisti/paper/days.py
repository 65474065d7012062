"""Put a sheet's clock times on the right days, in the plan's time zone."""

from datetime import date, datetime, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from gatlisti.incident.record import Record
from gatlisti.incident.timeline import GRACE
from gatlisti.paper.clock import Clock
from gatlisti.paper.problems import CellError
from gatlisti.times import DAY, MINUTE, from_datetime, to_datetime

_FAST_WATCH = 5 * MINUTE
_DAYS_TRIED = 14


def find_start(clocks: list[Clock]) -> int:
    """A sheet begins after the longest gap on the clock face, whatever order its rows are in."""
    seconds = sorted({clock.seconds for clock in clocks})
    gaps = pairwise([seconds[-1] - DAY // 1000, *seconds])
    return max(gaps, key=lambda gap: gap[1] - gap[0])[1]


class Calendar:
    def __init__(self, record: Record, now: int) -> None:
        self.record, self.now = record, now
        self.zone = ZoneInfo(record.plan["time_zone"])
        self.begins = record.span.opened - GRACE
        self.ends = min(now, record.span.closed or now)
        self.first_day = to_datetime(record.span.opened).astimezone(self.zone).date()

    def allows(self, day: date) -> bool:
        return self.begins - 2 * DAY <= self.place(Clock(0), day, 0) <= self.now

    def show(self, time: int) -> str:
        moment = to_datetime(time).astimezone(self.zone)
        return f"{moment.day}.{moment.month}.{moment.year} {moment:%H:%M}"

    def place(self, clock: Clock, day: date, start: int) -> int:
        """For a sheet that begins on `day`, `start` seconds after midnight."""
        own = clock.day or day + timedelta(days=clock.seconds < start)
        midnight = datetime(own.year, own.month, own.day, tzinfo=clock.zone or self.zone)
        return from_datetime(midnight + timedelta(seconds=clock.seconds))

    def list_days(self, clocks: list[Clock], start: int) -> list[date]:
        """The days on which the sheet fits the incident best, earliest first."""
        days = [self.first_day + timedelta(days=n) for n in range(-2, _DAYS_TRIED)]
        return self.choose_days(days, clocks, start)

    def choose_days(self, days: list[date], clocks: list[Clock], start: int) -> list[date]:
        misfit = {d: sum(self._misfit(self.place(c, d, start)) for c in clocks) for d in days}
        return [day for day in days if misfit[day] == min(misfit.values())]

    def _misfit(self, time: int) -> int:
        # Paper may begin long before anyone can open the incident, but never lies in the future.
        return max(self.begins - time, time - self.ends, 0) + 10 * max(time - self.now, 0)

    def check(self, time: int) -> int:
        """Refuse a time that cannot be right, or at which the log would hold the count back."""
        closed = self.record.span.closed
        if time > self.now + _FAST_WATCH:
            raise CellError("future", self.show(time))
        if time < self.begins - 2 * DAY:
            raise CellError("long_before", self.show(time))
        if closed is not None and time > closed:
            others = self.record.timeline.incidents
            if time > closed + GRACE or any(other.covers(time) for other in others):
                raise CellError("late", self.show(time))
        return time
