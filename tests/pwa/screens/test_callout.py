import json
from contextlib import closing

import pytest
from gatlisti.times import format_time, now
from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, find_unit, make_event
from tests.support.phones import BETWEEN_TAPS, DESKTOP, Phone
from tests.support.servers import Gunicorn, wait_until
from tests.support.worker import Worker

# Chromium subscribes only at its maker's service, so the page is given the loopback one instead.
SUBSCRIBE = """
const subscription = { options: {}, toJSON: () => (%s), unsubscribe: async () => true };
PushManager.prototype.getSubscription = async () => null;
PushManager.prototype.subscribe = async () => subscription;
"""
IPHONE_TAB = """
delete window.Notification;
delete window.PushManager;
Object.defineProperty(navigator, "userAgent", { value: "iPhone" });
"""
COUNT_EVENTS = """() => new Promise((resolve) => {
    indexedDB.open("gatlisti").onsuccess = ({ target: { result: db } }) => {
        const count = db.transaction("events").objectStore("events").count();
        count.onsuccess = () => resolve(count.result);
    };
})"""
TAP = """async (tag) => {
    const [notification] = await registration.getNotifications({ tag });
    dispatchEvent(new NotificationEvent("notificationclick", { notification }));
}"""


@pytest.fixture
def server(tmp_path, service):
    with closing(Gunicorn(tmp_path / "data", environment=service.environment)) as server:
        yield server.start()


def read_row(command, incident, unit=BRIGADE):
    return find_unit(command.get(f"/incidents/{incident}/answers").json, unit)


def test_a_push_wakes_the_worker_and_the_checklist_is_there_without_signal(
    server, service, command, open_profile, phones
):
    inbox = service.make_inbox(command.get("/push/key").json["key"])
    phone = Phone(open_profile(permissions=["notifications"]), server)
    phones.append(phone)
    page = phone.page
    page.add_init_script(SUBSCRIBE % json.dumps(inbox.to_json()))
    phone.join(server.invite(), "Bíll 1").wait_until_offline_ready()
    phone.go("notifications")
    phone.tap("Kveikja á tilkynningum")
    expect(page.get_by_text("Kveikt er á tilkynningum")).to_be_visible()
    page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Senda prófun í þennan síma")
    wait_until(lambda: inbox.kinds == ["test"])
    phone.photograph("notifications")
    phone.go("more")
    phone.tap("English")
    expect(page.get_by_role("link", name="More")).to_be_visible()

    page.goto(f"{phone.address}/healthz")  # the app is closed
    incident = command.open_incident(exercise=True)
    wait_until(lambda: read_row(command, incident)["state"] == "sent")
    worker = Worker(phone)
    worker.push(json.dumps(inbox.messages[1]), "not JSON")
    assert worker.list_shown() == ["Gátlisti", "ÆFING · EXERCISE – Call-out: Alert, scope: red"]
    assert page.evaluate(COUNT_EVENTS) == 1

    phone.link.set_up(False)
    phone.go("list")
    expect(page.get_by_role("button", name="On our way")).to_be_visible()
    expect(phone.sync_line).to_contain_text("no signal")
    expect(phone.sync_line).not_to_contain_text("unsent")
    assert read_row(command, incident)["state"] == "sent"
    page.evaluate("location.hash = '#/more'")
    worker.evaluate(TAP, incident)
    expect(page.get_by_role("button", name="On our way")).to_be_visible()
    wait_until(lambda: worker.list_shown() == ["Gátlisti"])

    # That it was seen has waited in the queue, and goes though the app is closed by then.
    wait_until(lambda: page.evaluate(COUNT_EVENTS) == 2)
    page.goto("about:blank")
    closed = now()
    phone.link.set_up(True)
    worker.sync(last_chance=False)
    row = read_row(command, incident)
    assert row["state"] == "seen"
    assert row["seen"] < format_time(closed)


def test_seeing_a_call_out_is_recorded_once_and_is_not_work(new_phone, server, command):
    phone = new_phone(unit="flugturn", plan="akureyri").join(server.invite(), "Bíll 1")
    incident = command.open_incident(on_board=11)
    wait_until(lambda: read_row(command, incident)["state"] == "seen")
    phone.page.reload()
    expect(phone.header).to_contain_text("11 um borð")
    phone.wait_until_queue_is_empty()
    # Work in the first would keep the second off the screen.
    server.enrol("command", plan="akureyri").open_incident(scope=None, on_board=22)
    expect(phone.header).to_contain_text("22 um borð")
    events = command.get(f"/incidents/{incident}/log.json").json["events"]
    assert [event["type"] for event in events] == ["incident.open", "callout.seen"]


def test_a_team_answers_without_signal_and_command_sees_it(new_phone, server, command, incident):
    phone = new_phone(name="Bíll 1", viewport={"width": 320, "height": 640})
    page = phone.page
    wait_until(lambda: read_row(command, incident)["state"] == "seen")
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.photograph("unanswered")
    page.get_by_role("button", name="Á leiðinni").dblclick()
    line = page.get_by_role("button", name="Skrá fjölda og tíma")
    expect(line).to_have_attribute("aria-expanded", "false")
    expect(phone.sync_line).to_contain_text("1 ósent")
    page.wait_for_timeout(BETWEEN_TAPS)
    phone.photograph("answered")
    line.click()
    for name in ("Fleiri", "Fleiri", "Fleiri", "20 mín."):
        phone.tap(name)
    phone.photograph("details", full_page=True)
    phone.tap("Vista")
    expect(page.get_by_role("button", name="Á leiðinni · 3 manns · koma")).to_be_visible()
    phone.set_signal(True)
    phone.expect_synced()

    page.add_init_script(IPHONE_TAB)
    phone.go("notifications")
    page.reload()
    expect(page.get_by_text("Settu Gátlista fyrst á heimaskjáinn")).to_be_visible()
    expect(page.get_by_role("button", name="Kveikja")).to_have_count(0)
    phone.photograph("iphone")

    server.enrol(unit="landspitali").store(make_event("callout.seen", incident))
    desk = new_phone("command", name="AST 1", viewport=DESKTOP, color_scheme="dark")
    desk.go("answers", incident)
    answered = desk.page.locator("#answers-answered")
    expect(answered).to_contain_text("Á leiðinni · 3 manns")
    police = desk.page.get_by_role("listitem").filter(has_text="Lögreglan á Suðurnesjum")
    expect(police).to_contain_text("Enginn sími er skráður")
    police.get_by_text("Skrá svar").click()
    police.get_by_role("button", name="Komumst ekki").click()
    expect(answered).to_contain_text("AST 1 skráði svarið")
    assert read_row(command, incident, POLICE)["answer"]["coming"] is False
    desk.photograph("answers", full_page=True)
    desk.page.set_viewport_size({"width": 320, "height": 640})
    desk.photograph("answers-320")
