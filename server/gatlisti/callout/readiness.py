"""Whether each unit's phones would work on the day, and what falls due."""

from datetime import date
from typing import Any

from flask import Blueprint
from sqlalchemy import Row

from gatlisti.callout.schemas import Report
from gatlisti.callout.subscriptions import list_reachable
from gatlisti.db.database import Database
from gatlisti.log.attachment import Timelines
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.edits import read_last_updates
from gatlisti.log.heads import lock_head
from gatlisti.people.guard import require
from gatlisti.people.phones import list_phones, save_report
from gatlisti.people.rights import manages
from gatlisti.people.routes import find_last_seen
from gatlisti.plans.due import describe_due, to_day
from gatlisti.plans.resolve import list_units
from gatlisti.times import format_optional, now
from gatlisti.web.bodies import read_json
from gatlisti.web.parts import use

blueprint = Blueprint("readiness", __name__)

CHECKS = ("installed", "offline_ready", "current", "push")


@blueprint.put("/me/readiness")
def take_report() -> dict[str, Any]:
    caller = require("member")
    report = read_json(Report())
    with use(Database).write() as connection:
        lock_head(connection, caller.plan)  # or a move could copy the row from before this
        save_report(connection, caller.device.phone, **report)
    return report


@blueprint.get("/plans/<plan_id>/readiness")
def show_readiness(plan_id: str) -> dict[str, Any]:
    caller = require("chief", plan_id)
    head = caller.head
    with use(Database).read() as connection:
        plan = use(Catalogue).read(connection, plan_id, head.revision)
        rows = list_phones(connection, plan_id)
        reachable = list_reachable(connection, plan_id)
        updates = read_last_updates(connection, plan_id)
        incidents = use(Timelines).read(connection, head).incidents

    def find_due(last: int | None, years: int | None) -> dict[str, Any]:
        return describe_due(None if last is None else to_day(plan, last), years, today)

    today, intervals = to_day(plan, now()), plan["intervals"]
    # Phones of a unit that the plan has since dropped must not vanish from the page.
    by_unit: dict[str, list[dict[str, Any]]] = {unit["id"]: [] for unit in list_units(plan)}
    for row in rows:
        by_unit.setdefault(row.unit, []).append(_describe(row, head.revision, reachable))
    units = [
        {
            "unit": unit,
            **_sum_up(phones),
            "checklists": find_due(updates.get(unit), intervals.get("checklist_years")),
            **({"phones": phones} if manages(caller.device, unit) else {}),
        }
        for unit, phones in by_unit.items()
    ]
    published = date.fromisoformat(plan["document"]["date"])
    exercised = max((span.opened for span in incidents if span.exercise), default=None)
    return {
        "units": units,
        "review": describe_due(published, intervals.get("review_years"), today),
        "exercise": find_due(exercised, intervals.get("exercise_years")),
    }


def _describe(row: Row[Any], revision: str, reachable: set[str]) -> dict[str, Any]:
    """Null is what the phone has not said."""
    return {
        **{key: getattr(row, key) for key in ("phone", "name", "team", "role")},
        "installed": row.installed,
        "offline_ready": row.offline_ready,
        "current": None if row.held_revision is None else row.held_revision == revision,
        "push": row.phone in reachable,
        "last_seen": format_optional(find_last_seen(row)),
    }


def _sum_up(phones: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "devices": len(phones),
        **{check: sum(phone[check] is True for phone in phones) for check in CHECKS},
        "ready": sum(all(phone[check] for check in CHECKS) for phone in phones),
        "unreported": sum(phone["installed"] is None for phone in phones),
        "last_seen": max(filter(None, (phone["last_seen"] for phone in phones)), default=None),
    }
