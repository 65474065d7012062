"""Write out what only the rows around a cell explain: dittos, merged cells, labels, numbers."""

import re
from itertools import pairwise

from gatlisti.editor.columns import LANGUAGES
from gatlisti.editor.reading.remarks import Notes
from gatlisti.sheets.ditto import fill_down, is_ditto
from gatlisti.sheets.headings import Headings, fold_text
from gatlisti.sheets.rows import Row

_NUMBERED = re.compile(r"(\d{1,3})\.? +(?=\S)")


def fill_table(table: Headings, notes: Notes) -> Headings:
    texts = {table.columns[key] for key in LANGUAGES if key in table.columns}
    own = {table.columns.get(key) for key in ("number", "step", "id")}
    columns = set(table.columns.values()) - own
    rows = []
    for row, filled in zip(table.below, fill_down(table.below, columns), strict=True):
        if row.get(table.columns.get("id")):  # as it was exported
            rows.append(row)
            continue
        cells = list(filled.cells)
        for column in columns & set(range(len(cells))):
            if column in texts and fold_text(row.get(column)):
                cells[column] = row.get(column)  # an item may be called "Sama"
            elif is_ditto(cells[column]):
                notes.refuse("ditto", row.number, column, cells[column])
                cells[column] = ""
            elif column in row.struck and column not in texts:
                notes.tell("struck", row.number, column, cells[column])
                cells[column] = ""
        rows.append(row.rewrite(cells))
    if "id" not in table.columns:
        rows = _mark_numbers(rows, min(texts))
    return table._replace(below=_fill_groups(table, rows, min(texts), notes))


def _mark_numbers(rows: list[Row], text: int) -> list[Row]:
    """Alone, "2 bílar" and "2. hæð" are text. Where most rows count up from 1, they are not."""
    found = [_NUMBERED.match(row.get(text)) for row in rows]
    numbers = [int(match[1]) for match in found if match]
    counts_up = all(this in (1, last + 1) for last, this in pairwise([0, *numbers]))
    if not counts_up or max(numbers, default=0) < 3 or 2 * len(numbers) <= len(rows):
        return rows
    return [
        _put(row, text, f"{match[1]}) {match.string[match.end() :]}") if match else row
        for row, match in zip(rows, found, strict=True)
    ]


def _put(row: Row, column: int, cell: str) -> Row:
    return row.rewrite([*row.cells[:column], cell, *row.cells[column + 1 :]])


def _fill_groups(table: Headings, rows: list[Row], text: int, notes: Notes) -> list[Row]:
    """Levels that stand before the items, each of them once, head the rows down to the next."""
    column = table.columns.get("levels", text)
    labels = [row.get(column) for row in rows if row.get(column) and row.get(text)]
    if column >= text or not rows or not rows[0].get(column):
        return rows
    if not 1 < len(labels) == len(set(labels)):
        return rows
    filled, label = [], ""
    for row in rows:
        label = row.get(column) or label
        if row.get(text) and not row.get(column):
            notes.tell("level_above", row.number, column, label)
            filled.append(_put(row, column, label))
        else:
            filled.append(row)
    return filled
