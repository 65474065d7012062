"""Where browsers differ from what one would expect of them."""

import json
import re
from contextlib import closing

import pytest
from gatlisti.callout.subscriptions import is_gone
from playwright.sync_api import expect

from tests.support.phones import DESKTOP, Phone
from tests.support.servers import Gunicorn, wait_until
from tests.support.worker import Worker

# Like Firefox for Android, it offers the same address until the app unsubscribes.
ADDRESSES = """
const find = () => ({
    options: {},
    toJSON: () => %s[localStorage.dropped ?? 0],
    unsubscribe: async () => (localStorage.dropped = Number(localStorage.dropped ?? 0) + 1),
});
PushManager.prototype.getSubscription = PushManager.prototype.subscribe = async () => find();
"""
# Like Chrome, it decides only when it is asked, and by what is so at that time.
STORAGE = """
Object.defineProperty(Notification, "permission", { get: () => localStorage.allowed ?? "default" });
Notification.requestPermission = async () => (localStorage.allowed = "granted");
PushManager.prototype.getSubscription = () => Promise.reject(new Error("No push service"));
const match = matchMedia;
window.matchMedia = (query) => match(/standalone/.test(query) && localStorage.app ? "all" : query);
navigator.storage.persisted = async () => false;
navigator.storage.persist = async () => !!(localStorage.allowed || localStorage.app);
"""
# Like Safari, it refuses until the page has been tapped.
WAKE_LOCK = """
window.locks = 0;
addEventListener("click", () => (window.tapped = true), true);
navigator.wakeLock.request = async () => {
    if (!window.tapped) throw new DOMException("", "NotAllowedError");
    locks++;
    return Object.assign(new EventTarget(), { release: () => locks-- });
};
"""


@pytest.fixture
def server(tmp_path, service):
    with closing(Gunicorn(tmp_path / "data", environment=service.environment)) as server:
        yield server.start()


@pytest.fixture
def notified(server, service, command, open_profile, phones):
    """A phone with notifications on. Its `inboxes` are the addresses that its browser gives."""
    phone = Phone(open_profile(permissions=["notifications"]), server)
    phones.append(phone)
    key = command.get("/push/key").json["key"]
    phone.inboxes = [service.make_inbox(key) for _ in range(2)]
    phone.page.add_init_script(ADDRESSES % json.dumps([box.to_json() for box in phone.inboxes]))
    phone.join(server.invite(), "Bíll 1").wait_until_offline_ready()
    phone.go("notifications")
    phone.tap("Kveikja á tilkynningum")
    expect(phone.page.get_by_text("Kveikt er á tilkynningum")).to_be_visible()
    return phone


def test_an_address_that_its_service_dropped_is_exchanged_for_a_new_one(server, notified, command):
    dead, fresh = notified.inboxes
    dead.script.append((410, {}))
    command.open_incident()

    def is_dropped():
        with server.services.database.read() as connection:
            return is_gone(connection, dead.to_json()["endpoint"])

    wait_until(is_dropped)
    notified.page.reload()
    wait_until(lambda: fresh.kinds == ["call"])
    notified.go("notifications")
    expect(notified.page.get_by_text("Kveikt er á tilkynningum")).to_be_visible()


def test_the_user_is_told_when_background_sync_gives_up(notified, incident):
    notified.go("list")
    item = notified.page.get_by_role("checkbox").first
    expect(item).to_be_visible()
    notified.set_signal(False)
    item.click(position={"x": 25, "y": 25})
    expect(notified.sync_line).to_contain_text("1 ósent")
    notified.page.goto("about:blank")
    worker = Worker(notified)
    worker.sync(last_chance=False)
    assert worker.list_shown() == []
    worker.sync(last_chance=True)
    assert worker.list_shown() == ["Færslur komust ekki til skila"]


@pytest.mark.parametrize("step", ["install", "open installed", "allow", "open allowed"])
def test_the_data_is_protected_once_the_browser_would_agree(new_phone, step):
    phone = new_phone()
    page = phone.page
    page.add_init_script(STORAGE)
    phone.go("more")
    page.reload()
    warning = page.get_by_text("Vafrinn gæti eytt gögnunum")
    expect(warning).to_be_visible()
    if step == "install":
        page.evaluate("localStorage.app = 1; dispatchEvent(new Event('appinstalled'))")
    elif step == "allow":
        phone.go("notifications")
        phone.tap("Kveikja á tilkynningum")
        phone.go("more")
    else:
        page.evaluate(f"localStorage.{'app' if 'installed' in step else 'allowed'} = 'granted'")
        page.reload()
    expect(page.get_by_text("Tilbúinn. Gátlisti")).to_be_visible()
    expect(warning).to_have_count(0, timeout=5000)


def test_a_tap_keeps_the_wall_awake_where_the_browser_wants_one(new_phone, incident):
    phone = new_phone("command", viewport=DESKTOP)
    page = phone.page
    page.add_init_script(WAKE_LOCK)
    phone.go("board", "wall")
    page.reload()
    warning = page.get_by_text(re.compile("Skjárinn gæti slokknað"))
    expect(warning).to_be_visible()
    warning.click()
    expect(warning).to_have_count(0, timeout=5000)
    phone.tap("Flæði")
    assert page.evaluate("locks") == 1
    phone.tap("Loka", "link")
    wait_until(lambda: page.evaluate("locks") == 0)
