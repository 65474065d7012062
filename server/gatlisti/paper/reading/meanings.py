"""Stage 2: say what each column is, from its heading and from what stands in it."""

import re
from collections.abc import Callable, Mapping
from itertools import pairwise

from gatlisti.paper.clock import DATE, is_clock
from gatlisti.paper.colours import COLOURS, find_colour
from gatlisti.paper.model import Table
from gatlisti.paper.places import Places
from gatlisti.paper.problems import Problems
from gatlisti.paper.reading.headings import name_headings
from gatlisti.paper.reading.people import read_people
from gatlisti.paper.titles import find_title_colour, is_title, join_cells
from gatlisti.paper.words import DIRECTIONS, has_summary, has_total, is_tick, is_unticked
from gatlisti.sheets.ditto import is_ditto

# A column of one colour holds tags, or else ticks beside a column of tags.
TICKS = tuple(f"tick_{colour}" for colour in COLOURS)
TIMES = ("time", "time_in", "time_out")
DETAILS = (
    *("date", "post", "direction", "destination", "vehicle", "note"),
    *("remains", "bystander", "approximate", "exercise"),
)
MEANINGS = ("tag", "colour", *COLOURS, *TICKS, *TIMES, "quantity", *DETAILS, "ordinal", "unread")

_SAMPLE = 300
_HHMM = re.compile(r"[0-2]?\d[0-5]\d")


def name_columns(
    table: Table, chosen: Mapping[int, str], places: Places | None, problems: Problems
) -> None:
    """Sets `meanings`, `figures` and `sound`. What the user has `chosen` stands."""
    _Namer(table, chosen, places, problems).run()


def _is_tag(text: str) -> bool:
    return any(read_people(text).tags)


class _Namer:
    def __init__(
        self, table: Table, chosen: Mapping[int, str], places: Places | None, problems: Problems
    ) -> None:
        self.table, self.places, self.problems = table, places, problems
        filled = {c for row in table.head + table.body for c, cell in enumerate(row.cells) if cell}
        self.chosen = {column: chosen[column] for column in chosen.keys() & filled}
        self.values: dict[int, list[str]] = {column: [] for column in sorted(filled)}
        for row in table.body[:_SAMPLE]:
            if any(map(has_total, row.cells)) and any(self.values.values()):
                break
            if row.cells[1:] or not is_title(join_cells(row), places):
                for column, cell in enumerate(row.cells):
                    if cell and not is_ditto(cell):
                        self.values[column].append(cell)
        named = name_headings(table.head) | self.chosen
        table.meanings = {column: named.get(column, "unread") for column in self.values}

    def run(self) -> None:
        table = self.table
        if table.find(*COLOURS):
            self._tell_ticks_from_tags()
        if table.find(*COLOURS):
            self._name_beside_colours()
        else:
            self._guess_unnamed()
            self._choose_tags()
        table.figures = not table.literal and not self.chosen and self._holds_figures()
        self._check()

    def _list_open(self, *meanings: str) -> list[int]:
        return [column for column in self.table.find(*meanings) if column not in self.chosen]

    def _mostly(self, test: Callable[[str], object], *columns: int) -> bool:
        values = [value for column in columns for value in self.values[column]]
        return 2 * sum(map(bool, map(test, values))) > len(values)

    def _is_running(self, column: int) -> bool:
        """1, 2, 3 or 5, 10, 15: the numbers of rows."""
        found = [re.fullmatch(r"([1-9]\d{0,3})\.?", value) for value in self.values[column]]
        numbers = [int(match[1]) for match in found if match]
        if not numbers or numbers[0] not in (1, 5) or 2 * len(numbers) <= len(found):
            return False
        steps = [after in (before + numbers[0], 1) for before, after in pairwise(numbers)]
        return sum(steps) >= 0.8 * len(steps) and (numbers[0] == 1 or bool(steps))

    def _tell_ticks_from_tags(self) -> None:
        table, colours = self.table, self._list_open(*COLOURS)
        beside = [c for c in table.find("ordinal", "unread") if self._mostly(_is_tag, c)]
        beside += [c for c in table.find("tag") if any(map(_is_tag, self.values[c]))]
        ticked = self._mostly(lambda v: is_tick(v) or is_unticked(v) or is_clock(v), *colours)
        named = [c for c in table.find("tag") if c in beside and not self._is_running(c)]
        if (beside and ticked) or len(named) == 1:
            for column in colours:
                table.meanings[column] = f"tick_{table.meanings[column]}"

    def _name_beside_colours(self) -> None:
        table, first = self.table, min(self.table.find(*COLOURS))
        for column in self._list_open("tag", "ordinal", "colour", "quantity", "unread"):
            meaning, headed = table.meanings[column], table.get_heading(column)
            counts = all(re.fullmatch(r"\d{1,3}\.?", value) for value in self.values[column])
            if self._is_running(column) or (meaning == "ordinal" and counts):
                meaning = "ordinal"
            elif not headed and table.meanings.get(column - 1) in COLOURS:
                timed = self._mostly(lambda v: re.search(r"\d|^kl", v, re.I), column)
                meaning = "time" if timed else "unread"
            elif not headed and column < first and self._mostly(is_clock, column):
                meaning = "time"
            else:
                meaning = "unread"
            table.meanings[column] = meaning

    def _guess_unnamed(self) -> None:
        table, places = self.table, self.places
        tests: dict[str, Callable[[str], object]] = {
            "colour": find_colour,
            "time": is_clock,
            "date": DATE.fullmatch,
            "direction": DIRECTIONS.find,
            "post": lambda text: not table.head and places and places.find_post(text),
        }
        taken = {"colour": ("colour", *TICKS), "time": TIMES}
        for meaning, test in tests.items():
            fits = [column for column in self._list_open("unread") if self._mostly(test, column)]
            if fits and not table.find(*taken.get(meaning, [meaning])):
                self._guess(fits[0], meaning)
        for column in self._list_open("time_in", "time_out"):  # "Inn" over the words inn and út
            if self._mostly(DIRECTIONS.find, column):
                table.meanings[column] = "direction"

    def _guess(self, column: int, meaning: str) -> None:
        self.table.meanings[column] = meaning
        self.problems.add(self.table.locate(), "guessed")

    def _choose_tags(self) -> None:
        """ "Nr." may number the rows, and "Sjúklingur" may be a name."""
        table = self.table
        named = self._list_open("tag") + self._list_open("ordinal")
        unnamed = [c for c in self._list_open("unread") if self._mostly(_is_tag, c)]
        numbered = [c for c in named if any(map(_is_tag, self.values[c]))]
        real = [column for column in numbered if not self._is_running(column)]
        headed = self._list_open("tag")
        for column in named:
            table.meanings[column] = "ordinal" if self._is_running(column) else "unread"
        if table.find("tag"):
            return
        if best := [column for column in real if column in headed] or real[-1:]:
            table.meanings |= dict.fromkeys(best, "tag")
        elif empty := [c for c in headed if c not in numbered and self._holds_no_names(c)]:
            table.meanings[empty[0]] = "tag"
        elif numbered:
            others = unnamed + [c for c in headed if c not in numbered]
            self._take_running(numbered[-1], numbered[-1] in headed, others)
        elif unnamed:
            self._guess_tags(unnamed)
        elif named:
            table.meanings[named[0]] = "tag"

    def _holds_no_names(self, column: int) -> bool:
        return not self._mostly(lambda value: not read_people(value).tags, column)

    def _take_running(self, column: int, headed: bool, unnamed: list[int]) -> None:
        table = self.table
        table.meanings[column] = "tag"
        if unnamed and not headed:
            table.sound = False
            self.problems.add(table.locate(None, column), "row_numbers", table.get_heading(column))
        elif not headed:
            self.problems.add(table.locate(None, column), "running", table.get_heading(column))

    def _guess_tags(self, unnamed: list[int]) -> None:
        table = self.table
        real = [column for column in unnamed if not self._is_running(column)] or unnamed[-1:]
        table.meanings |= dict.fromkeys(filter(self._is_running, unnamed), "ordinal")
        self._guess(real[0], "tag")
        colours = [value for column in table.find("colour") for value in self.values[column]]
        if colours and table.find("colour")[0] < real[0] and len(set(colours)) == len(colours):
            table.meanings |= dict.fromkeys(real, "tag")  # a row for each colour
        elif real[1:] and not table.find(*TIMES) and self._mostly(_HHMM.fullmatch, real[1]):
            table.meanings[real[1]] = "time"

    def _holds_figures(self) -> bool:
        """Numbers of people repeat, include zeros and stay small. Tags do not."""
        table = self.table
        titles = [table.name, *map(join_cells, table.above)]
        summary = any(has_summary(title) or has_total(title) for title in titles)
        if not (colours := table.find(*COLOURS)):
            counted = table.find("quantity") and not table.find("tag")
            small = all(len(v) < 3 for column in table.find("tag") for v in self.values[column])
            named = [value for column in table.find("colour") for value in self.values[column]]
            each_once = 0 < len(named) == len(set(named)) and not table.find(*TIMES)
            bare = summary and small and (each_once or not table.head)
            return bare or bool(counted and (summary or not table.find(*TIMES)))
        values = [v for column in colours for v in self.values[column] if re.search(r"\d", v)]
        if not values or not all(re.fullmatch(r"0|[1-9]\d?\d?", value) for value in values):
            return False
        if any(has_total(table.get_heading(column)) for column in colours):
            return True
        summary |= any(has_total(table.get_heading(column)) for column in table.meanings)
        if sum(len(value) > 2 for value in values) * 2 >= len(values):
            return False
        single = len(values) > 1 and all(len(self.values[column]) < 2 for column in colours)
        timed = any(self.values[column] for column in table.find(*TIMES))
        if summary or (single and not timed) or len(set(values) - {"0"}) <= 0.7 * len(values):
            return True
        if len(table.find(*TIMES)) == 1 and len(values) > len(table.body):
            if len(values) >= 2 * len(table.body) and len(set(values) - {"0"}) < len(values):
                return True
            self.problems.add(table.locate(), "small_tags")
        return False

    def _check(self) -> None:
        table = self.table
        lanes = table.find(*COLOURS)
        for meaning in () if lanes else ("tag", "colour", "quantity", *TIMES, *DETAILS):
            columns = table.find(meaning)
            free = meaning == "note" or (meaning == "tag" and not self._list_headed(columns)[1:])
            if columns[1:] and not free:
                table.sound = False
                heading = table.get_heading(columns[1]) or table.locate(None, columns[1]).letter
                self.problems.add(table.locate(None, columns[1]), "two_headings", heading or "")
        titles = [table.name, *map(join_cells, table.above)]
        inline = any(read_people(v).colour for c in table.find("tag") for v in self.values[c])
        coloured = table.find("colour", *TICKS) or find_title_colour(titles) or inline
        if not lanes and not coloured and not (table.find("tag") and table.head):
            table.sound = False
        elif not lanes and not table.find("tag") and not table.figures and table.body:
            self.problems.add(table.locate(), "no_tags")
        if lanes and (mixed := table.find("tag", "colour", "quantity", *TICKS)):
            table.sound = False
            self.problems.add(table.locate(None, mixed[0]), "mixed")

    def _list_headed(self, columns: list[int]) -> list[int]:
        return [c for c in columns if self.table.get_heading(c) and c not in self.chosen]
