"""An instance as a table: the columns are `agent`, `weight`, then one for each chore."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.files.cells import (
    Cell,
    Unreadable,
    cell_number,
    is_percentage,
    require_one_unit,
    require_printable,
    table_decimal_mark,
    whole_numbers,
)
from wmms_ref.files.messages import located
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, exact_cost, exact_weight, shown

NO_HEADER = "no header found: a row must name the columns 'agent', 'weight', then one for each chore"

_AGENT_WORDS = ("agent", "agents", "name")
_WEIGHT = re.compile(r"weights?(?: *\(?%\)?)?", re.IGNORECASE)
_REMARKS = re.compile(r"(?:note|remark|comment)s?", re.IGNORECASE)
_LIKE_A_COST = re.compile(r"\W*+\d[\W\deE]*+")
_TOTAL = re.compile(r"(?:(?:grand |sub)?totals?|sum):?", re.IGNORECASE)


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


def key_columns(cells: Sequence[Cell]) -> tuple[int, int] | None:
    """The columns of the agents and of the weights, if these cells are a header."""
    words = [cell.lower() if isinstance(cell, str) else "" for cell in cells]
    agent = next((column for column, word in enumerate(words) if word in _AGENT_WORDS), None)
    weight = next((column for column, word in enumerate(words) if _WEIGHT.fullmatch(word)), None)
    return None if agent is None or weight is None else (agent, weight)


def instance_from_rows(rows: Sequence[Row], *, usual_mark: str | None) -> Instance:
    """Read a table. `usual_mark` is the decimal mark to assume if no cell shows one."""
    start, (agent_column, weight_column) = _find_header(rows)
    header, body = rows[start], rows[start + 1 :]
    if not body:
        raise InputError(f"there is no agent below the header in row {header.number}")
    _require_only_titles(rows[:start], header, weight_column)
    columns = _chore_columns(header, body, agent_column, weight_column)
    limits.require_at_most(len(body) * len(columns), limits.CELLS, "the table has {} costs")
    _require_headings(header, body)
    agents = _names([(row, agent_column) for row in body], "agent")
    chores = _names([(header, column) for column in columns], "chore")

    weight_cells = [row.at(weight_column) for row in body]
    cost_cells = [list(map(row.at, columns)) for row in body]
    whole_rows = [whole_numbers(cells) for cells in cost_cells]
    other_rows = (cells for cells, whole in zip(cost_cells, whole_rows, strict=True) if not whole)
    mark = table_decimal_mark(set(chain(weight_cells, *other_rows)), usual_mark)

    def weight_place(agent: int) -> str:
        return f"{body[agent].place(weight_column)} (weight of {shown(agents[agent])})"

    def cost_place(agent: int) -> Callable[[int], str]:
        row, name = body[agent], shown(agents[agent])
        return lambda chore: f"{row.place(columns[chore])} (cost of {shown(chores[chore])} to {name})"

    weights = _Numbers(exact_weight, mark, "every agent needs a weight").read(weight_cells, weight_place)
    reader = _Numbers(exact_cost, mark, "write 0 if the chore costs nothing")
    costs = [whole_rows[i] or reader.read(cells, cost_place(i)) for i, cells in enumerate(cost_cells)]
    return Instance(weights, costs, agents=agents, chores=chores)


class _Numbers:
    """Reads cells as numbers. Large tables repeat their values, so each spelling is parsed once."""

    def __init__(self, check: Callable[[object, str], Number], mark: str | None, if_blank: str) -> None:
        self._check, self._mark, self._if_blank = check, mark, if_blank
        self._known: dict[Cell, Number] = {}
        self._saw_percentage = False

    def read(self, cells: Sequence[Cell], place: Callable[[int], str]) -> list[Number]:
        for index, cell in enumerate(cells):
            if cell not in self._known:
                try:
                    self._known[cell] = self._check(self._parse(cell), "")
                except InputError as error:  # The place is worked out only now, to save time.
                    raise type(error)(f"{place(index)}: {str(error).removeprefix(': ')}") from None
        if self._saw_percentage:
            require_one_unit(cells, place)
        return [self._known[cell] for cell in cells]

    def _parse(self, cell: Cell) -> Number:
        if not cell:
            raise InputError(f"it is blank; {self._if_blank}")
        self._saw_percentage |= is_percentage(cell)
        return cell_number(cell, self._mark)


def _find_header(rows: Sequence[Row]) -> tuple[int, tuple[int, int]]:
    for index, row in enumerate(rows):
        if columns := key_columns(row.cells):
            return index, columns
    raise InputError(NO_HEADER)


def _require_only_titles(above: Sequence[Row], header: Row, weight_column: int) -> None:
    """Sorting a sheet can move agents above the header, where they would be skipped as a title."""
    for row in above:
        weight = row.at(weight_column)
        is_full = all(row.at(column) for column, heading in enumerate(header.cells) if heading)
        if is_full and str(weight)[0].isdigit():
            raise InputError(
                f"row {row.number} looks like an agent, but the header is below it, in row {header.number}"
            )


def _chore_columns(header: Row, body: Sequence[Row], agent_column: int, weight_column: int) -> list[int]:
    columns = [
        column
        for column, heading in enumerate(header.cells)
        if heading and column not in (agent_column, weight_column) and not _is_remarks(header, body, column)
    ]
    for column in columns:
        if _WEIGHT.fullmatch(str(header.at(column))):
            raise InputError(f"{header.place(column)}: a second column of weights; delete or rename one")
    # With chores on both sides of the names, the first is more likely a row number than a chore.
    if columns and columns[0] < agent_column < max(columns[-1], weight_column):
        raise InputError(
            f"{header.place(columns[0])}: a column stands before the agents; "
            "delete it, or move it to the right if it is a chore"
        )
    return columns


def _is_remarks(header: Row, body: Sequence[Row], column: int) -> bool:
    """A column such as "Notes", unless it holds a cost: taking notes can be a chore."""
    return bool(_REMARKS.fullmatch(str(header.at(column)))) and not any(
        _LIKE_A_COST.fullmatch(str(row.at(column))) for row in body
    )


def _require_headings(header: Row, body: Sequence[Row]) -> None:
    unnamed = [column for column, heading in enumerate(header.cells) if not heading]
    for row in body:
        for column in chain(unnamed, range(len(header.cells), len(row.cells))):
            if column >= len(row.cells):
                break
            if row.cells[column]:
                raise InputError(
                    f"{row.place(column)}: there is a value, but its column has no name in row "
                    f"{header.number}; name the column, or look for an extra separator in row {row.number}"
                )


def _names(cells: Sequence[tuple[Row, int]], kind: str) -> list[str]:
    seen: dict[str, str] = {}
    for row, column in cells:
        cell, place = row.at(column), row.place(column)
        with located(place):
            if isinstance(cell, Unreadable) and not cell.as_name:
                raise InputError(f"the {kind}'s name is not text: {cell.cause}")
            name = str(cell.as_name if isinstance(cell, Unreadable) else cell)
            if not name:
                raise InputError(f"the {kind}'s name is blank")
            if name in seen:
                raise InputError(f"the {kind} {shown(name)} is already named in {seen[name]}")
            if _TOTAL.fullmatch(name):
                raise InputError(f"{shown(name)} looks like a sum of the other {kind}s; delete or rename it")
            require_printable(name)
        seen[name] = place
    return list(seen)


def rows_of(instance: Instance) -> Iterator[list[str]]:
    """The table that `instance_from_rows` reads."""
    yield ["agent", "weight", *instance.chores]
    for agent, weight, costs in zip(instance.agents, instance.weights, instance.costs, strict=True):
        yield [agent, *map(_number_text, (weight, *costs))]


def _number_text(number: Number) -> str:
    """A short decimal where there is one, because a spreadsheet would turn 5/2 into a date."""
    if isinstance(number, Fraction) and number.denominator > 1 and 10**12 % number.denominator == 0:
        whole, rest = divmod(int(number * 10**12), 10**12)
        return f"{whole}.{rest:012}".rstrip("0")
    return str(number)
