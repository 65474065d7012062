"""Tags as scanners and older phones send them."""

import io

import pytest
from gatlisti.sheets.read import read_rows
from openpyxl import load_workbook

from tests.support.scene import Scene


@pytest.fixture
def scene(command):
    return Scene(command, on_board=100)


def test_what_only_a_scanner_adds_makes_no_second_person(scene):
    for tag in ("104233", "]C1104233", "*104233*", "104233<GS>", "104233\u001d"):
        scene.count(1, tag, "SSS in")
    assert (scene.summary["accounted"], scene.flags) == (1, [])
    assert len(scene.read_trail("104233")) == 5


@pytest.mark.parametrize(
    ("read", "printed"),
    [
        ("104233D", "104233"),
        ("1000012", "100001"),
        ("00426", "0042"),
        ("A0042B", "42"),
        ("0012345000065", "01234565"),
        ("A033554433", "100001"),
        ("ISö0042", "IS-0042"),
    ],
)
def test_what_may_be_the_tags_own_is_flagged_until_command_decides(scene, read, printed):
    scene.count(50, read, "SSS in")
    scene.count(51, printed, "SSS out hss", "yellow")
    (flag,) = scene.read()["casualties"]["flags"]
    assert (flag["kind"], scene.summary["accounted"]) == ("possible_misread", 2)
    assert [[c["data"]["tag"] for c in flag[k]] for k in ("left", "arrived")] == [[printed], [read]]
    scene.record(52, "flag.dismiss", flag=flag["key"], kind=flag["kind"], note="Tveir")
    scene.count(53, read, "SSS out hss")
    assert scene.flags == []


def test_a_misread_is_not_flagged_as_a_typo_too(scene):
    scene.count(50, "104233", "SLY out")
    scene.count(51, "104233D", "SSS in")
    assert scene.flags == [("possible_misread", "104233")]


def test_a_run_of_tags_is_not_taken_for_check_digits(scene):
    for tag in ("1", "11", "12", "123", "100", "1001", "00042", "00426"):
        scene.count(1, tag, "SSS in")
    assert scene.flags == []


def test_exports_give_a_tag_as_it_is_printed(scene, command):
    for minute, tag in enumerate(("42", "]C10042\u001d", "42", "34", "3-4", "is 7", "*IS-7*")):
        scene.count(minute, tag, "SLY out")
    csv, xlsx = (command.get(f"/incidents/{scene.id}/casualties.{k}").body for k in ("csv", "xlsx"))
    people, counts, *_ = load_workbook(io.BytesIO(xlsx))
    assert [row.cells[0] for row in read_rows(csv)[1:]] == ["3-4", "0042", "IS-7"]
    assert [cell.value for cell in people["A"][1:]] == ["3-4", "0042", "IS-7"]
    assert counts["A3"].value == "0042"
    assert ">0042<" in command.get(f"/incidents/{scene.id}/report").body.decode()
