"""Apply units' edits to a plan. An edit that no longer fits is a stray: kept, and pointed out."""

from collections.abc import Mapping
from typing import Literal, TypedDict

from gatlisti.plans.edits_model import Edits, fill_text
from gatlisti.plans.edits_order import lay_out
from gatlisti.plans.model import Block, Checked, Checklist, Doubt, Item, Plan, Text
from gatlisti.plans.resolve import plan_stages

_OWN_HEADING: Text = {"is": "Viðbætur einingarinnar", "en": "The unit's own additions"}
_STRAY: Text = {
    "is": "Áætlunin hefur breyst og þessi viðbót einingarinnar fellur ekki lengur að henni: „{}“",
    "en": "The plan has changed, and this addition of the unit's no longer fits it: “{}”",
}

Cause = Literal["item_gone", "parent_gone", "stage_gone", "never_shown"]


class Stray(TypedDict):
    id: str  # the own item, or the plan's item that a note was on
    cause: Cause
    text: Text


def apply_edits(plan: Plan, edits: Mapping[str, Edits], checks: Mapping[str, Checked]) -> Plan:
    """`edits` and `checks` are by unit. The plan given is left as it is."""
    checklists = []
    for checklist in plan["checklists"]:
        unit, edited = checklist["id"], checklist
        if checklist["kind"] == "unit" and unit in edits:
            edited = edit_checklist(plan, checklist, edits[unit])
        checklists.append({**edited, "checked": checks[unit]} if unit in checks else edited)
    return {**plan, "checklists": checklists}


def edit_checklist(plan: Plan, checklist: Checklist, edits: Edits) -> Checklist:
    if not any(edits.values()):
        return checklist
    items = dict(checklist["items"])
    for item_id in edits["notes"].keys() & items.keys():
        items[item_id] = {**items[item_id], "local_note": fill_text(edits["notes"][item_id])}
    renewed = {i["id"] for i in (*items.values(), *edits["items"]) if i.get("each_level")}
    for own in edits["items"]:
        item: Item = {"id": own["id"], "text": fill_text(own["text"]), "own": True}
        if own["id"] in renewed or own.get("parent") in renewed:
            item["each_level"] = True
        items[own["id"]] = {**item, "parent": own["parent"]} if "parent" in own else item
    edited: Checklist = {
        **checklist,
        "items": items,
        "blocks": _make_blocks(plan, checklist, edits),
    }
    if strays := find_strays(plan, checklist, edits):
        edited["doubts"] = [*checklist.get("doubts", []), *map(_make_doubt, strays)]
    return edited


def find_strays(plan: Plan, checklist: Checklist, edits: Edits) -> list[Stray]:
    layouts = (lay_out(checklist, edits, stage) for stage in plan_stages(plan))
    shown = {item for layout in layouts for ids in layout for item in ids}
    duties = {i["id"] for i in (*checklist["items"].values(), *edits["items"]) if "parent" not in i}
    levels, scopes = {g["id"] for g in plan["levels"]}, {g["id"] for g in plan["scopes"]}
    strays: list[Stray] = []
    for item in edits["items"]:
        cause: Cause
        if "parent" in item and item["parent"] not in duties:
            cause = "parent_gone"
        elif not (levels.issuperset(item["levels"]) and scopes.issuperset(item["scopes"])):
            cause = "stage_gone"
        elif item["id"] not in shown:
            cause = "never_shown"
        else:
            continue
        strays.append({"id": item["id"], "cause": cause, "text": fill_text(item["text"])})
    for item_id, note in sorted(edits["notes"].items()):
        if item_id not in checklist["items"]:
            strays.append({"id": item_id, "cause": "item_gone", "text": fill_text(note)})
    return strays


def _make_blocks(plan: Plan, checklist: Checklist, edits: Edits) -> list[Block]:
    """A block splits where its stages come to differ, so that resolving stays only a filter."""
    sources = checklist["blocks"]
    variants: dict[tuple[int, bool, tuple[str, ...]], list[str]] = {}
    for stage in plan_stages(plan):
        *layout, own = lay_out(checklist, edits, stage)
        indexes = [index for index, block in enumerate(sources) if stage in block["when"]]
        for index, ids in zip(indexes, layout, strict=True):
            variants.setdefault((index, False, tuple(ids)), []).append(stage)
        if own:
            variants.setdefault((len(sources), bool(indexes), tuple(own)), []).append(stage)
    blocks: list[Block] = []
    for (index, headed, items), when in sorted(variants.items()):
        source: Block = sources[index] if index < len(sources) else {"when": [], "items": []}
        block: Block = {**source, "when": when, "items": list(items)}
        blocks.append({**block, "heading": _OWN_HEADING} if headed else block)
    return blocks


def _make_doubt(stray: Stray) -> Doubt:
    text = stray["text"]
    reason: Text = {"is": _STRAY["is"].format(text["is"]), "en": _STRAY["en"].format(text["en"])}
    return {"kind": "uncertain", "reason": reason}
