"""Read the cell in which a tag is written: who is in it, and what else it says."""

import re
from dataclasses import dataclass, field

from gatlisti import limits
from gatlisti.incident.tags import drop_unprinted, normalise_tag
from gatlisti.paper.clock import DATE, is_clock
from gatlisti.paper.colours import find_colour, is_plural, match_colour
from gatlisti.paper.memory import remember
from gatlisti.paper.words import NO_TAG, split_words
from gatlisti.sheets.headings import fold_text

MOST_IN_A_CELL = 200
_LONGEST = 300

_CLOCK = r"(?:[≈~]|ca\.? ?|um )?(?:kl\b\.?:? ?\d[\d:.,]*|\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?)"
_TIME_LAST = re.compile(rf"(?:^|[\s(,/@–-])\(?({_CLOCK})\)?$", re.IGNORECASE)
_TIME_FIRST = re.compile(rf"({_CLOCK})[\s,:–-]+", re.IGNORECASE)
_BARE_TIME = re.compile(r"(\S+) \(?((?:[01]\d|2[0-3])[0-5]\d)\)?")
_PREFIX = re.compile(
    r"(?:^|(?<=\s))(?:(?:spjald|númer|tag|nr|no)\b[.:]*\s*|nr(?=\d)|[#№]\s?)+(?=[\w-]*\d)", re.I
)
_TAG = r"(?:(?:[A-ZÞÆÖ]{1,4}|[a-wyz]) \d+|(?=[\w./-]*\d)\w+(?:[-./]\w+)*)"
_ONE = re.compile(_TAG)
_REMARKED = re.compile(rf"((?>{_TAG}))[\s,:–-]*(?!\B\w)(\(.*\)|[^\d\s].*)")
_COLOUR_FIRST = re.compile(r"([^\W\d]{3,9})(?:\s*[:,–-]\s+|[:\s]\s*)([^(]*\d.*|[xX])")
_BETWEEN = re.compile(r"\s*(?:[,;+&/]|\bog\b|\band\b)\s*|\s+")
_RANGE = re.compile(r"(\D{0,4})(\d{2,9}) ?(?:[-–—]|til|to|\.\.+) ?\1?(\d{2,9})")
# What a spreadsheet makes of a tag: a decimal, a date or an error.
_CHANGED = re.compile(
    r"[\d.,]+E[+-]\d+|\d+[.,]\d+|\d{4}-\d\d-\d\d.*|#.*[!?#]|#N/A"
    r"|\d\d?[-./ ]+(?:jan|feb|mar|apr|ma[yí]|j[uú][nl]|aug|ágú|sep|o[ck]t|n[oó]v|de[cs])\w*\.?"
    r"|(?:jan|feb|mar|apr|ma[yí]|j[uú][nl]|aug|ágú|sep|o[ck]t|n[oó]v|de[cs])[-./]\d\d",
    re.IGNORECASE,
)
_UNTAGGED = re.compile(
    r"\b(?:(?:an|ekkert|ekki(?: med)?|vantar|no|without) (?:spj[ao]ld|n[ur]|merk|tag)\w*"
    r"|(?:spjald|numer|nr) vantar|(?:spjald|numers?)laus\w*|olaesi\w+|othekk\w+|omerk\w+|onumer\w+"
    r"|untagged|unknown|illegible)\b"
)
_SEVERAL = re.compile(
    r"\b(?:(?!vantar)\w+(?:ir|ar)|tv[oe]\w*|thr[ij]\w+|fjog\w+|fimm|sex|two|three)\b"
)
_TIMES = re.compile(r"(\d{1,3}) ?[x×]|[x×] ?(\d{1,2})")
_NOBODY = re.compile(r"0+|engin+|engir|engar|nobody|nil|tomt|autt")


@dataclass
class People:
    """`tags` has an empty text for each person without one. A `cause` names a problem."""

    tags: list[str] = field(default_factory=list)
    cause: str = ""
    time: str = ""
    colour: str = ""
    note: str = ""
    bystander: bool = False


def read_people(text: str, timed: bool = True) -> People:
    """`timed` says that the cell may hold a time as well."""
    if len(text) > _LONGEST:
        return People(cause="long" if text[0].isdigit() else "words")
    text = " ".join(drop_unprinted(" ".join(text.split())).split()).removeprefix("'")
    text = re.sub(r"^(\d{3,})[.,]0{1,2}$", r"\1", text)
    text, time = _take_time(text) if timed else (text, "")
    text = re.sub(r"^\d\d?[.)] (?=\w*\d|x$)", "", text)  # the line's own number
    first, _, last = text.rpartition(" ")
    colour = ""
    if first and len(last) > 2 and find_colour(last):
        text, colour = first.rstrip(" ,:–-"), last
    elif led := _read_colour_first(text):
        led.time = time
        return led
    starred = bool(re.fullmatch(r"\w.*\*", text))  # as the app prints someone not on board
    people = _read_tags(_PREFIX.sub("", text[:-1] if starred else text))
    people.time, people.colour, people.bystander = time, colour, starred
    if time.isdecimal() and time[0] != "0" and any(people.tags):
        people.cause = people.cause or "tag_and_time"
    return people


def _read_colour_first(text: str) -> People | None:
    """ "Gulur 311" or "Grænir: 101, 102". In "Grænir: 12" the number is of people."""
    found = _COLOUR_FIRST.fullmatch(text)
    if not found or not match_colour(fold_text(found[1])):
        return None
    people = _read_tags(_PREFIX.sub("", found[2]))
    if not people.tags or (len(people.tags) == 1 and 0 < len(people.tags[0]) < 3):
        return None
    if people.cause == "remarked" and not text.endswith((")", "?")):
        return None  # a sentence about someone
    if is_plural(found[1]):  # one number after it could be a total
        people.cause = people.cause or "odd_tag"
    people.colour = found[1]
    return people


def _take_time(text: str) -> tuple[str, str]:
    if found := _TIME_LAST.search(text):
        return text[: found.start()].strip(" ,–-"), found[1]
    if found := _TIME_FIRST.match(text):
        return text[found.end() :], found[1]
    found = _BARE_TIME.fullmatch(text)
    if found and (found[1] in "xX" or (found[1].isdecimal() and len(found[1]) in (3, 5, 6, 7))):
        return found[1], found[2]
    return text, ""


def _read_tags(text: str) -> People:
    if not normalise_tag(text):
        return People(cause="dash" if text else "")
    if _NOBODY.fullmatch(" ".join(split_words(text))):
        return People(cause="nobody")
    if untagged := _read_untagged(text):
        return untagged
    text = re.sub(r"^(\d+)(?:[.,]0{1,2}|[.,])$", r"\1", text)
    if re.fullmatch(r"[1-9]\d?(?:[.,]\d{3})+", text):
        return People([re.sub("[.,]", "", text)], "thousands")
    if not re.search(r"\dE[+-]\d", text, re.I) and (several := _split_tags(text)):
        return People(several, "several")
    if _CHANGED.fullmatch(text) or DATE.fullmatch(text) or not any(map(str.isalnum, text)):
        return People(cause="tag")
    if _ONE.fullmatch(plain := re.sub("[‐-―−]", "-", text)):
        return People(cause="long") if len(text) > limits.TAG_CHARS else People([text])
    if len(text) <= limits.TAG_CHARS and re.fullmatch(r"[A-Z]*[ -]*\d[\d -]+", plain):
        return People([text], "odd_tag")
    if (found := _REMARKED.fullmatch(plain)) and len(found[1]) <= limits.TAG_CHARS:
        # "2 börn" is a number of people, and "101 og 7" may be two.
        if (len(found[1]) > 2 or found[2] == "?") and not re.search(
            r"\d{3}|^(og|and|[+&])", found[2]
        ):
            return People([found[1]], "remarked", note=found[2].strip("()"))
        return People(cause="unclear")
    return People(cause="unclear" if text[0].isdigit() else "words")


def _read_untagged(text: str) -> People | None:
    line = " ".join(words := split_words(text))
    if found := _TIMES.fullmatch(text):
        return _repeat(int(found[1] or found[2]))
    if len(words) > 1 and set(words) == {"x"}:
        return _repeat(len(words))
    if (
        text in ("×", "✗", "✕")
        or not text.strip("?")
        or (NO_TAG.find(text) and not re.search(r"\d", text))
    ):
        note = re.search(r"\((.*)\)", text)
        return People([""], note=note[1] if note else "")
    if not (_UNTAGGED.search(line) or re.fullmatch(r"x{2,}|x( [a-z]{2,})+", line)) or words[5:]:
        return None
    numbers = [word for word in words if word.isdecimal()]
    if numbers:  # "3 án spjalds" are three, but "óþekktur 3" is one
        if numbers == [words[0]] and len(words[0]) < 3:
            return _repeat(int(words[0]))
        return None if len(numbers[0]) > 2 else People([""], "one_untagged", note=text)
    rest = _UNTAGGED.sub("", line).strip()
    unsure = _SEVERAL.search(line) or line.startswith("xx")
    return People([""], "one_untagged" if unsure else "", note=text if rest.strip("x") else "")


def _repeat(count: int) -> People:
    return (
        People([""] * count, "several") if 0 < count <= MOST_IN_A_CELL else People(cause="unclear")
    )


def _split_tags(text: str) -> list[str]:
    """Only numbers of one length are a list, since one tag may be printed as "24 1017"."""
    if (found := _RANGE.fullmatch(text)) and len(found[2]) == len(found[3]):
        numbers = range(int(found[2]), int(found[3]) + 1)
        if 1 < len(numbers) <= 50:
            return [f"{found[1]}{number:0{len(found[2])}}" for number in numbers]
    parts = [part for part in _BETWEEN.split(text) if part]
    tags = [part for part in parts if part not in ("x", "X")]
    if not 1 < len(parts) <= MOST_IN_A_CELL or not all(map(_ONE.fullmatch, tags)):
        return []
    lengths = set(map(len, tags))
    listed = re.search(r", |[;+&]| og | and ", text)
    if any(is_clock(tag) or _RANGE.fullmatch(tag) or len(tag) > limits.TAG_CHARS for tag in tags):
        return []
    if listed or (len(lengths) == 1 and min(lengths) > 2):
        return [part if part in tags else "" for part in parts]
    return []


@remember
def holds_people(text: str) -> bool:
    return bool(read_people(text).tags)
