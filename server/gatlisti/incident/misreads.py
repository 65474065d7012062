"""Pair tags that differ by what a scanner may have added, and that may also be two tags.

`pwa/src/state/count/misreads.ts` mirrors `list_readings`.
"""

import re
from collections.abc import Iterator

from gatlisti.incident.casualties import Casualties, Person
from gatlisti.incident.tags import normalise_tag, show_tag, tidy_tag

_CODE_39 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%"
_CODE_32 = "0123456789BCDFGHJKLMNPQRSTUVWXYZ"
# In a run of shorter tags, many are another one with its check digit by chance.
_SHORTEST = 4
_REWRITES = [
    (re.compile(pattern), template)
    for pattern, template in (
        (r"[A-D]([0-9][0-9$:/.+\-]*)[A-D]", r"\1"),  # Codabar's start and stop
        (r"[A-Z]([0-9]{4,})", r"\1"),  # a scanner's own letter for the symbology
        (r"\(([0-9]{2,4})\)(.+)", r"\1\2"),  # GS1's brackets
        # A scanner that types as a US keyboard, on a phone set to Icelandic: *…*, ]C1, - and /.
        (r"\((.+)\(", r"\1"),
        (r"'[A-Z][0-9](.+)", r"\1"),
        (r"(.+)Ö(.+)", r"\1-\2"),
        (r"(.+)Þ(.+)", r"\1/\2"),
    )
]
# UPC-E is UPC-A without a run of zeros, and its last digit but one says which.
_UPC_E = [
    (re.compile(pattern), template)
    for pattern, template in (
        (r"0?([01]..)([012])0000(...)(.)", r"\1\3\2\4"),
        (r"0?([01]...)00000(..)(.)", r"\1\g<2>3\3"),
        (r"0?([01]....)00000(.)(.)", r"\1\g<2>4\3"),
        (r"0?([01].....)0000([5-9].)", r"\1\2"),
    )
]


def list_readings(tag: str) -> set[str]:
    """What else may be printed on a tag that was read as this."""
    text = show_tag(tag).upper()
    found = {_rewrite(text, *rule) for rule in _REWRITES}
    if _has_code_39_check(text):
        found.add(text[:-1])
    if _has_retail_check(text):
        found |= {text[:-1], next(filter(None, (_rewrite(text, *rule) for rule in _UPC_E)), "")}
    if re.fullmatch("A[0-9]{9}", text):  # six characters of Code 39, taken for Code 32
        found.add("".join(_CODE_32[int(text[1:]) >> shift & 31] for shift in range(25, -1, -5)))
    return found - {""}


def _rewrite(text: str, pattern: re.Pattern[str], template: str) -> str:
    """A rule holds as often as it can: a tag may have two hyphens."""
    match = pattern.fullmatch(text)
    return (_rewrite(once := match.expand(template), pattern, template) or once) if match else ""


def _has_code_39_check(text: str) -> bool:
    values = [_CODE_39.find(character) for character in text]
    if len(text) <= (_SHORTEST if text[-1:].isdigit() else 1) or -1 in values:
        return False
    return sum(values[:-1]) % 43 == values[-1]


def _has_retail_check(text: str) -> bool:
    """EAN, UPC and ITF-14 end in a digit that some scanners leave out."""
    if not re.fullmatch("[0-9]{8}|[0-9]{12,14}", text):
        return False
    return sum(int(digit) * (1, 3)[at % 2] for at, digit in enumerate(text[::-1])) % 10 == 0


def pair_misreads(casualties: Casualties) -> Iterator[tuple[Person, Person]]:
    """Each person whose tag is another reading of a second one's, with that second one."""
    for read in casualties.people.values():
        for tag, reading in read.fold(_read_otherwise).items():
            plain = casualties.people.get(tag)
            if plain and plain is not read and not _is_chance(plain, read, reading):
                yield plain, read


def _read_otherwise(person: Person) -> dict[str, str]:
    written = {count.data["tag"] for count in person.trail}
    readings = sorted(reading for tag in written for reading in list_readings(tag))
    return {normalise_tag(reading): reading for reading in readings}


def _is_chance(plain: Person, read: Person, reading: str) -> bool:
    """00426 may be 0042 with its check digit, but not if that tag is written 00042."""
    if len(plain.tag) >= _SHORTEST or not read.tag.isdigit():
        return False
    return all(tidy_tag(count.data["tag"]) != reading for count in plain.trail)
