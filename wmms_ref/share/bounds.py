"""Two lower bounds on a share that anyone can recompute: WMMS_i ≥ w_i·max(σ_i, ρ_i).

Sort the agent's costs, v(1) ≥ … ≥ v(m), with prefix sums V. Sort the weights, w_1 ≥ … ≥ w_n, and let W_t be
the sum of the min(t, n) largest.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Number, divide, plain
from wmms_ref.share.integers import cleared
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


def lower_bounds(instance: AnyInstance) -> tuple[Number, ...]:
    """w_i·max(σ_i, ρ_i) for every agent, in little more than the time it takes to sort her costs."""
    listed = instance.listed()
    weights, _ = cleared(listed.weights)
    heaviest_first = sorted(weights, reverse=True)
    bounds = []
    for weight, row in zip(weights, listed.costs, strict=True):
        costs, scale = cleared(row)
        level = level_bound(heaviest_first, sorted(costs, reverse=True))
        bounds.append(plain(level * weight / scale))
    return tuple(bounds)


def level_bound(w: Sequence[Number], v: Sequence[Number]) -> Fraction | Surd:
    """max(σ, ρ) for weights and costs in falling order. The best so far is `top / bottom`."""
    W, V = list(accumulate(w)), list(accumulate(v))
    top, bottom = V[-1] if V else 0, W[-1]
    for V_t, W_t in zip(V, W, strict=False):
        if V_t * bottom > top * W_t:
            top, bottom = V_t, W_t

    # Bundles up to j are those that could take v(t) within the bound so far. They only grow in number.
    j = 0
    for v_t, V_t in zip(v, V, strict=True):
        while j + 1 < len(w) and v_t * bottom <= top * w[j + 1]:
            j += 1
        if j + 1 == len(w):
            break
        if V_t * bottom > top * W[j]:
            # Raise the bound until they hold V(t), letting in each bundle that comes within reach.
            while j + 1 < len(w) and v_t * W[j] < V_t * w[j + 1]:
                j += 1
                top, bottom = v_t, w[j]
            if V_t * bottom > top * W[j]:
                top, bottom = V_t, W[j]
    return divide(top, bottom)
