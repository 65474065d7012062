import pytest

from tests.support.api import make_event
from tests.support.scene import Scene


@pytest.fixture
def scene(command):
    return Scene(command, on_board=100)


def dismiss(scene, flag):
    return scene.record(59, "flag.dismiss", flag=flag["key"], note="Staðfest í talstöð")


def test_only_transit_longer_than_the_plans_limit_is_overdue(scene):
    scene.count(10, "100", "SLY out")
    scene.count(10, "222", "SSS out hss")
    scene.count(10, "333", "SLY in")
    scene.count(10, "444", "SLY out")
    scene.count(25, "444", "SSS in")
    scene.count(55, "555", "SLY out")
    assert scene.flags == [("overdue", "100")]
    assert scene.read(30)["casualties"]["flags"] == []
    assert len(scene.read(30.01)["casualties"]["flags"]) == 1


def test_two_places_needs_a_missed_count_out_of_sss_or_ssl(scene):
    stories = {
        "A": ["SSS in", "FHS in"],
        "B": ["SSL in", "SSS in", "SSS out hss"],
        "C": ["SSS in", "FHS in", "SSS out hss"],
        "D": ["SLY in", "SSS in"],
        "E": ["FHS in", "SSS in"],
        "F": ["SSS in", "SSS in"],
        "G": ["SSS in", "SSS out", "FHS in"],
        "H": ["SSS in", "HLID out"],
        "I": ["SSS in", "FHS in", "SSS out FHS"],
    }
    for tag, moves in stories.items():
        for minute, move in enumerate(moves, 50):
            scene.count(minute, tag * 4, move)
    assert sorted(scene.flags) == [("two_places", tag * 4) for tag in "ABC"]


def test_a_count_out_that_arrives_late_clears_two_places(scene):
    scene.count(1, "1", "SSS in")
    scene.count(9, "1", "FHS in")
    assert scene.flags == [("two_places", "1")]
    scene.count(5, "1", "SSS out")
    assert scene.flags == []


def test_revived_is_black_and_then_another_colour_among_counts_that_stand(scene):
    scene.count(1, "1", "SSS in", "red")
    scene.count(2, "1", "SSS in", "black")
    scene.count(3, "1", "SSS in", "black")
    slip = scene.count(1, "2", "SSS in", "black")
    scene.count(2, "2", "SSS in", "red")
    scene.count(3, "2", "SSS out hss", "red")
    assert scene.flags == [("revived", "2")]
    scene.record(4, "retract", event=slip["id"])
    assert scene.flags == []


def test_surplus_leaves_out_bystanders_and_returns_with_one_more_person(command):
    scene = Scene(command, on_board=1)
    scene.count(1, "1", "SSS in")
    scene.count(1, "2", "SSS in", bystander=True)
    scene.count(1, None, "SSS in")
    assert scene.flags == []
    scene.count(2, "3", "SSS in")
    assert scene.flags == [("surplus", None)]
    dismiss(scene, scene.summary["flags"][0])
    scene.count(3, "3", "SSS in", "yellow")
    assert scene.flags == []
    scene.count(4, "4", "SSS in")
    assert scene.flags == [("surplus", None)]


def test_a_bystander_whom_the_next_post_takes_for_a_passenger_is_flagged(scene):
    for tag, later in {"A": {}, "B": {"bystander": True}, "C": {"bystander": False}}.items():
        scene.count(10, tag, "SLY out", bystander=True)
        scene.count(12, tag, "SSS in", **later)
    assert scene.flags == [("maybe_bystander", "A")]


def test_a_typo_is_one_character_or_one_swap_away(command):
    alike = [("1234", b) for b in ("1284", "1324", "124", "12334")] + [("0012", "1012")]
    unlike = [("1234", b) for b in ("1299", "4231", "2143", "12", "2345")]
    for left, arrived in alike + unlike:
        scene = Scene(command)
        scene.count(50, left, "SLY out")
        scene.count(52, arrived, "SSS in")
        others = [flag["other"] for flag in scene.summary["flags"]]
        assert others == ([arrived] if (left, arrived) in alike else []), arrived


def test_a_like_tag_with_a_sound_story_of_its_own_is_no_typo(scene):
    scene.count(50, "120", "SLY out")
    scene.count(52, "121", "SSS in", "yellow")
    scene.count(49, "122", "SLY out")
    scene.count(52, "122", "SSS in")
    scene.count(52, "123", "SLY in")
    scene.count(20, "124", "SSS in")
    scene.count(52, "125", "SSS in")
    scene.count(53, "125", "SSS out hss")
    assert scene.flags == []


def test_a_typo_names_only_the_counts_at_the_post_that_made_it(scene):
    scene.count(40, "124", "SLY in")
    out = scene.count(50, "123", "SLY out")
    arrival = [scene.count(52, "124", "SSS in"), scene.count(53, "124", "SSS in", "yellow")]
    [flag] = scene.read()["casualties"]["flags"]
    assert [count["id"] for count in flag["left"]] == [out["id"]]
    assert [count["id"] for count in flag["arrived"]] == [count["id"] for count in arrival]


def test_a_tag_with_many_neighbours_shows_three_and_then_the_next(scene):
    scene.count(50, "120", "SLY out")
    for digit in range(1, 6):
        scene.count(50 + digit, f"12{digit}", "SSS in")
    assert [flag["other"] for flag in scene.summary["flags"]] == ["121", "122", "123"]
    dismiss(scene, scene.summary["flags"][0])
    assert [flag["other"] for flag in scene.summary["flags"]] == ["122", "123", "124"]


def test_a_dismissal_covers_one_occurrence_and_can_be_retracted(scene):
    scene.count(1, "1", "SLY out")
    dismissal = dismiss(scene, scene.summary["flags"][0])
    assert scene.flags == []
    assert scene.read()["dismissed"][0]["note"] == "Staðfest í talstöð"
    scene.record(59, "retract", event=dismissal["id"])
    dismiss(scene, scene.summary["flags"][0])
    scene.count(5, "1", "SSS in")
    scene.count(9, "1", "SSS out FHS")
    assert scene.flags == [("overdue", "1")]


def test_a_dismissal_needs_command_and_a_note(site, command, incident):
    good = make_event("flag.dismiss", incident, flag="a", note="Fannst")
    assert site.enrol("chief").push(good) == ["rejected"]
    [result] = command.sync(make_event("flag.dismiss", incident, flag="a", note=" "))["results"]
    assert result["reason"] == "data.note: is empty"


def test_a_milder_count_out_is_flagged_and_a_copied_colour_changes_nothing(scene):
    stories = {
        "COPIED": ("red", "yellow", True),
        "CHOSEN": ("yellow", "green", False),
        "DEAD": ("black", "red", True),
        "REVIVED": ("black", "red", False),
        "WORSE": ("yellow", "red", False),
        "DIED": ("red", "black", False),
    }
    for tag, (before, after, copied) in stories.items():
        scene.count(10, tag, "SSS in", before)
        scene.count(20, tag, "SSS out hss", after, colour_copied=copied)
    milder = {("milder", tag) for tag in ("COPIED", "CHOSEN", "DEAD")}
    assert set(scene.flags) == milder | {("revived", "REVIVED")}
    expected = {"red": 3, "yellow": 0, "green": 1, "black": 2}
    assert scene.summary["by_place"]["evacuated"] == expected
    assert scene.read()["series"][-1].items() >= expected.items()
    exported = scene.command.get(f"/incidents/{scene.id}/casualties.csv").body.decode()
    assert "COPIED,red," in exported


def test_someone_at_the_place_for_the_dead_is_flagged_unless_black(command):
    scene = Scene(command)
    scene.count(1, "100", "SSL in", "black")
    scene.count(1, "255", "SSL in", "red")
    assert scene.flags == [("not_black", "255")]
    scene.count(2, "255", "SSL in", "black")
    assert scene.flags == []
