"""Bounds on a share that anyone can recompute: WMMS_i ≥ w_i·max(σ_i, ρ_i), and one from above.

Sort the agent's costs, v(1) ≥ … ≥ v(m), with prefix sums V. Sort the weights, w_1 ≥ … ≥ w_n, and let W_t be
the sum of the min(t, n) largest.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import accumulate, count

from wmms_ref.numbers import Number, divide
from wmms_ref.surd import Surd


def sigma(weights: Sequence[Number], row: Sequence[Number]) -> Number:
    """σ = max_t V(t)/W_t: the t costliest chores lie in at most t bundles."""
    W = list(accumulate(sorted(weights, reverse=True)))
    V = accumulate(sorted(row, reverse=True))
    return max((divide(V_t, W[min(t, len(W)) - 1]) for t, V_t in enumerate(V, start=1)), default=Fraction(0))


def rho(weights: Sequence[Number], row: Sequence[Number]) -> Number:
    """ρ = max_t min_j max(v(t)/w_j, V(t)/W_j).

    The t costliest chores lie in the j heaviest bundles for some least j, so one of them is in bundle j.
    """
    w, v = sorted(weights, reverse=True), sorted(row, reverse=True)
    W = list(accumulate(w))
    return max(
        (
            min(max(divide(v_t, w_j), divide(V_t, W_j)) for w_j, W_j in zip(w, W, strict=True))
            for v_t, V_t in zip(v, accumulate(v), strict=True)
        ),
        default=Fraction(0),
    )


class Falling:
    """Numbers in falling order, with their prefix sums. Make one for the weights, and use it for every row.

    `ends` says where each run of equal numbers ends, counting from 1. The quotients below are monotone along
    a run, so only these t and j need to be tried.
    """

    __slots__ = ("ends", "numbers", "sums")

    def __init__(self, numbers: Iterable[Number]) -> None:
        self.numbers = sorted(numbers, reverse=True)
        self.sums = list(accumulate(self.numbers, initial=0))
        self.ends = list(dict(zip(self.numbers, count(1))).values())


def _parts(given: Falling | Sequence[Number]) -> tuple[list[Number], list[Number], list[int]]:
    falling = given if isinstance(given, Falling) else Falling(given)
    return falling.numbers, falling.sums, falling.ends


def level_bound(weights: Falling | Sequence[Number], row: Falling | Sequence[Number]) -> Fraction | Surd:
    """max(σ, ρ). The best so far is `top / bottom`."""
    (w, W, cuts), (v, V, positions) = _parts(weights), _parts(row)
    top, bottom = V[-1], W[-1]
    for t in (*cuts, *positions):
        if t <= len(w) and t <= len(v) and V[t] * bottom > top * W[t]:
            top, bottom = V[t], W[t]

    # The j heaviest bundles are those that could take v(t) within the bound so far. They only grow in number.
    wider = iter(cuts)
    j = next(wider)
    for t in positions:
        while j < len(w) and v[t - 1] * bottom <= top * w[j]:
            j = next(wider)
        if j == len(w):
            break
        if V[t] * bottom > top * W[j]:
            # Raise the bound until they hold V(t), letting in each bundle that comes within reach.
            while j < len(w) and v[t - 1] * W[j] < V[t] * w[j]:
                top, bottom, j = v[t - 1], w[j], next(wider)
            if V[t] * bottom > top * W[j]:
                top, bottom = V[t], W[j]
    return divide(top, bottom)


def greedy_level(weights: Falling | Sequence[Number], row: Falling | Sequence[Number]) -> Fraction | Surd:
    """max_t min_j (V(t−1) + j·v(t))/W_j. WMMS_i ≤ w_i times this.

    Place the chores costliest first, and fill no bundle past this level times its weight. If chore t fitted
    none of the j heaviest bundles, they would hold more than V(t−1) between them.
    """
    (w, W, cuts), (v, V, positions) = _parts(weights), _parts(row)
    wider = iter(cuts)
    top: Number = 0
    bottom, j = w[0], next(wider)
    for t in positions:
        v_t, before = v[t - 1], V[t - 1]
        # The best j counts the bundles that could take v(t) within the level so far. It only grows.
        while j < len(w) and v_t * bottom <= top * w[j]:
            j = next(wider)
        if (before + j * v_t) * bottom > top * W[j]:
            while j < len(w) and v_t * W[j] < (before + j * v_t) * w[j]:
                j = next(wider)
            top, bottom = before + j * v_t, W[j]
    return divide(top, bottom)
