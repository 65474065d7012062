import json

import pytest
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import POLICE, make_count, make_event, make_mark, new_id
from tests.support.rescue import write_rescue

PATH = "/plans/keflavik/carried"
PHONES = "/plans/keflavik/phones"


def bind(event, client):
    random = new_id()
    return event | {"id": f"{random[:14]}8{random[15:24]}{client.device['id']}"}


def read_log(command, incident):
    return {e["id"]: e for e in command.get(f"/incidents/{incident}/log.json").json["events"]}


def test_any_member_delivers_a_sealed_part_and_learns_only_numbers(site, command, incident):
    author, carrier = site.enrol("counter"), site.enrol(unit=POLICE)
    sent, new = make_count(incident, "1"), make_count(incident, "2")
    author.store(sent)
    file = write_rescue(author, sent, new, make_count(new_id(), "3"), make_mark(incident, "x"))
    assert carrier.post(PATH, file).json == {"stored": 1, "held": 1, "duplicate": 1, "rejected": 1}
    assert carrier.post(PATH, file).json == {"stored": 0, "held": 0, "duplicate": 3, "rejected": 1}
    assert read_log(command, incident)[new["id"]]["author"]["id"] == author.device["id"]
    assert set(author.push(new)) == {"duplicate"}


@pytest.mark.parametrize("fault", ["altered", "unsealed", "carrier's seal", "revoked"])
def test_a_part_that_no_live_phone_sealed_changes_nothing(site, command, incident, fault):
    author, carrier = site.enrol(), site.enrol()
    count = make_count(incident, "1")
    seal = json.loads(write_rescue(author, count))["seal"]
    files = {
        "altered": write_rescue(author, make_count(incident, "2"), envelope={"seal": seal}),
        "unsealed": write_rescue(author, count, envelope={"seal": None}),
        "carrier's seal": write_rescue(
            carrier, count, author=author.device, phone=author.device["phone"]
        ),
        "revoked": write_rescue(author, count),
    }
    if fault == "revoked":
        site.enrol("admin").post(f"{PHONES}/{author.device['phone']}/revoke", {})
    assert carrier.post(PATH, files[fault]).error["code"] == "forbidden"
    assert len(read_log(command, incident)) == 1
    assert command.post("/plans/keflavik/rescue", files[fault]).json["stored"] == 1


def test_a_carrier_cannot_put_words_in_anothers_mouth_under_its_own_seal(site, command, incident):
    author, carrier = site.enrol(), site.enrol()
    file = write_rescue(carrier, make_count(incident, "1"), author=author.device)
    assert carrier.post(PATH, file).json == {"stored": 0, "held": 0, "duplicate": 0, "rejected": 1}


def test_a_part_counts_with_the_lower_of_its_authors_roles(site, command, incident):
    author, carrier = site.enrol("command"), site.enrol("command")
    update = make_event("incident.update", incident, on_board=3)
    file = write_rescue(author, update, make_count(incident, "1"))
    site.enrol("admin").request("PATCH", f"{PHONES}/{author.device['phone']}", {"role": "member"})
    assert carrier.post(PATH, file).json == {"stored": 1, "held": 0, "duplicate": 0, "rejected": 1}


def test_a_device_that_a_restore_took_counts_as_its_phones_live_one(site, command, incident):
    author, count = site.enrol(), make_count(incident, "1")
    file = write_rescue(author, count, author=author.device | {"id": "0" * 12, "role": "admin"})
    assert site.enrol().post(PATH, file).json["stored"] == 1
    stored = read_log(command, incident)[count["id"]]["author"]
    assert (stored["id"], stored["role"]) == (author.device["id"], "member")


def test_nobody_can_use_a_bound_id_before_its_phone_does(site, command, incident):
    author, carrier = site.enrol(), site.enrol("command")
    count = bind(make_count(incident, "1"), author)
    altered = count | {"id": count["id"].upper(), "data": count["data"] | {"colour": "green"}}
    assert set(carrier.push(count, altered)) == {"rejected"}
    assert carrier.post(PATH, write_rescue(carrier, altered)).json["rejected"] == 1
    site.enrol("admin").request("PATCH", f"{PHONES}/{author.device['phone']}", {"unit": POLICE})
    author.store(count)
    assert read_log(command, incident)[count["id"]]["data"]["colour"] == "red"


def test_an_id_that_names_no_device_is_anybodys(site, incident):
    author, other = site.enrol(), site.enrol()
    plain = make_count(incident, "1") | {"id": new_id()[:24] + other.device["id"]}
    unknown = bind(make_count(incident, "2"), other)
    assert set(author.push(plain, unknown | {"id": unknown["id"][:24] + "0" * 12})) == {"stored"}


def test_a_fixed_time_stays_after_what_its_phone_had_seen(site, command, incident):
    author, ahead = site.enrol(), now() + MINUTE // 2
    hints = {"after": format_time(ahead), "time": format_time(ahead + 1)}
    carried, sent = (make_count(incident, tag) | hints for tag in "12")
    site.enrol().post(PATH, write_rescue(author, carried))
    author.store(sent)
    log = read_log(command, incident)
    assert log[carried["id"]]["time"] == log[sent["id"]]["time"] == hints["time"]
