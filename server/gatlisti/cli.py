"""The `gatlisti` command."""

from importlib import import_module
from typing import cast

import click

# Loaded as they are asked for: the database's libraries take most of a second.
_COMMANDS = {
    "backup": "upkeep.commands:backup",
    "demo": "demo.commands:demo",
    "incidents": "upkeep.commands:incidents_group",
    "invite": "people.commands:invite",
    "phones": "people.commands:phones_group",
    "plan": "plans.commands:plan_group",
    "restore": "upkeep.commands:restore",
    "serve": "serve:serve",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({*_COMMANDS, *self.commands})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return super().get_command(ctx, cmd_name)
        module, name = _COMMANDS[cmd_name].split(":")
        if module.startswith("upkeep"):
            import_module("gatlisti.services")  # which says who hears of an erasure
        return cast(click.Command, getattr(import_module(f"gatlisti.{module}"), name))


@click.group(cls=_Commands)
@click.version_option(package_name="gatlisti")
def main() -> None:
    """Offline-first checklists and casualty counting for mass-casualty incidents."""
