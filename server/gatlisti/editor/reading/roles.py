"""Say what each row of a table is: an item, a step, a section's heading, or none of these."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from gatlisti.editor.columns import LANGUAGES
from gatlisti.editor.reading.markers import Marker, is_under, read_marker, split_marker
from gatlisti.editor.reading.remarks import Notes
from gatlisti.editor.reading.stages import Stage, Stages
from gatlisti.editor.schemas import tidy_text
from gatlisti.sheets.headings import Headings, fold_text
from gatlisti.sheets.rows import Row

_TITLE = re.compile(
    r"\b(?:(?:gát|gat|tékk|verkefna|minnis|aðgerða)listi|(?<!the )check ?list)\b", re.IGNORECASE
)
_ASIDE = re.compile(
    r"""(?:síðast\ |last\ )?(?:uppfært|uppfærð\w*|breytt|yfirfari\w+|endurskoða\w+|samþykkt\w*
        |útgefi\w+|dags\.?|dagsetning|prentað|undirskrift|höfundur|unnið|samið|tekið\ saman
        |updated|revised|reviewed|approved|date|printed|signature)
      (?:\s*[:_]|\ (?:af|by)\ |\ (?:\w+\.?\ ){0,3}(?:\d+[./\-]\d|20\d\d)|$)
      | (?:útgáfa|útg\.|bls\.?|síða|version|page):?\ ?\d+(?:[.,/]|\ (?:af|of|frá|[-–(\d])|$)
      | [\d\s./\-]{6,}$""",
    re.IGNORECASE | re.VERBOSE,
)
_CONDITION = re.compile(r"(?:þegar|ef|eftir að|komi|verði|when|if|once|after)\b", re.IGNORECASE)
_SECTION_NUMBER = re.compile(r"\A(?:(?i:stig|kafli|hluti|part) )?(?:\d+|[A-Z]|[IVX]+)[.):]? ")


def is_title(text: str) -> bool:
    return bool(_TITLE.search(text))


def is_aside(text: str) -> bool:
    """A date, a version or a signature."""
    return bool(_ASIDE.match(text))


@dataclass
class Entry:
    """A row that is an item or a step."""

    row: Row
    cells: dict[str, str]
    columns: dict[str, int]
    section: Stage
    is_step: bool


class Outline:
    """Goes down a worksheet, and remembers the section and the duty that a row stands under."""

    def __init__(self, stages: Stages, notes: Notes) -> None:
        self.stages, self.notes = stages, notes
        self.section = Stage()
        self._duty: tuple[int, Marker] | None = None  # its column, and how it is marked

    def read_title(self, text: str, row: int = 0, column: int | None = None) -> None:
        """A title or a tab may name levels among other words. Row 0 is the tab."""
        stage = self._read_section(text)
        if stage.is_clear and (stage.firm or not is_title(text)):
            self._enter(stage)
        elif stage.firm and (stage.doubtful or stage.mixed):
            self.notes.refuse("section", row, column, text)
        elif stage.firm:
            self._enter(stage)
        if stage.firm and (stage.unknown or is_title(text)):
            self.notes.tell("title_stage", row, column, text)
        elif row and not stage.is_clear:
            self.notes.tell("remark", row, column, text)

    def list_entries(self, table: Headings) -> Iterator[Entry]:
        self._duty = None
        top = _count_title_rows(self.stages, table)
        for row in (*table.above, *table.below[:top]):
            for column, cell in enumerate(row.cells):
                if cell:
                    self.read_title(cell, row.number, column)
        for row in table.below[top:]:
            if entry := self._read_row(table, row):
                yield entry

    def _enter(self, stage: Stage) -> None:
        """A scope alone narrows the level that it stands under."""
        keeps_level = stage.scopes and not (stage.levels or stage.everything)
        self.section = replace(stage, levels=self.section.levels) if keeps_level else stage
        self._duty = None

    def _read_row(self, table: Headings, row: Row) -> Entry | None:
        columns = dict(table.columns)
        language = next(key for key in LANGUAGES if key in columns)
        if (indented := find_indented(table, row)) is not None:
            columns[language] = indented
        cells = {key: tidy_text(row.get(column)) for key, column in columns.items()}
        number = cells.pop("number", "")
        if cells.get("id") and any(cells.get(key) for key in LANGUAGES):  # as it was exported
            self._duty = columns[language], Marker()
            return Entry(row, cells, columns, self.section, False)
        marker = read_marker(number) or Marker()
        for key in (key for key in (*LANGUAGES, "step") if key in cells):
            own, cells[key] = split_marker(cells[key])
            marker = own if marker.style == "none" and key != "step" else marker
        if self._is_no_item(row, cells, columns, marker):
            return None
        if read_marker(number) is None:
            self.notes.tell("remark", row.number, columns["number"], number)
        if not any(cells.get(key) for key in LANGUAGES):
            return Entry(row, cells, columns, self.section, self._duty is not None)
        place, duty = columns[language], self._duty
        is_step = duty is not None and (place > duty[0] or is_under(marker, duty[1]))
        self._duty = duty if is_step else (place, marker)
        return Entry(row, cells, columns, self.section, is_step)

    def _is_no_item(
        self, row: Row, cells: dict[str, str], columns: dict[str, int], marker: Marker
    ) -> bool:
        """Deals with a row that has no text, or whose text is a section's name or a remark."""
        filled = {key: cell for key, cell in cells.items() if cell}
        if not filled:
            self._read_margin(row, columns)
            return True
        key, text = next((k, filled[k]) for k in (*LANGUAGES, *filled) if k in filled)
        where = row.number, columns[key], text
        stage = self._read_section(text)
        if columns[key] in row.struck and key in LANGUAGES:
            self.notes.tell("struck", *where)
            if stage.is_clear or not (self._duty and is_under(marker, self._duty[1])):
                self._duty = None
            return True
        if not filled.keys() <= set(LANGUAGES) and filled.keys() != {"levels"}:
            return False
        is_marked = marker.style != "none"
        if stage.is_clear:
            self._enter(stage)
        elif not is_marked and (is_aside(text) or not fold_text(text)):
            self.notes.tell("remark", *where)
        elif not is_marked and (_TITLE.fullmatch(text) or (stage.firm and _TITLE.match(text))):
            self.read_title(text, *where[:2])
        elif self._may_be_section(text, stage):
            self.notes.refuse("section", *where)
        elif key == "levels":
            self.notes.tell("remark", *where)
        else:
            if stage.firm and stage.levels != self.section.levels:
                self.notes.tell("names_level", *where)
            return False
        return True

    def _read_section(self, text: str) -> Stage:
        """A section may be numbered in a way that an item is not: "Stig 1", "II."."""
        stage = self.stages.read(_SECTION_NUMBER.sub("", text))
        return stage if stage.firm else self.stages.read(text)

    def _may_be_section(self, text: str, stage: Stage) -> bool:
        """Taken for an item, it would leave the rows below it under the level above."""
        is_heading = text.endswith(":") or text.isupper() or bool(_CONDITION.match(text))
        label = self.stages.read(re.split(r" [-–—] |[:(]", text)[0])
        begins_so = stage.leads or bool(label.is_clear and label.scopes)
        return begins_so or (stage.firm and is_heading) or self.stages.is_misspelt(text)

    def _read_margin(self, row: Row, columns: dict[str, int]) -> None:
        """A heading or a footer often starts to the left of the items."""
        for column, cell in enumerate(row.cells[: max(columns.values())]):
            if cell and (column == columns.get("number") or is_margin(columns, column)):
                text = split_marker(cell)[1]
                stage = self._read_section(text)
                if not stage.is_clear and not is_title(text) and self._may_be_section(text, stage):
                    self.notes.refuse("section", row.number, column, cell)
                else:
                    self.read_title(text, row.number, column)


def is_margin(columns: dict[str, int], column: int) -> bool:
    texts = [columns[key] for key in LANGUAGES if key in columns]
    return column < min(texts) and column not in columns.values()


def find_indented(table: Headings, row: Row) -> int | None:
    """The column of a text that stands to the right of its own, under no heading."""
    texts = [table.columns[key] for key in LANGUAGES if key in table.columns]
    if any(map(row.get, texts)):
        return None
    for column in range(texts[0] + 1, len(row.cells)):
        if table.row.get(column) or column in table.columns.values():
            break
        if row.get(column) and (row.cells[column + 1 :] == [] or not read_marker(row.get(column))):
            return column
    return None


def _count_title_rows(stages: Stages, table: Headings) -> int:
    """Of a bare list: by their words, or since the first alone is unmarked or set apart."""
    rows = table.below
    if table.row.number or len(rows) < 2:
        return 0
    texts = [" ".join(filter(None, row.cells)) for row in rows]
    marked = [
        bool(row.get(table.columns.get("number")) and row.cells[1:])
        or split_marker(text)[1] != text
        for row, text in zip(rows, texts, strict=True)
    ]
    first = stages.read(_SECTION_NUMBER.sub("", texts[0]))
    if marked[0] or first.is_clear or (texts[0].endswith(":") and not is_title(texts[0])):
        return 0
    for at, text in enumerate(texts[:3]):
        if is_title(text) and not any(marked[: at + 1]) and (at == 0 or _TITLE.match(text)):
            return at + 1
    body = [at for at, t in enumerate(texts) if at and not (is_aside(t) or stages.read(t).is_clear)]
    gaps = [at for at in body if rows[at].number > rows[at - 1].number + 1]
    return int(len(body) > 1 and (all(marked[at] for at in body) or gaps == [1]))
