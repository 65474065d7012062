"""One row of the benchmark, and the table that they make."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    """Figures are text, units included. `peer` is empty where the peer has no part."""

    work: str
    measured: str
    peer: str
    target: str
    met: bool


def format_table(results: Iterable[Result]) -> str:
    """Markdown, in the form that docs/developers/performance.md has."""
    rows = [("Work", "Gátlisti", "PouchDB", "Target", "Met"), ("---",) * 5]
    rows += [
        (each.work, each.measured, each.peer, each.target, "yes" if each.met else "**no**")
        for each in results
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
