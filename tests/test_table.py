from datetime import datetime, timedelta

import pytest
from workbooks import write_workbook

from pump_planner.common import workbook
from pump_planner.common.table import ChoiceNeeded, parse_table, read_table
from pump_planner.common.tabular import parse_numbers
from pump_planner.errors import FileError


def test_titles_headings_units_and_line_numbers():
    table = parse_table(
        "Catalogue;2026\n\nDN;Inside;Price\n;(mm);R$/m\n100;108,4;171,05\n150;156,4;9"
    )
    assert table.titles == ["Catalogue 2026"]
    assert table.headings == ["DN", "Inside (mm)", "Price R$/m"]
    assert (table.unit(0), table.unit(1)) == ("", "mm")
    assert table.column(1) == [(5, "108,4"), (6, "156,4")]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("0,5\n0,7\n2,1", ["0,5"]),
        ("DN,price\n100,171\n150,260", ["100", "171"]),
        ("0,5\n1,7\n2,1", ["0", "5"]),
        ("00:00 0,5\n01:00 0,7", ["00:00", "0,5"]),
        ("1 500\n1 700", ["1 500"]),
        ("sep=;\n1,5;2\n3;4", ["1,5", "2"]),
    ],
)
def test_what_sets_cells_apart(text, first):
    assert parse_table(text).data[0][1] == first


@pytest.mark.parametrize("inline", [False, True])
def test_a_workbook_gives_text_numbers_dates_and_times(tmp_path, inline):
    rows = [
        ["Medição"],
        [],
        ["When", "Hour", None, "Flow\n(L/s)"],
        [datetime(2026, 3, 10), timedelta(hours=7), None, 1.234],
        [datetime(2026, 3, 10, 0, 20), timedelta(hours=24), None, 1500],
    ]
    path = write_workbook(tmp_path / "a.xlsx", {"Notes": [["none"]], "Data": rows}, inline)
    table = read_table(path)
    assert (table.sheet, table.titles, table.unit(3)) == ("Data", ["Medição"], "L/s")
    assert table.column(0) == [(4, "2026-03-10 00:00:00"), (5, "2026-03-10 00:20:00")]
    assert table.column(1) == [(4, "07:00"), (5, "24:00")]
    assert parse_numbers(table.column(3), "") == [1.234, 1500]


def test_one_of_several_sheets_is_chosen(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", {"Março": [[1]], "Abril": [[2]]})
    with pytest.raises(ChoiceNeeded, match=r'a\.xlsx.*sheet to one of: "Março", "Abril"'):
        read_table(path)
    assert read_table(path, sheet="marco").data == [(1, ["1"])]


def test_workbooks_that_cannot_be_read_say_why(tmp_path, monkeypatch):
    path = tmp_path / "a.xlsx"
    whole = write_workbook(path, {"A": [[1, 2, 3]]}).read_bytes()
    declared = write_workbook(path, {"A": [[1]]}, doctype="<!DOCTYPE worksheet>").read_bytes()
    monkeypatch.setattr(workbook, "MAX_CELLS", 2)
    for data, words in [
        (whole[:200], "damaged"),
        (b"PK\x03\x04" + bytes(40), "damaged"),
        (declared, "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(40), r"old Excel workbook \(.xls\)"),
        (whole, "too large"),
    ]:
        path.write_bytes(data)
        with pytest.raises(FileError, match=words):
            read_table(path)
