"""The paper's own layout, for callers that have found its heading row themselves."""

from gatlisti.compat.layouts import find_pages
from gatlisti.paper.colours import COLOURS
from gatlisti.paper.model import Entry
from gatlisti.paper.problems import Problems
from gatlisti.paper.reading.headings import name_headings
from gatlisti.sheets.read import Row, Sheet


def find_colours(row: Row) -> dict[int, str]:
    """The colour that heads each column, if this is such a sheet's heading row."""
    colours = {column: key for column, key in name_headings([row]).items() if key in COLOURS}
    return colours if len(set(colours.values())) > 1 else {}


def read_columns(sheet: str, head: Row, body: list[Row], problems: Problems) -> list[list[Entry]]:
    # Problems name a worksheet only where a file has several.
    sheets = [Sheet(sheet, [head, *body]), *([Sheet("", [])] if sheet else [])]
    return [lane for page in find_pages(sheets, problems) for lane in page.lanes]
