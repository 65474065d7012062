import re

from gatlisti.times import DAY
from playwright.sync_api import expect

from tests.support.api import POLICE, make_count, make_event, make_mark, new_id
from tests.support.crash import NOTE, play_crash
from tests.support.phones import Phone
from tests.support.servers import built_in_plan

WALL = {"width": 1920, "height": 1080}
OVERFLOWING = """() => [...document.querySelectorAll("html, .wall, .wall > *, .wall ul")]
    .filter((e) => e.scrollHeight > e.clientHeight + 1 || e.scrollWidth > e.clientWidth + 1)
    .map((e) => e.className || e.tagName)"""


def first_figure(phone):
    return phone.page.locator(".board-first")


def test_the_board_is_live_and_keeps_its_last_state_through_a_restart(server, open_profile, phones):
    command, incident, _ = play_crash(server)
    phone = Phone(open_profile(), server)
    phones.append(phone)
    phone.join(server.invite("chief", POLICE), "Gæslustjóri").wait_until_offline_ready()
    phone.go("board")
    expect(first_figure(phone)).to_have_text("Ófundnir69")
    expect(phone.page.locator(".board-untagged")).to_have_text("Án spjalds3")

    command.store(make_event("incident.update", incident, on_board=None))
    expect(first_figure(phone)).to_have_text("ÓfundnirÓvíst")
    command.store(make_event("incident.update", incident, on_board=118))
    expect(first_figure(phone)).to_have_text("Fleiri taldir en voru um borð+2")
    phone.set_signal(False)
    expect(phone.page.locator(".board-age").first).to_contain_text("Uppfærist ekki")
    phone.page.wait_for_timeout(500)
    phone.context.close()
    phone.attach(open_profile())
    phone.go("board")
    expect(first_figure(phone)).to_contain_text("+2")
    expect(phone.page.locator(".board-age")).to_contain_text("Uppfærist ekki")

    command.store(make_count(incident, "500"))
    phone.set_signal(True)
    expect(first_figure(phone)).to_contain_text("+3")
    expect(phone.page.locator(".board-age")).to_have_count(0)


def test_a_past_exercise_is_replayed_under_its_own_revision_level_and_mark(server, new_phone):
    command, old, start = play_crash(server, exercise=True, ago=3 * DAY)
    command.store(make_event("incident.close", old, start + DAY // 24))
    plan = built_in_plan("keflavik")
    renamed = [
        level | {"name": {"is": f"Nýtt {level['id']}", "en": "New"}} for level in plan["levels"]
    ]
    server.services.install_plans([plan | {"levels": renamed}])
    command.open_incident("uncertainty")
    phone = new_phone("chief")
    phone.go("incidents")
    phone.tap(re.compile("Neyðarstig"), "link")
    banner = phone.page.locator(".board-banner")
    expect(banner).to_have_text("ÚTKALLI LOKIÐ · NeyðarstigÆFING")
    expect(phone.header).to_be_hidden()
    expect(phone.page.get_by_role("link", name="Í gangi núna: Nýtt uncertainty")).to_be_visible()

    phone.page.get_by_text("Veggskjár, skýrsla").click()
    phone.tap("Endurspila", "link")
    expect(banner).to_contain_text(re.compile("ENDURSPILUN .* Hættustig"))
    expect(first_figure(phone)).to_contain_text("189")
    phone.tap("+10 mín.")
    phone.tap("+10 mín.")
    expect(first_figure(phone)).to_contain_text("184")
    expect(phone.page.locator(".board-age")).to_have_count(0)
    phone.page.reload()
    expect(first_figure(phone)).to_contain_text("184")
    phone.page.get_by_role("slider").press("End")
    expect(first_figure(phone)).to_contain_text("69")
    phone.tap("Hætta endurspilun", "link")
    expect(banner).to_contain_text("ÚTKALLI LOKIÐ")


def test_the_wall_waits_for_a_call_out_and_fits_the_screen_with_many_teams(server, new_phone):
    phone = new_phone("command", viewport=WALL)
    phone.context.add_init_script(
        "navigator.wakeLock.request = async (kind) => ((window.locked = kind), "
        "Object.assign(new EventTarget(), {release: () => (window.locked = null)}))"
    )
    phone.go("board", "wall")
    phone.page.reload()
    expect(phone.page.get_by_text("veit ekki af neinu")).to_be_visible()
    command, incident, _ = play_crash(server)
    command.store(*(make_mark(incident, team=f"Hópur {n}") for n in range(30)))
    command.push(make_count(new_id(), "1"))
    expect(phone.page.locator(".attention")).to_contain_text("1 Færslur án útkalls")
    command.store(make_event("casualty.estimate", incident, post="SLY", red=20, green=100))
    expect(phone.page.get_by_text("Fyrsta mat")).to_contain_text("120")
    phone.tap("Flæði")
    expect(phone.page.locator(".flow")).to_contain_text("Landspítali")
    assert phone.page.evaluate(OVERFLOWING) == []
    phone.tap("Einingar")
    phone.set_signal(False)
    expect(phone.page.locator(".board-age")).to_contain_text("Uppfærist ekki")
    expect(phone.page.get_by_text(re.compile(r"Síða \d af 2"))).to_be_visible()
    assert phone.page.evaluate(OVERFLOWING) == []
    assert phone.page.evaluate("window.locked") == "screen"
    phone.tap("Loka", "link")
    expect(phone.header).to_be_visible()
    assert phone.page.evaluate("window.locked") is None


def test_the_report_is_styled_in_the_app_and_as_a_saved_file(server, new_phone, tmp_path):
    play_crash(server, exercise=True)
    phone = new_phone("chief", viewport={"width": 320, "height": 640})
    phone.go("board")
    phone.page.get_by_text("Veggskjár, skýrsla").click()
    assert phone.page.evaluate("document.documentElement.scrollWidth") == 320
    for name, ending in (("CSV", "csv"), ("Excel", "xlsx"), ("JSON", "json"), ("CAP", "xml")):
        with phone.page.expect_download() as saving:
            phone.tap(re.compile(name))
        assert saving.value.suggested_filename.endswith(ending)
        if ending == "csv":
            assert "in_transit" not in saving.value.path().read_text()
    phone.tap("Skýrsla", "link")
    expect(phone.page.locator(".report")).to_contain_text(NOTE)
    phone.tap("English")
    expect(phone.page.get_by_role("heading", level=1)).to_contain_text("Call-out report")
    expect(phone.page.locator(".report-exercise")).to_have_css("border-top-style", "dashed")
    assert phone.page.evaluate("document.documentElement.scrollWidth") == 320
    with phone.page.expect_download() as saving:
        phone.tap("Vista sem skrá")
    saving.value.save_as(tmp_path / "report.html")
    phone.page.goto((tmp_path / "report.html").as_uri())
    expect(phone.page.locator(".report-exercise")).to_have_css("border-top-style", "dashed")
