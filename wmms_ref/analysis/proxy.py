"""Proxy costs and their floored form (Section 4.2)."""

from functools import lru_cache

from wmms_ref.analysis.delegates import Delegation
from wmms_ref.analysis.timeline import Timeline
from wmms_ref.numbers import Number, total
from wmms_ref.run_length import Runs


@lru_cache(maxsize=64)
def proxy_cost(timeline: Timeline, i: int) -> Runs:
    """v*_i: L_i items at w_i, then one item for each agent of groups i to k at her weight, then zeros."""
    lighter = timeline.between(i, len(timeline))
    return Runs([(timeline[i].weight, timeline[i].cheap_after), *((g.weight, g.size) for g in lighter)])


def floored(costs: Runs, first: int, last: int, floor: Number) -> Number:
    """v([first, last])_u: the cost of an interval when no item counts for less than u."""
    return total(max(cost, floor) * (end - start + 1) for start, end, cost in costs.pieces(first, last))


def proxy_estimate(delegates: Delegation, i: int, last: int, *, floor: Number = 0) -> Number:
    """The proxy cost of items 1 to `last`, less Y_1 + … + Y_{i-1}.

    Each of the first i − 1 delegates prices her span, and the i-th prices the rest.
    """
    spans = [delegates.span(j) for j in range(1, i)] + [(delegates[i].too_costly + 1, last)]
    priced = total(
        floored(proxy_cost(delegates.timeline, number), *span, floor)
        for number, span in zip(delegates.numbers, spans, strict=False)
    )
    return priced - delegates.late_costs(i - 1)
