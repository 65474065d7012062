from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from gatlisti.callout.models import PushDelivery
from gatlisti.times import HOUR, MINUTE
from sqlalchemy import update

from tests.support.api import BRIGADE, POLICE, make_event, make_mark, make_retract
from tests.support.servers import InProcess, wait_until


def age(site, time):
    with site.services.database.write() as connection:
        connection.execute(update(PushDelivery).values(remind=PushDelivery.remind - time))


def work(site):
    site.services.reminders.queue_due()
    site.services.courier.deliver()


@pytest.fixture
def pass_time(site):
    def pass_time(time=3 * MINUTE):
        work(site)
        age(site, time)
        work(site)

    return pass_time


def test_an_unanswered_call_out_is_repeated_three_times_three_minutes_apart(
    listen, command, pass_time
):
    inbox, incident = listen(), command.open_incident(exercise=True)
    counts = []
    for _ in range(15):
        pass_time(MINUTE)
        counts.append(len(inbox.messages))
    assert counts == [1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4]
    first, *_, last = inbox.messages
    assert (last["kind"], last["incident"], last["time"]) == ("call", incident, first["time"])
    assert last["is"]["title"] == "ÆFING – Ítrekað útkall: Hættustig, umfang: rauður"


def test_an_answer_ends_it_for_its_team_and_work_for_its_phone(
    site, service, listen, command, pass_time
):
    phones = [site.enrol(team=team) for team in ("answers", "works", "only sees", "takes back")]
    inboxes = [*map(service.subscribe, phones), listen(team="answers"), listen(POLICE)]
    incident = command.open_incident()
    taken_back = make_event("callout.answer", incident, coming=True)
    phones[0].store(make_event("callout.answer", incident, coming=False))
    phones[1].store(make_mark(incident))
    phones[2].store(make_event("callout.seen", incident))
    phones[3].store(taken_back, make_retract(taken_back))
    command.store(make_event("callout.answer", incident, coming=True, unit=POLICE))
    pass_time()
    assert [len(inbox.messages) for inbox in inboxes] == [1, 1, 2, 2, 1, 1]


def test_being_dropped_or_stood_down_ends_it(listen, command, pass_time):
    brigade, hospital, incident = listen(BRIGADE), listen("landspitali"), command.open_incident()
    pass_time()
    command.store(make_event("incident.update", incident, scope="green"))
    pass_time()
    command.store(make_event("incident.close", incident))
    pass_time()
    assert hospital.kinds == ["call", "call", "dropped"]
    assert brigade.kinds == ["call", "call", "change", "call", "stand-down"]
    assert brigade.messages[3]["is"]["title"].endswith("grænn")


def test_merged_call_outs_are_repeated_as_one(listen, command, pass_time):
    inbox, spare = listen(), command.open_incident()
    pass_time(MINUTE)
    kept = command.open_incident()
    command.store(make_event("incident.merge", spare, into=kept))
    for _ in range(15):
        pass_time(MINUTE)
    assert [message["incident"] for message in inbox.messages] == [spare] + [kept] * 4


def test_a_service_that_asked_for_a_pause_gets_it(listen, command, pass_time):
    inbox = listen()
    inbox.script.append((429, {"Retry-After": "600"}))
    command.open_incident()
    pass_time()
    assert len(inbox.requests) == 1


def test_a_server_that_was_long_stopped_wakes_nobody(listen, command, pass_time):
    inbox = listen()
    command.open_incident()
    pass_time(2 * HOUR)
    pass_time()
    assert inbox.kinds == ["call"]


def test_the_board_keeps_the_time_of_the_first_push(listen, command, pass_time):
    listen()
    path = f"/incidents/{command.open_incident()}/answers"
    pass_time(0)
    before = command.get(path).json["units"]
    pass_time()
    assert any(row["sent"] for row in before)
    assert command.get(path).json["units"] == before


def test_it_outlives_a_restart_and_two_servers_send_it_once(tmp_path, service, database_url):
    def start():
        return closing(InProcess(tmp_path / "shared", database_url, **service.settings))

    with start() as first:
        inboxes = [service.subscribe(first.enrol()) for _ in range(10)]
        first.enrol("command").open_incident()
        work(first)
    with start() as one, start() as other, ThreadPoolExecutor() as pool:
        for expected in (2, 3):
            age(one, 3 * MINUTE)
            list(pool.map(work, (one, other)))
            assert [len(inbox.requests) for inbox in inboxes] == [expected] * 10
        age(one, 3 * MINUTE)
        one.services.start()
        wait_until(lambda: all(len(inbox.bodies) == 4 for inbox in inboxes))
