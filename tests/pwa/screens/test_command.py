import re

from playwright.sync_api import expect

from tests.support.api import BRIGADE, POLICE, make_count, make_event
from tests.support.phones import BETWEEN_TAPS, DESKTOP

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
    assert page.url.endswith("#/board")

    tower.tap("Skrá upplýsingar", "link")
    fill(tower, "Fjöldi um borð", "189")
    fill(tower, "Hættulegur farmur", "Litíumrafhlöður, 200 kg")
    fill(tower, "Staðsetning", "Við enda brautar 19")
    tower.tap("Senda breytingu")
    tower.tap("Fleira", "link")
    expect(main).to_contain_text("Loftbrú: 95")
    tower.photograph("overview")
    incident = page.url.rpartition("/")[2]
    tower.tap("Hækka eða lækka stig", "link")
    tower.tap(re.compile("^Grænn"))
    expect(main).to_contain_text("Falla út")
    tower.photograph("lower")
    tower.tap("Senda breytingu")
    tower.tap("Fleira", "link")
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
    expect(tower.header).to_contain_text("Grænn")
    tower.tap("Færslur án útkalls (1)", "link")
    page.get_by_label("Velja allt").check()
    tower.tap(re.compile("Hættustig"))
    expect(main).to_contain_text("blandar saman")
    tower.photograph("held")
    tower.tap("Tengja (1)")
    expect(main).to_contain_text("Engar færslur bíða")

    tower.go("command", "close")
    expect(main).to_contain_text("Ófundnir: 187")
    expect(page.get_by_role("button", name="Skráðu ástæðu")).to_be_disabled()
    fill(tower, "Ástæða", "Leit hætt")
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
    expect(chief.page.locator("main")).to_contain_text("Lesið (1): Varðstjóri")
    team.page.wait_for_timeout(BETWEEN_TAPS)
    team.page.locator(".inbox").get_by_role("button", name="Lokið").click()
    expect(chief.page.locator("main")).to_contain_text(re.compile("Lokið.*: Varðstjóri"))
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


def test_activation_takes_over_a_picked_level_and_no_form_is_lost_in_a_reload(new_phone):
    phone = new_phone("command", viewport=DESKTOP)
    page, main = phone.page, phone.page.locator("main")
    phone.go("level")
    phone.pick_level("Hættustig", "Rauður")
    expect(phone.header).to_contain_text("Hættustig")
    phone.go("command")
    expect(main).to_contain_text("Enginn hefur verið boðaður enn")
    fill(phone, "Fjöldi um borð", "120")
    page.reload()
    expect(page.get_by_role("button", pressed=True)).to_have_count(3)
    phone.photograph("picked")
    phone.tap(re.compile("^Virkja ·"))
    expect(page.locator(".command-bar")).to_contain_text("Hættustig – Rauður")
    expect(page.locator(".board-first")).to_contain_text("120")

    fill(phone, "Ný færsla", "Eldur í hreyfli")
    phone.tap("Skrá upplýsingar", "link")
    fill(phone, "Staðsetning", "Braut 19")
    page.go_back()
    page.reload()
    expect(page.get_by_label("Ný færsla")).to_have_value("Eldur í hreyfli")
    page.go_forward()
    expect(page.get_by_label("Staðsetning")).to_have_value("Braut 19")
    phone.go("command", "new")
    expect(page.get_by_label("Fjöldi um borð")).to_have_value("")
    expect(page.get_by_role("button", pressed=True)).to_have_count(0)

    phone.go("command", "close")
    expect(page.get_by_role("button", name="Skráðu ástæðu")).to_be_disabled()
    phone.tap("Vélin lenti heilu og höldnu")
    phone.tap("Afboða")
    expect(phone.header).to_contain_text("Afboðað")


def test_a_message_takes_three_clicks_from_the_desk_and_says_whom_it_has_not_reached(
    server, command, incident, new_phone
):
    teams = [server.enrol(team=team) for team in ("Bíll 1", "Bíll 2")]
    for team in teams:
        team.store(make_event("callout.seen", incident))
    desk = new_phone("command", name="AST", viewport=DESKTOP)
    desk.go("board")
    panel = desk.page.locator(".log-panel")
    addressee = panel.get_by_label("Senda til")
    expect(addressee).to_be_in_viewport()
    desk.set_signal(False)
    addressee.dispatch_event("pointerdown")
    addressee.select_option(label="Allir")
    desk.page.keyboard.type("Rýmið slysstað strax")
    desk.tap("Senda skilaboð")
    expect(panel).to_contain_text("Ekki sent. Notaðu talstöð.")
    desk.photograph("desk-unsent")
    desk.set_signal(True)
    expect(panel.locator("summary")).to_have_text("Enginn hefur staðfest lestur")
    [sent] = (event for event in teams[0].sync()["events"] if event["type"] == "message.send")
    for reader in (teams[0], command):
        reader.store(make_event("message.ack", incident, message=sent["id"]))
    expect(panel.locator("summary")).to_have_text("Ólesið: Brunavarnir Suðurnesja · Bíll 2")
    desk.photograph("desk-unread")


def test_a_stand_down_lists_what_is_open_and_then_offers_the_report(server, command, new_phone):
    incident = command.open_incident("emergency", on_board=6)
    server.enrol("counter").store(
        *(make_count(incident, f"10{n}", post="SLY", direction="out") for n in range(6)),
        *(make_count(incident, tag) for tag in ("100", "101", None)),
        make_event("casualty.headcount", incident, post="SSS", red=5, yellow=0, green=0, black=0),
    )
    command.store(make_event("message.send", incident, text="Lokið vegi", to=POLICE, task=True))
    phone = new_phone("command", viewport=SMALL)
    page, matters = phone.page, phone.page.locator(".command-matters a")
    phone.wait_until_offline_ready()
    phone.go("command", "close")
    own = ["Í flutningi og ekki komnir fram: 4", "Án spjalds: 1", "Ólokin verkefni: 1"]
    expect(matters).to_have_text([*own[:2], "Talningar á staðnum sem stemma ekki: 1", own[2]])
    expect(page.get_by_role("button", name="Vélin lenti")).to_have_count(0)
    expect(page.get_by_role("button", name="Skráðu ástæðu")).to_be_disabled()
    phone.photograph("stand-down", full_page=True)
    phone.set_signal(False)
    expect(page.locator("main")).to_contain_text("Hann veit ekki um nýrri talningar")
    expect(matters).to_have_text(own)
    phone.photograph("stand-down-offline", full_page=True)
    phone.set_signal(True)
    fill(phone, "Ástæða", "Allir komnir á sjúkrahús")
    phone.tap("Afboða")
    report = page.get_by_role("link", name="Opna skýrslu")
    expect(report).to_have_attribute("href", f"#/board/{incident}/report")
    phone.photograph("stood-down")
