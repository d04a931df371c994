"""The most valuable bundle that fits in a room, for every room at once, in whole numbers."""

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

TOTAL_PRICE = 1 << 30
"""What all items may be worth together, give or take one each. It leaves a table of 32 bits room to spare."""

_CELLS_PER_CALL = 4000
"""Setting up a row of the table takes as long as filling this many cells."""


class Knapsack:
    """There are `copies[t]` items of size `sizes[t]` and price `prices[t]`. No room is above `top`."""

    def __init__(self, sizes: Integers, prices: Integers, copies: Integers, top: int) -> None:
        if prices @ copies >= 2 * TOTAL_PRICE:
            raise OverflowError("the prices are too large for the table")
        self._count = len(sizes)
        self._types = np.repeat(np.arange(len(sizes)), copies * (sizes <= top))
        self._sizes, self._prices = sizes[self._types], prices[self._types]
        # Row i holds the best values of the first i items.
        self._table = table = np.empty((len(self._types) + 1, top + 1), np.int32)
        table[0] = 0
        self.work = table.size + _CELLS_PER_CALL * len(table)
        for before, after, size, price in zip(
            table, table[1:], self._sizes.tolist(), self._prices.tolist(), strict=False
        ):
            after[:size] = 0
            np.add(before[: top + 1 - size], price, out=after[size:])
            np.maximum(before, after, out=after)

    def best(self) -> NDArray[np.int32]:
        """The greatest value for each room."""
        return np.array(self._table[-1])

    def best_ending(self, rooms: Integers) -> Integers:
        """For each room and each item, the value of the best bundle that ends with that item, or else 0."""
        left = rooms[:, None] - self._sizes
        values = self._table[np.arange(len(self._types)), np.maximum(left, 0)] + self._prices
        return np.where(left >= 0, values, 0)

    def bundles_ending(self, rooms: Integers, lasts: Integers) -> Integers:
        """Those bundles, for pairs of a room and an item. Each row counts the items of each type."""
        bundles = np.zeros((len(rooms), self._count), np.int64)
        rows = np.arange(len(rooms))
        while rows.size:
            bundles[rows, self._types[lasts]] += 1
            rooms = rooms - self._sizes[lasts]
            # The rest of the bundle ends with the first item at which the table reaches its value.
            lasts = (self._table[:, rooms] >= self._table[lasts, rooms]).argmax(axis=0) - 1
            more = lasts >= 0
            rows, rooms, lasts = rows[more], rooms[more], lasts[more]
        return bundles


def promising(
    sizes: Integers, prices: Integers, copies: Integers, rooms: Integers, floors: Integers
) -> Integers:
    """`copies`, with a row for each room, less the items that are in no bundle worth that room's floor.

    At any rate r ≥ 0, a bundle is worth at most r·room plus what its items are worth above r·size.
    """
    rates = prices // np.maximum(sizes, 1)
    order = np.argsort(-rates, axis=1, kind="stable")
    rows = np.arange(len(rooms))
    overflows = (sizes * copies)[rows[:, None], order].cumsum(axis=1) > rooms[:, None]
    rate = rates[rows, order[rows, overflows.argmax(axis=1)]] * overflows[:, -1]
    surplus = prices - rate[:, None] * sizes
    bounds = rate * rooms + (copies * np.maximum(surplus, 0)).sum(axis=1)
    return np.where(np.minimum(surplus, 0) >= (floors - bounds)[:, None], copies, 0)
