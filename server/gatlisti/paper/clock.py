"""Read times and dates as people write them, and as spreadsheets rewrite them."""

import re
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

from gatlisti.paper.memory import remember
from gatlisti.paper.problems import CellError

_MONTHS = ("jan", "feb", "mar", "apr", "ma[yí]", "j[uú]n", "j[uú]l", "aug|ágú", "sep", "o[ck]t")
_MONTH_NAMES = [re.compile(name) for name in (*_MONTHS, "n[oó]v", "de[cs]")]
DATE = re.compile(
    r"(?<![\d:.])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[./-]\d\d?[./]\d{4}|\d\d?-\d\d?-\d{4}"
    r"|\d\d?[./-]\d\d?[./-]\d\d(?=\s+\S)|\d\d?/\d\d?/\d\d"
    r"|\d\d?[.\s-]{1,2}[^\W\d]{3,9}[.,\s-]{1,2}\d{4}|[^\W\d]{3,9}\.? \d\d?, \d{4})(?![\d:])"
)
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?:\s?[:.,;h-]\s?|\s|)(?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    r"\s*(?P<half>[ap]\.?m\.?|[fe]\.?h\.?)?\s*(?P<zone>z|utc|gmt|[+-]\d\d(?::?\d\d)?)?"
)
_SPAN = re.compile(r"(\d[:.]?\d\d) ?[-–] ?\d\d?[:.]?\d\d$")  # 14:05-14:10 names no time zone
_SHORT = re.compile(r"(\d\d?)(?:[.,](\d))?")
_SERIAL = re.compile(r"(0|[4-6]\d{4})[.,](\d{3,})")
_ROUGH = re.compile(
    r"≈|~|\(?\?+\)?$|\b(?:u\.? ?þ\.? ?b|um það bil|um|ca|c|sirka|circa|about|approx)(?![^\W\d])\.?"
)
_WEEKDAY = re.compile(
    r"^(?:mán|þri|mið|fim|fös|lau|sun|mon|tue|wed|thu|fri|sat)[^\W\d]*\.?,?\s*(?=\d|kl)"
)
# A day without its year is known by the time after it.
_DAY_FIRST = re.compile(
    r"(?:\d\d?[./]\d\d?\.?|\d\d?\.? ?[^\W\d]{3,9}\.?),?(?= (?:kl\.? ?)?(?:\d\d?[:.]\d\d|\d{4}))"
)
_EXCEL_EPOCH = date(1899, 12, 30)
_DAY = 86_400


class Clock(NamedTuple):
    seconds: int  # since midnight
    day: date | None = None
    zone: tzinfo | None = None
    rough: bool = False  # the writer said "about"
    short: bool = False  # "14.1", which is what a spreadsheet makes of 14.10


def read_date(text: str, near: date) -> date:
    """01/02/2026 is whichever of its two readings is nearer to the incident."""
    numbers = [int(number) for number in re.findall(r"\d{1,5}", text[:40])][:3]
    months = [n for n, name in enumerate(_MONTH_NAMES, 1) if name.search(text.lower())]
    readings: list[tuple[int, ...]] = []
    if len(numbers) == 1 and 40_000 < numbers[0] < 70_000:
        return _EXCEL_EPOCH + timedelta(days=numbers[0])
    if months and numbers:
        readings = [(numbers[1] if numbers[1:] else near.year, months[0], numbers[0])]
    elif len(numbers) == 3 and numbers[0] > 1000:
        readings = [tuple(numbers)]
    elif len(numbers) >= 2:
        first, second, year = [*numbers, near.year][:3]
        readings = [(year, second, first), (year, first, second)]
    days = []
    for year, month, day in readings:
        with suppress(ValueError):
            days.append(date(year + 2000 if year < 100 else year, month, day))
    if not (days := [day for day in days if 1971 < day.year < 3000]):
        raise CellError("date", text)
    return min(days, key=lambda day: abs(day - near))


def restore_number(text: str) -> str:
    """0905, typed in a cell that is formatted as a time, is stored as 905 days."""
    if found := re.fullmatch(r"(190[0-6]-\d\d-\d\d)(?: 00:00)?", text):
        with suppress(ValueError):
            days = (date.fromisoformat(found[1]) - _EXCEL_EPOCH).days
            return f"{days - (days <= 60):04}"  # Excel believes in 29 February 1900
    if (found := re.fullmatch(r"(\d{3,5}):00", text)) and int(found[1]) % 24 == 0:
        return f"{int(found[1]) // 24:04}"
    return text


def is_date(text: str) -> bool:
    try:
        return bool(DATE.fullmatch(text) and read_date(text, date(2000, 1, 1)))
    except CellError:
        return False


@remember
def is_clock(text: str) -> bool:
    """Unmistakably a time, which 1405 is not."""
    if not re.search(r"\d[:.]\d\d|kl", text[:80], re.IGNORECASE):
        return False
    try:
        read_clock(text, date(2000, 1, 1))
    except CellError:
        return False
    return True


def read_clock(text: str, near: date) -> Clock:
    rest, day = " ".join(text[:80].lower().split()), None
    rest, rough = _ROUGH.subn("", restore_number(rest))
    rest = _WEEKDAY.sub("", re.sub(r"^(?:1899-12-3[01]|1900-01-0[01]) ", "", rest.strip("() ")))
    if found := DATE.search(rest) or _DAY_FIRST.match(rest):
        day, rest = read_date(found[0], near), rest.replace(found[0], "", 1)
    if not day and (span := _SPAN.search(rest)):
        rest, rough = rest[: span.end(1)], 1
    rest = re.sub(r"^[t,\s]*(?:klukkan|kl\.?:?|at)?", "", rest).strip(" ,.")
    if serial := _SERIAL.fullmatch(rest):
        day = read_date(serial[1], near) if int(serial[1]) else day
        return Clock(round(float(f"0.{serial[2]}") * _DAY) % _DAY, day, None, bool(rough))
    if (short := _SHORT.fullmatch(rest)) and int(short[1]) < 24 and int(short[2] or 0) < 6:
        return Clock(int(short[1]) * 3600 + int(short[2] or 0) * 600, day, None, bool(rough), True)
    clock = _CLOCK.fullmatch(rest)
    if not clock:
        raise CellError("time", text)
    hour, minute, second = (int(clock[part] or 0) for part in ("hour", "minute", "second"))
    if hour > (12 if clock["half"] else 24) or minute > 59 or second > 59:
        raise CellError("time", text)
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"][0] in "pe" else 0)
    if hour == 24 and day:
        day += timedelta(days=1)
    zone = _read_zone(clock["zone"], text)
    return Clock(hour % 24 * 3600 + minute * 60 + second, day, zone, bool(rough))


def _read_zone(zone: str | None, text: str) -> tzinfo | None:
    if zone is None:
        return None
    if zone.isalpha():
        return timezone(timedelta())
    try:
        return datetime.fromisoformat(f"2000-01-01T00:00{zone}").tzinfo
    except ValueError:
        raise CellError("time", text) from None
