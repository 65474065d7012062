"""`gatlisti incidents`: list what is stored, and erase an old one."""

from typing import TYPE_CHECKING, Any

import click

from gatlisti.commands.opening import explain_failures, open_services
from gatlisti.commands.options import data_option, echo_json, echo_table, json_option
from gatlisti.config import Config
from gatlisti.times import format_optional, format_time

if TYPE_CHECKING:
    from gatlisti.services import Services

_KEYS = ("id", "plan", "kind", "level", "opened", "closed")


@click.group("incidents")
def incidents_group() -> None:
    """List incidents, or erase one."""


@incidents_group.command("list")
@data_option
@json_option
def show_incidents(config: Config, as_json: bool) -> None:
    """List each plan's incidents, newest first. Times are UTC."""
    with open_services(config) as services:
        incidents = _list_incidents(services)
    if as_json:
        echo_json(incidents)
    else:
        echo_table(_KEYS, (incident.values() for incident in incidents))


@incidents_group.command()
@data_option
@click.argument("incident")
@click.option("--yes", is_flag=True, help="Do not ask.")
def erase(config: Config, incident: str, yes: bool) -> None:
    """Erase all that was recorded in a closed INCIDENT. Only a backup can bring it back."""
    from gatlisti.store.erasure import ErasureError, erase_incident

    with explain_failures(ErasureError), open_services(config) as services:
        found = next((i for i in _list_incidents(services) if i["id"] == incident.lower()), None)
        if found is None:
            raise click.UsageError("There is no such incident. See: gatlisti incidents list")
        echo_table(_KEYS, [found.values()])
        if not yes:
            click.confirm("Erase it for good?", abort=True)
        count = erase_incident(services.database, found["plan"], found["id"])
    click.echo(f"Erased {count} events. Phones delete theirs when they next sync; backups do not.")


def _list_incidents(services: "Services") -> list[dict[str, Any]]:
    from gatlisti.store.heads import list_heads

    with services.database.read() as connection:
        return [
            {
                "id": outline.span.id,
                "plan": head.plan,
                "kind": "exercise" if outline.span.exercise else "real",
                "level": outline.details["level"],
                "opened": format_time(outline.span.opened),
                "closed": format_optional(outline.span.closed),
            }
            for head in sorted(list_heads(connection))
            for outline in services.records.list_outlines(connection, head)
        ]
