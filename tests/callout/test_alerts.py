import json

import pytest
from gatlisti.callout.models import PushDelivery
from gatlisti.times import HOUR, now
from sqlalchemy import select

from tests.support.api import BRIGADE, POLICE, make_count, make_event, make_retract
from tests.support.cli import run_on
from tests.support.servers import built_in_plan


@pytest.fixture
def send(command, incident, deliver):
    def send(**data):
        command.store(make_event("message.send", incident, text="Leyndarmál", **data))
        deliver()

    return send


def test_a_message_goes_to_its_addressees_and_never_to_its_sender(
    site, service, listen, command, incident, send
):
    holder, former = site.enrol(unit=POLICE), site.enrol(unit=POLICE)
    for phone in (holder, former):
        phone.store(make_event("checklist.take", incident, checklist="sss"))
    former.store(make_event("checklist.leave", incident, checklist="sss"))
    inboxes = [listen(BRIGADE), *map(service.subscribe, (holder, former, command))]
    send(to=BRIGADE, task=True)
    send(to="sss")
    send()
    expected = [["task", "message"], ["message", "message"], ["message"], []]
    assert [inbox.kinds for inbox in inboxes] == expected


def test_it_says_exercise_in_both_languages_and_holds_nothing_typed(listen, command, deliver):
    incident = command.open_incident(exercise=True)
    inbox = listen()
    command.store(make_event("message.send", incident, text="Leyndarmál", task=True))
    deliver()
    [message] = inbox.messages
    assert message["is"]["title"] == "ÆFING – Verkefni frá stjórn"
    assert message["en"]["title"] == "ÆFING · EXERCISE – Task from command"
    assert "Leyndarmál" not in json.dumps(message, ensure_ascii=False)


def test_it_replaces_no_call_out_in_the_queue_at_the_service_or_on_an_old_phone(
    listen, command, deliver
):
    inbox, incident = listen(), command.open_incident()
    command.store(*(make_event("message.send", incident, text=text) for text in "ab"))
    deliver()
    assert sorted(inbox.kinds) == ["call", "message", "message"]
    assert len({headers["Topic"] for headers in inbox.requests}) == 3
    # A released service worker tags a notification with `incident`, or else with `kind`.
    assert {m.get("incident", m["kind"]) for m in inbox.messages} == {incident, "message"}


def test_repeated_old_held_and_withdrawn_messages_wake_nobody(listen, command, incident, deliver):
    inbox = listen()
    command.store(make_event("message.send", incident, now() - 2 * HOUR, text="old"))
    sent, waiting, overtaken = (make_event("message.send", incident, text=t) for t in "abc")
    command.store(sent)
    deliver()
    assert command.push(sent, make_event("message.send", None, exercise=True, text="x")) == [
        "duplicate",
        "held",
    ]
    command.store(waiting, make_retract(overtaken))
    command.store(make_retract(waiting), make_retract(sent), overtaken)
    deliver()
    assert [message["event"] for message in inbox.messages] == [sent["id"]]


def test_erasing_an_incident_takes_its_pushes(site, listen, command, incident, send):
    inbox = listen()
    send()
    command.store(make_event("incident.close", incident))
    assert inbox.kinds == ["message"]
    assert run_on(site, "incidents", "erase", incident, input="y\n").exit_code == 0
    with site.services.database.read() as connection:
        assert connection.execute(select(PushDelivery)).all() == []


def test_a_request_goes_to_those_who_can_answer_and_the_answer_to_the_asker(
    site, service, command, incident, deliver
):
    asker, member, holder, chief = site.enrol(), site.enrol(), site.enrol(), site.enrol("chief")
    holder.store(make_event("checklist.take", incident, checklist="vst"))
    deliver()
    inboxes = [service.subscribe(phone) for phone in (asker, member, holder, chief, command)]
    request = make_event("request.make", incident, what="Leyndarmál", urgent=True)
    asker.store(request)
    for phone in (member, holder):
        phone.store(make_event("request.answer", incident, request=request["id"], state="coming"))
    deliver()
    assert [inbox.kinds for inbox in inboxes] == [["reply"], [], *[["urgent-request"]] * 3]


def test_a_roll_call_goes_to_its_area_and_only_from_one_who_may_call_it(
    site, service, command, incident, deliver
):
    inside, outside = site.enrol(unit=POLICE), site.enrol()
    inside.store(make_event("checklist.take", incident, checklist="sss"))
    deliver()
    inboxes = [service.subscribe(phone) for phone in (inside, outside)]
    outside.store(make_event("rollcall.start", incident))
    command.store(make_event("rollcall.start", incident, area="sss"))
    command.store(make_event("rollcall.start", incident))
    deliver()
    assert [inbox.kinds for inbox in inboxes] == [["rollcall"] * 2, ["rollcall"]]


@pytest.mark.parametrize("where", [{"area": "sss"}, {}])
def test_a_roll_call_goes_to_an_uncalled_team_that_has_only_counted(
    site, service, command, incident, deliver, where
):
    called = {unit["unit"] for unit in command.board(incident)["units"] if unit["called_out"]}
    units = [c for c in built_in_plan("keflavik")["checklists"] if c["kind"] == "unit"]
    unit = next(c["id"] for c in units if c["id"] not in called and not c.get("runs_plan"))
    counting, at_home = site.enrol(unit=unit, team="1"), site.enrol(unit=unit, team="2")
    counting.store(make_count(incident, "7", post="SSS"))
    deliver()
    inboxes = [service.subscribe(phone) for phone in (counting, at_home)]
    command.store(make_event("rollcall.start", incident, **where))
    deliver()
    assert [inbox.kinds for inbox in inboxes] == [["rollcall"], []]
