"""From the post to the hospital, on the phones and the desk."""

import re

from playwright.sync_api import expect

from tests.support.api import make_count, make_event
from tests.support.counting import press, take_post
from tests.support.handover import open_give
from tests.support.phones import BETWEEN_TAPS

SMALL = {"width": 320, "height": 640}
HSS = re.compile("^Heilbrigðisstofnun Suðurnesja")


def test_a_hospital_without_signal_records_corrects_and_states_its_capacity(
    command, incident, new_phone
):
    sent = (make_count(incident, t, "red", "SSS", "out", destination="hss") for t in "123")
    command.store(*sent, make_count(incident, "4"))
    phone = new_phone("counter", viewport=SMALL)
    page, main = phone.page, phone.page.get_by_role("main")
    phone.go("count")
    phone.tap(HSS)
    expect(main).to_contain_text("Á leiðinni: 3")
    phone.set_signal(False)
    press(phone, "1", "Skrá komu", "Skrá komu")
    expect(main).to_contain_text("Skráðir hér: 1")
    page.keyboard.type("0001\n")
    expect(main).to_contain_text("0001 er þegar skráður hér")
    page.keyboard.type("0077\n")
    expect(main).to_contain_text("Athugaðu númerið")
    phone.photograph("arrivals")
    save = page.get_by_role("button", name="Skrá komu")
    fill = save.evaluate("button => getComputedStyle(button).borderTopColor")
    expect(save).to_have_css("background-color", fill)
    phone.tap(re.compile("^0077"), "link")
    expect(page.get_by_role("heading", name="0077")).to_be_visible()
    press(phone, "2")
    phone.tap("Vista")
    expect(main).to_contain_text("Skráðir hér: 2 · Á leiðinni: 1")
    page.get_by_role("button", name="Afturkalla").press("Enter")
    expect(main).to_contain_text("Skráðir hér: 1")
    page.wait_for_timeout(BETWEEN_TAPS)
    page.get_by_role("button", name="Skrá aftur").press("Enter")
    expect(main).to_contain_text("Skráðir hér: 2")

    phone.tap("Yfirlit", "link")
    phone.tap(re.compile("^Skrá móttökugetu"))
    page.get_by_label("Rauður").fill("3")
    page.get_by_label("Alls").fill("10")
    expect(page.get_by_role("link", name="Til baka")).to_be_hidden()
    phone.photograph("capacity")
    phone.tap("Vista")
    expect(main).to_contain_text("3 af 10")

    take_post(phone, "SSS", "Fer út")
    phone.tap(re.compile("^4 "))
    page.locator(".count-foot .primary").click()
    expect(page.get_by_role("button", name=HSS)).to_contain_text("fullt")
    expect(page.get_by_role("button", name="Landspítali")).to_contain_text("Móttökugeta óþekkt")
    phone.tap(HSS)
    expect(page.get_by_role("alert")).to_contain_text("Umfram móttökugetu: Rauður")
    phone.photograph("overfilling")
    page.locator(".count-foot .primary").press("Enter")
    expect(page.locator(".count-leaving")).to_be_visible()
    phone.set_signal(True)
    phone.wait_until_queue_is_empty()
    hss = command.get(f"/incidents/{incident}/casualties").json["destinations"][0]
    assert (hss["arrived"], hss["colour_unknown"], hss["room"]) == (2, 0, {"red": -1, "total": 6})


def test_the_desk_shows_arrivals_and_a_silent_hospital_without_signal(command, incident, new_phone):
    trips = (("1", "hss"), ("2", "hss"), ("3", "landspitali"))
    command.store(*(make_count(incident, t, "red", "SSS", "out", destination=d) for t, d in trips))
    command.store(
        *(make_event("casualty.arrive", incident, tag=t, destination="hss") for t in "19")
    )
    desk = new_phone("command", viewport={"width": 1440, "height": 900})
    page, main = desk.page, desk.page.get_by_role("main")
    desk.go("board")
    expect(main).to_contain_text("Á sjúkrahúsi en hvergi talinn")
    desk.wait_until_offline_ready()
    page.get_by_text("Sjúkrahús · Sendir 4 · Komnir 2").click()
    desk.set_signal(False)
    expect(page.get_by_text("Engar komur eru skráðar hér")).to_have_count(1)
    desk.tap(re.compile("^Skrá móttökugetu: Landspítali"))
    page.get_by_role("textbox", name="Rauður").fill("0")
    desk.tap("Vista")
    expect(page.locator(".hospital-line summary")).to_contain_text("umfram getu")
    desk.photograph("desk-hospitals")
    desk.go("casualties", incident, "9")
    expect(main).to_contain_text("Litur óþekktur")
    expect(main).to_contain_text("Kominn: Heilbrigðisstofnun")

    ward = new_phone("member", name="Bráðamóttaka")
    ward.wait_until_offline_ready()
    ward.go("count")
    ward.tap(re.compile("^Landspítali í Fossvogi"))
    expect(ward.page.get_by_role("main")).to_contain_text("Skráðir í þessum síma: 0")
    ward.page.wait_for_function("() => navigator.serviceWorker.controller")
    ward.set_signal(False)
    press(ward, "3", "Skrá komu")
    expect(ward.sync_line).to_contain_text("1 ósent")
    ward.photograph("arrivals-member")
    open_give(ward)
    with ward.page.expect_download() as download:
        ward.tap("Vista í skrá")
    desk.go("handover", "receive")
    page.locator("input[type=file]").set_input_files(download.value.path())
    expect(page.get_by_role("heading", name="Móttekið")).to_be_visible()
    desk.go("board")
    line = page.locator(".hospital-line")
    expect(line).to_contain_text(re.compile("Komnir 3 .* óstaðfest"))
    line.locator("summary").click()
    expect(line).to_contain_text("1 óstaðfestri færslu frá Bráðamóttaka")
    desk.go("casualties", incident, "3")
    expect(page.locator(".cas-person")).to_contain_text("kominn · óstaðfest")
    desk.go("command", "close", incident)
    expect(main).to_contain_text("Sendir á sjúkrahús en koma ekki skráð: 1")
