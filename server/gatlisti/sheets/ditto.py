"""Give ditto marks and merged cells the value that they stand for."""

import re
from collections.abc import Collection, Iterable

from gatlisti.sheets.rows import Row

_DITTO = re.compile(
    r"""[-–—_ ]*(?:["“”„‟″〃«»]{1,2}|['’‘´`,]{2}|\|\||//|[↓⬇]|\^)[-–—_ ]*
      | [-–—]+\ ?(?:ii|ll|11)\ ?[-–—]+
      | (?:sam[ai]|same|ditto|dittó|do|eins)(?:\ (?:og\ )?(?:að\ |fyrir\ )?ofan|\ as\ above)?\.?""",
    re.IGNORECASE | re.VERBOSE,
)


def is_ditto(text: str) -> bool:
    return len(text) < 25 and bool(_DITTO.fullmatch(text))


def fill_down(rows: Iterable[Row], columns: Collection[int] | None = None) -> list[Row]:
    """Give it a table's body, so that no heading is copied. `columns` defaults to all.

    A ditto mark takes the nearest value above it, and stays as it is if there is none.
    """
    above: dict[int, str] = {}
    filled = []
    for row in rows:
        cells = dict(enumerate(row.cells))
        for column in cells.keys() | row.merged.keys():
            if columns is None or column in columns:
                text = row.get(column) or row.merged.get(column, "")
                cells[column] = above.get(column, text) if is_ditto(text) else text
                if cells[column]:
                    above[column] = cells[column]
        width = max(cells, default=-1) + 1
        filled.append(row.rewrite([cells.get(column, "") for column in range(width)]))
    return filled
