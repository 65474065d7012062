"""Find a worksheet's table of items, and say what each of its columns is.

A column's key is one of `SYNONYMS`, or "ticks LEVELS SCOPES" for a column of ticks, or
"items LEVELS SCOPES" for a column that holds the items of those levels and scopes.
"""

from collections.abc import Iterator

from gatlisti.editor.columns import LANGUAGES, LOOSE_WORDS, SYNONYMS, UNREAD_WORDS
from gatlisti.editor.reading.grades import KINDS, split_words
from gatlisti.editor.reading.markers import read_marker, read_tick
from gatlisti.editor.reading.roles import is_aside, is_title
from gatlisti.editor.reading.stages import Stages
from gatlisti.plans.edits_model import OWN_PREFIX
from gatlisti.plans.model import Plan
from gatlisti.sheets.ditto import is_ditto
from gatlisti.sheets.headings import Headings, Synonyms
from gatlisti.sheets.rows import Row, Sheet

_DEEPEST = 30
_SAMPLE = 400  # rows that say what a column holds
_KNOWN = Synonyms(SYNONYMS)
_LOOSE = Synonyms(LOOSE_WORDS)
_UNREAD = Synonyms({"note": UNREAD_WORDS})

Keys = dict[int, str]


def find_tables(plan: Plan, sheets: list[Sheet]) -> list[Headings | None]:
    """For each sheet, its table of items if it has one. A bare list's heading row is number 0."""
    stages = Stages(plan["levels"], plan["scopes"])
    headed = [find_headed(stages, sheet.rows) for sheet in sheets]
    # Beside a sheet with headings, one without is a cover or notes, unless its tab names a level.
    return [
        table
        or (None if any(headed) and not stages.read(s.name).firm else _find_bare(stages, s.rows))
        for s, table in zip(sheets, headed, strict=True)
    ]


def find_headed(stages: Stages, rows: list[Row]) -> Headings | None:
    """Under the first of the top rows that can head a table, with the items' heading if any has."""
    tables = [t for at in range(min(len(rows), _DEEPEST)) if (t := _read_table(stages, rows, at))]

    def rank(table: Headings) -> tuple[bool, bool]:
        keys = _name_cells(stages, table.row).values()
        return any(key in LANGUAGES for key in keys), len(keys) > 1

    return max(tables, key=rank, default=None)


def split_table(stages: Stages, table: Headings) -> Iterator[Headings]:
    """Each further heading row starts a table of its own, which has nothing above it."""
    rows, start = table.below, 0
    for at, row in enumerate(rows):
        if row.cells != table.row.cells and not _heads_again(stages, row):
            continue
        if following := _read_table(stages, rows[at : at + _SAMPLE], 0):
            yield table._replace(below=rows[start:at])
            start = at + len(rows[at : at + _SAMPLE]) - len(following.below)
            table = following
    yield table._replace(below=rows[start:])


def _heads_again(stages: Stages, row: Row) -> bool:
    keys = [key for cell in row.cells if (key := _KNOWN.find(cell) or _LOOSE.find(cell))]
    if not set(keys) & set(LANGUAGES) or any(cell.startswith(OWN_PREFIX) for cell in row.cells):
        return False
    return len(set(keys)) > 1 or sum(stages.read(cell).firm for cell in row.cells) > 1


def _name_heading(stages: Stages, text: str) -> str | None:
    if key := _KNOWN.find(text):
        return key
    stage = stages.read(text)
    if stage.is_clear:
        return f"ticks {stage.show('levels')} {stage.show('scopes')}"
    # Two languages, as in "Stig / Level".
    keys = [_KNOWN.find(part) for part in text.replace("\n", "/").split("/")]
    return keys[0] if all(keys) else None


def _name_cells(stages: Stages, row: Row) -> Keys:
    keys = {at: key for at, text in enumerate(row.cells) if (key := _name_heading(stages, text))}
    # One "H" may be anything, but "Ó", "H" and "N" side by side are levels.
    read = {at: stages.read(text, "levels") for at, text in enumerate(row.cells)}
    short = {at: f"ticks {s.show('levels')} " for at, s in read.items() if s.is_clear and s.levels}
    return short | keys if len(set(short.values())) > 1 else keys


def _read_table(stages: Stages, rows: list[Row], at: int) -> Headings | None:
    row, above, below = rows[at], rows[:at], rows[at + 1 :]
    keys = _name_cells(stages, row)
    if any(cell[:1].isdigit() and read_marker(cell) for cell in row.cells[:2]):
        return None
    if below and (lower := _read_lower_row(stages, row, below[0], keys)):
        keys, below = keys | lower, below[1:]
    if not set(keys.values()) & set(LANGUAGES):
        keys |= _find_text(row, above, below, keys)
    if not any(key in LANGUAGES or key.startswith("items") for key in keys.values()):
        return None
    unknown = [column for column in _list_filled(below) if not _UNREAD.find(row.get(column))]
    found = _name_by_content(stages, below, unknown, keys)
    # Colours under another heading need not be scopes.
    keys |= {at: key for at, key in found.items() if key != "scopes" or not row.get(at)}
    return _make_table(row, keys, above, below)


def _make_table(row: Row, keys: Keys, above: list[Row], below: list[Row]) -> Headings:
    ordered = sorted(keys.items())
    columns = {key: column for column, key in reversed(ordered)}
    repeated = [key for column, key in ordered if columns[key] != column]
    return Headings(row, columns, list(dict.fromkeys(repeated)), above, below)


def _read_lower_row(stages: Stages, upper: Row, lower: Row, keys: Keys) -> Keys:
    """Headings in two rows: "Stig" over the levels, or each level over its scopes."""
    found = _name_cells(stages, lower)
    filled = [column for column, cell in enumerate(lower.cells) if cell]
    if not keys or len(filled) < 2 or list(found) != filled or not upper.cells[1:]:
        return {}
    if any(keys.get(column) in LANGUAGES and " " in found[column] for column in filled):
        return {}
    for column in filled:
        over = next(filter(None, reversed(upper.cells[: column + 1])), "")
        if stages.read(over).is_clear:
            found[column] = _name_heading(stages, f"{over} {lower.get(column)}") or found[column]
    return found if len(set(found.values())) > 1 else {}


def _find_text(row: Row, above: list[Row], below: list[Row], keys: Keys) -> Keys:
    """The items' column, in a row that has none of the sure words for it."""
    staged = [column for column, key in keys.items() if key.startswith("ticks")]
    is_heading = len(keys) > len(staged) or sum(keys[c].split(" ")[1] != "" for c in staged) > 1
    is_heading |= sum(map(bool, row.cells)) > 1 and _has_unread_heading(row, above)
    # A loose word alone may be an item: "Lýsing" is also lighting.
    is_first = not above or is_title(" ".join(above[0].cells)) or above[-1].number < row.number - 1
    for column, cell in enumerate(row.cells):
        words = [cell, *split_words(cell)[:1]] if is_heading else [cell]
        key = next(filter(None, (_LOOSE.find(word) for word in words)), None)
        if key and column not in keys and (is_heading or is_first or any(row.cells[:column])):
            return {column: key}
    if not is_heading:
        return {}
    prose = {c: _measure_prose(below, c) for c in _list_filled(below)}
    if staged and all(prose.get(column, 1) for column in staged) and prose.keys() & set(staged):
        if any(cell and at not in keys for at, cell in enumerate(row.cells[: staged[0]])):
            return {}  # an item and its levels
        return {column: keys[column].replace("ticks", "items", 1) for column in staged}
    free = {column: size for column, size in prose.items() if size and column not in keys}
    free = {column: size for column, size in free.items() if not _UNREAD.find(row.get(column))}
    headed = {column: size for column, size in free.items() if row.get(column)} or free
    return {max(headed, key=headed.__getitem__): "is"} if headed else {}


def _has_unread_heading(row: Row, above: list[Row]) -> bool:
    """Beside one text, or further down a table, "Lokið" is an answer."""
    is_widest = all(len(other.cells) < len(row.cells) for other in above)
    return is_widest and len({cell for cell in row.cells if _UNREAD.find(cell)}) > (
        len(row.cells) < 3
    )


def _list_filled(rows: list[Row]) -> list[int]:
    return sorted({at for row in rows[:_SAMPLE] for at, cell in enumerate(row.cells) if cell})


def _measure_prose(rows: list[Row], column: int) -> int:
    """The length of a column's texts, or 0 if it has mostly numbers and ticks."""
    cells = [cell for row in rows[:_SAMPLE] if (cell := row.get(column)) and not is_ditto(cell)]
    texts = [cell for cell in cells if read_tick(cell) is None and not read_marker(cell)]
    return sum(map(len, texts)) if 2 * len(texts) > len(cells) else 0


def _name_by_content(stages: Stages, rows: list[Row], columns: list[int], keys: Keys) -> Keys:
    """Numbers, levels and scopes need no heading. A cell alone on its row says nothing here."""
    keys = dict(keys)
    full = [row for row in rows[:_SAMPLE] if sum(map(bool, row.cells)) > 1]
    text = min((column for column, key in keys.items() if key in LANGUAGES), default=None)
    for column in (column for column in columns if column not in keys):
        cells = [cell for row in full if (cell := row.get(column)) and not is_ditto(cell)]
        markers = [read_marker(cell) for cell in cells]
        read = [stages.read(cell) for cell in cells]
        is_marked = 2 * sum(map(bool, markers)) > len(cells) and not _is_letters(cells)
        if is_marked and (text is None or column < text):
            key = "number"
        elif 2 * sum(stage.is_clear for stage in read) > len(cells):
            key = KINDS[not any(stage.levels for stage in read)]
        else:
            continue
        if key not in keys.values():
            keys[column] = key
    return keys


def _is_ticks(rows: list[Row], column: int) -> bool:
    return all(read_tick(row.get(column)) is not None for row in rows[:_SAMPLE])


def _is_letters(cells: list[str]) -> bool:
    """Letters alone could as well be initials."""
    return all(cell.isalpha() and not read_tick(cell) for cell in cells)


def _find_bare(stages: Stages, rows: list[Row]) -> Headings | None:
    """A list without headings. Two columns of text side by side could each be the items."""
    if any(len(_name_cells(stages, row)) == sum(map(bool, row.cells)) > 2 for row in rows[:3]):
        return None  # headings, but none for the items
    body = [row for row in rows if not _stands_apart(stages, row)]
    filled = _list_filled(body)
    keys = _name_by_content(stages, body, filled, {})
    if len(keys) == len(filled) > 0:
        return None
    free = [column for column in filled if column not in keys] or _list_filled(rows)
    if not free:
        return None
    text = next((column for column in free if _measure_prose(body, column)), free[0])
    if len(free) > 1 and not any(row.get(text) for row in body[1:]) and body[2:]:
        text = free[1]  # the first was a title, to the left of the list
    keys = {at: key for at, key in keys.items() if key != "number" or at < text}
    others = [column for column in free if column > text and not _is_ticks(body, column)]
    beside = any(row.get(text) and row.get(column) for row in body for column in others)
    if beside and keys.get(text - 1) != "number":
        return None
    return _make_table(Row(0, [""]), keys | {text: "is"}, [], rows)


def _stands_apart(stages: Stages, row: Row) -> bool:
    text = " ".join(filter(None, row.cells))
    return is_title(text) or is_aside(text) or stages.read(text).is_clear
