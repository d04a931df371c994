"""Costs as floats, to guide a search. Nothing computed from them is believed until it is checked exactly."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, divide

Floats = NDArray[np.float64]

STEEPEST = 10**6
"""A relative cost past this is as good as forbidden, and would only upset a float solver."""


def relative_costs(instance: Instance, units: Sequence[Number]) -> Floats:
    """v_i(e_j) / units[i] as an n × m array, cut off at `STEEPEST`."""
    rows = [_relative(row, unit) for row, unit in zip(instance.costs, units, strict=True)]
    return np.array(rows, dtype=np.float64).reshape(instance.n, instance.m)


def _relative(row: Sequence[Number], unit: Number) -> Floats:
    if divide(1, 10**100) < unit < 10**100:
        with suppress(OverflowError):
            return np.minimum(np.array(row, dtype=np.float64), STEEPEST * float(unit)) / float(unit)
    steep = STEEPEST * unit
    return np.array(
        [STEEPEST if cost > steep else float(divide(cost, unit or 1)) for cost in row], np.float64
    )


def jittered(costs: Floats) -> Floats:
    """Costs with a little seeded noise, so that ties do not all fall to the same few agents."""
    return costs * np.random.default_rng(0).uniform(1, 1.02, costs.shape)


def balancing_prices(costs: Floats, *, rounds: int = 60) -> Floats:
    """Prices at which loads are roughly equal when each chore goes to its cheapest agent.

    They approximate the dual of Theorem 2's program. An agent's price rises while she has too much and
    falls while she has too little, in steps that shrink whenever the direction changes.
    """
    n, m = costs.shape
    by_chore = np.ascontiguousarray(jittered(costs).T)
    prices = 1 / (np.minimum(costs, 1).sum(axis=1) + 1e-9)
    steps, before = np.full(n, 0.02), np.zeros(n)
    for _ in range(rounds):
        owners = (by_chore * prices).argmin(axis=1)
        loads = np.bincount(owners, by_chore[np.arange(m), owners], n)
        direction = np.sign(loads - loads @ prices / prices.sum())
        steps = np.minimum(steps * np.where(direction * before < 0, 0.5, 1.2), 0.3)
        prices, before = prices * np.exp(steps * direction), direction
    return np.asarray(prices / prices.max())
