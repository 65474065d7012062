"""`gatlisti serve`: run the server."""

from pathlib import Path

import click

from gatlisti.config import DEFAULT_PORT, Config, ConfigError
from gatlisti.db.database import Database
from gatlisti.db.opening import explain_failures, open_database
from gatlisti.listening import Listener
from gatlisti.log.catalogue import Catalogue
from gatlisti.people.invites import Grant, make_invite, make_link
from gatlisti.plans.library import load_plans
from gatlisti.plans.model import Plan
from gatlisti.plans.resolve import list_units
from gatlisti.serving import Server, set_up_logging
from gatlisti.terminal import data_option, echo_invite

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@data_option
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(1, 65535), default=DEFAULT_PORT, show_default=True)
@click.option("--admin-invite", metavar="PLAN", help="Print an admin's invite to this plan.")
@click.option("--cert", type=_FILE, help="Serve HTTPS with this PEM certificate and its chain.")
@click.option("--key", type=_FILE, help="Its private key, unless that is in the same file.")
@click.option("--quiet", is_flag=True, help="Log only warnings and errors.")
def serve(
    config: Config,
    host: str,
    port: int,
    admin_invite: str | None,
    cert: Path | None,
    key: Path | None,
    quiet: bool,
) -> None:
    """Serve the app and its API, on SQLite in the data folder or GATLISTI_DATABASE_URL."""
    set_up_logging(quiet)
    listener = Listener(host, port, cert, key)
    with explain_failures(ConfigError):
        listener.check()
    plans = load_plans(config.plans)
    if admin_invite and admin_invite not in plans:
        raise click.UsageError(f"There is no plan '{admin_invite}'. See: gatlisti plan list")
    with open_database(config) as database:
        Catalogue().install_all(database, plans.values())
        code = admin_invite and _invite_admin(database, plans[admin_invite])

    def announce() -> None:
        config.remember_address(listener.address)
        address = config.find_address()
        click.echo(f"Gátlisti is at {address} with its data in {config.data}")
        if code:
            echo_invite(
                f"Admin invite to {admin_invite}, for one day", code, make_link(address, code)
            )
        else:
            click.echo("To let a phone in: gatlisti invite --plan PLAN --unit UNIT --role admin")

    Server(config, listener, announce).run()


def _invite_admin(database: Database, plan: Plan) -> str:
    """In the unit that staffs district command, if the plan has one of its own for that."""
    units = list_units(plan)
    unit = next((u for u in units if u.get("takes_up", [])[:1] == ["ast"]), units[0])
    with database.write() as connection:
        return make_invite(connection, Grant(plan["id"], unit["id"], "admin"), days=1)
