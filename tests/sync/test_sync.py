import gzip
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from gatlisti.people.devices import revoke_device
from gatlisti.times import HOUR, MINUTE, format_time, now, parse_time

from tests.support.api import (
    POLICE,
    find_unit,
    make_count,
    make_event,
    make_mark,
    make_retract,
    new_id,
)
from tests.support.servers import wait_until


def ids(answer):
    return [event["id"] for event in answer["events"]]


def test_a_repeat_is_stored_once_and_other_content_is_refused(site, command, incident):
    phone, count = site.enrol(), make_count(incident, None)
    changed = count | {"data": count["data"] | {"colour": "green"}}
    assert phone.push(count, count, changed) == ["stored", "duplicate", "rejected"]
    assert phone.push(count, changed) == ["duplicate", "rejected"]
    assert command.board(incident)["casualties"]["untagged"] == 1


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"id": "7"}, "id"),
        ({"type": "casualty.vanish"}, "casualty.vanish"),
        ({"at": "noon"}, "at"),
        ({"incident": None}, "exercise"),
        ({"data": []}, "data"),
        ({"post": "XYZ"}, "XYZ"),
        ({"colour": "blue"}, "blue"),
        ({"tag": " - "}, "tag"),
        ({"tag": 7}, "tag"),
        ({"remains": "yes"}, "remains"),
        ({"note": "\ud800"}, "character"),
        ({"note": "a\0"}, "NUL"),
    ],
)
def test_a_bad_event_is_refused_with_its_cause_and_the_rest_go(site, incident, change, cause):
    bad = make_count(incident, "1")
    (bad if change.keys() <= bad.keys() else bad["data"]).update(change)
    refused, stored = site.enrol().sync(bad, make_count(incident, "2"))["results"]
    assert (refused["status"], stored["status"]) == ("rejected", "stored")
    assert cause in refused["reason"]


def test_unknown_levels_scopes_and_items_are_named(command, incident):
    events = [
        make_event("incident.update", incident, level="panic"),
        make_event("incident.open", new_id(), level="alert", exercise=False),
        make_event("incident.update", incident, exercise=True),
        make_mark(incident, "dance"),
    ]
    reasons = [result["reason"] for result in command.sync(*events)["results"]]
    for reason, cause in zip(reasons, ["panic", "scope", "exercise", "dance"], strict=True):
        assert cause in reason


@pytest.mark.parametrize(
    "body", [b"", b"{", b"[]", b"\xff", b"[" * 10**5, b'{"events": 3}', b'{"wait": NaN}']
)
def test_a_malformed_body_is_a_400(site, body):
    answer = site.enrol().post("/sync", body)
    assert answer.status == 400
    assert answer.error["message"]


def test_each_role_receives_only_its_share(site, command, incident):
    member, police, counter = site.enrol(), site.enrol(unit=POLICE), site.enrol("counter", POLICE)
    for phone in (member, police, counter, command):
        phone.sync()
    mark, count = make_mark(incident), make_count(incident, "1")
    take = make_event("checklist.take", incident, checklist="sss")
    assert ids(member.sync(mark, count, take)) == [mark["id"], count["id"], take["id"]]
    assert ids(police.sync()) == [take["id"]]
    assert ids(counter.sync()) == [count["id"], take["id"]]
    assert len(ids(command.sync())) == 3

    undo = make_retract(count)
    counter.store(undo)
    assert (ids(member.sync()), ids(police.sync())) == ([undo["id"]], [])


def test_a_retraction_without_the_right_does_nothing_even_if_it_comes_first(
    site, command, incident
):
    mark, other_team = make_mark(incident), site.enrol(team="B")
    assert other_team.push(make_retract(mark)) == ["stored"]
    site.enrol(team="A").store(mark)
    assert other_team.push(make_retract(mark)) == ["rejected"]
    assert site.enrol(unit=POLICE).push(make_mark(incident)) == ["rejected"]
    assert find_unit(command.board(incident), team="A")["done"] == 1
    site.enrol(team="A").store(make_retract(mark))
    assert find_unit(command.board(incident), team="A")["done"] == 0


def test_a_long_log_comes_in_pages_with_nothing_skipped(site, command, incident):
    counts = [make_count(incident, str(tag)) for tag in range(1500)]
    command.store(*counts[:1000])
    command.store(*counts[1000:])
    assert command.post("/sync", {"events": counts}).status == 413
    phone = site.enrol("counter")
    first, second = phone.sync(), phone.sync()
    assert (first["more"], second["more"]) == (True, False)
    assert (ids(first) + ids(second))[1:] == [count["id"] for count in counts]


def test_a_first_sync_leaves_out_past_incidents(site, command):
    past = command.open_incident(at=now() - 9 * HOUR)
    command.store(make_event("incident.close", past, at=now() - 8 * HOUR))
    current = command.open_incident()
    assert {event["incident"] for event in site.enrol().sync()["events"]} == {current}


def test_a_wrong_clock_is_corrected_and_the_phones_own_time_kept(site, incident):
    slow = now() - 3 * HOUR
    count = make_count(incident, "1", at=slow - 5 * MINUTE)
    stored = site.enrol().sync(count, sent_at=format_time(slow))["events"][-1]
    assert stored["at"] == count["at"]
    assert parse_time(stored["received"]) - parse_time(stored["time"]) == 5 * MINUTE


def test_batches_with_different_shifts_keep_the_phones_order(site, command, incident):
    phone, start = site.enrol(), now()
    phone.store(make_count(incident, "1", "green", at=start))
    later = make_count(incident, "1", "red", at=start + 1000)
    phone.sync(later, sent_at=format_time(start + 10 * MINUTE))
    assert command.board(incident)["casualties"]["by_colour"]["red"] == 1


def test_a_phones_order_lies_in_the_times_alone(site, incident):
    """A restored log gets them again in another order."""
    start = now()
    ahead = {"after": format_time(start + 50_000)}
    counts = [make_count(incident, "1", at=start + step) | ahead for step in range(3)]
    times = [result["time"] for result in site.enrol().sync(*counts)["results"]]
    assert times == sorted(set(times))


def test_following_an_event_from_the_far_future_leaves_later_times_alone(site, incident):
    start = now()
    follower = make_count(incident, "1", at=start) | {"after": "2999-01-01T00:00Z"}
    results = site.enrol().sync(follower, make_count(incident, "2", at=start + 1))["results"]
    assert [result.get("time") for result in results] == ["2999-01-01T00:00:00.001Z", None]


def test_an_old_request_that_overtakes_keeps_the_phones_order(site, command, incident):
    """A restored log takes a stray copy of a request that the log before it had answered."""
    phone, start = site.enrol(), now()
    first = make_count(incident, "1", "green", at=start) | {"after": format_time(start + 50_000)}
    phone.store(first)
    phone.store(make_count(incident, "2", at=start - 1000))
    second = make_count(incident, "1", "black", at=start + 1000)
    assert phone.push(first, second) == ["duplicate", "stored"]
    assert command.board(incident)["casualties"]["by_colour"]["black"] == 1


def test_a_count_follows_what_its_phone_had_seen(site, command, incident):
    ahead = make_count(incident, "1", "green", at=now() + 50_000)
    site.enrol().store(ahead)
    site.enrol().store(make_count(incident, "1", "red") | {"after": ahead["at"]})
    assert command.board(incident)["casualties"]["by_colour"]["red"] == 1


def test_a_cursor_from_a_lost_log_gets_a_reset(site, command, incident):
    assert not command.sync()["reset"]
    for cursor in ("1.1.abcdef", "9.9.abcdef", "nonsense"):
        answer = command.sync(cursor=cursor)
        assert (answer["reset"], len(answer["events"])) == (True, 1)


def test_a_wait_ends_only_for_an_event_that_the_phone_may_receive(site, command, incident):
    phone = site.enrol(unit=POLICE)
    phone.sync()
    feed = site.services.feeds._feeds["keflavik"]
    raised = make_event("incident.update", incident, level="emergency")
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(phone.sync, wait=60)
        wait_until(lambda: feed.waiting)
        command.store(make_count(incident, "1"), make_mark(incident))
        assert feed.waiting == 1
        command.store(raised)
        assert ids(waiting.result(30)) == [raised["id"]]
    assert phone.sync(wait=0.05)["events"] == []


def test_revoking_ends_a_wait_with_nothing_more_delivered(site, command, incident):
    phone = site.enrol()
    body = {"cursor": phone.sync()["cursor"], "wait": 60}
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(phone.post, "/sync", body)
        wait_until(lambda: site.services.feeds._feeds["keflavik"].waiting)
        with site.services.database.write() as connection:
            revoke_device(connection, "keflavik", phone.device["id"])
        command.store(make_mark(incident))
        assert waiting.result(30).error["code"] == "revoked"


def test_bodies_may_be_compressed_both_ways(site, incident):
    body = json.dumps({"events": [make_count(incident, "1")]}).encode()
    headers = {"Content-Encoding": "gzip", "Accept-Encoding": "gzip"}
    answer = site.enrol().request("POST", "/sync", gzip.compress(body), headers)
    assert json.loads(gzip.decompress(answer.body))["results"][0]["status"] == "stored"


def test_events_keep_their_author_when_the_phone_enrols_again(site, command, incident):
    before = site.enrol(name="Bíll 1")
    after = site.enrol(unit=POLICE, name="Vakt 2", previous=[before.token])
    assert before.get("/me").status == 401
    assert after.push(make_mark(incident), author=before.device["id"]) == ["stored"]
    assert command.sync()["events"][-1]["author"]["name"] == "Bíll 1"
    stranger = site.enrol(unit=POLICE)
    assert stranger.push(make_mark(incident), author=before.device["id"]) == ["rejected"]


def test_a_member_receives_the_correction_of_its_own_count(site, command, incident):
    member, other = site.enrol("member"), site.enrol("member")
    wrong = make_count(incident, "124")
    member.store(wrong)
    other.sync()
    correction = [make_retract(wrong), make_count(incident, "123", corrects=wrong["id"])]
    command.store(*correction)
    assert [e["id"] for e in member.sync()["events"]] == [e["id"] for e in correction]
    assert other.sync()["events"] == []
