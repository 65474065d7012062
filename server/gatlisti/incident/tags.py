"""When two tags are the same. `pwa/src/state/tags.ts` mirrors this."""

import re
import unicodedata
from collections.abc import Mapping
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


def drop_unprinted(text: str) -> str:
    return _UNPRINTED.sub("", text)


def tidy_tag(tag: str) -> str:
    """The tag's characters, with its leading zeros."""
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", drop_unprinted(tag))).upper()


@lru_cache(1 << 15)
def normalise_tag(tag: str) -> str:
    """What tags are compared by. It is empty for one that shows nothing."""
    plain = tidy_tag(tag)
    return (plain.lstrip("0") or "0") if plain.isascii() and plain.isdigit() else plain


def read_tag(data: Mapping[str, Any]) -> str:
    """A count's normalised tag, which is empty for a person without one."""
    return normalise_tag(data.get("tag") or "")


def is_blank(text: str) -> bool:
    """Only spaces and dashes, which the app never sends.

    An older app does send a text of characters that do not print, and refusing it loses a person.
    """
    return not _SEPARATORS.sub("", unicodedata.normalize("NFKC", text))
