"""A table's headings, however they are spelled."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from gatlisti.sheets.rows import Row

_LETTERS = str.maketrans({"ð": "d", "þ": "th", "æ": "ae", "ø": "o"})
_REMARK = re.compile(r"\([^()]*\)")


def fold_text(text: str) -> str:
    """Without case, accents, spaces and punctuation: "Rauður:" and "RAUDUR" are the same."""
    plain = unicodedata.normalize("NFKD", text.casefold()).translate(_LETTERS)
    return "".join(filter(str.isalnum, plain))


class Synonyms:
    """Keys, each with the words that people write for it. A key is a word for itself."""

    def __init__(self, words: Mapping[str, Iterable[str]]) -> None:
        self._keys = {fold_text(w) or w: key for key, some in words.items() for w in (key, *some)}

    def find(self, text: str) -> str | None:
        """A remark in brackets, as in "Tími (klst:mín)", is passed over."""
        exact = self._keys.get(fold_text(text) or text)
        return exact or self._keys.get(fold_text(_REMARK.sub("", text)))


class Headings(NamedTuple):
    row: Row
    columns: dict[str, int]  # each key that was found, and its first column
    repeated: list[str]  # keys that head more than one column
    above: list[Row]
    below: list[Row]

    def read(self, row: Row) -> dict[str, str]:
        return {key: row.get(column) for key, column in self.columns.items()}
