import pytest
from gatlisti.times import MINUTE, now

from tests.support.api import make_retract, new_id
from tests.support.scene import Scene
from tests.support.servers import built_in_plan


@pytest.fixture
def scene(command):
    return Scene(command, on_board=10)


def find_post(answer, post="SSS"):
    return next(row for row in answer["posts"] if row["post"] == post)


def test_the_flow_keeps_a_hospital_through_the_gate_and_joins_its_spellings(scene):
    for minute, move in enumerate(("SLY out", "SSS in", "SSS out hss", "HLID in", "HLID out")):
        scene.count(minute, "1", move)
    scene.count(1, "2", "SSS out heilbrigðisstofnun suðurnesja (HSS)")
    scene.count(1, "3", "FHS out Hótel Keilir")
    scene.count(2, "4", "FHS out hótel  keilir")
    scene.count(1, "5", "LTH out")
    links = {(k["from"]["id"], k["to"]["id"]): k["people"]["red"] for k in scene.read()["links"]}
    assert links == {
        ("SLY", "SSS"): 1,
        ("SSS", "hss"): 2,
        ("FHS", "Hótel Keilir"): 2,
        ("LTH", ""): 1,
    }


def test_a_hospital_is_over_capacity_by_all_who_were_sent_tagged_or_not(site):
    plan = built_in_plan("nordurland-vestra")
    unit = next(entry["id"] for entry in plan["checklists"] if entry["kind"] == "unit")
    scene = Scene(site.enrol("command", unit, plan=plan["id"]))
    for tag in "1234":
        scene.count(1, tag, "SSS out hsn-saudarkrokur", "yellow")
    assert scene.read()["destinations"][0]["over"] == []
    scene.count(2, None, "SSS out hsn-saudarkrokur", "yellow")
    hospital = scene.read()["destinations"][0]
    assert (hospital["sent"]["yellow"], hospital["untagged"]["yellow"]) == (4, 1)
    assert (hospital["capacity"]["yellow"], hospital["over"]) == (4, ["yellow"])


def test_a_trail_says_who_counted_and_marks_only_rightful_retractions(site, scene):
    counter, stranger = site.enrol(name="Bíll 1"), site.enrol()
    wrong = scene.count(1, "007", "SLY out", by=counter)
    scene.record(2, "retract", event=wrong["id"])
    early = make_retract({"id": new_id(), "incident": scene.id})
    stranger.store(early)
    counter.store(wrong | {"id": early["data"]["event"], "data": wrong["data"] | {"corrects": []}})
    first, second = scene.read_trail("0-7")
    assert (first["by"], first["retracted"]["by"]) == ("Bíll 1", "command")
    assert second["retracted"] is None
    assert scene.read_trail("8") == []


def test_a_head_count_is_held_against_the_log_at_its_own_moment(scene):
    scene.count(1, "1", "SSS in")
    scene.count(1, "2", "SSS in")
    scene.count(2, "2", "SSS out hss")
    scene.count(2, None, "SSS in", "green")
    scene.count(2, None, "SSS in", "yellow")
    scene.count(3, None, "SSS out", "yellow")
    scene.record(5, "casualty.headcount", post="SSS", red=2, green=1)
    scene.count(6, "1", "SSS out hss")
    scene.count(6, None, "SSS in", "green")
    headcount = find_post(scene.read())["headcount"]
    assert headcount["difference"] == {"red": 1, "yellow": 0, "green": 0, "black": 0}
    scene.count(4, "3", "SSS in")
    assert set(find_post(scene.read())["headcount"]["difference"].values()) == {0}


def test_a_post_is_marked_while_any_of_its_phones_is_silent(site, scene, monkeypatch):
    quiet, busy = site.enrol(name="Bíll 1"), site.enrol(name="Bíll 2")
    scene.count(1, "1", "SSS in", by=quiet)
    scene.count(1, "2", "SSS in", by=busy)
    scene.count(1, "3", "FHS in", source="board")
    scene.count(1, "4", "SSL in", paper={"counter": "Bíll 3"})
    assert not find_post(scene.read())["stale"]
    for module in ("board.casualties", "people.presence"):
        monkeypatch.setattr(f"gatlisti.{module}.now", lambda: now() + 6 * MINUTE)
    busy.sync()
    answer = scene.read()
    assert [row["post"] for row in answer["posts"] if row["stale"]] == ["SSS"]
    assert [p["name"] for p in find_post(answer)["phones"] if p["stale"]] == ["Bíll 1"]
    site.enrol(previous=[quiet.token]).sync()
    assert not find_post(scene.read())["stale"]


def test_a_replay_shows_the_count_as_it_stood(scene):
    scene.count(5, "1", "SSS in")
    scene.count(15, "1", "SSS out hss")
    assert scene.read(-10)["people"] == scene.read(-10)["series"] == []
    assert scene.read(10)["people"][0]["place"] == "SSS"
    assert [point["evacuated"] for point in scene.read()["series"]] == [0, 1]


def test_only_chiefs_read_casualties_and_a_bad_request_names_its_cause(site, command, incident):
    path = f"/incidents/{incident}/casualties"
    counter = site.enrol("counter")
    assert counter.get(path).status == counter.get(f"{path}/trail?tag=1").status == 403
    assert command.get(f"/incidents/{new_id()}/casualties").status == 404
    assert command.get(f"{path}?at=noon").error["message"].startswith("at: 'noon'")
    assert command.get(f"{path}/trail?tag=-").error["message"].startswith("tag:")
    assert command.get(f"{path}?at=2030-01-01T13:00+01:00").json["at"].endswith("12:00:00.000Z")
    for extreme in ("0001-01-01T00:00%2B14:00", "9999-12-31T23:59-12:00"):
        assert command.get(f"{path}?at={extreme}").status == 200


def test_a_failed_head_count_is_a_flag_until_it_is_explained_repeated_or_dismissed(scene):
    scene.count(1, "1", "SSS in")
    scene.record(5, "casualty.headcount", post="SSS", red=2)
    [flag] = scene.summary["flags"]
    shown = [flag[key] for key in ("kind", "tag", "post", "present", "logged")]
    assert shown == ["headcount", None, "SSS", 2, 1]
    scene.count(4, "20", "SSS in")
    assert scene.flags == []
    scene.record(6, "casualty.headcount", post="SSS", red=1, yellow=1)
    [flag] = scene.summary["flags"]
    scene.record(7, "flag.dismiss", flag=flag["key"], kind="headcount", note="Endurmat")
    assert scene.flags == []
    scene.record(8, "casualty.headcount", post="SSS", red=3)
    assert scene.flags == [("headcount", None)]
    scene.record(9, "casualty.headcount", post="SSS", red=2)
    assert scene.flags == []


def test_a_flag_names_the_counter_however_often_command_corrected_the_count(site, scene):
    count = scene.count(1, "1", "SLY out SSS", by=site.enrol(name="Bíll 1"))
    for tag in ("20", "300"):
        scene.record(30, "retract", event=count["id"])
        count = scene.count(1, tag, "SLY out SSS", source="board", corrects=count["id"])
    answer = scene.read()
    [shown] = answer["casualties"]["flags"][0]["counts"]
    assert (shown["counter"], shown["by"]) == ("Bíll 1", "command")
    assert [(p["post"], p["towards"]) for p in answer["people"]] == [("SLY", "SSS")]


def test_remains_are_at_the_post_that_counted_them_last(scene):
    scene.count(1, "L1", "SLY in", "black", remains=True)
    scene.count(2, "L1", "SSL in", "black", remains=True)
    scene.count(2, None, "SLY in", "black", remains=True)
    answer = scene.read()
    assert [find_post(answer, post)["remains"] for post in ("SLY", "SSL", "SSS")] == [1, 1, 0]
