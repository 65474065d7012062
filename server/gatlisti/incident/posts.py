"""How far each post's figures can be trusted: its phones' silence, and its head count."""

from collections import Counter
from collections.abc import Iterable, Mapping
from copy import copy
from typing import Any

from gatlisti.incident.casualties import COLOURS, Casualties, describe_figures, find_deciding
from gatlisti.incident.events import Event
from gatlisti.incident.manned import list_manned
from gatlisti.incident.record import Record
from gatlisti.incident.tags import read_tag
from gatlisti.times import LATEST, MINUTE, format_optional

# A phone with the app open syncs at least every two minutes.
SILENCE = 5 * MINUTE
_AT_POSTS = ("casualty.count", "casualty.headcount", "casualty.estimate")


class _Crews:
    """By post and phone: the latest entry that the phone made there."""

    def __init__(self, record: Record) -> None:
        self.latest: dict[str, dict[str, Event]] = {}
        self._add(event for kind in _AT_POSTS for event in record.of_type(kind))

    def grow(self, _record: Record, added: list[Event]) -> "_Crews":
        grown = copy(self)
        grown.latest = {post: phones.copy() for post, phones in self.latest.items()}
        grown._add(event for event in added if event.type in _AT_POSTS)
        return grown

    def _add(self, events: Iterable[Event]) -> None:
        for event in events:
            # A correction or a paper sheet is entered by someone who is not at the post.
            if event.data.get("source") != "board" and "paper" not in event.data:
                phones = self.latest.setdefault(event.data["post"], {})
                if phones.get(event.author.phone, event).order <= event.order:
                    phones[event.author.phone] = event


def _list_phones(
    record: Record, post: str, last_syncs: Mapping[str, int], now: int
) -> list[dict[str, Any]]:
    cutoff = min(now, record.span.closed or now) - SILENCE
    return [
        {
            "name": entry.author.name,
            "last_sync": format_optional(last_syncs.get(phone)),
            "stale": last_syncs.get(phone, 0) < cutoff,
        }
        for phone, entry in record.fold(_Crews).latest.get(post, {}).items()
    ]


def _list_posts(record: Record) -> list[str]:
    return list(dict.fromkeys([*record.fold(list_manned), *record.fold(_Crews).latest]))


def list_silent_posts(
    record: Record, last_syncs: Mapping[str, int], now: int
) -> list[dict[str, Any]]:
    """The posts whose figures may be short, each with all of its phones."""
    crews = {post: _list_phones(record, post, last_syncs, now) for post in _list_posts(record)}
    return [
        {"post": post, "phones": phones}
        for post, phones in crews.items()
        if any(phone["stale"] for phone in phones)
    ]


def list_posts(
    casualties: Casualties, last_syncs: Mapping[str, int] | None, now: int
) -> list[dict[str, Any]]:
    """`last_syncs` is by phone. It is None in a replay, as past syncs are not kept."""
    record = casualties.record
    headcounts = find_headcounts(record)
    posts = []
    for post in _list_posts(record):
        phones = [] if last_syncs is None else _list_phones(record, post, last_syncs, now)
        headcount = headcounts.get(post)
        posts.append(
            {
                "post": post,
                "phones": phones,
                "stale": any(phone["stale"] for phone in phones),
                "untagged": _count_untagged(casualties, post, LATEST).total(),
                "remains": _count_remains(casualties, post),
                "twins": sum(count.data["post"] == post for count in casualties.twins),
                "headcount": compare_headcount(casualties, headcount) if headcount else None,
            }
        )
    return posts


def find_headcounts(record: Record) -> dict[str, Event]:
    """Each post's latest."""
    return {event.data["post"]: event for event in record.of_type("casualty.headcount")}


def _count_remains(casualties: Casualties, post: str) -> int:
    """Those with a tag are at the post that counted them last."""
    tagged = {read_tag(count.data): count.data["post"] for count in casualties.remains}
    untagged = sum(
        1 if count.data["direction"] == "in" else -1
        for count in casualties.remains
        if count.data["post"] == post and not read_tag(count.data)
    )
    return sum(bool(tag) and last == post for tag, last in tagged.items()) + max(untagged, 0)


def _count_untagged(casualties: Casualties, post: str, time: int) -> Counter[str]:
    present: Counter[str] = Counter()
    for count in casualties.untagged:
        if count.data["post"] == post and count.time <= time:
            present[count.data["colour"]] += 1 if count.data["direction"] == "in" else -1
    # Someone who came in yellow and left red is gone, though no red came in.
    left_over = max(present.total(), 0)
    settled: Counter[str] = Counter()
    for colour in COLOURS:
        settled[colour] = min(max(present[colour], 0), left_over)
        left_over -= settled[colour]
    return settled


def compare_headcount(casualties: Casualties, headcount: Event) -> dict[str, Any]:
    """Against everyone whom the log has at the post at that moment, tagged or not."""
    post = headcount.data["post"]
    logged = _count_untagged(casualties, post, headcount.time)
    for person in casualties.people.values():
        then = person.trail
        if person.latest.time > headcount.time:
            then = [count for count in then if count.time <= headcount.time]
        if then and (then[-1].data["post"], then[-1].data["direction"]) == (post, "in"):
            arrivals = casualties.arrivals.get(person.tag, ())
            if any(then[-1].order < a.order and a.time <= headcount.time for a in arrivals):
                continue
            logged[find_deciding(then).data["colour"]] += 1
    figures = describe_figures(headcount)
    return figures | {
        "logged": {colour: logged[colour] for colour in COLOURS},
        "difference": {colour: figures[colour] - logged[colour] for colour in COLOURS},
    }
