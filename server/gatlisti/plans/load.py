"""Load one plan folder."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from marshmallow import Schema

from gatlisti.plans import schema
from gatlisti.plans.checklists import Stages, compile_checklist
from gatlisti.plans.crews import name_crews
from gatlisti.plans.fields import ID_PATTERN, ID_RULE
from gatlisti.plans.milestones import check_milestones
from gatlisti.plans.model import Checklist, Kind, Plan
from gatlisti.plans.reader import Reader
from gatlisti.plans.resolve import list_units, plan_stages, resolve_called, resolve_items
from gatlisti.plans.source import Finding, Source

_KINDS: tuple[Kind, ...] = ("unit", "role", "area")
_TOP_FILES = ("plan.yaml", "callout.yaml", "reference.yaml")
_KEYED = ("levels", "scopes", "priorities", "destinations", "milestones")


@dataclass
class Loaded:
    """`plan` is None if any finding is an error."""

    plan: Plan | None
    findings: list[Finding]

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]


def load_plan(folder: Path) -> Loaded:
    reader = Reader()
    plan = _compile(reader, folder)
    loaded = Loaded(plan, sorted(reader.findings, key=lambda f: (f.file, f.line)))
    if loaded.errors:
        loaded.plan = None
    return loaded


def _compile(reader: Reader, folder: Path) -> Plan | None:
    plan_id = folder.resolve().name
    if not ID_PATTERN.match(plan_id):
        reader.findings.append(Finding(folder / "plan.yaml", 1, f"rename the folder: {ID_RULE}"))
    for file in _list_yaml(folder):
        if file.name not in _TOP_FILES:
            message = f"this file would be ignored; expected one of {', '.join(_TOP_FILES)}"
            reader.findings.append(Finding(file, 1, message))
    head = reader.read(folder / "plan.yaml", schema.PlanFile())
    callout = _read_optional(reader, folder / "callout.yaml", schema.CalloutFile())
    reference = _read_optional(reader, folder / "reference.yaml", schema.ReferenceFile())
    kinds, sources = _read_checklists(reader, folder)
    if head is None:
        return None

    stages = Stages(list(head.data["levels"]), list(head.data["scopes"]))
    units = [name for name, kind in kinds.items() if kind == "unit"]
    name_crews(reader, head, sources, kinds)
    checklists = [compile_checklist(reader, s, kinds[name], stages) for name, s in sources.items()]
    for source in sources.values():
        for index, name in enumerate(source.data.get("takes_up", ())):
            others = kinds.keys() - units
            reader.check_known(source, ("takes_up", index), "role or area", name, others)
        if "post" in source.data:
            reader.check_known(source, ("post",), "post", source.data["post"], head.data["posts"])
    for name, post in head.data["posts"].items():
        for index, level in enumerate(post.get("levels", ())):
            where = ("posts", name, "levels", index)
            reader.check_known(head, where, "level", level, stages.levels)
    check_milestones(reader, head, checklists, kinds.keys() - sources.keys())
    if not units:
        reader.error(head, (), "the plan has no units; add a file to the folder 'units'")
    if callout is None or reference is None:
        return None

    plan = cast(
        Plan,
        {
            "id": plan_id,
            **_compile_head(head.data),
            **_compile_callouts(reader, callout, units, stages),
            "checklists": sorted(checklists, key=_document_order),
            "abbreviations": reference.data["abbreviations"],
            "topics": _with_ids(reference.data["topics"]),
        },
    )
    if plan["callouts"]:
        _compare_callouts(reader, plan, sources)
    return plan


def _list_yaml(folder: Path) -> list[Path]:
    # Editors and macOS leave lock and metadata files whose names start with these signs.
    files = (f for f in folder.glob("*") if not f.name.startswith((".", "~")))
    return sorted(f for f in files if {".yaml", ".yml"} & {s.lower() for s in f.suffixes})


def _read_optional(reader: Reader, file: Path, shape: Schema) -> Source | None:
    return reader.read(file, shape) if file.exists() else Source(file, shape.load({}))


def _read_checklists(reader: Reader, folder: Path) -> tuple[dict[str, Kind], dict[str, Source]]:
    kinds: dict[str, Kind] = {}
    sources: dict[str, Source] = {}
    shape = schema.ChecklistFile()
    for kind in _KINDS:
        for file in _list_yaml(folder / f"{kind}s"):
            if not ID_PATTERN.match(file.stem):
                reader.findings.append(Finding(file, 1, f"name the file ID.yaml: {ID_RULE}"))
            elif file.stem in kinds:
                message = f"the id '{file.stem}' already belongs to a {kinds[file.stem]}"
                reader.findings.append(Finding(file, 1, message))
            else:
                kinds[file.stem] = kind
                if source := reader.read(file, shape):
                    sources[file.stem] = source
    return kinds, sources


def _with_ids(entries: dict[str, dict[str, Any]]) -> list[dict[str, Any]]:
    return [{"id": key, **entry} for key, entry in entries.items()]


def _compile_head(head: dict[str, Any]) -> dict[str, Any]:
    return {
        **{key: value for key, value in head.items() if key != "crews"},
        **{key: _with_ids(head[key]) for key in _KEYED if key in head},
        "document": {**head["document"], "date": head["document"]["date"].isoformat()},
        "posts": [
            {
                "id": k,
                "name": {"is": p["icelandic"], "en": p["english"]},
                "short": p.get("short", k),
                **({"levels": p["levels"]} if "levels" in p else {}),
            }
            for k, p in head["posts"].items()
        ],
        "remarks": [
            {**doubt, **({"section": remark["section"]} if "section" in remark else {})}
            for remark in head["remarks"]
            for doubt in remark.get("doubts", ())
        ],
    }


def _compile_callouts(
    reader: Reader, source: Source, units: list[str], stages: Stages
) -> dict[str, Any]:
    bodies = source.data["bodies"]
    for name, body in bodies.items():
        if name in units:
            reader.error(source, ("bodies", name), f"'{name}' is a unit, so it cannot be a body")
        if "unit" in body:
            reader.check_known(source, ("bodies", name, "unit"), "unit", body["unit"], units)
    for index, entry in enumerate(source.data["lists"]):
        entry["when"] = stages.select(reader, source, ("lists", index), entry)
        for position, name in enumerate(entry["called"]):
            where = ("lists", index, "called", position)
            reader.check_known(source, where, "unit or body", name, [*units, *bodies])
    return {"bodies": _with_ids(bodies), "callouts": source.data["lists"]}


def _document_order(checklist: Checklist) -> tuple[int, list[int], str]:
    numbers = [int(n) for n in re.findall(r"[0-9]{1,9}", checklist["section"] or "999")]
    return _KINDS.index(checklist["kind"]), numbers, checklist["id"]


def _compare_callouts(reader: Reader, plan: Plan, sources: dict[str, Source]) -> None:
    called = {stage: resolve_called(plan, stage) for stage in plan_stages(plan)}
    for unit in list_units(plan):
        on_list = [stage for stage in called if unit["id"] in called[stage]]
        with_duties = [stage for stage in called if resolve_items(unit, stage)]
        # A unit that only takes up roles and areas has its duties there.
        idle = on_list if unit["items"] or not unit.get("takes_up") else []
        uncalled = [] if unit.get("runs_plan") else with_duties
        for stages, problem in (
            ([s for s in idle if s not in with_duties], "is called out but has no duties"),
            ([s for s in uncalled if s not in on_list], "has duties but is not called out"),
        ):
            if stages:
                message = f"{unit['name']['is']} {problem} at {', '.join(stages)}"
                reader.findings.append(sources[unit["id"]].finding((), message, "mismatch"))
