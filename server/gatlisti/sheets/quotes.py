"""Tell a ditto mark, typed as a bare " in a CSV, from a quotation mark that opens a cell."""

import re
from collections import Counter


def quote_dittos(text: str, delimiter: str) -> str:
    """The text with each such mark written as a spreadsheet would have written it."""
    gap = re.escape(delimiter)
    bare = re.compile(rf'" *(?:{gap}|\n|\Z)')
    quoted = re.compile(rf'"((?:[^"]|"")*+)"(?= *(?:{gap}|\n|\Z))')
    opening = re.compile(rf'(?<![^{gap}\n]) *(?=")')
    plain = (line for line in text.split("\n", 200)[:200] if '"' not in line)
    widths = Counter(line.count(delimiter) for line in plain if delimiter in line)
    usual = max(widths, key=lambda width: widths[width], default=0)

    def is_cell(found: re.Match[str]) -> bool:
        """Of a cell that would begin with a delimiter or a line break."""
        inside = found[1]
        if inside.rstrip(" ")[-1:] not in (delimiter, "\n"):  # it is not closed by another ditto
            return "\n" not in inside or inside.partition("\n")[2].count(delimiter) < max(usual, 1)
        before = text[max(found.start() - 2000, 0) : found.start()].rpartition("\n")[2]
        after = text[found.end() : found.end() + 2000].partition("\n")[0]
        return "\n" not in inside and (before + after).count(delimiter) >= usual

    pieces, done, at = [], 0, 0
    while start := opening.search(text, at):
        at = start.end()
        found = quoted.match(text, at)
        if bare.match(text, at) and not (found and is_cell(found)):
            pieces += [text[done:at], '""""']
            done = at = at + 1
        else:
            at = found.end() if found else at + 1
    return "".join([*pieces, text[done:]])
