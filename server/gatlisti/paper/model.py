"""A tally sheet on its way into the log."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter

from gatlisti.sheets.rows import Row


class Spot(NamedTuple):
    """Where in a file something stands. `column` is a colour, on a sheet in four columns."""

    sheet: str = ""
    row: int | None = None
    column: str | None = None
    letter: str | None = None  # of the spreadsheet's column

    def at(self, column: int | None) -> "Spot":
        return self if column is None else self._replace(letter=get_column_letter(column + 1))


@dataclass(frozen=True)
class Form:
    """What the person who enters a sheet says of it."""

    post: str | None = None
    direction: str | None = None
    destination: str | None = None
    remains: bool | None = None
    day: date | None = None
    start: str | None = None
    end: str | None = None
    counter: str | None = None
    number: str | None = None


@dataclass(frozen=True)
class Corrections:
    """What that person changed in the preview. Tables and columns count from 0."""

    meanings: dict[tuple[int, int], str] = field(default_factory=dict)  # by table and column
    roles: dict[tuple[int, int], str] = field(default_factory=dict)  # by table and row number


@dataclass
class Table:
    """A heading with the rows above and under it. Each stage of the reader fills in its part."""

    sheet: str  # as problems name it: empty where the file has only one
    name: str  # the worksheet's own
    above: list[Row]
    head: list[Row]  # none, one or two
    body: list[Row]
    literal: bool = False  # the app wrote it, so it holds counts and nothing else
    figures: bool = False  # it says how many there were, and not who
    meanings: dict[int, str] = field(default_factory=dict)  # by column
    sound: bool = True  # the meanings are enough to read it by
    roles: dict[int, str] = field(default_factory=dict)  # by row number
    passed: set[tuple[int, int]] = field(default_factory=set)  # cells that were not used

    def find(self, *meanings: str) -> list[int]:
        return [column for column, meaning in self.meanings.items() if meaning in meanings]

    def get_heading(self, column: int) -> str:
        return " ".join(filter(None, (row.get(column) for row in self.head)))

    def locate(self, row: Row | None = None, column: int | None = None) -> Spot:
        """Without a row, the heading."""
        return Spot(self.sheet, (row or (self.head or self.body)[0]).number).at(column)


@dataclass
class Entry:
    """Cells by heading, as written. Without a colour or a tag, it only marks a time."""

    spot: Spot
    cells: dict[str, str]
    mark: bool = False
    columns: dict[str, int] = field(default_factory=dict)  # where each cell stands
    carried: set[str] = field(default_factory=set)  # cells that were empty, and filled from above

    def locate(self, key: str) -> Spot:
        return self.spot.at(self.columns.get(key))


@dataclass
class Page:
    """One paper sheet. The entries of each lane were written one after another."""

    spot: Spot
    titles: list[str]
    lanes: list[list[Entry]]
    table: int = 0


class Timing(NamedTuple):
    """A count was made between `earliest` and `latest`, where the sheet gives them."""

    time: int
    earliest: int | None
    latest: int | None
    approximate: bool


@dataclass
class Line:
    """A count that a sheet holds, and what becomes of it."""

    spot: Spot
    data: dict[str, Any]
    timing: Timing
    time: int  # `timing.time`, moved if the person's other counts require it
    key: str = ""  # stands for its content
    id: str = ""
    status: str = "new"
    twin: dict[str, Any] = field(default_factory=dict)  # who recorded it before, and when
    table: int = 0
