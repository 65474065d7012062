"""When two tags are the same. `pwa/src/state/count/tags.ts` mirrors this."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

# Unicode's controls, format characters and default ignorable code points, and the blank Braille
# cell. `re` has no names for these classes.
_UNPRINTED = re.compile(
    r"[\x00-\x1f\x7f-\x9f\xad\u034f\u0600-\u0605\u061c\u06dd\u070f\u0890\u0891\u08e2\u115f\u1160"
    r"\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u2800\u3164\ufe00-\ufe0f"
    r"\ufeff\uffa0\ufff0-\ufffb\U000110bd\U000110cd\U00013430-\U0001343f\U0001bca0-\U0001bca3"
    r"\U0001d173-\U0001d17a\U000e0000-\U000e0fff]"
)
# Spaces, and the dashes that word processors put in a hyphen's place.
_SEPARATORS = re.compile(r"[^\S\x1c-\x1f]|[\-\u2010-\u2015\u2212]")

# A symbology's identifier, such as ]C1, and Code 39's start and stop.
_FRAME = re.compile(r"\][A-Za-z][0-9A-Za-z](.*[0-9A-Za-z].*)|\*(.*[0-9A-Za-z].*)\*")
# The camera of an older app spells out a control character.
_SPELT_CONTROL = re.compile(
    "<(?:NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM"
    "|SUB|ESC|FS|GS|RS|US|DEL)>",
    re.IGNORECASE | re.ASCII,
)


def drop_unprinted(text: str) -> str:
    return _UNPRINTED.sub("", text)


def show_tag(tag: str) -> str:
    """The tag as it is printed: without what only a scanner can have added."""
    text = _SPELT_CONTROL.sub("", drop_unprinted(tag)).strip()
    while framed := _FRAME.fullmatch(text):
        text = (framed[1] or framed[2]).strip()
    return text


def choose_printed(tags: Iterable[str]) -> str:
    """The fullest spelling of one tag, since people leave out zeros, hyphens and capitals."""
    shown = [show_tag(tag) for tag in tags]
    return max(shown, key=lambda text: (len("".join(text.split())), text == text.upper()))


def tidy_tag(tag: str) -> str:
    """The tag's characters, with its leading zeros."""
    plain = _SEPARATORS.sub("", unicodedata.normalize("NFKC", drop_unprinted(tag)))
    return show_tag(plain.upper())


@lru_cache(1 << 15)
def normalise_tag(tag: str) -> str:
    """What tags are compared by. It is empty for one that shows nothing."""
    plain = tidy_tag(tag)
    return (plain.lstrip("0") or "0") if plain.isascii() and plain.isdigit() else plain


def read_tag(data: Mapping[str, Any]) -> str:
    """A count's normalised tag, which is empty for a person without one."""
    return normalise_tag(data.get("tag") or "")


def fits_shapes(tag: str, shapes: Sequence[str]) -> bool:
    """In a shape, a digit stands for any digit and ? for any letter. Without shapes, all fit."""
    return not shapes or any(_fits(normalise_tag(tag), tidy_tag(shape)) for shape in shapes)


def _fits(tag: str, shape: str) -> bool:
    if shape.isdigit() and shape.startswith("0"):
        tag = tag.rjust(len(shape), "0")
    signs = {"?": r"[^\W\d_]", **dict.fromkeys("0123456789", "[0-9]")}
    return bool(re.fullmatch("".join(signs.get(sign) or re.escape(sign) for sign in shape), tag))


def is_blank(text: str) -> bool:
    """Only spaces and dashes, which the app never sends.

    An older app does send a text of characters that do not print, and refusing it loses a person.
    """
    return not _SEPARATORS.sub("", unicodedata.normalize("NFKC", text))
