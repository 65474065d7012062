"""The words for a plan's levels and scopes, in the forms that Icelandic gives them."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from gatlisti.plans.model import Grade
from gatlisti.sheets.headings import fold_text

Kind = Literal["levels", "scopes"]
KINDS: tuple[Kind, ...] = ("levels", "scopes")

STIG = tuple(f"stig{ending}" for ending in ("", "i", "s", "id", "inu", "sins", "um", "in"))
FILLERS = {
    *STIG,
    *re.findall(
        r"\w+",
        "a i vid og eda fyrir ef adeins bara einungis eingongu baedi umfang umfangi litur gatlisti"
        " verkefni adgerdir vidbrogd at on in for and or only the level levels phase scope scopes",
    ),
}
# The plans' scope colours decline: "grænn" in a plan is "grænt" before "umfang".
_ENDING = re.compile(r"(ur|nn|r)$")
_CASES = ("", "ur", "i", "a", "u", "an", "um", "ir", "ar", "s", "t")


class Word(NamedTuple):
    """What a word may name. One that follows a name's first word narrows it, as "sjór" does."""

    kind: Kind
    grade: str
    narrows: bool = False


def list_names(grade: Grade) -> list[str]:
    icelandic, english = grade["name"]["is"], grade["name"]["en"]
    stem = _find_stem(icelandic)
    neuter = stem.removesuffix("ð") + "tt" if stem.endswith("ð") else stem.removesuffix("t") + "t"
    return [grade["id"], icelandic, english, neuter, f"{english} level", f"{english} phase"]


def split_words(text: str) -> list[str]:
    return [fold_text(word) for word in re.findall(r"[^\W_]+", text)]


def index_words(kind: Kind, grades: list[Grade]) -> dict[str, Word]:
    """A first word that two names share means the first of them."""
    words: dict[str, Word] = {}
    for grade in grades:
        for name in (grade["name"]["is"], grade["name"]["en"]):
            first, *rest = [word for word in split_words(name) if word not in FILLERS] or [""]
            for form in _list_forms(first):
                words.setdefault(form, Word(kind, grade["id"]))
            for form in (form for word in rest for form in _list_forms(word)):
                words.setdefault(form, Word(kind, grade["id"], True))
            if grade.get("at_sea") and first in words:  # its namesake is then the one on land
                for form in _list_forms("land"):
                    words.setdefault(form, Word(kind, words[first].grade, True))
    return words


def _find_stem(word: str) -> str:
    return _ENDING.sub(lambda ending: "n" if ending[0] == "nn" else "", word)


def _list_forms(word: str) -> Iterable[str]:
    if root := word.endswith("stig") and word.removesuffix("stig"):
        # "Hættu- og neyðarstig", and the nouns themselves: neyð, hætta.
        nouns = root, root.removesuffix("ar"), re.sub("u$", "a", root)
        return *nouns, *(root + form for form in STIG)
    stem = _find_stem(word)
    if len(stem) < 3 or not stem.isalpha():  # the 1 of "Stig 1" names nothing by itself
        return []
    shifted = re.sub("a([^aeiouy]+)$", r"o\1", stem)  # svartur, svörtu
    return word, re.sub("d$", "tt", stem), shifted + "u", *(stem + case for case in _CASES)
