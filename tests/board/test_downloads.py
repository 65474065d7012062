import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.api import BRIGADE, POLICE, make_count, make_event, make_retract, new_id
from tests.support.cap import read_cap
from tests.support.servers import wait_until


def list_tags(element):
    return " ".join(dict.fromkeys(child.tag for child in element))


def test_cap_goes_from_alert_through_update_to_cancel(command):
    incident = command.open_incident(exercise=True, on_board=0, description="<a> & \x07b")
    first = read_cap(command, incident)
    assert (first.findtext("status"), first.findtext("msgType")) == ("Exercise", "Alert")
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d-00:00", first.findtext("sent"))
    assert [e.text for e in first.iter("language")] == ["is-IS", "en-GB"]
    assert [e.text[:5] for e in first.iter("headline")] == ["ÆFING"] * 2
    assert first.findtext("info/description") == "<a> &  b"
    assert first.findtext("info/parameter[valueName='on_board']/value") == "0"

    command.store(make_event("incident.update", incident, level="emergency"))
    second = read_cap(command, incident)
    assert second.findtext("msgType") == "Update"
    reference = ",".join(first.findtext(name) for name in ("sender", "identifier", "sent"))
    assert second.findtext("references") == reference
    assert list_tags(second) == (
        "identifier sender sent status msgType scope restriction note references incidents info"
    )
    assert list_tags(second.find("info")) == (
        "language category event urgency severity certainty senderName headline description"
        " parameter area"
    )
    command.store(make_event("incident.close", incident))
    assert read_cap(command, incident).findtext("msgType") == "Cancel"


def test_cap_of_a_real_incident_in_a_plan_without_scopes(site):
    command = site.enrol("command", "flugturn", plan="akureyri")
    alert = read_cap(command, command.open_incident(scope=None))
    assert alert.findtext("status") == "Actual"
    assert "ÆFING" not in "".join(alert.itertext())


def test_the_exported_log_keeps_retractions(command, incident):
    count = make_count(incident, "7")
    command.store(count, make_retract(count))
    answer = command.get(f"/incidents/{incident}/log.json")
    assert answer.headers["Content-Disposition"].startswith("attachment")
    assert answer.json["incident"]["id"] == incident
    types = [event["type"] for event in answer.json["events"]]
    assert types == ["incident.open", "casualty.count", "retract"]


@pytest.mark.parametrize("name", ["log.json", "cap.xml"])
def test_exports_are_for_chiefs_and_known_incidents(site, incident, name):
    chief = site.enrol("chief")
    assert chief.get(f"/incidents/{incident}/{name}").status == 200
    assert chief.get(f"/incidents/{new_id()}/{name}").status == 404
    assert site.enrol("counter").get(f"/incidents/{incident}/{name}").status == 403


def test_held_events_are_listed_by_phone_until_assigned(site, command, incident):
    one, other = site.enrol(name="Bíll 1"), site.enrol(name="Bíll 2")
    counts = [make_count(None, tag, exercise=True) for tag in "123"]
    assert one.push(*counts[:2]) + other.push(counts[2]) == ["held"] * 3
    phones = command.get("/plans/keflavik/held").json["phones"]
    assert {p["author"]["name"]: len(p["events"]) for p in phones} == {"Bíll 1": 2, "Bíll 2": 1}
    command.store(make_event("incident.assign", incident, events=[c["id"] for c in counts]))
    assert command.get("/plans/keflavik/held").json == {"held": 0, "phones": []}
    assert one.get("/plans/keflavik/held").status == 403
    assert command.get("/plans/akureyri/held").status == 403


@pytest.mark.parametrize(
    ("kind", "data", "cause"),
    [
        ("resource.register", {"resource": "a"}, "call_sign"),
        ("resource.register", {"resource": "a", "call_sign": "-"}, "call_sign"),
        ("resource.update", {"resource": "a", "people": "3"}, "people"),
        ("resource.update", {"resource": "a", "area": "moon"}, "area"),
        ("log.line", {"text": " "}, "text"),
        ("message.send", {"text": "Teppi", "to": "nobody"}, "to"),
        ("message.ack", {"message": "1"}, "message"),
    ],
)
def test_a_bad_event_is_refused_with_its_cause(command, incident, kind, data, cause):
    [result] = command.sync(make_event(kind, incident, **data))["results"]
    assert result["reason"].startswith(f"data.{cause}:")


def test_a_message_reaches_its_unit_alone_and_only_command_sends_one(site, command, incident):
    brigade, police = site.enrol(unit=BRIGADE), site.enrol(unit=POLICE)
    command.store(make_event("message.send", incident, text="Teppi", to=BRIGADE))
    assert brigade.sync()["events"][-1]["type"] == "message.send"
    assert police.sync()["events"][-1]["type"] == "incident.open"
    assert police.push(make_event("message.send", incident, text="Teppi")) == ["rejected"]


def test_a_message_to_a_role_ends_its_holders_wait(site, command, incident):
    holder = site.enrol()
    holder.sync()
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(holder.sync, wait=30, follow=["transport-chief"])
        wait_until(lambda: site.services.feeds._feeds["keflavik"].waiting)
        command.store(make_event("message.send", incident, text="Rútur", to="transport-chief"))
        assert [event["type"] for event in waiting.result(15)["events"]] == ["message.send"]
