"""Minimise the largest load / unit when each agent has her own whole costs, by branch and bound.

Give each agent a price y_i > 0 for one unit of her cost. If the chores fit in the agents' rooms, then
Σ_e min_i y_i·cost_i(e) ≤ Σ_i y_i·room_i, the minimum being over those with room for e. That is the bound.
It holds for any prices, so floats may choose them; they are then rounded to integers.
"""

from collections.abc import Iterator, Sequence
from itertools import compress, islice
from math import exp, inf
from operator import mul
from typing import NamedTuple

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Owners
from wmms_ref.share.levels import Levels
from wmms_ref.share.tables import fits_a_table

_FEW_CHORES = 8
"""Up to here, good prices take longer to find than they save."""

_PRICE_ROUNDS = 40

_HEAD_START, _PRICED_STEPS = 10_000, 16
"""Steps before the configuration LP joins in, and then how many it takes for each of these."""

Case = tuple[int, int] | list[int]
"""In a proof by cases, in prefix order: an agent who does or does not take a chore, or the chores' prices."""

Option = tuple[int, int, int]
"""A way to place a chore: its priced cost, its cost, and the agent."""


class _Branch(NamedTuple):
    chore: int
    untried: list[Option]
    options_before: list[Option]


class Assigned(NamedTuple):
    owners: Owners
    finished: bool
    cases: tuple[Case, ...] = ()
    """The proof that nothing is better, if prices gave it."""


def assign(
    rows: Sequence[Sequence[int]], units: Sequence[int], start: Owners | None, deadline: Deadline
) -> Assigned:
    """The best owners found, never worse than `start`."""
    search = Search(rows, units, start)
    for _ in search.steps():
        if search.low >= search.high:
            return Assigned(search.best, True, search.cases)
        if deadline.expired():
            return Assigned(search.best, False)
    return Assigned(search.best, True)


class Search:
    """The optimum is between the levels `low` and `high`. `best` attains `high`, and `cases` prove `low`."""

    def __init__(self, rows: Sequence[Sequence[int]], units: Sequence[int], start: Owners | None) -> None:
        self.rows, self.units, self.levels = rows, units, Levels(units)
        largest = max(units) << 16
        self.prices = [largest // unit for unit in units]
        self.best = self._greedy() if start is None else tuple(start)
        self.low, self.high = 0, self._level(self.best)
        self.cases: tuple[Case, ...] = ()
        # Equal agents, and equal chores, go by the position of the first of them.
        self.agent_kind: list[int] = []
        self.chore_kind: list[int] = []
        self.options: dict[int, list[Option]] = {}

    def steps(self) -> Iterator[None]:
        """Do the work, yielding after each small piece of it."""
        columns = []
        for column in zip(*self.rows, strict=True):
            columns.append(column)
            yield
        self.chore_kind = _kinds(columns)
        yield
        self.agent_kind = _kinds([(unit, *row) for unit, row in zip(self.units, self.rows, strict=True)])
        if len(columns) > _FEW_CHORES:
            yield from self._choose_prices(columns)
        agents = range(len(self.units))
        for kind in set(self.chore_kind):
            column = columns[kind]
            self.options[kind] = sorted(zip(map(mul, self.prices, column), column, agents, strict=True))
            yield
        priced = sum(self.options[kind][0][0] for kind in self.chore_kind)
        self.low = priced * self.levels.scale // sum(map(mul, self.prices, self.units))
        by_prices = self._priced_steps()
        for taken, _ in enumerate(self._descend()):
            yield
            if taken > _HEAD_START:
                yield from islice(by_prices, _PRICED_STEPS)

    def _priced_steps(self) -> Iterator[None]:
        if fits_a_table(self.rows, self.levels.capacities(self.high)):
            from wmms_ref.methods.branching import branch_and_price

            yield from branch_and_price(self)

    def _greedy(self) -> Owners:
        """Each chore goes where it is cheap and the load is low."""
        n = len(self.units)
        loads, owners = [0] * n, []
        for column in zip(*self.rows, strict=True):
            ends = [(load + n * cost) * y for load, cost, y in zip(loads, column, self.prices, strict=True)]
            owners.append(i := ends.index(min(ends)))
            loads[i] += column[i]
        return tuple(owners)

    def _level(self, owners: Sequence[int]) -> int:
        loads = [0] * len(self.units)
        for chore, i in enumerate(owners):
            loads[i] += self.rows[i][chore]
        return self.levels.highest(loads)

    def offer(self, owners: Sequence[int]) -> None:
        if (level := self._level(owners)) < self.high:
            self.best, self.high = tuple(owners), level

    def _choose_prices(self, columns: Sequence[Sequence[int]]) -> Iterator[None]:
        """Give each chore to whoever is cheapest, raise the price of those who got too much, and repeat."""
        ratios = []
        for column in columns:
            # The cap keeps a quotient within the range of a float.
            ratios.append([min(c, unit << 60) / unit for c, unit in zip(column, self.units, strict=True)])
            yield
        factors = [1.0] * len(self.units)
        best_factors, best_bound = factors, 0.0
        for done in range(_PRICE_ROUNDS):
            loads, owners = [0.0] * len(factors), []
            for chore_ratios in ratios:
                priced = list(map(mul, factors, chore_ratios))
                owners.append(i := priced.index(min(priced)))
                loads[i] += chore_ratios[i]
                yield
            self.offer(owners)
            bound = sum(map(mul, factors, loads)) / sum(factors)
            if not bound:
                break
            if bound > best_bound:
                best_factors, best_bound = factors, bound
            pace = 0.5 * 0.02 ** (done / _PRICE_ROUNDS)
            factors = [f * exp(pace * min(x / bound - 1, 1)) for f, x in zip(factors, loads, strict=True)]
        top = max(best_factors)
        self.prices = [y * (1 + int(1024 * f / top)) for y, f in zip(self.prices, best_factors, strict=True)]

    def _descend(self) -> Iterator[None]:
        """Look, depth first, at every allocation that could beat the best one so far."""
        capacities = self.levels.capacities(self.high - 1)
        room = capacities[:]
        owners, waiting = [0] * len(self.best), [True] * len(self.best)
        stack: list[_Branch] = []
        while True:
            yield
            if len(stack) == len(owners):
                self.offer(owners)
                tighter = self.levels.capacities(self.high - 1)
                room = [r - old + new for r, old, new in zip(room, capacities, tighter, strict=True)]
                capacities = tighter
            elif branch := self._branch(room, waiting):
                stack.append(branch)
            while stack:
                chore, untried, options_before = stack[-1]
                kind = self.chore_kind[chore]
                if not waiting[chore]:
                    i = owners[chore]
                    room[i] += self.rows[i][chore]
                    # It led nowhere with this agent, and nor would an equal chore in its place.
                    self.options[kind] = [option for option in self.options[kind] if option[2] != i]
                if untried:
                    _, cost, i = untried.pop()
                    owners[chore], waiting[chore] = i, False
                    room[i] -= cost
                    break
                waiting[chore], self.options[kind] = True, options_before
                stack.pop()
            else:
                return

    def _branch(self, room: Sequence[int], waiting: Sequence[bool]) -> _Branch | None:
        """The chore whose second-best option is worst, with its options; `None` if the bound is broken."""
        if min(room) < 0:
            return None
        spare = sum(map(mul, self.prices, room))
        chosen, chosen_first = 0, 0
        worst_second: float = -1
        for chore in compress(range(len(waiting)), waiting):
            first, second = -1, inf
            for priced, cost, i in self.options[self.chore_kind[chore]]:
                if cost <= room[i]:
                    if first >= 0:
                        second = priced
                        break
                    first = priced
            spare -= first
            if first < 0 or spare < 0:
                return None
            if second > worst_second:
                chosen, chosen_first, worst_second = chore, first, second

        options = self.options[self.chore_kind[chosen]]
        distinct: dict[tuple[int, int], Option] = {}
        for priced, cost, i in options:
            if priced > chosen_first + spare:
                break
            if cost <= room[i]:
                distinct.setdefault((self.agent_kind[i], room[i]), (priced, cost, i))
                if not cost:  # Nothing beats giving it to someone who does not mind.
                    break
        return _Branch(chosen, list(reversed(distinct.values())), options)


def _kinds(values: Sequence[tuple[int, ...]]) -> list[int]:
    """For each value, the position of the first one equal to it."""
    first: dict[tuple[int, ...], int] = {}
    return [first.setdefault(value, position) for position, value in enumerate(values)]
