"""What a plan says at one level and scope."""

from typing import Any

from gatlisti.plans.model import Checklist, Item, Plan, Post, TalkGroup


def stage_key(level: str, scope: str | None) -> str:
    """Name a level and scope together: 'alert/red', or 'alert' in a plan without scopes."""
    return f"{level}/{scope}" if scope else level


def list_stages(levels: list[str], scopes: list[str]) -> list[str]:
    return [stage_key(level, scope) for level in levels for scope in scopes or [""]]


def plan_stages(plan: Plan) -> list[str]:
    return list_stages([g["id"] for g in plan["levels"]], [g["id"] for g in plan["scopes"]])


def find_checklist(plan: Plan, checklist_id: str) -> Checklist | None:
    return next((c for c in plan["checklists"] if c["id"] == checklist_id), None)


def list_units(plan: Plan) -> list[Checklist]:
    return [checklist for checklist in plan["checklists"] if checklist["kind"] == "unit"]


def resolve_items(checklist: Checklist, stage: str) -> list[Item]:
    blocks = (block for block in checklist["blocks"] if stage in block["when"])
    return [checklist["items"][item] for block in blocks for item in block["items"]]


def resolve_talk_groups(plan: Plan, checklist: Checklist, stage: str) -> list[TalkGroup]:
    """The one to start on, and then those that apply only on a condition."""
    own = [group for group in checklist.get("talk_groups", ()) if stage in group["when"]]
    first = [group for group in own if "condition" not in group]
    usual = checklist.get("talk_group", plan.get("talk_group"))
    if usual and not first:
        first = [{"when": [stage], "use": usual}]
    return first + [group for group in own if "condition" in group]


def resolve_posts(plan: Plan, level: str) -> list[Post]:
    return [post for post in plan["posts"] if level in post.get("levels", [level])]


def resolve_called(plan: Plan, stage: str) -> set[str]:
    """Ids of the bodies and units on the call-out list. A body brings the unit it is part of."""
    called = {name for c in plan["callouts"] if stage in c["when"] for name in c["called"]}
    return called | {b["unit"] for b in plan["bodies"] if b["id"] in called and "unit" in b}


def resolve_plan(plan: Plan, stage: str) -> dict[str, list[dict[str, Any]]]:
    """Every unit, role, area and body with its duties: the output of `plan show --json`."""
    called = resolve_called(plan, stage)
    shown: dict[str, list[dict[str, Any]]] = {"units": [], "roles": [], "areas": []}
    for checklist in plan["checklists"]:
        items = []
        blocks = [block for block in checklist["blocks"] if stage in block["when"]]
        for block in blocks:
            for item_id in block["items"]:
                item: dict[str, Any] = {"section": checklist["section"]}
                item |= checklist["items"][item_id]
                if who := item.get("who"):
                    item |= {"text": who["duty"], "who": who["names"], "who_lists": who["lists"]}
                if "heading" in block:
                    item["heading"] = block["heading"]
                if "doubts" in block:
                    item["doubts"] = block["doubts"] + item.get("doubts", [])
                items.append(item)
        shown[f"{checklist['kind']}s"].append(
            {
                "id": checklist["id"],
                "name": checklist["name"],
                "section": checklist["section"],
                "called_out": checklist["id"] in called,
                "runs_plan": checklist.get("runs_plan", False),
                "talk_groups": [
                    {key: value for key, value in group.items() if key != "when"}
                    for group in resolve_talk_groups(plan, checklist, stage)
                ],
                "notes": [block["note"] for block in blocks if "note" in block],
                "doubts": checklist.get("doubts", [])
                + [d for block in blocks if not block["items"] for d in block.get("doubts", ())],
                "items": items,
            }
        )
    shown["bodies"] = [{**body, "called_out": body["id"] in called} for body in plan["bodies"]]
    return shown
