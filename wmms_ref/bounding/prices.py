"""Prices of the chores that rule out every ratio below some α.

Below α an agent pays less than α·s, where s bounds her share. So she holds no chore that costs that much,
and her bundle's price is below α·s times her best rate of price to cost among the rest. It is enough that
these amounts sum to no more than all the prices. HiGHS suggests the rates, and fractions decide.
"""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from math import inf, log
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from wmms_ref.bounding.partitions import Types
from wmms_ref.deadline import Deadline
from wmms_ref.numbers import Rational

Floats = NDArray[np.float64]

_DEAREST = 8
"""No price need pass this, since no best ratio does."""
_STEEPEST = 1e9
_LEAST_RATE = 1e-8


def best_prices(
    types: Types, shares: Sequence[Fraction], deadline: Deadline
) -> tuple[Fraction, list[Fraction]]:
    """The largest α that was found, and a price for one chore of each type. Every share is positive."""
    alone = np.array([_logs(row) for row in types.costs]) - _logs(shares)[:, None]
    whole = np.exp(np.minimum(alone + _logs(types.counts) - _logs(types.copies)[:, None], log(_STEEPEST)))
    # Between two of these, the chores that each agent may hold stay the same.
    edges = [*np.unique(np.round(alone[np.isfinite(alone)], 9)).tolist(), inf]

    def allowed(edge: int) -> NDArray[np.bool_]:
        return np.less(alone, edges[edge] - 1e-9)

    @cache
    def solved(edge: int) -> tuple[float, Floats]:
        return _rates(np.where(allowed(edge), whole, inf), deadline)

    edge = bisect_left(range(len(edges)), True, key=lambda e: log(solved(e)[0] + 1e-300) <= edges[e])
    found = [_exactly(types, shares, allowed(e), solved(e)[1]) for e in {max(edge - 1, 0), edge}]
    return max(found, key=lambda pair: pair[0])


def _logs(numbers: Sequence[Rational]) -> Floats:
    return np.array([log(x.numerator) - log(x.denominator) if x else -inf for x in numbers])


def _rates(whole: Floats, deadline: Deadline) -> tuple[float, Floats]:
    """Maximise Σ_t min_g y_g·whole[g, t], with Σ y = 1. A constraint joins when it is broken."""
    groups, types = whole.shape
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    count = groups + types
    gains, most = np.r_[np.zeros(groups), -np.ones(types)], np.r_[np.ones(groups), np.full(types, _DEAREST)]
    highs.addCols(count, gains, np.zeros(count), most, 0, [], [], [])
    highs.addRow(1, 1, groups, np.arange(groups), np.ones(groups))
    y, prices, waiting = np.full(groups, 1 / groups), np.full(types, inf), whole < _STEEPEST / 2
    # Where a tiny rate is worth much, HiGHS may not tell it from 0.
    least = _LEAST_RATE * ((whole > 1e3) & (whole < inf)).any(axis=1)
    best = -inf, y
    while True:
        offers = np.multiply(y[:, None], whole, out=whole.copy(), where=whole < inf)
        if (worth := float(np.minimum(offers.min(axis=0), _DEAREST).sum())) > best[0]:
            best = worth, y
        offers[~waiting] = inf
        broken = np.flatnonzero(offers.min(axis=0) < prices * (1 - 1e-9))
        if not broken.size or deadline.expired():
            return best
        cheapest, size = offers.argmin(axis=0)[broken], len(broken)
        waiting[cheapest, broken] = False
        columns = np.column_stack([cheapest, groups + broken]).ravel()
        values = np.column_stack([-whole[cheapest, broken], np.ones(size)]).ravel()
        highs.addRows(
            size, np.full(size, -inf), np.zeros(size), 2 * size, 2 * np.arange(size), columns, values
        )
        highs.setOptionValue("time_limit", highs.getRunTime() + deadline.remaining())
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return best
        solution = np.array(highs.getSolution().col_value)
        y, prices = np.maximum(solution[:groups], least), solution[groups:]


def _exactly(
    types: Types, shares: Sequence[Fraction], allowed: NDArray[np.bool_], guide: Floats
) -> tuple[Fraction, list[Fraction]]:
    """What these rates prove, for an α at which nobody may hold any but her allowed chores."""
    amounts = [Fraction(y).limit_denominator(10**9) for y in guide.tolist()]
    rates = [y / (copies * share) for y, copies, share in zip(amounts, types.copies, shares, strict=True)]
    prices = [
        min(
            (rates[g] * types.costs[g][t] for g in np.flatnonzero(allowed[:, t]).tolist()),
            default=Fraction(_DEAREST, count),
        )
        for t, count in enumerate(types.counts)
    ]
    worth = sum(price * count for price, count in zip(prices, types.counts, strict=True))
    barred = (
        [row[t] for t in np.flatnonzero(~hers).tolist()]
        for row, hers in zip(types.costs, allowed, strict=True)
    )
    edges = [min(costs) / share for costs, share in zip(barred, shares, strict=True) if costs]
    return min([worth / sum(amounts, Fraction(0)), *edges]), prices
