"""Stage 1: find a worksheet's tables, under or beside one another, each with its titles."""

import re
from itertools import pairwise

from gatlisti import limits
from gatlisti.paper.clock import is_clock
from gatlisti.paper.colours import COLOURS, find_colour, is_plural, list_colours
from gatlisti.paper.model import Table
from gatlisti.paper.places import Places
from gatlisti.paper.problems import CellError
from gatlisti.paper.reading.headings import name_heading, name_headings
from gatlisti.paper.reading.people import holds_people, read_people
from gatlisti.paper.titles import is_title, join_cells, opens_sheet
from gatlisti.paper.words import HEADINGS, has_total, is_tick
from gatlisti.sheets.rows import Row, Sheet

# An exported workbook holds each count in its second sheet, and again in the others.
_EXPORTED = (["People", "Counts"], ["Casualties", "Counts"], ["Þolendur", "Talningar"])
_TYPED = [heading for colour in COLOURS for heading in (colour, "time")]


def find_tables(sheets: list[Sheet], places: Places | None = None) -> list[Table]:
    if [sheet.name for sheet in sheets[:2]] in _EXPORTED:
        sheets = sheets[1:2]
    if (
        sum(sum(map(bool, row.cells)) for sheet in sheets for row in sheet.rows)
        > limits.PAPER_CELLS
    ):
        raise CellError("too_many_cells", str(limits.PAPER_CELLS))
    tables = [table for sheet in sheets if sheet.rows for table in _split_down(sheet, places)]
    for table in tables:
        table.sheet = table.name if len(sheets) > 1 else ""
        first = table.head[0] if table.head else Row(1, [])
        typed = first == (0, _TYPED)
        table.literal = typed or {"approximate", "bystander"} <= set(
            map(HEADINGS.find, first.cells)
        )
    return [part for table in tables for part in _split_across(table)]


def _is_value(text: str) -> bool:
    return bool(text) and (is_clock(text) or is_tick(text) or holds_people(text))


def _is_heading(row: Row) -> bool:
    if sum(cell[:1].isdigit() for cell in row.cells) * 2 > sum(map(bool, row.cells)):
        return False
    keys = list(name_headings([row]).values())
    colours = set(keys) & set(COLOURS)
    if len(keys) < 2:
        return False
    if {"tag", "colour"} <= set(map(HEADINGS.find, row.cells)):
        return True
    if any(
        re.search(r": ?\d|\d\d", cell) and list_colours(cell) and "(" not in cell
        for cell in row.cells
    ):
        return False  # "Grænir: 12"
    if any(map(_is_value, row.cells)):
        return len(colours) > 2
    if len(colours) == 1 and "colour" not in keys:  # "Rauður;Kl.", and not "Rauður;Sjúkrabíll"
        return any(HEADINGS.find(cell) in ("time", "tag", "ordinal") for cell in row.cells)
    labels = sum(cell.endswith(":") for cell in row.cells) and "" in row.cells[1:]
    return bool(colours or "colour" in keys or ({"tag", "ordinal"} & set(keys) and not labels))


def _completes(upper: Row, lower: Row) -> bool:
    """Whether two rows are one heading, as with "Litur" over the four colours."""
    if lower.number != upper.number + 1 or any(map(_is_value, upper.cells + lower.cells)):
        return False
    over, under = name_headings([upper]), name_headings([lower])
    if not over or len(under) < 2 or over == under or any(map(has_total, upper.cells[:1])):
        return False
    coloured = [len(set(keys.values()) & set(COLOURS)) for keys in (over, under)]
    if len(over) == 1:
        return HEADINGS.find(join_cells(upper)) in ("colour", "time") and "tag" not in over.values()
    if coloured[0] > 1:
        return not coloured[1] and "colour" not in under.values()
    return coloured[1] > 1 or set(under.values()) <= {"time_in", "time_out"}


def _list_heads(rows: list[Row]) -> list[range]:
    heads: list[range] = []
    for index, row in enumerate(rows):
        free = heads[-1].stop if heads else 0
        if index < free or not _is_heading(row):
            continue
        if rows[index + 1 : index + 2] and _completes(row, rows[index + 1]):
            heads.append(range(index, index + 2))
        else:
            higher = index > free and _completes(rows[index - 1], row)
            heads.append(range(index - higher, index + 1))
    return heads


def _split_down(sheet: Sheet, places: Places | None) -> list[Table]:
    rows = sheet.rows
    if not (heads := _list_heads(rows)):
        return [_find_bare_table(sheet, places)]
    tables, top = [], 0
    for head, following in pairwise([*heads, range(len(rows), 0)]):
        heading = rows[head.start : head.stop]
        body = rows[head.stop : following.start]
        if following:
            body = body[: _find_next_titles(heading, body, places)]
        tables.append(Table("", sheet.name, rows[top : head.start], heading, body))
        top = head.stop + len(body)
    return tables


def _find_next_titles(head: list[Row], body: list[Row], places: Places | None) -> int:
    """Where the titles of the next table begin."""
    coloured = [column for column, key in name_headings(head).items() if key == "colour"]
    start = len(body)
    for index in reversed(range(len(body))):
        row, text = body[index], join_cells(body[index])
        if any(list_colours(row.get(c)) or find_colour(row.get(c)) for c in coloured):
            break
        if any(map(_is_value, row.cells)) and not is_title(text, places):
            break
        if opens_sheet(text, places) and not (has_total(text) and body[index + 1 :]):
            start = index
    return start


def _join_lists(rows: list[Row]) -> list[Row]:
    """A text file is cut at the commas of "Grænir: 101, 102". If colours recur, 102 is a time."""
    lines = {
        row.number: row
        for row in rows
        if ":" in row.get(0) and (first := read_people(row.get(0))).colour and not first.time
    }
    colours = {find_colour(read_people(row.get(0)).colour) for row in lines.values()}
    pairs = all(len(row.cells) == 2 and not is_plural(row.get(0)) for row in lines.values())
    if pairs and len(colours) < len(lines):
        return rows
    for number, row in lines.items():
        text = ", ".join(filter(None, row.cells))
        people = read_people(text)
        if people.colour and not people.time and len(set(map(len, people.tags)) - {0}) == 1:
            lines[number] = row.rewrite([text])
    return [lines.get(row.number, row) for row in rows]


def _find_bare_table(sheet: Sheet, places: Places | None) -> Table:
    """Without a known heading, it begins at the first row that has a tag or a time."""
    rows = _join_lists(sheet.rows)
    first = next(
        (
            index
            for index, row in enumerate(rows)
            if (
                any(map(_is_value, row.cells))
                or (row.cells[1:] and any(map(find_colour, row.cells)))
            )
            and not (is_title(join_cells(row), places) and not any(map(find_colour, row.cells)))
        ),
        0,
    )
    above = rows[:first]
    last = above[-1].cells if above else []
    headed = last and not is_title(" ".join(last), places)
    if headed and (sum(map(bool, last)) > 1 or name_heading(last[-1]) in ("tag", "ordinal")):
        return Table("", sheet.name, above[:-1], above[-1:], rows[first:])
    return Table("", sheet.name, above, [], rows[first:])


def _find_edges(table: Table) -> list[int]:
    """The columns at which the headings begin again."""
    named = name_headings(table.head)
    columns, keys = list(named), list(named.values())
    starts = [i for i, key in enumerate(keys) if key == keys[0]]
    groups = [set(keys[a:b]) for a, b in pairwise([*starts, len(keys)])]
    colours = [group & set(COLOURS) for group in groups]
    whole = all(len(group) > 1 and group & {"tag", "ordinal", *COLOURS} for group in groups)
    if groups[1:] and whole and all(some == colours[0] for some in colours):
        return [columns[start] for start in starts[1:]]
    if keys[-2:] == ["colour", "quantity"] and "colour" in keys[:-2]:  # totals at the side
        return columns[-2:-1]
    return []


def _split_across(table: Table) -> list[Table]:
    if not (inner := _find_edges(table)):
        return [table]
    edges = [0, *inner, 1 << 20]
    parts = []
    for left, right in pairwise(edges):
        # A row with one title is for all of them.
        above = [
            row if sum(map(bool, row.cells)) == 1 else _cut(row, left, right) for row in table.above
        ]
        head, body = ([_cut(row, left, right) for row in rows] for rows in (table.head, table.body))
        above, head, body = ([r for r in rows if any(r.cells)] for rows in (above, head, body))
        parts.append(Table(table.sheet, table.name, above, head, body))
    return parts


def _cut(row: Row, left: int, right: int) -> Row:
    return row.rewrite([""] * left + row.cells[left:right])
