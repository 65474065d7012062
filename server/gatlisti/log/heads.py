"""A plan's row in `logs`: where its log ends, and what caches must know to stay true."""

from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select, update

from gatlisti.log.models import PlanLog


class Head(NamedTuple):
    plan: str
    head: int
    chain: str
    layout: str
    config: int
    base: str
    revision: str


HEAD_COLUMNS = [PlanLog.__table__.c[name] for name in Head._fields]
_ONE = select(*HEAD_COLUMNS).where(PlanLog.plan == bindparam("plan"))
_LOCK = _ONE.with_for_update(key_share=True)


def read_head(connection: Connection, plan: str) -> Head:
    return Head(*connection.execute(_ONE, {"plan": plan}).one())


def list_heads(connection: Connection) -> list[Head]:
    return [Head(*row) for row in connection.execute(select(*HEAD_COLUMNS))]


def lock_head(connection: Connection, plan: str) -> Head:
    """Keep the plan's other writers out until this transaction ends."""
    return Head(*connection.execute(_LOCK, {"plan": plan}).one())


def announce_change(connection: Connection, plan: str) -> None:
    """End the plan's long polls on every server, so that each phone checks its access and plan."""
    connection.execute(
        update(PlanLog).where(PlanLog.plan == plan).values(config=PlanLog.config + 1)
    )
