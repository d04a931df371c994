"""The picking sequence in about the time it takes to sort every row. `picking` says what it computes."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import accumulate
from math import inf

from wmms_ref.instance import Instance, Owners
from wmms_ref.methods import picking as plain
from wmms_ref.numbers import Number, smallest_integers
from wmms_ref.share.integers import cleared
from wmms_ref.surd import Surd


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
    rational = [weight for weight in weights if not isinstance(weight, Surd)]
    if len(rational) < len(weights):
        return plain.positions(weights, m)
    w = smallest_integers(rational)
    agents = sorted(range(len(w)), key=w.__getitem__, reverse=True)
    w.sort(reverse=True)
    unit, quotas = _quotas(w, m)
    fine = w[0] ** 2  # Unequal values of (held + 1)/w_i differ by at least 1/fine.

    held, holders = [0] * len(w), []
    with_room: list[tuple[int, int]] = []
    waking = defaultdict(list)
    for i, quota in enumerate(quotas):
        waking[_first_reaching(quota, unit)].append(i)
    for t in range(1, m + 1):
        for i in waking.pop(t, ()):
            heappush(with_room, ((held[i] + 1) * fine // w[i], i))
        _, i = heappop(with_room)
        holders.append(agents[i])
        held[i] += 1
        waking[max(t + 1, _first_reaching(quotas[i], (held[i] + 1) * unit))].append(i)
    return tuple(holders)


def _quotas(w: Sequence[int], m: int) -> tuple[int, list[list[tuple[int, int]]]]:
    """unit·M_i is concave, so for t ≤ m it is the least of a few integer lines `base + slope·t`."""
    ends = list(accumulate(w))
    last = (4 * ends[-1] - 1).bit_length() - 1
    c = [m + 1 if ends[-1] <= 2**j else bisect_right(ends, 2**j) for j in range(last + 1)]
    quotas = []
    for weight, end in zip(w, ends, strict=True):
        # With the line stretched by 4, block j is (2^j, 2^(j+1)].
        left, right = max(1, 4 * (end - weight)), 4 * end
        parts: Counter[int] = Counter()
        for j in range(left.bit_length() - 1, (right - 1).bit_length()):
            parts[c[j]] += (min(right, 2 << j) - max(left, 1 << j)) << (last - j)
        base, slope, lines = 0, parts.total(), []
        for cap, part in parts.items():
            lines.append((base, slope))
            base, slope = base + part * cap, slope - part
        quotas.append([*lines, (base, 0)])
    return 1 << last, quotas


def _first_reaching(lines: Sequence[tuple[int, int]], value: int) -> float:
    """The least t at which every line has reached `value`; infinity if one never does."""
    return max(-((base - value) // slope) if slope else inf for base, slope in lines if base < value)
