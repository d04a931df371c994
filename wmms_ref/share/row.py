"""One row of costs: from exact numbers to a search over whole ones, and back."""

from bisect import bisect_left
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


class RowSearch:
    """Call `start`, then `narrow` as often as time allows. There is an `answer` at every stage."""

    def __init__(self, weights: Sequence[Number], row: Sequence[Number]) -> None:
        self._weights = weights
        self._costs, self._scale = cleared(row)
        whole_weights, whole_costs = as_whole(weights), as_whole(self._costs)
        self._stand_ins = whole_weights is None or whole_costs is None
        if whole_weights is None or whole_costs is None:
            scale = order_preserving_scale([*weights, *self._costs])
            whole_weights, whole_costs = scaled(weights, scale), scaled(self._costs, scale)
        self._whole_weights, self._whole_costs = whole_weights, whole_costs
        self._bins: list[int] = []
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
        # k items need only the k heaviest bins.
        lightest_first = sorted(range(len(self._weights)), key=self._whole_weights.__getitem__)
        self._bins = lightest_first[-max(len(items), 1) :]
        levels = Levels([self._whole_weights[j] for j in self._bins])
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
        if self.solved:
            return Answer(upper, upper, partition)
        if self._answer:
            lower = self._answer.lower
        else:
            falling = sorted(self._costs, reverse=True)
            lower = level_bound(sorted(self._weights, reverse=True), falling) / self._scale
        if search and not self._stand_ins:
            lower = max(lower, search.levels.quotient(search.low) / self._scale)
        if self._answer and self._answer.upper < upper:
            return self._answer._replace(lower=lower)
        return Answer(lower, upper, partition)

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
        """The search deals in costs, so chores of one cost are handed out in any order."""
        takers: dict[int, list[int]] = {}
        for j, bundle in zip(self._bins, search.bundles, strict=True):
            for item in bundle:
                takers.setdefault(item, []).append(j)
        owners = [takers[cost].pop() if cost else self._bins[-1] for cost in self._whole_costs]
        loads: list[Number] = [0] * len(self._weights)
        for cost, j in zip(self._costs, owners, strict=True):
            loads[j] += cost
        return tuple(owners), loads

    def _cut(self) -> tuple[Owners, list[Number]]:
        """Cut the row, as it stands, into pieces of at most a proportional size, lightest bin first.

        The heaviest bin takes what is left. This costs next to nothing, for when there is no time.
        """
        ends = [0, *accumulate(self._whole_costs)]
        order = sorted(range(len(self._weights)), key=self._whole_weights.__getitem__)
        weight_left = sum(self._whole_weights)
        owners: list[int] = []
        loads: list[Number] = [0] * len(order)
        for j in order:
            begin = len(owners)
            portion = (ends[-1] - ends[begin]) * self._whole_weights[j] // weight_left
            end = bisect_left(ends, ends[begin] + portion + 1, begin) - 1
            owners += [j] * (end - begin)
            loads[j] = sum(self._costs[begin:end])
            weight_left -= self._whole_weights[j]
        return tuple(owners), loads
