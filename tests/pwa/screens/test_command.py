import re

from playwright.sync_api import expect

from tests.support.api import BRIGADE, make_count, make_event
from tests.support.phones import BETWEEN_TAPS

SMALL = {"width": 320, "height": 640}


def fill(phone, label, text):
    phone.page.get_by_label(label).fill(text)


def test_command_runs_an_incident_from_activation_without_signal_to_reopening(server, new_phone):
    tower = new_phone("command", "flugturn", name="Turn")
    page, main = tower.page, tower.page.locator("main")
    tower.wait_until_offline_ready()
    tower.tap("Virkja áætlun", "link")
    page.get_by_label("Tegund vélar").select_option("B757")
    tower.set_signal(False)
    tower.tap("Hættustig")
    expect(page.get_by_role("button", name="Veldu: raunverulegt eða æfing")).to_be_disabled()
    tower.tap("Raunverulegt")
    expect(main).to_contain_text("Hættustig – Rauður – Keflavíkurflugvöllur")
    tower.photograph("activate")
    tower.tap(re.compile(r"^Virkja · \d+ á boðunarlista"))
    expect(main).to_contain_text("enginn hefur enn verið boðaður")
    expect(tower.header).not_to_contain_text("um borð")
    tower.photograph("unsent")
    tower.set_signal(True)
    tower.expect_synced()
    expect(main).not_to_contain_text("ÓSENT")
    incident = page.url.rpartition("/")[2]

    tower.tap("Skrá upplýsingar", "link")
    fill(tower, "Fjöldi um borð", "189")
    fill(tower, "Hættulegur farmur", "Litíumrafhlöður, 200 kg")
    fill(tower, "Staðsetning", "Við enda brautar 19")
    tower.tap("Senda breytingu")
    expect(main).to_contain_text("Loftbrú: 95")
    tower.tap("Hækka eða lækka stig", "link")
    tower.tap(re.compile("^Grænn"))
    expect(main).to_contain_text("Falla út")
    tower.photograph("lower")
    tower.tap("Senda breytingu")
    tower.tap("Boða fleiri einingar", "link")
    page.get_by_role("checkbox").first.check()
    tower.tap("Senda breytingu")
    tower.tap("Færa svæði", "link")
    page.get_by_label("Svæði").select_option("sss")
    fill(tower, "Nýr staður", "Skýli 885")
    tower.tap("Senda breytingu")
    expect(main).to_contain_text("Skýli 885")

    other = server.enrol("command", name="AST")
    other.push(make_count(None, "1", exercise=True))
    other.store(make_count(other.open_incident(call_sign="TF-XYZ"), "2"))
    tower.tap("Sameina útköll", "link")
    tower.tap(re.compile("TF-XYZ"))
    expect(page.get_by_role("button", name="Sameina útköll")).to_be_disabled()
    tower.photograph("merge")
    tower.tap(re.compile("· Grænn"))
    tower.tap("Sameina útköll")
    expect(tower.header).to_contain_text("grænn")
    tower.tap("Færslur án útkalls (1)", "link")
    page.get_by_label("Velja allt").check()
    tower.tap(re.compile("Hættustig"))
    expect(main).to_contain_text("blandar saman")
    tower.photograph("held")
    tower.tap("Tengja (1)")
    expect(main).to_contain_text("Engar færslur bíða")

    tower.go("command", "close")
    expect(main).to_contain_text("Ófundnir samkvæmt þessum síma: 187")
    expect(page.get_by_role("button", name="Skráðu ástæðu")).to_be_disabled()
    tower.tap("Vélin lenti heilu og höldnu")
    tower.tap("Afboða")
    expect(tower.header).to_contain_text("Afboðað")
    tower.tap("Opna útkallið aftur")
    expect(tower.header).to_contain_text("Hættustig")
    tower.expect_synced()
    assert other.board(incident)["casualties"]["unaccounted"] == 187


def test_a_team_sees_the_details_checks_in_once_and_answers_a_task(command, new_phone):
    goods = "Litíumrafhlöður, 200 kg í aftari lest"
    incident = command.open_incident("emergency", dangerous_goods=goods, location="Braut 19")
    team = new_phone(team="Bíll 1", name="Varðstjóri", viewport=SMALL, color_scheme="dark")
    chief = new_phone("command", name="AST")
    expect(team.page.locator(".facts-goods")).to_contain_text(goods)
    team.photograph("list")
    team.go("resources", "mine")
    fill(team, "Mannskapur", "4")
    team.photograph("register")
    team.set_signal(False)
    team.tap("Skrá")
    chief.go("resources", "new")
    fill(chief, "Kallmerki", "bíll-1")
    fill(chief, "Flutningsgeta", "2")
    chief.tap("Skrá")
    team.set_signal(True)
    totals = chief.page.locator(".resources-totals")
    expect(totals).to_have_text("Hópar 1Mannskapur 4Ökutæki ≥0Flutningsgeta 2")
    chief.page.locator("summary").click()
    chief.photograph("resources")
    chief.page.get_by_label("Senda á svæði").select_option("sss")
    expect(team.page.locator("summary").first).to_contain_text("Í verkefni · Söfnunarsvæði")

    team.go("list")
    chief.go("log", "send")
    chief.page.get_by_role("combobox").select_option(BRIGADE)
    fill(chief, "Texti", "Komið með teppi á SSS")
    chief.tap("Senda verkefni")
    expect(team.page.locator(".inbox")).to_be_in_viewport()
    team.photograph("message")
    team.tap("Lesið")
    expect(chief.page.locator("main")).to_contain_text("Lesið: Varðstjóri")
    team.page.wait_for_timeout(BETWEEN_TAPS)
    team.page.locator(".inbox").get_by_role("button", name="Lokið").click()
    expect(chief.page.locator("main")).to_contain_text("Lokið: Varðstjóri")
    fill(chief, "Ný færsla", "<b>Eldur slökktur</b>")
    chief.tap("Skrá í dagbók")
    command.store(make_event("log.line", incident, text="Rúta komin"))
    expect(chief.page.locator("ol")).to_contain_text("Rúta komin")
    expect(chief.page.locator("ol")).to_contain_text("<b>Eldur slökktur</b>")
    chief.photograph("log")


def test_a_plan_with_priorities_puts_them_in_the_line(new_phone):
    phone = new_phone("command", "logreglan", plan="nordurland-vestra", viewport=SMALL)
    phone.go("command")
    expect(phone.page.locator("fieldset")).to_have_count(4)
    for group in phone.page.locator("fieldset").all():
        group.get_by_role("button").last.click()
    expect(phone.page.locator(".command-line")).to_have_text(re.compile(r"^ÆFING – [^…]+$"))
    phone.photograph("priorities", full_page=True)
    phone.tap(re.compile("^Virkja ÆFINGU"))
    expect(phone.header).to_contain_text("ÆFING")
