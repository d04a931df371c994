"""A hard share: prices raise the lower bound, and dives through the configuration LP seek a partition."""

from __future__ import annotations

from collections import Counter
from collections.abc import Generator, Iterator
from itertools import count
from typing import TYPE_CHECKING

import numpy as np

from wmms_ref.share.configurations import ConfigurationLP, Mix, Task
from wmms_ref.share.knapsack import Integers
from wmms_ref.share.levels import Levels
from wmms_ref.share.packing import pack

if TYPE_CHECKING:
    from wmms_ref.share.makespan import Makespan

_FEW_ITEMS, _PACKING_STEPS = 30, 1000
"""The last items of a dive go to the packer, for so many of its steps."""

_SURE = 0.7
"""Bundles of which the LP uses this much are fixed together."""

Filled = list[tuple[int, list[int]]]
"""Bins, each with its kind and its items."""

_Column = tuple[int, bytes]


class Diver:
    def __init__(self, search: Makespan) -> None:
        self._search = search
        needs, bins = Counter(sorted(search.items)), Counter(search.levels.weights)
        self._sizes, self._levels = list(needs), Levels(list(bins))
        self._lp = ConfigurationLP(
            [self._sizes], list(bins.values()), list(needs.values()), self._levels, search.high, self._sizes
        )
        kinds = np.array([list(bins).index(weight) for weight in search.levels.weights])
        self._lp.add(kinds, np.array([[bundle.count(s) for s in self._sizes] for bundle in search.bundles]))

    def steps(self) -> Iterator[None]:
        """Each dive may leave the LP's advice once more than the last. A failed dive proves nothing."""
        search, lp = self._search, self._lp
        for detours in count():
            while True:
                level = search.low
                found = yield from lp.solve(lp.task(level), patience=0.5)
                if isinstance(found, Mix):
                    break
                search.rule_out(lp.bound(found, level), dict(zip(self._sizes, found.tolist(), strict=True)))
                yield
            task = lp.task(level)
            if (filled := (yield from self._dive(level, task, detours, frozenset()))) is not None:
                used = Counter(kind for kind, _ in filled)
                filled += [
                    (kind, []) for kind, bins in enumerate(task.bins) for _ in range(bins - used[kind])
                ]
                search.keep([bundle for _, bundle in sorted(filled)])
            yield

    def _items(self, bundle: Integers) -> list[int]:
        return [self._sizes[t] for t in np.repeat(np.arange(len(bundle)), bundle).tolist()]

    def _dive(
        self, level: int, task: Task, detours: int, tried: frozenset[_Column]
    ) -> Generator[None, None, Filled | None]:
        if not task.needs.any():
            return []
        if level < self._search.low or not task.bins.any():
            return None
        if task.needs.sum() <= _FEW_ITEMS:
            kinds = np.repeat(np.arange(len(task.bins)), task.bins).tolist()
            capacities = self._levels.capacities(level)
            packing = pack(tuple(reversed(self._items(task.needs))), [capacities[kind] for kind in kinds])
            try:
                for step in range(_PACKING_STEPS):
                    next(packing)
                    if not step % 8:
                        yield
            except StopIteration as end:
                return None if end.value is None else list(zip(kinds, map(list, end.value), strict=True))
        mix = yield from self._lp.solve(task)
        if not isinstance(mix, Mix):
            return None
        for detour in range(detours + 1):
            first, filled, rest = self._fixed(task, mix, tried)
            if first is None:
                break
            if (later := (yield from self._dive(level, rest, detours - detour, tried))) is not None:
                return filled + later
            tried |= {first}
        return None

    def _fixed(self, task: Task, mix: Mix, tried: frozenset[_Column]) -> tuple[_Column | None, Filled, Task]:
        """The most used bundle not yet tried, the bins filled by it and the sure ones, and the rest."""
        needs, bins = task.needs.copy(), task.bins.copy()
        filled: Filled = []
        first = None
        for c in np.argsort(-mix.amounts, kind="stable").tolist():
            kind, bundle = int(mix.kinds[c]), mix.bundles[c]
            if filled and (mix.amounts[c] < _SURE or needs.sum() <= _FEW_ITEMS):
                break
            if bundle.any() and (kind, bundle.tobytes()) not in tried:
                for _ in range(max(1, int(mix.amounts[c] + 1e-6))):
                    if bins[kind] and (bundle <= needs).all():
                        bins[kind] -= 1
                        needs -= bundle
                        first = first or (kind, bundle.tobytes())
                        filled.append((kind, self._items(bundle)))
        return first, filled, task._replace(needs=needs, bins=bins)
