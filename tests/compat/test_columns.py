from gatlisti.compat.columns import find_colours, read_columns
from gatlisti.paper.problems import Problems
from gatlisti.sheets.read import read_rows


def test_columns_are_read_under_a_heading_row_that_the_caller_found():
    head, *body = read_rows("Rauður;Gulur;Grænn\n101;102;103\n104;;\n".encode())
    assert find_colours(head) == {0: "red", 1: "yellow", 2: "green"}
    assert sum(map(len, read_columns("", head, body, Problems()))) == 4
