"""Read a CSV, TSV, XLSX, XLS or ODS file, told apart by its content."""

from gatlisti import limits
from gatlisti.sheets.calamine import read_with_calamine
from gatlisti.sheets.delimited import read_delimited
from gatlisti.sheets.rows import Book, Row, Sheet, SheetError
from gatlisti.sheets.workbook import read_workbook

__all__ = ["Row", "Sheet", "SheetError", "read_rows", "read_sheets"]


def read_sheets(raw: bytes) -> Book:
    """Every visible sheet that holds something; at least one. Raises SheetError."""
    if len(raw) > limits.SHEET_BYTES:
        raise SheetError("too_large")
    if raw.startswith((b"%PDF", b"\xff\xd8\xff", b"\x89PNG")):
        raise SheetError("not_a_sheet")
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        if len(raw) < 512:  # less than its header: nothing says what kind of file it was
            raise SheetError("xls")
        sheets = read_with_calamine(raw)
    elif raw.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        sheets = read_workbook(raw)
    else:
        sheets = [Sheet("", read_delimited(raw))]
    filled = Book(sheets)
    if not filled:
        raise SheetError("empty")
    return filled


def read_rows(raw: bytes) -> list[Row]:
    """The rows of the first sheet that holds something. Raises SheetError."""
    return read_sheets(raw)[0].rows
