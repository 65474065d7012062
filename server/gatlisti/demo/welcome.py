"""What the demo prints: where it is, and an invite for each part that a visitor can play."""

from collections.abc import Callable

import click

from gatlisti.demo.cast import Actor, make_actor
from gatlisti.demo.scenario import INJURED
from gatlisti.demo.script import Script
from gatlisti.people.invites import make_link
from gatlisti.terminal import echo_invite

_TWO_PHONES = """
The browser takes localhost and 127.0.0.1 for two phones. Open a localhost link in a wide window
and choose Staða (Board), then a 127.0.0.1 link in a narrow one. A second link to the same address
changes that phone's part. The app is in Icelandic, and its first screen has a switch to English."""


def echo_welcome(
    script: Script, port: int, public: str | None, invite: Callable[[Actor], str]
) -> None:
    """A QR code helps only with a `public` address: a phone's localhost is the phone itself."""
    cast, scenario = script.cast, script.scenario
    desk, field = (public or f"http://{host}:{port}" for host in ("localhost", "127.0.0.1"))
    level = scenario.first["name"]
    click.echo(f"The Gátlisti demo is at {desk}")
    click.echo(
        f"Exercise: {scenario.plan['name']['en']}, {level['is']} ({level['en']}),"
        f" {scenario.on_board} on board"
    )
    for title, unit, actor, address in (
        ("Command", cast.command_unit, make_actor(cast.command_unit, "", "command"), desk),
        ("Chief", cast.chiefs_unit, make_actor(cast.chiefs_unit, "", "chief"), desk),
        ("Team leader", cast.visitors_unit, make_actor(cast.visitors_unit, ""), field),
        (
            f"{INJURED} counter",
            cast.counters_unit,
            make_actor(cast.counters_unit, "", "counter"),
            field,
        ),
    ):
        code, heading = invite(actor), f"{title}, {unit['name']['is']}"
        if public:
            echo_invite(heading, code, make_link(address, code))
        else:
            click.echo(f"\n{heading}\n  Link: {make_link(address, code)}\n  Code: {code}")
    if not public:
        click.echo(_TWO_PHONES)
