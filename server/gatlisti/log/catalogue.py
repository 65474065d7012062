"""Every revision of every plan. An incident keeps the one that it was opened with."""

import hashlib
import json
import logging
import threading
from collections.abc import Iterable
from typing import cast

from sqlalchemy import Connection, select, update

from gatlisti.db.database import Database, insert_new
from gatlisti.incident.vocabulary import Vocabulary
from gatlisti.log.edits import History, read_histories
from gatlisti.log.heads import Head, announce_change, lock_head
from gatlisti.log.models import PlanLog, Revision
from gatlisti.plans.edits import apply_edits, find_strays
from gatlisti.plans.edits_model import hash_duties
from gatlisti.plans.model import Checked, Plan
from gatlisti.plans.resolve import list_units
from gatlisti.times import format_time, now

log = logging.getLogger(__name__)

_KEPT = 16


class Catalogue:
    def __init__(self) -> None:
        self._plans: dict[tuple[str, str], Plan] = {}
        self._vocabularies: dict[str, tuple[int, set[str], Vocabulary]] = {}
        self._lock = threading.Lock()

    def install(self, connection: Connection, plan: Plan) -> None:
        """Make what a plan's files say current, with the units' published edits over it."""
        base = _store_revision(connection, plan)
        first = Head(plan["id"], 0, "0", "0", 0, base, base)
        connection.execute(insert_new(connection, PlanLog), first._asdict())
        connection.execute(update(PlanLog).where(PlanLog.plan == plan["id"]).values(base=base))
        self.publish(connection, plan["id"])
        _log_strays(plan, read_histories(connection, plan["id"]))

    def install_all(self, database: Database, plans: Iterable[Plan]) -> None:
        """A stored plan that is not among these stays as it was, so its phones still sync."""
        for plan in plans:
            with database.write() as connection:
                self.install(connection, plan)

    def publish(self, connection: Connection, plan_id: str) -> None:
        """Work out the revision that the next incident gets, and tell phones if it is new."""
        head = lock_head(connection, plan_id)
        revision = head.base
        if histories := read_histories(connection, plan_id):
            base = self.read(connection, plan_id, head.base)
            edits = {unit: history.published for unit, history in histories.items()}
            edited = apply_edits(base, edits, _list_checks(base, histories))
            revision = _store_revision(connection, edited)
        if revision != head.revision:
            connection.execute(
                update(PlanLog).where(PlanLog.plan == plan_id).values(revision=revision)
            )
            announce_change(connection, plan_id)

    def read_text(self, connection: Connection, plan_id: str, revision: str) -> str | None:
        found = (Revision.plan == plan_id) & (Revision.id == revision)
        return connection.scalar(select(Revision.body).where(found))

    def read(self, connection: Connection, plan_id: str, revision: str) -> Plan:
        """The result is shared: do not change it."""
        plan = self._plans.get((plan_id, revision))
        if plan is None:
            text = self.read_text(connection, plan_id, revision)
            if text is None:
                raise LookupError(f"{plan_id} has no revision {revision}")
            plan = cast(Plan, json.loads(text))
            if len(self._plans) >= _KEPT:
                self._plans = {}
            self._plans[plan_id, revision] = plan
        return plan

    def read_known(self, connection: Connection, head: Head) -> tuple[set[str], Vocabulary]:
        """The ids of the plan's revisions, and the ids that stand in any of them."""
        with self._lock:
            config, ids, known = self._vocabularies.get(head.plan, (-1, set(), Vocabulary(())))
            if config < head.config or head.revision not in ids:
                new = (Revision.plan == head.plan) & Revision.id.not_in(ids)
                for row in connection.execute(select(Revision.id, Revision.body).where(new)):
                    known.add(json.loads(row.body))
                    ids.add(row.id)
                self._vocabularies[head.plan] = head.config, ids, known
            return ids, known


def _list_checks(plan: Plan, histories: dict[str, History]) -> dict[str, Checked]:
    """The checks that were made against the duties as they are now."""
    return {
        unit["id"]: {"by": check.author, "at": format_time(check.time)}
        for unit in list_units(plan)
        if (check := histories[unit["id"]].check) and check.body["duties"] == hash_duties(unit)
    }


def _log_strays(plan: Plan, histories: dict[str, History]) -> None:
    units = {unit["id"]: unit for unit in list_units(plan)}
    for unit, history in histories.items():
        edits = history.published
        if any(edits.values()) and (unit not in units or find_strays(plan, units[unit], edits)):
            log.warning("Edits by %s no longer fit the plan %s. They are kept.", unit, plan["id"])


def _store_revision(connection: Connection, plan: Plan) -> str:
    body = json.dumps(plan, ensure_ascii=False, separators=(",", ":"))
    revision = hashlib.sha256(body.encode()).hexdigest()[:16]
    row = {"plan": plan["id"], "id": revision, "body": body, "created": now()}
    connection.execute(insert_new(connection, Revision), row)
    return revision
