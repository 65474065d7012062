import pytest
from gatlisti.incident import board as board_module
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import (
    BRIGADE,
    POLICE,
    find_unit,
    make_count,
    make_event,
    make_mark,
    make_retract,
    new_id,
)
from tests.support.crash import NOTE, find_lasting_item, play_crash


def replay(client, incident, time):
    return client.get(f"/incidents/{incident}/board?at={format_time(time)}").json


def test_a_called_unit_is_silent_without_a_phone_or_a_recent_sync(
    site, command, incident, monkeypatch
):
    assert find_unit(command.board(incident))["silent"] == "no_phone"
    phone = site.enrol()
    assert find_unit(command.board(incident))["silent"] == "no_sync"
    phone.sync()
    assert find_unit(command.board(incident))["silent"] is None
    monkeypatch.setattr("gatlisti.board.routes.now", lambda: now() + 6 * MINUTE)
    board = command.board(incident)
    assert find_unit(board)["silent"] == "no_sync"
    assert {row["silent"] for row in board["units"] if not row["called_out"]} == {None}


def test_after_the_end_only_a_unit_that_recorded_nothing_is_silent(site):
    command, incident, _ = play_crash(site)
    site.enrol(team="Bíll 2").sync()
    command.store(make_event("incident.close", incident))
    board = command.board(incident)
    assert find_unit(board, team="Bíll 1")["silent"] is None
    assert find_unit(board, team="Bíll 2")["silent"] == "no_entry"


def test_the_teams_that_a_plan_names_have_rows_before_they_have_phones(site):
    command = site.enrol("command", plan="akureyri")
    board = command.board(command.open_incident("emergency", None))
    teams = [row for row in board["units"] if row["team"]]
    assert len(teams) == 7
    assert {row["silent"] for row in teams} == {"no_phone"}


def test_roles_show_their_holder_or_are_vacant(site):
    command, incident, _ = play_crash(site)
    holders = {row["id"]: row["holders"] for row in command.board(incident)["roles"]}
    assert [holder["name"] for holder in holders["security-chief"]] == ["Talning 1"]
    assert holders["rescue-chief"] == []


def test_a_list_shows_who_marked_what_and_keeps_marks_from_another_level(site, command, incident):
    phone = site.enrol(team="Bíll 1", name="Varðstjóri")
    path = f"/incidents/{incident}/checklists/{BRIGADE}?team=B%C3%ADll%201"
    items = [item["id"] for item in command.get(path).json["items"]]
    phone.store(*(make_mark(incident, item) for item in items))
    phone.store(make_mark(incident, find_lasting_item(), state="skipped", note=NOTE))
    command.store(make_event("incident.update", incident, level="emergency"))
    shown = command.get(path).json
    lasting = next(item for item in shown["items"] if item["id"] == find_lasting_item())
    assert lasting["state"] == "skipped"
    assert [(m["name"], m["note"]) for m in lasting["marks"]] == [
        ("Varðstjóri", None),
        ("Varðstjóri", NOTE),
    ]
    assert shown["earlier"]
    assert {item["id"] for item in shown["items"] + shown["earlier"] if item["state"]} == {*items}
    other = command.get(f"/incidents/{incident}/checklists/{BRIGADE}").json
    assert {item["state"] for item in other["items"]} == {None}


def test_a_replay_shows_the_level_counts_and_marks_of_its_moment(site):
    command, incident, start = play_crash(site)
    command.store(make_event("incident.close", incident))
    early = replay(command, incident, start + 5 * MINUTE)
    assert (early["incident"]["level"], early["incident"]["open"]) == ("alert", True)
    assert early["at"] == format_time(start + 5 * MINUTE)
    assert early["casualties"]["unaccounted"] == 189
    assert [row["team"] for row in early["answers"] if row["answer"]] == ["Bíll 1"]
    assert replay(command, incident, start + MINUTE)["answers"] == []
    assert early["extent"] == command.board(incident)["extent"]
    assert find_unit(early, team="Bíll 1")["skipped"] == 1
    assert find_unit(early, POLICE)["silent"] == "no_entry"
    assert {row["last_sync"] for row in early["units"]} == {None}
    assert replay(command, incident, start + 20 * MINUTE)["casualties"]["accounted"] == 5
    assert replay(command, incident, now())["casualties"] == command.board(incident)["casualties"]
    path = f"/incidents/{incident}/checklists/{POLICE}?at={format_time(start)}"
    assert {item["state"] for item in command.get(path).json["items"]} == {None}


def test_a_replay_shows_a_mistake_until_it_was_undone(site, command):
    incident, start = new_id(), now() - 30 * MINUTE
    count = make_count(incident, "7", at=start + MINUTE)
    command.store(
        make_event("incident.open", incident, start, False, level="alert", scope="red"),
        count,
        make_retract(count, at=start + 3 * MINUTE),
    )
    seen = [replay(command, incident, start + n * MINUTE)["casualties"] for n in (0, 2, 4)]
    assert [tally["accounted"] for tally in seen] == [0, 1, 0]


@pytest.mark.parametrize(
    "at", ["0001-01-01T00:00:00%2B14:00", "9999-12-31T23:59:59-12:00", "2026-01-01T10:00:00+01:00"]
)
def test_a_replay_takes_any_moment(command, incident, at):
    assert command.get(f"/incidents/{incident}/board?at={at}").json["at"] <= format_time(now())


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("board?at=noon", 400, "'noon' is not an ISO 8601 time"),
        ("board?at=", 400, "ISO 8601"),
        ("checklists/nobody", 404, "no checklist 'nobody'"),
    ],
)
def test_a_bad_request_names_its_cause(command, incident, path, status, cause):
    answer = command.get(f"/incidents/{incident}/{path}")
    assert answer.status == status
    assert cause in answer.error["message"]


def test_the_routes_are_for_the_plans_own_chiefs(site, incident):
    paths = [f"/incidents/{incident}/{rest}" for rest in ("board", f"checklists/{BRIGADE}")]
    paths.append("/plans/keflavik/incidents")
    counter, stranger = site.enrol("counter"), site.enrol("admin", plan="akureyri")
    assert [counter.get(path).status for path in paths] == [403, 403, 403]
    assert [stranger.get(path).status for path in paths] == [404, 404, 403]


def test_incidents_are_listed_newest_first_without_merged_copies(site):
    command, old, _ = play_crash(site, exercise=True)
    mistake = make_event("incident.update", old, on_board=5)
    command.store(mistake, make_retract(mistake), make_event("incident.close", old))
    new, copy = command.open_incident(), command.open_incident(on_board=7)
    command.store(make_event("incident.merge", copy, into=new))
    listed = command.get("/plans/keflavik/incidents").json["incidents"]
    assert [(i["id"], i["open"], i["exercise"], i["on_board"]) for i in listed] == [
        (new, True, False, 7),
        (old, False, True, 189),
    ]
    assert listed[1]["level_name"]["is"] == "Neyðarstig"


def test_the_board_is_folded_again_only_when_there_are_new_events(command, incident, monkeypatch):
    folds, make_board = [], board_module._Board

    def fold(record):
        folds.append(record)
        return make_board(record)

    monkeypatch.setattr(board_module, "_Board", fold)
    assert [command.board(incident)["held"] for _ in range(3)] == [0, 0, 0]
    command.push(make_count(new_id(), "1"))
    assert (command.board(incident)["held"], len(folds)) == (1, 1)
    command.store(make_count(incident, "2"))
    assert (command.board(incident)["casualties"]["accounted"], len(folds)) == (1, 2)
