"""The report's first page, its teams and tags, and the comparison of exercises."""

import re
from xml.etree import ElementTree

from gatlisti.times import DAY, MINUTE, now

from tests.support.api import BRIGADE, make_count, make_event, make_retract
from tests.support.crash import play_crash
from tests.support.drill import Drill
from tests.support.reports import cut_first_page, fetch, find_row, list_rows


def read_chart(page):
    return ElementTree.fromstring(re.search("<svg.*</svg>", page, re.S)[0])


def test_the_first_page_tells_what_happened_and_leaves_the_ids_to_the_end(site):
    command, incident, start = play_crash(site)
    command.store(make_event("incident.close", incident, start + 55 * MINUTE, reason="Leit lokið"))
    page = fetch(command, incident)
    first = cut_first_page(page)
    assert re.search(r"Activated .*: Alert · Red\. From .*: Emergency · Red\. Stood down", first)
    assert "after 55 min. Reason for standing down: Leit lokið" in first
    assert "Location: Við enda brautar 19" in first
    assert find_row(first, "Unaccounted") == ["69"]
    assert find_row(first, "Total")[-1] == "120"
    assert page.index(incident) > page.rindex("</table>")


def test_the_figures_say_what_they_rest_on(site, command, incident, monkeypatch):
    quiet, busy = site.enrol(), site.enrol()
    quiet.store(make_count(incident, "1", "green", "FHS"))
    busy.store(
        make_count(incident, "20", "red"),
        make_event("casualty.headcount", incident, post="SSS", yellow=1),
    )
    for module in ("board.report.routes", "people.presence"):
        monkeypatch.setattr(f"gatlisti.{module}.now", lambda: now() + 6 * MINUTE)
    busy.sync()
    first = cut_first_page(fetch(command, incident))
    assert re.search(r"counts may be missing: FHS \(last heard [\d:. ]+\)\.", first)
    assert find_row(first, "FHS (silent)")[-1] == "1"
    assert "(present red 0/yellow 1, in the log red 1/yellow 0)" in first
    assert "Open flags: 1. A head count differs (1)." in first
    assert "No post is silent" not in first


def test_a_count_with_nothing_against_it_says_so(command, incident):
    command.store(make_count(incident, "1"), make_event("incident.close", incident))
    assert "No post is silent" in cut_first_page(fetch(command, incident))


def test_a_team_that_recorded_nothing_is_listed_but_not_one_that_joined_afterwards(site, command):
    site.enrol(unit=BRIGADE, team="FBSR")
    answering = site.enrol(unit=BRIGADE, team="Bíll 1")
    incident = command.open_incident("emergency")
    answering.store(make_event("callout.answer", incident, coming=True))
    command.store(make_event("incident.close", incident))
    site.enrol(unit=BRIGADE, team="Nýliðar")
    page = fetch(command, incident)
    answers = {row[0].split(" · ")[-1]: row[2] for row in list_rows(page) if len(row) == 7}
    assert answers["FBSR"] == "SILENT: no entry"
    assert "min" in answers["Bíll 1"]
    assert "No phone" in answers.values()
    assert "Nýliðar" not in page


def test_a_tag_has_its_trail_and_a_correction_stands_under_both_tags(site, command, incident):
    counter = site.enrol("counter", name="Talning")
    wrong, slip = make_count(incident, "1252", "yellow"), make_count(incident, "77")
    counter.store(make_count(incident, "125", "yellow", "SLY", "out"), wrong, slip)
    command.store(make_retract(wrong), make_count(incident, "125", "yellow", corrects=wrong["id"]))
    counter.store(
        make_retract(slip), make_count(incident, "125", "red", "SSS", "out", destination="hss")
    )
    page = re.sub(r"(\d+\.\d+\.\d+ )?\d\d:\d\d", "T", fetch(command, incident))
    rows = {row[0]: row[1:] for row in list_rows(page.replace("\u00a0", " "))}
    told = (
        "CORRECTED (command, T). Was: tag 1252, T SSS in yellow. Became: tag 125, T SSS in yellow."
    )
    trail, correction = rows["125"][2].split("\n")
    assert rows["125"][:2] == ["Red", "Evacuated"]
    assert re.fullmatch(r"T SLY out yellow · T SSS in · T SSS out red → .*\(HSS\)", trail)
    assert correction == told
    assert rows["1252"] == ["–", "Not counted", told]
    assert rows["77"][2] == "WITHDRAWN (Talning, T): tag 77, T SSS in red."


def test_the_chart_of_a_full_747_ends_at_the_true_figures(site, command):
    drill = Drill()
    page = fetch(command, drill.run(site, command))
    chart = read_chart(page)
    ticks = {t.text: float(t.get("y")) for t in chart.findall("text[@text-anchor='end']")}
    per_person = (ticks["0"] - ticks["200"]) / 200
    heights = []
    for band in chart.findall("polygon"):
        points = [float(point.split(",")[1]) for point in band.get("points").split()]
        heights.append(
            round((points[len(points) // 2] - points[len(points) // 2 - 1]) / per_person)
        )
    truth = {place: sum(row.values()) for place, row in drill.truth["by_place"].items()}
    assert heights == [truth[p] for p in ("in_transit", "SLY", "SSS", "SSL", "FHS", "evacuated")]
    assert len({band.get("fill") for band in chart.findall("polygon")}) == len(heights)
    assert drill.people.keys() <= {row[0].lstrip("0").replace("-", "") for row in list_rows(page)}


def test_the_chart_takes_one_count_and_counts_that_are_weeks_apart(site):
    command, incident, _ = play_crash(site, ago=40 * DAY)
    command.store(make_count(incident, "900"))
    assert (
        2 <= len(read_chart(fetch(command, incident)).findall("text[@text-anchor='middle']")) <= 5
    )
    lone = command.open_incident()
    assert "<svg" not in fetch(command, lone)
    command.store(make_count(lone, "1"))
    assert len(read_chart(fetch(command, lone)).findall("polygon")) == 1


def test_an_exercise_is_compared_with_the_exercise_before_it(site):
    incidents = []
    for days, exercise in ((40, True), (30, True), (20, False), (10, True), (5, True)):
        command, incident, start = play_crash(site, exercise, days * DAY)
        command.store(make_event("incident.close", incident, start + (60 + days) * MINUTE))
        incidents.append(incident)
    page = fetch(command, incidents[3]).replace("\u00a0", " ")
    assert find_row(page, "Length") == ["1 h 10 min", "1 h 30 min"]
    assert find_row(page, "Until all") == ["–", "–"]
    assert find_row(page, "First casualty")[-2:] == ["6 min, within the limit", "6 min"]
    for alone in (incidents[0], incidents[2]):
        assert "Previous" not in fetch(command, alone)
