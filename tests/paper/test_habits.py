"""Sheets as people write them. In these, " / " is a line break."""

import io
from datetime import datetime, time

import pytest
from gatlisti import limits
from gatlisti.paper.model import Corrections
from gatlisti.sheets.calamine import read_with_calamine
from gatlisti.sheets.rows import Book
from openpyxl import Workbook

from tests.support.tally import name_problem, read_plan, review_sheet, tell
from tests.support.workbooks import WRITERS, make_ods, make_xlsx

LIST = "Númer;Litur;Tími / "
LANES = "Grænn;Kl.;Gulur;Kl.;Rauður;Kl.;Svartur;Kl. / 411;10:15;;;412;10:16 / 413;10:18 / "
IN_LANES = "411 green 10:15, 413 green 10:18, 412 red 10:16"
TWO = "411 red 10:15, 412 green 10:20"


def read(sheet, corrections=None, **form):
    file = sheet.replace(" / ", "\n") if isinstance(sheet, str) else sheet
    found = review_sheet(file, corrections, **form).to_json()
    return ", ".join(map(tell, found["counts"])), ", ".join(map(name_problem, found["problems"]))


@pytest.mark.parametrize(
    "sheet",
    [
        "Nr.;Grænn;Gulur;Rauður;Svartur;Tími / 411;;;x;;10:15 / 412;X;;;;10:20",
        "Númer;Tími;Grænn;Gulur;Rauður;Svartur / 411;10:15;0;0;1;0 / 412;10:20;1;0;0;0",
        "Spjald;Grænn;Rauður;Kl. / 411;;✓;10:15 / 412;✓;-;10:20 / Samtals;1;1",
        "Spjald;Grænn;Rauður / 411;;10:15 / 412;10:20",
        "Númer;Litur;;Tími / ;Grænn;Rauður / 411;;x;10:15 / 412;x;;10:20",
        "Nr.;Númer þolanda;Litur;Tími / 1;411;Rauðan;10:15 / 2;412;Grn;10:20 / 3 / 4",
        "Sjúklingur;Forgangsflokkur;Komutími / nr. 411;Rauður 1;10.15. / #412;græna;10-20",
        "Auðkenni;Litur/Colour;Tími / 411;🔴;21/12 10:15 / 412;🟢;mán 10:20",
        "Þolandi nr.;Litur;Tími / 411;Rau;21. des. kl. 10:15 / 412;Græn;21.12. 10:20",
        LIST + "411;Rauður;10:15 / 412;Grænn;10:20 / Samtals / ;Rauður;1 / ;Grænn;1",
        LIST + "411;Rauður;10:15 / 412;Grænn;10:20 / Rauðir: 1 / Grænir: 1 / 2 alls",
        "Númer;Tími / Rauðir / 411;10:15 / Grænir / 412;10:20",
        "Rauð spjöld;Kl. / 411;10:15 /  / Græn spjöld;Kl. / 412;10:20",
        "Númer;Litur;Tími;;Númer;Litur;Tími / 411;Rauður;10:15;;412;Grænn;10:20",
        "Rauður;Grænn / 1. 411 kl. 1015;10:20 412 / 5.;5.",
        "Númer;G;Gu;R;S;Tími / 411;;;x;;10:15 / 412;x;;;;10:20",
        "Númer;Tími / Rauðir / 411;10:15 / Grænir / 412;10:20 / Svartir",
        "Kl.;Rauður;Grænn / 10:15;411 / 10:20;;412",
        "Flugslys / Neyðarstig rauður / Staður:;SSS;Dags.:;21.12.2026 / "
        + LIST
        + "411;r;1015 / 412;gr;1020 / Nafn talningamanns: / Blað nr.;2",
    ],
)
def test_an_ordinary_sheet_gives_what_a_clean_one_does(sheet):
    assert read(sheet) == (TWO, "")


@pytest.mark.parametrize(
    ("foot", "problems"),
    [
        ("Skráð af vaktstjóra", "A4 unread"),
        ("Ath. 2 fóru út með þyrlu", "A4 unread"),
        (";;;;;;enginn", "G4 unread"),
        ("Heildarfjöldi: 3", ""),
        ("Heildarfjöldi: 5", "A4 other_total"),
        ("Samtals / 2;;0;;1;;0", ""),
        ("Samt. 2;;;;1 alls", ""),
        ("Samtals;2;;0;;1", ""),
        ("2;;0;;1;;0", "4 sums"),
        ("3;;;;1", "4 sums, A4 other_total"),
        ("Samtals / Grænir;Gulir;Rauðir / 2;0;1", "5 figures"),
        ("Samantekt / Kl.;Grænn;Gulur;Rauður / 11:00;2;0;1", "5 figures"),
    ],
)
def test_what_stands_under_the_counts_is_nobody(foot, problems):
    assert read(LANES + foot) == (IN_LANES, problems)


@pytest.mark.parametrize(
    ("cell", "tags", "problem"),
    [
        *((text, "x", "") for text in ("án nr.", "vantar spjald", "ólæsilegt", "óþekkt kona", "?")),
        *((text, "x", "one_untagged") for text in ("ómerktir", "xx", "óþekktur 2")),
        *(
            (text, "411 412", "several")
            for text in ("411 412", "411 og 412", "411, 412", "411-412")
        ),
        *((text, "x x", "several") for text in ("x x", "2x", "2 án spjalds")),
        *((text, "411", "remarked") for text in ("411 (barn)", "411?", "411 kona")),
        *((text, "", "tag") for text in ("1.feb", "1,2E+11", "#REF!")),
        *((text, "", "unclear") for text in ("2 börn", "kona í úlpu", "411 og hinn")),
        ("24 1017", "24 1017", "odd_tag"),
        ("A-17", "A-17", ""),
        *((text, "1411", "thousands") for text in ("1.411", "1,411")),
        ("enginn", "", "nobody"),
    ],
)
def test_a_tag_is_one_tag_or_the_cell_is_named(cell, tags, problem):
    found = review_sheet(f"Númer;Litur;Tími\n{cell};Grænn;10:15").to_json()
    assert " ".join(count["data"]["tag"] or "x" for count in found["counts"]) == tags
    named = [name_problem(one) for one in found["problems"] if one["cause"] != "no_counts"]
    assert named == ([f"A2 {problem}"] if problem else [])


@pytest.mark.parametrize(
    ("sheet", "counts", "problems"),
    [
        (
            LIST + '411;Rauður;10:15 / 412;";" / 413;-||-;sama',
            "411 red 10:15, 412 red 10:15, 413 red 10:15",
            "",
        ),
        (
            LIST + "411;r;2350 / 412;r;5 / 413;r;45",
            "411 red 20T23:50, 412 red 00:05, 413 red 00:45",
            "",
        ),
        (LIST + "411;r;10:55 / 412;r;02", "411 red 10:55, 412 red 11:02", "C3 minutes_only"),
        (LIST + "411;r;u.þ.b. 9:15 / 412;r;9:20?", "411 red ≈09:15, 412 red ≈09:20", ""),
        (
            "21.12.2026 / " + LIST + "411;r;23:50 / 412;r;00:10",
            "411 red 20T23:50, 412 red 00:10",
            "",
        ),
        (
            "Númer;Litur;Dags;Kl / 411;r;20.12.2026;23:50 / 412;r;20.12.2026;0:10",
            "411 red 20T23:50, 412 red 00:10",
            "",
        ),
        (LIST + "411;Gulur → rauður;10:15", "411 red 10:15", "B2 unsure_colour"),
        (LIST + "411;Gulur/rauður;10:15", "", "B2 two_colours"),
        ("Númer;Grænn;Rauður;Kl / 411;x;x;10:15", "", "B2 two_ticks"),
        (LIST + "411;r;10:15 / 412;gr;10:20 / ;gr / ;gr", TWO, "4 filled_ahead"),
        (LIST + "411;r;10:15 / 412;gr;10:20 / 413 / 414", TWO, "4 filled_ahead"),
        (LIST + "411;r;10:15 / ;gr", "411 red 10:15, x green ≈10:15", "3 only_colour"),
        (LIST + "411;r;10:15 / Samtals 1 / 412;gr;10:20", TWO, "4 after_total"),
        ("Númer;Litur;Kl;Fjöldi / ;gr;10:15;2", "x green 10:15, x green 10:15", ""),
        ("Númer;Litur;Kl;Fjöldi / 411;gr;10:15;2", "", "D2 quantity"),
        ("Nr.;Kóði;Litur;Tími / 1;411;r;10:15 / 2;412;gr;10:20", "", "A1 row_numbers"),
        (
            "Númer;Litur;Tími inn;Tími út / 411;r;10:15;10:40",
            "411 red 10:15, 411 red 10:40 out",
            "",
        ),
        ("411;Rauður;10:15 / 412;Grænn;10:20", TWO, "1 guessed"),
        ("Rauður;Grænn / 411 1015;412 0920", "411 red 10:15, 412 green 09:20", "A2 tag_and_time"),
        ("#;Litur;Kl;Spjald / 1;r;1015;411 / 2;sama;1020", "411 red 10:15, x red 10:20", ""),
        ("Númer;Grænn;Rauður;Kl / 411.0;0.0;1.0;10:15 / 412,0;1,0;0,0;10:20", TWO, ""),
        (LIST + "411;r;10:15 / 412;gr;10:20 / ******", TWO, "A4 unread"),
        (LIST + "411;P1;10:15-10:20", "411 red ≈10:15", "B2 unsure_colour"),
        (
            "Kl.;Inn;;Út / ;Grænn;Rauður;Grænn;Rauður / 10:15;411 / 10:45;;;412",
            "411 green 10:15, 412 green 10:45 out",
            "",
        ),
        ("Númer;Litur;Tími;;Litur;Fjöldi / 411;r;10:15;;Rauður;1 / 412;gr;10:20", TWO, "1 figures"),
        ("Kl.;Grænn;Gulur;Alls / 10:00;12;5;17 / 10:30;25;9;34", "", "no_counts, 1 figures"),
        ("Grænn;Svartur/látinn / 411 10:15;412 10:16", "411 green 10:15, 412 black 10:16", ""),
        ("Grænn;Kl;Svartur;Kl / 411;10:15;0", "411 green 10:15", "C2 nobody"),
        (
            "Staður;" + LIST + "SSL;411;r;10:15 / ;412;gr;10:20",
            "411 red 10:15 SSL, 412 green 10:20 SSL",
            "3 carried",
        ),
        ("410;r;10:10 / " + LIST + "411;r;10:15 / 412;gr;10:20", TWO, "A1 unread"),
        (LIST + "411;r;10:15;;hiti / 412;gr;10:20", TWO, "E2 unread"),
        ("Númer;Litur;Kl;Ath / 411;r;10:15;ógilt / 412;gr;10:20", TWO, "D2 withdrawn"),
    ],
)
def test_a_habit_is_read_and_a_doubt_is_named(sheet, counts, problems):
    assert read(sheet) == (counts, problems)


@pytest.mark.parametrize("heading", ["", LIST])
def test_a_second_title_begins_another_sheet(heading):
    sheet = f"SSS inn / {LIST}411;r;10:15 /  / SSS út / {heading}411;r;10:45"
    assert read(sheet, post=None, direction=None) == ("411 red 10:15, 411 red 10:45 out", "")
    assert read(sheet) == ("411 red 10:15, 411 red 10:45 out", "own_title")


@pytest.mark.parametrize(
    ("title", "result"),
    [
        ("Út af slysstað á SSL", ("411 red 10:15 SLY out SSL", "")),
        ("Inn á söfnunarsvæði látinna frá slysstað", ("411 red 10:15 SSL", "")),
        ("Talið út við hliðið", ("411 red 10:15 HLID out", "")),
        ("☐ SSS ☒ SSL ☒ Inn ☐ Út", ("411 red 10:15 SSL", "")),
        ("Út til SSS", ("", "no_post")),
    ],
)
def test_a_title_gives_the_post_or_the_user_is_asked(title, result):
    assert read(f"{title} / {LIST}411;r;10:15", post=None, direction=None) == result


def test_a_destination_is_known_by_any_part_of_its_name():
    names = ["LSH", "Landspítalinn", "Fossvogur", '"', "á Landspítala", "Landspítali Hringbraut"]
    rows = "".join(f" / {400 + n};r;10:15;{name}" for n, name in enumerate(names))
    found = review_sheet(f"Númer;Litur;Kl;Hvert{rows}".replace(" / ", "\n"), direction="out")
    assert [n.data["destination"] for n in found.lines] == ["landspitali"] * 5 + names[-1:]
    assert list(map(name_problem, found.problems.to_json())) == ["D7 destination"]


@pytest.mark.parametrize("make", WRITERS)
def test_merged_cells_and_a_worksheet_for_each_colour(make):
    rows = [["Númer", "Litur", "Kl."], [411, "Rauður", time(10, 15)], [412]]
    merged = make({"a": rows}, [(1, 1, 2, 1), (1, 2, 2, 2)])
    assert read(merged) == ("411 red 10:15, 412 red 10:15", "")
    head = ["Númer", "Tími"]
    assert read(make({"Rauðir": [head, [411, 1015]], "Grænir": [head, [412, 1020]]})) == (TWO, "")


@pytest.mark.parametrize("make", [make_xlsx, make_ods])
def test_a_struck_out_row_or_tag_is_left_out_and_named(make):
    rows = [["Númer", "Litur", "Kl."], [411, "r", 1015], [412, "gr", 1020], [413, "r", 1025]]
    assert read(make({"a": rows}, struck=[(3, 0), (3, 1)])) == (TWO, "A4 struck")
    lanes = [["Rauður", "Grænn"], ["411 10:15", "412 10:20"], ["413 10:25"]]
    assert read(make({"a": lanes}, struck=[(1, 1)]))[1] == "B2 struck"


def test_a_number_typed_in_a_time_cell_is_a_time():
    rows = [["Númer", "Litur", "Kl."], [411, "r", datetime(1902, 10, 11)], [412, "gr", "24480:00"]]
    assert read(make_xlsx({"a": rows})) == (TWO, "")


def test_only_people_count_towards_the_limit_and_a_refusal_gives_its_number():
    rows = "".join(f"\n10:15;{1000 + n}" for n in range(limits.PAPER_COUNTS // 3))
    assert len(review_sheet(f"Kl.;Grænn;Gulur;Rauður;Svartur{rows}").lines) == 1000
    assert read("Númer;Litur;Kl;Fjöldi" + " / ;r;10:15;200" * 16) == ("", "too_many")
    assert read(LIST + ("a;" * 50 + " / ") * 2001) == ("", "too_many_cells")
    [problem] = review_sheet(f"Númer;Litur;Kl\n{'7' * 65};r;10:15").list_errors()
    assert "longer than 64" in problem["message"]["en"]


def test_the_user_says_what_a_column_is_and_which_rows_count():
    sheet = "Nr.;Kóði;Litur;Tími / 1;411;r;10:15 / 2;412;gr;10:20 / 3;413;gr;10:25"
    assert read(sheet, Corrections({(0, 1): "tag"}, {(0, 4): "left_out"})) == (TWO, "")
    figures = "Kl.;Grænn;Rauður / 10:15;1;1 / 10:20;0;1"
    assert read(figures) == ("", "no_counts, 1 figures")
    numbers = Corrections({(0, 1): "tick_green", (0, 2): "tick_red"})
    assert read(figures, numbers)[0] == "x green 10:15, x red 10:15, x red 10:20"
    ahead = LIST + "411;r;10:15 / ;r / ;r"
    assert read(ahead, Corrections(roles={(0, 3): "count"}))[0] == "411 red 10:15, x red ≈10:15"


def test_a_tag_of_another_shape_than_the_plans_is_counted_with_a_warning(monkeypatch):
    monkeypatch.setitem(read_plan("keflavik"), "tags", {"shapes": ["100"]})
    counts, problems = read(LIST + "411;r;10:15 / 4122;gr;10:20")
    assert (counts, problems) == ("411 red 10:15, 4122 green 10:20", "A3 shape")


@pytest.mark.parametrize(
    ("title", "route"),
    [
        ("Stöð:;SSL;;Inn/út:;Út", " SSL out"),
        ("SSL;In or out?;In", " SSL"),
        ("Svæði:;SLY ☐;SSS ☒;SSL ☐ / Inn ☐;Út ☒", " out"),
        ("Svæði:;SLY ☐;SSS ☒;SSL ☐;Inn ☒;Út ☐;Dags.;21.12.2026", ""),
        ("Talning SSL ☐ Inn ☒ Út", " SSL out"),
        ("☐ Slysstaður ☒ Söfnunarsvæði látinna / [x] Inn [ ] Út", " SSL"),
        ("SSL / Inn: ☐ Út: ☒ Dags. 21.12.2026", " SSL out"),
        ("SSL: ☒ Út", " SSL out"),
        ("Komur á SSL", " SSL"),
        ("Útskráning af SSL", " SSL out"),
        ("Left SSL", " SSL out"),
        ("Slysavettvangur - út", " SLY out"),
        ("Left for SSL", None),
        ("SSL, left door", None),
        ("SSL;Inn/út:", None),
        ("SLY ☒ SSS ☐ SSL / Inn", None),
    ],
)
def test_fields_boxes_and_other_words_give_the_route(title, route):
    counts, _ = read(f"{title} / {LIST}411;r;10:15", post=None, direction=None)
    assert counts == ("" if route is None else f"411 red 10:15{route}")


ROUGH = "411 red ≈10:00, 412 green ≈10:00, 413 green ≈10:00"


@pytest.mark.parametrize(
    ("sheet", "counts", "problems"),
    [
        ("Röð;Merki nr.;Litur;Kl / 1;411;r;10:15 / 2;412;gr;10:20", TWO, ""),
        ("Sp.nr.;Fl.;Tímasetn. / 411;r;10:15 / 412;gr;10:20", TWO, ""),
        ("Tag ID;col;Date/time / 411;R;10:15 / 412;Gr;10:20", TWO, ""),
        (LIST + "411;Y;10:15 / 412;G;10:20", "411 yellow 10:15, 412 green 10:20", "B3 g_green"),
        (LIST + "411;Gr;10:15 / 412;G;10:20", "411 green 10:15, 412 yellow 10:20", "B3 g_yellow"),
        (LIST + "411;R;10:15 / 412;G;10:20", "411 red 10:15", "B3 colour"),
        ("Rauðir (1) / Nr.;Kl. / 411;10:15 / Grænir (1) / Nr.;Kl. / 412;10:20", TWO, ""),
        ("Nr.;Kl. / Rauðir (1) / 411;10:15 / Grænir (8) / 412;10:20", TWO, "A4 other_total"),
        ("Litur;Nr.;Kl. / Rauðir (1) / ;411;10:15 / Grænir (1) / ;412;10:20", TWO, ""),
        ("Casualty;Time / Red 411;10:15 / Green: 412;10:20", TWO, ""),
        (LIST + "Gulur 411;r;10:15 / 412;gr;10:20", TWO, "A2 colour_beside"),
        (
            "Nr.;Rauður;Inn;Út;Grænn;Inn;Út / 1;411;10:15;10:40;412;10:20;- / 2;;;;413;;10:50",
            "411 red 10:15, 411 red 10:40 out, 412 green 10:20, 413 green 10:50 out",
            "",
        ),
        (
            "Rauður;Grænn;Inn;Út / 411;;10:15;10:40 / ;412;10:20",
            "411 red 10:15, 411 red 10:40 out, 412 green 10:20",
            "",
        ),
        *(
            (
                f"{LIST}411;r;10:10 / 412;r;{word} / 413;r;10:20",
                "411 red 10:10, 412 red ≈10:15, 413 red 10:20",
                "C3 unknown_time",
            )
            for word in ("gleymdist", "?", "not recorded")
        ),
        (LANES + "Rauður 412 fór með þyrlu", IN_LANES, "A4 unread"),
        ("Nr.;Kl. / Rauðir 1 stk. / 411;10:15 / Grænir 1 stk. / 412;10:20", TWO, ""),
        (LANES + "Talið af:;Þ.M.", IN_LANES, "A4 unread"),
        (LIST + "411;r;10:15 / 412;gr;10:20 / Undirskrift:;Jón;10:30", TWO, "A4 unread"),
    ],
)
def test_another_habit_is_read_and_a_doubt_is_named(sheet, counts, problems):
    assert read(sheet) == (counts, problems)


@pytest.mark.parametrize(
    ("sheet", "problems"),
    [
        ("Colour;Tags;How many / Red;411;1 / Green;412, 413;2 / Black;none;0", "C4 nobody"),
        ("Colour;Tags / Red;411 / Green;412, 413 / Black;none", "B4 nobody"),
        ("Rauðir: 411 / Grænir: 412, 413 / Svartir: 0", "A2 several"),
        ("Red: 411 / Green: 412, 413", "A2 several"),
    ],
)
def test_a_line_for_each_colour(sheet, problems):
    counts, named = read(sheet, start="10:00")
    assert counts == ROUGH
    assert problems in named


@pytest.mark.parametrize("heading", ["Count", "Number", "People"])
def test_a_summary_worksheet_is_nobody(heading):
    rows = [["Númer", "Litur", "Kl."], [411, "r", 1015], [412, "gr", 1020]]
    summary = [["Colour", heading], ["Red", 1], ["Green", 1], ["Black", 0], ["Total", 2]]
    counts, problems = read(make_xlsx({"Log": rows, "Summary": summary}))
    assert counts == TWO
    assert "figures" in problems


def test_a_hidden_worksheet_is_named_if_it_holds_something():
    book = Workbook()
    for row in (["Númer", "Litur", "Kl."], [411, "r", 1015], [412, "gr", 1020]):
        book.active.append(row)
    book.create_sheet("Eldra").append([413, "r", 1025])
    book.create_sheet("Autt")
    book["Eldra"].sheet_state = book["Autt"].sheet_state = "hidden"
    book.save(file := io.BytesIO())
    found = review_sheet(file.getvalue()).to_json()
    assert len(found["counts"]) == 2
    assert [(p["sheet"], p["cause"]) for p in found["problems"]] == [("Eldra", "hidden_sheet")]
    assert Book(read_with_calamine(file.getvalue())).hidden == ["Eldra"]


@pytest.mark.parametrize("word", ["ekkert", "None.", "n/a", "N/A", "n.a.", "(none)"])
def test_a_word_for_nothing_under_a_colour_is_nobody(word):
    found = review_sheet(f"Rauður;Kl.;Svartur;Kl.\n411;10:15;{word};").to_json()
    assert [count["data"]["tag"] for count in found["counts"]] == ["411"]
    assert [name_problem(one) for one in found["problems"]] == ["C2 nobody"]
