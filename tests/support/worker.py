"""Hand the app's service worker the events that a browser would, and wait until it is done."""

from tests.support.servers import wait_until

# Counts the pushes and syncs whose work has ended.
_WATCH = """() => {
    if ("handled" in self) return;
    self.handled = 0;
    const { waitUntil } = ExtendableEvent.prototype;
    ExtendableEvent.prototype.waitUntil = function (work) {
        if (["push", "sync"].includes(this.type)) work.catch(() => {}).then(() => self.handled++);
        waitUntil.call(this, work);
    };
}"""
_SHOWN = "async () => (await registration.getNotifications()).map(({ title }) => title)"


class Worker:
    def __init__(self, phone):
        self._devtools, found = phone.context.new_cdp_session(phone.page), []
        self._devtools.on(
            "ServiceWorker.workerRegistrationUpdated", lambda e: found.extend(e["registrations"])
        )
        self._devtools.send("ServiceWorker.enable")
        wait_until(lambda: phone.page.evaluate("1") and found)
        self._address = {"origin": phone.address, "registrationId": found[0]["registrationId"]}
        self.evaluate = phone.context.service_workers[-1].evaluate
        self.evaluate(_WATCH)

    def push(self, *texts):
        """Back to back, as to a phone that has just regained signal."""
        self._handle("deliverPushMessage", [{"data": text} for text in texts])

    def sync(self, last_chance):
        self._handle("dispatchSyncEvent", [{"tag": "queue", "lastChance": last_chance}])

    def list_shown(self):
        """Never poll this while one is being shown: Chromium then forgets that notification."""
        return sorted(self.evaluate(_SHOWN))

    def _handle(self, method, events):
        due = self.evaluate("handled") + len(events)
        for event in events:
            self._devtools.send(f"ServiceWorker.{method}", self._address | event)
        wait_until(lambda: self.evaluate("handled") >= due)
