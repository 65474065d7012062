"""Faults in the phone itself: its clock, its storage, and its version of the app."""

import base64
import copy
import hashlib
import json
import re

from gatlisti.times import HOUR, MINUTE, now, parse_time
from playwright.sync_api import expect

from tests.support.api import BRIGADE, make_count, make_event, new_id
from tests.support.counting import take_post
from tests.support.faults import (
    AMBULANCES,
    RADIO,
    TO_VST,
    count,
    list_ticked,
    read_log,
    save_rescue,
)
from tests.support.phones import BETWEEN_TAPS, PHONE, Phone
from tests.support.servers import built_in_plan, wait_until

WRONG_CLOCK = """{
  const right = Date.now;
  window.wrongBy = -3 * 3_600_000;
  Date.now = () => right() + wrongBy;
}"""
# Notes the app's connection, for a test to close behind its back as Safari does.
NOTE_CONNECTION = """{
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (...options) {
    if (Array.isArray(options[0])) window.connection = this; // a test names one store
    return begin.apply(this, options);
  };
}"""
# Fills what room is left with another database, in ever smaller pieces.
FILL_STORAGE = """async () => {
  const opening = indexedDB.open("photos");
  opening.onupgradeneeded = () => opening.result.createObjectStore("all", { autoIncrement: true });
  await new Promise((done) => { opening.onsuccess = done; });
  const add = (size) => new Promise((done) => {
    const tx = opening.result.transaction("all", "readwrite");
    tx.objectStore("all").add(crypto.getRandomValues(new Uint8Array(size)));
    tx.oncomplete = tx.onabort = ({ type }) => done(type === "complete");
  });
  for (let size = 65536; size >= 64; size /= 4) while (await add(size));
}"""
CHECK_FOR_UPDATE = """async () => {
  const registration = await navigator.serviceWorker.ready;
  const found = new Promise((done) => registration.addEventListener("updatefound", done));
  await Promise.all([registration.update(), found]);
  const worker = registration.installing;
  if (worker) await new Promise((done) => worker.addEventListener("statechange", done));
  return !!registration.waiting;
}"""


def test_a_clock_that_is_hours_off_and_jumps_leaves_the_board_right(
    browser, server, command, incident, phones
):
    phone = Phone(browser.new_context(viewport=PHONE), server)
    phones.append(phone)
    phone.context.add_init_script(WRONG_CLOCK)
    phone.join(server.invite(), "Bíll 1")
    expect(phone.page.get_by_text("Klukka símans er skökk um 3 klst.")).to_be_visible()
    take_post(phone)
    phone.set_signal(False)
    start = now()
    # Earlier by more than the phone's error, which is allowed for below.
    command.store(make_count(incident, "1", "green", at=start - 6000))
    for tag, colour, hours in (("1", "Gulur", -3), ("2", "Rauður", 5), ("3", "Grænn", -9)):
        phone.page.evaluate("by => { wrongBy = by }", hours * HOUR)
        count(phone, tag, colour)
    # A rescue file is dated by the same clock, or the server would shift its events by the jump.
    phone.page.evaluate("by => { wrongBy = by }", 9 * HOUR)
    phone.go("rescue")
    content = json.loads(json.loads(save_rescue(phone))["content"])
    assert abs(parse_time(content["saved"]) + content["offset"] - now()) < 5 * MINUTE
    phone.set_signal(True)
    phone.expect_synced()

    counts = [e for e in read_log(command, incident, "casualty.count") if e["at"] != e["time"]]
    assert [event["data"]["tag"] for event in counts] == ["1", "2", "3"]
    # A phone knows the server's time only to within an answer's way back.
    delays = [parse_time(event["time"]) - start for event in counts]
    assert -5000 <= min(delays) <= max(delays) <= now() - start + MINUTE, delays
    colours = command.board(incident)["casualties"]["by_colour"]
    assert colours == {"red": 1, "yellow": 1, "green": 1, "black": 0}
    phone.go("list")
    expect(phone.page.get_by_text("Klukka símans er skökk um 9 klst.")).to_be_visible()


def test_a_dropped_connection_is_reopened_and_a_full_disk_is_loud(
    browser, server, command, incident, phones
):
    phone = Phone(browser.new_context(viewport=PHONE, service_workers="block"), server)
    phones.append(phone)
    session = phone.context.new_cdp_session(phone.page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": phone.address, "quotaSize": 2e6})
    phone.context.add_init_script(NOTE_CONNECTION)
    phone.join(server.invite(), "Bíll 1").set_signal(False)
    phone.page.evaluate("connection.close()")
    phone.tick(RADIO)

    phone.page.evaluate(FILL_STORAGE)
    phone.item(TO_VST).click(position={"x": 25, "y": 25})
    expect(phone.page.get_by_role("alertdialog")).to_contain_text("QuotaExceededError")
    phone.tap("Loka")
    expect(phone.item(TO_VST)).not_to_be_checked()
    expect(phone.sync_line).to_contain_text("1 ósent")

    session.send("Storage.overrideQuotaForOrigin", {"origin": phone.address})
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tick(TO_VST)
    phone.set_signal(True)
    phone.expect_synced()
    assert len(list_ticked(command, incident)) == 2


def test_an_update_that_is_cut_off_leaves_the_old_app_and_a_whole_one_waits(
    server, incident, new_phone, proxy
):
    phone = new_phone(via=proxy)
    phone.wait_until_offline_ready()
    old = server.send("GET", "/", {}, None).body
    new = old.replace(b"<title>", b"<title>Next ")
    hashes = [base64.b64encode(hashlib.sha256(page).digest()) for page in (old, new)]
    cut = True

    def serve_next(request):
        request.headers.pop("if-none-match", None)
        request.headers.pop("if-modified-since", None)
        answer = request.forward()
        if request.path == "/sw.js":
            answer.body = re.sub(rb'version:"\w+"', b'version:"next"', answer.body.replace(*hashes))
        elif request.path == "/":
            answer.body = new[: len(new) // 2] if cut else new
        return answer

    proxy.rule = serve_next
    assert phone.page.evaluate(CHECK_FOR_UPDATE) is False
    phone.set_signal(False)
    phone.page.reload()
    phone.tick(RADIO)

    cut = False
    phone.set_signal(True)
    phone.page.evaluate("window.untouched = true")
    assert phone.page.evaluate(CHECK_FOR_UPDATE) is True
    phone.tap("Meira", "link")
    offer = phone.page.get_by_role("button", name="Opna nýja útgáfu")
    expect(offer).to_be_visible()
    assert phone.page.evaluate("window.untouched")
    phone.set_signal(False)
    offer.click()
    expect(phone.page).to_have_title(re.compile("^Next "))
    phone.go("list")
    expect(phone.item(RADIO)).to_be_checked()
    # The browser itself reports the half file.
    phone.errors[:] = [error for error in phone.errors if "integrity" not in str(error)]


def test_an_old_app_works_with_a_newer_server_and_plan(server, command, incident, new_phone, proxy):
    phone = new_phone("chief", via=proxy)
    phone.set_signal(False)
    phone.tick(RADIO)
    plan = copy.deepcopy(built_in_plan("keflavik"))
    renamed = json.dumps(plan).replace('"radio"', '"tetra"')
    server.services.install_plans([json.loads(renamed) | {"drones": [{"id": "a"}]}])
    command.store(make_event("incident.update", incident, on_board=190, weather={"wind": 20}))
    future = []

    def add_the_future(request):
        answer = request.forward()
        if request.path.endswith("/sync") and (reply := answer.json)["events"]:
            for kind in ("drone.launch", "incident.split", "item.defer", "casualty.photo"):
                data = {"checklist": BRIGADE, "item": "radio", "level": {"a": 1}, "tag": [1]}
                future.append(reply["events"][0] | {"id": new_id(), "type": kind, "data": data})
            news = {"events": reply["events"] + future, "weather": "sleet"}
            answer.body = json.dumps(reply | news).encode()
        return answer

    proxy.rule = add_the_future
    phone.set_signal(True)
    expect(phone.header).to_contain_text("Hættustig")
    expect(phone.header).to_contain_text("190 um borð")
    wait_until(lambda: future)
    expect(phone.item(RADIO)).to_be_checked()
    phone.tick(AMBULANCES)
    for screen, title in (("log", "Dagbók"), ("queue", "Sendingar"), ("resources", "Bjargir")):
        phone.go(screen)
        expect(phone.page.locator("main h1")).to_contain_text(title)
    take_post(phone)
    count(phone, "1")
    phone.expect_synced()
    assert list_ticked(command, incident)[0] == "radio"
    assert command.board(incident)["casualties"]["accounted"] == 1
