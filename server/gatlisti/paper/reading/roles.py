"""Stage 3: say what each row is. Only a `count` can hold people."""

import re
from collections import Counter
from collections.abc import Mapping
from statistics import median

from gatlisti.paper.clock import DATE, is_clock
from gatlisti.paper.colours import COLOURS, find_colour, is_plural, list_colours
from gatlisti.paper.model import Table
from gatlisti.paper.places import Places
from gatlisti.paper.problems import Problems
from gatlisti.paper.reading.meanings import TICKS, TIMES
from gatlisti.paper.reading.people import read_people
from gatlisti.paper.titles import has_boxes, is_title, join_cells, split_section
from gatlisti.paper.words import (
    has_total,
    is_form_blank,
    is_furniture,
    is_signature,
    is_unticked,
    split_words,
)
from gatlisti.sheets.ditto import is_ditto
from gatlisti.sheets.rows import Row

ROLES = ("title", "heading", "count", "total", "remark", "unused", "struck", "left_out")
_FIGURE = re.compile(r"[:=] ?\d+$|^\d\d? \w+$")
_FREE_TEXT = ("note", "vehicle", "destination", "unread")


def name_rows(
    table: Table, chosen: Mapping[int, str], places: Places | None, problems: Problems
) -> None:
    """Sets `roles`. What the user has `chosen` stands."""
    _Namer(table, chosen, places, problems).run()


class _Namer:
    def __init__(
        self, table: Table, chosen: Mapping[int, str], places: Places | None, problems: Problems
    ) -> None:
        self.table, self.chosen, self.places, self.problems = table, chosen, places, problems
        self.lanes = table.find(*COLOURS)
        self.tags = self.lanes or table.find("tag")
        self.colours = table.find("colour", *TICKS)
        self.times = table.find(*TIMES)
        self.free = set(table.find(*_FREE_TEXT))
        self.seen = 0  # tags so far
        lengths = [len(row.get(c)) for row in table.body for c in self.tags if row.get(c)]
        self.tag_length = median(lengths or [0])
        # Beside "Grænir: 101, 102", the line "Rauðir: 103" is a tag and no total.
        cells = (row.get(c) for row in table.body for c in self.tags)
        lists = (read_people(cell) for cell in cells if cell and not _FIGURE.search(cell))
        self.listed = {len(tag) for some in lists if some.colour for tag in some.tags}

    def run(self) -> None:
        table, roles = self.table, self.table.roles
        for row in table.above:
            roles[row.number] = "remark" if self._is_stray(row) else "title"
        roles |= {row.number: "heading" for row in table.head}
        under_total = False
        for row in table.body:
            role = "total" if table.figures else self._name(row, under_total)
            if role == "count" and under_total and row.number not in self.chosen:
                self.problems.add(table.locate(row), "after_total")
            under_total = role == "total" or (under_total and role not in ("count", "title"))
            self.seen += role == "count" and max(sum(bool(row.get(c)) for c in self.tags), 1)
            roles[row.number] = role
        if not table.literal:
            self._find_sums()
            self._find_unused()
        roles |= {
            r.number: "left_out" for r in table.above if self.chosen.get(r.number) == "left_out"
        }
        roles |= {r.number: self.chosen[r.number] for r in table.body if r.number in self.chosen}

    def _is_stray(self, row: Row) -> bool:
        """A count above the heading."""
        if is_furniture(join_cells(row)[:300]):
            return False
        tagged = [cell for cell in row.cells if read_people(cell).tags and not DATE.search(cell)]
        tagged = [cell for cell in tagged if not has_boxes(cell)]
        alone = len(tagged) == sum(bool(cell) and not is_clock(cell) for cell in row.cells)
        return bool(tagged) and (alone or any(map(find_colour, row.cells)))

    def _get(self, row: Row, columns: list[int]) -> list[str]:
        cells = (row.get(column) or row.merged.get(column, "") for column in columns)
        return [cell for cell in cells if not is_form_blank(cell)]

    def _name(self, row: Row, under_total: bool) -> str:
        if self.table.literal:
            return "count"
        tags, times = self._get(row, self.tags), self._get(row, self.times)
        colours = [cell for cell in self._get(row, self.colours) if not is_unticked(cell)]
        written = [column for column in self.tags + self.colours if row.get(column)]
        if written and row.struck >= set([c for c in written if c in self.tags] or written):
            return "struck"
        if not tags and not colours:  # a remark may begin in the column of times
            times = [cell for cell in times if cell[0].isdigit() or is_clock(cell)]
        people = [read_people(cell) for cell in tags]
        ticked = not self.table.find("colour") and any(len(cell) < 6 for cell in colours)
        coloured = ticked or any(
            find_colour(cell) or list_colours(cell) or is_ditto(cell) for cell in colours
        )
        tagged = any(self._is_tag(tag) for some in people for tag in some.tags)
        if self._is_total(row, tagged, coloured, under_total):
            return "total"
        someone = coloured and (times or any(some.tags for some in people))
        if not (tagged or someone) and is_title(join_cells(row), self.places):
            printed = is_furniture(next(filter(None, row.cells), "")[:300])
            name, number = split_section(join_cells(row))
            if printed or not coloured or (number is not None and is_plural(name)):
                return "title"
        if not (tagged or coloured) and is_signature(next(filter(None, row.cells), "")):
            return "remark"
        if coloured or times or any(some.tags or (some.time and not some.cause) for some in people):
            return "count"
        if not any(map(split_words, row.cells)) and not all(map(is_form_blank, row.cells)):
            return "remark"  # a ruled line
        if (tags and colours) or any(
            some.cause not in ("words", "dash", "nobody") for some in people
        ):
            return "count"
        filled = {column for column, cell in enumerate(row.cells) if not is_form_blank(cell)}
        ahead = {*self.table.find("ordinal", "date", "post", "direction", *TICKS)}
        said = {column for column in filled if len(row.cells[column]) > 12}
        return "unused" if filled <= ahead and not said else "remark"

    def _is_tag(self, text: str) -> bool:
        """Too long to be a number of people, on this sheet."""
        if not re.fullmatch(r"0|[1-9]\d{0,3}", text):
            return bool(text)
        return int(text) > self.seen and len(text) >= max(self.tag_length, 3)

    def _is_total(self, row: Row, tagged: bool, coloured: bool, under_total: bool) -> bool:
        labels = {column for column, cell in enumerate(row.cells) if has_total(cell)}
        timed = any(is_clock(cell) or read_people(cell).time for cell in row.cells if cell)
        if labels - self.free:
            return not (self.lanes and tagged and labels <= {*self.lanes, *self.times})
        if labels:  # in a note, or in a column of its own
            ahead = min(labels) < min(self.tags + self.colours, default=0)
            return ahead or not (tagged or coloured or timed or self._get(row, self.tags))
        counted = [
            cell
            for cell in row.cells
            if list_colours(cell)
            and _FIGURE.search(cell)
            and (under_total or not self.listed & set(map(len, read_people(cell).tags)))
        ]
        if counted and len(counted) == sum(map(bool, row.cells)) and not timed:
            return True  # "Rauðir: 3"
        if not self.lanes and not timed and any(map(find_colour, self._get(row, self.tags))):
            return any(cell.isdecimal() for cell in row.cells)  # "Rauðir;3"
        figures = any(re.search(r"\d", cell) for cell in row.cells) or coloured
        brief = all(len(split_words(cell)) < 4 for cell in row.cells)
        return (
            under_total
            and brief
            and figures
            and not tagged
            and not timed
            and not self._is_titled(row)
        )

    def _is_titled(self, row: Row) -> bool:
        return is_title(join_cells(row), self.places) and not list_colours(join_cells(row))

    def _list_counts(self) -> list[Row]:
        return [row for row in self.table.body if self.table.roles[row.number] == "count"]

    def _find_sums(self) -> None:
        """A last row, with no label and no time, that says how many stand above it."""
        *rows, last = self._list_counts() or [Row(0, [])]
        ticks = self.table.find(*TICKS)
        columns = ticks or self.tags
        sums = {column: last.get(column) for column in columns if last.get(column)}
        if (
            not rows
            or not sums
            or not all(re.fullmatch(r"\d{1,4}", text) for text in sums.values())
        ):
            return
        others = [text for column, text in enumerate(last.cells) if text and column not in sums]
        if any(not text.isdecimal() or self._is_tag(text) for text in others):
            return
        above = Counter(c for row in rows for c in columns if not is_unticked(row.get(c)))
        equal = all(int(text) == above[column] for column, text in sums.items())
        usual = median([len(row.get(c)) for row in rows for c in columns if row.get(c)] or [0])
        short = all(len(text) < min(usual, 3) for text in sums.values())
        if (equal and (len(sums) > 1 or short)) or (len(sums) > 1 and (short or ticks)):
            self.table.roles[last.number] = "total"
            if last.number not in self.chosen:
                self.problems.add(self.table.locate(last), "sums", join_cells(last))

    def _find_unused(self) -> None:
        """Tags or a colour that were filled in ahead, for people who never came."""
        table, rows = self.table, self._list_counts()
        if self.lanes or not self.tags or not self.colours:
            return
        own = self.times + table.find("note", "destination", "vehicle", "quantity")
        bare = {row.number for row in rows if not self._get(row, own)}
        full = [
            row
            for row in rows
            if row.number not in bare or (self._get(row, self.tags) and self._is_coloured(row))
        ]
        if not full:
            return
        timed = all(self._get(row, self.times) for row in full)
        ahead = [row for row in rows if row.number in bare and not self._is_coloured(row)]
        after = [row for row in rows if row.number > full[-1].number]
        numbers = [
            int(row.get(self.tags[0]))
            for row in rows
            if re.fullmatch(r"\d{1,9}", row.get(self.tags[0]))
        ]
        serial = len(numbers) > 2 and numbers == [*range(numbers[0], numbers[0] + len(numbers))]
        end = full[-1].number
        unused = [row for row in ahead if row.number > end and (serial or len(after) > 1)]
        unused += [row for row in ahead if row.number < end and serial and timed]
        copies = [row for row in after if self._is_coloured(row)]
        same = {tuple(self._get(row, self.colours)) for row in (*copies, full[-1])}
        if timed and len(copies) > 1 and len(same) == 1:
            unused += copies
        elif copies and copies[0].number not in self.chosen:
            self.problems.add(table.locate(copies[0]), "only_colour")
        table.roles |= {row.number: "unused" for row in unused}
        if open_rows := [row for row in unused if row.number not in self.chosen]:
            self.problems.add(table.locate(open_rows[0]), "filled_ahead", str(len(open_rows)))

    def _is_coloured(self, row: Row) -> bool:
        return not all(map(is_unticked, self._get(row, self.colours)))
