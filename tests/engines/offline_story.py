"""The core offline story in WebKit and Firefox.

`make test-browsers` runs it. Its name keeps it out of the plain suite, which needs neither browser.
"""

from contextlib import closing

import pytest

from tests.engines.drivers import Firefox, WebKit
from tests.support.api import find_unit, make_event
from tests.support.faults import RADIO, TO_VST
from tests.support.link import Link
from tests.support.servers import wait_until

# Reads the file that the app offers as a download, in place of saving it.
CATCH_FILE = """
  URL.createObjectURL = (blob) => { blob.text().then((text) => { window.file = text; }); };
  HTMLAnchorElement.prototype.click = () => {};
"""


@pytest.fixture(params=[WebKit, Firefox])
def phone(request, tmp_path):
    with closing(request.param(tmp_path)) as phone:
        yield phone


@pytest.fixture
def link(server):
    with closing(Link(server.port)) as link:
        yield link


def test_work_without_signal_is_kept_and_reaches_the_board_once(server, link, phone):
    command = server.enrol("command")
    phone.open(f"{link.address}/#join={server.invite()}")
    phone.find("[name=name]").send_keys("Bíll 1")
    phone.tap("Tengja símann")
    phone.find(".sync-line", "Allt sent")
    phone.tap("Meira")
    phone.find("[data-offline=ready]")

    # The call-out comes by radio, and the app is opened with no signal.
    link.set_up(False)
    phone.leave()
    phone.open(f"{link.address}/")
    for choice in ("Hættustig", "Rauður", "Raunverulegt", "Opna gátlista"):
        phone.tap(choice)
    phone.tick(TO_VST)
    phone.tick(RADIO)
    phone.tap("Talning", ".tabs a")
    phone.tap("SSS ·")
    for key in ("1", "2", "Rauður"):
        phone.tap(key, ".count-pad button")
    phone.find(".sync-line", "3 ósent")

    phone.leave()
    phone.open(f"{link.address}/#/rescue")
    phone.find(".sync-line", "3 ósent · ekkert samband")
    phone.run(CATCH_FILE)
    phone.tap("Vista í skrá")
    file = wait_until(lambda: phone.run("return window.file")).encode()
    [source] = command.post("/plans/keflavik/rescue/preview", file).json["authors"]
    assert (source["standing"], source["new"]) == ("verified", 3)
    phone.tap("Listi", ".tabs a")
    phone.find("[role=checkbox][aria-checked=true]", TO_VST)

    # No `online` event fires: the app's own timer finds the server.
    incident = command.open_incident(on_board=189)
    link.set_up(True)
    phone.find(".header-level", "189 um borð")
    phone.find(".sync-line", "Allt sent")
    board = command.board(incident)
    assert (find_unit(board)["done"], board["casualties"]["unaccounted"]) == (2, 188)
    assert command.post("/plans/keflavik/rescue", file).json["duplicate"] == 3

    command.store(make_event("incident.update", incident, level="emergency"))
    phone.find(".header-level", "Neyðarstig")
    phone.find("[role=checkbox][aria-checked=true]", TO_VST)
