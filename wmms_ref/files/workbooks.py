"""xlsx workbooks."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from decimal import Decimal
from fractions import Fraction
from math import isfinite
from typing import Any

import openpyxl

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.files.cells import DATE_ADVICE, Cell, Row, StoredNumber, Unreadable
from wmms_ref.files.delimited import trimmed
from wmms_ref.files.headings import HEADER_WITHIN, NO_HEADER, evidence
from wmms_ref.files.messages import located
from wmms_ref.files.tables import instance_from_rows
from wmms_ref.instance import Instance
from wmms_ref.numbers import shown

_DIGITS_KEPT = 15
_SHORT_DIGITS = 12
_ROWS_IN_A_SHEET = 2**20
_UNCALCULATED = Unreadable(
    "its formula has no stored result; open the file in a spreadsheet, "
    "recalculate it (Ctrl+Shift+F9) and save it"
)
# XlsxWriter stores 0 for every formula, and marks the workbook in one of these ways.
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"|calcOnSave="(?:0|false)"')


def instance_from_workbook(data: bytes, notes: list[str]) -> Instance:
    """The instance on the one sheet that has a header."""
    sheets = _sheets(data)
    headed = {
        title: max(evidence(row.cells) for row in rows[:HEADER_WITHIN]) for title, rows in sheets.items()
    }
    if not any(headed.values()):
        raise InputError(NO_HEADER)
    title, *rivals = [title for title in sheets if headed[title] == max(headed.values())]
    if rivals:
        titles = " and ".join(map(shown, [title, *rivals]))
        raise InputError(f"the sheets {titles} each hold an instance; keep one, or save it as CSV")
    with located(f"sheet {shown(title)}"):
        instance = instance_from_rows(sheets[title], notes, usual_mark=None)
        if len(sheets) > 1:
            if not instance.m:
                raise InputError("it has no chores; put the weights and the costs on one sheet")
            notes.append(f"only the sheet {shown(title)} is read")
    return instance


def _sheets(data: bytes) -> dict[str, list[Row]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            limits.require_at_most(unpacked, limits.FILE_BYTES, "the workbook unpacks to {} bytes")
            # openpyxl reports this mark even where it is absent.
            books = [archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml")]
        with warnings.catch_warnings(action="ignore"):  # They concern styles and extensions.
            return _read_sheets(data, trust_zeros=not any(map(_NEVER_CALCULATED.search, books)))
    except InputError:
        raise
    except Exception:  # A damaged file can make openpyxl raise almost anything.
        raise InputError("this is not an xlsx workbook, or it is damaged; save it as xlsx or CSV") from None


def _read_sheets(data: bytes, *, trust_zeros: bool) -> dict[str, list[Row]]:
    # openpyxl gives a formula or its result, never both, so results take a second pass.
    written = {
        (title, number): [_UNCALCULATED if cell.data_type == "f" else _cell(cell) for cell in cells]
        for title, number, cells in _raw_rows(data, results=False)
    }
    if any(cell is _UNCALCULATED for row in written.values() for cell in row):
        for title, number, cells in _raw_rows(data, results=True):
            for column, cell in enumerate(cells):
                is_stored = cell.value is not None or cell.data_type == "str"  # "str" is the result "".
                if is_stored and (trust_zeros or cell.value != 0):
                    written[title, number][column] = _cell(cell)
    sheets: dict[str, list[Row]] = {}
    for (title, number), row in written.items():
        if any(row):
            sheets.setdefault(title, []).append(Row(number, row))
    return sheets


def _raw_rows(data: bytes, *, results: bool) -> Iterator[tuple[str, int, Any]]:
    count = 0
    with closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results)) as workbook:
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # Some programs state a size that leaves cells out.
            for number, cells in enumerate(sheet.iter_rows(), start=1):
                count += len(cells) or 1
                limits.require_at_most(count, limits.CELLS, "the workbook spans {} cells or more")
                limits.require_at_most(number, _ROWS_IN_A_SHEET, "a sheet has {} rows or more")
                if cells:
                    yield sheet.title, number, cells


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"it holds the error {shown(value)}")
    if isinstance(value, datetime.date):
        day = str(value).removesuffix(" 00:00:00")
        return Unreadable(f"it holds the date {day}; {DATE_ADVICE}", as_name=day)
    if isinstance(value, datetime.time | datetime.timedelta):
        return Unreadable(f"it holds the time {value}; write a plain number, such as the minutes")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _stored_number(value)
    return trimmed(str(value))


def _stored_number(value: float) -> Cell:
    """The decimal that was typed. A spreadsheet stores it as a float and keeps 15 digits of it."""
    if abs(value) < 10**_DIGITS_KEPT:
        if isinstance(value, int):
            return str(value)
        text = f"{value:.{_DIGITS_KEPT}g}"
        # 0.1 + 0.2 comes out as a short decimal; 1/3 fills every digit, so it has lost some.
        if len(Decimal(text).as_tuple().digits) <= _SHORT_DIGITS:
            return StoredNumber(text)
    return Unreadable(
        f"the spreadsheet may have rounded {shown(value)}; use ROUND, or type it as text, such as '1/3",
        about=Fraction(value) if isfinite(value) else None,
    )
