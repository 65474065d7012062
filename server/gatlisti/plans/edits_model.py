"""What a unit may change in its checklist. Nothing here can remove or reword a plan's duty."""

import hashlib
import json
from typing import NotRequired, TypedDict

from gatlisti.plans.model import Checklist, Text

# A plan's ids have no underscore, so no later edition of it can take one of these.
OWN_PREFIX = "own_"
MOST_ITEMS = 300
ITEM_CHARS = 500


class OwnItem(TypedDict):
    id: str
    text: Text  # one language may be empty
    levels: list[str]  # empty means all
    scopes: list[str]
    parent: NotRequired[str]  # a duty of the plan's, or an own item
    each_level: NotRequired[bool]  # there only when true; a duty's steps inherit it


class Edits(TypedDict):
    items: list[OwnItem]
    notes: dict[str, Text]  # by the id of the plan's item
    order: dict[str, list[list[str]]]  # by stage: the ids in each block


def make_empty() -> Edits:
    return {"items": [], "notes": {}, "order": {}}


def fill_text(text: Text) -> Text:
    """A text written in one language is shown in both."""
    return {"is": text["is"] or text["en"], "en": text["en"] or text["is"]}


def hash_content(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def hash_duties(checklist: Checklist) -> str:
    """Changes with what the plan's files tell the unit to do, and when; not with their doubts."""
    items = {
        item["id"]: (item["text"], item.get("parent"), item.get("if_applicable", False))
        + (("each_level",) if item.get("each_level") else ())
        for item in checklist["items"].values()
    }
    stages: dict[str, list[object]] = {}
    for block in checklist["blocks"]:
        for stage in block["when"]:
            shown = block.get("heading"), block.get("note"), block["items"]
            stages.setdefault(stage, []).append(shown)
    return hash_content((items, stages))
