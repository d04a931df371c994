"""The configuration LP: can fractions of bundles, each of which fits its bin, cover all the items?

If not, there are prices at which the items are worth more than the best bundles of all the bins together.
HiGHS suggests prices. They are rounded to integers before the knapsacks, so floats decide nothing.

Bins come in kinds, and items in types. For a share a kind is a weight, and all kinds see the same sizes.
For an allocation a kind is an agent, with sizes of her own.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from itertools import repeat
from math import gcd
from typing import Any, NamedTuple

import highspy
import numpy as np
from numpy.typing import NDArray

from wmms_ref.share.knapsack import TOTAL_PRICE, Integers, Knapsack, promising
from wmms_ref.share.levels import Levels

Floats = NDArray[np.float64]

_SMOOTHING = 0.5
"""How far prices are drawn towards the best so far, which damps their swings."""

_BUNDLES_PER_KIND = 5
_COLUMNS_PER_ROW = 4
_TINY = 1e-7

_CELLS_PER_STEP, _PIVOTS_PER_STEP = 200_000, 4
"""A step takes about a fifth of a millisecond."""

_OPTIONS: dict[str, str | int] = {
    "presolve": "off",
    "simplex_strategy": 4,
    "simplex_scale_strategy": 0,
    "simplex_iteration_limit": 500,
}


class Task(NamedTuple):
    """Put `needs[t]` items of each type into `bins[k]` bins of each kind, with `rooms[k]` left in each."""

    rooms: Integers
    bins: Integers
    needs: Integers
    allowed: NDArray[np.bool_]
    """By kind and type."""
    held: NDArray[np.bool_]
    """What the one bin of a kind holds already. New columns include it, and so outlive the task."""


class Mix(NamedTuple):
    """Bundles that cover the items, as far as floats can tell. A guide, and no proof of anything."""

    kinds: Integers
    bundles: Integers
    amounts: Floats


class ConfigurationLP:
    """Minimise what is left uncovered, by column generation. Columns are kept from one task to the next.

    `rows` has the sizes for each kind, or one row for all. No level above `top` may be asked about. `guess`
    is a rough price for each type.
    """

    def __init__(
        self,
        rows: Sequence[Sequence[int]],
        bins: Sequence[int],
        needs: Sequence[int],
        levels: Levels,
        top: int,
        guess: Sequence[int],
    ) -> None:
        self._levels, self._top, self._shared = levels, top, len(rows) == 1
        self._grains = [gcd(*row) or 1 for row in rows] * (len(bins) // len(rows))
        too_large = int(self.rooms(top).max()) + 1
        sizes = [
            [min(size // g, too_large) for size in row] for row, g in zip(rows, self._grains, strict=False)
        ]
        self.sizes = np.broadcast_to(np.array(sizes, np.int64), (len(bins), len(needs)))
        self._bins, self._needs = np.array(bins, np.int64), np.array(needs, np.int64)
        dearest = max(guess) or 1
        self._centre = np.maximum([price / dearest for price in guess], 1e-3)

        self._kinds, self._bundles = np.zeros(0, np.int64), np.zeros((0, len(needs)), np.int64)
        self._open = np.zeros(0, bool)
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.silent()
        for name, value in _OPTIONS.items():
            self._highs.setOptionValue(name, value)
        m, count = len(needs), len(needs) + len(bins)
        self._highs.addRows(count, np.zeros(count), np.zeros(count), 0, [], [], [])
        each = np.arange(m)
        self._highs.addCols(m, self._centre, np.zeros(m), np.full(m, np.inf), m, each, each, np.ones(m))

    def rooms(self, level: int) -> Integers:
        capacities = self._levels.capacities(level)
        return np.array([c // g for c, g in zip(capacities, self._grains, strict=True)], np.int64)

    def task(self, level: int) -> Task:
        """The whole problem, with no bin past this level."""
        shape = self.sizes.shape
        return Task(self.rooms(level), self._bins, self._needs, np.ones(shape, bool), np.zeros(shape, bool))

    def bound(self, prices: Integers, level: int) -> int:
        """The first level that is not ruled out by prices which rule out `level`, or one past `top`."""
        top = min(self._top, 2 * level)
        task = self.task(top)
        best: dict[int, NDArray[np.int32]] = {}
        for kinds, sack in self._knapsacks(task, prices, np.zeros_like(task.bins)):
            best |= dict.fromkeys(kinds.tolist(), sack.best())
        worth = prices @ self._needs
        while level < top:
            middle = (level + top + 1) // 2
            rooms = self.rooms(middle)
            if worth > sum(int(values[rooms[k]]) * self._bins[k] for k, values in best.items()):
                level = middle
            else:
                top = middle - 1
        return self._levels.after(level)

    def solve(self, task: Task, *, patience: float = 0) -> Generator[None, None, Integers | Mix]:
        """Prices that rule the task out, or else a mix. No room may be negative.

        With `patience`, it holds out for prices that show that part of what is uncovered.
        """
        self._pose(task)
        highs, m, wanted = self._highs, len(task.needs), task.needs > 0
        centre, record = self._centre * wanted, -np.inf
        proof: Integers | None = None
        while True:
            yield from self._run()
            solution, uncovered = highs.getSolution(), highs.getObjectiveValue()
            if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                amounts = np.zeros(0)
                break
            amounts = np.array(solution.col_value)[m:]
            if uncovered < _TINY:
                break
            duals = np.array(solution.row_dual)
            offers, rents = np.clip(duals[:m], 0, 1) * wanted, -duals[m:]
            for smoothing in (_SMOOTHING, 0):
                tried = smoothing * centre + (1 - smoothing) * offers
                scale = TOTAL_PRICE / max(tried @ task.needs, _TINY)
                # At a price of 1 or more, an item joins any best bundle that has room for it.
                prices = np.maximum((tried * scale).astype(np.int64), wanted)
                excess, kinds, bundles, work = self._price(task, prices)
                yield from repeat(None, 1 + work // _CELLS_PER_STEP)
                if excess / scale > record:
                    centre, record = tried, excess / scale
                    proof = prices if excess > 0 else None
                if proof is not None and record >= patience * uncovered:
                    self._centre = np.where(wanted, centre, self._centre)
                    return proof
                if (gainful := bundles @ offers - rents[kinds] > 10 * _TINY).any():
                    break
            else:
                break
            self._forget(np.array(solution.col_dual)[m:])
            self.add(kinds[gainful], bundles[gainful] + task.held[kinds[gainful]])
        if proof is not None:
            return proof
        used = np.flatnonzero(amounts > 10 * _TINY)
        return Mix(self._kinds[used], np.minimum(self._bundles[used], task.needs), amounts[used])

    def _run(self) -> Iterator[None]:
        """A few hundred pivots at a time, so that a time limit holds."""
        while True:
            self._highs.run()
            pivots = self._highs.getInfoValue("simplex_iteration_count")[1]
            yield from repeat(None, 2 + pivots // _PIVOTS_PER_STEP)
            if self._highs.getModelStatus() != highspy.HighsModelStatus.kIterationLimit:
                return

    def _knapsacks(
        self, task: Task, prices: Integers, floors: Integers
    ) -> Iterator[tuple[Integers, Knapsack]]:
        """Each table with the kinds that it serves. It may miss bundles that are worth less than `floors`."""
        copies = task.needs * task.allowed * (self.sizes <= task.rooms[:, None])
        copies = promising(self.sizes, prices, copies, task.rooms, floors)
        present = np.flatnonzero(task.bins)
        for kinds in [present] if self._shared else present[:, None]:
            top = int(task.rooms[kinds].max())
            yield kinds, Knapsack(self.sizes[kinds[0]], prices, copies[kinds].max(axis=0), top)

    def _price(self, task: Task, prices: Integers) -> tuple[int, Integers, Integers, int]:
        """What the items are worth beyond the best bundles; many good bundles, with their kinds; the work."""
        best = np.zeros_like(task.bins)
        np.maximum.at(best, self._kinds[self._open], (self._bundles @ prices)[self._open])
        all_kinds, bundles, work = [], [], 0
        for kinds, sack in self._knapsacks(task, prices, best):
            rooms = task.rooms[kinds]
            values = sack.best_ending(rooms)
            best[kinds] = np.maximum(best[kinds], values.max(axis=1, initial=0))
            chosen = np.zeros(values.shape, bool)
            leading = np.argsort(-values, axis=1, kind="stable")[:, :_BUNDLES_PER_KIND]
            chosen[np.arange(len(kinds))[:, None], leading] = True
            if self._shared:  # A bundle for every item: this saves most of the rounds.
                chosen[(values - best[kinds, None]).argmax(axis=0), np.arange(values.shape[1])] = True
            rows, lasts = np.nonzero(chosen & (values > 0))
            all_kinds.append(kinds[rows])
            bundles.append(sack.bundles_ending(rooms[rows], lasts))
            work += sack.work
        return (
            int(prices @ task.needs - best @ task.bins),
            np.concatenate(all_kinds),
            np.vstack(bundles),
            work,
        )

    def _pose(self, task: Task) -> None:
        """Set the rows, and close the columns that the task does not allow."""
        highs, m = self._highs, len(task.needs)
        for t, need in enumerate(task.needs.tolist()):
            highs.changeRowBounds(t, need or -np.inf, np.inf)
        for k, count in enumerate(task.bins.tolist()):
            highs.changeRowBounds(m + k, -np.inf, count)
        bundles = self._bundles * (task.needs > 0)
        fit = (bundles * self.sizes[self._kinds]).sum(axis=1) <= task.rooms[self._kinds]
        fit &= (bundles <= (task.needs * task.allowed)[self._kinds]).all(axis=1)
        changed = np.flatnonzero(fit != self._open)
        highs.changeColsBounds(
            len(changed), m + changed, np.zeros(len(changed)), np.where(fit[changed], np.inf, 0)
        )
        self._open = fit

    def add(self, kinds: Integers, bundles: Integers) -> None:
        count = len(kinds)
        entries = np.hstack([bundles, np.eye(len(self._bins), dtype=np.int64)[kinds]])
        columns, rows = np.nonzero(entries)
        starts, zeros = np.searchsorted(columns, np.arange(count)), np.zeros(count)
        self._highs.addCols(
            count, zeros, zeros, zeros + np.inf, len(rows), starts, rows, entries[columns, rows]
        )
        self._kinds, self._bundles = np.concatenate([self._kinds, kinds]), np.vstack([self._bundles, bundles])
        self._open = np.concatenate([self._open, np.ones(count, bool)])

    def _forget(self, losses: Floats) -> None:
        """Drop the columns that would lose most, once there are so many that pivots are slow."""
        keep = _COLUMNS_PER_ROW * sum(self.sizes.shape)
        if len(losses) > 2 * keep:
            losses = np.where(self._open, losses, np.abs(losses) * 1e3)
            worst = np.argsort(losses, kind="stable")[keep:]
            worst = np.sort(worst[losses[worst] > _TINY])
            self._highs.deleteCols(len(worst), len(self._needs) + worst)
            self._kinds, self._open = np.delete(self._kinds, worst), np.delete(self._open, worst)
            self._bundles = np.delete(self._bundles, worst, axis=0)
