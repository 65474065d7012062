"""Measure every row, or the named ones, and print the table: python -m bench [ROW…]"""

import os
import platform
from collections.abc import Callable, Iterable

import click

from bench import beside, browser, callout, growth, handover, idle, load
from bench.results import Result, format_table

ROWS: dict[str, Callable[[], Iterable[Result]]] = {
    "bytes": beside.measure_bytes,
    "backlog": beside.measure_backlog,
    "live": beside.measure_live,
    "slow-link": beside.measure_slow_link,
    "browser": browser.measure,
    "handover": handover.measure_handover,
    "crowd": load.measure_crowd,
    "rush": load.measure_rush,
    "callout": callout.measure_callout,
    "idle": idle.measure_idle,
    "growth": growth.measure_growth,
}


@click.command()
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)))
def main(rows: tuple[str, ...]) -> None:
    """Measure Gátlisti against its targets. A miss is shown in the table, and is no failure."""
    results: list[Result] = []
    for name in rows or ROWS:
        click.echo(f"Measuring {name}", err=True)
        results += ROWS[name]()
    click.echo(f"\n{format_table(results)}\n")
    machine = f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()}"
    click.echo(f"{machine}. Gátlisti fsyncs before it acknowledges; PouchDB does not.")


main()
