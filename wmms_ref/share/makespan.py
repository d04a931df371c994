"""Minimise the largest load / weight over partitions of whole numbers: makespan on uniform machines."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from wmms_ref.deadline import Deadline
from wmms_ref.share.balancing import rebalance
from wmms_ref.share.levels import Levels
from wmms_ref.share.packing import cannot_fit, pack
from wmms_ref.share.tables import fits_a_table

_FEW_ITEMS = 9
"""Up to here, placing one item at a time beats the set-up of a cleverer search."""

_HEAD_START = 1000
"""Steps before the configuration LP joins in. Easy cases end sooner, and import no solver."""


class Makespan:
    """The optimum lies between the levels `low` and `high`, and `bundles` attains `high`.

    Items are positive and in falling order, weights are in rising order, and `start` comes from `greedy`.
    """

    def __init__(self, items: Sequence[int], levels: Levels, start: Sequence[Sequence[int]]) -> None:
        self.items, self.levels = tuple(items), levels
        self.keep(start)
        self._priced: tuple[int, dict[int, int] | None] = 0, None
        self._steps_taken = 0
        self._by_prices: Iterator[None] | None = None
        # Greedy is optimal if each item divides the one before. When it last raised the level, every load
        # was a multiple of the item in hand, and no bin had room for that item at a lower level.
        divisible = not any(larger % smaller for larger, smaller in pairwise(items))
        self.low = self.high if divisible else sum(items) * levels.scale // sum(levels.weights)

    @property
    def solved(self) -> bool:
        return self.low >= self.high

    @property
    def prices(self) -> dict[int, int] | None:
        """A price for each size of item, if they rule out every level below `low`."""
        level, prices = self._priced
        return prices if level >= self.low else None

    def rule_out(self, below: int, prices: dict[int, int]) -> None:
        self.low, self._priced = max(self.low, below), (below, prices)

    def narrow(self, deadline: Deadline) -> None:
        """Bring the bounds together, until they meet or time is up."""
        if self.solved:
            return
        if len(self.items) <= _FEW_ITEMS:
            self._try_all()
            return
        for _ in self._steps():
            if self.solved or deadline.expired():
                return

    def keep(self, bundles: Sequence[Sequence[int]]) -> None:
        self.bundles = [tuple(bundle) for bundle in bundles]
        self.high = self.levels.highest([sum(bundle) for bundle in bundles])

    def _try_all(self) -> None:
        scale, weights = self.levels.scale, self.levels.weights
        loads = [0] * len(weights)
        bundles: list[list[int]] = [[] for _ in weights]

        def place(t: int, level: int) -> None:
            if t == len(self.items):
                self.keep(bundles)
                return
            item, tried = self.items[t], []
            for j, weight in enumerate(weights):
                reached = (loads[j] + item) * scale // weight
                if reached < self.high and (weight, reached) not in tried:
                    tried.append((weight, reached))
                    loads[j] += item
                    bundles[j].append(item)
                    place(t + 1, reached if reached > level else level)
                    loads[j] -= bundles[j].pop()
                    if level >= self.high:
                        return

        place(0, self.low)
        self.low = self.high

    def _steps(self) -> Iterator[None]:
        """An exact search and a local one take turns. Turns count steps, not time, so runs repeat."""
        yield from self._raise_low()
        proof, walk = self._bisect(), self._walk()
        yield from islice(proof, 64)
        walk_steps = 2 + len(self.bundles) ** 2 // 200
        while True:
            yield from islice(walk, walk_steps)
            yield from islice(proof, 16)
            self._steps_taken += walk_steps + 16
            if self._steps_taken > _HEAD_START:
                # It outlives a call of `narrow`, because its work is too dear to repeat.
                self._by_prices = self._by_prices or self._priced_steps()
                yield from islice(self._by_prices, walk_steps + 16)

    def _priced_steps(self) -> Iterator[None]:
        if fits_a_table([self.items], self.levels.capacities(self.high)[-1:]):
            from wmms_ref.share.diving import Diver

            yield from Diver(self).steps()

    def _walk(self) -> Iterator[None]:
        for level, bundles in rebalance(self.bundles, self.levels):
            if level < self.high:
                self.keep(bundles)
            yield

    def _raise_low(self) -> Iterator[None]:
        """Pass the levels that counting alone rules out, to six digits."""
        top = self.high
        level = top - 1
        while self.low < top:
            if cannot_fit(self.items, self.levels.capacities(level)):
                self.low = self.levels.after(level)
            else:
                top = level
            yield
            if (top - self.low) << 20 < top:
                return
            level = (self.low + top) // 2

    def _bisect(self) -> Iterator[None]:
        """Settle one level after another, dropping a level as soon as another search has settled it."""
        level = self.low
        while True:
            search = pack(self.items, self.levels.capacities(level))
            failed = False
            try:
                while self.low <= level < self.high:
                    yield next(search)
            except StopIteration as end:
                if failed := end.value is None:
                    self.low = max(self.low, self.levels.after(level))
                else:
                    self.keep(end.value)
            yield
            # After a failure, the partition in hand is often the best: one more search can show it.
            level = self.high - 1 if failed else (self.low + self.high) // 2
