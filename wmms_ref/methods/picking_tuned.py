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


class Rankings(dict[int, list[int]]):
    """Each agent's chores, cheapest first. A row is sorted when it is first needed."""

    def __init__(self, instance: Instance) -> None:
        self._costs, self._chores = instance.costs, list(range(instance.m))

    def __missing__(self, agent: int) -> list[int]:
        return self.setdefault(agent, sorted(self._chores, key=cleared(self._costs[agent])[0].__getitem__))

    def picked(self, holders: Sequence[int]) -> Owners:
        """An agent never looks again at a chore that she has passed."""
        cheapest_first = {agent: iter(self[agent]) for agent in set(holders)}
        owners = [-1] * len(holders)
        for agent in reversed(holders):
            for chore in cheapest_first[agent]:
                if owners[chore] < 0:
                    owners[chore] = agent
                    break
        return tuple(owners)


def picking(instance: Instance, rankings: Rankings | None = None) -> Owners:
    rankings = Rankings(instance) if rankings is None else rankings
    return rankings.picked(positions(instance.weights, instance.m))


def positions(weights: Sequence[Number], m: int) -> tuple[int, ...]:
    line = Line.of(weights)
    ends = [line.heaviest(t) for t in range(1, line.n + 1)]
    c = [m if ends[-1] <= 2**j else bisect_right(ends, 2**j) for j in line.blocks]

    def quota(i: int) -> Quota:
        left, right = line.interval(i)
        blocks = line.blocks[floor_log2(left) + 2 if left else 0 : floor_log2(right) + 3]
        return Quota(0, [(line.overlap(i, j), c[j]) for j in blocks])

    return tuple(line.agents[i] for i in deal(line.weights, [quota(i) for i in range(line.n)], m))


def deal(w: Sequence[Number], quotas: Sequence[Quota], m: int) -> list[int]:
    """Those with room wait in a heap; any other sleeps until the position at which she has room again."""
    # With whole weights, unequal values of (held + 1)/w_i differ by 1/w_max² or more, so integers rank them.
    fine = max(w) ** 2 if all(isinstance(weight, int) for weight in w) else None
    held, holders = [0] * len(w), []
    with_room: list[tuple[Number, int]] = []
    waking = defaultdict(list)
    for i, quota in enumerate(quotas):
        waking[quota.next_room(0, 1)].append(i)
    for t in range(1, m + 1):
        for i in waking.pop(t, ()):
            heappush(with_room, ((held[i] + 1) * fine // w[i] if fine else divide(held[i] + 1, w[i]), i))
        _, i = heappop(with_room)
        while t >= quotas[i].late_from and (later := quotas[i].next_room(held[i], t)) > t:
            waking[later].append(i)
            _, i = heappop(with_room)
        holders.append(i)
        held[i] += 1
        waking[quotas[i].next_room(held[i], t + 1)].append(i)
    return holders


class Quota:
    """The cap ⌊M(t)⌋, less 1 from `late_from` on, where M(t) = start + Σ part·min(t, c) with c rising.

    M is concave, so it is the least of a few lines (base + slope·t)/unit.
    """

    def __init__(self, start: Number, terms: Sequence[tuple[Number, int]], late_from: float = inf) -> None:
        (start, *parts), self.unit = cleared([start, *(part for part, _ in terms)])
        self.late_from = late_from
        self.lines: list[tuple[Number, Number]] = [(start, total(parts))]
        for k, (part, (_, c)) in enumerate(zip(parts, terms, strict=True)):
            base, slope = self.lines[-1]
            if k and c == terms[k - 1][1]:
                self.lines.pop()
            self.lines.append((base + part * c, slope - part))

    def next_room(self, held: int, t: int) -> float:
        """The first position from t on at which the cap is above `held`; infinity if there is none."""
        first = max(t, self._first_reaching(held + 1))
        return first if first < self.late_from else max(first, self._first_reaching(held + 2))

    def _first_reaching(self, count: int) -> float:
        value = count * self.unit
        return max(
            [0, *(-((base - value) // slope) if slope else inf for base, slope in self.lines if base < value)]
        )
