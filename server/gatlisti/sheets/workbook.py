"""Read XLSX and ODS, with each cell as the text that its author saw."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from gatlisti import limits
from gatlisti.sheets.calamine import read_with_calamine
from gatlisti.sheets.cells import show_value
from gatlisti.sheets.marks import Range, mark_rows
from gatlisti.sheets.opendocument import read_opendocument
from gatlisti.sheets.rows import HiddenSheet, Sheet, SheetError, collect_rows

_LAST_ROW = 2**20  # Excel's own
_MOST_CELLS = 5_000_000  # empty ones too: a formatted cell far to the right pads its whole row
_MERGED = re.compile(r"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})""")


def read_workbook(raw: bytes) -> list[Sheet]:
    try:
        return read_opendocument(raw) if "content.xml" in _check_archive(raw) else _read_xlsx(raw)
    except SheetError:
        raise
    except Exception as error:  # whatever the zip and XML parsers raise
        raise SheetError("damaged") from error


def _check_archive(raw: bytes) -> list[str]:
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        # zipfile never unpacks more than an entry declares.
        if sum(entry.file_size for entry in archive.infolist()) > limits.SHEET_UNPACKED_BYTES:
            raise SheetError("unpacked")
        names = archive.namelist()
        kind = archive.read("mimetype") if "mimetype" in names else b""
    if any(name.endswith((".iwa", "Index.zip")) for name in names):
        raise SheetError("numbers")
    if "content.xml" in names and not kind:
        raise SheetError("ods")
    if b"spreadsheet" not in kind and not any(name.endswith("workbook.xml") for name in names):
        raise SheetError("not_a_sheet")
    return names


def _read_xlsx(raw: bytes) -> list[Sheet]:
    """openpyxl knows number formats and fonts. calamine forgives more in a file's structure."""
    try:
        book = load_workbook(io.BytesIO(raw), read_only=True, data_only=True, keep_links=False)
        sheets: list[Sheet] = []
        room = limits.SHEET_ROWS
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                struck: dict[int, set[int]] = defaultdict(set)
                rows = collect_rows(_read_lines(sheet, struck), room)
                sheets.append(Sheet(sheet.title, mark_rows(rows, _list_merged(sheet), struck)))
                room -= len(rows)
            elif _holds_something(sheet):
                sheets.append(HiddenSheet(sheet.title, []))
    except SheetError:
        raise
    except Exception:
        return read_with_calamine(raw)
    return sheets


def _holds_something(sheet: Any) -> bool:
    try:
        return any(text.strip() for line in _read_lines(sheet, defaultdict(set)) for text in line)
    except SheetError:  # too large to look through
        return True


def _read_lines(sheet: Any, struck: dict[int, set[int]]) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some programs declare too few rows, and the rest would be lost
    cells = 0
    for number, line in enumerate(sheet.iter_rows(), 1):
        cells += len(line)
        if number > _LAST_ROW or cells > _MOST_CELLS:
            raise SheetError("rows")
        texts = [""] * len(line)
        for column, cell in enumerate(line):
            if cell.value is not None:
                texts[column] = show_value(cell.value, cell.number_format)
                if cell.font.strike:
                    struck[number].add(column)
        yield texts


def _list_merged(sheet: Any) -> Iterator[Range]:
    """openpyxl lists these only in the mode that makes an object of every cell in them."""
    with sheet._get_source() as source:
        found = _MERGED.findall(source.read().decode(errors="replace"))
    for left, top, right, bottom in found:
        first, last = (column_index_from_string(letters) - 1 for letters in (left, right))
        yield Range(int(top), first, int(bottom), last)
