"""Find a table's heading row, under whatever titles stand above it."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from gatlisti.sheets.headings import Headings, Synonyms
from gatlisti.sheets.rows import Row

_DEEPEST = 30


def find_headings(
    rows: Sequence[Row], synonyms: Mapping[str, Iterable[str]], required: Collection[str] = ()
) -> Headings | None:
    """The first of the top rows with the most known headings, among them all that are required."""
    known = Synonyms(synonyms)
    best: Headings | None = None
    for index, row in enumerate(rows[:_DEEPEST]):
        keys = [known.find(cell) for cell in row.cells]
        columns = {key: keys.index(key) for key in keys if key}
        if len(columns) > len(best.columns if best else ()) and columns.keys() >= set(required):
            repeated = [key for key in columns if keys.count(key) > 1]
            best = Headings(row, columns, repeated, list(rows[:index]), list(rows[index + 1 :]))
    return best
