"""How far each post's figures can be trusted: its phones' silence, and its head count."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from gatlisti.incident.casualties import COLOURS, Casualties, describe_figures, find_deciding
from gatlisti.incident.events import Event
from gatlisti.incident.manned import list_manned
from gatlisti.times import LATEST, MINUTE, format_optional

# A phone with the app open syncs at least every two minutes.
SILENCE = 5 * MINUTE


def list_posts(
    casualties: Casualties, last_syncs: Mapping[str, int] | None, now: int
) -> list[dict[str, Any]]:
    """`last_syncs` is by phone. It is None in a replay, as past syncs are not kept."""
    record = casualties.record
    cutoff = min(now, record.span.closed or now) - SILENCE
    headcounts = {event.data["post"]: event for event in record.of_type("casualty.headcount")}
    names: dict[str, dict[str, str]] = defaultdict(dict)
    for event in record.of_type("casualty.count", "casualty.headcount", "casualty.estimate"):
        # A correction or a paper sheet is entered by someone who is not at the post.
        if event.data.get("source") != "board" and "paper" not in event.data:
            names[event.data["post"]][event.author.phone] = event.author.name
    posts = []
    for post in dict.fromkeys([*record.fold(list_manned), *names]):
        phones = [
            {
                "name": name,
                "last_sync": format_optional(last_syncs.get(phone)),
                "stale": last_syncs.get(phone, 0) < cutoff,
            }
            for phone, name in names[post].items()
            if last_syncs is not None
        ]
        headcount = headcounts.get(post)
        posts.append(
            {
                "post": post,
                "phones": phones,
                "stale": any(phone["stale"] for phone in phones),
                "untagged": _count_untagged(casualties, post, LATEST).total(),
                "twins": sum(count.data["post"] == post for count in casualties.twins),
                "headcount": _compare(casualties, headcount) if headcount else None,
            }
        )
    return posts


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


def _compare(casualties: Casualties, headcount: Event) -> dict[str, Any]:
    """Against everyone whom the log has at the post at that moment, tagged or not."""
    post = headcount.data["post"]
    logged = _count_untagged(casualties, post, headcount.time)
    for person in casualties.people.values():
        then = [count for count in person.trail if count.time <= headcount.time]
        if then and (then[-1].data["post"], then[-1].data["direction"]) == (post, "in"):
            logged[find_deciding(then).data["colour"]] += 1
    figures = describe_figures(headcount)
    return figures | {
        "logged": {colour: logged[colour] for colour in COLOURS},
        "difference": {colour: figures[colour] - logged[colour] for colour in COLOURS},
    }
