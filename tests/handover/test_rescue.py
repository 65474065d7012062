from contextlib import closing

import pytest
from gatlisti import limits
from gatlisti.times import HOUR, format_time, now, parse_time

from tests.support.api import POLICE, make_count, make_event, make_mark, make_retract
from tests.support.rescue import write_rescue
from tests.support.servers import InProcess

PATH = "/plans/keflavik/rescue"
PHONES = "/plans/keflavik/phones"


def enter(command, file):
    answer = command.post(PATH, file)
    assert answer.status == 200, answer.body
    return answer.json


def read_log(command, incident):
    return {e["id"]: e for e in command.get(f"/incidents/{incident}/log.json").json["events"]}


def test_a_long_file_goes_in_once_under_its_author(site, command, incident):
    phone = site.enrol("counter", name="Bíll 1")
    counts = [make_count(incident, None) for _ in range(limits.BATCH_EVENTS + 2)]
    phone.store(counts[0])
    junk = [None, 7, {"id": [], "type": "retract", "data": {"event": {}}}]
    file = write_rescue(phone, *junk, *counts, make_mark(incident, "x", POLICE))

    [source] = command.post(f"{PATH}/preview", file).json["authors"]
    assert (source["standing"], source["events"], source["new"]) == ("verified", 1006, 1005)
    assert len(read_log(command, incident)) == 2
    first, second = enter(command, file), enter(command, file)
    assert (first["stored"], first["duplicate"], len(first["rejected"])) == (1001, 1, 4)
    assert first["rejected"][-1]["event"]["data"]["checklist"] == POLICE
    assert (second["stored"], second["duplicate"]) == (0, 1002)
    assert set(phone.push(*counts[-5:])) == {"duplicate"}
    assert command.board(incident)["casualties"]["untagged"] == 1002
    author = read_log(command, incident)[counts[-1]["id"]]["author"]
    assert (author["id"], author["role"]) == (phone.device["id"], "counter")


def test_rights_above_a_members_need_the_seal_of_a_phone_that_still_has_them(site, incident):
    admin, member = site.enrol("admin"), site.enrol()
    tower, demoted, revoked = (site.enrol("command") for _ in range(3))
    admin.request("PATCH", f"{PHONES}/{demoted.device['phone']}", {"role": "counter"})
    admin.post(f"{PHONES}/{revoked.device['phone']}/revoke", {})

    def attempt(phone, **changes):
        events = make_count(incident, None), make_event("incident.update", incident, on_board=3)
        found = enter(admin, write_rescue(phone, *events, **changes))
        [source] = found["authors"]
        return source["standing"], source["author"]["role"], found["stored"]

    assert attempt(tower) == ("verified", "command", 2)
    assert attempt(demoted) == ("verified", "counter", 1)
    assert attempt(revoked) == ("revoked", "member", 1)
    assert attempt(tower, envelope={"seal": None}) == ("unverified", "member", 1)
    assert attempt(member, author=member.device | {"role": "admin"}) == ("verified", "member", 1)
    assert attempt(member, author=tower.device) == ("unverified", "member", 1)
    assert attempt(member, author=tower.device | {"id": "new"}) == ("unknown", "member", 1)


def test_a_file_in_commands_name_cannot_take_back_its_orders(site, command, incident):
    order, count = make_event("incident.update", incident, on_board=3), make_count(incident, "1")
    command.store(order)
    absent = make_count(incident, "2")
    events = order, count, *map(make_retract, (order, count, absent))
    found = enter(command, write_rescue(site.enrol(), *events, author=command.device))
    reasons = [refusal["reason"] for refusal in found["rejected"]]
    assert (found["stored"], len(reasons)) == (2, 2)
    assert "needs the role command" in reasons[0]
    assert "not here" in reasons[1]
    assert command.board(incident)["casualties"]["unaccounted"] == 3


def test_a_new_server_holds_the_events_until_command_assigns_them(
    site, command, incident, tmp_path
):
    with closing(InProcess(tmp_path / "gone")) as gone:
        phone = gone.enrol("counter", team="Dæla", name="Bíll 1")
        lost = gone.enrol("command").open_incident()
    events = make_count(lost, "1"), make_mark(lost)
    assert enter(command, write_rescue(phone, *events))["held"] == 2
    command.store(make_event("incident.assign", incident, events=[e["id"] for e in events]))
    assert command.board(incident)["casualties"]["accounted"] == 1
    assert "Bíll 1" in command.get(f"/incidents/{incident}/report").body.decode()


@pytest.mark.parametrize(
    ("wrong_by", "offset", "travel"), [(-3 * HOUR, 3 * HOUR, HOUR), (0, 0, HOUR), (5 * HOUR, 0, 0)]
)
def test_times_follow_the_phones_known_error_and_are_never_in_the_future(
    site, command, incident, wrong_by, offset, travel
):
    saved = now() - travel
    count = make_count(incident, "1", at=saved + wrong_by - HOUR)
    clock = {"saved": format_time(saved + wrong_by), "offset": offset}
    enter(command, write_rescue(site.enrol(), count, **clock))
    time = parse_time(read_log(command, incident)[count["id"]]["time"])
    assert saved - HOUR <= time <= now() - travel - HOUR


def test_a_bad_file_is_named_and_adds_nothing(site, command, incident):
    phone, count = site.enrol(), make_count(incident, "1234")
    good = write_rescue(phone, count)
    north = site.enrol(unit="flugturn", plan="akureyri")
    stranger = phone.device | {"id": "new", "unit": "x"}
    batch = {"author": phone.device, "events": [0] * 6000}
    for file, status, cause in [
        (b"", 400, "not a Gátlisti rescue file"),
        (b"\x89PNG\r\n\x1a\n\x00\xff", 400, "not a Gátlisti rescue file"),
        (b"[" * 100_000, 400, "not a Gátlisti rescue file"),
        (command.get(f"/incidents/{incident}/log.json").body, 400, "not a Gátlisti rescue file"),
        (good[:-40], 400, "cut short"),
        (good.replace(b"1234", b"1284"), 400, "has changed"),
        (write_rescue(phone, count, envelope={"content": 5}), 400, "has changed"),
        (write_rescue(phone, count, saved="soon"), 400, "content.saved"),
        (write_rescue(phone, count, envelope={"version": 2}), 415, "version 2"),
        (write_rescue(phone, count, envelope={"version": "1"}), 400, "version is '1'"),
        (write_rescue(north, count), 409, "akureyri"),
        (write_rescue(phone, count, author=north.device), 409, "another plan"),
        (write_rescue(phone, count, author=stranger), 409, "no unit 'x'"),
        (write_rescue(phone, batches=[batch, batch]), 413, "10000 events"),
        (good + b" " * limits.BODY_BYTES, 413, "larger than"),
    ]:
        answer = command.post(PATH, file)
        assert (answer.status, cause in answer.error["message"]) == (status, True), answer.body
    assert len(read_log(command, incident)) == 1
    assert enter(command, good.decode().encode("utf-16"))["stored"] == 1
