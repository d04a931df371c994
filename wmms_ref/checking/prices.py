"""Prices that rule a packing out: the chores are worth more than the best bundles that the rooms can hold."""

from collections.abc import Sequence
from math import gcd

Split = tuple[int, int]
"""An agent and a chore. The case in which she takes it comes next, and then the other."""

_MOST_CELLS = 1 << 25


def best_bundles(sizes: Sequence[int], prices: Sequence[int], rooms: Sequence[int]) -> int:
    """The sum, over the rooms, of the most that a bundle within each is worth; or more, if that is slow."""
    top = max(rooms)
    items = [(size, price) for size, price in zip(sizes, prices, strict=True) if price and size <= top]
    grain = gcd(*(size for size, _ in items)) or top + 1
    if len(items) * (top // grain) > _MOST_CELLS:
        return sum(prices) * len(rooms)
    best = [0] * (top // grain + 1)
    for size, price in items:
        step = size // grain
        best[step:] = [a if a > (c := b + price) else c for a, b in zip(best[step:], best, strict=False)]
    return sum(best[room // grain] for room in rooms)


def rule_out(rows: Sequence[Sequence[int]], rooms: list[int], cases: Sequence[Split | list[int]]) -> bool:
    """Whether the cases, a tree in prefix order with prices at its leaves, rule out every allocation."""
    waiting: list[tuple[list[Split], list[Split]]] = [([], [])]
    for case in cases:
        if not waiting:
            return False
        taken, refused = waiting.pop()
        if isinstance(case, tuple):
            waiting += [(taken, [*refused, case]), ([*taken, case], refused)]
            continue
        left, gone = rooms[:], {chore for _, chore in taken}
        for agent, chore in taken:
            left[agent] -= rows[agent][chore]
        if min(left) >= 0:
            prices = [0 if chore in gone else price for chore, price in enumerate(case)]
            offered = [prices[:] for _ in rows]
            for agent, chore in refused:
                offered[agent][chore] = 0
            if sum(prices) <= sum(map(best_bundles, rows, offered, ([room] for room in left))):
                return False
    return not waiting
