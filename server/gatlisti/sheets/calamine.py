"""Read XLS, ODS and loosely written XLSX with calamine, in a process of its own."""

import pickle
import subprocess
import sys
from datetime import datetime
from pathlib import Path

from gatlisti import limits
from gatlisti.sheets.cells import show_value
from gatlisti.sheets.marks import Range, mark_rows
from gatlisti.sheets.rows import HiddenSheet, Row, Sheet, SheetError

_CHILD = Path(__file__).with_name("calamine_child.py")


def read_with_calamine(raw: bytes) -> list[Sheet]:
    bounds = (limits.SHEET_MEMORY_BYTES, limits.SHEET_ROWS, limits.SHEET_COLUMNS)
    command = [sys.executable, "-P", str(_CHILD), *map(str, bounds)]
    try:
        child = subprocess.run(
            command, input=raw, capture_output=True, timeout=limits.SHEET_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise SheetError("unpacked") from None
    if child.returncode:
        large = child.returncode < 0 or b"MemoryError" in child.stderr or b"limit" in child.stderr
        raise SheetError("unpacked" if large else "damaged")
    if len(child.stdout) > limits.SHEET_UNPACKED_BYTES:  # one long text, shared by many cells
        raise SheetError("unpacked")
    answer = pickle.loads(child.stdout)
    if isinstance(answer, str):
        raise SheetError(answer)
    sheets: list[Sheet] = []
    for name, lines, merged in answer:
        if lines is None:
            sheets.append(HiddenSheet(name, []))
            continue
        rows = [Row(number, list(map(_show, line))) for number, line in lines.items()]
        ranges = [Range(top + 1, left, end + 1, right) for (top, left), (end, right) in merged]
        sheets.append(Sheet(name, mark_rows(rows, ranges, {})))
    return sheets


def _show(value: object) -> str:
    """calamine gives no number formats, but gives a day without a time as a date."""
    try:
        return show_value(value, "h" if isinstance(value, datetime) else None).strip()
    except (ValueError, OverflowError):  # not a number, or the last moment of the year 9999
        return str(value)
