"""Tagged people by place over time, as the shapes of a stacked chart."""

from collections import Counter
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from gatlisti.board.report.page import clip
from gatlisti.board.report.wording import Wording
from gatlisti.incident.casualties import EVACUATED, IN_TRANSIT, Casualties
from gatlisti.incident.record import Record
from gatlisti.times import HOUR, MINUTE

_STEPS = 240
_FILLS = 8  # chart.html has this many, besides those for people in transit and evacuated
_MINUTES = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720)


class Plot(NamedTuple):
    """Its edges, in the units of chart.html's viewBox."""

    left: int = 34
    right: int = 510
    top: int = 8
    bottom: int = 156


class Band(NamedTuple):
    label: str
    fill: str
    points: str


class Tick(NamedTuple):
    at: float
    label: str


@dataclass
class Chart:
    plot: Plot
    bands: list[Band]  # from the top down, as the key lists them
    times: list[Tick]
    people: list[Tick]
    expected: Tick | None  # the line that the bands reach when everyone is found


def draw_chart(record: Record, words: Wording, now: int) -> Chart | None:
    casualties = record.fold(Casualties)
    moves = sorted((event.order, tag, place) for event, tag, place in casualties.list_moves())
    if not moves:
        return None
    first, last = moves[0][0][0], moves[-1][0][0]
    # A long wait before the crash or for the stand-down would squeeze the count into a corner.
    margin = max((last - first) // 4, 5 * MINUTE)
    start = min(first, max(record.span.opened, first - margin))
    end = max(last, min(record.span.closed or now, last + margin), start + MINUTE)
    moments = [start + (end - start) * step // _STEPS for step in range(_STEPS + 1)]
    series, peaks = _tally(moves, moments)

    bystanders = sum(person.bystander for person in casualties.people.values())
    on_board = record.details.get("on_board")
    most = max(len(casualties.people) + len(casualties.uncounted), (on_board or 0) + bystanders)
    step = next(s for n in count() for s in (10**n, 2 * 10**n, 5 * 10**n) if most <= 5 * s)

    plot = left, right, top, bottom = Plot()

    def x(time: int) -> float:
        return round(left + (right - left) * (time - start) / (end - start), 1)

    def y(people: int) -> float:
        return round(bottom - (bottom - top) * people / most, 1)

    bands, floor = [], [0] * len(moments)
    for place, fill in _choose_fills(record, peaks).items():
        roof = [below + tally[place] for below, tally in zip(floor, series, strict=True)]
        edge = [*zip(moments, roof, strict=True), *zip(moments[::-1], floor[::-1], strict=True)]
        points = " ".join(f"{x(time)},{y(people)}" for time, people in edge)
        bands.append(Band(f"{clip(words.name_place(place), 20)} ({peaks[place]})", fill, points))
        floor = roof
    expected = None
    if on_board is not None:
        label = words("with_bystanders" if bystanders else "on_board")
        expected = Tick(y(on_board + bystanders), f"{label} ({on_board + bystanders})")
    return Chart(
        plot,
        bands[::-1],
        [Tick(x(time), words.time(time)) for time in _choose_times(start, end, words)],
        [Tick(y(people), str(people)) for people in range(0, most + 1, step)],
        expected,
    )


def _tally(
    moves: list[tuple[tuple[int, str, int], str, str]], moments: list[int]
) -> tuple[list[Counter[str]], Counter[str]]:
    """The people at each place at each moment, and each place's most, between moments too."""
    places: dict[str, str] = {}
    present, peaks = Counter[str](), Counter[str]()
    waiting, series = moves[::-1], []
    for moment in moments:
        while waiting and waiting[-1][0][0] <= moment:
            _, tag, place = waiting.pop()
            if tag in places:
                present[places[tag]] -= 1
            places[tag] = place
            present[place] += 1
            peaks[place] = max(peaks[place], present[place])
        series.append(present.copy())
    return series, peaks


def _choose_fills(record: Record, seen: Counter[str]) -> dict[str, str]:
    """From the bottom up, so that people sink through the chart as they leave the scene."""
    posts = dict.fromkeys([*(post["id"] for post in record.plan["posts"]), *seen])
    used = [post for post in posts if post in seen and post not in (IN_TRANSIT, EVACUATED)]
    fills = {post: str(index % _FILLS) for index, post in enumerate(used)}
    stack = {IN_TRANSIT: IN_TRANSIT, **fills, EVACUATED: EVACUATED}
    return {place: stack[place] for place in reversed(stack) if place in seen}


def _choose_times(start: int, end: int, words: Wording) -> range:
    """Round times, and fewer where they carry a date."""
    room = 8 if len(words.time(start) + words.time(end)) <= len("00:0000:00") else 4
    days = ((end - start) // (room * 24 * HOUR) + 1) * 24 * HOUR
    step = next((m * MINUTE for m in _MINUTES if end - start <= room * m * MINUTE), days)
    return range(start + -start % step, end + 1, step)
