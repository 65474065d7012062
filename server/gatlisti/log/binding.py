"""Ids that belong to one phone, so that a phone which carries an event cannot use its id first."""

from collections.abc import Iterable

from sqlalchemy import Connection, bindparam, column, select, table

# Of `people.models.Device`, which lies above the log.
_DEVICES = table("devices", column("id"), column("phone"))
_OF_OTHERS = select(_DEVICES.c.id).where(
    _DEVICES.c.id.in_(bindparam("named", expanding=True)), _DEVICES.c.phone != bindparam("phone")
)


def find_foreign(connection: Connection, ids: Iterable[str], device: str, phone: str) -> set[str]:
    """The UUIDs of version 8 that end in the id of another phone's device.

    A device that the server does not know binds nothing, since a restore may have taken it.
    """
    bound = {name: name[24:] for name in ids if name[14] == "8" and name[24:] != device}
    if not bound:
        return set()
    others = set(connection.scalars(_OF_OTHERS, {"named": [*{*bound.values()}], "phone": phone}))
    return {name for name, owner in bound.items() if owner in others}
