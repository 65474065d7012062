"""What a heading says of its column. The cells under it have the last word, in `meanings.py`."""

import re

from gatlisti.paper.colours import COLOURS, find_colour, list_colours
from gatlisti.paper.memory import remember
from gatlisti.paper.words import DIRECTIONS, HEADINGS, split_words
from gatlisti.sheets.rows import Row

# The first that fits one of a heading's words, so "Númer bíls" is a vehicle.
_STEMS = {
    "unread": r"nafn|name|kennitala|kt|sim[ai]\w*|phone|aldur|age|saeti\w*|seat"
    r"|blad\w*|sheet|skrad|by",
    "quantity": r"fjoldi|fj|magn|margir|samtals|alls|quantity|qty|total",
    "time": r"\w*tim[ia]\w*|kl|klukkan?|time",
    "date": r"dags\w*|date",
    "vehicle": r"\w*bil(l|s|numer|ar)?|\w+taeki|vehicle|ambulance",
    "colour": r"lit(ur|ir|akodi)|\w*flokk(ur|un)|forgang\w*|colou?r|category|priority",
    "destination": r"afanga\w+|hvert|\w*sjukrahus|spitali|destination|hospital",
    "post": r"talningar?st\w+|post",
    "note": r"ath|athugas\w+|averk\w+|lysing|skyring\w*|notes?|comments?|remarks?|injur\w+",
    "ordinal": r"rad(nr|numer|tala)|hlaupandi|linu\w+",
    "tag": r"\w*spj[ao]ld\w*|\w*numer|sjukling\w+|thol[ae]nd\w+|audkenni|strikamerki|armband\w*"
    r"|tags?|patient|casualty|barcode",
}
_PATTERNS = {meaning: re.compile(stems) for meaning, stems in _STEMS.items()}
_WAYS = {
    "in": re.compile(r"inn?(timi)?|kom\w*|arriv\w+"),
    "out": re.compile(r"ut(timi)?|out|brottf\w+|farid|for|depart\w+"),
}


@remember
def name_heading(text: str) -> str | None:
    words = split_words(text)
    if len(words) > 6:
        return None
    known = HEADINGS.find(text)
    stem = next(
        (key for key, pattern in _PATTERNS.items() if any(map(pattern.fullmatch, words))), None
    )
    colours = list_colours(text)
    if len(colours) == 1 and stem != "time" and known != "colour":
        return colours[0]
    ways = [way for way, pattern in _WAYS.items() if any(map(pattern.fullmatch, words))]
    if (known or stem) == "time" or DIRECTIONS.find(text):
        return f"time_{ways[0]}" if len(ways) == 1 else "time"
    if known or stem:
        return None if (known or stem) == "unread" else known or stem
    return HEADINGS.find(text.split("/")[0]) if "/" in text else None


def name_headings(head: list[Row]) -> dict[int, str]:
    """Of one row or two. "Númer" under "Grænn" is green, and "Inn" under "Tími" a time."""
    named: dict[int, str] = {}
    for row in head:
        short = [find_colour(cell) if len(cell) < 3 else None for cell in row.cells]
        initials = len(set(filter(None, short))) > 1
        left = {"green", "yellow"} - set(short)  # what a lone G may stand for
        for column, cell in enumerate(row.cells):
            key = (short[column] if initials else None) or (name_heading(cell) if cell else None)
            if initials and cell in ("G", "g") and len(left) == 1:
                key = left.pop()
            if key and not (key in ("tag", "ordinal") and named.get(column) in COLOURS):
                named[column] = key
    if len(head) == 2:  # "Grænn" stands over "Tími" and "Númer", in that order
        for column, cell in enumerate(head[0].cells):
            over = named.get(column) == "time" and not head[0].get(column + 1)
            if (
                over
                and (colour := find_colour(cell))
                and named.get(column + 1) in ("tag", "ordinal")
            ):
                named[column + 1] = colour
    return dict(sorted(named.items()))
