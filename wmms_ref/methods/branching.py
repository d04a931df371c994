"""A hard allocation, by branch and price: the configuration LP, split on who takes one chore."""

from __future__ import annotations

from collections.abc import Generator, Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from wmms_ref.share.configurations import ConfigurationLP, Mix, Task

if TYPE_CHECKING:
    from wmms_ref.methods.assignment import Case, Search

_FIRST_STRIDE = 2000
"""The first tree asks for one part in this many above the LP's bound, which is nearly always close."""


def branch_and_price(search: Search) -> Iterator[None]:
    """Raise `search.low` and offer allocations, until they meet. It yields after each small piece of work."""
    n, m = len(search.rows), len(search.best)
    worth = [min(map(int.__mul__, search.prices, column)) for column in zip(*search.rows, strict=True)]
    lp = ConfigurationLP(search.rows, [1] * n, [1] * m, search.levels, search.high, worth)
    while not isinstance(found := (yield from lp.solve(lp.task(search.low), patience=0.5)), Mix):
        search.low, search.cases = lp.bound(found, search.low), (found.tolist(),)
        yield
    stride, dearest = search.low // _FIRST_STRIDE, max(worth) or 1
    importance = np.array([price / dearest for price in worth])
    while True:
        level, search.cases = yield from _tree(search, lp, search.low + stride, importance)
        search.low, stride = search.levels.after(level), stride + stride // 2
        yield


def _tree(
    search: Search, lp: ConfigurationLP, level: int, importance: NDArray[np.float64]
) -> Generator[None, None, tuple[int, tuple[Case, ...]]]:
    """A level that no allocation reaches, with its proof. It falls below each allocation that is found."""
    shape = lp.sizes.shape
    cases: list[Case] = []
    stack = [(np.ones(shape, bool), np.zeros(shape, bool))]
    while stack:
        yield
        level = min(level, search.high - 1)
        allowed, held = stack.pop()
        rooms, needs = lp.rooms(level) - (lp.sizes * held).sum(axis=1), 1 - held.sum(axis=0)
        free = allowed & (needs > 0) & (lp.sizes <= rooms[:, None])
        homeless = needs * ~free.any(axis=0)
        if rooms.min() < 0 or homeless.any():
            cases.append(homeless.tolist())
            continue
        mix = yield from lp.solve(Task(rooms, np.ones(len(rooms), np.int64), needs, allowed, held))
        if not isinstance(mix, Mix):
            cases.append(mix.tolist())
            continue
        parts = np.zeros(shape)
        np.add.at(parts, mix.kinds, mix.bundles * mix.amounts[:, None])
        search.offer((parts + 2 * held).argmax(axis=0).tolist())
        if search.high <= level:
            stack.append((allowed, held))
            continue
        doubt = np.where(free, parts * (1 - np.minimum(parts, 1)) * importance, -1)
        agent, chore = divmod(int(doubt.argmax()), shape[1])
        without, taking = allowed.copy(), held.copy()
        without[agent, chore], taking[agent, chore] = False, True
        cases.append((agent, chore))
        stack += [(without, held), (allowed, taking)]
    return level, tuple(cases)
