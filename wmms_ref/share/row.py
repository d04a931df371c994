"""One row of costs: from exact numbers to a search over whole ones, and back."""

from bisect import bisect_right
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number, divide
from wmms_ref.share.balancing import greedy
from wmms_ref.share.bounds import level_bound
from wmms_ref.share.integers import as_whole, cleared, order_preserving_scale, scaled
from wmms_ref.share.levels import Levels
from wmms_ref.share.makespan import Makespan


class Answer(NamedTuple):
    """Bounds on min max_j v(B_j)/w_j, and a partition that attains the upper one."""

    lower: Number
    upper: Number
    partition: Owners
    prices: tuple[int, ...] | None = None


class RowSearch:
    """Call `start`, then `narrow` as often as time allows. There is an `answer` at every stage.

    `weights` are in rising order, and `holders` are the agents to whom they belong.
    """

    def __init__(self, holders: Sequence[int], weights: Sequence[Number], row: Sequence[Number]) -> None:
        self._holders, self._weights = holders, weights
        self._costs, self._scale = cleared(row)
        whole_weights, whole_costs = as_whole(weights), as_whole(self._costs)
        self._stand_ins = whole_weights is None or whole_costs is None
        if whole_weights is None or whole_costs is None:
            scale = order_preserving_scale([*weights, *self._costs])
            whole_weights, whole_costs = scaled(weights, scale), scaled(self._costs, scale)
        self._whole_weights, self._whole_costs = whole_weights, whole_costs
        self._search: Makespan | None = None
        self._answer: Answer | None = None
        self._answer_is_stale = True

    @property
    def solved(self) -> bool:
        return self._search is not None and self._search.solved

    def start(self, deadline: Deadline) -> None:
        """Find a first good partition, if time allows."""
        if deadline.expired():
            return
        items = sorted(filter(None, self._whole_costs), reverse=True)
        levels = Levels(self._whole_weights)
        if (bundles := greedy(items, levels, deadline)) is not None:
            self._search, self._answer_is_stale = Makespan(items, levels, bundles), True

    def narrow(self, deadline: Deadline) -> None:
        if self._search and not self.solved and not deadline.expired():
            self._search.narrow(deadline)
            self._answer_is_stale = True

    def answer(self) -> Answer:
        if self._answer is None or self._answer_is_stale:
            self._answer, self._answer_is_stale = self._current_answer(), False
        return self._answer

    def _current_answer(self) -> Answer:
        search = self._search
        partition, loads = self._cut() if search is None else self._read_partition(search)
        upper = self._highest(loads)
        by_size = search.prices if search and not self._stand_ins else None
        prices = tuple(by_size.get(cost, 0) for cost in self._whole_costs) if by_size else None
        if self.solved:
            return Answer(upper, upper, partition, prices)
        lower = self._answer.lower if self._answer else level_bound(self._weights, self._costs) / self._scale
        if search and not self._stand_ins:
            lower = max(lower, search.levels.quotient(search.low) / self._scale)
        if self._answer and self._answer.upper < upper:
            return self._answer._replace(lower=lower, prices=prices)
        return Answer(lower, upper, partition, prices)

    def _highest(self, loads: Sequence[Number]) -> Number:
        top, bottom = loads[0], self._weights[0]
        for load, weight in zip(loads, self._weights, strict=True):
            if load * bottom > top * weight:
                top, bottom = load, weight
        bottom *= self._scale
        return (
            Fraction(top, bottom) if isinstance(top, int) and isinstance(bottom, int) else divide(top, bottom)
        )

    def _read_partition(self, search: Makespan) -> tuple[Owners, list[Number]]:
        """The search deals in costs, so equal chores go out in any order, and free ones to the last bin."""
        takers: dict[int, list[int]] = {}
        for j, bundle in enumerate(search.bundles):
            for item in bundle:
                takers.setdefault(item, []).append(j)
        bins = [takers[cost].pop() if cost else -1 for cost in self._whole_costs]
        loads: list[Number] = [0] * len(self._weights)
        for cost, j in zip(self._costs, bins, strict=True):
            loads[j] += cost
        return tuple(map(self._holders.__getitem__, bins)), loads

    def _cut(self) -> tuple[Owners, list[Number]]:
        """Cut the row, as it stands, into pieces of at most a proportional size, lightest bin first.

        The heaviest bin takes what is left. This costs next to nothing, for when there is no time.
        """
        ends = [0, *accumulate(self._whole_costs)]
        weight_left = sum(self._whole_weights)
        owners: list[int] = []
        loads: list[Number] = []
        for holder, weight in zip(self._holders, self._whole_weights, strict=True):
            begin = len(owners)
            portion = (ends[-1] - ends[begin]) * weight // weight_left
            end = bisect_right(ends, ends[begin] + portion, begin) - 1
            owners += [holder] * (end - begin)
            loads.append(sum(self._costs[begin:end]))
            weight_left -= weight
        return tuple(owners), loads
