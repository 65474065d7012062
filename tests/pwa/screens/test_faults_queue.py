"""Faults in what the phone has queued, and in the server that takes it."""

from gatlisti.limits import BATCH_EVENTS
from playwright.sync_api import expect

from tests.support.api import make_count
from tests.support.cli import run
from tests.support.counting import take_post
from tests.support.faults import (
    AMBULANCES,
    RADIO,
    TO_VST,
    WATCH_LINE,
    change_phone,
    count,
    list_ticked,
    read_log,
    read_store,
)
from tests.support.proxy import Gate
from tests.support.servers import wait_until

# Copies the one unsent event, as if it had been recorded that many times more.
REPEAT = """(times) => new Promise((done) => {
  indexedDB.open("gatlisti").onsuccess = ({ target: { result: db } }) => {
    const tx = db.transaction("events", "readwrite");
    const events = tx.objectStore("events");
    events.index("queue").getAll().onsuccess = ({ target: { result: [event] } }) => {
      for (let own = event.own + 1; own <= event.own + times; own++) {
        events.put({ ...event, id: crypto.randomUUID(), own, queued: own });
      }
    };
    tx.oncomplete = () => done(db.close());
  };
})"""


def test_a_long_queue_drains_before_it_says_sent(command, incident, new_phone, proxy):
    phone = new_phone(via=proxy, service_workers="block")
    take_post(phone)
    proxy.rule = lambda request: None if request.events else request.forward()
    phone.tap("Án spjalds")
    phone.tap("Grænn")
    expect(phone.sync_line).to_contain_text("1 ósent")
    phone.page.evaluate(REPEAT, BATCH_EVENTS + 49)
    phone.page.reload()
    expect(phone.sync_line).to_have_text("1050 ósent · ekkert samband")

    phone.page.evaluate(WATCH_LINE)
    gate = Gate(proxy)
    phone.set_signal(True)
    gate.release()
    wait_until(lambda: len(gate.batches) == 2)
    expect(phone.sync_line).to_have_text("50 ósent")
    lines = phone.page.evaluate("lines")
    assert {line.split(" · ")[0] for line in lines} - {"1050 ósent"} == {"50 ósent"}
    gate.release()
    phone.expect_synced()
    assert command.board(incident)["casualties"]["untagged"] == 1050


def test_two_tabs_and_the_worker_send_one_queue_at_once(command, incident, new_phone, proxy):
    phone = new_phone(via=proxy, permissions=["background-sync"])
    phone.wait_until_offline_ready()
    first, second = phone.page, phone.context.new_page()
    session, registrations = phone.context.new_cdp_session(first), []
    session.on(
        "ServiceWorker.workerRegistrationUpdated",
        lambda update: registrations.extend(update["registrations"]),
    )
    session.send("ServiceWorker.enable")
    second.goto(first.url)
    gate = Gate(proxy)
    for phone.page, item in ((first, RADIO), (second, TO_VST)):
        phone.tick(item)
    wait_until(lambda: len(gate.batches) >= 2)
    worker = {"origin": phone.address, "registrationId": registrations[0]["registrationId"]}
    session.send("ServiceWorker.dispatchSyncEvent", worker | {"tag": "queue", "lastChance": False})
    wait_until(lambda: len(gate.batches) >= 3)
    phone.tick(AMBULANCES)

    proxy.mend()
    for _ in gate.batches:
        gate.release()
    for phone.page in (first, second):
        phone.expect_synced()
        expect(phone.page.get_by_role("checkbox", checked=True)).to_have_count(3)
    ticked = list_ticked(command, incident)
    assert len(ticked) == len(set(ticked)) == 3


def test_a_refused_event_stays_with_its_reason_and_the_rest_go(
    server, command, incident, new_phone
):
    phone = new_phone("command", "flugturn", name="Turn")
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.go("command", incident)
    phone.tap("Skrá upplýsingar", "link")
    phone.page.get_by_label("Staðsetning").fill("Við enda brautar 19")
    phone.tap("Senda breytingu")
    expect(phone.page.get_by_role("link", name="Fleira")).to_be_visible()
    take_post(phone)
    count(phone, "12")
    change_phone(server, phone, role="member")

    phone.set_signal(True)
    expect(phone.sync_line).to_contain_text("1 hafnað · annað sent")
    phone.page.reload()
    phone.sync_line.get_by_role("link").click()
    refused = phone.page.get_by_role("listitem").filter(has_text="Við enda brautar 19")
    expect(refused).to_contain_text("incident.update needs the role command")
    assert command.board(incident)["casualties"]["accounted"] == 1
    assert read_log(command, incident, "incident.update") == []


def test_a_phone_sends_back_what_a_restored_server_lost(
    server, command, incident, new_phone, tmp_path
):
    phone = new_phone()
    phone.tick(RADIO)
    phone.expect_synced()
    data = "--data", server.config.data
    assert run("backup", tmp_path / "saved", *data).exit_code == 0
    phone.tick(TO_VST)
    phone.expect_synced()
    times = {e["id"]: e["time"] for e in read_log(command, incident, "item.mark")}

    phone.set_signal(False)
    assert run("restore", tmp_path / "saved", *data).exit_code == 0
    # The log is longer than before by the time that the phone next asks.
    command.store(*(make_count(incident, None) for _ in range(3)))
    assert list_ticked(command, incident) == ["radio"]
    phone.set_signal(True)
    wait_until(lambda: len(list_ticked(command, incident)) == 2)
    phone.expect_synced()
    assert {e["id"]: e["time"] for e in read_log(command, incident, "item.mark")} == times
    assert {event["status"] for event in read_store(phone)["events"]} == {"sent"}
