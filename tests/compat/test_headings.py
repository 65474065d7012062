from gatlisti.compat.headings import find_headings
from gatlisti.sheets.read import read_rows


def test_headings_are_found_under_titles_and_rows_keep_their_numbers():
    rows = read_rows("sep=;\nTalning, SSS\n;;\nNUMER:;Tími (kl.)\n1;14,05\n".encode())
    headings = find_headings(rows, {"tag": ["númer"], "time": ["tími"]}, ["tag"])
    assert [(r.number, headings.read(r)) for r in headings.below] == [
        (4, {"tag": "1", "time": "14,05"})
    ]
    assert find_headings(rows, {"tag": ["númer"], "colour": []}, ["colour"]) is None
