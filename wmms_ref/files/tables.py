"""An instance as a table: the columns are `agent`, `weight`, then one for each chore."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import chain

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.files.cells import (
    Cell,
    Row,
    Unreadable,
    cell_number,
    is_percentage,
    require_one_unit,
    require_printable,
    table_decimal_mark,
    whole_numbers,
)
from wmms_ref.files.layout import layout_of
from wmms_ref.files.messages import AS_UTILITIES, located
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, are_utilities, exact, exact_cost, exact_weight, shown


def instance_from_rows(rows: Sequence[Row], notes: list[str], *, usual_mark: str | None) -> Instance:
    """Read a table. `usual_mark` is the decimal mark to assume if no cell shows one."""
    layout = layout_of(rows, usual_mark, notes)
    body, columns = layout.agents, layout.chores
    limits.require_at_most(len(body) * len(columns), limits.CELLS, "the table has {} costs")
    if layout.names is None:
        agents = [f"a{number}" for number in range(1, len(body) + 1)]
    else:
        agents = _names([(row, layout.names) for row in body], "agent")
    chores = _names([(layout.header, column) for column in columns], "chore")

    weight_cells = ["1" if layout.weights is None else row.at(layout.weights) for row in body]
    cost_cells = [list(map(row.at, columns)) for row in body]
    whole_rows = [whole_numbers(cells) for cells in cost_cells]
    other_rows = (cells for cells, whole in zip(cost_cells, whole_rows, strict=True) if not whole)
    mark = table_decimal_mark(set(chain(weight_cells, *other_rows)), usual_mark)

    def weight_place(agent: int) -> str:
        return f"{body[agent].place(layout.weights or 0)} (weight of {shown(agents[agent])})"

    def cost_place(agent: int) -> Callable[[int], str]:
        row, name = body[agent], shown(agents[agent])
        return lambda chore: f"{row.place(columns[chore])} (cost of {shown(chores[chore])} to {name})"

    def read_costs(check: Callable[[object, str], Number]) -> list[Sequence[Number]]:
        reader = _Numbers(check, mark, "write 0 if the chore costs nothing")
        return [whole_rows[i] or reader.read(cells, cost_place(i)) for i, cells in enumerate(cost_cells)]

    weights = _Numbers(exact_weight, mark, "every agent needs a weight").read(weight_cells, weight_place)
    try:
        costs = read_costs(exact_cost)
    except InputError:
        values = read_costs(exact)
        if not are_utilities(chain(*values)):
            raise
        costs = [[-value for value in row] for row in values]
        notes.append(AS_UTILITIES)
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
