"""Read CSV and TSV, whatever their delimiter and encoding."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from gatlisti.encoding import EncodingError, decode_text, guess_code_page
from gatlisti.sheets.guard import unguard_text
from gatlisti.sheets.quotes import quote_dittos
from gatlisti.sheets.rows import Row, SheetError, collect_rows

_DELIMITERS = "\t;,|"  # a tie goes to the one least likely to stand in a cell
_DECLARED = re.compile(r'"?sep=([^\w\n"])"?[,;\t]*\n', re.IGNORECASE)
_BINARY = re.compile("[\x00-\x08]")
_END = "\x01"  # a last line of our own: an open quotation mark swallows it


def read_delimited(raw: bytes) -> list[Row]:
    try:
        text = decode_text(raw, guess_code_page(raw)).rstrip("\x00")
    except EncodingError as error:
        raise SheetError("encoding", error.line) from None
    if _BINARY.search(text) or text.lstrip().lower().startswith(("<?xml", "<html", "<!doctype")):
        raise SheetError("not_a_sheet")
    if declared := _DECLARED.match(text):
        # Excel hides this line, so it has no row number.
        return collect_rows(_read_lines(text[declared.end() :], declared[1]))
    delimiter = max(_DELIMITERS, key=lambda candidate: _score(text[:100_000], candidate))
    return collect_rows(_read_lines(text, delimiter))


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.StringIO(quote_dittos(text, delimiter))
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _score(text: str, delimiter: str) -> tuple[int, int]:
    """How many rows it splits, and how many of them equally."""
    try:
        widths = Counter(len(line) for line in islice(_split(text, delimiter), 200) if line[1:])
    except csv.Error:
        return 0, 0
    return widths.total(), max(widths.values(), default=0)


def _read_lines(text: str, delimiter: str) -> Iterator[list[str]]:
    number = 0
    try:
        for line in _split(f"{text}\n{_END}", delimiter):
            if line == [_END]:
                return
            if line and line[-1].endswith(_END):
                break
            number += 1
            yield [unguard_text(cell) for cell in line]
    except csv.Error:
        pass  # a cell of more than 128 kB
    raise SheetError("quote", number + 1)
