"""Read a table that has a row for each person, with the colour as a word or as a tick."""

import re
from collections.abc import Iterator
from functools import cached_property

from gatlisti.paper.clock import is_clock
from gatlisti.paper.colours import find_colour
from gatlisti.paper.model import Entry
from gatlisti.paper.reading.entries import EntryReader
from gatlisti.paper.reading.meanings import DETAILS, TICKS
from gatlisti.paper.reading.people import MOST_IN_A_CELL, People, read_people
from gatlisti.paper.words import is_nothing, is_tick, is_unticked
from gatlisti.sheets.rows import Row


class ListReader(EntryReader):
    def _read(self, rows: list[Row], colour: str | None) -> list[list[Entry]]:
        parts = (part for row in rows for part in self._split_numbers(row))
        entries = [entry for row in parts for entry in self._read_row(row, colour)]
        self._carry(entries)
        self._read_initials(entries)
        if "time_in" not in self._columns or "time_out" not in self._columns:
            return [entries]
        return [
            [entry for entry in entries if (entry.cells.get("direction") == "out") == out]
            for out in (False, True)
        ]

    def _read_initials(self, entries: list[Entry]) -> None:
        """G is grænn, green or gulur, unless the column has another short form for one of them."""
        lone = [entry for entry in entries if entry.cells.get("colour") in ("G", "g")]
        others = self._short_colours if lone else {}
        if len(others) == 1:
            [(other, written)] = others.items()
            colour = "green" if other == "yellow" else "yellow"
            self.problems.add(lone[0].locate("colour"), f"g_{colour}", written)
            for entry in lone:
                entry.cells["colour"] = colour

    @cached_property
    def _short_colours(self) -> dict[str | None, str]:
        cells = (row.get(c) for row in self.table.body for c in self._columns.get("colour", ()))
        short = {find_colour(cell): cell for cell in cells if len(cell) < 3}
        return {colour: cell for colour, cell in short.items() if colour in ("green", "yellow")}

    @cached_property
    def _has_lists(self) -> bool:
        """Where a colour's cell lists its tags, "none" is nobody."""
        cells = (row.get(c) for row in self.table.body for c in self._columns.get("tag", ()))
        return any(read_people(cell).tags[1:] for cell in cells if cell)

    def _split_numbers(self, row: Row) -> list[Row]:
        """A row without a tag may give a number of people under each of several colours."""
        marks = [c for c in self.table.find(*TICKS) if not is_unticked(row.get(c))]
        tagged = any(map(row.get, self._columns.get("tag", ())))
        if tagged or not marks[1:] or not all(row.get(c).isdecimal() for c in marks):
            return [row]
        return [
            row.rewrite(["" if c in marks and c != own else t for c, t in enumerate(row.cells)])
            for own in marks
        ]

    def _read_row(self, row: Row, colour: str | None) -> Iterator[Entry]:
        spot = self.table.locate(row)
        base = Entry(spot, {})
        for key in ("colour", "time", *DETAILS):
            filled = {c: text for c in self._columns.get(key, ()) if (text := self._take(row, c))}
            if filled:
                base.cells[key], base.columns[key] = "; ".join(filled.values()), min(filled)
        ticked = self._read_ticks(row, base)
        if ticked is None:
            return
        passes = self._list_passes(row, base)
        columns = [c for c in self._columns.get("tag", ()) if self._take(row, c)]
        quantity = next(iter(self._columns.get("quantity", ())), None)
        someone = base.cells.keys() & {"colour", "note", "destination", "vehicle"}
        unlisted = colour and "tag" not in self._columns
        if not (columns or someone or row.get(quantity) or unlisted):
            yield from (Entry(spot, p.cells, True, p.columns) for p in passes if "time" in p.cells)
            return
        timed = not any("time" in one.cells for one in passes)
        cells_of_tags: list[int | None] = [*columns] or [None]
        for column in cells_of_tags:
            empty = is_nothing(row.get(column))
            if column is not None and empty and timed and not row.get(quantity) and self._has_lists:
                self._pass(row, column, "nobody")
                continue
            people = People([""]) if column is None else self._read_people(row, column, timed, spot)
            people.tags = self._multiply(row, quantity, people.tags, ticked)
            beside = find_colour(base.cells.get("colour", people.colour))
            if people.colour and find_colour(people.colour) != beside:
                self.problems.add(spot.at(column), "colour_beside", row.get(column))
            given = {"colour": people.colour or colour or "", "time": people.time}
            for one in passes:
                cells = {key: text for key, text in given.items() if text} | one.cells
                yield from self._make_entries(
                    spot, people, Entry(spot, cells, columns=one.columns), column
                )

    def _read_ticks(self, row: Row, base: Entry) -> int | None:
        """How many people the tick stands for, or None if it cannot be read."""
        marks = {
            c: text for c in self.table.find(*TICKS) if not is_unticked(text := self._take(row, c))
        }
        if not marks:
            return 1
        (column, text), *more = marks.items()
        colour = self.table.meanings[column].removeprefix("tick_")
        number = re.fullmatch(r"\d{1,3}", text) and int(text) <= MOST_IN_A_CELL
        named = find_colour(text) == colour or text.lower() == "g"
        if more or not (is_tick(text) or is_clock(text) or number or named):
            self.table.passed |= {(row.number, c) for c in range(len(row.cells))}
            self._taken |= {(row.number, c) for c in range(len(row.cells))}
            self.problems.add(base.spot.at(column), "two_ticks" if more else "tick", text)
            return None
        if "colour" in base.cells and find_colour(base.cells["colour"]) != colour:
            self.problems.add(base.spot.at(column), "colour_beside", base.cells["colour"])
        base.cells["colour"], base.columns["colour"] = colour, column
        if is_clock(text) and "time" not in base.cells:
            base.cells["time"], base.columns["time"] = text, column
        return int(text) if number else 1

    def _list_passes(self, row: Row, base: Entry) -> list[Entry]:
        """A row with a time in and a time out is two counts."""
        ways = [way for way in ("in", "out") if f"time_{way}" in self._columns]
        passes = []
        for way in ways:
            column = self._columns[f"time_{way}"][0]
            if not is_unticked(text := self._take(row, column)):
                one = Entry(base.spot, dict(base.cells), columns=dict(base.columns))
                if not is_tick(text):
                    one.cells["time"], one.columns["time"] = text, column
                if ways[1:]:
                    one.cells["direction"] = way
                passes.append(one)
        for key in ("destination", "vehicle") if passes[1:] else ():
            passes[0].cells.pop(key, None)
        return passes or [base]

    def _multiply(self, row: Row, column: int | None, tags: list[str], ticked: int) -> list[str]:
        text = self._take(row, column) or str(ticked)
        found = re.fullmatch(r"(\d{1,3})(?:[.,]0+)?", text)
        count = int(found[1]) if found else -1
        if not tags or count == len(tags) or (count == 1 and not row.get(column)):
            return tags
        if tags == [""] and 0 < count <= MOST_IN_A_CELL:
            return tags * count
        self.problems.add(self.table.locate(row, column), "quantity" if count else "nobody", text)
        return []
