"""An incident with only some types of its events, cheap enough to read under the log's lock."""

from collections.abc import Collection

from sqlalchemy import Connection

from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Span, Timeline
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import Head
from gatlisti.log.models import StoredEvent
from gatlisti.log.queries import find_rows, read_events, to_event


def read_excerpt(
    connection: Connection,
    catalogue: Catalogue,
    head: Head,
    timeline: Timeline,
    span: Span,
    types: Collection[str],
) -> Record:
    wanted = StoredEvent.type.in_(types), StoredEvent.attached == span.id
    found = read_events(connection, head.plan, *wanted)
    retractions = find_rows(connection, head.plan, "target", [event.id for event in found])
    found += [to_event(row) for row in retractions if row.attached == span.id]
    revision = catalogue.read(connection, head.plan, span.revision or head.revision)
    return Record(revision, timeline, span, found)
