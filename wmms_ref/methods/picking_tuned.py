"""The picking sequence in about the time it takes to sort every row. `picking` says what it computes."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from heapq import heappop, heappush
from math import inf

from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.picking import Line
from wmms_ref.numbers import Number, divide, floor_log2, total
from wmms_ref.share.integers import cleared


def picking(instance: Instance) -> Owners:
    """Each agent sorts the chores once, and never looks again at one that she has passed."""
    holders = positions(instance.weights, instance.m)
    chores = list(range(instance.m))
    cheapest_first = {
        i: iter(sorted(chores, key=cleared(instance.costs[i])[0].__getitem__)) for i in set(holders)
    }
    owners = [-1] * instance.m
    for agent in reversed(holders):
        for chore in cheapest_first[agent]:
            if owners[chore] < 0:
                owners[chore] = agent
                break
    return tuple(owners)


def positions(weights: Sequence[Number], m: int) -> tuple[int, ...]:
    """Agents with room wait in a heap; any other sleeps until the position at which she has room again."""
    line = Line.of(weights)
    w = line.weights
    ends = [line.heaviest(t) for t in range(1, line.n + 1)]
    c = [m if ends[-1] <= 2**j else bisect_right(ends, 2**j) for j in line.blocks]
    quotas = [_Quota(line, i, c) for i in range(line.n)]
    # With whole weights, unequal values of (held + 1)/w_i differ by 1/w_1² or more, so integers rank them.
    fine = w[0] ** 2 if all(isinstance(weight, int) for weight in w) else None

    held, holders = [0] * line.n, []
    with_room: list[tuple[Number, int]] = []
    waking = defaultdict(list)
    for i, quota in enumerate(quotas):
        waking[quota.first_reaching(1)].append(i)
    for t in range(1, m + 1):
        for i in waking.pop(t, ()):
            heappush(with_room, ((held[i] + 1) * fine // w[i] if fine else divide(held[i] + 1, w[i]), i))
        _, i = heappop(with_room)
        holders.append(line.agents[i])
        held[i] += 1
        waking[max(t + 1, quotas[i].first_reaching(held[i] + 1))].append(i)
    return tuple(holders)


class _Quota:
    """M_i is concave, so it is the least of a few lines (base + slope·t)/unit."""

    def __init__(self, line: Line, i: int, c: Sequence[int]) -> None:
        left, right = line.interval(i)
        blocks = line.blocks[floor_log2(left) + 2 if left else 0 : floor_log2(right) + 3]
        parts, self.unit = cleared([line.overlap(i, j) for j in blocks])
        self.lines: list[tuple[Number, Number]] = [(0, total(parts))]
        for j, part in zip(blocks, parts, strict=True):
            base, slope = self.lines[-1]
            if j > blocks[0] and c[j] == c[j - 1]:
                self.lines.pop()
            self.lines.append((base + part * c[j], slope - part))

    def first_reaching(self, count: int) -> float:
        """The least t with M_i(t) ≥ count; infinity if there is none."""
        value = count * self.unit
        return max(
            [-((base - value) // slope) if slope else inf for base, slope in self.lines if base < value]
        )
