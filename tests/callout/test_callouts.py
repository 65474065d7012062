import json

import pytest
from gatlisti.people.devices import revoke_device
from gatlisti.times import DAY, now
from sqlalchemy import event

from tests.support.api import (
    BRIGADE,
    POLICE,
    make_count,
    make_event,
    make_mark,
    make_retract,
    new_id,
)

HOSPITAL = "landspitali"  # called at alert for red, but not for green
TOWER = "flugturn"  # on no list


@pytest.fixture
def send(command, deliver):
    def send(kind, incident, **data):
        sent = make_event(kind, incident, **data)
        command.store(sent)
        deliver()
        return sent

    return send


@pytest.fixture
def start(send):
    def start(**data):
        stage = {"level": "alert", "scope": "red", "exercise": False}
        return send("incident.open", new_id(), **stage | data)["incident"]

    return start


def test_units_on_the_list_hear_of_activation_change_and_stand_down(listen, start, send):
    brigade, hospital, tower = listen(BRIGADE), listen(HOSPITAL), listen(TOWER)
    incident = start(on_board=189, description="Leyndarmál")
    send("incident.update", incident, scope="green")
    send("incident.close", incident)
    send("incident.reopen", incident)
    assert brigade.kinds == ["call", "change", "stand-down", "call"]
    assert hospital.kinds == ["call", "dropped"]
    assert tower.kinds == []
    first = brigade.messages[0]
    assert first["is"]["title"] == "Útkall: Hættustig, umfang: rauður"
    assert first["en"]["body"].startswith("Keflavík Airport")
    assert set(first) == {"plan", "kind", "time", "incident", "exercise", "replaces", "is", "en"}
    assert "Leyndarmál" not in json.dumps(first, ensure_ascii=False)
    assert brigade.requests[0]["Urgency"] == "high"


def test_every_message_of_an_exercise_says_so_in_both_languages(listen, start, send):
    inbox = listen()
    send("incident.close", start(exercise=True))
    titles = [message[language]["title"] for message in inbox.messages for language in ("is", "en")]
    assert [title[:5] for title in titles] == ["ÆFING"] * 4


def test_details_and_repeats_notify_nobody(listen, start, send, command, deliver):
    inbox, incident = listen(), start()
    send("incident.update", incident, on_board=12, level="alert")
    raised = send("incident.update", incident, level="emergency")
    assert command.push(raised) == ["duplicate"]
    deliver()
    assert inbox.kinds == ["call", "change"]


def test_ticks_and_counts_cost_no_query_of_their_own(site, command, incident):
    statements = []
    engine = site.services.database.engine
    event.listen(engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    command.store(make_mark(incident), make_count(incident, "1"))
    assert statements
    assert not [sql for sql in statements if "push_" in sql or "events.attached =" in sql]


def test_extra_calls_and_retractions_are_told(listen, start, send, command, deliver):
    brigade, tower, incident = listen(BRIGADE), listen(TOWER), start()
    for kind, data in (("call", {"units": [TOWER]}), ("close", {}), ("update", {"scope": "green"})):
        command.store(make_retract(send(f"incident.{kind}", incident, **data)))
        deliver()
    assert tower.kinds == ["call", "dropped"]
    assert brigade.kinds == ["call", "stand-down", "call", "change", "change"]


def test_a_retracted_opening_stands_everyone_down(listen, send, command, deliver):
    inbox = listen()
    opening = send("incident.open", new_id(), level="alert", scope="red", exercise=False)
    command.push(make_retract(opening))
    deliver()
    assert inbox.kinds == ["call", "stand-down"]


def test_a_merge_tells_only_those_for_whom_something_changes(listen, start, send):
    brigade, hospital = listen(BRIGADE), listen(HOSPITAL)
    # The latest word on the scope holds, so the larger one must be the oldest.
    larger, kept, same = start(scope="red"), start(scope="green"), start(scope="green")
    send("incident.merge", same, into=kept)
    assert brigade.kinds == ["call"] * 3
    send("incident.merge", larger, into=kept)
    assert brigade.kinds[3:] == ["change"]
    assert hospital.kinds == ["call", "dropped"]
    assert set(hospital.messages[1]["replaces"]) == {same, larger}


def test_a_waiting_call_to_a_merged_incident_gives_way_to_the_stand_down(listen, command, send):
    inbox = listen()
    kept, spare = command.open_incident(), command.open_incident()
    command.store(make_event("incident.merge", spare, into=kept))
    send("incident.close", kept)
    assert inbox.kinds == ["stand-down"]


def test_history_sent_again_wakes_nobody_but_news_in_the_same_batch_does(listen, command, deliver):
    inbox, old, new, then = listen(), new_id(), new_id(), now() - 3 * DAY
    stage = {"level": "alert", "scope": "red", "exercise": False}
    command.store(
        make_event("incident.open", old, then, **stage), make_event("incident.open", new, **stage)
    )
    command.store(make_event("incident.update", old, then + 1, level="emergency"))
    deliver()
    command.store(make_event("incident.close", old, then + 2))
    deliver()
    assert [message["incident"] for message in inbox.messages] == [new]


def test_a_phone_that_enrols_again_is_called_with_its_new_unit(site, service, start):
    first = site.enrol(unit=TOWER)
    inbox = service.subscribe(first)
    site.enrol(unit=POLICE, previous=[first.token])
    start()
    assert inbox.kinds == ["call"]


def test_a_phone_revoked_while_its_message_waits_gets_nothing(site, service, command, deliver):
    phone = site.enrol()
    inbox = service.subscribe(phone)
    command.open_incident()
    with site.services.database.write() as connection:
        revoke_device(connection, "keflavik", phone.device["id"])
    deliver()
    assert inbox.requests == []


def test_one_browser_hears_from_each_of_its_plans_once(site, service, start, deliver):
    inbox = service.subscribe(site.enrol())
    service.subscribe(site.enrol(), inbox)  # enrolled afresh, without its old token
    north = site.enrol("command", plan="akureyri")
    service.subscribe(north, inbox)
    start()
    north.open_incident("emergency", None)
    deliver()
    assert [message["plan"] for message in inbox.messages] == ["keflavik", "akureyri"]
    assert inbox.messages[1]["is"]["title"] == "Útkall: Neyðarstig"
