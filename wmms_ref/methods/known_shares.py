"""What a method knows of the shares: bounds from formulas, tightened by whatever search has found."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, divide, plain
from wmms_ref.share import Share
from wmms_ref.share.bounds import level_bound
from wmms_ref.share.integers import cleared
from wmms_ref.surd import Surd


@dataclass(frozen=True)
class KnownShares:
    """lower[i] ≤ WMMS_i ≤ upper[i]. An upper bound comes from a partition, or else from `greedy_level`."""

    lower: tuple[Number, ...]
    upper: tuple[Number, ...]
    partitions: tuple[Owners | None, ...]

    @classmethod
    def from_formulas(cls, instance: Instance) -> KnownShares:
        """The bounds that need no search, only each row sorted."""
        weights, _ = cleared(instance.weights)
        heaviest_first = sorted(weights, reverse=True)[: max(1, instance.m)]  # No partition needs more.
        lower, upper = [], []
        for weight, row in zip(weights, instance.costs, strict=True):
            costs, scale = cleared(row)
            costliest_first = sorted(costs, reverse=True)
            lower.append(plain(level_bound(heaviest_first, costliest_first) * weight / scale))
            upper.append(plain(greedy_level(heaviest_first, costliest_first) * weight / scale))
        return cls(tuple(lower), tuple(upper), (None,) * instance.n)

    def tightened(self, found: Iterable[Share]) -> KnownShares:
        """These bounds or those found, one for each agent, whichever are better."""
        lower, upper, partitions = list(self.lower), list(self.upper), list(self.partitions)
        for agent, share in enumerate(found):
            lower[agent] = max(lower[agent], share.lower)
            if share.upper <= upper[agent]:
                upper[agent], partitions[agent] = share.upper, share.partition
        return KnownShares(tuple(lower), tuple(upper), tuple(partitions))


def greedy_level(w: Sequence[Number], v: Sequence[Number]) -> Fraction | Surd:
    """max_t min_j (V(t−1) + j·v(t))/W_j, for weights and costs in falling order. WMMS_i ≤ w_i times this.

    Place the chores in that order, and fill no bundle past this level times its weight. If chore t fitted
    none of the j heaviest bundles, they would hold more than V(t−1) between them.
    """
    W, n, j = list(accumulate(w, initial=0)), len(w), 1
    top: Number = 0
    bottom = w[0]
    for v_t, before in zip(v, accumulate(v, initial=0), strict=False):
        # The best j counts the bundles that could take v(t) within the level so far. It only grows.
        while j < n and v_t * bottom <= top * w[j]:
            j += 1
        if (before + j * v_t) * bottom > top * W[j]:
            while j < n and v_t * W[j] < (before + j * v_t) * w[j]:
                j += 1
            top, bottom = before + j * v_t, W[j]
    return divide(top, bottom)
