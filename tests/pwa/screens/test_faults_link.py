"""Faults between the phone and the server."""

import json
from itertools import pairwise

from playwright.sync_api import expect

from tests.support.api import Answer, make_event
from tests.support.faults import RADIO, TO_VST, WATCH_LINE, list_ticked, read_store
from tests.support.phones import PHONE, Phone
from tests.support.proxy import Gate
from tests.support.servers import wait_until

KEEP = {"Content-Type": "text/html", "Cache-Control": "max-age=86400"}
PORTAL = Answer(200, KEEP, b"<h1>Free Wi-Fi</h1>")
REDIRECT = Answer(301, {"Location": "/portal"}, b"")
# Notes the sync loop's pauses after failures, and runs them fifty times faster.
HURRY = """() => {
  window.pauses = [];
  const [later, send] = [setTimeout, fetch];
  let failed = false;
  window.fetch = (url, options) => send(url, options).catch((error) => {
    failed = url.endsWith("/sync");
    throw error;
  });
  window.setTimeout = (work, time) => {
    if (!failed) return later(work, time);
    failed = false;
    pauses.push(time);
    return later(work, time / 50);
  };
}"""
# Lets a test end every long timer at once, as if their time had passed.
SKIP = """{
  const [later, cancel, long] = [setTimeout, clearTimeout, new Map()];
  window.setTimeout = (work, time) => {
    const timer = later(work, time);
    if (time >= 10_000 && time <= 30_000) long.set(timer, work);
    return timer;
  };
  window.clearTimeout = (timer) => { long.delete(timer); cancel(timer); };
  window.skipHalfAMinute = () => { for (const work of [...long.values()]) work(); };
}"""


def test_a_lost_reply_leaves_one_copy(command, incident, new_phone, proxy):
    phone, statuses = new_phone(via=proxy), []

    def lose_first(request):
        answer = request.forward()
        if request.events:
            statuses.append(answer.json["results"][0]["status"])
        return None if request.events and len(statuses) == 1 else answer

    proxy.rule = lose_first
    phone.tick(RADIO)
    phone.expect_synced()
    assert statuses[:2] == ["stored", "duplicate"]
    assert list_ticked(command, incident) == ["radio"]


def test_a_tick_during_a_sync_stays_unsent_until_its_own_reply(command, incident, new_phone, proxy):
    phone, gate = new_phone(via=proxy), Gate(proxy)
    phone.tick(RADIO)
    wait_until(lambda: gate.batches)
    phone.page.evaluate(WATCH_LINE)
    phone.tick(TO_VST)
    expect(phone.sync_line).to_have_text("2 ósent")
    gate.release()
    wait_until(lambda: len(gate.batches) == 2)
    expect(phone.sync_line).to_have_text("1 ósent")
    assert set(phone.page.evaluate("lines")) == {"2 ósent", "1 ósent"}
    gate.release()
    phone.expect_synced()
    assert len(list_ticked(command, incident)) == 2


def test_a_timer_backs_off_and_sends_with_no_online_event(command, incident, new_phone):
    # With no worker, only the page's own timer can send it.
    phone = new_phone(service_workers="block")
    phone.set_signal(False)
    phone.tick(RADIO)
    expect(phone.sync_line).to_have_text("1 ósent · ekkert samband")
    phone.page.evaluate(HURRY)
    wait_until(lambda: phone.page.evaluate("pauses.length >= 8"))
    phone.link.set_up(True)
    phone.expect_synced()
    assert list_ticked(command, incident) == ["radio"]
    pauses = phone.page.evaluate("pauses")
    assert all(later >= min(earlier, 7500) for earlier, later in pairwise(pauses)), pauses
    assert all(7500 <= pause <= 15_000 for pause in pauses[4:]), pauses
    assert len(set(pauses)) == len(pauses)


def test_a_portal_is_no_signal_and_leaves_nothing_behind(
    browser, server, command, incident, proxy, phones
):
    phone, struck = Phone(browser.new_context(viewport=PHONE), proxy), set()
    phones.append(phone)

    def strike_once(request):
        """The portal cuts in while the phone saves the app and fetches its plan."""
        wanted = "/revisions/" in request.path or request.path.endswith(".wasm")
        if wanted and request.path not in struck:
            struck.add(request.path)
            return PORTAL
        return request.forward()

    proxy.rule = strike_once
    phone.join(server.invite("chief"), "Bíll 1").go("more")
    expect(phone.page.locator("[data-offline=ready]")).to_be_visible()
    assert {path.endswith(".wasm") for path in struck} == {True, False}

    phone.go("list")
    for answer, item, unsent in ((PORTAL, RADIO, 1), (REDIRECT, TO_VST, 2)):
        proxy.rule = lambda request, answer=answer: PORTAL if request.path == "/portal" else answer
        phone.tick(item)
        phone.page.reload()
        expect(phone.sync_line).to_have_text(f"{unsent} ósent · ekkert samband")
        with phone.page.expect_request("**/board"):
            phone.go("board")
        phone.go("list")
    # The chief's first screen kept its answers before the portal came.
    assert all(isinstance(answer["value"], dict) for answer in read_store(phone)["answers"])
    assert list_ticked(command, incident) == []

    proxy.mend()
    phone.set_signal(True)
    phone.expect_synced()
    phone.go("board")
    expect(phone.page.locator("main")).to_contain_text("189")
    assert len(list_ticked(command, incident)) == 2


def test_the_app_starts_on_a_link_that_hangs_and_times_out(command, incident, new_phone, proxy):
    phone, hung = new_phone(via=proxy), []
    phone.wait_until_offline_ready()

    def hang(request):
        hung.append(request.path)
        proxy.closing.wait()

    proxy.rule = hang
    phone.page.add_init_script(SKIP)
    phone.page.reload()
    phone.tick(RADIO)
    wait_until(lambda: "/api/v1/sync" in hung)
    expect(phone.sync_line).to_have_text("1 ósent")
    proxy.mend()
    phone.page.evaluate("skipHalfAMinute()")
    phone.expect_synced()
    assert list_ticked(command, incident) == ["radio"]


def test_a_proxys_refusal_signs_nobody_out(command, incident, new_phone, proxy):
    command.store(make_event("log.line", incident, text="Rúta komin"))
    phone = new_phone(via=proxy)
    proxy.rule = lambda _: None
    phone.tick(RADIO)
    before = read_store(phone)
    for status, body in [
        (401, b"<h1>Unauthorized</h1>"),
        (401, json.dumps({"error": {"code": 401, "message": "revoked"}}).encode()),
        (401, json.dumps({"error": {"code": "Unauthorized", "message": "Log in"}}).encode()),
        (502, b"<h1>Bad Gateway</h1>"),
        (503, b""),
    ]:
        proxy.rule = lambda _, status=status, body=body: Answer(status, {}, body)
        # The second request shows that the first one's answer has been dealt with.
        for _ in range(2):
            with phone.page.expect_response(lambda r, status=status: r.status == status):
                phone.set_signal(True)
        expect(phone.sync_line).to_have_text("1 ósent · ekkert samband")
        after = read_store(phone)
        assert (after["accounts"], after["events"]) == (before["accounts"], before["events"])
    proxy.mend()
    phone.set_signal(True)
    phone.expect_synced()
    assert list_ticked(command, incident) == ["radio"]
