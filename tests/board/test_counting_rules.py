import pytest

from tests.support.drill import Drill
from tests.support.scene import Scene


@pytest.fixture
def scene(command):
    return Scene(command, on_board=10)


def test_one_tag_is_one_person_however_it_is_written_and_whoever_counts_it(site, scene):
    other = site.enrol()
    for tag in ("12", "0012", "1-2", " 1 2", "a-07", "A 07", "A7"):
        scene.count(1, tag, "SSS in")
        scene.count(2, tag, "SSS in", by=other)
    assert set(scene.places) == {"12", "A07", "A7"}
    assert scene.summary["accounted"] == 3


def test_colour_and_place_come_from_the_latest_count_that_stands(scene):
    latest = scene.count(9, "1", "FHS in", "green")
    scene.count(5, "1", "SSS in", "yellow")
    assert scene.summary["by_place"]["FHS"]["green"] == 1
    scene.record(10, "retract", event=latest["id"])
    assert scene.summary["by_place"]["SSS"]["yellow"] == 1
    assert scene.summary["by_colour"] == {"red": 0, "yellow": 1, "green": 0, "black": 0}


def test_out_at_an_exit_or_to_a_hospital_evacuates_and_any_other_out_is_transit(scene):
    evacuated = ["HLID out", "LTH out", "HLID out FHS", "SSS out hss", "FHS out Heim"]
    in_transit = ["SLY out", "SSS out FHS", "SSS out hlið", "SSS out LTH"]
    for move in [*evacuated, *in_transit, "HLID in"]:
        scene.count(50, move, move)
    assert list(scene.places.values()) == ["evacuated"] * 5 + ["in_transit"] * 4 + ["HLID"]


def test_remains_are_never_a_person_and_bystanders_are_not_accounted(scene):
    scene.count(1, "1", "SSS in")
    scene.count(2, "1", "SSL in", "black", remains=True)
    scene.count(2, None, "SSL in", "black", remains=True)
    scene.count(3, "2", "SSS in", bystander=True)
    summary = scene.summary
    assert (summary["accounted"], summary["remains"], summary["untagged"]) == (1, 2, 0)
    assert summary["by_place"]["SSS"]["red"] == summary["by_colour"]["red"] == 2
    assert summary["flags"] == []
    scene.count(4, "2", "SSS in")
    assert scene.summary["accounted"] == 2


def test_unaccounted_is_null_while_unknown_and_is_never_clamped(command):
    scene = Scene(command)
    scene.count(1, "1", "SSS in")
    assert (scene.summary["unaccounted"], scene.flags) == (None, [])
    scene.record(2, "incident.update", on_board=0)
    assert scene.summary["unaccounted"] == -1


def test_counts_without_a_tag_stay_apart_and_no_post_goes_below_zero(scene):
    for move in ("SSS in", "SSS in", "SSS in", "SSS out", "SLY out", "SLY out", "FHS in"):
        scene.count(1, None, move)
    summary = scene.summary
    assert (summary["untagged"], summary["accounted"], summary["by_colour"]["red"]) == (3, 0, 0)


def test_the_latest_estimate_stands_beside_the_count_and_is_never_added(scene):
    assert scene.summary["estimate"] is None
    scene.record(1, "casualty.estimate", post="SLY", red=9)
    scene.record(2, "casualty.estimate", post="SLY", red=4, green=3)
    summary = scene.summary
    assert [summary["estimate"][key] for key in ("red", "yellow", "total")] == [4, 0, 7]
    assert (summary["unaccounted"], summary["by_colour"]["red"]) == (10, 0)


def test_the_board_matches_the_truth_of_a_full_747(site, command):
    drill = Drill()
    incident = drill.run(site, command)
    board = command.board(incident)
    summary = board["casualties"]
    assert {key: summary[key] for key in drill.truth} == drill.truth
    assert {(flag["kind"], flag["tag"]) for flag in summary["flags"]} == drill.flags != set()
    assert board["held"] == 0

    detail = command.get(f"/incidents/{incident}/casualties").json
    assert {p["tag"]: (p["colour"], p["place"]) for p in detail["people"]} == drill.people
    sent = {d["id"]: {c: n for c, n in d["sent"].items() if n} for d in detail["destinations"]}
    assert {name: colours for name, colours in sent.items() if colours} == drill.sent
    last = detail["series"][-1]
    assert {colour: last[colour] for colour in summary["by_colour"]} == summary["by_colour"]
    assert last["accounted"] == summary["accounted"]
