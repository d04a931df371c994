"""Good partitions, quickly and with no proof: a greedy start, then re-splitting two bins at a time."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from heapq import heapify, heapreplace
from itertools import groupby
from operator import add
from random import Random

from wmms_ref.deadline import Deadline
from wmms_ref.share.levels import Levels

Bundles = list[list[int]]

_MOVABLE = 12
"""Items that one re-split may move."""


def greedy(items: Sequence[int], levels: Levels, deadline: Deadline) -> Bundles | None:
    """Each item, largest first, goes where it ends at the lowest level. `None` if time runs out."""
    scale = levels.scale
    bundles: Bundles = [[] for _ in levels.weights]
    # Among bins of one weight only the emptiest can win.
    by_weight: dict[int, list[tuple[int, int]]] = {}
    for j, weight in enumerate(levels.weights):
        by_weight.setdefault(weight, []).append((0, j))
    for item, run in groupby(items):
        if deadline.expired():
            return None
        ends = [((bins[0][0] + item) * scale // weight, weight) for weight, bins in by_weight.items()]
        heapify(ends)
        for _ in run:
            weight = ends[0][1]
            bins = by_weight[weight]
            load, j = bins[0]
            bundles[j].append(item)
            heapreplace(bins, (load + item, j))
            heapreplace(ends, ((bins[0][0] + item) * scale // weight, weight))
    return bundles


def rebalance(start: Sequence[Sequence[int]], levels: Levels) -> Iterator[tuple[int, Bundles]]:
    """Walk for ever among partitions into two or more bins, yielding each with its level.

    The highest bin is split anew with the one that has most room, then with others at random. If none
    helps, two items are moved at random. The bundles yielded change in place at the next step.
    """
    random = Random(0)
    bundles = [list(bundle) for bundle in start]
    n, weights = len(bundles), levels.weights
    heights = [levels.of(sum(bundle), j) for j, bundle in enumerate(bundles)]
    units = [levels.of(1, j) for j in range(n)]
    failures = 0
    while True:
        level = max(heights)
        yield level, bundles
        a = heights.index(level) if failures <= n else random.randrange(n)
        if failures:
            b = (a + random.randrange(1, n)) % n
        else:
            next_heights = list(map(add, heights, units))
            next_heights[a] += max(next_heights)
            b = next_heights.index(min(next_heights))
        if failures > n:
            for source, target in (bundles[a], bundles[b]), (bundles[b], bundles[a]):
                if source:
                    target.append(source.pop(random.randrange(len(source))))
        else:
            bundles[a], bundles[b] = _resplit(bundles[a], bundles[b], weights[a], weights[b], random)
        heights[a], heights[b] = levels.of(sum(bundles[a]), a), levels.of(sum(bundles[b]), b)
        failures = 0 if failures > n or max(heights[a], heights[b]) < level else failures + 1


def _resplit(
    first: list[int], second: list[int], first_weight: int, second_weight: int, random: Random
) -> tuple[list[int], list[int]]:
    """The best split of two bundles that moves only a few items, drawn at random. Meets in the middle."""
    both = first + second
    drawn = random.sample(range(len(both)), min(_MOVABLE, len(both)))
    movable = [both[i] for i in drawn]
    first_kept, second_kept = first[:], second[:]
    for i in sorted(drawn, reverse=True):
        if i < len(first):
            del first_kept[i]
        else:
            del second_kept[i - len(first)]
    half = len(movable) // 2
    left, right = _subset_sums(movable[:half], sum(first_kept)), _subset_sums(movable[half:], 0)
    rising = sorted(right)
    total = sum(both)
    even = total * first_weight // (first_weight + second_weight)
    options = []
    for x in left:
        k = bisect_right(rising, even - x)
        if k:
            options.append(((total - x - rising[k - 1]) * first_weight, x, rising[k - 1]))
        if k < len(rising):
            options.append(((x + rising[k]) * second_weight, x, rising[k]))
    _, x, y = min(options)
    subset = left.index(x) | right.index(y) << half
    for k, item in enumerate(movable):
        (first_kept if subset >> k & 1 else second_kept).append(item)
    return first_kept, second_kept


def _subset_sums(items: Sequence[int], base: int) -> list[int]:
    """Entry s is `base` plus the items at the set bits of s."""
    sums = [base]
    for item in items:
        sums += [value + item for value in sums]
    return sums
