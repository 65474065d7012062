"""Write the same cells as XLSX, XLS and ODS, with merged ranges and struck-out cells."""

import io
from datetime import datetime, time

import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.style import Style, TextProperties
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
from openpyxl import Workbook
from openpyxl.styles import Font

# Each writer takes {name: rows}. `merged` holds (top, left, bottom, right) and `struck` holds
# (row, column), counted from 0, for the first worksheet.


def list_cells(rows):
    return [
        (r, c, v) for r, row in enumerate(rows) for c, v in enumerate(row) if v not in ("", None)
    ]


def save(book):
    book.save(packed := io.BytesIO())
    return packed.getvalue()


def make_xlsx(tables, merged=(), struck=()):
    book = Workbook()
    book.remove(book.active)
    for name, rows in tables.items():
        sheet = book.create_sheet(name)
        for row, column, value in list_cells(rows):
            sheet.cell(row + 1, column + 1, value)
    for top, left, bottom, right in merged:
        book.worksheets[0].merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    for row, column in struck:
        book.worksheets[0].cell(row + 1, column + 1).font = Font(strike=True)
    return save(book)


def make_xls(tables, merged=(), struck=()):
    book = xlwt.Workbook()
    for name, rows in tables.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for row, column, value in list_cells(rows):
            shown = {time: "hh:mm", datetime: "dd.mm.yyyy hh:mm"}.get(type(value), "General")
            font = "font: struck_out on" if (row, column) in struck else ""
            sheet.write(row, column, value, xlwt.easyxf(font, shown))
        for top, left, bottom, right in merged:
            sheet.merge(top, bottom, left, right)
        merged = struck = ()
    return save(book)


def make_ods(tables, merged=(), struck=()):
    book = OpenDocumentSpreadsheet()
    style = Style(name="struck", family="table-cell")
    style.addElement(TextProperties(textlinethroughstyle="solid"))
    book.automaticstyles.addElement(style)
    for name, rows in tables.items():
        book.spreadsheet.addElement(table := Table(name=name))
        for r, row in enumerate(rows):
            table.addElement(line := TableRow())
            for c, value in enumerate(row or [""]):
                line.addElement(cell := _make_ods_cell(value, r, c, merged))
                if (r, c) in struck:
                    cell.setAttribute("stylename", style)
        merged = struck = ()
    return save(book)


def _make_ods_cell(value, row, column, merged):
    typed = {} if value in ("", None) else {"valuetype": "string"}
    if isinstance(value, time):
        typed = {"valuetype": "time", "timevalue": f"PT{value:%HH%MM%SS}"}
    elif isinstance(value, datetime):
        typed = {"valuetype": "date", "datevalue": value.isoformat()}
    elif isinstance(value, int | float):
        typed = {"valuetype": "float", "value": value}
    for top, left, bottom, right in merged:
        if (row, column) == (top, left):
            typed |= {"numberrowsspanned": bottom - top + 1}
            typed |= {"numbercolumnsspanned": right - left + 1}
        elif top <= row <= bottom and left <= column <= right:
            return CoveredTableCell()
    cell = TableCell(**typed)
    if "valuetype" in typed:
        cell.addElement(P(text=str(value)))
    return cell


WRITERS = (make_xlsx, make_xls, make_ods)
