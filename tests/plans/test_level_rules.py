"""What depends on the level: duties owed anew, talk groups and posts. And who does a duty."""

import json
import sqlite3
import zipfile
from contextlib import closing

import pytest
from gatlisti.plans.load import load_plan
from gatlisti.plans.resolve import (
    find_checklist,
    plan_stages,
    resolve_items,
    resolve_posts,
    resolve_talk_groups,
)

from tests.plans.test_built_in import FACTS
from tests.plans.test_load import UNIT, edit
from tests.support.cli import run
from tests.support.servers import ROOT, built_in_plan

AIRPORTS = ["akureyri", "keflavik", "keflavik-2011", "vopnafjordur"]
SPLIT = {"is": "ef fjarskiptum er skipt upp", "en": "if radio traffic is split"}


def show(example, level, scope, *options):
    stage = ("--level", level, "--scope", scope)
    shown = run("plan", "show", example.name, *stage, *options, "--data", example.parents[1])
    assert shown.exit_code == 0, shown.output
    return shown.stdout


def show_unit(example, level, scope="red"):
    (unit,) = json.loads(show(example, level, scope, "--json"))["units"]
    return unit


def list_each_level(unit):
    return [item["id"] for item in unit["items"] if item.get("each_level") is True]


def list_ids(checklist, stage):
    return [item["id"] for item in resolve_items(checklist, stage)]


def test_steps_inherit_each_level_and_other_duties_lack_it(example):
    assert list_each_level(show_unit(example, "emergency")) == ["brief", "brief-crew", "brief-fire"]


def test_one_step_may_be_owed_at_each_level_without_its_duty(example):
    edit(example / UNIT, "each_level: yes", "each_level: no")
    edit(example / UNIT, "en: Number of crew", "en: Number of crew\n        each_level: yes")
    assert list_each_level(show_unit(example, "emergency")) == ["brief-crew"]


def test_who_is_shown_apart_from_the_duty(example):
    (boat,) = show_unit(example, "emergency-sea")["items"]
    assert boat["text"] == {"is": "Sjósetja bát", "en": "Launch the boat"}
    assert boat["who"] == {"is": "bátaflokkar", "en": "boat crews"}
    assert boat["who_lists"] == ["fire-brigade"]


def test_a_phone_that_does_not_know_who_still_reads_it_in_the_text(example):
    boat = find_checklist(load_plan(example).plan, "fire-brigade")["items"]["boat"]
    assert boat["text"]["en"] == "Launch the boat (boat crews)"


def test_a_step_may_name_a_unit_beside_a_crew(example):
    who = "en: Number of crew\n        who: [boat-crews, fire-brigade]"
    edit(example / UNIT, "en: Number of crew", who)
    step = show_unit(example, "alert")["items"][-1]
    assert step["who"]["en"] == "boat crews, The fire brigade"
    assert step["who_lists"] == ["fire-brigade"]


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (UNIT, "each_level: yes", "each_level: often", "yes or no"),
        (UNIT, "who: [boat-crews]", "who: [divers]", "divers"),
        (UNIT, "who: [boat-crews]", "who: []", "at least one"),
        (UNIT, "levels: [alert]", "levels: [panic]", "panic"),
        (UNIT, "levels: [alert]", "scopes: [purple]", "purple"),
        (UNIT, "section: 8.4", "runs_plan: partly", "yes or no"),
        ("plan.yaml", "of: [fire-brigade]", "of: [navy]", "navy"),
        ("plan.yaml", "levels: [emergency-sea]", "levels: [lake]", "lake"),
    ],
)
def test_check_gives_the_file_line_and_cause(example, file, old, new, cause):
    line = edit(example / file, old, new)
    checked = run("plan", "check", example)
    assert checked.exit_code == 1
    assert any(f"{file}:{line}:" in row and cause in row for row in checked.output.splitlines())


@pytest.mark.parametrize(
    ("old", "new", "level", "scope", "first"),
    [
        ("", "", "alert", "red", "Blár 1-0"),
        ("", "", "emergency", "red", "Blár 2-0"),
        ("section: 8.4", "talk_group: Blár 2-4", "alert", "red", "Blár 1-0"),
        ("section: 8.4", "talk_group: Blár 2-4", "emergency", "red", "Blár 2-4"),
        ("levels: [alert]", "scopes: [red]", "emergency", "red", "Blár 1-0"),
        ("levels: [alert]", "scopes: [red]", "emergency", "yellow", "Blár 2-0"),
    ],
)
def test_the_first_talk_group_is_the_stages_the_units_or_the_plans(
    example, old, new, level, scope, first
):
    edit(example / UNIT, old, new)
    groups = show_unit(example, level, scope)["talk_groups"]
    assert groups == [{"use": first}, {"use": "Blár 2-1", "condition": SPLIT}]


def test_a_unit_runs_the_plan_only_if_it_says_so(example):
    assert show_unit(example, "alert")["runs_plan"] is False
    edit(example / UNIT, "section: 8.4", "runs_plan: yes")
    assert show_unit(example, "alert")["runs_plan"] is True


def test_a_post_is_offered_only_at_its_levels(example):
    plan = load_plan(example).plan
    land, sea = ([p["id"] for p in resolve_posts(plan, at)] for at in ("alert", "emergency-sea"))
    assert (land, sea) == (["SLY", "SSS", "HLID"], ["SLY", "SSS", "HLID", "LAND"])


def test_show_as_text_gives_talk_groups_notes_and_marks(example):
    edit(example / UNIT, "    do: [boat]", "    do: [boat]\n    note: Mind the tide")
    sea, alert = (
        [row.strip() for row in show(example, level, "red", "--language", "en").splitlines()]
        for level in ("emergency-sea", "alert")
    )
    assert sea[2:] == [
        "Talk group: Blár 2-0",
        "Talk group: Blár 2-1, if radio traffic is split",
        "Note: Mind the tide",
        "Boat crew:",
        "[ ] Launch the boat (by boat crews) (if applicable)",
    ]
    assert {"Talk group: Blár 1-0", "[ ] Brief VST (each level)"} <= set(alert)
    assert "Note: Mind the tide" not in alert


@pytest.mark.parametrize(
    ("name", "checklist", "duty", "owed_again"),
    [
        ("akureyri", "flugturn", "tell-area-control", True),
        ("akureyri", "flugturn", "airport-staff", True),
        ("akureyri", "flugturn", "passenger-list", False),
        ("akureyri", "flugvallarthjonusta", "fire-gear", False),
        ("keflavik", "flugstjornarmidstodin", "tell-tower", True),
        ("keflavik", "flugstjornarmidstodin", "activate", True),
        ("keflavik", "flugstjornarmidstodin", "inform-all", True),
        ("keflavik", "bjorgunarsveitir-1", "kit", False),
        ("keflavik-2011", "flugstjornarmidstodin", "tell-tower", True),
        ("keflavik-2011", "flugturninn", "details", True),
        ("keflavik-2011", "bjorgunarsveitir-svaedi-2", "launch-ship", False),
        ("nordurland-vestra", "ast", "brief-sst", True),
        ("nordurland-vestra", "ast", "site-mot", False),
        ("vopnafjordur", "flugturn", "call-staff", True),
        ("vopnafjordur", "flugturn", "alert-fmr", True),
    ],
)
def test_passing_on_the_level_is_owed_again_and_other_work_is_not(
    name, checklist, duty, owed_again
):
    item = find_checklist(built_in_plan(name), checklist)["items"][duty]
    assert item.get("each_level", False) is owed_again


@pytest.mark.parametrize(
    ("name", "checklist", "stage", "first"),
    [
        ("akureyri", "rescue-chief", "emergency", "Blár 6-0"),
        ("akureyri", "rescue-chief", "emergency-sea", "VHF 16"),
        ("keflavik", "bjorgunarsveitir-1", "alert/red", "Blár 1-0"),
        ("keflavik", "slokkvilid-hofudborgarsvaedisins", "alert/red", "Blár 1-0"),
        ("keflavik", "slokkvilid-hofudborgarsvaedisins", "emergency/red", "Blár 2-0"),
        ("keflavik-2011", "slokkvilid-hofudborgarsvaedisins", "alert/red", "Av_uppk_1"),
        ("keflavik-2011", "slokkvilid-hofudborgarsvaedisins", "emergency/red", "Av_4"),
        ("nordurland-vestra", "rescue-chief", "emergency/red", "Blár 5-0"),
    ],
)
def test_a_list_starts_on_the_talk_group_of_its_level(name, checklist, stage, first):
    plan = built_in_plan(name)
    assert stage in plan_stages(plan)
    assert resolve_talk_groups(plan, find_checklist(plan, checklist), stage)[0]["use"] == first


def test_akureyris_working_groups_apply_only_once_traffic_is_split():
    plan = built_in_plan("akureyri")
    working = {f"Blár 6-{number}" for number in range(1, 5)}
    groups = [
        group
        for checklist in plan["checklists"]
        for stage in plan_stages(plan)
        for group in resolve_talk_groups(plan, checklist, stage)
        if group["use"] in working
    ]
    assert {group["use"] for group in groups} == working
    assert all(SPLIT["en"] in group["condition"]["en"] for group in groups)


@pytest.mark.parametrize(
    ("name", "checklist", "earlier", "later"),
    [
        *((name, "sly", "triage", "clean-up") for name in FACTS),
        ("akureyri", "bjorgunarsveitir-11", "to-mot", "rescue"),
        ("keflavik", "medical-chief", "prepare-sss", "orders"),
        ("keflavik-2011", "medical-chief", "prepare-sss", "orders"),
    ],
)
def test_a_list_is_in_the_order_of_work(name, checklist, earlier, later):
    plan = built_in_plan(name)
    lists = [list_ids(find_checklist(plan, checklist), stage) for stage in plan_stages(plan)]
    assert {ids.index(earlier) < ids.index(later) for ids in lists if later in ids} == {True}


@pytest.mark.parametrize(
    ("name", "checklist", "duty"),
    [
        ("akureyri", "neydarlinan", "stand-down"),
        ("akureyri", "rescue-chief", "lead-groups"),
        ("akureyri", "waiting-areas", "await-orders"),
        ("keflavik", "neydarlinan", "stand-down"),
        ("keflavik", "waiting-areas", "hold"),
        ("keflavik-2011", "waiting-areas", "on-orders"),
        ("nordurland-vestra", "waiting-areas", "await-orders"),
    ],
)
def test_a_duty_from_outside_the_units_chapter_is_on_the_list(name, checklist, duty):
    plan = built_in_plan(name)
    assert duty in list_ids(find_checklist(plan, checklist), plan_stages(plan)[-1])


def test_a_doubt_about_a_list_shows_on_that_list():
    shown = run("plan", "show", "akureyri", "--level", "emergency-sea", "--json")
    doubted = {unit["section"] for unit in json.loads(shown.stdout)["units"] if unit["doubts"]}
    assert {"8.6", "8.8", "8.9", "8.11", "8.13"} <= doubted


@pytest.mark.parametrize(
    ("name", "checklist", "duty"),
    [
        ("akureyri", "samhaefingarstodin", "consult"),
        ("keflavik", "flugturn", "details"),
        ("keflavik", "neydarlinan", "airlift"),
        ("keflavik", "fjarskiptamidstod", "routine"),
        ("keflavik", "flugvernd", "escort-fire"),
        ("keflavik", "slokkvilid-hofudborgarsvaedisins", "liaise-sst"),
    ],
)
def test_a_guess_is_marked(name, checklist, duty):
    found = find_checklist(built_in_plan(name), checklist)
    marked = [found["items"][duty], *(b for b in found["blocks"] if duty in b["items"])]
    assert "uncertain" in [doubt["kind"] for entry in marked for doubt in entry.get("doubts", ())]


@pytest.mark.parametrize(
    ("name", "units"),
    [
        ("akureyri", {"flugturn", "neydarlinan"}),
        ("keflavik", {"flugturn", "neydarlinan", "vettvangsstjorn"}),
        ("keflavik-2011", {"flugturninn", "neydarlinan", "vettvangsstjorn"}),
        ("vopnafjordur", {"flugturn", "neydarlinan"}),
    ],
)
def test_the_tower_112_and_vst_run_the_plan(name, units):
    assert units <= {c["id"] for c in built_in_plan(name)["checklists"] if c.get("runs_plan")}


@pytest.mark.parametrize("name", AIRPORTS)
def test_people_are_counted_ashore_only_after_a_crash_at_sea(name):
    (post,) = (post for post in built_in_plan(name)["posts"] if post["id"] == "LAND")
    assert post["levels"] == ["emergency-sea"]


@pytest.mark.parametrize("name", FACTS)
def test_no_duty_ends_in_a_bracket_that_names_a_crew(name):
    items = [item for c in built_in_plan(name)["checklists"] for item in c["items"].values()]
    crews = {n for item in items if "who" in item for n in item["who"]["names"]["is"].split(", ")}
    texts = [(item["who"]["duty"] if "who" in item else item["text"])["is"] for item in items]
    brackets = [text[:-1].rpartition("(")[2] for text in texts if text.endswith(")")]
    assert crews
    assert [bracket for bracket in brackets if crews.intersection(bracket.split(", "))] == []


def test_a_clinic_that_takes_no_casualties_has_capacity_zero():
    places = {place["id"]: place for place in built_in_plan("nordurland-vestra")["destinations"]}
    assert places["hsn-skagastrond"]["capacity"] == {"red": 0, "yellow": 0, "green": 0, "total": 0}


def list_places(plan):
    return {
        (checklist["id"], stage, item)
        for checklist in plan["checklists"]
        for stage in plan_stages(plan)
        for item in list_ids(checklist, stage)
    }


@pytest.mark.parametrize("name", FACTS)
@pytest.mark.parametrize("archive", sorted(ROOT.glob("tests/formats/*.zip")), ids=lambda p: p.stem)
def test_every_released_item_keeps_its_id_and_its_levels(archive, name, tmp_path):
    with zipfile.ZipFile(archive) as kept:
        file = kept.extract("data/gatlisti.db", tmp_path)
    with closing(sqlite3.connect(file)) as database:
        # The later revisions hold a unit's own edits.
        first = "SELECT body FROM revisions WHERE plan = ? ORDER BY created LIMIT 1"
        (body,) = database.execute(first, [name]).fetchone()
    released = list_places(json.loads(body))
    assert released
    assert released - list_places(built_in_plan(name)) == set()
