"""The exact optimum of Theorem 4's instance as a linear program, with both certificates.

The program spreads item types over groups, gives no agent an item of cost 2w_i, and minimises the worst
ratio. Any allocation with a ratio below 2 is a solution, so none has a ratio below the optimum.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from wmms_ref.errors import WmmsError
from wmms_ref.hard.fractional import Fractional
from wmms_ref.hard.lower_bound import ItemType, LowerBound


@dataclass(frozen=True)
class LinearBound:
    """The optimum, dual multipliers that show nothing is better, and an allocation that attains it."""

    value: Fraction
    multipliers: tuple[Fraction, ...]
    allocation: Fractional


def dual_value(hard: LowerBound, multipliers: Sequence[Fraction]) -> Fraction:
    """The lower bound that any z ≥ 0 proves: Σ z_i·cost_i is least when each type goes where z_i·v_i is."""
    z = dict(zip(hard.groups, multipliers, strict=True))
    least = Fraction(0)
    for item, count in hard.counts.items():
        costs = {i: hard.cost(i, item) for i in hard.groups}
        least += count * min(z[i] * cost for i, cost in costs.items() if cost < 2 * hard.weight(i))
    return least / sum(z[i] * hard.total_weight(i) for i in hard.groups)


def linear_bound(hard: LowerBound) -> LinearBound:
    """Solve the program. The two certificates are checked against each other in rationals.

    >>> print(linear_bound(LowerBound(4)).value)
    13271/8192
    """
    multipliers = tuple(Fraction(2, 2**i) if i < hard.k else Fraction(0) for i in hard.groups)
    value = dual_value(hard, multipliers)
    allocation = _filled_to(hard, value)
    if not allocation.is_complete() or max(map(allocation.ratio, hard.groups)) != value:
        raise WmmsError(f"the two certificates disagree at k = {hard.k}: please report this")
    return LinearBound(value, multipliers, allocation)


def _filled_to(hard: LowerBound, ratio: Fraction) -> Fractional:
    """G_i takes T_{i+1}, which G_{i+1} cannot, and then as much of M²_{i+1} as the ratio allows."""
    amounts = {
        (max(item.level - (item.part == "T"), 1), item): Fraction(count)
        for item, count in hard.counts.items()
    }
    allocation = Fractional(hard, amounts)
    for i in hard.groups[:-1]:
        item = ItemType(i + 1, "M2")
        room = (ratio - allocation.ratio(i)) * hard.total_weight(i)
        allocation = allocation.moved(item, room / hard.cost(i, item), i + 1, i)
    return allocation
