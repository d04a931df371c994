import datetime
import io
import zipfile
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wmms_ref import InputError, Instance, TooLargeError, limits
from wmms_ref.files.formats import instance_from_bytes

HEADER = ["agent", "weight", "x"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, start=1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def edited(data, change):
    """The workbook with the XML of its first sheet changed."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == SHEET else old.read(name))
    return result.getvalue()


def replaced(data, old, new):
    def change(xml):
        assert old in xml
        return xml.replace(old, new)

    return edited(data, change)


def test_the_sheet_with_a_header_is_read(read):
    table = [["May"], [], [None, " Agent", "WEIGHT", 101, datetime.date(2026, 5, 1)], [None, "Zoë", 1, 2, 3]]
    expected = Instance([1], [[2, 3]], agents=["Zoë"], chores=["101", "2026-05-01"])
    assert read(workbook([["Read me"]], table), "in.xlsx") == expected


@pytest.mark.parametrize(
    ("stored", "value"),
    [(0.1, "1/10"), (1.125, "9/8"), (1.1 * 3, "33/10"), (1e-7, "1/10000000"), ("2,5", "5/2"), ("1/3", "1/3")],
)
def test_a_number_is_read_as_it_was_typed(read, stored, value):
    assert read(workbook([HEADER, ["A", 1, stored]]), "in.xlsx").costs == ((Fraction(value),),)


@pytest.mark.parametrize(
    ("stored", "cause"),
    [
        (datetime.date(2026, 1, 2), "the date 2026-01-02; a spreadsheet turns a fraction"),
        (datetime.time(1, 30), "the time 01:30:00"),
        (1 / 3, "may have rounded"),
        (10**18, "may have rounded"),
        ("1.250", "ambiguous"),
        (None, "blank"),
        (True, "not a number"),
        ("#DIV/0!", "the error '#DIV/0!'"),
        ("=1+1", "no stored result"),
    ],
)
def test_a_doubtful_cell_is_refused(refusal, stored, cause):
    message = refusal(workbook([HEADER, ["A", 1, stored]]), "in.xlsx")
    assert message.startswith("sheet 'S1': cell C2 (cost of 'x' to 'A'): ")
    assert cause in message


def test_a_formula_gives_its_stored_result(read):
    data = edited(
        workbook([HEADER, ["A", 1, "=3+4"]]),
        lambda xml: xml.replace(b"<v />", b"<v>7</v>").replace(b"<v></v>", b"<v>7</v>"),
    )
    assert read(data, "in.xlsx").costs == ((7,),)


def test_a_row_of_formulas_without_results_is_not_taken_for_empty(refusal):
    assert "cell A3" in refusal(workbook([HEADER, ["A", 1, 2], ["=D1", "=D2", "=D3"]]), "in.xlsx")


def test_a_wrong_stated_size_loses_no_row(read):
    data = replaced(workbook([HEADER, ["A", 1, 2], ["B", 1, 2]]), b'ref="A1:C3"', b'ref="A1:C2"')
    assert read(data, "in.xlsx").agents == ("A", "B")


def test_two_instances_are_not_chosen_between(refusal):
    table = [HEADER, ["A", 1, 2]]
    assert refusal(workbook(table, table), "in.xlsx").startswith("the sheets 'S1' and 'S2' each hold")


def test_what_is_not_xlsx_is_refused(refusal):
    assert "damaged" in refusal(workbook([HEADER])[:-30], "in.xlsx")
    assert "xls workbook" in refusal(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "in.xls")


def test_a_small_file_that_unpacks_huge_is_refused(refusal, monkeypatch):
    data = edited(workbook([HEADER, ["A", 1, 2]]), lambda xml: xml + b" " * 100_000)
    monkeypatch.setattr(limits, "FILE_BYTES", 50_000)
    assert refusal(data, "in.xlsx", error=TooLargeError).startswith("the workbook unpacks to")


def test_a_sheet_that_spans_too_many_cells_is_refused(refusal, monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 10_000)
    data = workbook([HEADER, {"XFD": 1}])
    assert refusal(data, "in.xlsx", error=TooLargeError).startswith("the workbook spans")


SOUND = workbook([HEADER, ["A", 1, 2.5], ["B", 1, "=1+1"]])


@settings(max_examples=100)
@given(st.integers(0, 900), st.integers(0, 8), st.text('<>"/=019.-eEAvcrst ', max_size=4))
def test_a_damaged_sheet_gives_an_instance_or_our_error(start, length, patch):
    data = edited(SOUND, lambda xml: xml[:start] + patch.encode() + xml[start + length :])
    try:
        assert isinstance(instance_from_bytes(data, [], suffix=".xlsx"), Instance)
    except InputError as error:
        assert str(error)
