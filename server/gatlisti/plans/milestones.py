"""A plan's milestones: its own limits first, then the published ones that it does not set."""

from typing import cast

from gatlisti.plans.model import Checklist, Milestone, Plan
from gatlisti.plans.reader import Reader
from gatlisti.plans.source import Source

# Scand J Trauma Resusc Emerg Med 2012;20:58, table 1. It gives the minutes, and not the starts.
PUBLISHED = {
    "incident-declared": (1, "alarm"),
    "level-decided": (3, "alarm"),
    "more-resources": (3, "highest-level"),
    "hospitals-decided": (5, "highest-level"),
    "first-report": (2, "scene"),
    "command-contact": (5, "scene"),
    "second-report": (10, "scene"),
    "first-evacuated": (15, "scene"),
}
STARTS = ("activation", "highest-level", "scene")


def list_milestones(plan: Plan) -> list[Milestone]:
    """Each has `start`. One without `minutes` has the published limit."""
    own = {milestone["id"]: milestone for milestone in plan.get("milestones", ())}
    every = [own.get(name, {"id": name}) for name in own | PUBLISHED]
    starts = {name: start for name, (_, start) in PUBLISHED.items()}
    filled = [cast(Milestone, {"start": starts.get(m["id"], "activation"), **m}) for m in every]
    return sorted(filled, key=lambda milestone: "minutes" not in milestone)


def check_milestones(
    reader: Reader, head: Source, checklists: list[Checklist], broken: set[str]
) -> None:
    """`broken` are the lists whose files could not be read, so their duties are unknown."""
    duties = {f"{c['id']}/{item}" for c in checklists for item in c["items"]}
    for name, milestone in head.data.get("milestones", {}).items():
        where = ("milestones", name)
        lacking = [key for key in ("name", "minutes", "duty") if key not in milestone]
        if name not in PUBLISHED and lacking:
            message = f"'{name}' needs {' and '.join(lacking)}, as it is not one of"
            reader.error(head, where, f"{message} {', '.join(PUBLISHED)}")
        for key, known in (("duty", duties), ("start", {*duties, *STARTS})):
            if key in milestone and milestone[key].partition("/")[0] not in broken:
                reader.check_known(head, (*where, key), key, milestone[key], known)
