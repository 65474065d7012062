"""The stored log must place events as the timeline's rules do, in any order of delivery."""

import random

import pytest
from gatlisti.incident.retraction import needs_command
from gatlisti.incident.types import EVENT_TYPES
from gatlisti.log.models import StoredEvent
from gatlisti.times import DAY, HOUR, MINUTE, format_time, now
from sqlalchemy import update

from tests.support.api import make_count, make_event, make_retract, new_id
from tests.support.scene import Scene


def make_open(incident, at):
    return make_event("incident.open", incident, at, False, level="alert", scope="red")


def test_a_hand_picked_count_is_held_until_its_incident_is_opened(site, command):
    assert site.enrol().push(make_count(None, "1", exercise=False)) == ["held"]
    exercise = command.open_incident(exercise=True)
    assert command.board(exercise)["held"] == 1
    board = command.board(command.open_incident())
    assert (board["held"], board["casualties"]["accounted"]) == (0, 1)


@pytest.mark.parametrize("seed", range(4))
def test_the_order_of_delivery_does_not_change_where_events_count(site, command, seed):
    for days, phone in enumerate(site.enrol("command") for _ in range(5)):
        start, first, second = now() - (days + 1) * DAY, new_id(), new_id()
        loose = make_count(None, "loose", at=start - 10 * MINUTE, exercise=False)
        undone = make_count(None, "undone", at=start + MINUTE, exercise=False)
        stale = make_count(first, "stale", at=start + 5 * HOUR)
        mistake = make_event("incident.close", first, at=start + 3 * MINUTE)
        events = [
            make_open(first, start),
            make_open(second, start + MINUTE),
            loose,
            undone,
            make_retract(undone, at=start + 2 * MINUTE),
            make_count(second, "merged", at=start + 2 * MINUTE),
            mistake,
            make_retract(mistake, at=start + 4 * MINUTE),
            make_event("incident.merge", second, at=start + 5 * MINUTE, into=first),
            make_count(first, "late", at=start + 2 * HOUR),
            make_event("incident.close", first, at=start + 3 * HOUR),
            stale,
            make_event("incident.assign", first, at=start + 6 * HOUR, events=[stale["id"]]),
            make_count(first, "held", at=start + 7 * HOUR),
        ]
        chance = random.Random(f"{seed} {days}")
        chance.shuffle(events)
        while events:
            size = chance.randint(1, 3)
            batch, events = events[:size], events[size:]
            # With `time`, since one device's events are here sent out of their order.
            assert "rejected" not in phone.push(*(e | {"time": e["at"]} for e in batch))
            command.get(f"/incidents/{first}/board")
        board = command.board(second)
        assert board["incident"]["id"] == first
        assert (board["casualties"]["accounted"], board["held"]) == (4, days + 1)


def test_only_commands_types_need_command_to_retract():
    for name, kind in EVENT_TYPES.items():
        assert (kind.least_role == "command") == needs_command(name), name


def test_a_late_stand_down_leaves_a_live_board_as_it_was(site, command):
    start, incident = now() - 3 * HOUR, new_id()
    command.store(make_event("incident.open", incident, start, False, level="alert", scope="red"))
    command.store(make_event("incident.update", incident, start + 20 * MINUTE, level="emergency"))
    command.store(*(make_count(incident, tag) for tag in "123"))
    site.enrol("command").store(make_event("incident.close", incident, start + 10 * MINUTE))
    board = command.board(incident)
    assert (board["incident"]["open"], board["casualties"]["accounted"]) == (True, 3)
    assert board["incident"]["overruled_close"] == format_time(start + 10 * MINUTE)


def test_a_late_change_of_level_brings_held_counts_back(site, command):
    start, incident = now() - 3 * HOUR, new_id()
    command.store(make_event("incident.open", incident, start, False, level="alert", scope="red"))
    command.store(make_event("incident.close", incident, start + 10 * MINUTE))
    assert command.push(make_count(incident, "1"), make_count(None, "2", exercise=False)) == [
        "held",
        "held",
    ]
    rise = make_event("incident.update", incident, start + 20 * MINUTE, level="emergency")
    site.enrol("command").store(rise)
    assert command.board(incident)["casualties"]["accounted"] == 2
    command.store(make_retract(rise))
    assert command.board(incident)["casualties"]["accounted"] == 0


def test_a_server_that_starts_places_stored_events_by_todays_rules(site, command):
    start, first, second = now() - 10 * HOUR, new_id(), new_id()
    details = {"exercise": False, "level": "alert", "scope": "red"}
    command.store(
        make_event("incident.open", first, start, **details),
        make_event("incident.close", first, start + HOUR),
        make_event("incident.open", second, start + 8 * HOUR, **details),
        count := make_count(None, "1", at=start + 9 * HOUR, exercise=False),
        make_event("incident.reopen", first),
    )
    with site.services.database.write() as connection:
        connection.execute(
            update(StoredEvent).where(StoredEvent.id == count["id"]).values(attached=None)
        )
    assert command.board(second)["held"] == 1
    site.services.start()
    assert command.board(second)["casualties"]["accounted"] == 1


def test_a_replay_shows_a_corrected_person_once(command):
    scene = Scene(command, on_board=1)
    scene.count(10, "101", "SLY out")
    wrong = scene.count(20, "110", "SSS in")
    scene.count(20, "101", "SSS in", corrects=wrong["id"], source="board")
    scene.record(40, "retract", event=wrong["id"])
    assert scene.read(30)["casualties"]["by_place"]["SSS"]["red"] == 1
