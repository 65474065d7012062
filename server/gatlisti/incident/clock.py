"""Correct the times of one phone's events."""

from collections.abc import Sequence
from dataclasses import dataclass

from gatlisti.incident.intake import Draft
from gatlisti.times import LATEST, MINUTE

TOLERANCE = MINUTE
# An event dated further ahead than this does not take its phone's later ones along.
_PLAUSIBLE = 5 * MINUTE


def measure_shift(sent_at: int | None, received: int) -> int:
    """A small difference is as likely a slow link as a wrong clock, so it is left alone."""
    difference = 0 if sent_at is None else received - sent_at
    return difference if abs(difference) > TOLERANCE else 0


@dataclass
class PhoneClock:
    """`last_at` and `last_time` are the phone's previous event's time, raw and corrected."""

    received: int
    shift: int
    last_at: int | None
    last_time: int | None
    _repeat: tuple[int | None, int | None] = (None, None)

    def estimate(self, drafts: Sequence[Draft], sent_at: int | None) -> list[int]:
        """Each one's time by the server's clock, before it is put in order with others."""
        times = []
        following, pause, early = sent_at, 0, 0
        for draft in reversed(drafts):
            shift = self.shift
            if following is not None and sent_at is not None:
                pause, following = max(pause, following - draft.at_time), draft.at_time
                # The phone's own offset gives the same time however often the event is sent. It
                # holds unless the clock was set since; if forward, in the last pause long enough.
                leap = None if draft.offset is None else draft.offset - (self.received - sent_at)
                if leap is not None and -TOLERANCE <= leap <= pause + TOLERANCE:
                    shift = draft.offset or 0
            time = draft.at_time + shift
            if time > self.received:
                # Nothing happened after the server heard of it. Each keeps a moment of its own,
                # so that their order outlives a restore.
                time, early = self.received - early, early + 1
            times.append(time)
        return times[::-1]

    def note_repeat(self, draft: Draft, time: int) -> None:
        """What follows it in the batch must follow it, even if an older request came between."""
        self._repeat = draft.at_time, time

    def correct(self, draft: Draft, estimate: int | None = None) -> int:
        if draft.time is not None:
            # It lies in the future only as far as it must, to follow what the phone had seen.
            return min(max(draft.time, 0), max(self.received, (draft.after or 0) + 1))
        time = min(draft.at_time + self.shift, self.received) if estimate is None else estimate
        # Two batches can get different shifts, which must not reorder what the phone recorded.
        # A tie would not do: after a restore, the earlier event is the later to reach the log.
        for at, last in ((self.last_at, self.last_time), self._repeat):
            if at is not None and at <= draft.at_time and (last or 0) < self.received + _PLAUSIBLE:
                time = max(time, (last or 0) + (draft.at_time > at))
        # The phone had seen something of that time, so this came later whatever its clock says.
        if draft.after is not None:
            time = max(time, draft.after + 1)
        self.last_at, self.last_time = draft.at_time, min(max(time, 0), LATEST)
        return self.last_time

    def read_after(self, draft: Draft) -> int | None:
        """The hint, as a time that can be stored. One from before 1970 says nothing."""
        return min(max(draft.after or 0, 0), self.received) or None
