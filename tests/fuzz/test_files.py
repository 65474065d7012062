"""A damaged file is read, or refused with a cause."""

import base64
import json

import pytest
import yaml
from gatlisti.plans.load import load_plan
from gatlisti.plans.resolve import plan_stages, resolve_items, resolve_plan
from gatlisti.sheets.write import write_csv, write_xlsx

from tests.fuzz.mutants import damage_archive, damage_bytes, damage_json, list_chances
from tests.support.manual import write_example_plan

TALLY = [
    ["Talningablað SSS inn"],
    ["Númer", "Litur", "Tími", "Athugasemd"],
    *(["0101", "Rauður", "14:05", "Þyrla"], ["", "Grænn", "4.3.2025 14.07"]),
]
COLUMNS = [["GRÆNN", "Kl.", "GULUR", "Kl."], ["1", "", "x"], ["2", "14:10"], ["Blað nr. 2 af 3"]]


def list_plan_faults(plan):
    """What would make a phone lose a duty, show one twice, or call a unit that is not there."""
    stages, faults = plan_stages(plan), []
    if not stages:
        faults.append("no level")
    for part in ("levels", "scopes", "posts", "checklists", "bodies"):
        if len({entry["id"] for entry in plan[part]}) < len(plan[part]):
            faults.append(f"an id twice in {part}")
    known = {entry["id"] for entry in plan["checklists"] + plan["bodies"]}
    faults += [f"calls {n}" for c in plan["callouts"] for n in c["called"] if n not in known]
    for checklist in plan["checklists"]:
        faults += [f"stage {s}" for b in checklist["blocks"] for s in b["when"] if s not in stages]
        for stage in stages:
            above = []
            for item in resolve_items(checklist, stage):
                if item["id"] in above or ("parent" in item and item["parent"] not in above):
                    faults.append(f"{item['id']} is out of place at {stage}")
                if not (item["text"]["is"].strip() and item["text"]["en"].strip()):
                    faults.append(f"{item['id']} has no text")
                above.append(item["id"])
    units = [entry["id"] for entry in plan["checklists"] if entry["kind"] == "unit"]
    shown = {s: [unit["id"] for unit in resolve_plan(plan, s)["units"]] for s in stages}
    return faults + [f"units are missing at {s}" for s in stages if shown[s] != units]


def test_an_unsound_plan_would_be_noticed(tmp_path):
    plan = load_plan(write_example_plan(tmp_path / "my-airport")).plan
    assert list_plan_faults(plan) == []
    unit = next(entry for entry in plan["checklists"] if "radio" in entry["items"])
    unit["items"]["radio"]["text"]["en"] = " "
    unit["blocks"].append({"when": ["panic", "emergency/red"], "items": ["brief"]})
    plan["callouts"][0]["called"].append("navy")
    assert set(list_plan_faults(plan)) == {
        *("radio has no text", "stage panic", "brief is out of place at emergency/red"),
        "calls navy",
    }


def test_damaged_plan_files(tmp_path):
    folder = write_example_plan(tmp_path / "my-airport")
    files, outcomes = sorted(folder.rglob("*.yaml")), set()
    for seed, chance in list_chances("plan", 300):
        file = chance.choice(files)
        sound = file.read_bytes()
        reshaped = json.dumps(damage_json(yaml.load(sound, yaml.CBaseLoader), chance)).encode()
        file.write_bytes(chance.choice([reshaped, damage_bytes(sound, chance)]))
        loaded = load_plan(folder)
        file.write_bytes(sound)
        outcomes.add(loaded.plan is None)
        assert (loaded.plan is None) == bool(loaded.errors), seed
        if plan := loaded.plan:
            assert "\\u0000" not in json.dumps(plan, ensure_ascii=False).encode().decode(), seed
            assert list_plan_faults(plan) == [], seed
    assert outcomes == {True, False}


def damage_sheet(csv, xlsx, chance):
    return damage_bytes(csv, chance) if chance.random() < 0.6 else damage_archive(xlsx, chance)


@pytest.mark.parametrize("database_url", [None])
def test_damaged_tally_sheets(requests):
    sheets = [(write_csv(rows, ";"), write_xlsx({"Blað": rows})) for rows in (TALLY, COLUMNS)]
    outcomes = set()
    for seed, chance in list_chances("tally", 150):
        file = base64.b64encode(damage_sheet(*chance.choice(sheets), chance)).decode()
        body = {"file": file, "post": "SSS", "direction": "in"}
        answer = requests.admin.post(f"/incidents/{requests.incident}/paper/preview", body)
        assert answer.status == 200, seed
        assert answer.json["counts"] or answer.json["problems"], seed
        outcomes.add(bool(answer.json["counts"]))
    assert outcomes == {True, False}


@pytest.mark.parametrize("database_url", [None])
def test_damaged_checklist_sheets(requests):
    path, outcomes = requests.editor.path, set()
    files = [requests.admin.get(f"{path}/items.{kind}").body for kind in ("csv", "xlsx")]
    for seed, chance in list_chances("checklist", 100):
        answer = requests.admin.post(f"{path}/import", damage_sheet(*files, chance))
        assert answer.status == 200, seed
        assert (answer.json["edits"] is None) == bool(answer.json["errors"]), seed
        outcomes.add(answer.json["edits"] is None)
    assert outcomes == {True, False}
