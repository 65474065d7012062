import re

from playwright.sync_api import expect

from tests.support.api import make_count
from tests.support.barcodes import draw_code_39, draw_qr
from tests.support.counting import expect_last, press, take_post, turn
from tests.support.phones import BETWEEN_TAPS, PHONE


def read_board(phone, command, incident):
    phone.set_signal(True)
    phone.expect_synced()
    return command.board(incident)["casualties"]


def test_gloved_counting_without_signal_counts_each_person_once(command, incident, new_phone):
    phone = new_phone()
    page = phone.page
    take_post(phone, "SSS")
    phone.set_signal(False)
    press(phone, "1", "2", "Rauður", "Rauður", "1", "3", "Gulur", "1")
    expect(phone.sync_line).to_contain_text("2 ósent")
    expect(page.get_by_label("Númer spjalds")).to_have_value("1")
    phone.tap("3")
    expect(page.locator(".count-hint")).to_contain_text(
        re.compile(r"Þegar talið hér kl. \d.*Gulur")
    )
    assert page.evaluate("document.documentElement.scrollHeight") == PHONE["height"]
    phone.photograph("count")
    page.get_by_role("button", name="Rauður").dblclick()
    press(phone, "Án spjalds", "Grænn", "Grænn", "Án spjalds", "Grænn")
    expect(phone.sync_line).to_contain_text("5 ósent")

    # The focus is on a colour, which the scanner's Enter must not press.
    page.keyboard.type("IS-76\nIS-77\n\n")
    expect(page.get_by_label("Númer spjalds")).to_have_value("IS-77")
    expect(page.locator(".count-hint")).to_contain_text("IS-76 var ekki talið")
    phone.tap("Svartur")
    expect_last(phone, "IS-77")
    page.get_by_role("button", name="Afturkalla").dblclick()
    expect_last(phone, "Afturkallað")
    expect(phone.sync_line).to_contain_text("7 ósent")

    expect(page.get_by_label("Númer spjalds")).to_have_value("IS-77")

    phone.tap("Yfirlit", "link")
    expect(page.locator(".count-radio")).to_contain_text(
        "SSS núna: 2 rauðir, 0 gulir, 2 grænir, 0 svartir. Þar af 2 án spjalds. "
        "Rauður lengst: 12, 0 mín. Alls 4 inn og 0 út. Aðeins talning þessa síma."
    )
    phone.tap("Endurmeta eða gefa spjald", "link")
    expect(page.locator(".count-people b")).to_have_text(
        ["12", "13", "Án spjalds 1", "Án spjalds 2"]
    )
    page.get_by_role("link", name="Án spjalds 1").click()
    for key in ("ABC", "B", "4", "Vista"):
        phone.tap(key)
    expect_last(phone, "B4")
    board = read_board(phone, command, incident)
    assert (board["accounted"], board["untagged"], board["by_colour"]["red"]) == (3, 1, 2)

    phone.tap("Afturkalla")
    expect_last(phone, re.compile("Án spjalds 1.*Leiðrétt, var B4"))
    board = read_board(phone, command, incident)
    assert (board["accounted"], board["untagged"]) == (2, 2)

    phone.set_signal(False)
    page.evaluate("() => { IDBObjectStore.prototype.put = () => { throw new Error('full'); }; }")
    press(phone, "8", "Rauður")
    expect(page.get_by_role("alertdialog")).to_be_visible()
    expect(page.locator(".count-hint")).to_contain_text("8 vistaðist ekki")
    expect(page.get_by_label("Númer spjalds")).to_have_value("8")


def test_a_busful_leaves_together_and_a_bystander_stays_one(command, incident, new_phone):
    command.store(
        make_count(incident, "21", "green", bystander=True),
        make_count(incident, "22", "green"),
        make_count(incident, "23", "red"),
    )
    phone = new_phone("counter")
    page = phone.page
    take_post(phone, "SSS", "Fer út")
    expect(page.locator(".count-people b")).to_have_text(["23", "21", "22"])
    phone.tap(re.compile("^21 "))
    page.keyboard.type("022\n99\n")
    expect(page.get_by_role("alert")).to_contain_text("99 er ekki á listanum")
    phone.tap("Áfram (2)")
    phone.tap(re.compile("^FHS · Fjöldahjálparstöð"))
    page.get_by_label("Farartæki").fill("Rúta 1")
    page.get_by_role("button", name="Telja út (2)").dblclick()
    expect_last(phone, re.compile("21, 22.*FHS · Rúta 1"))

    phone.tap("Slá inn númer", "link")
    page.get_by_label("Annar staður").fill("Hótel Keflavík")
    phone.tap("Áfram")
    expect(page.locator(".count-going")).to_contain_text("Hótel Keflavík")
    assert page.evaluate("document.documentElement.scrollHeight") == PHONE["height"]
    phone.photograph("typed-out")
    press(phone, "2", "8", "Gulur")
    expect(page.get_by_role("alert")).to_contain_text("Engin koma 28 er skráð hér")
    expect(page.locator(".count-question .count-people b")).to_have_text(["23"])
    phone.photograph("question")
    phone.tap("Já, telja")
    expect_last(phone, "Hótel Keflavík")
    board = read_board(phone, command, incident)
    assert board["by_place"]["in_transit"]["green"] == 2
    assert board["by_place"]["evacuated"]["yellow"] == 1
    assert (board["accounted"], board["bystanders"]) == (3, 1)

    phone.tap("Yfirlit", "link")
    expect(page.get_by_text("án þess að hafa verið talin inn hér: 1")).to_be_visible()
    phone.go("count", "present")
    phone.tap(re.compile("^23 "), "link")
    phone.tap("Gulur")
    turn(phone, "Inn")
    expect_last(phone, re.compile("23.*Endurmat, var rauður"))
    phone.go("count", "recent")
    phone.tap(re.compile("^28 "), "link")
    phone.tap("Fella niður")
    expect(page.get_by_text("Afturkallað")).to_be_visible()
    board = read_board(phone, command, incident)
    assert (board["accounted"], board["by_place"]["SSS"]["yellow"]) == (2, 1)
    page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Skrá aftur")
    expect(page.locator(".count-bar")).to_be_visible()
    assert read_board(phone, command, incident)["by_place"]["evacuated"]["yellow"] == 1


def test_remains_an_estimate_and_a_head_count_add_no_person(server, new_phone):
    command = server.enrol("command", plan="akureyri")
    incident = command.open_incident(scope=None, exercise=True)
    phone = new_phone("counter", plan="akureyri")
    page = phone.page
    take_post(phone, "SLY")
    phone.tap("Fyrsta mat", "link")
    page.get_by_label("Grænn", exact=True).fill("um 30")
    expect(page.get_by_role("alert")).to_contain_text("heila tölu")
    page.get_by_label("Grænn", exact=True).fill("30")
    phone.tap("Rauður: einum fleiri")
    phone.tap("Vista (alls 31)")
    expect(page.get_by_role("row", name="Fyrsta mat: 31")).to_be_visible()

    take_post(phone, "SSL")
    phone.tap(re.compile("leifar$"))
    press(phone, "5", "Svartur")
    expect_last(phone, "Líkamsleifar")
    page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Svartur")
    expect(page.locator(".count-hint")).to_contain_text("Ekkert talið")
    phone.go("count", "headcount")
    phone.tap("Svartur: einum fleiri")
    phone.tap("Vista (alls 1)")
    expect(page.locator(".count-radio")).to_have_text(
        re.compile("^ÆFING. SSL núna: .*0.svartir.*taldar sér: 1. Talning allra síma til")
    )
    board = read_board(phone, command, incident)
    assert (board["accounted"], board["remains"]) == (0, 1)
    stated = [e["data"] for e in command.sync()["events"] if e["type"] == "casualty.headcount"]
    assert stated == [{"post": "SSL", "red": 0, "yellow": 0, "green": 0, "black": 1}]


def test_the_camera_reads_1d_and_qr_codes_without_signal(server, command, incident, camera_phone):
    phone = camera_phone(draw_qr("IS-0042"), draw_code_39("01234"))
    phone.join(server.invite(), "Bíll 1").wait_until_offline_ready()
    phone.set_signal(False)
    take_post(phone, "SSS")
    phone.tap("Skanna")
    display = phone.page.get_by_label("Númer spjalds")
    unread = {"IS-0042", "01234"}
    while unread:
        expect(display).to_have_value(re.compile("|".join(unread)))
        phone.photograph("scan")
        tag = display.input_value()
        unread.remove(tag)
        phone.tap("Gulur")
        expect_last(phone, tag)
    phone.page.evaluate("window.track = document.querySelector('video').srcObject.getTracks()[0]")
    phone.page.wait_for_timeout(BETWEEN_TAPS)
    phone.tap("Lyklaborð")
    expect(phone.page.locator("video")).to_have_count(0)
    phone.page.wait_for_function("() => track.readyState === 'ended'")
    assert read_board(phone, command, incident)["accounted"] == 2
