"""A share to within a factor 1 + ε in polynomial time, in the manner of Hochbaum and Shmoys (1988).

Theorem 2 needs this. Its core is a relaxed decision: given a capacity for each bundle, either show that the
chores do not fit, or fit them into bundles that are slightly larger. The time is polynomial for a fixed ε,
but the degree grows like (1/ε)·log(1/ε), so on real instances exact search is usually far quicker.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from fractions import Fraction

from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError
from wmms_ref.instance import Instance, Owners, bundles_of
from wmms_ref.numbers import Number, Rational, divide, plain, total
from wmms_ref.share.bounds import level_bound
from wmms_ref.share.exact import Share

__all__ = ["approximate_share"]

Counts = tuple[int, ...]


class _OutOfTimeError(Exception):
    pass


def approximate_share(
    instance: Instance,
    agent: int,
    epsilon: Rational,
    *,
    start: Share | None = None,
    deadline: Deadline | None = None,
) -> Share:
    """Bounds on one share with upper ≤ (1 + ε)·lower, unless the deadline comes first.

    `start` holds bounds that are known already. If they are close enough, no search is made.

    >>> share = approximate_share(Instance([1, 1], [[3, 3, 2, 2, 2]] * 2), 0, Fraction(1, 10))
    >>> share.lower, share.upper
    (6, 6)
    """
    if epsilon <= 0:
        raise InputError(f"epsilon must be positive, not {epsilon}")
    weights, row, weight = instance.weights, instance.costs[agent], instance.weights[agent]

    def level(owners: Owners) -> Number:
        bundles = bundles_of(owners, instance.n)
        return max(instance.cost(agent, bundle) / w for bundle, w in zip(bundles, weights, strict=True))

    # Giving everything to the heaviest bundle is within a factor n of the best.
    best = start.partition if start else (weights.index(max(weights)),) * instance.m
    lower: Number = level_bound(weights, row)
    lower = max(lower, start.lower / weight if start else 0)
    # Then (1 + δ)(1 + 2δ) ≤ 1 + 7ε/8, so each partition found beats the last by a fixed factor.
    delta = Fraction(min(epsilon, 1), 4)
    while (trial := divide(level(best), 1 + epsilon)) > lower:
        try:
            found = relaxed_packing(row, [trial * w for w in weights], delta, deadline=deadline)
        except _OutOfTimeError:
            break
        if found is None:
            lower = trial
        else:
            best = found
    return Share(instance.agents[agent], plain(weight * lower), plain(weight * level(best)), best)


def relaxed_packing(
    row: Sequence[Number], capacities: Sequence[Number], delta: Fraction, *, deadline: Deadline | None = None
) -> Owners | None:
    """A partition with loads up to (1 + δ)(1 + 2δ) times the capacities, or `None` if none is within them."""
    sizes, classes = _rounded_down(row, delta)
    order = sorted(range(len(capacities)), key=capacities.__getitem__)
    rooms = [capacities[bundle] for bundle in order]
    plan = _Search(sizes, tuple(map(len, classes)), rooms, delta, deadline or Deadline()).plan()
    if plan is None:
        return None

    # Chores that cost nothing, and the little sand that the search rounded away, stay in the largest bundle.
    owners = [order[-1]] * len(row)
    for bundle, room, large in zip(order, rooms, plan, strict=True):
        for size, chores, count in zip(sizes, classes, large, strict=True):
            for _ in range(count):
                owners[chores.pop()] = bundle
                room -= size
        for size, chores in zip(sizes, classes, strict=True):
            while chores and room > 0 and size <= delta * capacities[bundle]:
                owners[chores.pop()] = bundle
                room -= size
    return tuple(owners)


def _rounded_down(row: Sequence[Number], delta: Fraction) -> tuple[list[Number], list[list[int]]]:
    """Classes of chores that cost at most 1 + δ times the cheapest of them, which gives the size."""
    sizes: list[Number] = []
    classes: list[list[int]] = []
    for chore in sorted((chore for chore, cost in enumerate(row) if cost), key=row.__getitem__):
        if not sizes or row[chore] > (1 + delta) * sizes[-1]:
            sizes.append(row[chore])
            classes.append([])
        classes[-1].append(chore)
    return sizes, classes


class _Search:
    """Fill the bundles from the smallest up. To a bundle of capacity s, a chore of size up to δ·s is sand.

    Sand may be split, and only its volume counts. Sizes in (δ·s, s] are large; there are K of them, where K
    depends on δ alone. A state is the bundle, how many chores of each large size are left, and the sand left,
    rounded down to a multiple of δ·s/n. So there are O(n²·m^(K+1)) states, and each is visited once.
    """

    def __init__(
        self, sizes: list[Number], counts: Counts, rooms: list[Number], delta: Fraction, deadline: Deadline
    ) -> None:
        self.sizes, self.counts, self.rooms = sizes, counts, rooms
        self.delta, self.deadline = delta, deadline

    def plan(self) -> list[Counts] | None:
        """For each bundle, how many large chores of each size it takes; `None` if they cannot all fit."""
        seen = set()
        plan: list[Counts] = []
        path = [self._fillings(0, self.counts, 0)]
        while path:
            step = next(path[-1], None)
            del plan[len(path) - 1 :]
            if step is None:
                path.pop()
                continue
            large, left, sand = step
            plan.append(large)
            if len(plan) == len(self.rooms):
                return plan
            if (len(plan), left, sand) not in seen:
                seen.add((len(plan), left, sand))
                path.append(self._fillings(len(plan), left, sand))
        return None

    def _volume(self, counts: Sequence[int]) -> Number:
        return total(size * count for size, count in zip(self.sizes, counts, strict=False) if count)

    def _fillings(self, bundle: int, left: Counts, sand: Number) -> Iterator[tuple[Counts, Counts, Number]]:
        """The ways to fill one bundle that leave no more than the later ones hold: (large, left, sand)."""
        room, later = self.rooms[bundle], total(self.rooms[bundle + 1 :])
        first_large = bisect_right(self.sizes, self.delta * room)
        sand += self._volume(left[:first_large])
        left = (0,) * first_large + left[first_large:]
        volume, grain = self._volume(left), self.delta * room / len(self.rooms)
        for large, free in self._maximal(left, room):
            sand_after = max(0, sand - free)
            if volume - (room - free) + sand_after <= later:
                rest = tuple(had - taken for had, taken in zip(left, large, strict=True))
                yield large, rest, sand_after and sand_after // grain * grain

    def _maximal(self, left: Counts, room: Number) -> Iterator[tuple[Counts, Number]]:
        """Each set of large chores to which no other can be added, and the room that it leaves.

        Other sets are never needed: a chore that still fits can change places with sand.
        """
        present = [k for k, count in enumerate(left) if count and self.sizes[k] <= room]
        taken, below = [0] * len(left), len(left)
        while not self.deadline.expired():
            for k in reversed(present):
                if k < below:
                    taken[k] = min(left[k], divide(room, self.sizes[k]) // 1)
                    room -= taken[k] * self.sizes[k]
            if all(taken[k] == left[k] or self.sizes[k] > room for k in present):
                yield tuple(taken), room
            if not any(taken):
                return
            below = next(k for k in present if taken[k])
            taken[below] -= 1
            room += self.sizes[below]
        raise _OutOfTimeError
