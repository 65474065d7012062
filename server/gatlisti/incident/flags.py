"""What looks wrong in the count."""

import hashlib
from collections.abc import Container, Iterator
from itertools import islice, pairwise
from typing import Any

from gatlisti.incident.casualties import IN_TRANSIT, Casualties, Person, find_deciding
from gatlisti.incident.events import Event
from gatlisti.incident.hospitals import list_overdue
from gatlisti.incident.misreads import pair_misreads
from gatlisti.incident.posts import compare_headcount, find_headcounts
from gatlisti.incident.stops import Ends
from gatlisti.incident.tags import fits_shapes
from gatlisti.incident.typos import Stay, pair_typos
from gatlisti.times import MINUTE, format_time

# Most urgent first.
KINDS = (
    "revived",
    "not_black",
    "milder",
    "surplus",
    "headcount",
    "maybe_bystander",
    "possible_misread",
    "possible_typo",
    "arrived_uncounted",
    "two_places",
    "overdue",
    "not_arrived",
    "odd_tag",
)
# Everyone who leaves these is counted out.
CLOSED_POSTS = ("SSS", "SSL")
MORGUE = "SSL"
TYPOS_PER_TAG = 3
_MILDEST_FIRST = ("green", "yellow", "red", "black")

Flag = dict[str, Any]


def list_flags(casualties: Casualties, now: int) -> list[Flag]:
    """The flags that command has not dismissed: by kind, then oldest first."""
    dismissed = {event.data["flag"] for event in casualties.record.of_type("flag.dismiss")}
    cutoff = now - casualties.record.plan["overdue_minutes"] * MINUTE
    found = [_find_surplus(casualties), *_find_wrong_tags(casualties, dismissed)]
    found += _find_failed_headcounts(casualties)
    found += _check_arrivals(casualties, now)
    for person in casualties.people.values():
        if person.place == IN_TRANSIT and person.latest.time < cutoff:
            found.append(_make_overdue(casualties, person))
        if person.place == MORGUE and person.colour != "black":
            found.append(_make_flag("not_black", person.tag, person.latest))
        found += person.fold(_check_trail, casualties)
    flags = [flag for flag in found if flag and flag["key"] not in dismissed]
    return sorted(flags, key=lambda f: (KINDS.index(f["kind"]), f["time"] or "", f["key"]))


def describe_count(count: Event) -> dict[str, Any]:
    return {
        "id": count.id,
        "time": format_time(count.time),
        "by": count.author.name,
        "data": count.data,
    }


def _make_key(*evidence: object) -> str:
    """Names one occurrence. Other evidence gives another key, which no dismissal covers."""
    return hashlib.blake2b(" ".join(map(str, evidence)).encode(), digest_size=8).hexdigest()


def _make_flag(kind: str, tag: str, *counts: Event) -> Flag:
    return {
        "kind": kind,
        "tag": tag,
        "key": _make_key(kind, *(count.id for count in counts)),
        "time": format_time(counts[-1].time),
        "counts": [describe_count(count) for count in counts],
    }


def _make_overdue(casualties: Casualties, person: Person) -> Flag:
    return _make_flag("overdue", person.tag, person.latest) | {
        "colour": person.colour,
        "towards": casualties.find_post(person.latest.data.get("destination")),
    }


def _find_surplus(casualties: Casualties) -> Flag | None:
    on_board = casualties.record.details.get("on_board")
    accounted = casualties.count_accounted()
    if on_board is None or accounted <= on_board:
        return None
    return {
        "kind": "surplus",
        "tag": None,
        "key": _make_key("surplus", on_board, accounted),
        "time": None,
        "counts": [],
        "accounted": accounted,
        "on_board": on_board,
    }


def _find_failed_headcounts(casualties: Casualties) -> Iterator[Flag]:
    """A late count that explains the difference ends it, and so does a head count that agrees."""
    for post, headcount in find_headcounts(casualties.record).items():
        compared = compare_headcount(casualties, headcount)
        if any(compared["difference"].values()):
            yield {
                "kind": "headcount",
                "tag": None,
                "key": _make_key("headcount", headcount.id, *compared["difference"].values()),
                "time": compared["time"],
                "counts": [],
                "post": post,
                "present": compared["total"],
                "logged": sum(compared["logged"].values()),
                "headcount": compared,
            }


def _check_arrivals(casualties: Casualties, now: int) -> Iterator[Flag]:
    if not casualties.arrivals:
        return
    for tag in casualties.uncounted:
        arrivals = casualties.arrivals[tag]
        flag = _make_flag("arrived_uncounted", tag, arrivals[0])
        # Readers of `counts` expect a post and a colour.
        yield flag | {"counts": [], "arrivals": [describe_count(event) for event in arrivals]}
    bound = Ends(casualties)
    for person in list_overdue(bound, now):
        end = bound.ends[person.tag]
        yield _make_flag("not_arrived", person.tag, person.latest) | {"destination": end and end.id}


def _check_trail(person: Person, casualties: Casualties) -> tuple[Flag, ...]:
    if len(person.trail) == 1:
        return ()
    found = _find_revived(person), _find_milder(person), _find_two_places(casualties, person)
    return tuple(filter(None, (*found, _find_maybe_bystander(person))))


def _find_revived(person: Person) -> Flag | None:
    chosen = (count for count in person.trail if count.data.get("colour_copied") is not True)
    changes = [
        (before, after)
        for before, after in pairwise(chosen)
        if before.data["colour"] == "black" != after.data["colour"]
    ]
    return _make_flag("revived", person.tag, *changes[-1]) if changes else None


def _find_milder(person: Person) -> Flag | None:
    """Whoever counted them out may not have known of a re-triage, nor told the ambulance."""
    for index, after in reversed(list(enumerate(person.trail))):
        if index and after.data["direction"] == "out":
            before = find_deciding(person.trail[:index])
            was, now = (_MILDEST_FIRST.index(count.data["colour"]) for count in (before, after))
            revived = before.data["colour"] == "black" and not after.data.get("colour_copied")
            if now < was and not revived:
                return _make_flag("milder", person.tag, before, after)
    return None


def _find_maybe_bystander(person: Person) -> Flag | None:
    """The next post's phone may not know. Its count then hides someone who is still missing."""
    said = [count for count in person.trail if count.data.get("bystander") is not None]
    if not said or not said[-1].data["bystander"] or person.bystander:
        return None
    return _make_flag("maybe_bystander", person.tag, said[-1], person.latest)


def _find_two_places(casualties: Casualties, person: Person) -> Flag | None:
    """A late count out settles it, unless it sends the tag somewhere else: that is two people."""
    clashes: list[tuple[Event, Event]] = []
    for before, after in pairwise(person.trail):
        here, there = before.data["post"], after.data["post"]
        if after.data["direction"] == "out":
            named = (after.data.get("destination") or "").strip()
            while clashes and clashes[-1][0].data["post"] == there:
                if named and casualties.find_post(named) != clashes[-1][1].data["post"]:
                    break
                clashes.pop()
        elif before.data["direction"] == "in" and here in CLOSED_POSTS and there != here:
            clashes.append((before, after))
    return _make_flag("two_places", person.tag, *clashes[-1]) if clashes else None


def _find_wrong_tags(casualties: Casualties, dismissed: Container[str]) -> Iterator[Flag]:
    """A pair that a scanner explains is not also a typo."""
    pairs = set()
    for plain, read in pair_misreads(casualties):
        pairs.add(frozenset((plain.tag, read.tag)))
        yield _make_flag("possible_misread", plain.tag, plain.trail[0], read.trail[0]) | {
            "other": read.tag,
            "left": [describe_count(count) for count in plain.trail],
            "arrived": [describe_count(count) for count in read.trail],
            "arrivals": [
                describe_count(event)
                for person in (plain, read)
                for event in casualties.arrivals.get(person.tag, ())
            ],
        }
    typos = _find_typos(casualties, dismissed)
    yield from (flag for flag in typos if frozenset((flag["tag"], flag["other"])) not in pairs)
    if shapes := casualties.record.plan.get("tags", {}).get("shapes"):
        odd = (p for p in casualties.people.values() if not p.fold(_has_shape, shapes))
        yield from (_make_flag("odd_tag", person.tag, person.trail[0]) for person in odd)


def _has_shape(person: Person, shapes: list[str]) -> bool:
    return fits_shapes(person.tag, shapes)


def _find_typos(casualties: Casualties, dismissed: Container[str]) -> Iterator[Flag]:
    """Tags come in runs, so one may have many neighbours. Dismissing one shows the next."""
    for left, arrivals in pair_typos(casualties):
        flags = (_make_typo(left, arrived) for arrived in arrivals)
        yield from islice((f for f in flags if f["key"] not in dismissed), TYPOS_PER_TAG)


def _make_typo(left: Stay, arrived: Stay) -> Flag:
    return _make_flag("possible_typo", left.tag, left.counts[-1], arrived.counts[0]) | {
        "other": arrived.tag,
        "left": [describe_count(count) for count in left.counts],
        "arrived": [describe_count(count) for count in arrived.counts],
    }
