"""Options and output that several commands share."""

import io
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from gatlisti.config import DEFAULT_DATA, Config, ConfigError


def _to_config(_context: click.Context, _parameter: click.Parameter, data: Path) -> Config:
    try:
        return Config.from_environment(data)
    except ConfigError as error:
        raise click.ClickException(str(error)) from error


data_option = click.option(
    "--data",
    "config",
    type=click.Path(file_okay=False, path_type=Path),
    default=DEFAULT_DATA,
    envvar="GATLISTI_DATA",
    show_default=True,
    callback=_to_config,
    help="The server's data folder.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def echo_json(value: Any) -> None:
    click.echo(json.dumps(value, ensure_ascii=False, indent=2))


def echo_table(headings: Iterable[str], rows: Iterable[Iterable[str | None]]) -> None:
    table = [[heading.upper() for heading in headings]]
    table += [list(map(make_printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for line in table:
        click.echo("  ".join(map(str.ljust, line, widths)).rstrip())


def make_printable(text: str | None) -> str:
    """A name is whatever its phone sent, and must not steer the terminal."""
    return "".join(sign if sign.isprintable() else "?" for sign in text or "-")


def echo_invite(title: str, code: str, link: str) -> None:
    import segno

    picture = io.StringIO()
    segno.make(link, micro=False).terminal(picture, compact=True, border=2)
    click.echo(f"\n{title}\n  Link: {link}\n  Code: {code}\n{picture.getvalue()}")
