"""Whether the configuration LP can take on a problem. Asking imports no solver."""

from collections.abc import Sequence
from math import gcd

_MOST_CELLS = 1 << 24
"""In the knapsack tables of one round of pricing, at four bytes each."""

_MOST_ITEMS = 500


def fits_a_table(rows: Sequence[Sequence[int]], rooms: Sequence[int]) -> bool:
    """Each row of sizes gets a table, with a cell for each item and each load up to the row's room."""
    items = len(rows[0])
    loads = (room // (gcd(*row) or 1) + 1 for row, room in zip(rows, rooms, strict=True))
    return items <= _MOST_ITEMS and items * sum(loads) <= _MOST_CELLS
