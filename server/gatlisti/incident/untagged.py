"""Which counts without a tag stand for a person. `pwa/src/state/count/untagged.ts` mirrors this."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from gatlisti.incident.events import Event
from gatlisti.incident.tags import read_tag
from gatlisti.times import parse_time


class _Window(NamedTuple):
    """When a phone may have counted the person on a paper line, unknown to whoever entered it."""

    end: int
    start: int
    heard: dict[str, int]  # by phone: its latest like count that the sheet was compared with


def drop_tagged(untagged: list[Event], replacing: Iterable[Event]) -> list[Event]:
    """Without the people who got a tag while their own count was left standing.

    Like rows cannot be told apart, so two counters may pick the same one for two people.
    """
    claims: dict[str, dict[str, Event]] = defaultdict(dict)
    for count in replacing:
        claims[count.data["replaces"]].setdefault(read_tag(count.data) or count.id, count)
    standing = untagged.copy()
    for first, *further in (claimants.values() for claimants in claims.values()):
        place, colour = (first.data["post"], "in"), first.data.get("untagged_as")
        for _ in further:
            here = [c for c in standing if (c.data["post"], c.data["direction"]) == place]
            alike = [c for c in here if c.data["colour"] == (colour or first.data["colour"])]
            if here:
                standing.remove((alike or here)[0])
    return standing


def list_twins(counts: Iterable[Event]) -> list[Event]:
    """Untagged lines on paper whose count from a phone came only after the sheet was entered."""
    lines: list[tuple[_Window, Event]] = []
    free: dict[tuple[str, ...], list[Event]] = defaultdict(list)
    for count in counts:
        if read_tag(count.data):
            continue
        if window := _read_window(count.data):
            lines.append((window, count))
        elif "paper" not in count.data and "replaces" not in count.data:
            free[_find_kind(count)].append(count)
    twins = []
    # The window that ends first chooses first, which pairs as many as can be paired.
    for window, line in sorted(lines, key=lambda pair: pair[0].end):
        like = free[_find_kind(line)]
        for index, count in enumerate(like):
            unheard = count.time > window.heard.get(count.author.phone, -1)
            if unheard and window.start <= count.time <= window.end:
                del like[index]
                twins.append(line)
                break
    return twins


def _find_kind(count: Event) -> tuple[str, ...]:
    return count.data["post"], count.data["direction"], count.data["colour"]


def _read_window(data: dict[str, Any]) -> _Window | None:
    """The log stores `paper` unread, so it may hold anything."""
    try:
        window = data["paper"]["window"]
        heard = {phone: parse_time(time) for phone, time in window["heard"].items()}
        return _Window(parse_time(window["to"]), parse_time(window["from"]), heard)
    except (AttributeError, KeyError, TypeError, ValueError):
        return None
