"""What one cell of a table means: numbers and names as people and spreadsheets write them."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.numbers import Number, divide, exact, parse_number, plain, shown


@dataclass(frozen=True)
class Unreadable:
    """A workbook's cell that is neither text nor an exact number, such as a date."""

    cause: str
    as_name: str | None = None
    about: Fraction | None = None
    """A rounded value: enough to recognise an average, but never used as a cost."""


@dataclass(frozen=True)
class StoredNumber:
    """A decimal that a workbook stores as a number, so its point is never a thousands mark."""

    text: str

    def __repr__(self) -> str:
        return self.text


Cell = str | StoredNumber | Unreadable


@dataclass(frozen=True)
class Row:
    """A row that is not empty, with its number as a spreadsheet shows it. Its text is trimmed."""

    number: int
    cells: Sequence[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def place(self, column: int) -> str:
        """A cell's address, such as "cell AB3"."""
        letters = ""
        while column >= 0:
            letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
        return f"cell {letters}{self.number}"


DATE_ADVICE = (
    "a spreadsheet turns a fraction such as 1/2 into a date, so format the cell as text and type it again"
)

_GAPS = " \u00a0\u202f\u2009'’"
_TO_ASCII = str.maketrans("０１２３４５６７８９．／−–", "0123456789./--")
_MONTH = r"(?:[^\W\d_]{3,9}\.?)"
_DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1(?:\d{{1,4}})?(?:[ T].*)?|\d{{1,2}}(?:-|\. ?|/){_MONTH}(?:[-/. ]\d{{2,4}})?"
    rf"|{_MONTH}[-/]\d{{1,4}}|0\d/\d+|\d+/0\d|\d+月\d+日"
)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_IN_THOUSANDS = re.compile(rf"([+-]?[1-9]\d{{0,2}}([.,{_GAPS}])\d{{3}}(?:\2\d{{3}})*)(?:(?!\2)([.,])(\d+))?")
_WITH_DECIMAL_MARK = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?")
_PLAIN_DECIMAL = re.compile(r"([0-9]{1,30})[.,]([0-9]{1,30})")
_MIXED_FRACTION = re.compile(r"([0-9]+) +([0-9]+/[0-9]+)")
_IN_BRACKETS = re.compile(r"\(([\d.,]+)\)")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def plain_decimal(text: str) -> Number | None:
    """The value of a decimal such as "2.5" or "2,5", several times quicker than by `parse_number`."""
    found = _PLAIN_DECIMAL.fullmatch(text)
    return plain(Fraction(int(found[1] + found[2]), 10 ** len(found[2]))) if found else None


def whole_numbers(cells: Sequence[Any]) -> list[int] | None:
    """The quick way through a row that holds nothing but digits."""
    if set(map(type, cells)) != {str} or not all(cells) or max(map(len, cells)) > limits.DIGITS:
        return None
    digits = "".join(cells)
    return list(map(int, cells)) if digits.isascii() and digits.isdigit() else None


def is_percentage(value: object) -> bool:
    return isinstance(value, str) and value.rstrip().endswith("%")


def percentage(value: Any, place: str) -> Any:
    """3/10 for "30%". Any other value stays as it is."""
    return divide(exact(value.rstrip()[:-1], place), 100) if is_percentage(value) else value


def require_one_unit(values: Sequence[object], place: Callable[[int], str]) -> None:
    """Refuse a bare 30 beside 50%: it could mean 30% or 3000%."""
    if any(map(is_percentage, values)):
        for index, value in enumerate(values):
            if not is_percentage(value) and value != "0":
                raise InputError(
                    f"{place(index)}: {shown(value)} stands among percentages; write % on all or on none"
                )


def require_printable(name: str) -> None:
    """Refuse a name that would act on a terminal rather than show in it."""
    if found := _CONTROL.search(name):
        raise InputError(f"the name {shown(name)} holds the control character U+{ord(found[0]):04X}")


def _bare(cell: str) -> str:
    return (cell if cell.isascii() else cell.translate(_TO_ASCII)).removesuffix("%").rstrip()


def table_decimal_mark(cells: Iterable[Cell], usual: str | None) -> str | None:
    """The one mark that the cells show: "2,5" shows a comma, and "1,250" nothing. If none, `usual`."""
    marks = set()
    for cell in cells:
        if not isinstance(cell, str) or _EITHER_WAY.fullmatch(text := _bare(cell)):
            continue
        if found := _WITH_DECIMAL_MARK.fullmatch(text):
            marks.add(found[1])
        elif (found := _IN_THOUSANDS.fullmatch(text)) and (
            mark := found[3] or {",": ".", ".": ","}.get(found[2])
        ):
            marks.add(mark)
    return None if len(marks) > 1 else next(iter(marks), usual)


def cell_number(cell: Cell, decimal_mark: str | None) -> Number:
    """The number in a cell. `decimal_mark` is the table's, if that is known."""
    if isinstance(cell, Unreadable):
        raise InputError(cell.cause)
    if isinstance(cell, StoredNumber):
        return parse_number(cell.text)
    limits.require_at_most(len(cell), limits.DIGITS, "a number has {} characters")
    number = _number(_bare(cell), decimal_mark)
    return plain(divide(number, 100)) if is_percentage(cell) else number


def _number(text: str, decimal_mark: str | None) -> Number:
    if found := _EITHER_WAY.fullmatch(text):
        if found[1] != decimal_mark:
            whole, part = text.replace(found[1], ""), text[:-1] if text.endswith("0") else text + "0"
            raise InputError(
                f"{shown(text)} is ambiguous, because {found[1]!r} may mark thousands or decimals; "
                f"write {whole} or {part}"
            )
    elif found := _IN_THOUSANDS.fullmatch(text):
        return parse_number(f"{found[1].replace(found[2], '')}.{found[4] or ''}")
    if (decimal := plain_decimal(text)) is not None:
        return decimal
    if _WITH_DECIMAL_MARK.fullmatch(text):
        return parse_number(text.replace(",", "."))
    if _DATE.fullmatch(text):
        raise InputError(f"{shown(text)} looks like a date; {DATE_ADVICE}")
    if found := _MIXED_FRACTION.fullmatch(text):
        return plain(parse_number(found[1]) + parse_number(found[2]))
    if found := _IN_BRACKETS.fullmatch(text):  # An accountant's negative number.
        return -_number(found[1], decimal_mark)
    return parse_number(text)
