"""The first page: what happened, the figures, and what they rest on."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from gatlisti.board.report.course import find_reason
from gatlisti.board.report.lists import list_called_teams
from gatlisti.board.report.page import Setting, clip, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.board import find_last_entries
from gatlisti.incident.casualties import COLOURS, IN_TRANSIT, Casualties
from gatlisti.incident.flags import list_flags
from gatlisti.incident.record import Record

_CHANGES = 3
_FACTS = ("aircraft", "call_sign", "operator", "location", "description")


def tell_story(record: Record, words: Wording, setting: Setting) -> list[str]:
    """A few lines. The facts and the timeline have all of it, uncut."""
    details = record.details
    facts = (f"{words(key)}: {clip(details[key], 90)}" for key in _FACTS if details.get(key))
    teams = list_called_teams(record, setting)
    entries = record.fold(find_last_entries)
    silent = sum(team not in entries.get(unit, ()) for unit, team in teams)
    return [
        " ".join(_tell_course(record, words)),
        clip(join(*facts), 180),
        words("teams_called", len(teams), silent) if teams else "",
    ]


def _tell_course(record: Record, words: Wording) -> Iterator[str]:
    span, stages = record.span, _list_stages(record, words)
    yield words("activated", words.date_time(span.opened), stages[0][1])
    changes = stages[1:]
    if len(changes) > _CHANGES:
        yield words("more_changes", len(changes) - _CHANGES)
    for time, stage in changes[-_CHANGES:]:
        yield words("changed", words.time(time), stage)
    if span.closed is not None:
        yield words(
            "stood_down", words.time(span.closed), words.duration(span.closed - span.opened)
        )
        if reason := find_reason(record):
            yield f"{words('reason')}: {clip(reason, 90)}"


def _list_stages(record: Record, words: Wording) -> list[tuple[int, str]]:
    stages: list[tuple[int, str]] = []
    said: dict[str, str] = {}
    for event in record.statements:
        said |= {key: event.data[key] for key in ("level", "scope") if event.data.get(key)}
        stage = words.name_stage(said.get("level"), said.get("scope"))
        if stage and (not stages or stages[-1][1] != stage):
            stages.append((event.time, stage))
    return stages


def list_doubts(record: Record, words: Wording, posts: list[dict[str, Any]], now: int) -> list[str]:
    """Why the figures may be wrong, with a line for each kind of reason."""
    casualties = record.fold(Casualties)
    silent = [_name_silence(post, words) for post in posts if post["stale"]]
    failed = [
        words("found_logged", words.name_place(post["post"]), *_compare(post["headcount"], words))
        for post in posts
        if post["headcount"] and any(post["headcount"]["difference"].values())
    ]
    kinds = Counter(flag["kind"] for flag in list_flags(casualties, now))
    flags = [f"{words(kind)} ({number})" for kind, number in kinds.items()]
    moving = sum(person.place == IN_TRANSIT for person in casualties.people.values())
    doubts = [
        silent and words("silent_posts", join(*silent)),
        failed and words("failed_headcounts", join(*failed)),
        flags and words("open_flags", kinds.total(), join(*flags)),
        moving and words("never_arrived", moving),
    ]
    return [clip(doubt, 210) for doubt in doubts if isinstance(doubt, str)]


def _name_silence(post: dict[str, Any], words: Wording) -> str:
    heard = min(phone["last_sync"] or "" for phone in post["phones"] if phone["stale"])
    name = words.name_place(post["post"])
    return words("last_heard", name, words.time(heard)) if heard else name


def _compare(headcount: dict[str, Any], words: Wording) -> tuple[str, Any, Any]:
    """By colour, where the totals alone would seem to agree."""
    found, logged = headcount["total"], sum(headcount["logged"].values())
    if found == logged:
        differing = [colour for colour in COLOURS if headcount["difference"][colour]]
        found, logged = (
            join(*(f"{words(c).lower()} {figures[c]}" for c in differing), between="/")
            for figures in (headcount, headcount["logged"])
        )
    return words.time(headcount["time"]), found, logged
