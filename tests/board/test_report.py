import base64
import hashlib
import html
import re

import pytest
from gatlisti.plans.resolve import list_units
from gatlisti.times import MINUTE, format_time, now, parse_time

from tests.support.api import POLICE, make_count, make_event, make_mark, new_id
from tests.support.crash import NOTE, play_crash, play_scene
from tests.support.reports import fetch, find_row, list_rows
from tests.support.servers import built_in_plan


def test_the_report_tells_the_course_of_an_incident(site):
    command, incident, start = play_crash(site, ago=now() - parse_time("2025-03-04T14:00"))
    command.store(
        make_count(incident, "900", "black", at=start + 46 * MINUTE),
        make_count(incident, "900", "red", at=start + 47 * MINUTE),
        make_event("incident.close", incident, start + 75 * MINUTE, reason="Leit heldur áfram"),
    )
    page = fetch(command, incident)
    assert find_row(page, "Stand-down") == ["4.3.2025 15:15 (1\u00a0h\u00a015\u00a0min)"]
    assert find_row(page, "Reason") == ["Leit heldur áfram"]
    assert find_row(page, "Unaccounted") == ["68"]
    assert find_row(page, "Without a tag") == ["3"]
    assert find_row(page, "14:10")[1] == "Level: Emergency · Location: Við enda brautar 19"
    assert find_row(page, "14:47") == ["Counted black, then in another colour", "900"]
    assert find_row(page, "SSS → Landspítali")[-1] == "6"
    police = next(u for u in list_units(built_in_plan("keflavik")) if u["id"] == POLICE)
    assert find_row(page, police["name"]["en"]) == [
        "14:00",
        "–",
        "14:15 (15\u00a0min)",
        "13",
        "0",
        "0",
    ]
    assert find_row(page, "Skipped")[1] == f"14:03 Varðstjóri: {NOTE}"
    assert find_row(page, "Security chief")[0] == "Talning 1 from 14:11"
    assert find_row(page, "Rescue chief")[0] == "Vacant"
    assert "model-written" in page
    assert "version 4.0, 16.12.2022" in page
    assert "ÆFING" not in page
    assert "still open" not in page


def test_the_report_has_the_answers_the_resources_the_log_and_messages(site):
    command, incident, start = play_crash(site, ago=now() - parse_time("2025-03-04T14:00"))
    play_scene(site, command, incident, start)
    page = fetch(command, incident)
    answers = {row[0][-6:]: row[2] for row in list_rows(page) if len(row) == 7}
    assert answers["Bíll 1"] == "14:02 (2\u00a0min)"
    assert answers["Bíll 2"] == "14:04 (4\u00a0min)\nCannot come"
    assert find_row(page, "Bíll 1")[:2] == ["Ambulance · People: 2", "14:12"]
    assert find_row(page, "Bíll 1")[2].endswith("(SSS) · 14:14")
    assert page.index("Not released") < page.index("Released</h3>") < page.index("Rúta 1")
    assert ["14:30", "Eldur slökktur", "MÓT 1"] in list_rows(page)
    assert find_row(page, "14:50")[1:] == [
        "Task: Senda rútu á FHS",
        "Vakt AST",
        "Read: MÓT 1 14:52\nDone: MÓT 1 14:52",
    ]


def test_a_unit_is_timed_from_its_own_call_and_stays_when_the_level_drops(site):
    command, incident, start = play_crash(site)
    command.store(make_event("incident.update", incident, level="uncertainty", scope="green"))
    page = fetch(command, incident, "")
    called = {format_time(start + minutes * MINUTE)[11:16] for minutes in (0, 10)}
    units = [row for row in list_rows(page) if len(row) == 7]
    assert called <= {row[1][-5:] for row in units}
    assert find_row(page, "Sleppt")[1].endswith(NOTE)


def test_an_open_exercise_says_so_in_icelandic_by_default(command):
    incident = command.open_incident(exercise=True)
    command.push(make_count(new_id(), "1"))
    answer = command.get(f"/incidents/{incident}/report")
    page = answer.body.decode()
    assert '<html lang="is">' in page
    assert "<title>ÆFING" in page
    assert "AEFING" in answer.headers["Content-Disposition"]
    assert "enn í gangi" in page
    assert "ekki taldar með hér: 1" in page
    assert find_row(page, "Ófundnir") == find_row(page, "Um borð") == ["Óvíst"]


def test_a_surplus_is_shown_as_one(command):
    incident = command.open_incident(on_board=0)
    command.store(make_count(incident, "1"))
    page = fetch(command, incident)
    assert find_row(page, "More counted") == ["+1"]
    assert find_row(page, "On board") == ["0"]


def test_users_text_stays_text_and_the_style_is_allowed_by_its_hash(site, command):
    text = "<b>5 < 6 & {{ 7 }}</b>"
    incident = command.open_incident(description=text)
    site.enrol(name=text, team=text).store(make_mark(incident, state="skipped", note=text))
    answer = command.get(f"/incidents/{incident}/report")
    page = answer.body.decode()
    assert find_row(page, "Lýsing") == [text]
    assert not re.search(r"<b>|<script|\s(src|href|style)=", page)
    style = re.search(r"<style>(.*)</style>", page, re.S)[1]
    digest = base64.b64encode(hashlib.sha256(style.encode()).digest()).decode()
    assert f"style-src 'sha256-{digest}'" in answer.headers["Content-Security-Policy"]


def test_times_are_in_the_plans_zone_and_later_days_carry_their_date(site):
    site.services.install_plans([built_in_plan("keflavik") | {"time_zone": "Europe/Oslo"}])
    command, incident, _ = play_crash(site, ago=now() - parse_time("2025-03-04T22:55"))
    page = fetch(command, incident)
    assert find_row(page, "23:55")[0] == "Activation"
    assert find_row(page, "5.3.2025 00:05")[0] == "Change to the call-out"


@pytest.mark.parametrize(("plan", "scope"), [("akureyri", None), ("nordurland-vestra", "black")])
def test_other_plans_have_reports(site, plan, scope):
    command = site.enrol("command", list_units(built_in_plan(plan))[0]["id"], plan=plan)
    page = fetch(command, command.open_incident("emergency", scope))
    assert find_row(page, "Level") == ["Emergency"]
    assert html.escape(built_in_plan(plan)["document"]["title"]) in page


def test_the_report_is_for_chiefs_and_names_a_wrong_language(site, command, incident):
    assert site.enrol("counter").get(f"/incidents/{incident}/report").status == 403
    answer = command.get(f"/incidents/{incident}/report?lang=da")
    assert (answer.status, answer.error["message"]) == (400, "lang: 'da' is not one of is, en")
