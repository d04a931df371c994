"""Whether one agent's costs fit bundles of given sizes."""

from collections.abc import Iterator
from itertools import accumulate

from .claims import Clock

Row = tuple[int, ...]


def pack(items: Row, rooms: list[int], failed: set[object], tick: Clock) -> bool:
    """Whether the items fit the bundles. Both are in falling order."""
    space, usable, surely = list(accumulate(rooms, initial=0)), 0, True
    for t, (item, volume) in enumerate(zip(items, accumulate(items), strict=True), start=1):
        while usable < len(rooms) and rooms[usable] >= item:
            usable += 1
        # The t largest items lie in at most t of the bundles that can hold this one.
        if volume > space[min(t, usable)]:
            return False
        # Placed in order, it finds a bundle unless the earlier ones leave less than its size in each.
        surely = surely and volume - item < space[usable] - usable * (item - 1)
    if surely:
        return True
    if (items, len(rooms)) not in failed:
        least = rooms[-1] - (space[-1] - sum(items))
        for rest in _leftovers(items, least, rooms[-1], rooms[0] == rooms[-1], tick):
            if pack(rest, rooms[:-1], failed, tick):
                return True
        failed.add((items, len(rooms)))
    return False


def _leftovers(items: Row, least: int, most: int, with_first: bool, tick: Clock) -> Iterator[Row]:
    """What is left after each way to take between `least` and `most`. `with_first` takes the first item."""
    tick()
    tails = list(accumulate(reversed(items), initial=0))[::-1]
    sums = [1]  # sums[k] has a bit for each sum that the last k items can make.
    for item in reversed(items if most * len(items) < 10**7 else ()):
        sums.append((sums[-1] | sums[-1] << min(item, most + 1)) & ((2 << most) - 1))
    stack: list[tuple[int, int, Row]] = [(1, items[0], ()) if with_first else (0, 0, ())]
    while stack:
        tick()
        k, taken, left = stack.pop()
        needed = max(0, least - taken)
        if taken > most or tails[k] < needed:
            continue
        if k == len(items):
            yield left
        elif len(sums) == 1 or sums[len(items) - k] >> needed & ((2 << most - taken - needed) - 1):
            stack.append((k + 1, taken, (*left, items[k])))
            if not left or left[-1] != items[k]:  # Of equal items, take the earlier ones.
                stack.append((k + 1, taken + items[k], left))
