"""`gatlisti invite` and `phones`: let phones in, and revoke them, without an admin's phone."""

from typing import Any

import click
from sqlalchemy import Connection, Row

from gatlisti import limits
from gatlisti.config import Config
from gatlisti.db.database import Database
from gatlisti.db.opening import open_database
from gatlisti.incident.events import ROLES, Role
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import list_heads
from gatlisti.people.devices import revoke_device
from gatlisti.people.invites import (
    DEFAULT_DAYS,
    Grant,
    list_invites,
    make_invite,
    make_link,
    withdraw_invite,
)
from gatlisti.people.phones import list_phones
from gatlisti.plans.library import load_plans
from gatlisti.plans.model import Plan
from gatlisti.plans.resolve import list_units
from gatlisti.terminal import (
    data_option,
    echo_invite,
    echo_json,
    echo_table,
    json_option,
    make_printable,
)
from gatlisti.times import format_optional, format_time


@click.command()
@data_option
@click.option("--plan", "plan_id", required=True)
@click.option("--unit", required=True)
@click.option("--role", required=True, type=click.Choice(ROLES))
@click.option("--team", default="", help="Each team has its own copy of the unit's checklist.")
@click.option("--days", type=click.IntRange(1, 3650), help="How long it lasts.  [default: 14]")
@json_option
def invite(
    config: Config, plan_id: str, unit: str, role: Role, team: str, days: int | None, as_json: bool
) -> None:
    """Make an invite that any number of phones can use until it expires."""
    if len(team) > limits.NAME_CHARS or not team.isprintable():
        raise click.UsageError(f"A team's name is one line of {limits.NAME_CHARS} signs at most.")
    with open_database(config) as database:
        units = [known["id"] for known in list_units(_find_plan(database, config, plan_id))]
        if unit not in units:
            raise click.UsageError(f"There is no unit '{unit}'. Choose from: {', '.join(units)}.")
        with database.write() as connection:
            grant = Grant(plan_id, unit, role, team.strip() or None)
            code = make_invite(connection, grant, days or DEFAULT_DAYS)
    link = make_link(config.find_address(), code)
    if as_json:
        echo_json({"code": code, "url": link})
    else:
        echo_invite(f"Invite: {role} of {unit} in {plan_id}", code, link)


def _find_plan(database: Database, config: Config, plan_id: str) -> Plan:
    """The plan as the server has it; from its files only if no server has loaded it yet."""
    with database.read() as connection:
        for head in list_heads(connection):
            if head.plan == plan_id:
                return Catalogue().read(connection, plan_id, head.revision)
    plan = load_plans(config.plans, only=plan_id).get(plan_id)
    if plan is None:
        raise click.UsageError(f"There is no plan '{plan_id}'. See: gatlisti plan list")
    Catalogue().install_all(database, [plan])
    return plan


@click.group("phones")
def phones_group() -> None:
    """List phones, or revoke a lost one."""


@phones_group.command("list")
@data_option
@click.option("--plan", "plan_id", help="Only this plan's phones.")
@json_option
def show_phones(config: Config, plan_id: str | None, as_json: bool) -> None:
    """List the phones that have access."""
    with open_database(config) as database, database.read() as connection:
        rows = _list_rows(connection, plan_id)
    keys = ("phone", "plan", "role", "unit", "team", "name")
    phones = [
        {key: getattr(row, key) for key in keys} | {"last_seen": format_optional(row.last_sync)}
        for row in rows
    ]
    if as_json:
        echo_json(phones)
    else:
        echo_table((*keys, "last seen"), (phone.values() for phone in phones))


@phones_group.command()
@data_option
@click.argument("phone")
@click.option("--withdraw-invite", "withdraw", is_flag=True, help="And the invite that it came by.")
def revoke(config: Config, phone: str, withdraw: bool) -> None:
    """End PHONE's access at once, and withdraw the invites that it made."""
    with open_database(config) as database, database.write() as connection:
        row = next((row for row in _list_rows(connection) if row.phone == phone), None)
        if row is None:
            raise click.UsageError(f"No phone '{phone}' has access. See: gatlisti phones list")
        revoke_device(connection, row.plan, row.id)
        came_by = next((i for i in list_invites(connection, row.plan) if i.id == row.invite), None)
        if came_by and withdraw:
            withdraw_invite(connection, came_by.id)
    click.echo(f"Revoked {make_printable(row.name)} ({row.role} of {row.unit} in {row.plan}).")
    if came_by and withdraw:
        click.echo("The invite that it came by is withdrawn.")
    elif came_by:
        until = format_time(came_by.expires)[:10]
        click.echo(f"The invite that it came by works until {until}. Withdraw it at #/people.")


def _list_rows(connection: Connection, plan_id: str | None = None) -> list[Row[Any]]:
    plans = sorted(head.plan for head in list_heads(connection))
    if plan_id and plan_id not in plans:
        known = ", ".join(plans) or "none"
        raise click.UsageError(f"This data folder has no plan '{plan_id}'. It has: {known}.")
    return [
        row for plan in ([plan_id] if plan_id else plans) for row in list_phones(connection, plan)
    ]
