"""Pair tags that left and never arrived with like tags that arrived without having left."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from gatlisti.incident.casualties import IN_TRANSIT, Casualties, Person, tidy_tag
from gatlisti.incident.events import Event
from gatlisti.times import MINUTE

# Clocks and paper sheets are rough, so an arrival may be dated a little before its departure.
SLACK = 5 * MINUTE
SITE = "SLY"
_ANY = "\0"  # no tag holds a NUL
# Over the digits and letters that one position can hold, so only nonsense is cut off.
_MOST_ALIKE = 64


@dataclass(slots=True)
class Stay:
    """A tag's counts at the post where it was last seen: all that one typo there can spoil."""

    tag: str
    post: str
    counts: list[Event]


def pair_typos(casualties: Casualties) -> Iterator[tuple[Stay, list[Stay]]]:
    """Each departure with its possible arrivals, nearest in time first.

    Arrivals are indexed by pattern, so the work grows with the number of people, not its square.
    """
    people = casualties.people.values()
    departures = [_find_stay(person) for person in people if person.place == IN_TRANSIT]
    if not departures:
        return
    index: dict[tuple[str, str], list[Stay]] = defaultdict(list)
    for stay in filter(None, (person.fold(_find_lone_arrival) for person in people)):
        patterns = {p for form in _list_forms(stay) for p in (form, *_mask(form))}
        for colour in {count.data["colour"] for count in stay.counts}:
            for pattern in patterns:
                index[colour, pattern].append(stay)
    if not index:
        return
    for left in departures:
        out = left.counts[-1]
        colour = casualties.people[left.tag].colour
        found = {
            stay.tag: stay
            for form in _list_forms(left)
            for pattern in (*_mask(form), *_swap(form))
            for stay in index.get((colour, pattern), ())[:_MOST_ALIKE]
            if stay.post != left.post and stay.counts[0].time >= out.time - SLACK
        }
        if found:
            yield left, sorted(found.values(), key=lambda s: (s.counts[0].time, s.tag))


def _find_stay(person: Person) -> Stay:
    post = person.latest.data["post"]
    counts = list(takewhile(lambda count: count.data["post"] == post, reversed(person.trail)))
    return Stay(person.tag, post, counts[::-1])


def _find_lone_arrival(person: Person) -> Stay | None:
    """Nobody arrives at the crash site: being counted in there is where a trail starts."""
    if person.latest.data["direction"] == "out" or person.place == SITE:
        return None
    stay = _find_stay(person)
    with_previous = person.trail[-len(stay.counts) - 1 :]
    return None if any(count.data["direction"] == "out" for count in with_previous) else stay


def _list_forms(stay: Stay) -> set[str]:
    """As typed too: 0012 and 1012 are one digit apart only with their zeros."""
    return {stay.tag, tidy_tag(stay.counts[-1].data["tag"])}


def _mask(tag: str) -> Iterator[str]:
    """Two tags share a pattern if one character is wrong, left out or added."""
    for at in range(len(tag) + 1):
        yield tag[:at] + _ANY + tag[at:]
        if at < len(tag):
            yield tag[:at] + _ANY + tag[at + 1 :]


def _swap(tag: str) -> Iterator[str]:
    return (tag[:at] + tag[at + 1] + tag[at] + tag[at + 2 :] for at in range(len(tag) - 1))
