import pytest
from gatlisti.times import format_time

from tests.support.api import BRIGADE, POLICE, make_event, make_retract, new_id
from tests.support.scene import Scene


@pytest.fixture
def scene(command):
    return Scene(command)


def write(scene, minute, event_type, **data):
    return make_event(event_type, scene.id, scene.time(minute), **data)


def test_an_answer_counts_once_its_request_and_its_role_have_arrived(site, command, scene):
    asker, holder = site.enrol(), site.enrol(unit=POLICE)
    request = write(scene, 5, "request.make", what="Börur")
    take = write(scene, 1, "checklist.take", checklist="vst")
    holder.store(write(scene, 6, "request.answer", request=request["id"], state="coming"))
    assert command.board(scene.id)["requests"] == []
    asker.store(request)
    shown = {"id": request["id"], "what": "Börur"}
    assert command.board(scene.id)["requests"] == [shown | {"state": "open"}]
    holder.store(take)
    assert command.board(scene.id)["requests"] == [shown | {"state": "coming"}]
    asker.store(make_retract(request))
    assert command.board(scene.id)["requests"] == []


def test_the_board_and_its_replay_follow_a_roll_call(site, command, scene):
    team = site.enrol(unit=BRIGADE, team="Bíll 1")
    team.store(write(scene, 2, "status.report", hazards="Eldur"))
    call = scene.record(10, "rollcall.start")["id"]
    team.store(write(scene, 12, "rollcall.answer", rollcall=call, present=3, expected=5))

    def replay(minute):
        at = format_time(scene.time(minute))
        return command.get(f"/incidents/{scene.id}/board?at={at}").json["rollcall"]

    assert replay(9) is None
    assert replay(11) == {"id": call, "missing": 0, "silent": [{"unit": BRIGADE, "team": "Bíll 1"}]}
    assert command.board(scene.id)["rollcall"] == {"id": call, "missing": 2, "silent": []}


@pytest.mark.parametrize(
    ("event_type", "data", "field"),
    [
        ("status.report", {"casualties": 12}, "casualties"),
        ("request.make", {"what": " "}, "what"),
        ("request.make", {"what": "Börur", "area": "nowhere"}, "area"),
        ("request.answer", {"request": new_id(), "state": "open"}, "state"),
        ("rollcall.answer", {"rollcall": new_id(), "present": -1, "expected": 2}, "present"),
    ],
)
def test_bad_data_is_refused_by_name(command, scene, event_type, data, field):
    [result] = command.sync(write(scene, 1, event_type, **data))["results"]
    assert result["code"] == "invalid"
    assert f"data.{field}" in result["reason"]


def test_the_report_tells_of_all_three_and_times_the_reports(site, command, scene):
    team = site.enrol(unit=BRIGADE, team="Bíll 1")
    request = write(scene, 5, "request.make", what="<i>Börur</i>", number=4)
    team.store(
        write(scene, 2, "checklist.take", checklist="sly"),
        write(scene, 3, "status.report", hazards="Eldur"),
        write(scene, 19, "status.report", hazards="Engar"),
        request,
    )
    scene.record(6, "request.answer", request=request["id"], state="declined", note="Engar til")
    scene.record(20, "rollcall.start")
    page = command.get(f"/incidents/{scene.id}/report?lang=en").body.decode()
    for text in ("Hazards: Eldur", "&lt;i&gt;Börur&lt;/i&gt; × 4", "Engar til", "Did not answer"):
        assert text in page
    rows = [row.replace("\u00a0", " ") for row in page.split("<tr")]
    assert any("First report" in row and "1 min" in row for row in rows)
    assert any("Second report" in row and "17 min" in row for row in rows)
