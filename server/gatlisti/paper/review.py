"""What entering a tally sheet would do: its counts, which of them are new, and its problems."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from gatlisti.incident.record import Record
from gatlisti.paper.counts import CountReader
from gatlisti.paper.days import Calendar
from gatlisti.paper.matching import Kind, Matcher, find_kind, name_lines, note_windows
from gatlisti.paper.model import Corrections, Form, Line, Page, Spot, Table
from gatlisti.paper.order import fit_into_trails
from gatlisti.paper.problems import CellError, Problems
from gatlisti.paper.reading.grid import describe_table
from gatlisti.paper.reading.layouts import read_tables
from gatlisti.paper.reading.tables import find_tables
from gatlisti.paper.timing import time_page
from gatlisti.sheets.read import Sheet
from gatlisti.sheets.rows import Book
from gatlisti.times import format_optional, format_time


class Review:
    def __init__(self, record: Record, now: int) -> None:
        self.record = record
        self.problems = Problems()
        self.lines: list[Line] = []
        self.tables: list[Table] = []
        self._now = now
        self._seen: set[Kind] = set()
        self._calendar = Calendar(record, now)
        self._reader = CountReader(record, self.problems)

    def read(
        self,
        sheets: list[Sheet],
        form: Form,
        anyway: Collection[str] = (),
        corrections: Corrections | None = None,
    ) -> None:
        places = self._reader.places
        for name in sheets.hidden if isinstance(sheets, Book) else ():
            self.problems.add(Spot(name), "hidden_sheet")
        try:
            self.tables = find_tables(sheets, places)
            pages = read_tables(self.tables, corrections or Corrections(), places, self.problems)
        except CellError as error:
            self.problems.add(Spot(), error.cause, error.value)
            self.tables = []
            return
        forms = self._reader.read_forms(pages, form, self._calendar)
        for page, own in zip(pages, forms, strict=True):
            self.lines += self._read_page(page, own, dated=bool(form.day))
        if not self.lines and not self.list_errors():
            self.problems.add(Spot(), "no_counts")
        Matcher(self.record, self.problems).settle(self.lines, anyway)
        fit_into_trails(self.list_new(), self.record, self._calendar.ends)
        note_windows(self.list_new(), self.record, self._now)

    def _read_page(self, page: Page, form: Form, dated: bool) -> list[Line]:
        entries = [entry for lane in page.lanes for entry in lane if not entry.mark]
        counts = {id(entry): self._reader.read_count(page, entry, form) for entry in entries}
        source = {k: v for k, v in (("counter", form.counter), ("number", form.number)) if v}
        lines = []
        for entry, timing in time_page(page, form, self._calendar, self.problems, dated):
            if not (data := counts[id(entry)]):
                continue
            data["paper"] = dict(source)
            if timing.approximate:
                data["approximate"] = True
                data["paper"]["earliest"] = format_optional(timing.earliest)
                data["paper"]["latest"] = format_optional(timing.latest)
            if data["tag"] and find_kind(data) in self._seen:
                self.problems.add(entry.locate("tag"), "twice", data["tag"])
            self._seen.add(find_kind(data))
            lines.append(Line(entry.spot, data, timing, timing.time, table=page.table))
        name_lines(lines)
        return lines

    def list_new(self) -> list[Line]:
        return [line for line in self.lines if line.status == "new"]

    def list_errors(self) -> list[dict[str, Any]]:
        return [problem for problem in self.problems.to_json() if problem["error"]]

    def make_event(self, line: Line) -> dict[str, Any]:
        """With the hint `time`, which keeps the sender's clock out of it."""
        times = {"at": format_time(line.timing.time), "time": format_time(line.time)}
        kind = {"type": "casualty.count", "incident": self.record.span.id}
        return {"id": line.id, **kind, **times, "data": line.data}

    def to_json(self) -> dict[str, Any]:
        counts = [
            line.spot._asdict()
            | {"id": line.id, "key": line.key, "status": line.status, "twin": line.twin or None}
            | {"time": format_time(line.time), "data": line.data, "table": line.table}
            for line in self.lines
        ]
        totals = Counter(line.status for line in self.lines)
        tables = list(map(describe_table, self.tables))
        problems = self.problems.to_json()
        return {"totals": totals, "problems": problems, "counts": counts, "tables": tables}
