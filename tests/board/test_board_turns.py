import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from gatlisti.people.devices import revoke_device
from gatlisti.web.turns import Turns

from tests.support.api import POLICE, find_unit, make_count, make_event


def test_a_caller_never_gets_an_answer_begun_before_it_asked():
    turns, begun, go_on = Turns(), threading.Event(), threading.Event()

    def make_slowly():
        begun.set()
        go_on.wait()
        return b"old"

    with ThreadPoolExecutor(5) as pool:
        first = pool.submit(turns.share, make_slowly)
        begun.wait()
        later = [pool.submit(turns.share, lambda: b"new") for _ in range(4)]
        go_on.set()
    assert [job.result() for job in (first, *later)] == [b"old", *[b"new"] * 4]


def test_a_failure_is_not_passed_on_to_the_next_caller():
    turns = Turns()
    with pytest.raises(ZeroDivisionError):
        turns.share(lambda: bytes(1 // 0))
    assert turns.share(lambda: b"next") == b"next"


def test_chiefs_who_ask_at_once_each_see_their_own_last_count(site, incident):
    def count_and_look(number):
        chiefs[number].store(make_count(incident, str(number), post=posts[number]))
        return chiefs[number].board(incident)["casualties"]["by_place"][posts[number]]["red"]

    posts = ["SLY", "SSS", "SSL", "FHS", "LTH", "HLID"]
    chiefs = [site.enrol("chief") for _ in posts]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(count_and_look, range(6))) == [1] * 6


def test_the_board_follows_phones_that_join_sync_and_leave(site, command, incident):
    def find_sync():
        row = find_unit(command.board(incident), POLICE)
        return row["last_sync"], row["silent"]

    assert find_sync() == (None, "no_phone")
    first = site.enrol(unit=POLICE)
    assert find_sync() == (None, "no_sync")
    first.sync()
    assert find_sync()[1] is None
    second = site.enrol(unit=POLICE, previous=[first.token])  # the team's size stays the same
    assert find_sync() == (None, "no_sync")
    second.sync()
    synced = find_sync()
    site.services.presence.save()
    assert (find_sync(), synced[1]) == (synced, None)
    with site.services.database.write() as connection:
        revoke_device(connection, "keflavik", second.device["id"])
    assert find_sync() == (None, "no_phone")


@pytest.mark.parametrize("route", ["board", "casualties", "answers"])
def test_a_shared_answer_is_fresh_and_only_for_chiefs(site, command, incident, route):
    path = f"/incidents/{incident}/{route}"
    assert command.get(path).json["incident"]["on_board"] == 189
    command.store(make_event("incident.update", incident, on_board=190))
    assert site.enrol("chief").get(path).json["incident"]["on_board"] == 190
    assert site.enrol("counter").get(path).status == 403
