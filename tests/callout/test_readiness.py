from datetime import date

from gatlisti.callout.subscriptions import Subscription, save_subscription
from gatlisti.plans.due import describe_due
from gatlisti.plans.resolve import list_units
from gatlisti.times import parse_time

from tests.support.api import BRIGADE, POLICE, make_event, new_id
from tests.support.servers import built_in_plan


def read(client):
    answer = client.get(f"/plans/{client.device['plan']}/readiness").json
    return answer | {"units": {row["unit"]: row for row in answer["units"]}}


def report(client, **more):
    body = {"installed": True, "offline_ready": True, "revision": client.device["revision"]}
    return client.request("PUT", "/me/readiness", body | more)


def test_every_unit_is_listed_and_only_its_managers_see_names(site):
    chief, police = site.enrol("chief"), site.enrol(unit=POLICE)
    units = read(chief)["units"]
    assert list(units) == [unit["id"] for unit in list_units(built_in_plan("keflavik"))]
    assert {unit for unit, row in units.items() if row["devices"]} == {BRIGADE, POLICE}
    assert [unit for unit, row in units.items() if "phones" in row] == [BRIGADE]
    assert all("phones" in row for row in read(site.enrol("admin"))["units"].values())
    assert police.get("/plans/keflavik/readiness").status == 403


def test_a_phone_counts_for_what_it_has_said_and_keeps_it_through_a_move(site):
    admin = site.enrol("admin")
    ready, behind, _silent, lost = (site.enrol(name=f"Bíll {n}") for n in (1, 2, 3, 4))
    report(ready), report(lost), report(behind, installed=False, revision="old")
    assert report(ready, installed="yes").status == 400
    ready.sync()
    with site.services.database.write() as connection:
        subscription = Subscription(*["x"] * len(Subscription._fields))
        save_subscription(connection, "keflavik", ready.device["phone"], subscription)
    admin.post(f"/plans/keflavik/phones/{lost.device['phone']}/revoke", {})
    admin.request("PATCH", f"/plans/keflavik/phones/{ready.device['phone']}", {"role": "counter"})
    unit = read(admin)["units"][BRIGADE]
    counts = {"devices": 3, "installed": 1, "offline_ready": 2, "current": 1, "push": 1}
    assert unit.items() >= (counts | {"unreported": 1, "ready": 1}).items()
    assert [phone["current"] for phone in unit["phones"]] == [True, False, None]
    assert [bool(phone["last_seen"]) for phone in unit["phones"]] == [True, False, False]


def test_dates_follow_the_document_and_the_last_exercise(command):
    command.open_incident()
    before = read(command)
    assert before["review"] == {
        "years": 3,
        "last": "2022-12-16",
        "due": "2025-12-16",
        "overdue": True,
    }
    assert before["exercise"] == {"years": 2, "last": None, "due": None, "overdue": None}
    at = parse_time("2024-02-29T10:00Z")
    command.store(make_event("incident.open", new_id(), at, True, level="alert", scope="red"))
    assert read(command)["exercise"]["due"] == "2026-02-28"


def test_nothing_is_overdue_on_its_last_day_or_without_an_interval():
    last = date(2024, 5, 1)
    assert describe_due(last, 1, date(2025, 5, 1))["overdue"] is False
    assert describe_due(last, 1, date(2025, 5, 2))["overdue"] is True
    assert describe_due(last, None, date(2040, 1, 1))["overdue"] is None
