"""Numbers, bullets and ticks, and which rows they make steps of another."""

import re
import unicodedata
from typing import Literal, NamedTuple

from gatlisti.sheets.headings import fold_text

_YES = {"x", "xx", "v", "ja", "j", "yes", "y", "1", "true", "satt", "ok", *"✓✔√☑☒✅✗✘✕×●•*+"}
_NO = {"", "nei", "n", "no", "0", "false", "osatt", "na", "aekkivid", *"-–—☐□"}
_BOX = r"[☐□☑☒✓✔✅❑▢◻⬜]\ufe0f?|\[[ xX]?\]"
_BULLET = r"[•·●○◦▪■►▸➢→↳\uf0b7\uf0a7]"
_DASH = r"[-–—*>o]"
_MONTH = "(?:jan|feb|mar|apr|ma[yí]|j[uú][nl]|aug|ágú|sep|o[ck]t|n[oó]v|de[cs])"
# What a spreadsheet makes of 1.1.
_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d(?: 00:00)?|\d\d?[./]\d\d?[./]\d{{4}}"
    rf"|\d\d?[.\- ]+{_MONTH}\.?|{_MONTH}[.\- ]+\d\d?",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[#(]?(\d{1,3}(?:[.,\-]\d{1,2})*)[. ]?([a-z])?[.):]?")
_LETTER = re.compile(r"\(?(?:[^\W\d_]|[ivx]{2,4})[.)]?")
# Before a small letter, "1." is an ordinal: 1. hæð.
_PREFIX = re.compile(
    rf"""(?:({_BOX}|{_BULLET})\s*
      | ({_DASH}|\(?\d{{1,3}}\)|\(?[a-z]\)|[a-z]\.)\s+
      | (-|\d{{1,3}}\.|\d\d?(?:\.\d\d?)+\.?(?=\s+\w[^\W\dA-Z]))\s*(?=[A-ZÁÐÉÍÓÚÝÞÆÖ]))(?=\S)""",
    re.VERBOSE,
)


class Marker(NamedTuple):
    style: Literal["none", "number", "letter", "bullet"] = "none"
    path: tuple[str, ...] = ()  # the parts of a number, or the bullet


def read_tick(cell: str) -> bool | None:
    mark = fold_text(cell) or cell.strip("\ufe0f")
    return True if mark in _YES else False if mark in _NO else None


def read_marker(cell: str) -> Marker | None:
    """None for a cell that holds something else."""
    cell = unicodedata.normalize("NFKC", cell)
    if re.fullmatch(r"\d(?:[.,]\d+)?[eE]\+0?\d", cell):
        cell = f"{float(cell.replace(',', '.')):g}"
    if not cell or re.fullmatch(f"{_BOX}|[xX]|(?i:true|false)", cell):
        return Marker()
    if _DATE.fullmatch(cell):
        return Marker("number", ("", ""))
    if re.fullmatch(f"{_BULLET}|{_DASH}", cell):
        return Marker("bullet", (cell,))
    if number := _NUMBER.fullmatch(cell):
        parts = [*re.split(r"\D", re.sub(r"[.,]0+$", "", number[1])), *(number[2] or "")]
        return Marker("number", tuple(parts))
    return Marker("letter") if _LETTER.fullmatch(cell) else None


def split_marker(text: str) -> tuple[Marker, str]:
    """A text's own number or bullet, and the rest of it."""
    marker = Marker()
    while (prefix := _PREFIX.match(text)) and marker.style == "none":
        marker = read_marker(prefix[1] or prefix[2] or prefix[3]) or marker
        text = text[prefix.end() :]
    return marker, text


def is_under(marker: Marker, duty: Marker) -> bool:
    """Whether a row so marked is a step of the duty above it."""
    if marker.style == "number":
        if duty.style != "number":
            return duty.style == "none" and len(marker.path) > 1
        begins = marker.path[: len(duty.path)] == duty.path or not marker.path[0]
        return begins and len(marker.path) > len(duty.path)
    return marker.style != "none" and marker != duty
