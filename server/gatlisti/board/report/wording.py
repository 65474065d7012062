"""Texts, names and times in the report's language and the plan's time zone."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any, Literal
from zoneinfo import ZoneInfo

from gatlisti.board.report.page import join
from gatlisti.board.report.texts import TEXTS
from gatlisti.incident.casualties import EVACUATED, IN_TRANSIT
from gatlisti.incident.record import Record
from gatlisti.plans.model import Text
from gatlisti.times import MINUTE, parse_time, to_datetime

Language = Literal["is", "en"]
LANGUAGES: tuple[Language, ...] = ("is", "en")


class Wording:
    def __init__(self, record: Record, language: Language) -> None:
        self.language: Language = language
        self.plan = record.plan
        self._zone = ZoneInfo(record.plan["time_zone"])
        self._first_day = self._localise(record.span.opened).date()

    def __call__(self, key: str, *values: object) -> str:
        """A key that has no text, such as a newer kind of flag, stands for itself."""
        pair = TEXTS.get(key)
        return pair[LANGUAGES.index(self.language)].format(*values) if pair else key

    def many(self, keys: str) -> list[str]:
        return [self(key) for key in keys.split()]

    def say(self, text: Text | None) -> str:
        return text[self.language] if text else ""

    def name(self, entries: Iterable[Mapping[str, Any]], entry_id: str | None) -> str:
        found = next((entry["name"] for entry in entries if entry["id"] == entry_id), None)
        return self.say(found) or entry_id or ""

    def name_list(self, checklist: str | None, team: str | None = None) -> str:
        return join(self.name(self.plan["checklists"], checklist), team)

    def name_place(self, place: str) -> str:
        other = self(place) if place in (IN_TRANSIT, EVACUATED) else place
        return next((p["short"] for p in self.plan["posts"] if p["id"] == place), other)

    def name_stage(self, level: str | None, scope: str | None) -> str:
        names = self.name(self.plan["levels"], level), self.name(self.plan["scopes"], scope)
        return join(*names)

    def date_time(self, time: int) -> str:
        local = self._localise(time)
        return f"{local.day}.{local.month}.{local.year} {local:%H:%M}"

    def time(self, time: int | str | None) -> str:
        """With the date, unless it is the day of the activation."""
        if time is None:
            return ""
        moment = parse_time(time) if isinstance(time, str) else time
        local = self._localise(moment)
        return f"{local:%H:%M}" if local.date() == self._first_day else self.date_time(moment)

    def duration(self, length: int) -> str:
        hours, minutes = divmod(round(max(length, 0) / MINUTE), 60)
        text = self("hours", hours, minutes) if hours else self("minutes", minutes)
        return text.replace(" ", "\u00a0")

    def _localise(self, time: int) -> datetime:
        return to_datetime(time).astimezone(self._zone)
