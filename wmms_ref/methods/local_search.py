"""Improve an allocation by moving and swapping chores. Floats steer; exact arithmetic accepts or rejects."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, gcd, lcm

import numpy as np

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.floats import Floats, balancing_prices, relative_costs
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.numbers import Number, divide
from wmms_ref.surd import Surd

_PARTNERS = 64
"""How many chores on each side are considered for a swap in one step."""

_LONGEST_FREEZE = 8
"""A chore that has moved stays put for fewer steps than this, so that the move is not simply undone."""

_FADING = 0.2
"""What is left of a penalty after the search has been stuck n times."""

_LIGHTEST_PENALTY, _HEAVIEST_PENALTY = 0.3, 1e12
_NOISE = 1e-12


class LocalSearch:
    """A search for an allocation in which every agent is below the best ratio so far.

    Each step relieves one agent who is over that limit, by the move or swap that is best for

        Σ_i price_i · (load_i + penalty_i · excess_i).

    The first term keeps chores with agents who do them cheaply, which leaves room for everyone. A penalty
    grows while its agent is stuck and fades afterwards, so that excess is passed along chains of agents.
    """

    def __init__(
        self, instance: Instance, shares: Sequence[Number], start: Owners, prices: Sequence[Number] | None
    ) -> None:
        self.best, self.ratio = start, worst_ratio(instance, start, shares)
        self._instance, self._shares = instance, shares
        self._grains = [_grain(row) for row in instance.costs]
        # Loads are measured against the first ratio, so that they are near 1 whatever the units.
        self._units = [self.ratio * share for share in shares]
        self._costs = relative_costs(instance, self._units)
        self._prices = _per_unit(prices, shares) if prices else balancing_prices(self._costs)
        self._owners = np.array(start, dtype=np.intp)
        self._penalties = np.ones(instance.n)
        self._frozen_until = np.zeros(instance.m, dtype=np.int64)
        self._random = np.random.default_rng(0)
        self._steps = 0
        self._set_limits()

    def run(self, deadline: Deadline, *, patience: float, floor: Number = 0) -> None:
        """Search until the deadline, `patience` steps without progress, or a ratio of `floor`."""
        last_progress = self._steps
        while self.ratio > floor and self._steps - last_progress < patience and not deadline.expired():
            self._steps += 1
            over = np.flatnonzero(self._loads > self._limits)
            if over.size:
                self._relieve(int(over[self._random.integers(over.size)]))
                continue
            owners = tuple(self._owners.tolist())
            if (ratio := worst_ratio(self._instance, owners, self._shares)) < self.ratio:
                self.best, self.ratio, last_progress = owners, ratio, self._steps
                self._set_limits()
            else:
                self._limits -= 1e-9  # Floats saw progress where there is none.

    def _set_limits(self) -> None:
        """The largest load that beats the best ratio, for each agent. Loads are multiples of her grain."""
        limits = []
        for share, grain, unit in zip(self._shares, self._grains, self._units, strict=True):
            level = self.ratio * share
            below = (ceil(divide(level, grain)) - 1) * grain if grain else level
            limits.append(min(float(divide(below, unit or 1)), float(divide(level, unit or 1)) * (1 - 1e-9)))
        self._limits = np.array(limits) + _NOISE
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


def _grain(row: Sequence[Number]) -> Fraction:
    """The largest number of which every cost is a multiple, or 0 if there is none."""
    rational = [cost for cost in set(row) if not isinstance(cost, Surd)]
    if len(rational) < len(set(row)):
        return Fraction(0)
    return Fraction(
        gcd(*(cost.numerator for cost in rational)), lcm(*(cost.denominator for cost in rational))
    )


def _per_unit(prices: Sequence[Number], shares: Sequence[Number]) -> Floats:
    """Prices for a unit of cost as prices for a share. Nobody's room is free, or excess would be too."""
    of_shares = [price * share for price, share in zip(prices, shares, strict=True)]
    largest = max(of_shares)
    return np.maximum([float(divide(price, largest)) for price in of_shares], 1e-3)
