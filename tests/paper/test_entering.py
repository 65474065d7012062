import base64
import io
from datetime import time

import pytest
from gatlisti.sheets.write import write_csv, write_xlsx
from gatlisti.times import MINUTE, parse_time
from openpyxl import Workbook

from tests.support.api import make_count, make_event, make_retract
from tests.support.servers import built_in_plan

OPENED = "2025-03-04T13:50Z"
ROWS = [
    ["Talningablað SSS inn"],
    ["Númer", "Litur", "Tími", "Athugasemd"],
    ["0101", "Rauður", "14:05", "Þyrla"],
    ["102", "gulur", "14.06"],
    ["", "Grænn", "14:07"],
    ["", "Grænn", "14:07"],
]
COLUMNS = """Talningastaður: SSS
GRÆNN;Kl.;GULUR;Kl.;RAUÐUR;Kl.;SVARTUR;Kl.
1;;21;;31;;;
2;;x;;;;;
3\n4\n5;14:10\n6\n7\n8\n9\n10;14:20\n11
Nafn talningamanns: Bíll 1
Blað nr. 2 af 3
SKILIST TIL GÆSLUSTJÓRA
"""


def at(clock, day="04"):
    return parse_time(f"2025-03-{day}T{clock}Z")


@pytest.fixture
def incident(command):
    return command.open_incident(on_board=189, at=parse_time(OPENED))


def send(client, incident, file, step="", **form):
    raw = file.encode() if isinstance(file, str) else file
    body = {"file": base64.b64encode(raw).decode(), **form}
    return client.post(f"/incidents/{incident}/paper{step}", body)


def enter(client, incident, file, step="", **form):
    answer = send(client, incident, file, step, **{"post": "SSS", "direction": "in"} | form)
    assert answer.status == 200, answer.body
    return answer.json


def preview(client, incident, file, **form):
    return enter(client, incident, file, "/preview", **form)


def list_problems(review):
    return [(p["row"], p["cause"]) for p in review["problems"] if p["cause"] != "which_day"]


def list_times(review):
    return [count["time"][8:16] for count in review["counts"]]


def test_a_preview_stores_nothing_and_entering_reaches_the_board_and_phones(
    site, command, incident
):
    assert send(command, incident, write_csv(ROWS), "/preview").json["totals"] == {"new": 4}
    assert command.board(incident)["casualties"]["accounted"] == 0
    assert send(site.enrol("counter"), incident, write_csv(ROWS)).json["totals"] == {"added": 4}
    casualties = command.board(incident)["casualties"]
    assert (casualties["accounted"], casualties["untagged"]) == (2, 2)
    assert parse_time(command.sync()["events"][0]["time"]) == at("14:05")


def test_the_same_sheet_adds_nothing_in_any_format_from_any_phone(site, command, incident):
    enter(command, incident, write_csv(ROWS))
    book = Workbook()
    book.active.append(["Time", "Colour", "Tag"])
    for row in ([time(14, 7), "green"], [14.06, "Y", 102], [1405, "RED", 101], ["14,07", "Green"]):
        book.active.append(row)
    book.save(packed := io.BytesIO())
    windows = write_csv(ROWS, ";").decode("utf-8-sig").encode("cp1252")
    for file in (write_csv(ROWS), windows, write_xlsx({"a": ROWS}), packed.getvalue()):
        assert enter(site.enrol("counter"), incident, file)["totals"] == {"imported": 4}


def test_a_corrected_sheet_adds_only_what_is_new_but_another_sheet_adds_all(command, incident):
    enter(command, incident, write_csv(ROWS))
    longer = enter(command, incident, write_csv([*ROWS, ["103", "r", "14:08"]]))
    assert longer["totals"] == {"imported": 2, "alike": 2, "added": 1}
    other = enter(command, incident, "tag,colour,time\n201,red,14:06\n,green,14:07")
    assert other["totals"] == {"added": 2}
    assert command.board(incident)["casualties"]["untagged"] == 3


def test_what_a_phone_recorded_is_not_doubled_unless_the_user_says_so(command, incident):
    command.store(
        make_count(incident, "101", "red", at=at("14:09")),
        make_count(incident, "102", "red", at=at("14:05")),
        make_count(incident, None, "green", at=at("14:08")),
    )
    review = enter(command, incident, write_csv(ROWS))
    assert [c["status"] for c in review["counts"]] == ["recorded", "added", "alike", "added"]
    assert list_problems(review) == [(4, "other_colour")]
    assert "added" not in enter(command, incident, write_csv(ROWS))["totals"]
    for _ in range(2):
        enter(command, incident, write_csv(ROWS), anyway=[review["counts"][2]["key"]])
    assert command.board(incident)["casualties"]["untagged"] == 3


def test_an_undone_count_comes_back_only_when_asked_for(command, incident):
    first = enter(command, incident, write_csv(ROWS))["counts"][0]
    command.store(make_retract({"id": first["id"], "incident": incident}))
    assert enter(command, incident, write_csv(ROWS))["totals"] == {"undone": 1, "imported": 3}
    assert enter(command, incident, write_csv(ROWS), anyway=[first["key"]])["totals"]["added"] == 1
    assert enter(command, incident, write_csv(ROWS))["totals"] == {"imported": 4}


def test_times_between_the_fifths_are_spread_evenly_and_marked(command, incident):
    review = enter(command, incident, COLUMNS, post=None)
    counts = {count["data"]["tag"]: count for count in review["counts"]}
    assert len(counts) == 14
    assert list_problems(review) == []
    assert [tag for tag, c in counts.items() if not c["data"].get("approximate")] == ["5", "10"]
    assert [counts[tag]["time"][11:16] for tag in ("1", "6", "9", "11", "31")] == [
        *("14:10", "14:12", "14:18", "14:20", "14:15")
    ]
    paper = counts["1"]["data"]["paper"]
    assert (paper["counter"], paper["number"], paper["earliest"]) == ("Bíll 1", "2", None)
    assert enter(command, incident, COLUMNS.replace(";", "\t"))["totals"] == {"imported": 14}


@pytest.mark.parametrize(
    "sheet",
    [
        "Green,,Red,\n1,,9\n2\n3\n4\n5,Kl. 14:10,,Kl. __:__",
        "Green,Red\n1,9\n2\n3\n4\n5 kl. 14.10",
        "Green,Red\n1,9\n2\n3\n4\n5\n14:10",
        "Green,,Red,\n1,,9\n2\n3\n4\n5\n5,14:10,5,Kl. :",
        "Kl.,Grænn,Kl.,Rauður\n,1,,9\n,2\n,3\n,4\n14:10,5",
        ",Grænn,,Rauður,\n,Númer,Tími,Númer,Tími\n1,1,,9\n2,2\n3,3\n4,4\n5,5,1410",
    ],
)
def test_four_columns_are_read_however_the_time_was_typed(command, incident, sheet):
    review = preview(command, incident, sheet)
    assert [c["data"]["tag"] for c in review["counts"]] == [*"123459"]
    assert [c["data"]["tag"] for c in review["counts"] if "approximate" not in c["data"]] == ["5"]
    assert (set(list_times(review)), list_problems(review)) == ({"04T14:10"}, [])


def test_a_derived_time_does_not_bring_back_someone_who_has_left(command, incident):
    command.store(make_count(incident, "1", "green", "HLID", "out", at=at("14:04")))
    enter(command, incident, COLUMNS)
    assert command.board(incident)["casualties"]["by_place"]["evacuated"]["green"] == 1


@pytest.mark.parametrize(
    "written",
    [
        "14:10",
        "14.1",
        "1410",
        "kl. 14,10",
        "2:10 PM",
        "14:10:00",
        "0.590277778",
        "45720.590278",
        "4.3.2025 14:10",
        "3/4/25 14:10",
        "2025-03-04T15:10:00+01:00",
        "4. mars 2025 kl. 14.10",
    ],
)
def test_a_time_is_read_as_people_write_it(command, incident, written):
    review = preview(command, incident, f"tag;colour;time\n1;red;{written}")
    assert list_times(review) == ["04T14:10"]


def test_a_sheet_crosses_midnight_in_any_order_and_may_name_its_day(command):
    incident = command.open_incident(at=at("23:30"))
    sheet = "tag,colour,time\n1,red,00:10\n2,red,23:50\n3,red,\n4,red,24:00"
    assert list_times(preview(command, incident, sheet)) == [
        *("05T00:10", "04T23:50", "04T23:55", "05T00:00")
    ]
    assert list_times(preview(command, incident, sheet, day="2025-03-05"))[0] == "06T00:10"
    assert list_times(preview(command, incident, f"Dags. 5.3.2025\n{sheet}"))[1] == "05T23:50"


def test_a_title_that_belongs_to_another_incident_is_warned_of(command, incident):
    review = preview(command, incident, "ÆFING SSL 23.4.2020\ntag,colour,time\n1,red,14:05")
    assert [cause for _, cause in list_problems(review)] == ["exercise", "other_day", "title"]
    assert list_times(review) == ["04T14:05"]


def test_times_are_in_the_plans_zone(site):
    site.invite(plan="akureyri", unit=(unit := built_in_plan("akureyri")["checklists"][0]["id"]))
    site.services.install_plans([built_in_plan("akureyri") | {"time_zone": "Europe/Oslo"}])
    command = site.enrol("command", unit, plan="akureyri")
    incident = command.open_incident(scope=None, at=at("13:00"))
    assert list_times(enter(command, incident, "tag,colour,time\n1,red,14:05")) == ["04T13:05"]
    assert b"2025-03-04 14:05:00" in command.get(f"/incidents/{incident}/casualties.csv").body


def test_each_problem_names_its_row_and_nothing_is_entered_unasked(command, incident):
    command.store(make_event("incident.close", incident, at=at("14:00") + 60 * MINUTE))
    sheet = (
        "Númer;Litur;Tími;Staður\n1;blár;14:00\n\n2;red;25:61\n1,2E+11;red;14:01\n3;red;14:02;Höfn\n"
        "4;;14:03\n5;red;18:00\n6;red;14:04;LÞ\n6;red;14:04;lth"
    )
    review = preview(command, incident, sheet)
    assert list_problems(review) == [
        *((2, "colour"), (4, "time"), (5, "tag"), (6, "post"), (7, "no_colour"), (8, "late")),
        (10, "twice"),
    ]
    assert review["problems"][0]["message"]["is"].startswith("„blár“ er ekki")
    assert (
        "Row 2: “blár”"
        in send(command, incident, sheet, post="SSS", direction="in").error["message"]
    )
    assert enter(command, incident, sheet, skip_errors=True)["totals"] == {
        "added": 1,
        "repeated": 1,
    }


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (b"\xd0\xcf\x11\xe0", "xls"),
        ("a,b\n1,2", "no_headings"),
        ("tag,colour,time", "no_counts"),
        ("SSS inn\ntag,colour\n1,red", "no_time"),
        ("tag,colour,time,direction\n1,red,14:00,in", "no_post"),
        ("tag,colour,time,kl\n1,red,14:00,15:00", "two_headings"),
    ],
)
def test_a_sheet_that_cannot_be_used_says_why(command, incident, file, cause):
    assert send(command, incident, file, "/preview").json["problems"][0]["cause"] == cause


def test_each_worksheet_and_each_stacked_sheet_has_its_own_post(command, incident):
    head = ["tag", "colour", "time", "to"]
    stacked = [head, ["1", "red", "14:00"], ["Talningablað SSL inn"], head, ["2", "s", "14:01"]]
    book = write_xlsx({"SSS inn": stacked[:2], "HLIÐ": [head, ["1", "red", "14:30", "HSS"]]})
    found = [c["data"] for c in send(command, incident, book).json["counts"]]
    assert [(d["post"], d["direction"], d.get("destination")) for d in found] == [
        *(("SSS", "in", None), ("HLID", "out", "hss"))
    ]
    review = send(command, incident, write_csv([["SSS inn"], *stacked])).json
    assert [count["data"]["post"] for count in review["counts"]] == ["SSS", "SSL"]


def test_a_count_that_begins_like_a_footer_is_still_a_count(command, incident):
    sheet = "Blað,Númer,Litur,Tími\nBlað 1,7,red,14:00\n,Samtals,1\nSkilist til gæslustjóra"
    review = preview(command, incident, sheet)
    assert (review["totals"], list_problems(review)) == ({"new": 1}, [(1, "unread_column")])


def test_only_counters_enter_sheets_and_a_bad_request_is_refused(site, command, incident):
    assert send(site.enrol("member"), incident, COLUMNS).status == 403
    assert send(site.enrol("member"), incident, COLUMNS, "/preview").status == 403
    for body in ({}, {"file": "ð"}, {"table": [[1]]}, {"table": [], "post": "X"}, {"day": "í gær"}):
        assert command.post(f"/incidents/{incident}/paper", body).status == 400


@pytest.mark.parametrize("synced_first", [0, 1, 2])
def test_untagged_counts_that_sync_after_their_sheet_count_once(
    site, command, incident, synced_first
):
    phone = site.enrol()
    counts = [make_count(incident, None, "green", at=at(f"14:07:{n}0")) for n in (1, 2)]
    later = make_count(incident, None, "green", at=at("14:40"))
    phone.store(*counts[:synced_first])
    enter(command, incident, write_csv(ROWS))
    assert command.board(incident)["casualties"]["untagged"] == 2
    phone.store(*counts[synced_first:], later)
    assert command.board(incident)["casualties"]["untagged"] == 3
    posts = command.get(f"/incidents/{incident}/casualties").json["posts"]
    assert sum(post["twins"] for post in posts) == 2 - synced_first
