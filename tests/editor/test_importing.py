import pytest
from gatlisti.sheets.write import write_xlsx

from tests.support.editing import Editor, make_edits, make_item

AWKWARD = make_edits(
    make_item("a", '=1+1; "já", takk', ["alert", "emergency-sea"], ["green", "red"]),
    make_item("b", "1/2", parent="own_a"),
    make_item("c", "Hættustig", parent="radio"),
    make_item("h", "1. Neyðarstig boðað", each_level=True),
    make_item("i", "Uppfært 3.5.2024", parent="own_h", each_level=True),
    make_item("j", '"'),
    make_item("d", "Sama"),
    make_item("e", "Sama"),
    make_item("f", parent="own_e") | {"text": {"is": "", "en": "English alone"}},
    make_item("g", "Opna samband á Blár 2-0"),
    radio="Rás 4",
)


def summarise(preview):
    assert preview["errors"] == []
    items = preview["edits"]["items"]
    texts = {item["id"]: item["text"]["is"] or item["text"]["en"] for item in items}
    return [
        (texts[i["id"]], i["levels"] + i["scopes"], texts.get(i.get("parent"), i.get("parent")))
        for i in items
    ]


@pytest.mark.parametrize("file", ["csv", "csv?language=en", "xlsx", "xlsx?language=en"])
@pytest.mark.parametrize("replace", [False, True])
def test_importing_an_export_changes_nothing(editor, file, replace):
    editor.save(AWKWARD)
    preview = editor.upload(editor.client.get(f"{editor.path}/items.{file}").body, replace)
    assert (preview["edits"], preview["changes"], preview["skipped"]) == (AWKWARD, [], [])


@pytest.mark.parametrize(
    "content",
    [
        "Gátlisti 2026;;\n\nVERKEFNI:;Stig;Undir\nTaka lykla;hættustig og neyðarstig;\n"
        "Hlið 3;Öll;taka lykla\n".encode("cp1252"),
        'No.,Task,Level\n1,Taka lykla,"Alert, Emergency"\n1.1,Hlið 3,\n',
        "Atriði\tHættustig\tNeyðarstig\tUndirliður\nTaka lykla\tx\tJá\t\n\t\t\tHlið 3\n",
        "Atriði;Hættustig;Neyðarstig;Undirverkefni\nTaka lykla;x;x;\n;;;Hlið 3\n",
        write_xlsx(
            {
                "Forsíða": [["Útgáfa 3"]],
                "Listi": [
                    ["Nr.", "Verk", "Stig"],
                    [1, "Taka lykla", "Haettustig/Neydarstig"],
                    ["a)", "Hlið 3"],
                ],
            }
        ),
    ],
    ids=["excel", "numbered", "ticks", "sub-tasks", "workbook"],
)
def test_a_sheet_is_read_however_it_is_laid_out_and_only_once(editor, content):
    preview = editor.upload(content)
    expected = [("Taka lykla", ["alert", "emergency"], None), ("Hlið 3", [], "Taka lykla")]
    assert summarise(preview) == expected
    assert editor.read()["draft"]["changes"] == []
    assert editor.save(preview["edits"], preview["version"]).status == 200
    assert editor.upload(content)["changes"] == []


def test_a_levels_name_on_a_row_of_its_own_holds_for_the_rows_below(editor):
    preview = editor.upload(
        "Verkefni;Umfang\nHættustig\nA;gult, rautt\nNeyðarstig - sjór\nA;grænt\n"
    )
    assert summarise(preview) == [
        ("A", ["alert", "red", "yellow"], None),
        ("A", ["emergency-sea", "green"], None),
    ]


def test_the_plans_own_duties_and_unknown_columns_are_passed_over_aloud(editor):
    preview = editor.upload("Nr;Verkefni;Ábyrgð\n1;Opna samband á Blár 2-0;Bíll 1\n1.1;Vararás;\n")
    assert summarise(preview) == [("Vararás", [], "radio")]
    assert [remark["cause"] for remark in preview["skipped"]] == ["column", "in_plan"]


@pytest.mark.parametrize("file", ["csv", "xlsx?language=en"])
def test_a_sheet_carries_what_is_owed_at_each_level_to_an_empty_draft(editor, file):
    editor.save(make_edits(make_item("a", each_level=True), make_item("b")))
    exported = editor.client.get(f"{editor.path}/items.{file}").body

    def list_owed(content):
        return [item.get("each_level") for item in editor.upload(content)["edits"]["items"]]

    assert list_owed("Verkefni\na\nb") == [True, None]
    assert list_owed("Verkefni;Á hverju stigi\na;\nb;x") == [None, True]
    editor.save(make_edits())
    assert list_owed(exported) == [True, None]


def test_items_not_in_the_file_go_only_when_asked(editor):
    editor.save(make_edits(make_item("a")))
    assert [len(summarise(editor.upload("Verkefni\nb", r))) for r in (False, True)] == [2, 1]


def test_each_error_names_its_row_and_cause(editor):
    rows = ["A;Hættustg", ";;rautt", "B;;blátt", "C;;;Ekkert", "D", "D", "E;Óvissustig;;standby"]
    preview = editor.upload("\n".join(["Verkefni;Stig;Umfang;Undir", *rows]))
    assert preview["edits"] is None
    assert [(error["row"], error["cause"], error["value"]) for error in preview["errors"]] == [
        (2, "levels", "Hættustg"),
        (3, "no_text", "500"),
        (4, "scopes", "blátt"),
        (5, "parent", "Ekkert"),
        (7, "twice", "6"),
        (8, "never_shown", "E"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "not_a_sheet"),
        (b"a;b\nc;d", "no_headings"),
        ("Nr;Stig;Umfang\n1;Hættustig;Öll\n2;Neyð;Gulur", "no_headings"),
        ("Nr;Hættustig;Neyðarstig\n1;x;x\n2;;x", "no_headings"),
    ],
)
def test_a_file_that_is_no_checklist_says_why(editor, content, cause):
    assert [error["cause"] for error in editor.upload(content)["errors"]] == [cause]


def test_a_plan_without_scopes_has_no_such_column_and_knows_its_own_levels(site):
    editor = Editor(site.enrol("chief", "flugturn", plan="vopnafjordur"))
    assert "Umfang" not in editor.client.get(f"{editor.path}/items.csv").body.decode()
    assert summarise(editor.upload("Verkefni;Stig\nA;Neyðarstig")) == [("A", ["emergency"], None)]


@pytest.mark.parametrize(
    "content", ["Gátlisti\nVerkefni\nLyklar, kort\nLjós", '"Lyklar, kort"\nLjós']
)
def test_a_single_column_keeps_its_commas(editor, content):
    assert [text for text, *_ in summarise(editor.upload(content))] == ["Lyklar, kort", "Ljós"]
