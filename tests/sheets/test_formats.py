import io
import zipfile
from datetime import datetime, time

import pytest
from gatlisti import limits
from gatlisti.sheets.ditto import fill_down
from gatlisti.sheets.read import Row, SheetError, read_rows, read_sheets

from tests.support.workbooks import WRITERS, make_ods, make_xls, make_xlsx

TABLE = [["Númer", "Litur", "Tími"], [101, "Rauður", time(9, 5)], [102, "", time(9, 7)]]
SHOWN = [["Númer", "Litur", "Tími"], ["101", "Rauður", "09:05"], ["102", "", "09:07"]]


def repack(raw, change):
    with zipfile.ZipFile(io.BytesIO(raw)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name)), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def replace(raw, old, new):
    return repack(raw, lambda name, content: (name, content.replace(old, new)))


def find_cause(raw):
    with pytest.raises(SheetError) as raised:
        read_sheets(raw)
    return raised.value.cause


@pytest.mark.parametrize("make", WRITERS)
def test_each_format_gives_the_same_cells_at_the_same_places(make):
    later = [[], ["", 14.5, datetime(2026, 1, 2, 3, 4)]]
    first, second = read_sheets(make({"SSS": TABLE, "Tómt": [], "LÞ": later}))
    assert (first.name, [row.cells for row in first.rows]) == ("SSS", SHOWN)
    assert (second.name, second.rows) == ("LÞ", [Row(2, ["", "14.5", "2026-01-02 03:04"])])


@pytest.mark.parametrize("make", WRITERS)
def test_a_merged_cell_holds_for_each_of_its_rows(make):
    rows = read_rows(make({"a": [["Litur", "", "x"], *TABLE]}, [(0, 0, 0, 1), (2, 1, 3, 1)]))
    assert rows[0].across == {1: "Litur"}
    assert rows[3].cells == ["102", "", "09:07"]
    assert fill_down(rows)[3].cells == ["102", "Rauður", "09:07"]


@pytest.mark.parametrize("make", [make_xlsx, make_ods])
def test_struck_out_cells_are_known(make):
    rows = read_rows(make({"a": TABLE}, struck=[(2, 0), (2, 1), (2, 2)]))
    assert [row.struck for row in rows] == [set(), set(), {0, 2}]


@pytest.mark.parametrize("mark", ['"', "''", '-"-', "-||-", "- „ -", "〃", "”", "sama", "Ditto"])
def test_a_ditto_mark_takes_the_value_above(mark):
    rows = [Row(1, [mark, "a"]), Row(2, ["1", mark]), Row(3, ["2", mark]), Row(4, [mark, "-"])]
    assert [row.cells for row in fill_down(rows)] == [
        [mark, "a"],
        ["1", "a"],
        ["2", "a"],
        ["2", "-"],
    ]
    assert fill_down(rows, [1])[3].cells == [mark, "-"]


@pytest.mark.parametrize(
    "lines", [['1;x;"', '2;y;"'], ['1;";x', '2;";y'], ['1;";"', '2; " ;"'], ['1;x;"'], ['";x;y']]
)
def test_a_bare_quotation_mark_is_a_cell_and_swallows_no_row(lines):
    rows = read_rows("\n".join(["a;b;c", *lines, '3;"z;\nz";"q"']).encode())
    expected = [[cell.strip() for cell in line.split(";")] for line in lines]
    assert [row.cells for row in rows[1:]] == [*expected, ["3", "z;\nz", "q"]]


def test_a_quoted_cell_may_begin_with_a_delimiter_or_a_line_break():
    rows = read_rows(b'a;b;c\n1;";x";"\ny"\n2;";";z')
    assert [row.cells for row in rows[1:]] == [["1", ";x", "y"], ["2", ";", "z"]]


def test_workbooks_that_programs_write_loosely_are_read():
    raw = make_xlsx({"a": TABLE})
    unstyled = replace(raw, b'<c r="A2"', b'<c s="" r="A2"')
    moved = repack(
        raw,
        lambda name, content: (
            name.removeprefix("xl/"),
            content.replace(b'"xl/', b'"').replace(b'"/xl/', b'"/'),
        ),
    )
    for loose in (unstyled, moved):
        assert [row.cells for row in read_rows(loose)] == SHOWN


@pytest.mark.parametrize("make", [make_xls, make_ods])
def test_the_limits_hold_for_every_format(make):
    assert find_cause(make({"a": [[1] * (limits.SHEET_COLUMNS + 1)]})) == "columns"
    assert find_cause(make({"a": TABLE})[:700]) == "damaged"


@pytest.mark.parametrize(
    ("rows", "columns"), [(limits.SHEET_ROWS, 1), (1_000_000, 16_000), (2**31, 1)]
)
def test_a_small_file_that_repeats_its_cells_is_refused(monkeypatch, rows, columns):
    monkeypatch.setattr(limits, "SHEET_SECONDS", 2)
    raw = make_ods({"a": [["a"]], "b": [["b"]]})
    raw = replace(
        raw, b"<table:table-row", b'<table:table-row table:number-rows-repeated="%d"' % rows
    )
    wide = b'<table:table-cell table:number-columns-repeated="%d"' % columns
    # calamine has a bound of its own, and does not say that it was the cause.
    assert find_cause(replace(raw, b"<table:table-cell", wide)) in ("rows", "unpacked", "damaged")


def test_cells_far_apart_take_no_memory_from_the_server():
    assert find_cause(make_xls({"a": [["a"], *[[]] * 65_000, [""] * 255 + ["b"]]})) == "unpacked"
