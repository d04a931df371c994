"""What a method knows of the shares: bounds from formulas, tightened by whatever search has found."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, plain
from wmms_ref.share import Share
from wmms_ref.share.bounds import Falling, greedy_level, level_bound
from wmms_ref.share.integers import cleared


@dataclass(frozen=True)
class KnownShares:
    """lower[i] ≤ WMMS_i ≤ upper[i]. An upper bound comes from a partition, or else from `greedy_level`."""

    lower: tuple[Number, ...]
    upper: tuple[Number, ...]
    partitions: tuple[Owners | None, ...]
    prices: tuple[tuple[int, ...] | None, ...]

    @classmethod
    def from_formulas(cls, instance: Instance) -> KnownShares:
        """The bounds that need no search, only each row sorted."""
        weights, _ = cleared(instance.weights)
        heaviest_first = Falling(sorted(weights)[-max(1, instance.m) :])  # No partition needs more.

        @cache  # The agents of a group have one row.
        def levels(row: tuple[Number, ...]) -> tuple[Number, Number]:
            costs, scale = cleared(row)
            falling = Falling(costs)
            return level_bound(heaviest_first, falling) / scale, greedy_level(heaviest_first, falling) / scale

        agents = list(zip(weights, map(levels, instance.costs), strict=True))
        lower = tuple(plain(weight * low) for weight, (low, _) in agents)
        upper = tuple(plain(weight * high) for weight, (_, high) in agents)
        return cls(lower, upper, (None,) * instance.n, (None,) * instance.n)

    def tightened(self, found: Iterable[Share]) -> KnownShares:
        """These bounds or those found, one for each agent, whichever are better."""
        lower, upper, partitions = list(self.lower), list(self.upper), list(self.partitions)
        prices = list(self.prices)
        for agent, share in enumerate(found):
            if share.lower > lower[agent]:
                lower[agent], prices[agent] = share.lower, share.prices
            if share.upper <= upper[agent]:
                upper[agent], partitions[agent] = share.upper, share.partition
        return KnownShares(tuple(lower), tuple(upper), tuple(partitions), tuple(prices))
