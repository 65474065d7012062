"""Read a triage colour in any of its inflections."""

import re

from gatlisti.paper.memory import remember
from gatlisti.paper.problems import CellError
from gatlisti.paper.words import COLOUR_WORDS, split_words

COLOURS = ("green", "yellow", "red", "black")

_ENDING = "(?:u|a|i|ur|an|ar|ir|um|r|ri|ra|t|n|s)?"
_STEMS = {
    "green": re.compile(rf"gr(ae|e)n{_ENDING}|grann|grae|grn|greens?"),
    "yellow": re.compile(rf"gul{_ENDING}|yel(lows?)?"),
    "red": re.compile(rf"rau(d|th){_ENDING}|raut?t?|reds?"),
    "black": re.compile(rf"sv[ao]rt{_ENDING}|svt|lat(in+|id|n[ia]r)|dain+|blacks?|dead|deceased"),
}
_SIGNS = str.maketrans({"🟢": " green ", "🟡": " yellow ", "🔴": " red ", "⚫": " black "})
# What stands beside a colour without changing it: "Græn spjöld", "Rauður (P1)".
_BESIDE = re.compile(
    r"[0-4pt]|i{1,3}|spj[ao]ld\w*|nr|numer|flokkur|forgangur|litur|tholend\w+|tholandi|sjukling\w+"
    r"|tags?|no|priority|immediate|delayed|minor|frh|framhald"
)
_BECAME = re.compile(r"→|>|\b(?:nú|núna|varð|verður|svo|síðan|now|then)\b", re.IGNORECASE)
_WAS = re.compile(r"\b(?:var|áður|was)\b", re.IGNORECASE)


@remember
def match_colour(word: str) -> str | None:
    """Of one folded word."""
    return next((colour for colour, stem in _STEMS.items() if stem.fullmatch(word)), None)


def is_plural(text: str) -> bool:
    """ "Gulir" are several, and "Gulur" is one."""
    return any(match_colour(w) and w.endswith(("ir", "ar", "s")) for w in split_words(text))


def list_colours(text: str) -> list[str]:
    """Those that the text mentions, in its order."""
    found = map(match_colour, split_words(text[:300].translate(_SIGNS)))
    return list(dict.fromkeys(filter(None, found)))


@remember
def find_colour(text: str) -> str | None:
    """The colour, if the text says that and no more."""
    words, colours = split_words(text), list_colours(text)
    if not colours:
        return COLOUR_WORDS.find(text) if len(words) == 1 else None
    plain = all(match_colour(word) or _BESIDE.fullmatch(word) for word in words)
    return colours[0] if plain and len(colours) == 1 else None


def read_colour(text: str) -> tuple[str, bool]:
    """The colour, and whether it is certain. Of an old and a new one, the new."""
    if colour := find_colour(text):
        return colour, "?" not in text
    if priority := re.fullmatch(r"[pt] ?([123])", text, re.IGNORECASE):
        return COLOURS[3 - int(priority[1])], False
    colours = list_colours(text)
    if len(colours) == 1 and not {"ekki", "not"} & set(split_words(text)):
        return colours[0], False
    if len(colours) == 2 and (_BECAME.search(text) or _WAS.search(text, 1)):
        return colours[1 if _BECAME.search(text) else 0], False
    raise CellError("two_colours" if colours[1:] else "colour", text)
