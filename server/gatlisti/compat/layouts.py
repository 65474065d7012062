"""A file's pages in one step, without corrections or a plan's places."""

from gatlisti.paper.model import Corrections, Page, Spot
from gatlisti.paper.problems import CellError, Problems
from gatlisti.paper.reading.layouts import read_tables
from gatlisti.paper.reading.tables import find_tables
from gatlisti.sheets.read import Sheet


def find_pages(sheets: list[Sheet], problems: Problems) -> list[Page]:
    try:
        return read_tables(find_tables(sheets), Corrections(), None, problems)
    except CellError as error:
        problems.add(Spot(), error.cause, error.value)
        return []
