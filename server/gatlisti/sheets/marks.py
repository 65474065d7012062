"""Put what a workbook's formatting says on its rows: merged ranges and struck-out cells."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from gatlisti import limits
from gatlisti.sheets.rows import Row, SheetError


class Range(NamedTuple):
    """Rows count from 1 and columns from 0, as in a Row. Both ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


def mark_rows(
    rows: list[Row], merged: Iterable[Range], struck: Mapping[int, set[int]]
) -> list[Row]:
    numbers = [row.number for row in rows]
    down: dict[int, dict[int, str]] = defaultdict(dict)
    across: dict[int, dict[int, str]] = defaultdict(dict)
    for top, left, bottom, right in merged:
        first = bisect_left(numbers, top)
        if numbers[first : first + 1] != [top] or not (text := rows[first].get(left)):
            continue
        for number in numbers[first : bisect_right(numbers, bottom)]:
            for column in range(left, min(right + 1, limits.SHEET_COLUMNS)):
                covered = (down if column == left else across)[number]
                if column in covered:  # no program writes ranges that overlap
                    raise SheetError("damaged")
                if (number, column) != (top, left):
                    covered[column] = text
    for row in rows:
        row.merged = down.get(row.number, row.merged)
        row.across = across.get(row.number, row.across)
        row.struck = frozenset(filter(row.get, struck.get(row.number, ())))
    return rows
