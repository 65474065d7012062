"""The statements of a write to the log, built once."""

from collections.abc import Mapping

from sqlalchemy import Connection, bindparam, column, insert, select, table, update

from gatlisti.log.models import PlanLog, StoredEvent

# The two columns of `people.models.Device` that belong to the log, which lies below it.
_CLOCKS = table("devices", column("id"), column("last_at"), column("last_time"))
_DEVICE = _CLOCKS.c.id == bindparam("of")
READ_CLOCK = select(_CLOCKS.c.last_at, _CLOCKS.c.last_time).where(_DEVICE)
SAVE_CLOCK = update(_CLOCKS).where(_DEVICE)
SAVE_HEAD = update(PlanLog).where(PlanLog.plan == bindparam("of"))
ADD_EVENTS = insert(StoredEvent)
_CORRECTED = ("casualty.count", "casualty.arrive")


def replace_readers(connection: Connection, plan: str, readers: Mapping[str, str]) -> None:
    """Reads all of the plan's counts and arrivals, so it is only for what is sent again."""
    if not readers:
        return
    counts = (StoredEvent.plan == plan) & StoredEvent.type.in_(_CORRECTED)
    found = select(StoredEvent.reader).where(counts, StoredEvent.reader.in_(readers)).distinct()
    for old in connection.scalars(found).all():
        rows = update(StoredEvent).where(StoredEvent.plan == plan, StoredEvent.reader == old)
        connection.execute(rows.values(reader=readers[old]))
