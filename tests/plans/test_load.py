import codecs
import json
import unicodedata

import pytest
from gatlisti.plans.library import load_plans
from gatlisti.plans.load import load_plan

from tests.support.api import find_unit, make_mark
from tests.support.cli import run

UNIT = "units/fire-brigade.yaml"


def edit(file, old, new):
    text = file.read_text()
    assert old in text
    file.write_text(text.replace(old, new, 1))
    return text[: text.index(old)].count("\n") + 1


def test_the_manuals_examples_make_a_sixth_airport(example):
    stage = ("--level", "emergency", "--scope", "red")
    shown = run("plan", "show", "my-airport", *stage, "--json", "--data", example.parents[1])
    (unit,) = json.loads(shown.stdout)["units"]
    assert (unit["section"], unit["called_out"]) == ("8.4", True)
    assert [(item["id"], item.get("parent")) for item in unit["items"][2:]] == [
        ("brief", None),
        ("brief-crew", "brief"),
        ("brief-fire", "brief"),
    ]


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.encode("mac_iceland"),
        lambda text: text.replace("2024-05-01", "1.5.2024").encode(),
        lambda text: text.replace("2024-05-01", "1. maí 2024").encode(),
        lambda text: text.replace("2024-05-01", "2024/05/01").encode(),
        lambda text: text.replace("2024-05-01", "May 1, 2024").encode(),
        lambda text: unicodedata.normalize("NFD", text).encode(),
    ],
)
def test_files_load_the_same_however_they_were_saved(example, encode):
    plain = load_plan(example).plan
    for file in example.rglob("*.yaml"):
        file.write_bytes(encode(file.read_text()))
    assert load_plan(example).plan == plain is not None


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (UNIT, "do: [boat]", "do: [baot]", "baot"),
        (UNIT, "levels: [emergency-sea]", "levels: [sea]", "sea"),
        (UNIT, "    if_applicable: yes", "    if_aplicable: yes", "unknown key"),
        (UNIT, "    if_applicable: yes", "    if_applicable: perhaps", "yes or no"),
        (UNIT, "    is: Sjósetja bát", "\tis: Sjósetja bát", "indent with spaces"),
        (UNIT, "  boat:\n", "  radio:\n", "radio"),
        (UNIT, "en: Brief VST", "en: Brief: VST", "quote"),
        (UNIT, "  boat:\n", '  "boat\\0":\n', "U+0000"),
        ("plan.yaml", "max_on_board: 55", "max_on_board: many", "whole number"),
        ("plan.yaml", "2024-05-01", "1/5/2024", "2024-05-31"),
        ("plan.yaml", "2024-05-01", "31.2.2024", "2024-05-31"),
        ("plan.yaml", "[code-39, qr]", "[code-32]", "is not one of code-39"),
        ("plan.yaml", "[IS-0000, 100000]", "[IS-*]", "such as IS-0000"),
        ("callout.yaml", "[fire-chief, airline]", "[fire-chief, navy]", "navy"),
    ],
)
def test_check_gives_the_file_line_and_cause(example, file, old, new, cause):
    line = edit(example / file, old, new)
    checked = run("plan", "check", example)
    assert checked.exit_code == 1
    assert any(f"{file}:{line}:" in row and cause in row for row in checked.output.splitlines())


def test_check_lists_guesses_and_where_call_outs_and_duties_disagree(example):
    edit(example / UNIT, "    if_applicable: yes", "    uncertain: The heading is lost")
    checked = run("plan", "check", example)
    assert checked.exit_code == 0
    assert "The heading is lost" in checked.output
    assert "is called out but has no duties at emergency/green" in checked.output


def test_a_broken_plan_is_reported_and_the_others_load(example, caplog):
    edit(example / UNIT, "do: [boat]", "do: [baot]")
    plans = load_plans(example.parent)
    assert ("keflavik" in plans, "my-airport" in plans) == (True, False)
    assert "baot" in caplog.text


def test_an_incident_keeps_the_revision_that_it_was_opened_with(example, site):
    site.services.install_plans([load_plan(example).plan])
    command = site.enrol("command", "fire-brigade", plan="my-airport")
    earlier = command.open_incident()
    edit(example / UNIT, "  radio:\n", "  wireless:\n")
    edit(example / UNIT, "two-ambulances, radio, brief", "wireless, two-ambulances, brief")
    site.services.install_plans([load_plan(example).plan])

    command.store(make_mark(earlier, "radio", "fire-brigade"))
    later = command.open_incident()
    command.store(make_mark(later, "radio", "fire-brigade"))  # from a phone on the old revision
    rows = [find_unit(command.board(incident), "fire-brigade") for incident in (earlier, later)]
    assert [(row["done"], row["total"]) for row in rows] == [(1, 4), (0, 4)]
