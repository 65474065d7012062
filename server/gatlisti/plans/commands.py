"""`gatlisti plan`: list, show and check plans."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from gatlisti.config import Config
from gatlisti.plans.library import BUILT_IN, list_plan_folders, load_plans
from gatlisti.plans.load import load_plan
from gatlisti.plans.model import Grade
from gatlisti.plans.resolve import list_units, resolve_plan, stage_key
from gatlisti.terminal import data_option, echo_json, json_option


@click.group("plan")
def plan_group() -> None:
    """List, show and check response plans."""


@plan_group.command("list")
@data_option
@json_option
def list_plans(config: Config, as_json: bool) -> None:
    """List the plans that a server would load."""
    plans = load_plans(config.plans).values()
    if as_json:
        echo_json(
            [
                {
                    "id": plan["id"],
                    "name": plan["name"],
                    "document": plan["document"],
                    "wording": plan["wording"],
                    "superseded_by": plan.get("superseded_by"),
                    "levels": [level["id"] for level in plan["levels"]],
                    "scopes": [scope["id"] for scope in plan["scopes"]],
                    "units": len(list_units(plan)),
                }
                for plan in plans
            ]
        )
        return
    for plan in plans:
        document = plan["document"]
        old = f", superseded by {plan['superseded_by']}" if "superseded_by" in plan else ""
        click.echo(
            f"{plan['id']:<20}{plan['name']['en']}: version {document['version']},"
            f" {document['date']}, {len(list_units(plan))} units{old}"
        )


@plan_group.command("show")
@click.argument("plan_id", metavar="PLAN")
@click.option("--level", required=True)
@click.option("--scope", help="Needed if the plan has scopes.")
@click.option("--language", type=click.Choice(["is", "en"]), default="is", show_default=True)
@data_option
@json_option
def show_plan(
    plan_id: str, level: str, scope: str | None, language: str, config: Config, as_json: bool
) -> None:
    """Show every checklist of a plan at one level."""
    plan = load_plans(config.plans, only=plan_id).get(plan_id)
    if plan is None:
        raise click.ClickException(f"There is no plan '{plan_id}'. See: gatlisti plan list")
    _check_choice("level", level, plan["levels"])
    _check_choice("scope", scope, plan["scopes"])
    shown = resolve_plan(plan, stage_key(level, scope))
    if as_json:
        echo_json(shown)
        return
    for entry in shown["units"] + shown["roles"] + shown["areas"]:
        click.echo("\n" + "\n".join(_describe_list(entry, language)))


def _describe_list(entry: dict[str, Any], language: str) -> Iterator[str]:
    called = ", called out" if entry["called_out"] else ""
    yield f"{entry['section'] or ''} {entry['name'][language]} ({entry['id']}{called})".strip()
    for group in entry["talk_groups"]:
        condition = f", {group['condition'][language]}" if "condition" in group else ""
        yield f"  Talk group: {group['use']}{condition}"
    for note in entry["notes"]:
        yield f"  Note: {note[language]}"
    for doubt in entry["doubts"]:
        yield f"  {doubt['kind'].capitalize()}: {doubt['reason'][language]}"
    heading = None
    for item in entry["items"]:
        if item.get("heading", heading) != heading:
            yield f"  {item['heading'][language]}:"
        heading = item.get("heading")
        marks = [f"by {item['who'][language]}"] if "who" in item else []
        marks += [key.replace("_", " ") for key in ("if_applicable", "each_level") if item.get(key)]
        marks += sorted({doubt["kind"] for doubt in item.get("doubts", ())})
        indent = "      " if "parent" in item else "  "
        yield f"{indent}[ ] {item['text'][language]}" + "".join(f" ({m})" for m in marks)
    if not entry["items"]:
        yield "  No duties at this level."


def _check_choice(what: str, value: str | None, grades: list[Grade]) -> None:
    known = [grade["id"] for grade in grades]
    if value and not known:
        raise click.UsageError(f"This plan has no {what}s, so leave out --{what}.")
    if known and value not in known:
        problem = f"There is no {what} '{value}'" if value else f"This plan needs --{what}"
        raise click.UsageError(f"{problem}. Choose from: {', '.join(known)}.")


@plan_group.command("check")
@click.argument("path", required=False, type=click.Path(exists=True, path_type=Path))
@data_option
def check_plans(path: Path | None, config: Config) -> None:
    """Check a plan's folder, a folder of plans, or else every plan.

    Errors stop a plan from loading, and make this command fail. Guesses, contradictions and
    mismatches between call-out lists and duties are listed for the plan's owner.
    """
    if path is None:
        folders = list_plan_folders(BUILT_IN) + list_plan_folders(config.plans)
    else:
        folders = _find_plans(path)
    failed = False
    for folder in folders:
        loaded = load_plan(folder)
        for finding in loaded.errors or loaded.findings:
            click.echo(finding)
        counts = Counter(finding.severity for finding in loaded.errors or loaded.findings)
        summary = "".join(f", {severity}: {count}" for severity, count in sorted(counts.items()))
        click.echo(f"{folder.resolve().name}: {'ok' if loaded.plan else 'BROKEN'}{summary}")
        failed = failed or loaded.plan is None
    if failed:
        raise SystemExit(1)


def _find_plans(path: Path) -> list[Path]:
    if path.is_file():
        return [
            next((p for p in path.resolve().parents if (p / "plan.yaml").exists()), path.parent)
        ]
    inside = list_plan_folders(path)
    return inside if any((folder / "plan.yaml").exists() for folder in inside) else [path]
