"""The best possible allocation: the one whose largest cost / share is least."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from wmms_ref.deadline import Deadline
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, divide, plain
from wmms_ref.share import Share, shares
from wmms_ref.share.integers import order_preserving_scale, scaled


class Optimum(NamedTuple):
    """The best allocation found, and whether it was proved that there is none better."""

    owners: Owners
    proved: bool


def optimal(
    instance: Instance,
    share_list: Sequence[Share],
    *,
    deadline: Deadline | None = None,
    start: Owners | None = None,
) -> Optimum:
    """Minimise the largest cost / share. The result is never worse than `start`.

    A share that is not exact counts as its lower bound, and then nothing is proved.
    """
    deadline = deadline or Deadline()
    lower = [share.lower for share in share_list]
    if 0 in lower:  # Nothing costs her anything.
        return Optimum((lower.index(0),) * instance.m, True)
    scale = order_preserving_scale([*lower, *(cost for row in instance.costs for cost in row)])
    rows, units = [scaled(row, scale) for row in instance.costs], scaled(lower, scale)
    agents = range(instance.n)
    best = start or tuple(
        min(agents, key=lambda i: Fraction(rows[i][e], units[i])) for e in range(instance.m)
    )
    while True:
        level = max(
            Fraction(sum(c for c, o in zip(rows[i], best, strict=True) if o == i), units[i]) for i in agents
        )
        room = [(level.numerator * unit - 1) // level.denominator for unit in units]
        placed: list[int] = []
        first = 0
        while len(placed) < instance.m:
            if deadline.expired():
                return Optimum(best, False)
            i = next((i for i in agents[first:] if rows[i][len(placed)] <= room[i]), None)
            if i is not None:
                room[i], first = room[i] - rows[i][len(placed)], 0
                placed.append(i)
            elif placed:
                i = placed.pop()
                room[i], first = room[i] + rows[i][len(placed)], i + 1
            else:
                return Optimum(best, all(share.exact for share in share_list))
        best = tuple(placed)


def worst_ratio(instance: Instance, owners: Owners, share_values: Sequence[Number]) -> Number:
    """max_i v_i(A_i) / share_i. An agent whose share is 0 has ratio 0."""
    pairs = zip(instance.loads(owners), share_values, strict=True)
    return max(plain(divide(load, share)) if share else 0 for load, share in pairs)


def best_ratio(instance: AnyInstance) -> Number:
    """The least α for which the instance has an α-WMMS allocation."""
    listed = instance.listed()
    share_list = shares(listed)
    return worst_ratio(listed, optimal(listed, share_list).owners, [share.value for share in share_list])
