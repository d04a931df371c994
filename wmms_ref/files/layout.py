"""Which rows of a table are agents, and which columns hold their names, weights and costs."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from itertools import chain, pairwise

from wmms_ref.errors import InputError
from wmms_ref.files import headings
from wmms_ref.files.cells import Cell, Row, table_decimal_mark
from wmms_ref.files.headings import PEOPLE, names_weights, says, vocabulary, words
from wmms_ref.files.summaries import Lines, may_sum_up, without_summaries
from wmms_ref.numbers import shown

_IDS = vocabulary("id ids identifier uid uuid unnamed")
_MAYBE_IDS = _IDS | vocabulary("# no nr num number index idx row code key rank serial")
_ROW_NUMBERS: tuple[list[str], ...] = ([], ["x"], ["1"], ["i"], ["n"], ["level", "0"], ["column1"])
"""What R, pandas and Excel call a column that had no heading."""
_REMARKS = vocabulary(
    "note notes remark remarks comment comments description email mail department role team group surname"
)
_MAYBE_WEIGHTS = vocabulary(
    "fte capacity quota priority importance responsibility availability hours speed size proportion fraction "
    "percent percentage ratio factor budget endowment"
)
_ATTRIBUTES = _MAYBE_WEIGHTS | vocabulary("age year salary wage rate zip team group department wmms mms")
_LIKE_A_COST = re.compile(r"\W*+\d[\W\deE]*+")
_LIKE_A_FOOTNOTE = re.compile(r"[#*`]|.*:|(\S+ ){4}")


@dataclass(frozen=True)
class Layout:
    header: Row
    agents: Sequence[Row]
    names: int | None
    weights: int | None
    chores: Sequence[int]


def layout_of(rows: Sequence[Row], usual_mark: str | None, notes: list[str]) -> Layout:
    """Whatever is skipped or assumed is added to `notes`."""
    header, body = _header_and_body(rows, notes)
    weights = headings.weight_column(header.cells)
    names = _name_column(header, body, weights)
    _require_agents_in_rows(header, body, names, weights)
    _require_headings(header, body, names)
    columns = [
        column
        for column, heading in enumerate(header.cells)
        if column not in (names, weights) and (heading or any(row.at(column) for row in body))
    ]
    keys = [column for column in (names, weights) if column is not None]
    # Where the chores follow the names and weights, a column in front of those is suspect.
    front = max(keys) if columns and (columns[-1] > max(keys) or columns[0] < min(keys) < keys[-1]) else 0
    if names is not None and weights is not None and weights < names and front == names:
        front = weights

    @cache
    def mark() -> str | None:
        return table_decimal_mark({cell for row in body for cell in row.cells}, usual_mark)

    if names is not None:
        body = _agents(header, body, names, [*keys[1:], *columns], front, mark, notes)
    columns = [column for column in columns if _is_chore(header, body, column, names, front, notes)]
    lines = Lines(
        "chore",
        [header.at(column) for column in columns],
        lambda k: header.place(columns[k]),
        lambda k: [row.at(columns[k]) for row in body],
    )
    chores = [columns[k] for k in without_summaries(lines, mark, notes)]
    if weights is None:
        _require_no_weights(header, chores)
        notes.append("no column is named 'weight', so the weights are taken as equal")
    elif not says(words(header.at(weights)), headings.WEIGHTS):
        notes.append(f"{header.place(weights)}: {shown(header.at(weights))} is taken as the weights")
    if names is None:
        notes.append("no column is named 'agent', so the agents are called a1, a2, …")
    elif not says(words(header.at(names)), PEOPLE):
        notes.append(f"{header.place(names)}: this column is taken as the agents' names")
    return Layout(header, body, names, weights, chores)


def _header_and_body(rows: Sequence[Row], notes: list[str]) -> tuple[Row, list[Row]]:
    start = headings.find_header(row.cells for row in rows[: headings.HEADER_WITHIN])
    if start is None:
        raise InputError(headings.NO_HEADER)
    header, body = rows[start], list(rows[start + 1 :])
    for row in rows[:start]:
        # Sorting a sheet can move agents above the header, where they would be skipped as a title.
        cells = [row.at(column) for column, heading in enumerate(header.cells) if heading]
        if all(cells) and 2 * sum(map(_is_number, cells)) >= len(cells):
            raise InputError(
                f"row {row.number} looks like an agent, but the header is below it, in row {header.number}"
            )
    if start:
        notes.append(f"what stands above the header in row {header.number} is skipped")
    footnotes = []
    while body and len(filled := list(filter(None, body[-1].cells))) == 1 and _is_footnote(filled[0]):
        footnotes.append(body.pop())
    if footnotes:
        notes.append(f"the text from row {footnotes[-1].number} on is skipped")
    if not body:
        raise InputError(f"there is no agent below the header in row {header.number}")
    if _lacks_corner(header, body):
        header = Row(header.number, ["", *header.cells])
    return header, body


def _is_number(cell: Cell) -> bool:
    return bool(_LIKE_A_COST.fullmatch(str(cell))) or getattr(cell, "about", None) is not None


def _is_footnote(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_LIKE_A_FOOTNOTE.match(cell))


def _holds_text(body: Sequence[Row], column: int) -> bool:
    cells = [cell for row in body if (cell := row.at(column))]
    return bool(cells) and all(isinstance(cell, str) and cell[0].isalpha() for cell in cells)


def _counts_up(cells: Sequence[Cell]) -> bool:
    if not all(isinstance(cell, str) and cell.isdecimal() and len(cell) < 20 for cell in cells):
        return False
    return all(int(str(b)) == int(str(a)) + 1 for a, b in pairwise(cells))


def _lacks_corner(header: Row, body: Sequence[Row]) -> bool:
    """R's `write.table` gives the rows' labels no heading, not even a blank one."""
    if not all(len(row.cells) == len(header.cells) + 1 and row.cells[-1] for row in body):
        return False
    if names_weights(header.at(0)):
        return _holds_text(body, 0)
    return says(words(header.at(0)), PEOPLE) and _counts_up([r.at(0) for r in body]) and _holds_text(body, 1)


def _name_column(header: Row, body: Sequence[Row], weights: int | None) -> int | None:
    named = [k for k, cell in enumerate(header.cells) if k != weights and says(words(cell), PEOPLE)]
    plainly = [k for k in named if str(header.at(k)).lower() in headings.AGENTS]
    before = [k for k in range(weights or 0) if any(row.at(k) for row in body)]
    in_words = [k for k in (*named, *before) if _holds_text(body, k)]
    # Feeding the machine can be a chore, so a column of numbers counts only in front of the weights.
    labels = [k for k in before if k in named or _may_be_id(header.at(k), in_front=True)]
    if found := plainly or in_words or labels or (named if weights is None else []):
        return found[0]
    if before:
        raise InputError(f"{header.place(before[0])}: no column is named 'agent'; name the one that is")
    return None


def _require_agents_in_rows(header: Row, body: Sequence[Row], names: int | None, weights: int | None) -> None:
    """A table on its side has the word for the weights at the start of a row of numbers."""
    for row in body if weights is None else [header] if names is None else []:
        cells = list(filter(None, row.cells))
        if names_weights(cells[0]) and len(cells) > 1 and all(map(_is_number, cells[1:])):
            if row is header and not _holds_text(body, weights or 0):
                continue  # The chores are numbered.
            raise InputError(
                f"row {row.number} holds the weights, so the table is on its side; give each agent a row"
            )


def _require_headings(header: Row, body: Sequence[Row], names: int | None) -> None:
    unnamed = [k for k, heading in enumerate(header.cells) if not heading and (names is None or k > names)]
    for row in body:
        for column in chain(unnamed, range(len(header.cells), len(row.cells))):
            if row.at(column):
                raise InputError(
                    f"{row.place(column)}: there is a value, but its column has no name in row "
                    f"{header.number}; name the column, or look for an extra separator in row {row.number}"
                )


def _agents(
    header: Row,
    body: Sequence[Row],
    names: int,
    columns: Sequence[int],
    front: int,
    mark: Callable[[], str | None],
    notes: list[str],
) -> list[Row]:
    compared = [
        k
        for k in columns
        if not may_sum_up(header.at(k)) and not _may_be_id(header.at(k), in_front=k < front)
    ]
    # The word "Total" may stand among the row numbers.
    labels = [next((k for k in range(names) if _is_label(header, row, k)), names) for row in body]
    lines = Lines(
        "agent",
        [row.at(column) for row, column in zip(body, labels, strict=True)],
        lambda k: body[k].place(labels[k]),
        lambda k: list(map(body[k].at, compared)),
    )
    return [body[k] for k in without_summaries(lines, mark, notes)]


def _is_label(header: Row, row: Row, column: int) -> bool:
    return may_sum_up(row.at(column)) and _may_be_id(header.at(column), in_front=True)


def _may_be_id(heading: Cell, *, in_front: bool) -> bool:
    said = words(heading)
    if in_front and said in _ROW_NUMBERS and isinstance(heading, str) and not heading.isdigit():
        return True
    return bool(said) and (said[-1] in _MAYBE_IDS or said[0] == "unnamed" or says(said, _MAYBE_IDS | PEOPLE))


def _is_chore(
    header: Row, body: Sequence[Row], column: int, names: int | None, front: int, notes: list[str]
) -> bool:
    heading, said = header.at(column), words(header.at(column))
    subject = f"{header.place(column)}: {shown(heading) if heading else 'the column with no name'}"
    in_front, before_names = column < front, column < min(front, names or 0)
    if names_weights(heading):
        raise InputError(f"{header.place(column)}: a second column of weights; delete or rename one")
    may_be_id = _may_be_id(heading, in_front=before_names)
    is_remark = bool(said) and said[-1] in _REMARKS and len(said) <= 2
    is_attribute = says(said, _ATTRIBUTES)
    if heading and not (in_front or may_be_id or is_remark or is_attribute):
        return True
    cells = [row.at(column) for row in body]
    if is_remark or (heading and _holds_text(body, column)):
        # Taking notes can be a chore, so a cost in the column makes it one.
        if any(map(_is_number, cells)):
            return True
        notes.append(f"{subject} is skipped, as it holds no number")
        return False
    is_id = says(said, _IDS) or said[:1] == ["unnamed"]
    are_labels = len(set(cells)) == len(cells) and all(cells)
    if may_be_id and (is_id or in_front or _counts_up(cells)) and are_labels:
        notes.append(f"{subject} is skipped, as it only numbers the agents")
        return False
    if is_id:
        raise InputError(f"{subject} looks like an id, but not every agent has her own; delete or rename it")
    if before_names or not heading:
        raise InputError(
            f"{header.place(column)}: a column stands before the agents; "
            "delete it, or name it and move it to the right if it is a chore"
        )
    if not may_sum_up(heading):
        notes.append(f"{subject} is taken as a chore; delete the column if it is not one")
    return True


def _require_no_weights(header: Row, chores: Sequence[int]) -> None:
    """Equal weights are assumed only if no column could be the weights under another name."""
    for column in chores:
        heading, said = header.at(column), words(header.at(column))
        is_symbol = heading == "%" or said in (["w"], ["wi"], ["w", "i"])
        if is_symbol or says(said, _MAYBE_WEIGHTS) or any(map(_is_like_weight, said)):
            raise InputError(
                f"{header.place(column)}: {shown(heading)} could be the weights or a chore; "
                "name it 'weight', or add a column of that name"
            )


def _is_like_weight(word: str) -> bool:
    return word.startswith("weigh") or bool(get_close_matches(word, ["weight", "entitlement"], cutoff=0.8))
