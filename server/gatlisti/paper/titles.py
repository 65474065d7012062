"""Read what stands above and below a table: post, direction, day, colour and counter."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from gatlisti.paper.clock import DATE, is_date
from gatlisti.paper.colours import find_colour, list_colours, match_colour
from gatlisti.paper.places import Places
from gatlisti.paper.words import has_summary, has_total, is_furniture, split_words
from gatlisti.sheets.rows import Row

_WAYS = dict.fromkeys(
    ("inn", "in", "innkoma", "innkomur", "komur", "innskraning", "innritun", "arrivals", "arrived"),
    "in",
) | dict.fromkeys(
    ("ut", "out", "brottfor", "brottfarir", "utskraning", "utskrift", "departures", "departed"),
    "out",
)
_FROM, _TO = ("af", "fra", "ur", "from", "of"), ("a", "til", "i", "to", "into")
_FILLER = re.compile(
    r"tali[dn]|taldir|talning\w*|vid|og|um|dags\w*|dagur|stadur|stefna|frh|framhald|spjold|flutt\w*"
    r"|tholendur|sjuklingar|aefing|exercise|counted|post|date|direction|at|the|tags|\w+dagur(inn)?"
)
_REMARK = re.compile(r"ath\w*|nb|note|skrad\w*|undir\w+|kvitt\w+|signed")
_BOX = re.compile(r"([☒☑✓✔×☐□]|\[[xX ]?\]|\([xX ]\))")
_EMPTY_BOXES = ("☐", "□", "[]", "[ ]", "( )")
_WAY_LABEL = re.compile(r"\binn? ?(?:/|eða|or) ?(?:út|ut|out)\b[:?]?", re.I)
_LEFT_FOR = re.compile(r"\b(?:left|leaving|departed|departures) (?:for|to)\b", re.I)
_LEFT = re.compile(r"\b(?:left|leaving) (?:the |from )?", re.I)
_SECTION = re.compile(r"([^\d(]{3,30})(?:\(|(?=\d+ (?:stk|manns)))(\d{1,3})(?: [^\W\d]+\.?)?\)?:?")


class Said(NamedTuple):
    """Each key with the title that gave it. With more than one, the titles do not decide."""

    posts: dict[str, str]
    directions: dict[str, str]
    destination: str | None = None


def join_cells(row: Row) -> str:
    return " ".join(filter(None, row.cells))


def is_remark(text: str) -> bool:
    return any(map(_REMARK.fullmatch, split_words(text)[:1]))


def split_section(text: str) -> tuple[str, int | None]:
    """A heading such as "Gulir (8)" without its number of people, and that number."""
    found = _SECTION.fullmatch(text)
    return (found[1], int(found[2])) if found and find_colour(found[1]) else (text, None)


def has_boxes(text: str) -> bool:
    return len(_BOX.findall(text[:300])) > 1


def _spell_out(text: str, places: Places | None) -> str:
    """ "Left" is a direction only before a place."""
    text = _LEFT_FOR.sub("out to", text)
    found = _LEFT.search(text)
    if found and places and any(not post.start for post in places.list_posts(text[found.end() :])):
        return f"{text[: found.start()]}out of {text[found.end() :]}"
    return text


def _keep_ticked(text: str, places: Places) -> str:
    """Boxes stand before their words or after them. If either could be so, nothing is said."""
    parts = _BOX.split(text)
    pieces, boxes = parts[::2], parts[1::2]
    if not boxes:
        return text

    def name_kind(piece: str, last: bool) -> str:
        """Of what the piece ends or begins with."""
        words = split_words(piece)
        if not words:
            return ""
        if any(p.end == len(words) if last else not p.start for p in places.list_posts(piece)):
            return "post"
        return "way" if words[-1 if last else 0] in _WAYS else ""

    head, tail = name_kind(pieces[0], True), name_kind(pieces[-1], False)
    after, before = bool(head), bool(tail)
    if head and tail and boxes[1:]:  # the post in "SSS ☐ Inn ☒ Út" has no box
        after, before = head == name_kind(pieces[1], False), tail == name_kind(pieces[-2], True)
    elif head and tail and head != tail and pieces[0].rstrip().endswith(":"):
        after = False
    if after and before:
        return ""
    if not after and not before:  # a label or another choice stands at the ends
        after = not split_words(pieces[-1])
        if not after and split_words(pieces[0]) and not pieces[0].rstrip().endswith(":"):
            return ""
    free, labels = (pieces[-1], pieces[:-1]) if after else (pieces[0], pieces[1:])
    ticked = [label for label, box in zip(labels, boxes, strict=True) if box not in _EMPTY_BOXES]
    return " ".join([free, *ticked])


def is_title(text: str, places: Places | None) -> bool:
    """The form's own words, or only words that say where, which way, when or which colour.

    A sentence that happens to have "út" in it must not turn the rest of a sheet around.
    """
    if is_furniture(text[:300]) and not has_total(text):
        return True
    text = _spell_out(split_section(text[:300])[0], places)
    undated = DATE.sub(lambda found: "" if is_date(found[0]) else found[0], text[:300])
    dated = undated != text[:300]
    words = list(split_words(re.sub(r"(?i)\b(?:blað|sheet) (?:nr\.? ?)?\d+", "", undated)))
    posts = places.list_posts(" ".join(words)) if places else []
    for post in posts:
        words[post.start : post.end] = ["at"] * (post.end - post.start)
    rest = [word for word in words if not _FILLER.fullmatch(word) and word not in _FROM + _TO]
    return bool(dated or posts or rest) and all(w in _WAYS or match_colour(w) for w in rest)


def is_section(text: str) -> bool:
    """ "Út" or "Rauðir", which is about the rows under it, even where there are none."""
    words = split_words(text)
    return not is_furniture(text[:300]) and any(w in _WAYS or match_colour(w) for w in words)


def find_way(text: str) -> str | None:
    ways = {_WAYS[word] for word in split_words(text) if word in _WAYS}
    return ways.pop() if len(ways) == 1 else None


def opens_sheet(text: str, places: Places | None) -> bool:
    """Between two tables, the counter's name and the sheet's number are the upper one's foot."""
    words = split_words(text)
    if is_remark(text) or not words:
        return False
    if re.match(r"talningar?(bl|st)|tally", words[0]) or has_summary(text):
        return True
    if is_furniture(text[:300]):
        return has_total(text) and len(words) == 1
    return is_title(text, places) or bool(places and places.list_posts(text))


def find_title_colour(titles: Iterable[str]) -> str | None:
    """From the last title that is about a colour. The level "Neyðarstig rauður" is none."""
    for title in reversed(list(titles)):
        colours = list_colours(title)
        level = any(
            re.search(r"stig|level|emergency|kross|cross", word) for word in split_words(title)
        )
        if len(colours) == 1 and not level and not is_remark(title):
            return colours[0]
    return None


def read_route(titles: list[str], places: Places) -> Said:
    """ "Út af slysstað á SSS" is out of the first post, towards the second."""
    posts: dict[str, str] = {}
    directions: dict[str, str] = {}
    ends: dict[str, str] = {}
    for title in titles:
        text = _spell_out(_keep_ticked(_WAY_LABEL.sub(":", title[:300]), places), places)
        words = split_words(text)
        directions |= {_WAYS[word]: title for word in words if word in _WAYS}
        for post, start, _ in places.list_posts(text):
            posts[post] = title
            before = words[start - 1] if start else ""
            ends[post] = "out" if before in _FROM else "in" if before in _TO else ""
    if len(posts) == 2 and len(directions) == 1 and len(set(ends.values())) == 2:
        [way] = directions
        other = "in" if way == "out" else "out"
        here, there = sorted(posts, key=lambda post: (ends[post] == other, ends[post] != way))
        return Said({here: posts[here]}, directions, there if way == "out" else None)
    if len(posts) == 1 and len(directions) == 1:
        [away] = posts
        # "Út til SSS" and "inn frá slysstað" name the other end, and not the post.
        said = set(split_words(_spell_out(posts[away][:300], places)))
        if ends[away] not in ("", *directions) and said & {"til", "to", "fra", "from", "af"}:
            return Said({}, directions, away if "out" in directions else None)
    return Said(posts, directions)
