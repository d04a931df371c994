"""CSV and TSV text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.files.cells import Row
from wmms_ref.files.headings import HEADER_WITHIN, NO_HEADER, Evidence, evidence, find_header
from wmms_ref.files.tables import instance_from_rows
from wmms_ref.instance import Instance

_SEPARATORS = ",;\t|"
# A spreadsheet runs a cell that starts like a formula. One more apostrophe in front keeps it text.
_LIKE_A_FORMULA = re.compile(r"['\s]*[=+\-@]")
_RULE = re.compile(r"[-:=+| ]*---[-:=+| ]*")
_SPACES_AFTER_QUOTE = re.compile(rf'" +(?=[{_SEPARATORS}\n]|$)')


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """CSV in which no cell is a formula. `load` takes the guarding apostrophe off again.

    >>> csv_text([["=SUM(A1)", 2]])
    "'=SUM(A1),2\\r\\n"
    """
    text = io.StringIO()
    csv.writer(text).writerows([_guarded(cell) for cell in row] for row in rows)
    return text.getvalue()


def _guarded(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and _LIKE_A_FORMULA.match(cell) else cell


def trimmed(cell: str) -> str:
    """A cell's text without the spaces around it, and without the apostrophe that `csv_text` adds."""
    text = cell.strip()
    return text[1:] if text[:1] == "'" and _LIKE_A_FORMULA.match(text) else text


def instance_from_text(text: str, notes: list[str]) -> Instance:
    separator = _separator(text)
    limits.require_at_most(text.count(separator), limits.CELLS, "the table has {} cells or more")
    try:
        rows = list(_rows(text, separator))
    except InputError:  # Only now, because the same spaces could stand inside a quoted name.
        rows = list(_rows(_SPACES_AFTER_QUOTE.sub('"', text), separator))
    # Where a comma marks decimals, spreadsheets do not separate by commas.
    return instance_from_rows(rows, notes, usual_mark="." if separator == "," else None)


def _separator(text: str) -> str:
    """The separator that splits the header, so that commas in titles and decimals do not count."""
    lines = [found[0] for found in islice(re.finditer(r"(?m)^.*\w.*", text), HEADER_WITHIN)]

    def split(line: str, separator: str) -> list[str]:
        return [cell.strip().strip('"').strip() for cell in line.split(separator)]

    index = find_header(split(line, separator) for line in lines for separator in _SEPARATORS)
    if index is not None:
        return _SEPARATORS[index % len(_SEPARATORS)]
    # Titles have spaces too, so here the header must leave no doubt.
    if any(evidence(split(line, " ")) is Evidence.BOTH for line in lines[:1]):
        return " "
    first_line = text.lstrip().partition("\n")[0]
    raise InputError(f"{NO_HEADER}; the first row is {first_line[:60]!r}")


def _is_rule(cells: list[str]) -> bool:
    """The line under the header of a Markdown table."""
    return not cells[-1][-1:].isdigit() and bool(_RULE.fullmatch("".join(cells)))


def _rows(text: str, separator: str) -> Iterator[Row]:
    # Without `strict`, a stray quote would silently join two rows.
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, record in enumerate(reader, start=1):
            if any(cells := list(map(trimmed, record))) and not _is_rule(cells):
                yield Row(number, cells)
    except csv.Error as error:
        raise InputError(f'row {number + 1}: a quote (") is out of place or not closed ({error})') from None
