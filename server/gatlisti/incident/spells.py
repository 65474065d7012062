"""An incident's spells at one level and scope, and which of them a mark was made for.

`pwa/src/state/spells.ts` mirrors this.
"""

from typing import NamedTuple

from gatlisti.incident.events import Event
from gatlisti.incident.record import Record


class Spell(NamedTuple):
    level: str
    scope: str | None
    time: int  # when it began


class Spells:
    def __init__(self, record: Record) -> None:
        self.all: list[Spell] = []  # in order; the last is in force
        self._by_word: dict[str, int] = {}
        level, scope, time = "", None, 0
        for word in record.statements:
            time = max(time, word.time)  # a slow clock may date an update before its opening
            level, scope = word.data.get("level", level), word.data.get("scope", scope)
            if not self.all or self.all[-1][:2] != (level, scope):
                self.all.append(Spell(level, scope, time))
            self._by_word[word.id] = len(self.all) - 1

    def is_current(self, mark: Event) -> bool:
        return self._place(mark) == len(self.all) - 1

    def name(self, mark: Event) -> dict[str, str | None]:
        """The level and scope that a mark was made for, even if command never entered them."""
        index = self._place(mark)
        source = mark.data if index is None else self.all[index]._asdict()
        return {"level": source.get("level"), "scope": source.get("scope")}

    def _place(self, mark: Event) -> int | None:
        level, scope, basis = (mark.data.get(key) for key in ("level", "scope", "basis"))
        known = self._by_word.get(str(basis))
        anchor = self._find_at(mark.heard or mark.time) if known is None else known
        if not level and not scope:
            return max(anchor, 0)
        fitting = [
            index
            for index, spell in enumerate(self.all)
            if level in (None, spell.level) and scope in (None, spell.scope)
        ]
        if anchor in fitting:
            return anchor
        if basis and known is None:
            return None  # Command took that word back. If it comes again, it is news again.
        later = [index for index in fitting if index > anchor]
        # With a sign of what the phone knew, it was ahead by the radio. Without, likelier behind.
        since = later if basis or mark.heard else fitting
        begun = [index for index in since if self.all[index].time <= mark.time]
        return begun[-1] if begun else next(iter(later), None)

    def _find_at(self, time: int) -> int:
        """-1 before the first."""
        return sum(spell.time <= time for spell in self.all) - 1
