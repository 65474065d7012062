"""Every type of event that the server takes, by name."""

from gatlisti.checks import Uuid
from gatlisti.incident.events import EVERYONE, Author
from gatlisti.incident.types import answers, checklists, counts, field, flags, lifecycle, scene
from gatlisti.incident.types.base import Data, EventType
from gatlisti.incident.vocabulary import Vocabulary


class Retract(EventType):
    event = Uuid(required=True)

    def audience(self, data: Data, author: Author, known: Vocabulary) -> str:
        """Until its target is known. The log narrows this to the target's audience."""
        return EVERYONE


EVENT_TYPES: dict[str, EventType] = {
    "retract": Retract(),
    **lifecycle.TYPES,
    **checklists.TYPES,
    **counts.TYPES,
    **flags.TYPES,
    **answers.TYPES,
    **scene.TYPES,
    **field.TYPES,
}
