"""WMMS_i = w_i · min over partitions of max_j v_i(B_j)/w_j, and the ratios that allocations can have."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor, lcm

from .assigning import assign, good_prices, offers_within
from .claims import Clock
from .packing import pack
from .prices import Split, best_bundles, rule_out
from .reading import Rational

Group = tuple[Fraction, int, list[tuple[Rational, int]]]
"""A weight, how many agents have it, and their costs as runs of (cost, count)."""


class Case:
    """An instance in whole numbers, with what has been established of each share: low ≤ WMMS ≤ high."""

    def __init__(self, groups: list[Group], m: int, tick: Clock) -> None:
        self.weights: list[Fraction] = []
        self.scales: list[int] = []
        self.rows: list[list[int]] = []
        for weight, copies, runs in groups:
            scale = lcm(*{cost.denominator for cost, _ in runs})
            row = [int(cost * scale) for cost, count in runs for _ in range(count)]
            self.weights += [weight] * copies
            self.scales += [scale] * copies
            self.rows += [row + [0] * (m - len(row))] * copies
        self.high = [self.cost(i, range(m)) for i in range(len(self.rows))]
        everyone = sum(self.weights)
        self.low = [cost * weight / everyone for cost, weight in zip(self.high, self.weights, strict=True)]
        self.tick = tick
        self.prices: dict[int, list[int]] = {}
        """For some agents, prices of the chores that may show that they do not fit."""

    def cost(self, i: int, bundle: Sequence[int]) -> Fraction:
        return Fraction(sum(self.rows[i][j] for j in bundle), self.scales[i])

    def _per_share(self, i: int) -> list[Fraction]:
        """What each bundle may hold, in her whole numbers, for each unit of her share."""
        unit = self.scales[i] / self.weights[i]
        return [unit * weight for weight in self.weights]

    def _fits(self, i: int, rooms: list[int], *, priced: bool = False) -> bool:
        prices = self.prices.get(i) if priced else None
        if prices and sum(prices) > best_bundles(self.rows[i], prices, rooms):
            return False
        items = tuple(sorted(filter(None, self.rows[i]), reverse=True))
        return pack(items, sorted(rooms, reverse=True), set(), self.tick)

    def at_most(self, i: int, share: Rational) -> bool:
        if self.low[i] <= share < self.high[i] and self._fits(
            i, [floor(share * x) for x in self._per_share(i)]
        ):
            self.high[i] = Fraction(share)
        return self.high[i] <= share

    def at_least(self, i: int, share: Rational) -> bool:
        below = (ceil(share * x) - 1 for x in self._per_share(i))
        if self.low[i] < share <= self.high[i] and not self._fits(i, list(below), priced=True):
            self.low[i] = Fraction(share)
        return self.low[i] >= share

    def share(self, i: int) -> Fraction:
        """WMMS_i, by bisection over the values at which some bundle is exactly full."""
        while self.low[i] < self.high[i]:
            self.tick()
            middle = (self.low[i] + self.high[i]) / 2
            if self.at_most(i, middle):
                self.high[i] = max(floor(middle * x) / x for x in self._per_share(i))
            else:
                self.low[i] = min((floor(middle * x) + 1) / x for x in self._per_share(i))
        return self.low[i]

    def within(self, i: int, cost: Fraction, ratio: Rational) -> bool:
        """cost / WMMS_i ≤ ratio. What costs nothing has ratio 0."""
        return not cost or (ratio > 0 and self.at_least(i, cost / ratio))

    def beyond(self, i: int, cost: Fraction, ratio: Rational) -> bool:
        """cost / WMMS_i ≥ ratio."""
        return not ratio or (cost > 0 and self.at_most(i, cost / ratio))

    def attainable(
        self,
        ratio: Rational,
        prices: Sequence[Rational] = (),
        cases: Sequence[Split | list[int]] = (),
        *,
        beaten: bool = False,
    ) -> bool:
        """Whether some allocation has at most this ratio or, with `beaten`, a smaller one."""
        if not all(self.high):
            return ratio > 0 or not beaten

        def rooms(shares: Sequence[Fraction]) -> list[int]:
            limits = [ratio * share * scale for share, scale in zip(shares, self.scales, strict=True)]
            return [ceil(limit) - 1 if beaten else floor(limit) for limit in limits]

        chores, common = list(zip(*self.rows, strict=True)), lcm(*self.scales)
        whole = [floor(y * (common // scale)) for y, scale in zip(prices, self.scales, strict=False)]
        if offers_within(chores, rooms(self.high), whole or [0] * len(self.rows)) is None:
            return False
        if cases and rule_out(self.rows, rooms(self.high), cases):
            return False
        exact = rooms([self.share(i) for i in range(len(self.rows))])
        return assign(chores, exact, good_prices(chores, exact, self.tick), self.tick)

    def unbeaten(
        self, ratio: Rational, prices: Sequence[Rational] = (), cases: Sequence[Split | list[int]] = ()
    ) -> bool:
        return not self.attainable(ratio, prices, cases, beaten=True)
