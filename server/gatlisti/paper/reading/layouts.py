"""Take a file through the reader's stages: tables, columns, rows, and then cells."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gatlisti import limits
from gatlisti.paper.colours import COLOURS, find_colour
from gatlisti.paper.model import Corrections, Page, Spot, Table
from gatlisti.paper.places import Places
from gatlisti.paper.problems import Problems
from gatlisti.paper.reading.checks import check_section, check_tags, check_total, count_people
from gatlisti.paper.reading.entries import EntryReader
from gatlisti.paper.reading.lanes import LaneReader
from gatlisti.paper.reading.listed import ListReader
from gatlisti.paper.reading.meanings import DETAILS, TICKS, TIMES, name_columns
from gatlisti.paper.reading.roles import name_rows
from gatlisti.paper.titles import (
    find_title_colour,
    is_section,
    join_cells,
    opens_sheet,
    split_section,
)
from gatlisti.sheets.ditto import fill_down
from gatlisti.sheets.read import Row

_REPORTED = {"remark": "unread", "struck": "struck"}


class _Part(NamedTuple):
    titles: list[str]
    rows: list[Row]
    foot: list[str]


def read_tables(
    tables: list[Table], corrections: Corrections, places: Places | None, problems: Problems
) -> list[Page]:
    """Fills in each table's meanings and roles. Raises CellError if the file holds too much."""
    meanings, roles = _by_table(corrections.meanings), _by_table(corrections.roles)
    pages: list[Page] = []
    lost, room = [], limits.PAPER_COUNTS
    for index, table in enumerate(tables):
        own = Problems()
        name_columns(table, meanings[index], places, own)
        table.figures &= "count" not in roles[index].values()
        name_rows(table, roles[index], places, own if table.sound else Problems())
        if not table.sound:
            table.passed |= {(row.number, c) for row in table.body for c in range(len(row.cells))}
        if not (table.sound or table.figures or own.has_errors()):
            lost.append(table)
            continue
        problems.extend(own)
        if table.figures:
            problems.add(table.locate(), "figures")
        elif table.sound:
            reader = (LaneReader if table.find(*COLOURS) else ListReader)(table, problems, room)
            pages += _read_table(reader, index, places)
            room = reader.room
    if len(lost) == len(tables):
        problems.add(Spot(), "no_headings")
    else:
        shared = Counter(table.name for table in tables)
        for table in lost:
            if shared[table.name] == 1:
                problems.add(Spot(table.sheet), "skipped_sheet")
            else:
                problems.add(table.locate(), "no_headings")
    return pages


def _by_table(chosen: dict[tuple[int, int], str]) -> dict[int, dict[int, str]]:
    tables: dict[int, dict[int, str]] = defaultdict(dict)
    for (table, place), value in chosen.items():
        tables[table][place] = value
    return tables


def _read_table(reader: EntryReader, index: int, places: Places | None) -> Iterator[Page]:
    table, problems = reader.table, reader.problems
    for row in table.above + table.body:
        if cause := _REPORTED.get(table.roles[row.number]):
            first = next(column for column, cell in enumerate(row.cells) if cell)
            problems.add(table.locate(row, first), cause, join_cells(row))
    counts = [row for row in table.body if table.roles[row.number] == "count"]
    copied = table.find("tag", "colour", *TICKS, *TIMES, *DETAILS)
    if not table.literal:
        counts = fill_down(counts, copied)
    filled = {row.number: row for row in counts}
    # One column of times in, or of times out, says which way the sheet was counted.
    ways = [way for way in ("in", "out") if table.find(f"time_{way}")]
    whole: Counter[str | None] = Counter()
    colour = None
    for number, (titles, rows, foot) in enumerate(_split_pages(table, places)):
        colour = _find_colour(table, titles, number == 0) or colour
        lanes = reader.read([filled[row.number] for row in rows if row.number in filled], colour)
        whole += (counted := count_people(lanes))
        _check_totals(table, rows, [counted, whole], problems)
        for row in rows if number else table.above + rows:
            if table.roles[row.number] == "title":
                check_section(table, row, [counted, whole], problems)
        if not table.literal:
            check_tags(lanes, problems)
        hint = [{"in": "inn", "out": "út"}[ways[0]]] if len(ways) == 1 else []
        foot = [text for text in foot if not (titles and is_section(text))]
        yield Page(Spot(table.sheet), [table.name, *titles, *foot, *hint], lanes, index)


def _find_colour(table: Table, titles: list[str], first: bool) -> str | None:
    """For the rows of a page that give none."""
    if table.find("colour", *TICKS):
        return find_title_colour(t for t in titles if find_colour(split_section(t)[0]))
    if table.find(*COLOURS):
        return None if first else find_title_colour(titles)
    return find_title_colour([table.name, *titles] if first else titles)


def _check_totals(
    table: Table, rows: list[Row], counted: list[Counter[str | None]], problems: Problems
) -> None:
    """Those at a page's foot. One further up is of some part, which the sheet does not name."""
    last = max((row.number for row in rows if table.roles[row.number] == "count"), default=0)
    for row in rows:
        if table.roles[row.number] == "total" and row.number > last:
            check_total(table, row, counted, problems)


def _split_pages(table: Table, places: Places | None) -> list[_Part]:
    """A title between counts begins a new page. Those after the last count are its foot."""
    parts = [
        _Part([join_cells(r) for r in table.above if table.roles[r.number] == "title"], [], [])
    ]
    last = max((row.number for row in table.body if table.roles[row.number] == "count"), default=0)
    begun = False
    for row in table.body:
        role = table.roles[row.number]
        if role == "title":
            text = join_cells(row)
            if begun and row.number < last and opens_sheet(text, places):
                parts.append(_Part([], [], []))
                begun = False
            (parts[-1].foot if begun else parts[-1].titles).append(text)
        parts[-1].rows.append(row)
        begun |= role == "count"
    return parts
