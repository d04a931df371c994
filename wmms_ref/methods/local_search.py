"""Improve an allocation by moving and swapping chores. Floats steer; exact arithmetic accepts or rejects."""

from __future__ import annotations

from collections.abc import Sequence
from math import gcd

import numpy as np

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.floats import Floats, balancing_prices, relative_costs
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.numbers import Number, divide
from wmms_ref.share.integers import as_whole, cleared

_PARTNERS = 64
"""How many chores on each side are considered for a swap in one step."""

_PATIENCE = 100
"""After this many steps without progress, and one more for each agent, the limit is eased."""

_LONGEST_FREEZE = 8
"""A chore that has moved stays put for fewer steps than this, so that the move is not simply undone."""

_GREATEST_AMBITION, _LEAST_AMBITION = 0.1, 1e-4
"""How far the limit is set below the best ratio, as a part of it. Below the least, any progress will do."""

_FADING = 0.2
"""What is left of a penalty after the search has been stuck n times."""

_LIGHTEST_PENALTY, _HEAVIEST_PENALTY = 0.3, 1e12
_NOISE = 1e-12


class LocalSearch:
    """A search for an allocation in which every agent is within a limit below the best ratio so far.

    The limit drops further each time it is reached, and comes back up when it is not. Each step relieves
    one agent who is over the limit, by the move or swap that is best for

        Σ_i price_i · (load_i + penalty_i · excess_i).

    The first term keeps chores with agents who do them cheaply, which leaves room for everyone. A penalty
    grows while its agent is stuck and fades afterwards, so that excess is passed along chains of agents.
    """

    def __init__(
        self, instance: Instance, shares: Sequence[Number], start: Owners, prices: Sequence[Number] | None
    ) -> None:
        self.best, self.ratio = start, worst_ratio(instance, start, shares)
        self._instance, self._shares = instance, shares
        # Loads are measured against the first ratio, so that they are near 1 whatever the units.
        self._first_ratio = self.ratio
        units = [self.ratio * share for share in shares]
        self._costs = relative_costs(instance, units)
        self._grains = np.array([_grain(row, unit) for row, unit in zip(instance.costs, units, strict=True)])
        self._prices = _per_unit(prices, shares) if prices else balancing_prices(self._costs)
        self._owners = np.array(start, dtype=np.intp)
        self._penalties = np.ones(instance.n)
        self._frozen_until = np.zeros(instance.m, dtype=np.int64)
        self._random = np.random.default_rng(0)
        self._steps, self._ambition = 0, _GREATEST_AMBITION
        self._set_limits()

    def run(self, deadline: Deadline, *, patience: float, floor: Number = 0) -> None:
        """Search until the deadline, `patience` steps without progress, or a ratio of `floor`."""
        last_progress = self._steps
        while self.ratio > floor and self._steps - last_progress < patience and not deadline.expired():
            reached, owners = self._pursue_limits(deadline)
            if owners and (ratio := worst_ratio(self._instance, owners, self._shares)) < self.ratio:
                self.best, self.ratio, last_progress = owners, ratio, self._steps
            else:
                reached = False  # Any progress was seen by floats alone.
            self._ambition = min(2 * self._ambition, _GREATEST_AMBITION) if reached else self._ambition / 2
            self._set_limits()

    def _pursue_limits(self, deadline: Deadline) -> tuple[bool, Owners]:
        """Whether the limits were reached before progress stalled, and the best allocation on the way."""
        best, least_load, least_excess = self._owners[:0], self._level, np.inf
        stalled, patience = 0, _PATIENCE + len(self._loads)
        while stalled < patience and not deadline.expired():
            self._steps += 1
            excess = np.maximum(self._loads - self._limits, 0)
            if not (over := np.flatnonzero(excess)).size:
                return True, tuple(self._owners.tolist())
            if self._loads.max() < least_load:
                best, least_load = self._owners.copy(), self._loads.max()
            stalled = 0 if excess.sum() < 0.99 * least_excess else stalled + 1
            least_excess = least_excess if stalled else excess.sum()
            self._relieve(int(over[self._random.integers(over.size)]))
        return False, tuple(best.tolist())

    def _set_limits(self) -> None:
        """An agent's load is a multiple of her grain, so her limit is too."""
        self._level = float(divide(self.ratio, self._first_ratio or 1)) * (1 - 1e-9)
        limit = self._level * (1 - self._ambition * (self._ambition >= _LEAST_AMBITION))
        self._limits = limit - limit % self._grains + _NOISE
        self._paid = self._costs[self._owners, np.arange(self._instance.m)]
        self._loads = np.bincount(self._owners, self._paid, self._instance.n)

    def _relieve(self, agent: int) -> None:
        costs, owners, paid, prices = self._costs, self._owners, self._paid, self._prices
        free = self._frozen_until < self._steps
        hers = np.flatnonzero((owners == agent) & free)
        others = np.flatnonzero((owners != agent) & free)
        if hers.size > _PARTNERS:
            hers = self._random.choice(hers, _PARTNERS, replace=False)
        if others.size > _PARTNERS:
            # Those that she does most cheaply, next to their owners. Noise varies the choice among equals.
            mine = prices[agent] * costs[agent, others] * self._random.uniform(1, 1.1, others.size)
            others = others[np.argpartition(mine - (prices[owners] * paid)[others], _PARTNERS)[:_PARTNERS]]
        if not hers.size:
            return
        # A move is a swap for nothing: the first n columns are the agents, and the rest are other chores.
        n = len(prices)
        partners = np.concatenate([np.arange(n), owners[others]])
        returned = np.concatenate([np.zeros(n), costs[agent, others]])
        given_up = np.concatenate([np.zeros(n), paid[others]])
        hers_change = returned - paid[hers, None]
        theirs_change = costs[:, hers][partners].T - given_up

        over, weights = self._loads - self._limits, prices * self._penalties
        excess = np.maximum(over, 0)
        change = prices[agent] * hers_change + prices[partners] * theirs_change
        change += weights[agent] * (np.maximum(over[agent] + hers_change, 0) - excess[agent])
        change += weights[partners] * (np.maximum(over[partners] + theirs_change, 0) - excess[partners])
        change[:, agent] = np.inf
        row, column = divmod(int(change.argmin()), len(partners))

        if change[row, column] < -_NOISE:
            self._give(int(hers[row]), int(partners[column]))
            if column >= n:
                self._give(int(others[column - n]), agent)
        else:
            self._penalties[agent] = min(2 * self._penalties[agent], _HEAVIEST_PENALTY)
            self._penalties = np.maximum(self._penalties * _FADING ** (1 / n), _LIGHTEST_PENALTY)

    def _give(self, chore: int, agent: int) -> None:
        self._loads[self._owners[chore]] -= self._paid[chore]
        self._owners[chore], self._paid[chore] = agent, self._costs[agent, chore]
        self._loads[agent] += self._paid[chore]
        self._frozen_until[chore] = self._steps + self._random.integers(_LONGEST_FREEZE)


def _grain(row: Sequence[Number], unit: Number) -> float:
    """The largest number of which every cost is a multiple, in units; next to nothing if there is none."""
    costs, scale = cleared(row)
    whole = as_whole(costs) or ()
    return max(_NOISE, float(min(divide(gcd(*whole), scale * unit or 1), 1)))


def _per_unit(prices: Sequence[Number], shares: Sequence[Number]) -> Floats:
    """Prices for a unit of cost as prices for a share. Nobody's room is free, or excess would be too."""
    of_shares = [price * share for price, share in zip(prices, shares, strict=True)]
    largest = max(of_shares)
    return np.maximum([float(divide(price, largest)) for price in of_shares], 1e-3)
