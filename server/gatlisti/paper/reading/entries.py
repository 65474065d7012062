"""Stage 4: read a table's counts into entries. A cell that no entry takes is reported."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator

from gatlisti import limits
from gatlisti.paper.colours import COLOURS
from gatlisti.paper.model import Entry, Spot, Table
from gatlisti.paper.problems import CellError, Problems
from gatlisti.paper.reading.people import People, read_people
from gatlisti.paper.words import is_form_blank
from gatlisti.sheets.rows import Row

CARRIED = ("post", "direction", "date")


class EntryReader(ABC):
    """Reads one table, a page at a time. `room` is how many counts the file may still hold."""

    def __init__(self, table: Table, problems: Problems, room: int = limits.PAPER_COUNTS) -> None:
        self.table, self.problems, self.room = table, problems, room
        self._taken: set[tuple[int, int]] = set()
        self._columns = {key: table.find(key) for key in set(table.meanings.values())}

    def read(self, rows: list[Row], colour: str | None) -> list[list[Entry]]:
        """`colour` is from a title, for rows that give none."""
        rows = [self._drop_struck(row) for row in rows]
        found = self._read(rows, colour)
        self._report_rest(rows)
        return found

    @abstractmethod
    def _read(self, rows: list[Row], colour: str | None) -> list[list[Entry]]: ...

    def _take(self, row: Row, column: int | None) -> str:
        if column is None:
            return ""
        self._taken.add((row.number, column))
        return "" if is_form_blank(text := row.get(column)) else text

    def _spend(self, people: int) -> None:
        self.room -= people
        if self.room < 0:
            raise CellError("too_many", str(limits.PAPER_COUNTS))

    def _pass(self, row: Row, column: int, cause: str, spot: Spot | None = None) -> None:
        self.table.passed.add((row.number, column))
        self.problems.add((spot or self.table.locate(row)).at(column), cause, row.get(column))

    def _drop_struck(self, row: Row) -> Row:
        tags = self.table.find("tag", *COLOURS) if row.struck else []
        if not row.struck or all(c in row.struck for c in tags or row.struck if row.get(c)):
            return row  # the user has said that it counts
        for column in row.struck:
            self._pass(row, column, "struck")
        return row.rewrite(["" if c in row.struck else text for c, text in enumerate(row.cells)])

    def _report_rest(self, rows: list[Row]) -> None:
        table = self.table
        for row in rows:
            stray = []
            for column, text in enumerate(row.cells):
                meaning = table.meanings.get(column)
                if (row.number, column) in self._taken or meaning == "ordinal":
                    continue
                if not is_form_blank(text):
                    table.passed.add((row.number, column))
                    if meaning == "unread" and (heading := table.get_heading(column)):
                        self.problems.add(table.locate(None, column), "unread_column", heading)
                    else:
                        stray.append(column)
            if stray:
                text = "; ".join(row.cells[column] for column in stray)
                self.problems.add(table.locate(row, stray[0]), "unread", text)

    def _read_people(self, row: Row, column: int, timed: bool, spot: Spot) -> People:
        text = self._take(row, column)
        people = read_people(text, timed)
        if self.table.literal and row.number and "tag" in self._columns and text:
            return People([text])  # an exported tag is whatever was scanned
        lettered = re.fullmatch(r"[A-ZÞÆÖ-]{2,12}", text) and people.cause == "words"
        if lettered and (self.table.literal or not spot.column):
            people = People([text], "odd_tag")
        if people.cause in ("words", "nobody", "dash") and not spot.column:
            # Beside a colour there is someone, so this is no remark to pass over.
            blank = people.cause == "dash" or text == "0"
            people.tags = [""] if blank else []
            people.cause = {"words": "unclear", "dash": ""}.get(people.cause, people.cause)
            people.cause = "one_untagged" if blank and people.cause else people.cause
        if people.cause and not people.tags:
            self.table.passed.add((row.number, column))
        if people.cause:
            limit = limits.TAG_CHARS if people.cause == "long" else len(people.tags)
            self.problems.add(spot.at(column), people.cause, text, limit)
        return people

    def _make_entries(
        self, spot: Spot, people: People, base: Entry, column: int | None
    ) -> Iterator[Entry]:
        self._spend(len(people.tags))
        extra = {"bystander": "yes"} if people.bystander else {}
        if note := "; ".join(filter(None, (people.note, base.cells.get("note")))):
            extra["note"] = note
        columns = base.columns if column is None else base.columns | {"tag": column}
        for tag in people.tags:
            yield Entry(spot, base.cells | extra | {"tag": tag}, columns=columns)

    def _carry(self, entries: list[Entry]) -> None:
        """A post, direction or date that the first row gives holds until another is given."""
        for key in CARRIED:
            above = None
            if entries and key in entries[0].columns:
                for entry in entries:
                    if key in entry.cells:
                        above = entry.cells[key]
                    elif above:
                        entry.cells[key] = above
                        entry.carried.add(key)
