"""Read a checklist's spreadsheet into lines, whichever way its author laid it out.

`tables` finds the table and names its columns, `filling` writes out dittos, and `roles` says what
each row is. This reads the cells of the rows that are items.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from gatlisti.editor.columns import LANGUAGES
from gatlisti.editor.reading.filling import fill_table
from gatlisti.editor.reading.grades import KINDS
from gatlisti.editor.reading.grades import list_names as list_names
from gatlisti.editor.reading.markers import read_tick
from gatlisti.editor.reading.remarks import Notes, make_remark
from gatlisti.editor.reading.remarks import Remark as Remark
from gatlisti.editor.reading.roles import Entry, Outline, find_indented, is_margin
from gatlisti.editor.reading.stages import Stages
from gatlisti.editor.reading.stages import read_grades as read_grades
from gatlisti.editor.reading.tables import find_tables as find_tables
from gatlisti.editor.reading.tables import split_table
from gatlisti.plans.model import Plan
from gatlisti.sheets.headings import Headings
from gatlisti.sheets.rows import Sheet


@dataclass
class Line:
    sheet: str
    row: int
    cells: dict[str, str]  # by the keys of HEADINGS; a column that the file lacks is left out
    is_step: bool  # of the last line that is not
    columns: dict[str, int] = field(default_factory=dict)

    def remark(self, cause: str, value: str = "", key: str = "") -> Remark:
        """`key` is the cell's, if it is not the text."""
        column = self.columns.get(key) if key else self.columns.get("is", self.columns.get("en"))
        return make_remark(cause, self.sheet, self.row, value, column)


def read_lines(
    plan: Plan, sheet: Sheet, headings: Headings, errors: list[Remark], skipped: list[Remark]
) -> Iterator[Line]:
    stages, notes = Stages(plan["levels"], plan["scopes"]), Notes(sheet.name, errors, skipped)
    outline = Outline(stages, notes)
    outline.read_title(sheet.name)
    lines: list[Line] = []
    for table in split_table(stages, headings):
        for key in table.repeated:
            column = table.columns[key]
            notes.refuse("heading_twice", table.row.number, column, table.row.get(column))
        _tell_unread_columns(table, notes)
        for part in _split_columns(table, outline):
            lines += _read_entries(outline.list_entries(fill_table(part, notes)), stages, notes)
    return iter(lines)


def _split_columns(table: Headings, outline: Outline) -> Iterator[Headings]:
    """A column of items under a level's name is a table of its own, in that section."""
    lists = sorted((c, key) for key, c in table.columns.items() if key.startswith("items"))
    if not lists:
        yield table
    for index, (column, key) in enumerate(lists):
        if index == 0:
            list(outline.list_entries(table._replace(columns={"is": column}, below=[])))
        outline.section = outline.stages.read(",".join(key.split()[1:]) or "all")
        rows = [row.rewrite([""] * column + [row.get(column)]) for row in table.below]
        yield Headings(table.row, {"is": column}, [], [], rows)


def _tell_unread_columns(table: Headings, notes: Notes) -> None:
    """A row without an item reports its own margin, and an indented text is a step."""
    is_plain = any(key in table.columns for key in LANGUAGES)
    known = {c for key, c in table.columns.items() if is_plain or key.startswith("items")}
    read = known - {table.columns.get("number")}
    firsts: dict[int, tuple[int, str]] = {}
    for row in table.below:
        indented = find_indented(table, row) if is_plain else None
        is_empty = is_plain and indented is None and not any(map(row.get, read))
        for column, cell in enumerate(row.cells):
            is_told = column == indented or (is_empty and is_margin(table.columns, column))
            if cell and column not in known and not is_told:
                firsts.setdefault(column, (table.row.number or row.number, cell))
    for column, (number, cell) in sorted(firsts.items()):
        notes.tell("column", number, column, table.row.get(column) or cell)


def _read_entries(entries: Iterator[Entry], stages: Stages, notes: Notes) -> Iterator[Line]:
    duty: dict[str, str] = {}
    for entry in entries:
        cells, number = entry.cells, entry.row.number
        step = cells.pop("step", "")
        _gather_ticks(entry, notes)
        _sort_stages(entry, stages, notes)
        has_text = any(cells.get(key) for key in LANGUAGES)
        # A duty is written again, or merged, beside each of its steps.
        is_again = step and all(cells.get(key) == duty.get(key) for key in LANGUAGES)
        is_merged = cells == duty and entry.row.merged
        if (has_text or not step) and not (is_again or is_merged):
            duty = duty if entry.is_step else cells
            yield Line(notes.sheet, number, cells, entry.is_step, entry.columns)
        if step:
            language = "is" if "is" in cells else "en"
            shared = (*KINDS, *(() if has_text and not is_again else ("each_level",)))
            own = {language: step} | {key: cells[key] for key in shared if key in cells}
            columns = entry.columns | {language: entry.columns["step"]}
            yield Line(notes.sheet, number, own, True, columns)


def _gather_ticks(entry: Entry, notes: Notes) -> None:
    """Turn a column for each level, with an x where it applies, into a list of names."""
    cells, number = entry.cells, entry.row.number
    keys = sorted((key for key in cells if key.startswith("ticks")), key=entry.columns.__getitem__)
    pairs: set[tuple[str, str]] = set()
    ticked, refused = [], False
    for key in keys:
        cell, (levels, scopes) = cells.pop(key), key.split(" ")[1:]
        if (tick := read_tick(cell)) is None:
            notes.refuse("tick", number, entry.columns[key], cell)
            refused = True
        for kind, grades in zip(KINDS, (levels, scopes), strict=True):
            if grades:
                cells[kind] = cells.get(kind, "") + (f",{grades}" if tick else "")
        if tick:
            ticked.append(key)
            pairs |= (
                set(product(levels.split(","), scopes.split(","))) if levels and scopes else pairs
            )
    if len(pairs) != len({level for level, _ in pairs}) * len({scope for _, scope in pairs}):
        notes.refuse("mixed", number, entry.columns[ticked[0]], "")
    has_levels = any(key.split(" ")[1] for key in keys)
    if has_levels and not (ticked or refused or entry.is_step or entry.section.levels):
        notes.tell("no_tick", number, None, "")


def _sort_stages(entry: Entry, stages: Stages, notes: Notes) -> None:
    """Move a scope out of the level's cell, or the reverse. The section fills what is empty."""
    cells = entry.cells
    for kind, other in (KINDS, KINDS[::-1]):
        cell = cells.get(kind, "")
        stage = stages.read(cell, kind)
        if stage.unknown or stage.doubtful or not stage.show(other):
            continue
        beside = stages.read(cells.get(other, ""), other).show(other)
        if stage.mixed or beside not in ("", stage.show(other)):
            notes.refuse("mixed", entry.row.number, entry.columns.get(kind), cell)
        cells |= {each: stage.show(each) for each in KINDS}
    # An item that names another level is outside its section, and so are its scopes.
    inside = stages.read(cells.get("levels", ""), "levels").levels <= entry.section.levels
    for kind in KINDS:
        if (
            not cells.get(kind)
            and entry.section.show(kind)
            and (inside or not entry.section.levels)
        ):
            cells[kind] = entry.section.show(kind)
