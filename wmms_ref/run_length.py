"""A row of costs in run-length form, so that work depends on the runs and not on the items."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, groupby

from wmms_ref.numbers import Number


@dataclass(frozen=True, init=False)
class Runs:
    """The costs of items 1, 2, … as `(cost, count)` pairs. Items past the last pair cost 0.

    >>> row = Runs([(4, 1), (1, 16)])
    >>> row.at(2), row.between(1, 3), row.count_above(1), row.at(99)
    (1, 6, 1, 0)
    """

    pairs: tuple[tuple[Number, int], ...]

    def __init__(self, pairs: Iterable[tuple[Number, int]]) -> None:
        nonempty = (pair for pair in pairs if pair[1])
        merged = tuple(
            (cost, sum(count for _, count in same)) for cost, same in groupby(nonempty, lambda pair: pair[0])
        )
        object.__setattr__(self, "pairs", merged)

    def __iter__(self) -> Iterator[tuple[Number, int]]:
        return iter(self.pairs)

    @cached_property
    def ends(self) -> tuple[int, ...]:
        """The last item of each run."""
        return tuple(accumulate(count for _, count in self.pairs))

    @cached_property
    def _sums(self) -> tuple[Number, ...]:
        return tuple(accumulate((cost * count for cost, count in self.pairs), initial=0))

    @property
    def length(self) -> int:
        return self.ends[-1] if self.pairs else 0

    @property
    def total(self) -> Number:
        return self._sums[-1]

    def at(self, item: int) -> Number:
        """v(e_item)."""
        run = bisect_left(self.ends, item)
        return self.pairs[run][0] if run < len(self.pairs) else 0

    def up_to(self, item: int) -> Number:
        """v([1, item])."""
        run = bisect_left(self.ends, item)
        if run == len(self.pairs):
            return self.total
        return self._sums[run + 1] - (self.ends[run] - item) * self.pairs[run][0]

    def between(self, first: int, last: int) -> Number:
        """v([first, last]), which is 0 for an empty interval."""
        return self.up_to(last) - self.up_to(first - 1) if first <= last else 0

    def count_above(self, bound: Number) -> int:
        """How many items cost more than `bound`."""
        return sum(count for cost, count in self.pairs if cost > bound)

    def pieces(self, first: int, last: int) -> Iterator[tuple[int, int, Number]]:
        """Cut `[first, last]` where the cost changes, as `(first, last, cost)`."""
        for run in range(bisect_left(self.ends, first), len(self.pairs)):
            if first > last:
                return
            yield first, min(self.ends[run], last), self.pairs[run][0]
            first = self.ends[run] + 1
        if first <= last:
            yield first, last, 0

    def expanded(self, m: int) -> tuple[Number, ...]:
        """The costs of items 1 to m, one by one."""
        return tuple(cost for first, last, cost in self.pieces(1, m) for _ in range(last - first + 1))
