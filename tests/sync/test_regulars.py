"""A phone's second and later polls, which the event loop answers without Flask."""

import pytest

from tests.support.api import make_count, make_mark

SOON = 0.01


@pytest.fixture
def regular(server):
    member = server.enrol()
    member.sync()
    member.sync(wait=SOON)
    return member


def list_types(reply):
    return [event["type"] for event in reply["events"]]


def test_it_hears_the_news_for_its_role_once(server, regular):
    command = server.enrol("command")
    incident = command.open_incident()
    command.store(make_count(incident, "1"), make_mark(incident))
    assert list_types(regular.sync(wait=60)) == ["incident.open", "item.mark"]
    assert list_types(regular.sync(wait=SOON)) == []


def test_a_revoked_phone_gets_nothing_from_after_that(server, regular):
    admin = server.enrol("admin")
    admin.post(f"/plans/keflavik/phones/{regular.device['phone']}/revoke", {})
    admin.open_incident()
    answer = regular.post("/sync", {"cursor": regular.cursor, "wait": 60})
    assert answer.error["code"] == "revoked"


def test_events_that_come_with_a_wait_are_stored(server, regular):
    mark = make_mark(server.enrol("command").open_incident())
    assert regular.push(mark, wait=60) == ["stored"]


@pytest.mark.parametrize("cursor", ["9.9.abc", "9.0.abc", "nonsense"])
def test_a_cursor_from_another_log_is_reset(regular, cursor):
    regular.cursor = cursor
    assert regular.sync(wait=60)["reset"]


@pytest.mark.parametrize("rest", [b'"wait":-1}', b'"wait":NaN}', b'"wait":1', b'"follow":3}'])
def test_a_bad_poll_is_refused_as_a_first_one_is(server, regular, rest):
    body = b'{"cursor":"%s",%s' % (regular.cursor.encode(), rest)
    answer = regular.post("/sync", body)
    assert answer.status >= 400
    assert answer.json == server.enrol().post("/sync", body).json
