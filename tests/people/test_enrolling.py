from types import SimpleNamespace

import pytest
from gatlisti.people.guesses import FLOOD, TYPING
from gatlisti.people.models import Device, Invite
from sqlalchemy import select, update

from tests.support.api import BRIGADE, Client


def enrol(site, code, name="Bíll 1"):
    return Client(site.send).post("/enrol", {"code": code, "name": name})


def test_one_code_serves_several_phones_however_it_is_typed(site):
    code = site.invite()
    typed = code.lower().replace("-", " ").replace("0", "o").replace("1", "l")
    assert enrol(site, code).json["token"] != enrol(site, typed).json["token"]


def test_wrong_and_expired_codes_are_told_apart(site):
    code = site.invite()
    assert enrol(site, "AAAAA-AAAAA").error["code"] == "wrong_code"
    assert "name" in enrol(site, code, " ").error["message"]
    with site.services.database.write() as connection:
        connection.execute(update(Invite).values(expires=1))
    assert enrol(site, code).error["code"] == "expired_code"


def test_neither_code_nor_token_is_stored(site):
    code = site.invite()
    token = enrol(site, code).json["token"]
    with site.services.database.read() as connection:
        rows = str([connection.execute(select(table)).all() for table in (Device, Invite)])
    assert token not in rows
    assert code.replace("-", "") not in rows.replace("-", "")


def guess(site, code, address):
    with site.app.test_client() as client:
        body = {"code": code, "name": "Bíll 1"}
        return client.post("/api/v1/enrol", json=body, environ_base={"REMOTE_ADDR": address})


@pytest.fixture
def clock(monkeypatch):
    """Seconds, moved by hand."""
    clock = [0.0]
    for module in ("gatlisti.people.guesses", "limits.storage.memory"):
        monkeypatch.setattr(f"{module}.time", SimpleNamespace(time=lambda: clock[0]))
    return clock


def test_fifty_phones_behind_one_address_get_in_with_three_mistakes_each(site, clock):
    code = site.invite()
    for _ in range(50):
        statuses = [enrol(site, typed).status for typed in (code[1:], code[:-1], "x", code)]
        assert statuses == [403, 403, 403, 200]


def test_a_guesser_is_told_to_wait_while_right_codes_still_pass(site, clock):
    code = site.invite()
    answers = [guess(site, f"{n:010}", "192.0.2.1") for n in range(TYPING.burst + 1)]
    assert [answer.status_code for answer in answers[-2:]] == [403, 429]
    assert answers[-1].json["error"]["code"] == "too_many_attempts"
    assert guess(site, code, "192.0.2.1").status_code == 200
    assert guess(site, "wrong", "192.0.2.2").status_code == 403
    clock[0] += int(answers[-1].headers["Retry-After"])
    assert guess(site, "wrong", "192.0.2.1").status_code == 403


def test_in_a_flood_no_code_is_checked_until_it_pauses(site, clock):
    code = site.invite()
    for n in range(FLOOD.burst + 1):
        site.app.extensions["guesses"].count_failure(f"2001:db8::{n:x}")
    refused = guess(site, code, "2001:db8::ffff")
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "1")
    assert guess(site, code, "2001:db8:0:1::1").status_code == 200
    clock[0] += 1
    assert guess(site, code, "2001:db8::ffff").status_code == 200


def test_the_addresses_that_are_remembered_are_bounded(site, clock):
    guesses = site.app.extensions["guesses"]
    for n in range(6000):
        guesses.count_failure(f"2001:db8:{n:x}::1")
    assert len(guesses._storage.storage) < 10_010


def test_an_enrolment_whose_answer_was_lost_leaves_no_second_phone(site):
    admin, first = site.enrol("admin"), site.enrol()
    lost = site.enrol(previous=[first.token])
    site.enrol(previous=[first.token])
    assert lost.get("/me").error["code"] == "revoked"
    assert len(admin.get("/plans/keflavik/phones").json["phones"]) == 2


def look_up(site, code):
    return Client(site.send).post("/invitation", {"code": code})


def test_a_code_tells_what_it_is_for_and_enrols_nobody(site):
    code = site.invite("counter", BRIGADE, "Bíll 2")
    told = look_up(site, code.lower()).json
    assert (told["plan"], told["unit"]) == ("keflavik", BRIGADE)
    assert (told["team"], told["role"]) == ("Bíll 2", "counter")
    assert "Keflavík" in told["plan_name"]["en"]
    assert told["unit_name"]["is"] == "Brunavarnir Suðurnesja"
    with site.services.database.read() as connection:
        assert connection.execute(select(Device)).all() == []
    assert enrol(site, code).status == 200


def test_a_code_that_no_longer_works_tells_nothing(site):
    code = site.invite()
    with site.services.database.write() as connection:
        connection.execute(update(Invite).values(withdrawn=1))
    assert look_up(site, code).error["code"] == "expired_code"


def test_looking_up_and_enrolling_share_one_allowance_of_wrong_codes(site, clock):
    for _ in range(TYPING.burst):
        assert look_up(site, "wrong").error["code"] == "wrong_code"
    assert [enrol(site, "wrong").status, look_up(site, "wrong").status] == [429, 429]
