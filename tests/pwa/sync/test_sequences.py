"""A synced phone agrees with the board, whatever it missed on the way."""

from contextlib import ExitStack, closing

import pytest
from gatlisti.times import HOUR, MINUTE, SECOND, now

from tests.simulation.fleet import Fleet
from tests.support.api import BRIGADE, make_count, make_event, make_retract, new_id
from tests.support.app_phone import AppPhone
from tests.support.cli import run_on


@pytest.fixture
def site(server):
    return server


@pytest.fixture
def phones(site):
    with ExitStack() as stack:
        yield lambda role="member": stack.enter_context(closing(AppPhone(site, role)))


@pytest.fixture
def restore(site, incident, tmp_path):
    """Takes the server back to when the incident had just opened."""
    assert run_on(site, "backup", tmp_path / "saved").exit_code == 0

    def restore():
        assert run_on(site, "restore", tmp_path / "saved").exit_code == 0

    return restore


def close(command, incident):
    closing = make_event("incident.close", incident)
    command.store(closing)
    return closing


def manage(site, phone, method, path="", **body):
    route = f"/plans/keflavik/phones/{phone.device['phone']}{path}"
    assert site.enrol("admin").request(method, route, body).status == 200


def figures(command, incident):
    return command.board(incident)["casualties"]


@pytest.mark.parametrize("missed_by", ["erasure", "enrolment", "restore", "an earlier version"])
def test_a_phone_leaves_an_incident_whose_stand_down_it_missed(
    site, command, incident, restore, phones, missed_by
):
    phone = phones()
    phone.count("1")
    phone.sync()
    if missed_by == "restore":
        restore()
    if missed_by == "enrolment":
        manage(site, phone, "POST", "/revoke")
    ended = close(command, incident)
    exercise = command.open_incident(exercise=True)
    if missed_by == "erasure":
        assert run_on(site, "incidents", "erase", incident, "--yes").exit_code == 0
    if missed_by == "enrolment":
        phone.enrol("member")
    if missed_by == "an earlier version":
        phone.sync()
        phone.do("forget", [ended["id"]])
    assert phone.sync()["incident"] == exercise
    phone.count("2")
    phone.sync()
    assert figures(command, exercise)["accounted"] == 1


def test_erasing_clears_the_phones_but_for_what_is_unsent(site, command, incident, phones):
    member, chief = phones(), phones("chief")
    member.count("SECRET")
    member.sync()
    twin = command.open_incident(description="SECRET")
    moved = make_count(incident, "moved")
    command.store(make_event("incident.merge", twin, into=incident), moved)
    command.store(make_count(None, "SECRET", exercise=False))
    close(command, incident)
    other = command.open_incident(at=now())
    command.store(make_event("incident.assign", other, events=[moved["id"]]))
    assert "SECRET" in str(chief.sync())
    member.count("unsent")
    assert run_on(site, "incidents", "erase", incident, "--yes").exit_code == 0
    shown = member.sync(), chief.sync()
    assert "SECRET" not in str(shown)
    assert list(shown[1]["people"]) == ["MOVED"]
    assert [sum(e["data"].get("tag") == "unsent" for e in s["stored"]) for s in shown] == [1, 1]


def test_erasing_ends_only_a_hand_picked_level_that_the_incident_replaced(site, command, phones):
    before, after = phones(), phones()
    incident = command.open_incident(at=now() - 10 * MINUTE)
    command.store(make_event("incident.close", incident, now() - 5 * MINUTE))
    before.do("pick", now() - 15 * MINUTE)
    after.do("pick", now())
    assert [phone.sync()["picked"] for phone in (before, after)] == [False, True]
    assert run_on(site, "incidents", "erase", incident, "--yes").exit_code == 0
    assert [phone.sync()["picked"] for phone in (before, after)] == [False, True]


@pytest.mark.parametrize("restored", [False, True])
def test_a_member_hears_of_the_undoing_of_a_correction(site, incident, restore, phones, restored):
    member, chief = phones(), phones("chief")
    count = member.count("110")
    member.sync()
    chief.sync()
    fix = chief.record("casualty.count", **count["data"] | {"tag": "101", "corrects": count["id"]})
    chief.record("retract", event=count["id"])
    chief.sync()
    assert list(member.sync()["people"]) == ["101"]
    if restored:
        restore()
        chief.sync()
        assert member.sync()["lost"] == 0
    chief.record("casualty.count", **count["data"] | {"corrects": count["id"]})
    chief.record("retract", event=fix["id"])
    chief.sync()
    assert list(member.sync()["people"]) == ["110"]


def test_command_gives_back_what_a_lost_phone_had_sent(site, command, incident, restore, phones):
    member, commander = site.enrol(name="Gone"), phones("command")
    counts = [make_count(incident, tag) for tag in "123"]
    member.store(*counts, make_retract(counts[0]))
    commander.sync()
    restore()
    shown = commander.sync()
    assert (shown["lost"], list(shown["people"])) == (4, ["2", "3"])
    assert figures(command, incident)["accounted"] == 0
    assert commander.do("returnLost") == []
    assert (commander.sync()["lost"], figures(command, incident)["accounted"]) == (0, 2)
    assert member.push(*counts) == ["duplicate"] * 3
    trail = command.get(f"/incidents/{incident}/casualties/trail?tag=2").json["counts"]
    assert [count["by"] for count in trail] == ["Gone"]


def test_an_opening_comes_back_only_on_commands_word(site, command, incident, restore, phones):
    opener, relief = phones("command"), phones("command")
    second = new_id()
    opener.record("incident.open", second, level="alert", scope="red", exercise=False)
    opener.sync()
    relief.sync()
    manage(site, opener, "PATCH", role="chief")
    restore()
    shown = opener.sync()
    assert (shown["lost"], shown["refused"]) == (1, 0)
    assert command.get(f"/incidents/{second}/board").status == 404
    assert relief.sync()["lost"] == 1
    assert relief.do("returnLost") == []
    assert command.board(second)["incident"]["open"]
    assert opener.sync()["lost"] == 0


@pytest.mark.parametrize("how", ["merge", "reopen", "retract", "level"])
def test_a_past_incident_that_comes_back_is_fetched_whole(command, phones, how):
    start = now() - 20 * MINUTE
    past = command.open_incident(at=start)
    command.store(*(make_count(past, tag, at=start + 1) for tag in "123"))
    ended = make_event("incident.close", past, start + MINUTE)
    command.store(ended)
    later = command.open_incident(at=start + 5 * MINUTE, exercise=how != "merge")
    phone = phones("counter")
    assert phone.sync()["people"] == {}
    command.store(
        {
            "merge": make_event("incident.merge", past, into=later),
            "reopen": make_event("incident.reopen", past),
            "retract": make_retract(ended),
            "level": make_event("incident.update", past, start + 2 * MINUTE, level="emergency"),
        }[how]
    )
    assert list(phone.sync()["people"]) == ["1", "2", "3"]


def test_a_phone_at_work_stays_in_its_incident(command, incident, phones):
    counter, idle = phones("counter"), phones()
    counter.count("101")
    second = command.open_incident()
    assert (counter.sync()["incident"], idle.sync()["incident"]) == (incident, second)


def test_a_reopening_does_not_call_back_a_phone_that_once_chose_it(site, command, incident):
    with closing(Fleet(site, "choice")) as fleet:
        phone = fleet.add("member", BRIGADE)
        phone.do("choose", incident=incident)
        close(command, incident)
        later = command.open_incident()
        phone.do("connect")
        phone.do("count", tag="1", colour="red", post="SSS", direction="in")
        command.store(make_event("incident.reopen", incident))
        phone.do("connect")
        assert phone.screen["incident"] == later
        phone.do("choose", incident=incident)
        assert phone.screen["incident"] == incident


def test_setting_a_slow_clock_right_keeps_the_times_of_what_is_queued(command, incident, phones):
    phone = phones()
    phone.do("setClock", -HOUR)
    phone.sync()
    command.store(make_count(incident, "5", "yellow", "SLY", "out"))
    phone.count("5")
    phone.do("setClock", 0)
    phone.count("6")
    phone.sync()
    assert figures(command, incident)["by_place"]["SSS"]["red"] == 2
    assert all(abs(e["time"] - now()) < MINUTE for e in phone.sync()["stored"])


def test_a_clock_that_is_a_little_fast_does_not_outrank_a_later_count(site, command, incident):
    for ahead in (50 * SECOND, 10 * HOUR):
        tag = str(ahead)
        site.enrol().store(make_count(incident, tag, "yellow", "SLY", "out", at=now() + ahead))
        site.enrol().store(make_count(incident, tag))
    assert figures(command, incident)["by_place"]["SSS"]["red"] == 2
    assert all(event["time"] <= event["received"] for event in site.enrol("chief").sync()["events"])
