"""How long a hand-over takes to film, through Chromium's fake camera."""

import time
from collections.abc import Iterator
from contextlib import closing
from importlib import import_module
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import Browser, expect, sync_playwright

from bench.browser.support import Server, api, phones, servers
from bench.results import Result

films = import_module("tests.support.handover")

TARGETS = {100: 3, 600: 12}  # seconds, by the number of counts
RUNS = 3

# Unsent counts as the app stores them, which would take minutes to tap in.
_RECORD = """async ([incident, counts]) => {
  const done = (request) => new Promise((resolve) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
  });
  const db = await done(indexedDB.open("gatlisti"));
  const tx = db.transaction(["events", "accounts", "meta"], "readwrite");
  const [{ plan, device, lastSync }] = await done(tx.objectStore("accounts").getAll());
  const meta = await done(tx.objectStore("meta").get("meta"));
  const { id: by, phone, name, unit, team, role } = device;
  const change = ++meta.change;
  let time = Date.now() - counts * 9000;
  for (let tag = 1; tag <= counts; tag++) {
    time += 1000 + Math.floor(Math.random() * 8000);
    const [random, own] = [crypto.randomUUID(), ++meta.recorded];
    const colour = ["red", "yellow", "green", "black"][Math.floor(Math.random() * 4)];
    tx.objectStore("events").put({
      id: `${random.slice(0, 14)}8${random.slice(15, 24)}${by}`, type: "casualty.count",
      data: { tag: String(tag), colour, post: "SSS", direction: "in" },
      author: { id: by, phone, name, unit, team, role }, at: new Date(time).toISOString(),
      plan, incident, time, after: lastSync - counts * 9000, status: "unsent",
      own, queued: own, change,
    });
  }
  tx.objectStore("meta").put(meta, "meta");
  await done(tx);
  db.close();
}"""


def _join(browser: Browser, server: Server) -> Any:
    context = browser.new_context(viewport=phones.PHONE, permissions=["camera"])
    phone = phones.Phone(context, server).join(server.invite("counter"), "Bíll 1")
    phone.page.wait_for_function("() => navigator.serviceWorker.controller")
    phone.set_signal(False)
    return phone


def _time_receiving(browser: Browser, server: Server, counts: int) -> float:
    """From the tap on Receive, on a phone that has not used its camera, to the saved result."""
    with closing(_join(browser, server)) as phone:
        phone.go("handover")
        link = phone.page.get_by_role("link", name="Taka við")
        link.wait_for()
        started = time.perf_counter()
        link.click()
        phone.page.wait_for_function("() => document.querySelector('.handover-figure')")
        seconds = time.perf_counter() - started
        expect(phone.page.get_by_text(f"Sýnt þínu hlutverki: {counts}.")).to_be_visible()
    return seconds


def measure_handover() -> Iterator[Result]:
    with (
        TemporaryDirectory() as folder,
        closing(servers.Gunicorn(Path(folder) / "data")) as server,
        sync_playwright() as playwright,
    ):
        incident = server.start().enrol("command", api.AST).open_incident(on_board=700)
        film = Path(folder) / "film.y4m"
        options = phones.launch_options(*films.list_camera_flags(film))
        with playwright.chromium.launch(**options) as browser:
            for counts, target in TARGETS.items():
                with closing(_join(browser, server)) as giver:
                    giver.page.evaluate(_RECORD, [incident, counts])
                    films.open_give(giver)
                    planes = films.watch_code(giver, counts // 8 + 10)
                times = []
                for seed in range(RUNS):
                    films.write_frames(film, planes, seed=seed)
                    times.append(_time_receiving(browser, server, counts))
                yield Result(
                    work=f"Hand over {counts} counts, blurred and with 30% of frames dropped",
                    measured=f"{median(times):.1f} s, at worst {max(times):.1f} s in {RUNS} runs",
                    peer="",
                    target=f"At most {target} s",
                    met=max(times) <= target,
                )
