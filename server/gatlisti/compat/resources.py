"""Totals of the teams that have checked in."""

from collections.abc import Iterable

from gatlisti.incident.resources import FIGURES, Resource


def sum_resources(resources: Iterable[Resource]) -> dict[str, int]:
    """Figures that a team did not give count as none, so each total is a least."""
    listed = list(resources)
    return {"teams": len(listed)} | {k: sum(r.facts.get(k, 0) for r in listed) for k in FIGURES}
