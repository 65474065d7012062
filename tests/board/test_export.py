import base64
import csv
import io

import pytest
from gatlisti.sheets.read import read_rows
from openpyxl import load_workbook

from tests.support.api import make_count, make_event


def count_some(command, incident):
    command.store(
        make_count(incident, "010", "yellow", note="=1+1"),
        make_count(incident, "10", "red", "HLID", "out", destination="hss"),
        make_count(incident, "=A1", "green", bystander=True),
        make_count(incident, None, "green"),
        make_count(incident, "9", "black", "SSL", remains=True),
    )


def test_the_csv_is_a_heading_row_and_a_row_per_person(command, incident):
    count_some(command, incident)
    answer = command.get(f"/incidents/{incident}/casualties.csv")
    rows = list(csv.DictReader(io.StringIO(answer.body.decode("utf-8-sig"))))
    assert [(r["tag"], r["colour"], r["place"], r["bystander"], r["note"]) for r in rows] == [
        ("'010", "red", "evacuated", "no", "'=1+1"),
        ("'=A1", "green", "SSS", "yes", ""),
    ]
    assert "FING" not in answer.headers["Content-Disposition"] + answer.body.decode()


def test_an_exercise_says_so_in_the_name_and_in_every_row(command):
    incident = command.open_incident(exercise=True)
    count_some(command, incident)
    for kind in ("csv", "xlsx"):
        answer = command.get(f"/incidents/{incident}/casualties.{kind}?lang=is")
        assert "''%C3%86FING-" in answer.headers["Content-Disposition"]
        head, *rows = read_rows(answer.body)
        assert head.cells[:2] == ["Númer", "Litur"]
        assert [(r.cells[1], r.cells[-1]) for r in rows] == [
            ("Rauður", "ÆFING"),
            ("Grænn", "ÆFING"),
        ]


def test_the_workbook_holds_every_count_and_entering_it_adds_nothing(command, incident):
    count_some(command, incident)
    for language in ("is", "en"):
        raw = command.get(f"/incidents/{incident}/casualties.xlsx?lang={language}").body
        book = load_workbook(io.BytesIO(raw))
        assert [sheet.max_row - 1 for sheet in book] == [2, 5, 1, 1]
        assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
        body = {"file": base64.b64encode(raw).decode()}
        totals = command.post(f"/incidents/{incident}/paper", body).json["totals"]
        assert totals == {"recorded": 4, "alike": 1}


def test_only_chiefs_export_and_only_in_a_known_language(site, command, incident):
    assert site.enrol("counter").get(f"/incidents/{incident}/casualties.csv").status == 403
    assert command.get(f"/incidents/{incident}/casualties.xlsx?lang=de").status == 400


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", "tag,colour,place,post|1,red,in_transit,SLY"),
        ("?lang=en", "Tag,Colour,Last place,Counting post|1,Red,In transit,SLY"),
        ("?lang=is", "Númer;Litur;Staðsetning;Talningastaður|1;Rauður;Í flutningi;SLY"),
    ],
)
def test_a_language_gives_the_apps_terms_and_none_gives_ids(command, incident, query, expected):
    command.store(make_count(incident, "1", "red", "SLY", "out"))
    text = command.get(f"/incidents/{incident}/casualties.csv{query}").body.decode("utf-8-sig")
    for line, start in zip(text.splitlines(), expected.split("|"), strict=True):
        assert line.startswith(start)


def test_each_language_is_read_back_with_every_detail(command, incident):
    more = {"destination": "hss", "vehicle": "Bíll 1", "bystander": True, "note": "Fótbrot"}
    command.store(make_count(incident, "7", "red", "HLID", "out", **more))
    for query in ("", "?lang=is", "?lang=en"):
        raw = command.get(f"/incidents/{incident}/casualties.xlsx{query}").body
        answer = command.post(
            f"/incidents/{incident}/paper", {"file": base64.b64encode(raw).decode()}
        )
        (count,) = answer.json["counts"]
        assert (count["status"], count["data"]["post"]) == ("recorded", "HLID")
        assert more.items() <= count["data"].items()


def test_entering_a_workbook_takes_no_arrival_at_a_hospital_for_a_count(command, incident):
    sent = make_count(incident, "1", "red", "SSS", "out", destination="hss")
    arrivals = (make_event("casualty.arrive", incident, tag=t, destination="hss") for t in "19")
    command.store(sent, *arrivals)
    for language in ("is", "en"):
        raw = command.get(f"/incidents/{incident}/casualties.xlsx?lang={language}").body
        body = {"file": base64.b64encode(raw).decode(), "post": "SSS"}
        answer = command.post(f"/incidents/{incident}/paper", body).json
        assert answer["totals"] == {"recorded": 1}
