"""Theorem 2's program in floating point. What comes back is a suggestion, and decides nothing."""

from __future__ import annotations

from fractions import Fraction
from itertools import chain
from math import floor
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from wmms_ref.deadline import Deadline
from wmms_ref.methods.floats import STEEPEST, Floats, balancing_prices, jittered, relative_costs
from wmms_ref.methods.program import Infeasible, Program, Solution
from wmms_ref.numbers import divide, floor_log2

Indices = NDArray[np.intp]

_BITS = 40
_FIRST_AGENTS_PER_CHORE = 3


def suggest(program: Program, deadline: Deadline) -> list[Solution | Infeasible]:
    """Minimise the largest load / budget. Return the optimum and its dual, or what there is at the deadline.

    Few agents are worth considering for any one chore, so x_ij joins only when its price is right.
    """
    n, m = program.instance.n, program.instance.m
    costs = relative_costs(program.instance, program.budgets)
    waiting = np.zeros((n, m), dtype=bool)
    counts = np.fromiter(map(len, program.admitting), np.intp)
    waiting[np.fromiter(chain(*program.admitting), np.intp), np.repeat(np.arange(m), counts)] = True
    if not m or deadline.expired():
        return []

    prices = balancing_prices(np.where(waiting, costs, STEEPEST))
    priced = np.where(waiting, jittered(costs) * prices[:, None], np.inf)
    agents = np.argpartition(priced, min(n, _FIRST_AGENTS_PER_CHORE) - 1, axis=0)[:_FIRST_AGENTS_PER_CHORE]
    agents, chores = agents.ravel(), np.tile(np.arange(m), len(agents))
    joining = waiting[agents, chores]

    highs = _without_cells(n, m, deadline)
    cells: list[tuple[int, int]] = []
    last: list[float] = []
    while joining.any():
        agents, chores = agents[joining], chores[joining]
        _add_cells(highs, agents, chores, costs)
        cells += zip(agents.tolist(), chores.tolist(), strict=True)
        waiting[agents, chores] = False
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal or deadline.expired():
            return [_certificate(program, prices), *([_solution(cells, last, m)] if last else [])]
        last, duals = highs.getSolution().col_value[1:], np.array(highs.getSolution().row_dual)
        reduced = np.where(waiting, -duals[:n, None] * costs - duals[n:], np.inf)
        agents, chores = reduced.argmin(axis=0), np.arange(m)
        joining = reduced[agents, chores] < -1e-10
    return [_solution(cells, last, m), _certificate(program, -duals[:n])]


def _without_cells(n: int, m: int, deadline: Deadline) -> Any:
    """A row for each agent and for each chore, and one column: the largest load."""
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(deadline.expired()))
    highs.addRows(n, np.full(n, -np.inf), np.zeros(n), 0, [], [], [])
    highs.addRows(m, np.ones(m), np.ones(m), 0, [], [], [])
    highs.addCol(1, 0, np.inf, n, np.arange(n), -np.ones(n))
    return highs


def _add_cells(highs: Any, agents: Indices, chores: Indices, costs: Floats) -> None:
    count, zeros = len(agents), np.zeros(len(agents))
    rows = np.column_stack([agents, len(costs) + chores]).ravel()
    values = np.column_stack([costs[agents, chores], zeros + 1]).ravel()
    highs.addCols(count, zeros, zeros, zeros + np.inf, 2 * count, 2 * np.arange(count), rows, values)


def _solution(cells: list[tuple[int, int]], values: list[float], m: int) -> Solution:
    """Rational parts near the floats, which sum to exactly 1 for each chore."""
    amounts: list[dict[int, int]] = [{} for _ in range(m)]
    for (agent, chore), x in zip(cells, values, strict=False):
        if (amount := round(x * 2**_BITS)) > 0:
            amounts[chore][agent] = amount
    return Solution(
        tuple(
            {i: Fraction(x, sum(split.values())) if len(split) > 1 else 1 for i, x in split.items()}
            for split in amounts
        )
    )


def _certificate(program: Program, duals: Floats) -> Infeasible:
    """Whole prices in about the proportions of dual / budget, because integers are quick to check."""
    prices = [
        divide(max(0, round(dual * 2**_BITS)), budget or 1)
        for dual, budget in zip(duals.tolist(), program.budgets, strict=True)
    ]
    scale = Fraction(2) ** (_BITS - floor_log2(min((price for price in prices if price), default=1)))
    return Infeasible(tuple(floor(price * scale) for price in prices))
