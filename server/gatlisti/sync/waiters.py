"""Who may read what, and whom an event wakes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from gatlisti.incident.events import COUNTERS, EVERYONE, Author, at_least, unit_audience
from gatlisti.log.tail import Entry

Wake = Callable[[], object]


@dataclass(eq=False)
class Reader:
    """What one request may receive, and what it wants to be woken for.

    It receives the events of its audiences, and those whose `reader` is its phone.
    """

    device: Author
    follow: frozenset[str] | None = None  # topics; None is all of them
    audiences: tuple[str, ...] | None = field(init=False)  # None is all of them

    def __post_init__(self) -> None:
        role = self.device.role
        counts = (COUNTERS,) if at_least(role, "counter") else ()
        own = (EVERYONE, unit_audience(self.device.unit), *counts)
        self.audiences = None if at_least(role, "chief") else own

    def follows(self, topic: str | None) -> bool:
        return topic is None or self.follow is None or topic in self.follow


class Waiters:
    """Indexed, so that a count costs nothing for the phones that do not get it. Has no lock."""

    def __init__(self) -> None:
        self._wakes: dict[Reader, Wake] = {}
        # Dicts, since they keep the order of arrival.
        self._groups: dict[tuple[str, str | None], dict[Reader, None]] = {}

    def __len__(self) -> int:
        return len(self._wakes)

    def add(self, reader: Reader, ticket: Wake) -> None:
        self._wakes[reader] = ticket
        for key in _list_groups(reader):
            self._groups.setdefault(key, {})[reader] = None

    def remove(self, reader: Reader) -> Wake | None:
        wake = self._wakes.pop(reader, None)
        for key in _list_groups(reader) if wake else ():
            del self._groups[key][reader]
        return wake

    def take(self, new: Iterable[Entry] | None) -> list[Wake]:
        """Remove those whom `new` concerns, or everyone if it is None."""
        woken = list(self._wakes) if new is None else self._find_concerned(new)
        return [wake for reader in woken if (wake := self.remove(reader))]

    def _find_concerned(self, new: Iterable[Entry]) -> list[Reader]:
        reached = {
            (key, topic)
            for audience, phone, topic in {(e.audience, e.reader, e.topic) for e in new}
            for key in (("audience", None), ("audience", audience), ("phone", phone))
        }
        return [r for key, topic in reached for r in self._groups.get(key, ()) if r.follows(topic)]


def _list_groups(reader: Reader) -> list[tuple[str, str | None]]:
    audiences = reader.audiences or (None,)
    return [("phone", reader.device.phone), *(("audience", name) for name in audiences)]
