"""Give each entry of a sheet a time: the one written, or one derived from those around it."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise

from gatlisti.paper.clock import Clock, read_clock, read_date
from gatlisti.paper.days import Calendar, find_start
from gatlisti.paper.model import Entry, Form, Page, Timing
from gatlisti.paper.problems import CellError, Problems
from gatlisti.paper.shorthand import find_habit, read_shorthand
from gatlisti.paper.words import ANSWERS
from gatlisti.sheets.ditto import is_ditto

_NO_TIME = re.compile(r"[-–—]*")
_UNKNOWN = re.compile(
    r"[-–—?: ]*\?[-–—?: ]*|\(?(?:(?:tími|time) )?(?:[óo](?:þ|th)ekkt\w*|óv[ií]st|óviss|ólæsileg\w+"
    r"|óskráð\w*|vantar|gleym\w+(?: að skrá)?|ekki (?:skráð\w*|vitað|tekinn)|(?:man|veit) ekki"
    r"|unknown|n/a|forgot(?:ten)?|miss(?:ed|ing)|illegible"
    r"|not (?:recorded|noted|taken|known))[.?)]*",
    re.IGNORECASE,
)
_NIGHT = 12 * 3600


def time_page(
    page: Page, form: Form, calendar: Calendar, problems: Problems, dated: bool = True
) -> Iterator[tuple[Entry, Timing]]:
    """The counts that have a sound time. Unless `dated`, the form's day is only a title's."""
    ends = [
        Entry(page.spot._replace(column=name), {"time": text or ""}, mark=True)
        for name, text in (("start", form.start), ("end", form.end))
    ]
    entries = [*ends, *(entry for lane in page.lanes for entry in lane)]
    clocks, failed = _read_clocks([ends, *page.lanes], calendar, problems)
    times = _place_clocks(page, entries, clocks, form.day, dated, calendar, problems)
    failed |= clocks.keys() - times.keys()
    if not times:
        if not failed and not all(entry.mark for entry in entries):
            problems.add(page.spot, "no_time")
        return
    start, end = (times.get(id(entry)) for entry in ends)
    extent = min(times.values()), max(times.values())
    for lane in page.lanes:
        sound = [entry for entry in lane if id(entry) not in failed]
        written = [i for i, entry in enumerate(sound) if id(entry) in times]
        for above, below in pairwise([-1, *written, len(sound)]):
            earliest = times[id(sound[above])] if above >= 0 else start
            latest = times[id(sound[below])] if below < len(sound) else end
            if earliest is not None and latest is not None and latest < earliest:
                if below < len(sound) and (sound[below].spot.column or below > above + 1):
                    problems.add(sound[below].locate("time"), "backwards", calendar.show(latest))
                earliest, latest = latest, earliest
            low = extent[0] if earliest is None else earliest
            high = extent[1] if latest is None else latest
            for index in range(above + 1, below):
                time = low + (high - low) * (index - above) // (below - above)
                if not sound[index].mark:
                    yield sound[index], Timing(time, earliest, latest, True)
            if below < len(sound) and not sound[below].mark:
                key = id(sound[below])
                yield (
                    sound[below],
                    Timing(times[key], times[key], times[key], clocks[key].rough),
                )


def _read_clocks(
    lanes: list[list[Entry]], calendar: Calendar, problems: Problems
) -> tuple[dict[int, Clock], set[int]]:
    """By the id of each entry, since several may come from one cell."""
    clocks, failed = {}, set()
    habit = find_habit(entry.cells.get("time", "") for lane in lanes[1:] for entry in lane)
    for lane in lanes:
        texts = [(entry, entry.cells.get("time", "")) for entry in lane]
        texts = [(e, text) for e, text in texts if not (_NO_TIME.fullmatch(text) or is_ditto(text))]
        for entry, text in texts:
            if _UNKNOWN.fullmatch(text[:80]) and not entry.mark:
                problems.add(entry.locate("time"), "unknown_time", text)
        texts = [(entry, text) for entry, text in texts if not _UNKNOWN.fullmatch(text[:80])]
        whole = (text for _, text in texts if len(text) > 2)
        before, after = None, _try_clock(next(whole, ""), calendar)
        for entry, text in texts:
            try:
                digits = re.fullmatch(r"[:.]?(\d\d?)", text) if lane is not lanes[0] else None
                short = digits and read_shorthand(int(digits[1]), habit, before, after)
                clock, cause = short or (read_clock(text, calendar.first_day), "")
                if (day := entry.cells.get("date")) and not clock.day:
                    clock = clock._replace(day=read_date(day, calendar.first_day))
            except CellError as error:
                problems.add(entry.locate(error.cause), error.cause, error.value)
                failed.add(id(entry))
                continue
            if cause := cause or ("short_time" if clock.short else ""):
                hour, minute = divmod(clock.seconds // 60, 60)
                problems.add(entry.locate("time"), cause, f"{hour:02}:{minute:02}")
            rough = ANSWERS.find(entry.cells.get("approximate", "")) == "yes"
            before = clocks[id(entry)] = clock._replace(rough=clock.rough or rough)
    return clocks, failed


def _try_clock(text: str, calendar: Calendar) -> Clock | None:
    try:
        return read_clock(text, calendar.first_day)
    except CellError:
        return None


def _place_clocks(
    page: Page,
    entries: list[Entry],
    clocks: dict[int, Clock],
    day: date | None,
    dated: bool,
    calendar: Calendar,
    problems: Problems,
) -> dict[int, int]:
    if not clocks:
        return {}
    start = find_start(list(clocks.values()))
    crosses = any(clock.seconds < start for clock in clocks.values())
    written = {clock.day for clock in clocks.values() if clock.day}
    first = next(iter(clocks.values()))
    if crosses and len(written) == 1 and first.seconds >= max(start, _NIGHT):
        # One date, filled down past midnight, is the sheet's and not each row's.
        clocks = {key: clock._replace(day=None) for key, clock in clocks.items()}
        day, dated = (day, dated) if dated else (min(written), False)
    elif written and not day:
        known = next(clock for clock in clocks.values() if clock.day)
        day, dated = (known.day or min(written)) - timedelta(days=known.seconds < start), True
    distinct = list(set(clocks.values()))
    if day and crosses and not dated:  # it may have been dated after midnight
        days = calendar.choose_days([day, day - timedelta(days=1)], distinct, start)
    else:
        days = [day] if day else calendar.list_days(distinct, start)
    times = {}
    for entry in entries:
        try:
            if clock := clocks.get(id(entry)):
                times[id(entry)] = calendar.check(calendar.place(clock, days[0], start))
        except CellError as error:
            problems.add(entry.locate("time"), error.cause, error.value)
    if times and min(times.values()) < calendar.begins:
        problems.add(page.spot, "early", calendar.show(min(times.values())))
    elif times and days[1:] and not all(clock.day for clock in clocks.values()):
        problems.add(page.spot, "which_day", calendar.show(min(times.values())))
    return times
