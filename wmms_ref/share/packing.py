"""Do these items fit in these bins? An exact answer by bin completion (Korf; Fukunaga and Korf).

Items are positive integers in falling order, and capacities are in rising order. A search is a generator
that yields `None` after each small piece of work, so that its caller can share out time, or stop.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Generator, Iterator, Sequence
from itertools import accumulate
from math import gcd

Items = tuple[int, ...]

_TABLE_BITS = 1 << 28
"""For all the tables of one search together."""

_REMEMBERED_ITEMS = 2_000_000
"""In all the dead ends that one search remembers."""


def cannot_fit(items: Sequence[int], capacities: Sequence[int]) -> bool:
    """True only if the items do not fit. It looks at the t largest items, for each t."""
    sums = [0, *accumulate(items)]
    bins = len(capacities)
    largest = [0, *accumulate(reversed(capacities))]
    usable = reached = places = 0
    divisor = int(sums[-1].bit_length() > 256)  # Common divisors of very long numbers cost too much.
    for t, item in enumerate(items, start=1):
        # They need room in bins that can take one of them, and use it in multiples of their divisor.
        if item % (divisor or item + 1) or (reached < bins and capacities[-reached - 1] >= item):
            divisor, reached = gcd(divisor, item), bins - bisect_left(capacities, item)
            usable = sum([c - c % divisor for c in capacities[bins - reached :]])
        if sums[t] > usable:
            return True
        # No bin holds more of them than it would of the smallest. The count only grows with t.
        if t > places:
            places = sum([t - bisect_left(sums, sums[t] - c, 0, t) for c in capacities])
            if t > places:
                return True
        # However they are spread, the `extra` bins with the most items hold (each + 1)·extra or more.
        each, extra = divmod(t, reached)
        if sums[t] - sums[t - (each + 1) * extra] > largest[extra]:
            return True
    return False


def pack(items: Items, capacities: Sequence[int]) -> Generator[None, None, list[Items] | None]:
    """Return what goes in each bin, or `None` if the items do not fit."""
    table_bits = _TABLE_BITS // (len(items) * len(capacities) + 1)
    dead_ends: set[tuple[Items, tuple[int, ...]]] = set()
    root = (items, tuple(capacities))
    stack = [(root, *_branch(*root, 0, table_bits))]
    filled: list[tuple[int, Items]] = []
    while stack:
        state, position, choices = stack[-1]
        bins = state[1]
        other_bins = bins[:position] + bins[position + 1 :]
        for choice in choices:
            yield None
            if choice is None:
                continue
            bundle, rest = choice
            if not rest or (other_bins and sum(rest) <= other_bins[-1]):
                return _in_bins([*filled, (position, bundle), (-1, rest)], len(capacities))
            child = (rest, other_bins)
            if child in dead_ends or cannot_fit(rest, other_bins):
                continue
            # Larger items were tried in this bin first, in vain, so its twin need not try them.
            ceiling = bundle[0] if bundle and position == 0 and bins[0] == bins[1] else 0
            filled.append((position, bundle))
            stack.append((child, *_branch(rest, other_bins, ceiling, table_bits)))
            break
        else:
            if len(dead_ends) * (len(items) + len(capacities)) > _REMEMBERED_ITEMS:
                dead_ends.clear()
            dead_ends.add(state)
            stack.pop()
            del filled[-1:]
    return None


def _in_bins(filled: Sequence[tuple[int, Items]], count: int) -> list[Items]:
    """The bundles by bin, from each one's position among the bins that were still open."""
    open_bins = list(range(count))
    bundles: list[Items] = [()] * count
    for position, bundle in filled:
        if bundle:
            bundles[open_bins[position]] = bundle
        if open_bins:
            open_bins.pop(position)
    return bundles


def _branch(
    items: Items, bins: Sequence[int], ceiling: int, table_bits: int
) -> tuple[int, Iterator[tuple[Items, Items] | None]]:
    """The bin to fill next, and the ways to fill it. The smallest takes no item above `ceiling`, if not 0."""
    slack = sum(bins) - sum(items)
    position = bisect_left(bins, items[0])
    if slack < 0 or position == len(bins):
        return 0, iter(())
    if bins[position] == bins[-1]:
        # Only one size of bin takes the largest item, so it may as well go in the first of them.
        if position == 0 and 0 < ceiling < items[0]:
            return 0, iter(())
        return position, _completions(items[:1], items[1:], 0, bins[position] - items[0], slack, table_bits)
    limit = min(ceiling or bins[0], bins[0])
    first = bisect_left(items, -limit, key=int.__neg__)
    return 0, _completions((), items, first, bins[0], slack, table_bits)


def _completions(
    placed: Items, items: Items, first: int, room: int, slack: int, table_bits: int
) -> Iterator[tuple[Items, Items] | None]:
    """Each (bundle, rest) that adds some of `items[first:]` to `placed` and leaves at most `slack` of `room`.

    Larger items come first. A bundle is left out if it has room for another item, or if one or two of its
    items could be swapped for a larger one: whatever works with it also works with that fuller bundle.
    """
    count = len(items)
    negated = [-item for item in items]
    shift, reachable = _reachable(items, first, room, slack, table_bits)
    tail_sums = [*accumulate(reversed(items), initial=0)][::-1]
    chosen: list[int] = []
    trail: list[int] = []
    i, steps = first, 0
    while True:
        i = bisect_left(negated, -room, i)
        if i == count and room <= slack and (found := _undominated(items, chosen, room)):
            yield placed + found[0], found[1]
        while True:
            steps += 1
            if not steps & 31:
                yield None
            if i < count and room - tail_sums[i] <= slack and reachable[i] >> (room >> shift) & 1:
                item = items[i]
                if reachable[i + 1] >> (room - item >> shift) & 1:
                    trail.append(slack)
                    if i and (not chosen or chosen[-1] != i - 1):
                        slack = min(slack, items[i - 1] - item - 1)
                    chosen.append(i)
                    room -= item
                    i += 1
                    break
            elif chosen:
                i, slack = chosen.pop(), trail.pop()
                item = items[i]
                room += item
            else:
                return
            i = bisect_right(negated, -item, i)


def _reachable(items: Items, first: int, room: int, slack: int, table_bits: int) -> tuple[int, list[int]]:
    """Bit `r >> shift` of entry i is set if some of `items[i:]` fill room r to within `slack`.

    Large numbers are rounded both ways, so a set bit can be wrong, but never a clear one.
    """
    precision = min(len(items) + 2, 16, table_bits.bit_length())
    shift = max(0, room.bit_length() - precision, slack.bit_length() - 5)
    mask = (2 << (room >> shift)) - 1
    bits = (2 << (min(slack, room) >> shift)) - 1
    table = [bits] * (len(items) + 1)
    for i in range(len(items) - 1, first - 1, -1):
        if items[i] <= room:
            moved = bits << (items[i] >> shift)
            bits = (bits | moved | moved << 1 if shift else bits | moved) & mask
        table[i] = bits
    return shift, table


def _undominated(items: Items, chosen: Sequence[int], waste: int) -> tuple[Items, Items] | None:
    """(bundle, rest), unless an item of the rest fits in the waste, or in place of two of the bundle."""
    rest = list(items)
    bundle = [rest.pop(i) for i in reversed(chosen)]
    if rest:
        if rest[-1] <= waste:
            return None
        rising = rest[::-1]
        for k, larger in enumerate(bundle[:8]):
            for smaller in bundle[:k]:
                pair = smaller + larger
                if pair > rest[0]:
                    break
                if rising[bisect_left(rising, pair)] <= pair + waste:
                    return None
    return tuple(reversed(bundle)), tuple(rest)
