import re

from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, make_event
from tests.support.phones import BETWEEN_TAPS, DESKTOP

NARROW = {"width": 320, "height": 640}


def fits(phone):
    return phone.page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_request_takes_two_taps_and_its_asker_follows_it_from_the_list(
    command, incident, new_phone
):
    asker = new_phone(unit=BRIGADE, viewport=NARROW)
    desk = new_phone("command", POLICE, viewport=DESKTOP, home=True)
    tops = asker.page.locator(".dock-links > *").evaluate_all("all => all.map(a => a.offsetTop)")
    assert len(set(tops)) == 1
    asker.wait_until_offline_ready()
    asker.set_signal(False)
    asker.tap("Beiðni, skýrsla", "link")
    asker.tap("Börur")
    expect(asker.page.locator(".field-last")).to_have_text("Börur: Ósent. Notaðu talstöð.")
    expect(asker.page.locator(".field-last")).to_be_in_viewport()
    asker.photograph("field-ask")
    assert fits(asker)
    asker.go("list")
    line = asker.page.locator(".field-line")
    expect(line).to_contain_text("Notaðu talstöð")
    asker.photograph("field-list")
    asker.set_signal(True)
    expect(line).to_contain_text("Sent, ósvarað")

    command.store(make_event("request.make", incident, what="<b>Ljós</b>", urgent=True))
    row = desk.page.locator(".attention-row", has_text="Ósvaraðar beiðnir")
    expect(row).to_contain_text(re.compile("<b>Ljós</b>.*Börur"))
    row.click()
    desk.photograph("field-desk")
    desk.page.locator(".field-card", has_text="Börur").get_by_text("Á leiðinni").click()
    expect(line).to_contain_text("Á leiðinni")
    line.click()
    asker.tap("Afgreitt")
    expect(asker.page.locator(".field-last")).to_have_text("Börur: Afgreitt")
    asker.wait_until_queue_is_empty()
    assert [r["state"] for r in command.board(incident)["requests"]] == ["done", "open"]

    desk.page.locator(".field-card", has_text="Ljós").get_by_text("Á leiðinni").click()
    expect(desk.page.locator(".attention-row", has_text="Áríðandi beiðnir á")).to_contain_text(
        "Ljós"
    )


def test_a_report_is_filled_in_and_a_roll_call_never_reads_silence_as_safe(
    site, command, new_phone
):
    incident = command.open_incident(location="Braut 19", dangerous_goods="Rafhlöður")
    leader = new_phone(unit=BRIGADE, team="Bíll 1", viewport=NARROW)
    desk = new_phone("command", POLICE, viewport=DESKTOP, home=True)
    for team in ("Bíll 1", "Bíll 2"):
        answer = make_event("callout.answer", incident, coming=True, people=5)
        site.enrol(unit=BRIGADE, team=team).store(answer)
    leader.go("field", "report")
    leader.page.get_by_label("Aðkoma").fill("Um hlið 3")
    leader.page.reload()
    radio = leader.page.locator(".card", has_text="Lestu í talstöð")
    expect(radio).to_contain_text(re.compile("Braut 19.*Rafhlöður.*Um hlið 3.*ekki vitað"))
    leader.tap("Senda skýrslu")
    expect(desk.page.locator(".field-reports")).to_contain_text(re.compile("0 mín.*Um hlið 3"))
    leader.photograph("field-report", full_page=True)
    leader.go("list")
    leader.wait_until_offline_ready()

    desk.tap("Liðskönnun", "link")
    desk.tap("Hefja liðskönnun")
    expect(desk.page.get_by_text("Hópar sem hafa ekki svarað: 2")).to_be_visible()
    question = leader.page.locator(".field-question")
    expect(question).to_contain_text("Allir hér (5)")
    before = question.bounding_box()
    leader.photograph("field-question")
    leader.set_signal(False)
    leader.tap("Allir hér (5)")
    expect(question.get_by_role("status")).to_contain_text("Notaðu talstöð")
    expect(leader.page.locator(".field-line")).to_contain_text("Liðskönnun: Ósent")
    assert question.bounding_box()["height"] == before["height"]
    leader.photograph("field-unsent")
    leader.set_signal(True)
    expect(question.get_by_role("status")).to_have_text("Sent")
    assert question.bounding_box() == before
    leader.page.wait_for_timeout(BETWEEN_TAPS)
    leader.tap("Breyta svari", "link")
    leader.page.get_by_label("Á staðnum").fill("3")
    leader.tap("Senda svar")
    expect(desk.page.locator(".notice.alarm")).to_contain_text("Bíll 1: 2 vantar (3 af 5)")
    expect(desk.page.locator(".notice.warning")).to_contain_text("Bíll 2")
    assert fits(leader)
    leader.photograph("field-answer", full_page=True)
    desk.photograph("field-results")
    desk.go("board")
    row = desk.page.locator(".attention-row", has_text="Liðskönnun")
    expect(row).to_contain_text("2 vantar · Hópar sem hafa ekki svarað: 1")
    desk.photograph("field-desk-2")
