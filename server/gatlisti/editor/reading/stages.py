"""Read which levels and scopes a text names: a cell, a heading, a title or a row of its own."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache

from gatlisti.editor.reading.grades import FILLERS, KINDS, STIG, Kind, Word, index_words, list_names
from gatlisti.plans.model import Grade
from gatlisti.sheets.headings import fold_text

_TOKEN = re.compile(r"[^\W_]+|\+\s*$|[-–—:(]")
_SEPARATOR = re.compile(r"[,;/|+&]| og | and ", re.IGNORECASE)
_DASHES = ("-", "–", "—")
_ALL = {"oll", "ollum", "allt", "allir", "all", "alltaf", "always", "any", "almennt", "general"}
_UPWARDS = {"+", "ofar", "haerra", "upp", "above", "higher", "up"}
_NEGATIONS = {"ekki", "nema", "utan", "not", "except"}
_BETWEEN = {"til", "to"}


@dataclass
class Stage:
    """Shared between callers: do not change it."""

    levels: set[str] = field(default_factory=set)
    scopes: set[str] = field(default_factory=set)
    everything: bool = False  # it says "all"
    unknown: list[str] = field(default_factory=list)  # words, as they are written
    firm: bool = False  # a level is surely meant, which is not so in "Alert the crew"
    leads: bool = False  # and nothing unknown stands before it
    doubtful: bool = False  # a negation, or what may be a range or two levels
    mixed: bool = False  # its levels have different scopes

    @property
    def is_clear(self) -> bool:
        named = self.levels or self.scopes or self.everything
        return bool(named) and not (self.unknown or self.doubtful or self.mixed)

    def show(self, kind: Kind) -> str:
        return ",".join(sorted(self.levels if kind == "levels" else self.scopes))


class Stages:
    def __init__(self, levels: list[Grade], scopes: list[Grade]) -> None:
        grades = dict(zip(KINDS, (levels, scopes), strict=True))
        self._order = {kind: [grade["id"] for grade in some] for kind, some in grades.items()}
        self._words = index_words("scopes", scopes) | index_words("levels", levels)
        self._names = {
            fold_text(name): Word(kind, grade["id"])
            for kind, some in grades.items()
            for grade in some
            for name in list_names(grade)
        }
        self.read = lru_cache(1024)(self._read)

    def _read(self, text: str, column: Kind | None = None) -> Stage:
        """In a `column` of levels or scopes, the start of a name will do."""
        if stage := self._read_names(text):
            return stage
        written = _TOKEN.findall(text)
        tokens = [fold_text(token) or token.strip() for token in written]
        words = [self._find(token, column) for token in tokens]
        stage, named = Stage(), list[Word]()
        for at, (token, word) in enumerate(zip(tokens, words, strict=True)):
            before = tokens[at - 1] if at else ""
            if word is None:
                if token in _ALL:
                    stage.everything = True
                elif token in _UPWARDS and named:
                    named += self._list_from(named[-1])
                elif token in _BETWEEN and named:
                    continue
                elif token.isalnum() and token not in FILLERS:
                    stage.unknown.append(written[at])
                    stage.doubtful |= token in _NEGATIONS
                continue
            after = tokens[at + 1] if at + 1 < len(tokens) else ""
            follows = words[at + 1 : at + 2 + (after in FILLERS)]
            stands_free = not after.isalnum() or after in ("level", "phase") or any(follows)
            if word.kind == "levels" and not word.narrows and (token.endswith(STIG) or stands_free):
                stage.firm = True
                stage.leads |= not stage.unknown
            if word.kind == "scopes" and not stands_free and after not in FILLERS:
                stage.unknown.append(written[at])  # as in "Rauði krossinn"
            else:
                stage.doubtful |= not self._add(named, word, before)
        stage.levels, stage.scopes = ({w.grade for w in named if w.kind == k} for k in KINDS)
        stage.mixed = _is_mixed(named)
        return stage

    def _read_names(self, text: str) -> Stage | None:
        """Whole names and ids, alone or in a list. These need no grammar, so any plan's will do."""
        for parts in ([text], _SEPARATOR.split(text)):
            names = [fold_text(part) for part in parts if fold_text(part)]
            if names and all(name in self._names for name in names) and not text.endswith("+"):
                named = [self._names[name] for name in names]
                levels, scopes = ({w.grade for w in named if w.kind == k} for k in KINDS)
                firm = bool(levels)
                return Stage(levels, scopes, firm=firm, leads=firm, mixed=_is_mixed(named))
        return None

    def is_misspelt(self, text: str) -> bool:
        """Whether it is nearly a level's name, and not a longer word such as neyðarstigar."""
        word = fold_text(text)
        names = [name for name in self._names if name.endswith("stig") and name not in word]
        return len(word) < 20 and bool(get_close_matches(word, names, 1, 0.88))

    def _find(self, token: str, column: Kind | None) -> Word | None:
        if token in self._words or not column or token in FILLERS or not token.isalpha():
            return self._words.get(token)
        begun = {
            w for form, w in self._words.items() if w.kind == column and form.startswith(token)
        }
        return begun.pop() if len(begun) == 1 else None

    def _list_from(self, word: Word) -> list[Word]:
        order = self._order[word.kind]
        return [Word(word.kind, grade) for grade in order[order.index(word.grade) + 1 :]]

    def _add(self, named: list[Word], word: Word, before: str) -> bool:
        """False if a dash leaves it open whether the grades between two are meant."""
        last = named[-1] if named and named[-1].kind == word.kind else None
        between = self._list_from(last)[: -1 - len(self._list_from(word))] if last else []
        if last and word.narrows:
            if not last.narrows and before not in ("og", "eda", "and", "or"):
                named.pop()
            between = []
        named += [*between, word] if before in _BETWEEN else [word]
        return not (between and before in _DASHES)


def _is_mixed(named: list[Word]) -> bool:
    """An item has one set of scopes for all of its levels."""
    groups: list[set[str]] = []
    for at, word in enumerate(named):
        if word.kind == "levels" and (not groups or named[at - 1].kind == "scopes"):
            groups.append(set())
        elif word.kind == "scopes" and groups:
            groups[-1].add(word.grade)
    return any(group != groups[0] for group in groups)


def read_grades(grades: list[Grade], cell: str) -> list[str]:
    """Sorted ids; none means all. Raises LookupError with the name that is not known."""
    stage = Stages(grades, []).read(cell, "levels")
    if not stage.is_clear and (fold_text(cell) or "?" in cell):
        raise LookupError(" ".join(stage.unknown) or cell)
    return sorted(stage.levels)
