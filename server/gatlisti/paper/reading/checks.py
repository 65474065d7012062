"""Hold what was read against the sheet's own totals, and its tags against one another."""

import re
from collections import Counter
from statistics import median

from gatlisti.paper.clock import is_clock
from gatlisti.paper.colours import COLOURS, find_colour, list_colours
from gatlisti.paper.model import Entry, Table
from gatlisti.paper.problems import Problems
from gatlisti.paper.titles import join_cells, split_section
from gatlisti.sheets.rows import Row


def count_people(lanes: list[list[Entry]]) -> Counter[str | None]:
    """By colour, and all of them under None. A row with a time in and a time out is one."""
    most: Counter[tuple[int | None, str | None]] = Counter()
    for lane in lanes:
        most |= Counter(
            (e.spot.row, e.spot.column or find_colour(e.cells.get("colour", "")))
            for e in lane
            if not e.mark
        )
    found: Counter[str | None] = Counter()
    for (_, colour), count in most.items():
        found.update(dict.fromkeys({colour, None}, count))
    return found


def check_total(
    table: Table, row: Row, counted: list[Counter[str | None]], problems: Problems
) -> None:
    """`counted` has what the total may be of: the rows since the last one, and the whole table."""
    named = list_colours(" ".join(row.cells))
    for column, text in enumerate(row.cells):
        numbers = re.findall(r"\d+", text[:100])
        if len(numbers) != 1 or is_clock(text):
            continue
        own = table.meanings.get(column, "").removeprefix("tick_")
        left = table.meanings.get(column - 1, "") if own == "time" else ""
        colours = list_colours(text) or named or [c for c in (own, left) if c in COLOURS]
        alone = sum(bool(re.search(r"\d", cell)) for cell in row.cells) == 1 and not named
        keys: list[str | None] = [*colours, None] if alone or not colours else [*colours]
        if int(numbers[0]) not in {some[key] for some in counted for key in keys}:
            read = counted[-1][keys[-1] if alone else keys[0]]
            problems.add(table.locate(row, column), "other_total", numbers[0], read)


def check_section(
    table: Table, row: Row, counted: list[Counter[str | None]], problems: Problems
) -> None:
    """A title such as "Gulir (8)" says how many stand under it."""
    name, number = split_section(join_cells(row))
    read = [some[find_colour(name)] for some in counted]
    if number is not None and number not in read:
        first = next(column for column, cell in enumerate(row.cells) if cell)
        problems.add(table.locate(row, first), "other_total", str(number), read[0])


def check_tags(lanes: list[list[Entry]], problems: Problems) -> None:
    """A tag unlike the others may be a sum, a time or a slip of the hand."""
    entries = [entry for lane in lanes for entry in lane if entry.cells.get("tag")]
    tags = [entry.cells["tag"] for entry in entries]
    shapes = [re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", tag)) for tag in tags]
    seen, usual = Counter(shapes), median(map(len, tags or [""]))
    for entry, tag, shape in zip(entries, tags, shapes, strict=True):
        short = len(tag) < 3 and (len(tag) <= usual - 2 or (usual > 2 and tag < "8"))
        if short or len(tag) >= usual + 3 or seen[shape] * 4 <= len(tags):
            problems.add(entry.locate("tag"), "odd_tag", tag)
