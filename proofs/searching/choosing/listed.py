"""Small instances of any kind: listed, listed with identical orders, or grouped."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement, product
from math import gcd
from random import Random
from typing import TYPE_CHECKING

from proofs.searching.choosing.spaces import Size, Space, below, nudged, with_entry
from wmms_ref import Instance
from wmms_ref.grouped import AnyInstance, Group, GroupedInstance, as_grouped
from wmms_ref.numbers import Number, smallest_integers
from wmms_ref.surd import Surd

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

AGENTS, CHORES, LARGEST = 4, 7, 1000
GROUPED_AGENTS, GROUPED_CHORES = 12, 24


@dataclass(frozen=True)
class Table:
    """Whole weights and costs. A row stands for `copies` agents, and a column for `counts` chores."""

    weights: list[int]
    costs: list[list[int]]
    copies: list[int]
    counts: list[int]

    def of(self, rows: list[int], columns: list[int]) -> "Table":
        """The table made of these rows and columns, which may repeat."""
        return Table(
            [self.weights[i] for i in rows],
            [[self.costs[i][j] for j in columns] for i in rows],
            [self.copies[i] for i in rows],
            [self.counts[j] for j in columns],
        )

    def with_row(self, i: int, row: list[int]) -> "Table":
        return replace(self, costs=with_entry(self.costs, i, row))


def _one_more_or_less(count: int, rng: Random) -> list[int]:
    indices, chosen = list(range(count)), rng.randrange(count)
    return [*indices, chosen] if count == 1 or rng.random() < 0.5 else [i for i in indices if i != chosen]


@dataclass(frozen=True)
class Listed(Space[Table]):
    ordered: bool = False
    """Whether every row falls from the first chore to the last (IDO)."""

    @property
    def _limits(self) -> tuple[int, int, int]:
        return self.size.agents or AGENTS, self.size.chores or CHORES, self.size.largest or LARGEST

    @property
    def _small(self) -> tuple[int, int, int]:
        return self.size.agents or 2, self.size.chores or 2, self.size.largest or 3

    def draw(self, rng: Random) -> Table:
        agents, chores, largest = self._limits
        n, m = (max(rng.randint(1, most), rng.randint(1, most)) for most in (agents, chores))
        n, m = (agents, chores) if self.size.exactly else (n, m)
        top = min(rng.choice([3, 12, 40, largest]), largest)
        shared, spread = [rng.randint(0, top) for _ in range(m)], rng.choice([1, top])
        costs = [[min(abs(cost + rng.randint(-spread, spread)), top) for cost in shared] for _ in range(n)]
        heaviest = min(rng.choice([1, 3, 12, 12]), largest)
        return Table([rng.randint(1, heaviest) for _ in range(n)], costs, [1] * n, [1] * m)

    def neighbour(self, point: Table, rng: Random) -> Table:
        for _ in range(20):
            table = self._moved(point, rng)
            if rng.random() < 0.3:
                table = self._moved(table, rng)
            if table != point and self._fits(table):
                return table
        return point

    def _moved(self, table: Table, rng: Random) -> Table:
        n, m = len(table.weights), len(table.counts)
        i, kind = rng.randrange(n), rng.random()
        if kind < 0.15:
            return replace(table, weights=with_entry(table.weights, i, max(1, nudged(table.weights[i], rng))))
        row, j, k = table.costs[i], rng.randrange(m), rng.randrange(m)
        if kind < 0.2:
            return table.of(_one_more_or_less(n, rng), list(range(m)))
        if kind < 0.27:
            return table.of(list(range(n)), _one_more_or_less(m, rng))
        if kind < 0.3:
            return table.with_row(i, [2 * cost for cost in row])
        if kind < 0.32:
            return replace(table, weights=[2 * weight for weight in table.weights])
        if kind < 0.42:
            return table.with_row(i, with_entry(row, j, rng.choice([0, row[k], rng.choice(table.costs)[j]])))
        cost = nudged(row[j], rng, max(row))
        if kind < 0.6:  # The row keeps its total.
            row = with_entry(row, k, max(0, row[k] + row[j] - cost))
        return table.with_row(i, with_entry(row, j, cost))

    def _fits(self, table: Table) -> bool:
        agents, chores, largest = self._limits
        numbers = [*table.weights, *(cost for row in table.costs for cost in row)]
        n, m = sum(table.copies), sum(table.counts)
        sized = (n, m) == (agents, chores) if self.size.exactly else n <= agents and m <= chores
        return sized and max(numbers) <= largest

    def instance(self, point: Table) -> AnyInstance:
        return Instance(point.weights, [sorted(r, reverse=True) if self.ordered else r for r in point.costs])

    def point(self, instance: AnyInstance) -> Table | None:
        listed = instance.listed()
        lines = [_whole(line) for line in (listed.weights, *listed.costs)]
        rising = any(list(row) != sorted(row, reverse=True) for row in listed.costs)
        if None in lines or not listed.m or (self.ordered and rising):
            return None
        weights, *costs = (line or [] for line in lines)
        return Table(weights, costs, [1] * listed.n, [1] * listed.m)

    def simpler(self, point: Table) -> Iterator[Table]:
        if not self.size.exactly:
            yield from self._with_fewer_lines(point)
        yield from (replace(point, counts=counts) for counts in _lessened(point.counts, 1))
        yield from (replace(point, copies=copies) for copies in _lessened(point.copies, 1))
        yield from (replace(point, weights=weights) for weights in _lessened(point.weights, 1))
        for i, costs in enumerate(point.costs):
            yield from (point.with_row(i, row) for row in _lessened(costs, 0))

    def _with_fewer_lines(self, table: Table) -> Iterator[Table]:
        rows, columns = list(range(len(table.weights))), list(range(len(table.counts)))
        for j in columns if len(columns) > 1 else ():
            yield table.of(rows, [other for other in columns if other != j])
        for i in rows if len(rows) > 1 else ():
            yield table.of([other for other in rows if other != i], columns)
        for j in columns[1:]:
            merged = replace(
                table, costs=[with_entry(row, j - 1, row[j - 1] + row[j]) for row in table.costs]
            )
            if self._fits(merged):
                yield merged.of(rows, [other for other in columns if other != j])

    def everything(self) -> Iterator[AnyInstance]:
        agents, chores, largest = self._small
        falling = range(largest, -1, -1)
        sizes = product(range(1, chores + 1), range(1, agents + 1))
        for m, n in [(chores, agents)] if self.size.exactly else sizes:
            for weights in product(range(1, largest + 1), repeat=n):
                for costs in _tables(n, m, falling, ordered=self.ordered):
                    yield self.instance(Table(list(weights), costs, [1] * n, [1] * m))

    @property
    def extent(self) -> str:
        agents, chores, largest = self._small
        least = "" if self.size.exactly else "1 to "
        return (
            f"all {'IDO ' * self.ordered}instances with {least}{agents} agents and {least}{chores} chores, "
            f"and whole weights and costs up to {largest}"
        )

    def strategy(self) -> "SearchStrategy[AnyInstance]":
        from proofs import strategies

        agents, chores, largest = self._limits
        kind = strategies.ido_instances if self.ordered else strategies.instances
        n, m = (agents, chores) if self.size.exactly else (1, 1)
        return kind(min_agents=n, max_agents=agents, min_chores=m, max_chores=chores, max_number=largest)


class Grouped(Listed):
    grouped = True

    @property
    def _limits(self) -> tuple[int, int, int]:
        size = self.size
        return size.agents or GROUPED_AGENTS, size.chores or GROUPED_CHORES, size.largest or LARGEST

    def draw(self, rng: Random) -> Table:
        agents, chores, largest = self._limits
        table = Listed(Size(min(agents, AGENTS), min(chores, CHORES), largest)).draw(rng)

        def repeats(ones: list[int], most: int) -> list[int]:
            return [rng.choice([1, rng.randint(1, most // len(ones))]) for _ in ones]

        return replace(table, copies=repeats(table.copies, agents), counts=repeats(table.counts, chores))

    def _moved(self, table: Table, rng: Random) -> Table:
        if rng.random() < 0.7:
            return super()._moved(table, rng)
        i, j = rng.randrange(len(table.copies)), rng.randrange(len(table.counts))
        if rng.random() < 0.5:
            return replace(table, copies=with_entry(table.copies, i, max(1, nudged(table.copies[i], rng))))
        return replace(table, counts=with_entry(table.counts, j, max(1, nudged(table.counts[j], rng))))

    def instance(self, point: Table) -> AnyInstance:
        return GroupedInstance(
            Group(weight, copies, zip(row, point.counts, strict=True))
            for weight, copies, row in zip(point.weights, point.copies, point.costs, strict=True)
        )

    def point(self, instance: AnyInstance) -> Table | None:
        groups = as_grouped(instance).groups
        ends = sorted({end for group in groups for end in group.runs.ends})
        table = super().point(Instance([g.weight for g in groups], [[*map(g.runs.at, ends)] for g in groups]))
        counts = [end - before for before, end in zip([0, *ends], ends, strict=False)]
        return table and replace(table, copies=[group.copies for group in groups], counts=counts)

    def strategy(self) -> "SearchStrategy[AnyInstance]":
        from proofs import strategies

        agents, chores, largest = self._limits
        return strategies.grouped_instances(max_agents=agents, max_chores=chores, max_number=largest)


def _whole(line: tuple[Number, ...]) -> list[int] | None:
    """The numbers themselves if they are whole, else the least whole ones in the same proportions."""
    rationals = [number for number in line if not isinstance(number, Surd)]
    if len(rationals) < len(line):
        return None
    return (
        [int(x) for x in rationals]
        if all(x.denominator == 1 for x in rationals)
        else smallest_integers(rationals)
    )


def _lessened(numbers: list[int], least: int) -> Iterator[list[int]]:
    """Smaller lists: first in about the same proportions, then with one number lowered."""
    top = max(numbers, default=0)
    if (common := gcd(*numbers)) > 1:
        yield [number // common for number in numbers]
    for new in sorted({*range(1, min(top, 13)), *below(top, 1)}):
        yield [max(least, (2 * number * new + top) // (2 * top)) for number in numbers]
    for index, number in enumerate(numbers):
        yield from (with_entry(numbers, index, smaller) for smaller in below(number, least))


def _tables(n: int, m: int, falling: range, *, ordered: bool) -> Iterator[list[list[int]]]:
    """Every table of costs. `product` would hold all the possible rows in memory."""
    if not n:
        yield []
        return
    for row in combinations_with_replacement(falling, m) if ordered else product(falling[::-1], repeat=m):
        yield from ([list(row), *rest] for rest in _tables(n - 1, m, falling, ordered=ordered))
