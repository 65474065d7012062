"""Read the paper's own layout: a column of tag numbers for each colour, and a few times."""

import re
from typing import NamedTuple

from gatlisti import limits
from gatlisti.paper.colours import COLOURS, find_colour
from gatlisti.paper.model import Entry, Spot
from gatlisti.paper.problems import ERRORS, CellError
from gatlisti.paper.reading.entries import CARRIED, EntryReader
from gatlisti.paper.reading.meanings import DETAILS, TIMES
from gatlisti.paper.reading.people import People
from gatlisti.paper.titles import find_way
from gatlisti.paper.words import has_total, is_nothing, is_unticked
from gatlisti.sheets.ditto import is_ditto
from gatlisti.sheets.rows import Row

_FIFTHS = ("5", "10", "15", "20")


class Lane(NamedTuple):
    """The columns of one colour, in the paper's own layout."""

    tags: int
    time: int | None
    shared: bool  # the time is the row's, and not this colour's
    details: dict[str, int]
    direction: str | None
    twin: int | None = None  # the time of the other direction, where a tag has both


class LaneReader(EntryReader):
    def _read(self, rows: list[Row], colour: str | None) -> list[list[Entry]]:
        lanes = self._list_lanes()
        if len(lanes) * len(self.table.body) > limits.PAPER_CELLS:
            raise CellError("too_many_cells", str(limits.PAPER_CELLS))
        return [self._read_lane(lane, rows, None if lanes[1:] else colour) for lane in lanes]

    def _list_lanes(self) -> list[Lane]:
        table = self.table
        colours, times = table.find(*COLOURS), table.find(*TIMES)
        ends = [*colours[1:], limits.SHEET_COLUMNS]
        inner = [time for time in times if colours[0] < time < colours[-1]]
        outer = [time for time in times if time < colours[0] and table.get_heading(time)]
        single = times[0] if len(times) == 1 and not inner and colours[1:] else None
        # Each time stands to the left of its tags if the first one does, and none is last.
        leading = all(c - 1 in times for c in colours) and colours[-1] + 1 not in times
        lanes = []
        for first, end in zip(colours, ends, strict=True):
            own = [t for t in times if (t == first - 1 if leading else first < t < end)]
            time = single if single is not None else next(iter(own or outer), None)
            details = {}
            for key in DETAILS:
                columns = self._columns.get(key, [])
                if near := [
                    c
                    for c in columns
                    if first < c < end or (len(columns) == 1 and not colours[0] < c < colours[-1])
                ]:
                    details[key] = near[0]
            shared = len(times) == 2 and not inner and bool(colours[1:])
            ways = {table.meanings[t]: t for t in (times if shared else own)}
            if ways.keys() == {"time_in", "time_out"}:
                came, left = ways["time_in"], ways["time_out"]
                coming = {k: c for k, c in details.items() if k not in ("destination", "vehicle")}
                lanes.append(Lane(first, came, shared, coming, "in", left))
                lanes.append(Lane(first, left, shared, details, "out", came))
                continue
            lanes.append(
                Lane(
                    first,
                    time,
                    single is not None or (not own and bool(outer)),
                    details,
                    self._find_direction(first),
                )
            )
        return lanes

    def _find_direction(self, column: int) -> str | None:
        """From "Grænn út", or from an "Út" that stands over several colours."""
        over = self.table.head[0].cells[: column + 1] if self.table.head[1:] else []
        return find_way(self.table.get_heading(column)) or find_way(
            next(filter(None, reversed(over)), "")
        )

    def _read_lane(self, lane: Lane, rows: list[Row], colour: str | None) -> list[Entry]:
        colours = self.table.find(*COLOURS)
        colour = colour or self.table.meanings[lane.tags]
        entries: list[Entry] = []
        counted, closed = 0, False
        for row in rows:
            spot = Spot(self.table.sheet, row.number, colour)
            text, direction = row.get(lane.tags), lane.direction
            if lane.twin is not None and is_unticked(self._take(row, lane.time)):
                if direction == "out" or not is_unticked(self._take(row, lane.twin)):
                    continue
                direction = None  # with neither time, it is as the sheet says
            if closed and text == str(counted):
                self._take(row, lane.tags)
                continue
            if has_total(text):
                closed = True
                self._pass(row, lane.tags, "lane_total", spot)
                self._take(row, lane.tags)
                continue
            if (
                (text in _FIFTHS or re.fullmatch(r"\d\d?\.", text))
                and sum(row.get(c) == text for c in colours) > 1
                and not self.table.literal
            ):
                self._take(row, lane.tags)  # the form numbers every fifth line
                people = People()
            elif is_nothing(text) and (lane.shared or not row.get(lane.time)):
                self._take(row, lane.tags)
                self._pass(row, lane.tags, "nobody", spot)
                people = People()
            elif is_ditto(text) or find_colour(text):
                self._take(row, lane.tags)
                self._pass(row, lane.tags, "unclear", spot)
                people = People()
            else:
                people = self._read_people(row, lane.tags, True, spot)
            if people.colour and find_colour(people.colour) != colour:
                self.problems.add(spot.at(lane.tags), "colour_beside", text)
            base = Entry(spot, {}, columns={"time": lane.tags})
            if people.time:
                base.cells["time"] = people.time
            elif lane.time is not None and (time := self._take(row, lane.time)):
                base.cells["time"], base.columns["time"] = time, lane.time
                if lane.shared and (not people.tags or sum(bool(row.get(c)) for c in colours) > 1):
                    base.cells["approximate"] = "yes"  # one time cannot be exact for each tag
            for key, column in lane.details.items():
                if (people.tags or key in CARRIED) and (detail := self._take(row, column)):
                    base.cells[key], base.columns[key] = detail, column
            if people.tags:
                base.cells["colour"] = colour
                if direction:
                    base.cells.setdefault("direction", direction)
                entries += self._make_entries(spot, people, base, lane.tags)
                counted += len(people.tags)
            elif people.cause in ERRORS or "time" not in base.cells:
                continue
            elif entries and "time" not in entries[-1].cells and counted % 5 == 0:
                entries[-1].cells |= base.cells  # written under the fifth tag
            else:
                entries.append(Entry(spot, base.cells, True, base.columns))
        self._carry(entries)
        return entries
