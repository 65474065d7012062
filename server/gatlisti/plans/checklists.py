"""Compile a unit, role or area file into blocks of items."""

from dataclasses import dataclass
from typing import Any, cast

from gatlisti.plans.model import Block, Checklist, Item, Kind
from gatlisti.plans.reader import Reader
from gatlisti.plans.resolve import list_stages
from gatlisti.plans.source import Source, Where


@dataclass
class Stages:
    levels: list[str]
    scopes: list[str]

    def select(
        self, reader: Reader, source: Source, where: Where, entry: dict[str, Any]
    ) -> list[str]:
        """Take `levels` and `scopes` out of an entry, and return the stages that they mean."""
        chosen = []
        for what, known in (("level", self.levels), ("scope", self.scopes)):
            values = entry.pop(f"{what}s", known)
            for index, value in enumerate(values):
                reader.check_known(source, (*where, f"{what}s", index), what, value, known)
            chosen.append([value for value in known if value in values])
        return list_stages(*chosen)


def compile_checklist(reader: Reader, source: Source, kind: Kind, stages: Stages) -> Checklist:
    data = dict(source.data)
    for index, group in enumerate(data.get("talk_groups", ())):
        group["when"] = stages.select(reader, source, ("talk_groups", index), group)
    duties = data.pop("duties")
    lists = data.pop("lists", [{"do": list(duties)}])
    items, steps = _compile_items(reader, source, duties, stages)

    blocks: list[Block] = []
    listed: dict[str, set[str]] = {duty: set() for duty in duties}
    for index, entry in enumerate(lists):
        when = stages.select(reader, source, ("lists", index), entry)
        chosen = []
        for position, duty in enumerate(entry.pop("do")):
            where = ("lists", index, "do", position)
            if not reader.check_known(source, where, "duty", duty, duties):
                continue
            if twice := listed[duty].intersection(when):
                reader.error(source, where, f"'{duty}' is listed twice at {min(twice)}")
            listed[duty].update(when)
            chosen.append(duty)
        # Steps limited to some stages split the block, so that resolving is only a filter.
        variants: dict[tuple[str, ...], list[str]] = {}
        for stage in when:
            ids = (i for d in chosen for i in (d, *(s for s, at in steps[d] if stage in at)))
            variants.setdefault(tuple(ids), []).append(stage)
        blocks += [
            cast(Block, {"when": at, "items": list(ids), **entry}) for ids, at in variants.items()
        ]
    for duty in (duty for duty, at in listed.items() if not at):
        reader.error(source, ("duties", duty), f"'{duty}' is in no list, so nobody would see it")
    return cast(
        Checklist, {"id": source.file.stem, "kind": kind, **data, "items": items, "blocks": blocks}
    )


def _compile_items(
    reader: Reader, source: Source, duties: dict[str, Any], stages: Stages
) -> tuple[dict[str, Item], dict[str, list[tuple[str, list[str]]]]]:
    items: dict[str, Item] = {}
    steps: dict[str, list[tuple[str, list[str]]]] = {}

    def add(where: Where, item_id: str, entry: dict[str, Any]) -> None:
        if item_id in items:
            reader.error(source, where, f"the id '{item_id}' is used twice in this file")
        text = {"is": entry.pop("icelandic"), "en": entry.pop("english")}
        items[item_id] = cast(Item, {"id": item_id, "text": text, **entry})

    for duty_id, duty in duties.items():
        own_steps = duty.pop("steps", {})
        add(("duties", duty_id), duty_id, duty)
        steps[duty_id] = []
        for step_id, step in own_steps.items():
            where = ("duties", duty_id, "steps", step_id)
            steps[duty_id].append((step_id, stages.select(reader, source, where, step)))
            inherited = {"each_level": True} if duty.get("each_level") else {}
            add(where, step_id, {**step, **inherited, "parent": duty_id})
    return items, steps
