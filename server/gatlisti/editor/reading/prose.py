"""Read a file's worksheets, without cutting a plain list's sentences at their commas."""

import re

from gatlisti.editor.reading.markers import read_marker
from gatlisti.editor.reading.stages import Stages
from gatlisti.editor.reading.tables import find_headed
from gatlisti.encoding import decode_text, guess_code_page
from gatlisti.plans.model import Plan
from gatlisti.sheets.read import Row, Sheet, SheetError, read_rows, read_sheets


def read_list(plan: Plan, raw: bytes) -> list[Sheet]:
    """Icelandic Excel does not quote commas, and one column shows no other delimiter."""
    sheets = read_sheets(raw)
    name, rows = sheets[0]
    cut = [row for row in rows if sum(map(bool, row.cells)) > 1]
    if name or not cut or all(read_marker(row.cells[0]) for row in cut):
        return sheets
    stages = Stages(plan["levels"], plan["scopes"])
    table = find_headed(stages, rows)
    if table and table.row.cells[1:]:
        return sheets
    lines = _read_whole_lines(raw)
    # A sentence has a space after its comma. A table is cut on every row.
    mark = "[,;] " if len(cut) == len(rows) else ",|; "
    for row in cut:
        if not re.match(rf"{re.escape(row.cells[0])} ?(?:{mark})", lines.get(row.number, "")):
            return sheets
    whole = {row.number: Row(row.number, [lines[row.number]]) for row in cut}
    return [Sheet(name, [whole.get(row.number, row) for row in rows])]


def _read_whole_lines(raw: bytes) -> dict[int, str]:
    text = decode_text(raw, guess_code_page(raw))
    try:
        rows = read_rows(f"sep=\x1f\n{text}".encode())
    except SheetError:
        return {}
    # A line that ends in a delimiter is a table's.
    return {row.number: row.cells[0] for row in rows if not row.cells[0].endswith((",,", ";"))}
