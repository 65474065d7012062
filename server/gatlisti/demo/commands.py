"""`gatlisti demo`: a server with an exercise open, and simulated phones to play it."""

import math
from contextlib import closing
from pathlib import Path

import click

from gatlisti.config import ConfigError
from gatlisti.db.opening import explain_failures, open_database
from gatlisti.demo import hosting
from gatlisti.demo.cast import Actor
from gatlisti.demo.exercise import write_exercise, write_opening
from gatlisti.demo.phones import Api, DemoError, Keyring
from gatlisti.demo.player import Player
from gatlisti.demo.scenario import STAND_DOWN
from gatlisti.demo.welcome import echo_welcome
from gatlisti.listening import Listener
from gatlisti.people.invites import Grant, make_invite
from gatlisti.plans.library import load_plans

# Not the real server's: a browser keeps one phone for each address, unsent work included.
PORT = 8001
_LOOPBACK = ("127.0.0.1", "localhost")


def _check_number(_context: click.Context, _parameter: click.Parameter, value: float) -> float:
    if math.isnan(value):
        raise click.BadParameter("is not a number")
    return value


@click.command()
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    default=Path("data-demo"),
    show_default=True,
    help="A new folder, or an earlier demo's.",
)
@click.option("--plan", "plan_id", default="keflavik", show_default=True)
@click.option(
    "--play/--no-play", default=True, show_default=True, help="Simulated phones play the exercise."
)
@click.option(
    "--speed",
    type=click.FloatRange(0.01, 100_000),
    default=6,
    show_default=True,
    callback=_check_number,
    help="Exercise minutes in a real minute.",
)
@click.option(
    "--skip",
    type=click.IntRange(0, STAND_DOWN),
    default=0,
    metavar="MINUTES",
    help=f"Start this far into the exercise, which ends at {STAND_DOWN}.",
)
@click.option("--wait/--no-wait", default=True, help="Play once somebody joins, or at once.")
@click.option("--seed", default=1, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(1, 65535), default=PORT, show_default=True)
@click.option("--url", help="Where real phones reach the demo. Invites then have QR codes.")
def demo(
    data: Path,
    plan_id: str,
    play: bool,
    speed: float,
    skip: int,
    wait: bool,
    seed: int,
    host: str,
    port: int,
    url: str | None,
) -> None:
    """Try Gátlisti on an exercise, apart from any real server's data."""
    config = hosting.make_config(data)
    plan = load_plans(config.plans, only=plan_id).get(plan_id)
    if plan is None:
        raise click.UsageError(f"There is no plan '{plan_id}'. See: gatlisti plan list")
    if skip and not play:
        raise click.UsageError("With --no-play there is nothing for --skip to skip.")
    script = (write_exercise if play else write_opening)(plan, seed)
    own_host = hosting.find_own_host(host)
    address = f"http://{Listener(own_host, port).bind}"
    public = url.rstrip("/") if url else None if own_host in _LOOPBACK else address

    def invite(actor: Actor) -> str:
        with database.write() as connection:
            return make_invite(connection, Grant(plan_id, actor.unit, actor.role, actor.team), 1)

    with explain_failures(ConfigError, DemoError):
        Listener(host, port).check()  # or the simulated phones would talk to whatever has the port
        with (
            hosting.stop_quietly(),
            hosting.claim_folder(config.data),
            open_database(config) as database,
            hosting.run_server(config, host, port) as server,
            closing(Api(address)) as api,
        ):
            keyring = Keyring(api, config.data / f"phones-{plan_id}.json", invite)
            player = Player(script, keyring, click.echo, skip)
            player.begin()
            echo_welcome(script, port, public, invite)
            click.echo(f"\n{_describe_run(play, wait, (STAND_DOWN - skip) / speed)}")
            click.echo(f"The data is in {config.data}. Ctrl-C stops the demo.\n")
            if wait and not player.finished:
                player.wait_for_visitor()
            player.play(speed)
            raise DemoError(f"The demo's server stopped with status {server.wait()}.")


def _describe_run(play: bool, wait: bool, minutes: float) -> str:
    if not play:
        return "Nobody else is on it. For a living board, leave out --no-play."
    if not minutes:
        return "The whole exercise has been played."
    start = "when you join" if wait else "now"
    return (
        f"Simulated phones start playing {start}, for about {math.ceil(minutes)} min."
        " That is the default (--play).\n--speed changes the pace, and --no-play leaves the"
        " exercise to you: make demo ARGS=--no-play"
    )
