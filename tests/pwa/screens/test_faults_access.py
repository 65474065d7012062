"""A phone loses its access, changes hands, or never gets through."""

import json

from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, find_unit, make_count, make_event, new_id
from tests.support.counting import take_post
from tests.support.faults import (
    RADIO,
    TO_VST,
    change_phone,
    count,
    preview_rescue,
    read_log,
    read_store,
    save_rescue,
)
from tests.support.phones import DESKTOP
from tests.support.rescue import write_rescue
from tests.support.servers import wait_until

SECRETS = ("IS-9001", "Meðvitundarlaus", "Við enda brautar", "Rúta komin", "Vakt 7")
DENIED = "tekur ekki lengur við þessum síma"


def show_secrets(server, incident, new_phone, via=None):
    """A chief's phone that holds what others recorded, and a copy of the board."""
    server.enrol("command", name="Vakt 7").store(
        make_count(incident, "IS-9001", note="Meðvitundarlaus"),
        make_event("incident.update", incident, location="Við enda brautar"),
        make_event("log.line", incident, text="Rúta komin"),
    )
    phone = new_phone("chief", name="Bíll 1", via=via)
    phone.wait_until_offline_ready()
    phone.go("casualties")
    wait_until(lambda: read_store(phone)["answers"])
    assert list_secrets(phone) == list(SECRETS)
    phone.go("list")
    return phone


def list_secrets(phone):
    held = json.dumps(read_store(phone), ensure_ascii=False) + phone.page.content()
    return [secret for secret in SECRETS if secret in held]


def list_authors(command, incident, kind):
    return [(e["author"]["name"], e["author"]["unit"]) for e in read_log(command, incident, kind)]


def choose(desk, file):
    with desk.page.expect_file_chooser() as chooser:
        desk.tap("Velja skrá")
    chooser.value.set_files({"name": "a.json", "mimeType": "text/plain", "buffer": file})


def test_a_revoked_phone_hides_others_data_and_keeps_its_own(server, command, incident, new_phone):
    phone = show_secrets(server, incident, new_phone)
    phone.set_signal(False)
    phone.tick(RADIO)
    phone.go("casualties")
    change_phone(server, phone, "revoke")
    phone.set_signal(True)
    expect(phone.page.get_by_text(DENIED)).to_be_visible()
    expect(phone.page.get_by_role("heading", level=1)).to_contain_text("ekki aðgang")
    assert list_secrets(phone) == []

    phone.go("list")
    phone.page.reload()
    expect(phone.header).to_contain_text("Hættustig")
    phone.tick(TO_VST)
    expect(phone.sync_line).to_have_text("2 ósent")
    phone.go("rescue")
    assert preview_rescue(phone, command) == [("revoked", 2)]

    phone.join(server.invite(), "Bíll 1")
    expect(phone.page.get_by_text(DENIED)).to_be_hidden()
    expect(phone.header).to_contain_text("189 um borð")
    assert list_authors(command, incident, "item.mark") == [("Bíll 1", BRIGADE)] * 2


def test_a_phone_that_changes_hands_keeps_authors_and_drops_what_is_not_theirs(
    server, command, incident, new_phone, proxy
):
    phone = show_secrets(server, incident, new_phone, proxy)
    proxy.rule = lambda request: None if request.events else request.forward()
    phone.tick(RADIO)
    phone.page.goto(f"{phone.address}/#join={server.invite(unit=POLICE)}")
    phone.page.get_by_label("Nafnið þitt").fill("Vakt 2")
    phone.tap("Tengja símann")
    expect(phone.page.get_by_role("heading", level=1)).to_contain_text("Lögreglan")
    assert list_secrets(phone) == []
    take_post(phone)
    count(phone, "12")
    expect(phone.sync_line).to_contain_text("2 ósent")

    proxy.mend()
    phone.set_signal(True)
    phone.expect_synced()
    assert list_authors(command, incident, "item.mark") == [("Bíll 1", BRIGADE)]
    assert list_authors(command, incident, "casualty.count")[-1] == ("Vakt 2", POLICE)
    assert find_unit(command.board(incident))["done"] == 1


def test_a_rescue_file_reaches_the_board_once(command, incident, new_phone):
    phone, desk = new_phone("counter", name="Þór 🚒 1"), new_phone("command", viewport=DESKTOP)
    phone.wait_until_offline_ready()
    phone.tick(RADIO)
    phone.expect_synced()
    phone.set_signal(False)
    phone.tick(TO_VST)
    take_post(phone)
    count(phone, "1234")
    phone.go("queue")
    phone.tap("Ekkert samband? Vista í skrá", "link")
    expect(phone.page.get_by_text("3 færslur, þar af 2 ósent")).to_be_visible()
    file = save_rescue(phone)
    phone.photograph("rescue-save")
    assert read_store(phone)["accounts"][0]["token"].encode() not in file

    desk.go("rescue")
    for bad, message in [
        (file.replace(b"1234", b"1284"), "skemmd"),
        (b"tag;colour\n", "ekki neyðarafrit"),
        (b" " * 5_000_000, "of stór"),
    ]:
        choose(desk, bad)
        expect(desk.page.get_by_role("alert")).to_contain_text(message)
    choose(desk, file)
    expect(desk.page.locator("main .notice")).to_have_text(
        "Þór 🚒 1 · Brunavarnir Suðurnesja3 færslur. Þjóninn vantar 2."
    )
    desk.photograph("rescue-preview")
    desk.tap("Lesa inn (2)")
    expect(desk.page.get_by_text("Lesið inn: 2. Til fyrir: 1. Hafnað: 0.")).to_be_visible()
    desk.photograph("rescue-done")
    imported = command.get(f"/incidents/{incident}/log.json").json["events"]
    assert list_authors(command, incident, "casualty.count") == [("Þór 🚒 1", BRIGADE)]
    choose(desk, file)
    expect(desk.page.get_by_text("hefur þetta allt nú þegar")).to_be_visible()

    phone.set_signal(True)
    phone.expect_synced()
    assert command.get(f"/incidents/{incident}/log.json").json["events"] == imported

    # From a phone and an incident that only a lost server knew.
    stranger, lost = command.device | {"id": "a", "phone": "a", "name": "Turn"}, new_id()
    events = make_count(lost, "7"), make_event("incident.update", lost, location="Braut 19")
    desk.page.set_viewport_size({"width": 320, "height": 900})
    choose(desk, write_rescue(command, *events, author=stranger))
    expect(desk.page.get_by_text("þekkir ekki þennan síma")).to_be_visible()
    desk.tap("Lesa inn (2)")
    refused = desk.page.get_by_role("listitem").filter(has_text="Braut 19")
    expect(refused).to_contain_text("needs the role command")
    desk.photograph("rescue-refused", full_page=True)
    desk.tap("Tengja færslur án útkalls (1)", "link")
    expect(desk.page.locator("main")).to_contain_text("Turn")
