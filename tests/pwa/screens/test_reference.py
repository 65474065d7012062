import re

from playwright.sync_api import expect


def test_the_reference_is_searched_and_any_list_read_without_signal(new_phone):
    phone = new_phone()
    page = phone.page
    phone.wait_until_offline_ready()
    phone.set_signal(False)
    phone.tap("Handbók", "link")
    expect(page.locator(".reference-group")).to_have_text("Blár 2-0")
    phone.photograph("reference")

    for query in ("sofnunarsvaedi LATINNA", "Söfnunarsvæði látinna"):
        page.get_by_label("Leita").fill(query)
        expect(page.get_by_role("listitem").filter(has_text="Slys á sjó:").first).to_be_visible()
    phone.photograph("reference-search")
    page.get_by_label("Leita").fill("xyzzy")
    expect(page.get_by_text("Ekkert fannst.")).to_be_visible()

    page.get_by_label("Leita").fill("brunavarnir")
    phone.tap("Brunavarnir Suðurnesja", "link")
    expect(page.get_by_text("Senda þrjá fullmannaða")).to_be_visible()
    phone.tap("Hættustig")
    phone.tap(re.compile("^Grænn"))
    expect(page.get_by_text("Senda einn fullmannaðan")).to_be_visible()
    expect(page.get_by_text("Mállíkan orðaði")).to_be_visible()
    phone.photograph("reference-list", full_page=True)
    expect(phone.header).not_to_contain_text("Hættustig")
    expect(phone.sync_line).not_to_contain_text("ósent")


def test_a_superseded_plan_warns_of_a_real_incident_only(server, new_phone):
    command = server.enrol("command", plan="keflavik-2011")
    command.open_incident(exercise=True)
    phone = new_phone(plan="keflavik-2011")
    warning = phone.page.get_by_text("fallin úr gildi")
    expect(phone.header).to_contain_text("ÆFING")
    expect(warning).to_be_hidden()
    command.open_incident()
    expect(warning).to_be_visible()
