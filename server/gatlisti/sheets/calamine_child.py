"""A program that reads a workbook from standard input, and pickles its cells to standard output.

calamine lays a worksheet out whole in memory, and aborts its process when that fails. Two cells
far apart in a file of 6 kB are enough, so the server never loads it. Nothing of the package is
imported here, which keeps the start short.
"""

import io
import pickle
import resource
import sys
from contextlib import suppress

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum


def read_book(raw: bytes, room: int, widest: int) -> list[object] | str:
    """Each worksheet's name, filled rows (None if hidden) and merged ranges; or else a cause."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
    sheets: list[object] = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet, rows = book.get_sheet_by_name(about.name), {}
        if about.visible != SheetVisibleEnum.Visible:
            if sheet.height:
                sheets.append((about.name, None, []))
            continue
        for number, line in enumerate(sheet.to_python(skip_empty_area=False), 1):
            filled = [column for column, value in enumerate(line) if str(value).strip()]
            if filled:
                rows[number] = line[: filled[-1] + 1]
                room -= 1
                if room < 0 or filled[-1] >= widest:
                    return "rows" if room < 0 else "columns"
        sheets.append((about.name, rows, sheet.merged_cell_ranges or []))
    return sheets


def main() -> None:
    memory, rows, columns = map(int, sys.argv[1:])
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError):  # macOS has no such limit
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    try:
        answer = read_book(sys.stdin.buffer.read(), rows, columns)
    except PasswordError:
        answer = "locked"
    except MemoryError:
        answer = "unpacked"
    pickle.dump(answer, sys.stdout.buffer)


if __name__ == "__main__":
    main()
