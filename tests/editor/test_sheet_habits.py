"""Checklists as people lay them out. In a text, / ends a row."""

import io
import random
from datetime import datetime

import pytest
from gatlisti.editor.reading.importing import Import
from gatlisti.plans.edits_model import make_empty
from gatlisti.plans.resolve import find_checklist
from gatlisti.sheets.write import write_csv
from openpyxl import Workbook

from tests.support.api import BRIGADE
from tests.support.servers import built_in_plan
from tests.support.workbooks import WRITERS, make_xls, make_xlsx

A, B, C = "Sækja kerru", "Opna húsið", "Ræsa bíl"
PLAIN = [A, B]
STEP = [A, f"{A} > {B}"]
TWO_LEVELS = [f"{A}: alert", f"{B}: emergency"]
EMERGENCY = [f"{A}: emergency", f"{B}: emergency"]


def read(content):
    plan = built_in_plan("keflavik")
    raw = content if isinstance(content, bytes) else content.replace(" / ", "\r\n").encode()
    return Import(plan, find_checklist(plan, BRIGADE), make_empty(), raw, False)


def list_items(content):
    found = read(content)
    assert found.errors == []
    texts = {item["id"]: item["text"]["is"] or item["text"]["en"] for item in found.edits["items"]}
    return [
        (f"{texts[item['parent']]} > " if "parent" in item else "")
        + f"{texts[item['id']]}: {' '.join(item['levels'] + item['scopes'])}".removesuffix(": ")
        for item in found.edits["items"]
    ]


def name_cells(remarks):
    return [(f"{remark.get('column', '')}{remark['row']}", remark["cause"]) for remark in remarks]


@pytest.mark.parametrize(
    ("words", "stages"),
    [
        ("Neyðarstig - rauður", "emergency red"),
        ("Hættustig og neyðarstig", "alert emergency"),
        ("Hættu- og neyðarstig", "alert emergency"),
        ("Á NEYÐARSTIGI:", "emergency"),
        ("Neyð", "emergency"),
        ("Neyðarstig (gult og rautt umfang)", "emergency red yellow"),
        ("Neyðarstig á landi og sjó", "emergency emergency-sea"),
        ("Neyðarstig á sjó", "emergency-sea"),
        ("Hættustig og ofar", "alert emergency emergency-sea"),
        ("Emergency at sea, red", "emergency-sea red"),
        ("Öll stig", ""),
    ],
)
def test_levels_are_named_alike_in_a_cell_on_a_row_in_a_title_and_on_a_tab(words, stages):
    expected = [f"{B}: {stages}".removesuffix(": ")]
    assert list_items(f"Verkefni;Stig / {B};{words}") == expected
    assert list_items(f"Verkefni / Óvissustig / {A} / {words} / {B}")[1:] == expected
    assert list_items(f"Gátlisti Rauða krossins – {words};; / Nr;Verkefni / 1;{B}") == expected
    assert list_items(make_xlsx({words.strip(":")[:31]: [[B]]})) == expected or len(words) > 31


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (f"{A}, bát og 1,5 m band / {B}", [f"{A}, bát og 1,5 m band", B]),
        (f"{A}; bát / {B}; kveikja", [f"{A}; bát", f"{B}; kveikja"]),
        (f"1;{A} / 2;{B}", PLAIN),
        (f"1, {A} / 2, {B}", PLAIN),
        (f"☐;{A} / ☐;{B}", PLAIN),
        (f";{A} / ;{B}", PLAIN),
        (f"1. {A} / 2) {B}", PLAIN),
        (f"• {A} / •{B}", PLAIN),
        ("1. hæð rýmd / 121.5 MHz vaktað / Alert the crew / Hætta leit", None),
        (f"Gátlisti / {A} / {B} / Uppfært 3.5.2024", PLAIN),
        (f"Sveitin / 1. {A} / 2. {B}", PLAIN),
        (f"Nr.;Aðgerðir;Stig / 1;{A}; / 2;{B};", PLAIN),
        (f"Hvað á að gera? / {A} / {B}", PLAIN),
        (f"Nr.;Hver;Það sem þarf;Stig / 1;Ég;{A};H / 2;Þú;{B};Neyðarst.", TWO_LEVELS),
        (f"Verkefni;Lýsing / {A};Fljótt / {B};", PLAIN),
        (f"{A} / Lýsing / {B}", [A, "Lýsing", B]),
        (f"{A};Hættustig / {B};Neyðarstig", TWO_LEVELS),
        (f"Verkefni; / {A}; / ;{B}", STEP),
        (f"{A}, / ,{B}", STEP),
        (f"Nr.;Verkefni / 1;{A} / 1.jan;{B}", STEP),
        (f"1. {A} / a) {B}", STEP),
        (f"Nr.;Verkefni / １;{A} / １.１;{B}", STEP),
        (f"Nr.;Verkefni / 1,00E+00;{A} / 1,10E+00;{B}", STEP),
        (f"Verkefni / {A} / - {B}", STEP),
        (f"Verkefni;Skref / {A};{B} / {A};{C}", [*STEP, f"{A} > {C}"]),
        (f"1;Hættustig / 1.1;{A} / 2;Neyðarstig / 2.1;{B}", TWO_LEVELS),
        (f'Verkefni;Stig / {A};Neyðarstig / {B};"', EMERGENCY),
        (f"Verkefni;Stig / {A};Neyðarstig / {B};-||-", EMERGENCY),
        (
            f"Stig;Verkefni / Hættustig;{A} / Neyðarstig;{B} / ;{C}",
            [*TWO_LEVELS, f"{C}: emergency"],
        ),
        (f"Verkefni;Stig / {A};Hættustig / {B};Neyðarstig / {C};", [*TWO_LEVELS, C]),
        (f"Verkefni;Stig; / ;Hættustig;Neyðarstig / {A};v; / {B};;✔️", TWO_LEVELS),
        (f";Hætta;Neyð / {A};x; / {B};;x", TWO_LEVELS),
        (f"Hættustig;Neyðarstig / {A};{B}", TWO_LEVELS),
        (f"Liður;Verk sem þarf að vinna;Ábyrgð / 1;{A};Vakt / 1.1;{B};", STEP),
        (f"Verkefni;Hvenær / {A};Hættustig / {B};Neyðarstig", TWO_LEVELS),
        (f"Verkefni;Ó;H;Neyðarst. / {A};;x; / {B};;;x", TWO_LEVELS),
        (f"Stig 1 - Hættustig / {A} / II. Neyðarstig / {B}", TWO_LEVELS),
        ("Taka: / - börur / - teppi", ["Taka:", "Taka: > börur", "Taka: > teppi"]),
        ("1 sækja / 2. opna / 3 ræsa", ["sækja", "opna", "ræsa"]),
        ("Opna / Uppfært 112 um stöðu / Page 2 doctors / Gátlisti VST sóttur", None),
        (f"Verkefni;Stig / {A};Hættustig /  / Stig;Verkefni / Neyðarstig;{B}", TWO_LEVELS),
        (f"Neyðarstig / {A} / Rautt umfang / {B}", [f"{A}: emergency", f"{B}: emergency red"]),
        (
            f"Verk;Hættustig;;Neyðarstig / ;Gulur;Rauður;Gulur;Rauður / {A};;x;;x",
            [f"{A}: alert emergency red"],
        ),
    ],
)
def test_a_layout_gives_the_items_that_a_reader_would_see(content, expected):
    assert list_items(content) == (expected or content.split(" / "))


@pytest.mark.parametrize("write", WRITERS)
def test_what_only_a_workbook_can_hold(write):
    def sheet(*rows, **marks):
        return list_items(write({"Blað1": rows}, **marks))

    assert sheet(["Stig", "Verk"], ["Neyð", A], ["", B], merged=[(1, 0, 2, 0)]) == EMERGENCY
    assert sheet(["Nr.", "Verk"], [1, A], [datetime(2026, 1, 1), B]) == STEP
    assert sheet([], ["", A], ["", B]) == PLAIN
    if write is not make_xls:  # its reader gives no fonts
        assert sheet([A], [C], [B], struck=[(1, 0)]) == PLAIN
    rows = ["Verk", "Stig"], ["", "Hættustig", "Neyðarstig"], [A, "x"], [B, "", "x"]
    assert sheet(*rows, merged=[(0, 0, 1, 0), (0, 1, 0, 2)]) == TWO_LEVELS


@pytest.mark.parametrize(
    ("content", "cell", "cause"),
    [
        (f"Verkefni / Hættustig / {A} / Neyðarstig - stórt slys / {B}", "A4", "section"),
        (f"{A} / Þegar neyðarstigi er lýst yfir: / {B}", "A2", "section"),
        (f"{A} / Þegar neyðarstig er boðað / {B}", "A2", "section"),
        (f"{A} / 2. Neyðarstig stórt slys / {B}", "A2", "section"),
        (f"{A} / Neyðarsitg / {B}", "A2", "section"),
        (f"{A} / Rauður (56 eða fleiri) / {B}", "A2", "section"),
        (f"Gátlisti, nema á óvissustigi; / Verkefni;Stig / {A};", "A1", "section"),
        (f"Verkefni;Stig / {A};Óvissustig - neyðarstig", "B2", "levels"),
        (f"Verkefni;Stig / {A};Hættustig rauður og neyðarstig gulur", "B2", "mixed"),
        (f"Verkefni;Stig;Umfang / {A};Neyðarstig rauður;Gulur", "B2", "mixed"),
        (f"Verk;Hættustig rauður;Neyð gulur;Neyð rauður / {A};x;x;x", "B2", "mixed"),
        (f'Verkefni;Stig / {A};"', "B2", "ditto"),
        (f"Verkefni;Hættustig;Neyðarstig / {A};x;kannski", "C2", "tick"),
        (f"Verkefni;Aftur á hverju stigi / {A};stundum", "B2", "tick"),
    ],
)
def test_what_could_mean_two_things_is_named_by_its_cell(content, cell, cause):
    assert name_cells(read(content).errors) == [(cell, cause)]


def test_an_item_that_speaks_of_another_level_is_pointed_out():
    found = read("Hættustig / Tilkynna um hættustig / Viðbót á neyðarstigi")
    assert (found.errors, name_cells(found.skipped)) == ([], [("A3", "names_level")])


def test_every_cell_that_is_not_used_is_listed():
    rows = [
        ["Gátlisti á hættustigi", "", "2026"],
        ["Nr.", "Verkefni", "Ábyrgð"],
        ["Fjarskipti"],
        ["fyrst", A, "Bíll 1", "muna"],
        [2, B],
        ["", "Útgáfa 3"],
    ]
    assert name_cells(read(make_xlsx({"a": rows}, struck=[(4, 1)])).skipped) == [
        ("A1", "title_stage"),
        ("C1", "remark"),
        ("C2", "column"),
        ("D2", "column"),
        ("A3", "remark"),
        ("A4", "remark"),
        ("B5", "struck"),
        ("B6", "remark"),
    ]


@pytest.mark.parametrize("seed", range(150))
def test_a_list_in_random_habits_comes_back_whole(seed):
    chance = random.Random(seed)
    names = {"alert": ["Hættustig", "á hættustigi", "ALERT"], "emergency": ["Neyðarstig", "Neyð"]}
    levels_by = chance.choice(["row", "cell", "ditto", "tick"])
    steps_by = chance.choice(["number", "letter", "prefix", "indent"])
    heading = ["Nr.", chance.choice(["Verkefni", "Aðgerðir", "Það sem gera skal"]), ""]
    heading += {"row": [], "tick": ["Hættustig", "Neyðarstig"]}.get(levels_by, ["Stig"])
    rows, expected, number = [["Gátlisti sveitar"], []] * chance.randrange(2) + [heading], [], 0
    for level, words in names.items():
        rows += [["", chance.choice(words)]] * (levels_by == "row")
        for index in range(chance.randint(1, 3)):
            number += 1
            text = f"{chance.choice([A, B, C])}, hluti {number}"
            ticks = ["x", ""] if level == "alert" else ["", "v"]
            word = '"' if index and levels_by == "ditto" else chance.choice(words)
            stage = {"row": [], "tick": ticks}.get(levels_by, [word])
            rows.append([number, text, "", *stage])
            expected.append(f"{text}: {level}")
            if chance.random() < 0.4:
                ways = {
                    "number": [f"{number}.1", C, ""],
                    "letter": ["a)", C, ""],
                    "prefix": ["", f"- {C}", ""],
                    "indent": ["", "", C],
                }
                rows.append(ways[steps_by] + stage)
                expected.append(f"{text} > {C}: {level}")
    margin = [""] * chance.randrange(3)
    rows = [margin + row for row in rows + [["Uppfært 3.5.2024"]] * chance.randrange(2)]
    files = (write_csv(rows, chance.choice(";,\t")), make_xlsx({"Blað1": rows}))
    assert [list_items(file) for file in files] == [expected] * 2


def test_a_plan_may_name_its_levels_by_numbers():
    plan = built_in_plan("keflavik")
    levels = [
        level | {"name": {"is": f"Stig {number}", "en": f"Level {number}"}}
        for number, level in enumerate(plan["levels"], 1)
    ]
    raw = f"Útgáfa 1\nVerkefni;Stig\n{A};Stig 2 og stig 3\n{B};\nStig 1, Stig 2\n{C};".encode()
    found = Import(
        plan | {"levels": levels}, find_checklist(plan, BRIGADE), make_empty(), raw, False
    )
    assert (found.errors, [item["levels"] for item in found.edits["items"]]) == (
        [],
        [["alert", "emergency"], [], ["alert", "uncertainty"]],
    )


def test_a_hidden_worksheet_is_named():
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Sækja lykla"])
    old = book.create_sheet("Gamalt")
    old.append(["Sækja kort"])
    old.sheet_state = "hidden"
    book.save(file)
    plan = built_in_plan("keflavik")
    read = Import(plan, find_checklist(plan, BRIGADE), make_empty(), file.getvalue(), False)
    assert [(remark["cause"], remark["sheet"]) for remark in read.skipped] == [("hidden", "Gamalt")]
