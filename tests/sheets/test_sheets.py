import csv
import io
import zipfile
from datetime import datetime, time

import pytest
from gatlisti import limits
from gatlisti.sheets.read import SheetError, read_rows
from gatlisti.sheets.write import write_csv, write_xlsx
from gatlisti.web.files import send_csv
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

TABLE = [["Númer", "Litur", "Athugasemd"], ["0042", "Rauður", "Þyrla, síðar"], ["7", "Grænn"]]
AWKWARD = ["=1+1", "+354", "-2", "@A1", "0042", "1E5", "3-4", "MAR1", "12345678901234567", "'a"]


def read_cells(raw):
    return [row.cells for row in read_rows(raw)]


def pack(name, content=b""):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return packed.getvalue()


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_iceland", "cp850"]
)
def test_any_delimiter_and_encoding_reads_the_same(delimiter, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(TABLE)
    assert read_cells(text.getvalue().encode(encoding)) == TABLE


def test_a_workbook_is_read_as_its_author_saw_it():
    book = Workbook()
    book.active.append([42, 7.0, 14.1, time(14, 5), datetime(2026, 1, 2, 0, 0), time(0, 0)])
    book.active["A1"].number_format = "0000"
    book.active["C1"].number_format = "0.00"
    packed = io.BytesIO()
    book.save(packed)
    assert read_cells(packed.getvalue()) == [
        ["0042", "7", "14.10", "14:05", "2026-01-02 00:00", "00:00"]
    ]


@pytest.mark.parametrize(
    ("cause", "make"),
    [
        ("empty", lambda: b" ;;\n"),
        ("too_large", lambda: b"a" * (limits.SHEET_BYTES + 1)),
        ("unpacked", lambda: pack("xl/workbook.xml", b" " * (limits.SHEET_UNPACKED_BYTES + 1))),
        ("rows", lambda: b"a\n" * (limits.SHEET_ROWS + 1)),
        ("columns", lambda: b"a," * 200),
        ("xls", lambda: b"\xd0\xcf\x11\xe0\xa1\xb1"),
        ("ods", lambda: pack("content.xml")),
        ("numbers", lambda: pack("Index/Document.iwa")),
        ("not_a_sheet", lambda: b"%PDF-1.7"),
        ("damaged", lambda: write_xlsx({"a": TABLE})[:900]),
        ("encoding", lambda: "Númer,Litur\n1,Rauður".encode() + b"\xff"),
        ("quote", lambda: b'a,b\n1,"open\n2,lost\n'),
    ],
)
def test_a_file_that_cannot_be_read_names_its_cause(cause, make):
    with pytest.raises(SheetError) as raised:
        read_rows(make())
    assert raised.value.cause == cause


def test_no_text_becomes_a_formula_a_date_or_a_number():
    [cells] = csv.reader([write_csv([[*AWKWARD, "42", "A12", "a;=1"]]).decode("utf-8-sig")])
    assert cells == [*(f"'{text}" for text in AWKWARD), "42", "A12", "a;'=1"]
    sheet = load_workbook(io.BytesIO(write_xlsx({"a/b": [AWKWARD]}))).active
    assert [(cell.value, cell.data_type) for cell in sheet[1]] == [(t, "s") for t in AWKWARD]


@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(
    st.lists(
        st.text("'=+-@,;\"\t\n 01.eðA", min_size=1).map(str.strip).filter(bool),
        min_size=3,
        max_size=3,
    )
)
def test_what_is_written_reads_back_unchanged(row):
    table = [*TABLE, row, AWKWARD]
    for raw in (write_csv(table), write_csv(table, ";"), write_xlsx({"a": table})):
        assert read_cells(raw) == table


def test_a_download_has_a_safe_name_in_both_spellings():
    header = send_csv(TABLE, 'ÆFING "a"/\r\nb').headers["Content-Disposition"]
    assert header == "attachment; filename=\"AEFING-a-b.csv\"; filename*=UTF-8''%C3%86FING-a-b.csv"
