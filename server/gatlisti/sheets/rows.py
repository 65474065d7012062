"""What a spreadsheet is read into, and why one cannot be read."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from gatlisti import limits

_SAVE = "Save it as .xlsx or CSV."
CAUSES = {
    "empty": "The file is empty.",
    "too_large": f"The file is larger than {limits.SHEET_BYTES // 2**20} MB.",
    "unpacked": f"Unpacked, the workbook is over {limits.SHEET_UNPACKED_BYTES // 2**20} MB.",
    "rows": f"The file has more than {limits.SHEET_ROWS} rows.",
    "columns": f"The row has more than {limits.SHEET_COLUMNS} columns.",
    "xls": f"This Excel file cannot be read. {_SAVE}",
    "ods": f"This OpenDocument file cannot be read. {_SAVE}",
    "locked": "The file is locked with a password. Save it without one.",
    "numbers": "This is a Numbers file. Export it to Excel or CSV.",
    "not_a_sheet": f"This is not a spreadsheet. {_SAVE}",
    "damaged": "The file is damaged or cut short. Save it again.",
    "encoding": "The text cannot be decoded. Save it as CSV UTF-8.",
    "quote": "A quotation mark is opened and never closed.",
}


class SheetError(ValueError):
    """`cause` is a key of CAUSES, for a screen that says it in the user's language."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(f"Row {row}: {CAUSES[cause]}" if row else CAUSES[cause])
        self.cause = cause
        self.row = row


class _Numbered(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1
    cells: list[str]  # trimmed, without the empty ones at the end


class Row(_Numbered):
    """A pair of a number and cells. What a workbook's formatting says stands beside the pair."""

    # By column, the text of a merged range that covers the cell: from above, and from the left.
    merged: Mapping[int, str] = MappingProxyType({})
    across: Mapping[int, str] = MappingProxyType({})
    struck: frozenset[int] = frozenset()  # the columns whose text is struck out

    def rewrite(self, cells: list[str]) -> "Row":
        """With other cells. Unlike `_replace`, this keeps the formatting."""
        row = Row(self.number, cells)
        vars(row).update(vars(self))
        return row

    def get(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str  # empty for CSV
    rows: list[Row]  # those that hold something


class HiddenSheet(Sheet):
    """It holds something, but its rows are not read."""


class Book(list[Sheet]):
    """The visible sheets that hold something, and the names of the hidden ones that do."""

    def __init__(self, sheets: list[Sheet]) -> None:
        super().__init__(sheet for sheet in sheets if sheet.rows)
        self.hidden = [sheet.name for sheet in sheets if isinstance(sheet, HiddenSheet)]


def collect_rows(lines: Iterable[Iterable[str]], room: int = limits.SHEET_ROWS) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(lines, 1):
        cells = [cell.strip() for cell in line]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > limits.SHEET_COLUMNS:
            raise SheetError("columns", number)
        if cells:
            rows.append(Row(number, cells))
        if len(rows) > room:
            raise SheetError("rows")
    return rows
