"""Read ODS. calamine gives its values, but neither its merged ranges nor its struck-out cells."""

import io
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from gatlisti import limits
from gatlisti.sheets.calamine import read_with_calamine
from gatlisti.sheets.marks import Range, mark_rows
from gatlisti.sheets.rows import Row, Sheet

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"


def read_opendocument(raw: bytes) -> list[Sheet]:
    sheets = read_with_calamine(raw)
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        content = fromstring(archive.read("content.xml"))
    striking = {
        style.get(f"{_STYLE}name", "")
        for style in content.iter(f"{_STYLE}style")
        if any(part.get(f"{_STYLE}text-line-through-style", "none") != "none" for part in style)
    }
    tables = {table.get(f"{_TABLE}name"): table for table in content.iter(f"{_TABLE}table")}
    return [
        s._replace(rows=_mark(s.rows, tables[s.name], striking)) if s.rows else s for s in sheets
    ]


def _mark(rows: list[Row], table: Element, striking: set[str]) -> list[Row]:
    merged: list[Range] = []
    struck: dict[int, set[int]] = defaultdict(set)
    # A cell without a style has its column's.
    columns = _repeat(table.iter(f"{_TABLE}table-column"))
    usual = {n: column.get(f"{_TABLE}default-cell-style-name") for n, column in columns}
    number = 1
    for line in table.iter(f"{_TABLE}table-row"):
        for column, cell in _repeat(iter(line)) if any(map(len, line)) else ():
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                merged.append(Range(number, column, number + height - 1, column + width - 1))
            if cell.get(f"{_TABLE}style-name", usual.get(column)) in striking:
                struck[number].add(column)
        number += _count(line, "rows-repeated")
    return mark_rows(rows, merged, struck)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _repeat(elements: Iterator[Element]) -> Iterator[tuple[int, Element]]:
    each = (element for element in elements for _ in range(_count(element, "columns-repeated")))
    return zip(range(limits.SHEET_COLUMNS), each, strict=False)
