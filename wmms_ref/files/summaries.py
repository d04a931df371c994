"""Rows and columns that only sum up the others. Each is judged by its name and its numbers together."""

import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from statistics import mean, median
from typing import NamedTuple

from wmms_ref.errors import InputError
from wmms_ref.files.cells import Cell, Unreadable, cell_number, is_percentage
from wmms_ref.files.headings import PEOPLE, vocabulary, words
from wmms_ref.numbers import shown
from wmms_ref.surd import Surd


class _Summary(NamedTuple):
    name: str
    of: Callable[[list[Fraction]], Fraction | int] | None
    telling: frozenset[str]
    """Words that, as a whole name, are neither a person nor a chore."""
    possible: frozenset[str] = frozenset()


_SUMMARIES = (
    _Summary(
        "sum",
        sum,
        vocabulary(
            "total totals tot subtotal subtotals sum sums σ ∑ summe gesamt gesamtergebnis insgesamt somme "
            "totale totaal totalt suma summa soma razem итого всего сумма 合計 合计 总计 합계"
        ),
        vocabulary("all overall together combined everyone everything team"),
    ),
    _Summary(
        "average",
        mean,
        vocabulary("average averages avg mean ø mittelwert durchschnitt moyenne promedio gemiddelde 平均"),
        vocabulary("all overall media média"),
    ),
    _Summary("median", median, vocabulary("median")),
    _Summary("largest", max, vocabulary("maximum"), vocabulary("max highest largest")),
    _Summary("smallest", min, vocabulary("minimum"), vocabulary("min lowest smallest")),
    _Summary("count", len, frozenset(), vocabulary("count")),
    _Summary("spread", None, vocabulary("std stdev stddev variance deviation")),
)
_ALSO_PEOPLE = (["max"], ["min"])
_FILLERS = PEOPLE | vocabulary(
    "grand sub row column col line cost costs chore chores task tasks time hours minutes effort points load "
    "workload value values of per for by in the all overall team standard général general"
)
_DECIMALS = re.compile(r"[.,](\d+)\D*$")


def may_sum_up(name: Cell) -> bool:
    return bool(_meant(name))


def _meant(name: Cell) -> list[_Summary]:
    said = set(words(name))
    return [each for each in _SUMMARIES if said & each.telling or said & each.possible] if said else []


def _is_telling(name: Cell) -> bool:
    rest = set(words(name)) - _FILLERS
    return bool(rest) and any(rest <= summary.telling for summary in _SUMMARIES)


class Lines(NamedTuple):
    """A table's rows, or its columns."""

    kind: str
    names: Sequence[Cell]
    place: Callable[[int], str]
    cells: Callable[[int], Sequence[Cell]]


def without_summaries(lines: Lines, mark: Callable[[], str | None], notes: list[str]) -> list[int]:
    """The lines that are agents or chores. `mark()` is the table's decimal mark."""
    suspects = [k for k, name in enumerate(lines.names) if may_sum_up(name)]
    everyone = range(len(lines.names))
    if not suspects:
        return list(everyone)
    numbers = _Numbers(lines, mark())
    telling = {k for k in suspects if _is_telling(lines.names[k])}
    skipped: set[int] = set()
    for k in suspects:
        name, left_out = lines.names[k], telling | skipped | {k}
        start = max((j for j in left_out if j < k), default=-1) + 1
        end = min((j for j in suspects if j > k), default=len(everyone))
        others = [j for j in everyone if j not in left_out]
        spans = others, [j for j in others if j not in suspects], range(start, k), range(k + 1, end)
        found = next(
            (
                summary.name
                for summary in _meant(name)
                for span in spans
                if len(span) >= (1 if k in telling else 2) and numbers.agree(k, summary, span, k in telling)
            ),
            None,
        )
        subject = f"{lines.place(k)}: {shown(name)}"
        if found and words(name) in _ALSO_PEOPLE and lines.kind == "agent" and not telling:
            if all(lines.cells(k) != lines.cells(j) for j in others):
                raise InputError(
                    f"{subject} could be an agent or the {found} of the others; delete or rename it"
                )
        elif found:
            skipped.add(k)
            notes.append(f"{subject} is skipped, as the {found} of other {lines.kind}s")
        elif k in telling:
            raise InputError(
                f"{subject} looks like the {_meant(name)[0].name} of the other {lines.kind}s, "
                "but its numbers do not confirm that; delete or rename it"
            )
        elif named := [each.name for each in _meant(name) if each.telling & set(words(name))]:
            notes.append(f"{subject} is kept among the {lines.kind}s, since it is not their {named[0]}")
    return [k for k in everyone if k not in skipped]


class _Numbers:
    """The lines' numbers, as far as they can be read."""

    def __init__(self, lines: Lines, mark: str | None) -> None:
        self._cells, self._mark = lines.cells, mark
        self._known: dict[Cell, Fraction | None] = {}

    def _value(self, cell: Cell) -> Fraction | None:
        if cell not in self._known:
            try:
                number = cell.about if isinstance(cell, Unreadable) else cell_number(cell, self._mark)
            except InputError:
                number = None
            self._known[cell] = None if number is None or isinstance(number, Surd) else Fraction(number)
        return self._known[cell]

    def agree(self, line: int, summary: _Summary, span: Sequence[int], is_telling: bool) -> bool:
        """Whether the line sums up those of `span`, to the digits it shows. Blanks say nothing."""
        compared = False
        for cell, *others in zip(self._cells(line), *map(self._cells, span), strict=True):
            values = [value for value in map(self._value, others) if value is not None]
            if (own := self._value(cell)) is None or len(values) < len(others):
                continue
            if summary.of is None or abs(summary.of(values) - own) > _slack(cell, own):
                return False
            compared = True
        return compared or is_telling


def _slack(cell: Cell, value: Fraction) -> Fraction:
    """Half of the last digit shown, and what floating point may have added."""
    decimals = _DECIMALS.search(str(cell)) if not isinstance(cell, Unreadable) else None
    places = 12 if isinstance(cell, Unreadable) else len(decimals[1]) if decimals else 0
    return Fraction(1, 2 * 10 ** (places + 2 * is_percentage(cell))) + abs(value) / 10**12
